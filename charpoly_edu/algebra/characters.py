"""The characters, with values in the field itself, and the words that they make."""

from dataclasses import dataclass
from functools import lru_cache

import galois
import numpy as np
from numpy.typing import ArrayLike

from charpoly_edu.algebra.arguments import whole_number
from charpoly_edu.algebra.fields import Field, Word, prime_power
from charpoly_edu.engine.arithmetic import Ints, arithmetic, as_array, ints
from charpoly_edu.engine.polynomial import Poly, fast
from charpoly_edu.exceptions import InputError

CHARACTERS = ("quadratic", "trace", "power")


@dataclass(frozen=True)
class Character:
    """χ(β) = β^((q−1)/m) for "quadratic" (m = 2) and "power", or Tr(β) for "trace"."""

    GF: Field
    name: str
    order: int  # m, or p for the trace

    @property
    def additive(self) -> bool:
        return self.name == "trace"

    @property
    def table(self) -> Ints:
        """The value at every element, as galois's integers."""
        return _table(self)

    @property
    def alphabet(self) -> Ints:
        """Every value that the character takes."""
        return np.unique(self.table)

    @property
    def constants(self) -> Ints:
        """The values that come in equal shares: all but the 0 of a multiplicative character."""
        return self.alphabet if self.additive else self.alphabet[1:]

    def __call__(self, elements: ArrayLike) -> Ints:
        return self.table[ints(elements)]

    def codeword(self, g: galois.Poly) -> Ints:
        """χ∘g, as galois's integers."""
        return self(fast(g).values())

    def best_constant(self, codeword: Ints, r: Ints) -> tuple[int, int]:
        """The χ(λ) or Tr(λ) that makes a codeword agree with r most often, and how often.

        A position at which a multiplicative character is 0 has no say.
        """
        field = arithmetic(self.GF)
        if self.additive:
            votes = field.sub(r, codeword)
        else:
            voters = (r != 0) & (codeword != 0)
            votes = field.div(r[voters], codeword[voters])
        tally = np.bincount(votes)
        return (
            (int(tally.argmax()), int(tally.max())) if len(votes) else (int(self.constants[0]), 0)
        )

    def check(self, word: ArrayLike) -> None:
        """Refuse a word with a value that this character cannot take."""
        values = ints(word)
        for x in np.flatnonzero(~np.isin(values, self.alphabet))[:1]:
            allowed = ", ".join(map(str, self.alphabet[:8])) + ", …" * (len(self.alphabet) > 8)
            raise InputError(
                f"Position {x} holds {values[x]}, but the {self.name} character over "
                f"{self.GF.name} takes only the values {allowed}."
            )


@lru_cache(maxsize=16)
def _table(character: Character) -> Ints:
    field = arithmetic(character.GF)
    elements = np.arange(field.q)
    if character.additive:
        table = np.zeros(field.q, np.int64)
        for i in range(field.b):
            table = field.add(table, field.power(elements, field.p**i))
    else:
        table = field.power(elements, (field.q - 1) // character.order)
    table.flags.writeable = False
    return table


def character_order(q: int, name: str, order: int | None) -> int:
    """The order of the named character of GF(q), after checking that there is one."""
    p, _ = prime_power(q)
    if name not in CHARACTERS:
        raise InputError(f"The character must be quadratic, trace or power, not {name!r}.")
    if name == "power":
        if order is None:
            raise InputError("The power character needs an order m that divides q − 1.")
        m = whole_number("The order", order, least=2)
        if (q - 1) % m:
            raise InputError(f"The order {m} does not divide q − 1 = {q - 1}.")
        return m
    natural = p if name == "trace" else 2
    if order not in (None, natural):
        raise InputError(f"The {name} character has order {natural}, not {order!r}.")
    if name == "quadratic" and p == 2:
        raise InputError(f"The quadratic character needs an odd q, and {q} is even. Try the trace.")
    return natural


def character_of(GF: Field, name: str = "quadratic", order: int | None = None) -> Character:
    """The character with this name over this field."""
    m = character_order(GF.order, name, order)
    return Character(GF, "quadratic" if (name, m) == ("power", 2) else name, m)


def encode(
    polynomial: galois.Poly, *, character: str = "quadratic", order: int | None = None
) -> Word:
    """The word χ∘g of a `polynomial` g (sections 2.2 and 2.3), as an array over g's own field.

    Position x holds χ(g(x)). The `character` is "quadratic", "trace", or "power" with an `order` m
    that divides q − 1.

    >>> import galois, charpoly_edu as ce
    >>> encode(galois.Poly(ce.finite_field(7)([1, 0]))).tolist()  # g = x, and −1 is stored as 6
    [0, 1, 1, 6, 1, 6, 6]
    """
    g = fast(polynomial)
    return as_array(g.GF, character_of(g.GF, character, order).codeword(g))


def trace_polynomial(g: Poly, modulus: Poly | None = None) -> Poly:
    """TR(g) = g + g^p + … + g^(q/p)."""
    conjugates = (pow(g, g.GF.characteristic**i, modulus) for i in range(g.GF.degree))
    return sum(conjugates, 0 * g)
