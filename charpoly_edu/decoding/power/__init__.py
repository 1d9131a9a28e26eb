"""Algorithm A_m (appendix B) and its parameters."""
