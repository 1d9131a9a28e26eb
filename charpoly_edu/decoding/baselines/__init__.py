"""What was known before the paper: Berlekamp–Welch, traces without errors, and search."""
