"""Exercises. A typed answer is parsed and compared as mathematics, never as text."""

from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field
from random import Random
from typing import Any, ClassVar, Literal

import galois

from charpoly_edu import limits
from charpoly_edu.algebra.fields import Field
from charpoly_edu.algebra.hasse import hasse_derivative
from charpoly_edu.engine.arithmetic import arithmetic
from charpoly_edu.engine.polynomial import Poly, constant, fast
from charpoly_edu.exceptions import InputError
from charpoly_edu.figures import latex
from charpoly_edu.panels.view import Block, View, literal
from charpoly_edu.reading import letters
from charpoly_edu.reading.numbers import parse_integer
from charpoly_edu.reading.phrases import read_claim, read_members
from charpoly_edu.reading.polynomials import parse_element, parse_polynomial

_SIGN = "Check the sign."


@dataclass(frozen=True)
class Feedback:
    """`near` is a slip that was recognised, and `unread` is text that could not be parsed."""

    verdict: Literal["right", "near", "wrong", "unread"]
    message: str = ""
    line: int | None = None  # the line of the reader's proof that the message is about


@dataclass(frozen=True)
class Question:
    """The texts are Markdown. An answer may use the letters in `names`, for their values."""

    kind: ClassVar[str]
    placeholder: ClassVar[str] = ""
    prompt: str
    _: KW_ONLY
    hint: str
    solution: str
    figure: Block | View = None
    names: Mapping[str, int | str | galois.Poly] = field(default_factory=dict)

    def check(self, text: str) -> Feedback:
        try:
            limits.require_at_most("The answer's length", len(text), limits.current().text_length)
            value = self._read(text)
        except InputError as error:
            return Feedback("unread", literal(str(error)))
        if self._is_right(value):
            return Feedback("right")
        message = next((message for slip, message in self._slips() if slip == value), "")
        if message := message or self._diagnosis(value):
            return Feedback("near", message)
        return Feedback("wrong")

    def right_text(self) -> str:
        """What a student who is right would type."""
        raise NotImplementedError

    def wrong_texts(self) -> list[str]:
        """What students who slip would type."""
        return [self._write(slip) for slip, _ in self._slips() if not self._is_right(slip)]

    def tells_slips_apart(self) -> bool:
        """Whether the answer and the slips that its author foresaw all differ."""
        values = [slip for slip, _ in self._foreseen()]
        repeated = any(value in values[:i] for i, value in enumerate(values))
        return not repeated and not any(map(self._is_right, values))

    def _spelled_out(self, text: str) -> str:
        values: dict[str, str] = {}
        for name, value in self.names.items():
            if isinstance(value, galois.Poly):
                values.setdefault(f"{name}'", latex.plain(hasse_derivative(value, 1)))
            values[name] = latex.plain(value) if isinstance(value, galois.Poly) else str(value)
        return letters.with_values(text, values)

    def _read(self, text: str) -> Any:
        raise InputError("This exercise has no typed answer.")

    def _write(self, value: Any) -> str:
        return str(value)

    def _is_right(self, value: Any) -> bool:
        return bool(value == self._read(self.right_text()))

    def _foreseen(self) -> Sequence[tuple[Any, str]]:
        return ()

    def _slips(self) -> Iterator[tuple[Any, str]]:
        """The foreseen ones, and then those that any question of this kind invites."""
        yield from self._foreseen()

    def _diagnosis(self, value: Any) -> str:
        return ""


@dataclass(frozen=True)
class Proof(Question):
    """To be written on paper, and compared with the solution."""

    kind = "proof"


