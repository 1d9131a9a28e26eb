"""An answer as a student writes it: "N ≤ 398", "at most 12 errors", "0 and 2"."""

import re
from dataclasses import dataclass

from charpoly_edu.exceptions import InputError

_NUMBERS = "zero one two three four five six seven eight nine ten eleven twelve".split()  # noqa: SIM905
_WORDS = {name: str(n) for n, name in enumerate(_NUMBERS)} | {"once": "1", "twice": "2"}
_SPELLINGS = {
    r"<=|=<|\\leq?\b|⩽|\b(?:at most|up to|no more than)\b": "≤",
    r">=|\\geq?\b|⩾|\bat least\b": "≥",
    r"\b(?:less|fewer) than\b": "<",
    r"\bmore than\b": ">",
    r"==|:=|≡|≈|∈|\\in\b|\b(?:is|are|about)\b": "=",
}
_TURNED = dict(zip("≤≥<>=", "≥≤><=", strict=True))
_UNIT = re.compile(r"(?<=[\d)])(?:\s+[a-z-]{3,})*?\s+(?:[a-z]{3,}s|error|digit|time)$|\s*%$")
_MODULUS = re.compile(r"\s*\(?\bmod(?:ulo)?\s*(\d{1,9}|q)\)?$")
_NAME = re.compile(r"\s*(?:[^\W\d]\w*|\|\w\|)\s*")


@dataclass(frozen=True)
class Claim:
    """The unknown stands in this `relation` to `value`, which is still text."""

    relation: str
    value: str


def read_claim(text: str, modulus: int | None = None) -> Claim:
    """The last side of an equation or a bound, without its unit. A bare sign is ±1.

    >>> read_claim("N <= 398"), read_claim("6·8 = 48 unknowns.").value
    (Claim(relation='≤', value='398'), '48')
    """
    text = _UNIT.sub("", _in_signs(text).strip().removesuffix("."))
    if (reduced := _MODULUS.search(text)) and modulus and reduced[1] in ("q", str(modulus)):
        text = text[: reduced.start()]
    text = re.sub(r"(?:^|(?<==))\s*([-+−–])\s*$", r"\g<1>1", text)
    *earlier, value = re.split("([≤≥<>=])", text)
    if not earlier:
        return Claim("=", text)
    if len(earlier) == 2 and earlier[0].strip()[:1].isdigit() and _NAME.fullmatch(value):
        return Claim(_TURNED[earlier[1]], earlier[0].strip())
    relation = next((sign for sign in earlier[1::2] if sign != "="), "=")
    return Claim(relation, value.strip())


def read_members(text: str) -> list[str]:
    """The members of a set, each still as text.

    >>> read_members("α = 0 or α = ±2"), read_members("S = {}")
    (['0', '+2', '-2'], [])
    """
    if not text.strip():
        raise InputError("Type the members with commas between them, or {} for none.")
    listed = re.sub(r"\b(?:and|or)\b|[;&]", ",", _in_signs(text).strip().removesuffix("."))
    listed = re.sub(r"(?:^|(?<=,))[^,={\[]*=", "", listed).replace("\\{", "{").replace("\\}", "}")
    listed = listed.strip()
    ends = listed[:1] + listed[-1:]
    if ends in ("{}", "[]") or (ends == "()" and listed.count("(") == 1):
        listed = listed[1:-1]
    if listed.strip().lower() in ("∅", "none", "empty", "empty set", "the empty set"):
        return []
    members = []
    for part in map(str.strip, listed.replace("+-", "±").split("," if "," in listed else None)):
        if part.startswith("±"):
            members += [part.replace("±", sign, 1) for sign in "+-"]
        elif part:
            members.append(part)
    return members


def _in_signs(text: str) -> str:
    for spelling, sign in _SPELLINGS.items():
        text = re.sub(spelling, sign, text, flags=re.IGNORECASE)
    return re.sub("[A-Za-z]{3,}", lambda word: _WORDS.get(word[0].lower(), word[0]), text)
