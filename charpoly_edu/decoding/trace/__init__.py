"""Algorithms B, B_p and C (section 4, appendix C): their parameters and their linear system."""
