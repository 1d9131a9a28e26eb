"""Results in, pictures and LaTeX out. Nothing here knows about widgets."""
