"""Dense linear algebra over any finite field, on arrays of galois's integers."""

import numpy as np
from numpy.typing import ArrayLike

from charpoly_edu.engine import loops
from charpoly_edu.engine.arithmetic import Field, Ints, arithmetic, ints
from charpoly_edu.engine.convolution import matrix_product


def row_reduce(GF: Field, matrix: ArrayLike) -> tuple[Ints, Ints]:
    """The nonzero rows of the reduced row echelon form, and their pivot columns."""
    field, rows = arithmetic(GF), np.array(ints(matrix), order="C")
    pivots = loops.eliminate(rows, field.tables)
    order = np.argsort(pivots)[np.count_nonzero(pivots < 0) :]
    return field.div(rows[order], rows[order, pivots[order], None]), pivots[order]


def rank(GF: Field, matrix: ArrayLike) -> int:
    return len(row_reduce(GF, matrix)[1])


def null_space(GF: Field, matrix: ArrayLike) -> Ints:
    """A basis, in rows, of the vectors v with matrix·v = 0."""
    rows, pivots = row_reduce(GF, matrix)
    free = np.setdiff1d(np.arange(rows.shape[1]), pivots)
    basis = np.zeros((len(free), rows.shape[1]), np.int64)
    basis[np.arange(len(free)), free] = 1
    basis[:, pivots] = arithmetic(GF).neg(rows[:, free].T)
    return basis


def matmul(GF: Field, A: ArrayLike, B: ArrayLike) -> Ints:
    """The product of two matrices."""
    return ints(matrix_product(arithmetic(GF), ints(A)[None], ints(B)[None])[0])