@dataclass(frozen=True, kw_only=True)
class Integer(Question):
    """With `modulus` the answer must be reduced. `accept` allows other answers as well.

    `bound` says which way the answer bounds something, if the reader writes it as an inequality.
    """

    kind = "integer"
    placeholder = "a whole number"
    answer: int
    slips: Sequence[tuple[int, str]] = ()
    modulus: int | None = None
    accept: Callable[[int], bool] | None = None
    bound: Literal["≤", "≥"] | None = None

    def right_text(self) -> str:
        return str(self.answer)

    def _read(self, text: str) -> int:
        claim = read_claim(text, self.modulus)
        if claim.relation in {"≤": "≥>", "≥": "≤<", None: ""}[self.bound]:
            raise InputError("That inequality points the wrong way.")
        strictness = {"<": -1, ">": 1}.get(claim.relation, 0)
        return parse_integer(self._spelled_out(claim.value)) + strictness

    def _is_right(self, value: int) -> bool:
        return bool(value == self.answer or (self.accept and self.accept(value)))

    def _foreseen(self) -> Sequence[tuple[int, str]]:
        return self.slips

    def _slips(self) -> Iterator[tuple[int, str]]:
        yield from self._foreseen()
        if self.accept is None:
            yield -self.answer, _SIGN
            # Beside an answer of 0 or ±1, being off by one says nothing.
            message = "You are off by one. Check both ends of the count." * (abs(self.answer) > 1)
            yield from ((self.answer + step, message) for step in (1, -1))
        else:
            yield from ((wrong, "") for wrong in (self.answer - 1, self.answer + 1, -1, 10**4))

    def _diagnosis(self, value: int) -> str:
        if self.modulus and (value - self.answer) % self.modulus == 0:
            return f"That is in the right class mod {self.modulus}, but it is not reduced."
        return ""


@dataclass(frozen=True, kw_only=True)
class Element(Question):
    """An element of `field`, given as galois's integer or its negative."""

    kind = "element"
    placeholder = "an element of the field"
    slips: Sequence[tuple[int, str]] = ()
    answer: int
    field: Field

    def right_text(self) -> str:
        return str(int(self.answer))

    def _read(self, text: str) -> int:
        claim = read_claim(text, self.field.characteristic)
        return parse_element(self._spelled_out(claim.value), self.field)

    def _foreseen(self) -> Sequence[tuple[int, str]]:
        return [(self._read(str(int(slip))), message) for slip, message in self.slips]

    def _slips(self) -> Iterator[tuple[int, str]]:
        yield from self._foreseen()
        answer, engine = self._read(self.right_text()), arithmetic(self.field)
        yield int(engine.neg(answer)), _SIGN
        yield int(engine.add(answer, 1)), ""


@dataclass(frozen=True, kw_only=True)
class Polynomial(Question):
    """A polynomial over the field of `answer`, in any form."""

    kind = "polynomial"
    placeholder = "a polynomial, such as x^2 + 3x - 1"
    answer: galois.Poly
    slips: Sequence[tuple[galois.Poly, str]] = ()
    up_to_scalar: bool = False
    accept: Callable[[Poly], bool] | None = None

    def right_text(self) -> str:
        return latex.plain(self.answer)

    def _read(self, text: str) -> Poly:
        GF = fast(self.answer).GF
        return parse_polynomial(self._spelled_out(read_claim(text, GF.characteristic).value), GF)

    def _write(self, value: Poly) -> str:
        return latex.plain(value)

    def _is_right(self, value: Poly) -> bool:
        answer = fast(self.answer)
        same = value.monic() == answer.monic() if self.up_to_scalar else value == answer
        return same or bool(self.accept and self.accept(value))

    def _foreseen(self) -> Sequence[tuple[Poly, str]]:
        return [(fast(slip), message) for slip, message in self.slips]

    def _slips(self) -> Iterator[tuple[Poly, str]]:
        answer = fast(self.answer)
        yield from self._foreseen()
        yield -answer, _SIGN
        mirrored = answer.ints.copy()
        odd = slice((answer.deg + 1) % 2, None, 2)
        mirrored[odd] = arithmetic(answer.GF).neg(mirrored[odd])
        yield Poly.from_ints(answer.GF, mirrored), "Check the signs: $X - a$ vanishes at $a$."
        yield answer + constant(answer.GF, 1), ""

    def _diagnosis(self, value: Poly) -> str:
        answer = fast(self.answer)
        if value.monic() == answer.monic():
            return "That is right up to a constant factor."
        if self.accept is None and answer.deg > 0 and (value - answer).deg == 0:
            return "Only the constant term is wrong."
        return ""


