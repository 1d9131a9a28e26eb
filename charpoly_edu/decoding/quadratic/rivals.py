"""A run can prove its own answer, since every rival would show in its solution space.

This is not in the paper, and has not been peer reviewed. docs/mathematics.md has the proof.
"""

import numpy as np

from charpoly_edu.decoding.quadratic.algorithm_a import RunA
from charpoly_edu.progress import report


def rules_out_rivals(run: RunA, e: int) -> bool:
    """Whether every nonzero polynomial within e of the word is a constant times f times a square.

    A rival puts its own E·G into the space. Times f^w, that has a multiplicity of at least w mod
    q, and so it has a term whose exponent is at least w mod q. We look for such a term.
    """
    P, f = run.parameters, run.polynomial
    locator_multiplicity = e * P.M // P.c + P.c - 1  # mod q, at most
    if e > P.e or f.deg > P.d or P.w + locator_multiplicity >= P.q or P.equations <= P.D:
        return False
    G = f**P.w
    for solution, slack in zip(run.space.generating(), run.space.slacks, strict=True):
        report("looking for another answer")
        exponents = np.flatnonzero((solution.F * G).ints)
        if (exponents % P.q + slack >= P.w).any():
            return False
    return True
