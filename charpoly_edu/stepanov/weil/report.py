"""A true count beside three bounds on it: one certificate's, the theorem's, and Weil's."""

from dataclasses import dataclass
from html import escape

import galois
import numpy as np

from charpoly_edu.algebra.arguments import whole_number
from charpoly_edu.algebra.characters import character_of
from charpoly_edu.engine.arithmetic import field_name, require_field
from charpoly_edu.engine.polynomial import constant, fast
from charpoly_edu.exceptions import InputError, TooLarge
from charpoly_edu.stepanov.weil.auxiliary import Auxiliary, build
from charpoly_edu.stepanov.weil.checker import Certificate
from charpoly_edu.stepanov.weil.claims import (
    Agreements,
    Claim,
    Squares,
    TraceValue,
    members,
    require_hypothesis,
)
from charpoly_edu.stepanov.weil.plans import Plan, best_plan, best_plan_at
from charpoly_edu.stepanov.weil.terms import shape_of


@dataclass(frozen=True, repr=False)
class Report:
    """A number of field elements, beside the bounds on it.

    Attributes:
        true_count, weil, trivial: The number itself, by trying every element; Weil's bound; q.
        certificate, certified: The `Certificate` that was built, and its bound.
        for_every: What the same parameters prove for every polynomial of this degree.
        note: Says so if nothing beats q. Where no P was built, the three above are None.
    """

    claim: Claim
    true_count: int
    weil: int
    auxiliary: Auxiliary | None  # None where the method has nothing to offer
    note: str = ""

    @property
    def trivial(self) -> int:
        return self.claim.g.GF.order

    @property
    def plan(self) -> Plan | None:
        return self.auxiliary.plan if self.auxiliary else None

    @property
    def certificate(self) -> Certificate | None:
        return self.auxiliary.certificate if self.auxiliary else None

    @property
    def certified(self) -> int | None:
        return self.certificate.bound if self.certificate else None

    @property
    def for_every(self) -> int | None:
        return self.plan.bound if self.plan else None

    @property
    def rows(self) -> list[tuple[str, int]]:
        """The figures side by side, leaving out those that do not exist."""
        figures = {
            "true count": self.true_count,
            "this certificate": self.certified,
            "every such polynomial": self.for_every,
            "Weil's bound": self.weil,
            "trivial bound": self.trivial,
        }
        return [(name, value) for name, value in figures.items() if value is not None]

    def _heading(self) -> str:
        return f"Elements of {field_name(self.claim.g.GF)} where {self.claim}"

    def _footing(self) -> str:
        plan = self.plan
        if plan is None:
            return self.note
        digits = tuple(t for t in plan.digits if t)
        return f"M = {plan.M}, digits {digits}, k = {plan.k}. {self.note}".strip()

    def __repr__(self) -> str:
        lines = [f"  {name:<32}{value:>8}" for name, value in self.rows]
        return "\n".join([self._heading(), *lines, self._footing()])

    def _repr_html_(self) -> str:
        rows = "".join(f"<tr><th>{escape(name)}</th><td>{n}</td></tr>" for name, n in self.rows)
        heading, footing = escape(self._heading()), escape(self._footing())
        return f"<p>{heading}</p><table>{rows}</table><p>{footing}</p>"


def compare(claim: Claim, M: int | None = None) -> Report:
    """Build the best certificate, or the best of order M. Only then count the points."""
    require_hypothesis(claim)
    shape = shape_of(claim)
    plan = best_plan(shape) if M is None else best_plan_at(shape, whole_number("M", M, least=1))
    try:
        auxiliary = build(claim, plan) if plan else None
    except TooLarge as error:
        raise TooLarge(f"{error} A smaller M gives a weaker bound for less work.") from None
    note = ""
    if plan is None or plan.bound >= shape.q:
        cause = f"q = {shape.q} is too small for" if M is None else f"M = {M} does not give"
        note = f"At this degree, {cause} a bound better than the trivial one."
    return Report(claim, len(members(claim)), shape.weil, auxiliary, note)


def weil_report(
    polynomial: galois.Poly,
    other: galois.Poly | None = None,
    *,
    character: str = "quadratic",
    order: int | None = None,
    value: int | None = None,
    M: int | None = None,
) -> Report:
    """Prove a Weil bound by Stepanov's method (section 5.5), and give a `Report` on it.

    It counts where the word of the `polynomial` agrees with that of `other`, or else has `value`:
    by default 1, or 0 for the trace. With one polynomial and the quadratic character, its zeros
    count too. `character` and `order` are as for `encode`. An order of vanishing `M` replaces the
    best one. A polynomial that the bound is not about, such as a square, is refused.

    >>> import galois, charpoly_edu as ce
    >>> weil_report(galois.Poly(ce.finite_field(101)([1, 0, 2, 3])))
    Elements of GF(101) where x^3 + 2x + 3 is zero or a square
      true count                            48
      this certificate                      66
      every such polynomial                 69
      Weil's bound                          62
      trivial bound                        101
    M = 5, digits (4, 2), k = 30.
    """
    g = fast(polynomial)
    chi = character_of(g.GF, character, order)
    if other is not None:
        f = fast(other)
        if value is not None:
            raise InputError("Give a second polynomial or a value, not both.")
        require_field(g.GF, f.GF, "Use one field: the second polynomial")
        return compare(TraceValue(g - f) if chi.additive else Agreements(g, f, chi.order), M)
    wanted = int(not chi.additive) if value is None else whole_number("The value", value, least=-1)
    wanted = g.GF.characteristic - 1 if wanted == -1 else wanted
    if wanted not in chi.constants:
        allowed = ", ".join(map(str, chi.constants[:8])) + ", …" * (len(chi.constants) > 8)
        raise InputError(f"The value must be one of {allowed}, not {value}.")
    if chi.additive:
        return compare(TraceValue(g, wanted), M)
    if chi.order == 2:
        return compare(Squares(g, 1 if wanted == 1 else -1), M)
    representative = constant(g.GF, int(np.argmax(chi.table == wanted)))
    return compare(Agreements(g, representative, chi.order), M)
