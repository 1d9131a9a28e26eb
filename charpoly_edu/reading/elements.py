"""Field elements as algebra systems print them, in words and in polynomials."""

import re

from charpoly_edu.algebra.fields import Field, finite_field
from charpoly_edu.engine.arithmetic import arithmetic, field_name
from charpoly_edu.exceptions import InputError
from charpoly_edu.reading.messages import quoted

_RESIDUE = re.compile(
    r"(?<![\w)])(?:Mod|Zmod[np]ZObj)\( ?(-?[0-9]{1,30}), ?([0-9]{1,30}) ?\)(?![0-9])"
)
# GAP's Z(p^k) is a root of the Conway polynomial, which is galois's default modulus too.
_GENERATOR = re.compile(
    r"(?<![\w)])(0\*)?Z\(([0-9]{1,9})(?:\^([1-9][0-9]?))?\)(?:\^([0-9]{1,18}))?(?![0-9])"
)


def plain_elements(text: str, GF: Field | None) -> str:
    """`text` with galois's integer in place of each Mod(a, p) and Z(q)^n.

    Without a field each becomes 1, which is enough to check the grammar.

    >>> plain_elements("Mod(3, 7)*x + Z(7)^2", finite_field(7))
    '3*x + 2'
    """
    if GF is None:
        return _GENERATOR.sub("1", _RESIDUE.sub("1", text))

    def residue(found: re.Match[str]) -> str:
        if int(found[2]) != GF.characteristic:
            raise InputError(f"{quoted(found[0])} is not an element of {GF.name}. Check q.")
        return str(int(found[1]) % GF.characteristic)

    def power(found: re.Match[str]) -> str:
        size = int(found[2]) ** int(found[3] or 1)
        home = finite_field(size if size == GF.characteristic else GF.order)
        is_subfield = size > 1 and home.order % size == 0 and (home.order - 1) % (size - 1) == 0
        if not is_subfield or (home.degree > 1 and home is not GF):
            raise InputError(
                f"{quoted(found[0])} is not an element of {field_name(GF)}. Check q and the "
                "modulus, which for GAP is the default."
            )
        exponent = int(found[4] or 1) % (size - 1) * ((home.order - 1) // (size - 1))
        return "0" if found[1] else str(arithmetic(home).exp[exponent])

    return _GENERATOR.sub(power, _RESIDUE.sub(residue, text))