@dataclass(frozen=True, kw_only=True)
class Set(Question):
    """A set of integers, or of elements of `field`, in any order."""

    kind = "set"
    placeholder = "such as 2, 5, 11, or {} for none"
    answer: Collection[int]
    field: Field | None = None
    slips: Sequence[tuple[Collection[int], str]] = ()

    def right_text(self) -> str:
        return self._write(self.answer)

    def _read(self, text: str) -> frozenset[int]:
        GF, members = self.field, map(self._spelled_out, read_members(text))
        return frozenset(parse_element(m, GF) if GF else parse_integer(m) for m in members)

    def _write(self, value: Collection[int]) -> str:
        return "{" + ", ".join(map(str, sorted(map(int, value)))) + "}"

    def _foreseen(self) -> Sequence[tuple[frozenset[int], str]]:
        return [(self._read(self._write(slip)), message) for slip, message in self.slips]

    def _slips(self) -> Iterator[tuple[frozenset[int], str]]:
        yield from self._foreseen()
        answer = self._read(self.right_text())
        GF = self.field
        yield frozenset(int(arithmetic(GF).neg(a)) if GF else -a for a in answer), _SIGN
        yield answer ^ {min(answer, default=0)}, ""

    def _diagnosis(self, value: frozenset[int]) -> str:
        answer = self._read(self.right_text())
        if value and value < answer:
            return f"All of those belong, but you are {len(answer - value)} short."
        if answer and value > answer:
            return f"You have them all, and {len(value - answer)} too many."
        return ""


@dataclass(frozen=True, kw_only=True)
class Expression(Question):
    """A formula in letters. Two are the same if they agree on a sample of whole numbers."""

    kind = "expression"
    placeholder = "a formula, such as 2(a + b)"
    answer: str
    slips: Sequence[tuple[str, str]] = ()

    def right_text(self) -> str:
        return self.answer

    def _read(self, text: str) -> "_Formula":
        written = " ".join([self.answer, *(slip for slip, _ in self.slips)])
        known = [letter for letter in letters.letters_in(written) if letter not in self.names]
        known += letters.letters_in(" ".join(map(str, self.names.values())))
        formula = self._spelled_out(read_claim(text).value)
        return _Formula(text, letters.sampled(formula, set(known)))

    def _write(self, value: "_Formula") -> str:
        return value.text

    def _foreseen(self) -> Sequence[tuple["_Formula", str]]:
        return [(self._read(slip), message) for slip, message in self.slips]

    def _slips(self) -> Iterator[tuple["_Formula", str]]:
        yield from self._foreseen()
        yield self._read(f"-({self.answer})"), _SIGN
        yield from ((self._read(self.answer + one), "You are off by one.") for one in ("+1", "-1"))


@dataclass(eq=False)
class _Formula:
    text: str
    samples: list[complex]

    def __eq__(self, other: object) -> bool:
        return isinstance(other, _Formula) and letters.agree(self.samples, other.samples)


@dataclass(frozen=True, kw_only=True)
class Choice(Question):
    """The right option, and each wrong one with the reason why it is wrong."""

    kind = "choice"
    answer: str
    wrong: Mapping[str, str]

    @property
    def options(self) -> list[str]:
        """Shuffled, the same way every time. Bare letters, which label a picture, stay in order."""
        options = sorted({self.answer, *self.wrong})
        if any(len(option.strip("$")) > 1 for option in options):
            Random(self.prompt).shuffle(options)
        return options

    def check(self, text: str) -> Feedback:
        """`text` is the number of an option."""
        option = {str(i): option for i, option in enumerate(self.options)}.get(text)
        if option is None:
            return Feedback("unread", "Choose one of the options.")
        return Feedback("right") if option == self.answer else Feedback("wrong", self.wrong[option])

    def right_text(self) -> str:
        return str(self.options.index(self.answer))

    def wrong_texts(self) -> list[str]:
        return [str(i) for i, option in enumerate(self.options) if option != self.answer]


@dataclass(frozen=True, kw_only=True)
class Prediction(Choice):
    """A guess to make before touching the panel."""

    kind = "prediction"
