"""Stepanov's proof of the Weil bounds (section 5.5): plan, build and check a polynomial."""
