"""Pseudopolynomials (sections 5.1 to 5.3): their multiplicities, their zeros, and their code."""
