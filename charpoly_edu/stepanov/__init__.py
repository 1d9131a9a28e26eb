"""Pseudopolynomials, the relations between them, and Stepanov's proof of the Weil bounds."""
