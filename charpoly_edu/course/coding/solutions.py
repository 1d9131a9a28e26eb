"""A small Algorithm A in plain galois. Learners see these functions as the worked solutions.

Each must run when it is pasted into the notebook, which imports galois, numpy and `comb` only.
"""

from math import comb

import galois
import numpy as np


def codeword(g: galois.Poly) -> galois.Array:
    GF = g.field
    return g(GF.elements) ** ((GF.order - 1) // 2)


def hasse(A: galois.Poly, l: int) -> galois.Poly:
    GF = A.field
    a = A.coeffs[::-1]  # galois lists the top coefficient first
    result = GF.Zeros(len(a))
    for i in np.flatnonzero(a):
        if i >= l:
            result[i - l] = a[i] * (comb(i, l) % GF.characteristic)
    return galois.Poly(result, order="asc")


def degree_bounds(q: int, d: int, e: int, M: int, c: int) -> tuple[int, int]:
    h = e * M // c
    w = (q - 1) // 2 + M
    return d * w + (c - 1) * q + h, h + d * M


def derivative_matrix(GF: type[galois.FieldArray], n: int, l: int) -> galois.FieldArray:
    matrix: galois.FieldArray = GF.Zeros((GF.order, n + 1))
    for i in range(n + 1):
        monomial = galois.Poly.Degrees([i], field=GF)
        matrix[:, i] = hasse(monomial, l)(GF.elements)
    return matrix


def system(r: galois.FieldArray, M: int, D: int, u: int) -> galois.FieldArray:
    GF, q = type(r), len(r)
    matrix: galois.FieldArray = GF.Zeros((M * q, D + 1 + M * (u + 1)))
    U_block = -r[:, np.newaxis] * derivative_matrix(GF, u, 0)
    for l in range(M):
        rows = slice(l * q, (l + 1) * q)
        start = D + 1 + l * (u + 1)
        matrix[rows, : D + 1] = derivative_matrix(GF, D, l)
        matrix[rows, start : start + u + 1] = U_block
    return matrix


def find_F(matrix: galois.FieldArray, D: int) -> galois.Poly | None:
    for vector in matrix.null_space():
        if np.any(vector[: D + 1]):
            return galois.Poly(vector[: D + 1], order="asc")
    return None


def read_off(F: galois.Poly) -> galois.Poly:
    q = F.field.order
    f = galois.Poly.One(F.field)
    if F.degree == 0:
        return f
    monic = galois.Poly(F.coeffs / F.coeffs[0])
    for part, mu in zip(*monic.square_free_factors(), strict=True):
        if 3 * q <= 8 * (mu % q) <= 7 * q:
            f *= part
    return f


def algorithm_a(r: galois.FieldArray, d: int, e: int, M: int, c: int) -> galois.Poly | None:
    D, u = degree_bounds(len(r), d, e, M, c)
    F = find_F(system(r, M, D, u), D)
    if F is None:
        return None
    f = read_off(F)
    close = np.count_nonzero(codeword(f) != r) <= e
    return f if f.degree <= d and close else None
