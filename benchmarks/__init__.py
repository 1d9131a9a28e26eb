"""The speed and memory goals. Run them alone, with `python run.py benchmark`."""
