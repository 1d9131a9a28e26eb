"""The decoders, with a folder for each character. Start at `quadratic/algorithm_a.py`."""
