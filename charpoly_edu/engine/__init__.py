"""Fast exact arithmetic. The only package that imports flint or numba. Private."""
