"""Twisted pseudopolynomials, the relations between them, and why any solution works."""
