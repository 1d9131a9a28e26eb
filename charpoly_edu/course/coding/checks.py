"""What each coding exercise is tried on. Expected answers come from the library.

galois compiles for seconds in every new field, so all the checks share two. GF(27) catches code
that works in prime fields only.
"""

import operator
from math import factorial

import numpy as np

from charpoly_edu import Parameters, corrupt, encode, finite_field, hasse_derivative, system_matrix
from charpoly_edu.algebra.fields import Word
from charpoly_edu.course.coding.trial import (
    Mistake,
    Trial,
    expect_array,
    expect_polynomial,
    polynomial,
    refuse,
)
from charpoly_edu.decoding.quadratic.parameters import paper_window
from charpoly_edu.decoding.quadratic.system import system_row
from charpoly_edu.engine.arithmetic import arithmetic, as_array, ints
from charpoly_edu.engine.dense import padded
from charpoly_edu.engine.linear import rank
from charpoly_edu.engine.polynomial import Poly, product


def _poly(q: int, *descending: int) -> Poly:
    return Poly.from_ints(finite_field(q), descending[::-1])


def _noisy(g: Poly, e: int) -> Word:
    return corrupt(encode(g), e, seed=1)


def _noise() -> Word:
    """Fixed coin tosses, far from every codeword of degree at most 1."""
    return as_array(finite_field(31), np.random.default_rng(5).choice([1, 30], 31))


def codeword(run: Trial) -> None:
    for g in _poly(31, 1, 5), _poly(31, 1, 3, 7), _poly(27, 1, 0, 5, 11):
        wanted = ints(encode(g))
        slips = [
            (g.values(), r"Those are the values of $g$. Now apply $\chi$ to them."),
            (wanted[1:], "The element 0 has a position too."),
            (wanted != 0, "The exponent is $(q-1)/2$. With $q - 1$, every nonzero value gives 1."),
            (np.where(wanted, wanted, 1), r"At a root of $g$ the value is $\chi(0) = 0$."),
        ]
        expect_array(run(f"g = {g} over {g.GF.name}", g), g.GF, wanted, slips)


def hasse(run: Trial) -> None:
    small, long = _poly(31, 1, 4, 0, 9, 2, 7), _poly(27, 5, 1, 0, 11, 2, 0, 20, 1, 7)
    huge = _poly(31, 1, 0) ** 100 + small
    cases = (small, 1), (small, 2), (small, 0), (small, 6), (long, 1), (long, 3), (huge, 33)
    for A, l in cases:
        wanted, backwards = hasse_derivative(A, l), Poly.from_ints(A.GF, A.ints[::-1])
        slips = [
            (wanted * factorial(l), r"That is the ordinary derivative, $\ell!$ times too large."),
            (wanted.shifted(l), r"The coefficients are right, but each power must drop by $\ell$."),
            (Poly.from_ints(A.GF, wanted.ints[::-1]), "The result's coefficients are backwards."),
            (hasse_derivative(backwards, l), "`A.coeffs` starts with the top coefficient."),
        ]
        expect_polynomial(run(f"A = {A} over {A.GF.name}, l = {l}", A, l), wanted, slips)


def degree_bounds(run: Trial) -> None:
    for q, d, e, M, c in (101, 2, 8, 6, 2), (31, 1, 5, 2, 1), (257, 3, 20, 7, 3):
        got = run(f"q = {q}, d = {d}, e = {e}, M = {M}, c = {c}", q, d, e, M, c)
        if not isinstance(got, tuple | list) or len(got) != 2:
            refuse(got, "the pair `D, u`")
        try:
            D, u = map(operator.index, got)
        except TypeError:
            raise Mistake("Degrees are integers. Divide with `//`, not with `/`.") from None
        wanted = Parameters(q, d, e, M, c)
        causes = {
            (wanted.u, wanted.D): "Return $D$ first, then $u$.",
            (d * wanted.w + c * q, wanted.u): "That is the paper's rounder $D$. Use the exact one.",
            (wanted.D + q, wanted.u): r"With $c$ digits, the top power of $\Lambda$ is $c - 1$.",
            (wanted.D - d * M, wanted.u): "The exponent $w$ is $(q-1)/2$ plus $M$.",
            (wanted.D + 1, wanted.u + 1): "Those count coefficients, one more than the degrees.",
        }
        if (D, u) != (wanted.D, wanted.u):
            cause = causes.get((D, u), "")
            raise Mistake(f"{cause} Expected {wanted.D, wanted.u}, but got {D, u}.".strip())


def derivative_matrix(run: Trial) -> None:
    for q, n, l in (31, 4, 0), (31, 6, 2), (27, 9, 3):
        GF, shape = finite_field(q), Parameters(q, 1, 0, 4, 1)
        wanted = system_row(GF.Ones(q), shape, l, np.arange(q))[:, : n + 1]
        slips = [
            (wanted.T, "It is transposed. Each row belongs to one element."),
            (wanted[:, ::-1], "The columns are backwards. The constant term comes first."),
            (wanted[:, :-1], "Degree $n$ means $n + 1$ coefficients."),
        ]
        got = run(f"{GF.name}, n = {n}, l = {l}", GF, n, l)
        expect_array(got, GF, wanted, slips, lambda a, i: rf", for $X^{{{i}}}$ at $\alpha = {a}$")


def system(run: Trial) -> None:
    for g, M in (_poly(31, 1, 5), 2), (_poly(27, 1, 11), 4):
        _one_system(run, _noisy(g, 1), Parameters(g.GF.order, 1, 1, M, 1))


