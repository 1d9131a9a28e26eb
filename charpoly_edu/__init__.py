"""Recover a polynomial over a finite field from noisy character values."""
