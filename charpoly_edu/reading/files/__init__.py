"""Word files: from bytes to a table, and from a table to a word. Start at `words.py`."""