def _one_system(run: Trial, r: Word, sizes: Parameters) -> None:
    GF, q, M, D, u = type(r), sizes.q, sizes.M, sizes.D, sizes.u
    field, wanted = arithmetic(GF), ints(system_matrix(r, sizes))
    without_r = ints(system_matrix(GF.Ones(q), sizes))
    negated = np.hstack([wanted[:, : D + 1], field.neg(wanted[:, D + 1 :])])
    by_element = wanted.reshape(M, q, -1).swapaxes(0, 1).reshape(wanted.shape)
    slips = [
        (negated, r"Moving $r(\alpha) U_\ell(\alpha)$ to the left side changes its sign."),
        (without_r, r"The word is missing: each row of a $U$ block is multiplied by $r(\alpha)$."),
        (by_element, r"Right rows, in another order. Put all of $\ell = 0$ first."),
    ]

    def place(row: int, column: int) -> str:
        block = "F" if column <= D else f"U_{(column - D - 1) // (u + 1)}"
        return rf", in the block of ${block}$, for $\ell = {row // q}$ and $\alpha = {row % q}$"

    got = run(f"a word over {GF.name}, M = {M}, D = {D}, u = {u}", r, M, D, u)
    expect_array(got, GF, wanted, slips, place)


def find_F(run: Trial) -> None:
    GF, sizes = finite_field(31), Parameters(31, 1, 3, 2, 1)
    matrix = ints(system_matrix(_noisy(_poly(31, 1, 5), 3), sizes))
    on_F, rest = matrix[:, : sizes.D + 1], matrix[:, sizes.D + 1 :]

    def solves(F: Poly) -> bool:
        """Whether the other unknowns can make up for what F contributes to the rows."""
        field = arithmetic(GF)
        column = field.sum(field.mul(on_F, padded(F.ints, sizes.D + 1)), axis=1)
        return rank(GF, np.column_stack([rest, column])) == rank(GF, rest)

    got = run(f"the system of a word with 3 errors, D = {sizes.D}", as_array(GF, matrix), sizes.D)
    if got is None:
        raise Mistake(r"It returned `None`, but this system has a solution with $F \ne 0$.")
    F = polynomial(got, GF)
    if not F or F.deg > sizes.D:
        raise Mistake(
            f"$F$ must be nonzero, and made of the first $D + 1 = {sizes.D + 1}$ entries."
        )
    if not solves(F):
        backwards = solves(Poly.from_ints(GF, padded(F.ints, sizes.D + 1)[::-1]))
        cause = ' Its coefficients are backwards: use `order="asc"`.' * backwards
        raise Mistake(f"This $F$ is not part of any solution.{cause}")
    for about, hopeless in (
        ("a system with no nonzero solution", np.eye(4)),
        ("a system whose solutions all have F = 0", np.eye(4)[:3]),
    ):
        if run(f"{about}, D = 1", as_array(GF, hopeless), 1) is not None:
            raise Mistake(r"No solution has $F \ne 0$, so the answer is `None`.")


def read_off(run: Trial) -> None:
    cases = (
        (31, 1, (19, 4, 1), ""),
        (31, 7, (17, 2, 20), "Several factors may qualify, and $F$ need not be monic."),
        (31, 1, (50, 33, 31), "Reduce each multiplicity mod $q$ before you test it."),
        (31, 1, (12, 11, 1), r"Check the lower end: $3q/8 = 11.625$."),
        (31, 1, (27, 28, 1), r"Check the upper end: $7q/8 = 27.125$."),
        (27, 5, (15, 3, 1), "The window depends on the field's order, not its characteristic."),
        (31, 3, (0, 0, 0), "A constant has no factors, and the empty product is 1."),
    )
    for q, lead, exponents, cause in cases:
        irreducible = _poly(q, 1, 0, 1), _poly(q, 1, 5), _poly(q, 1, 0)
        factors = list(zip(irreducible, exponents, strict=True))
        GF = finite_field(q)
        F = product(GF, [H**mu for H, mu in factors]).scaled(lead)
        wanted = product(GF, [H for H, mu in factors if mu % q in paper_window(q)])
        written = " ".join([str(lead), *(f"({H})^{mu}" for H, mu in factors if mu)])
        got = run(f"F = {written} over {GF.name}", F)
        expect_polynomial(got, wanted, [(polynomial(got, GF), cause)])


def algorithm_a(run: Trial) -> None:
    _one_decoding(run, _poly(31, 1, 5), e=5, M=2, c=1)
    for e in 2, 9:  # The first system has no solution, and the second has only useless ones.
        if run(f"pure noise, d = 1, e = {e}, M = 2, c = 1", _noise(), 1, e, 2, 1) is not None:
            raise Mistake(
                "No codeword is that close to this word, so the answer is `None`. The system can "
                "have useless solutions: encode your $f$ again, and compare it with $r$."
            )
    _one_decoding(run, _poly(31, 1, 3, 7), e=2, M=3, c=1)
    _one_decoding(run, _poly(27, 1, 11), e=4, M=2, c=1)


def _one_decoding(run: Trial, g: Poly, e: int, M: int, c: int) -> None:
    about = f"the word of {g} over {g.GF.name} with {e} errors"
    got = run(f"{about}, d = {g.deg}, e = {e}, M = {M}, c = {c}", _noisy(g, e), g.deg, e, M, c)
    if got is None:
        raise Mistake("It returned `None`, but this word decodes. Exactly $e$ errors are allowed.")
    expect_polynomial(got, g)
