"""A word as other programs print it."""

import json
import textwrap

import numpy as np
import pytest

from charpoly_edu.algebra.fields import finite_field
from charpoly_edu.exceptions import InputError
from tests.support.words import PAIRS, SIGNS, WORD, Q, read, rows, with_value


def joined(values, template="{}", between=", "):
    return between.join(template.format(value) for value in values)


def in_tens(heading, values=SIGNS):
    """Lines of ten values, each after a heading that may count them."""
    return "".join(
        heading.format(first=i + 1, last=min(i + 10, Q)) + joined(values[i : i + 10], "{:>4}", "")
        for i in range(0, Q, 10)
    )


def pairs(template, between=", "):
    return between.join(template.format(x=x, v=v) for x, v in PAIRS)


LIST, HOLED = joined(SIGNS), [v for _, v in with_value(5, "{gap}")]
STRING = joined(("0+-"[v] for v in SIGNS), between="")
GAP_POWERS = {0: "0*Z(31)", 1: "Z(31)^0", -1: "Z(31)^15"}
RECORDS = [{"x": x, "value": v} for x, v in PAIRS]
PRINTED = {
    "GP": f"? vector(31, i, kronecker(g(i - 1), 31))\n%2 = [{LIST}]\n? ",
    "GP, column": f"[{LIST}]~",
    "GP, small": f"%3 = Vecsmall([{LIST}])",
    "GP, residues": f"[{joined(WORD, 'Mod({}, 31)')}]",
    "GP, matrix": pairs("[{x:2} {v:2}]", "\n\n"),
    "GP, matrix on one line": f"[{pairs('{x}, {v}', '; ')}]",
    "GP, two rows": f"[{joined(range(Q), between=' ')}]\n\n[{joined(SIGNS, between=' ')}]",
    "GP, a loop": rows("{x},Mod({v}, 31)"),
    "R": "> v" + in_tens("\n [{first}]") + "\n> ",
    "R, factor": in_tens("\n[{first}]") + "\nLevels: -1 0 1",
    "R, dput": "v <- " + textwrap.fill(f"c({joined(SIGNS, '{}L')})", 40),
    "R, matrix": "     [,1] [,2]\n" + rows(" [{n},] {x} {v}"),
    "R, cbind": "      x  v\n" + rows(" [{n},] {x} {v}"),
    "R, list": rows("[[{n}]]\n[1] {v}\n"),
    "Octave": "octave:2> v\nv =\n" + in_tens("\n\n Columns {first} through {last}:\n\n"),
    "Octave, mat2str": f"[{joined(SIGNS, between=';')}]",
    "Octave, typed": f">> v = [{joined(SIGNS, between=' ')}]';",
    "GAP": "gap> List([0..30], x -> Jacobi(g(x), 31));\n" + textwrap.fill(f"[ {LIST} ]", 40),
    "GAP, powers": f"v := [ {joined(GAP_POWERS[v] for v in SIGNS)} ];;",
    "Sage": f"sage: [kronecker(g(x), 31) for x in range(31)]\n[{LIST}]",
    "Mathematica": f"In[1]:= Table[JacobiSymbol[g[x], 31], {{x, 0, 30}}]\nOut[1]= {{{LIST}}}",
    "Mathematica, wrapped": "{" + " \\\n".join(textwrap.wrap(LIST, 40)) + "}",
    "Mathematica, pairs": "{" + pairs("{{{x}, {v}}}") + "}",
    "Mathematica, rules": f"<|{pairs('{x} -> {v}')}|>",
    "Julia": "julia> v\n31-element Vector{Int64}:\n" + rows(" {v}"),
    "Julia, typed": f"Int8[{LIST}]",
    "Julia, tuples": "31-element Vector{Tuple{Int64, Int64}}:\n" + rows(" ({x}, {v})"),
    "Julia, named tuples": f"[{pairs('(x = {x}, s = {v})')}]",
    "Julia, dictionary": f"Dict({pairs('{x} => {v}')})",
    "Julia, dictionary shown": "Dict{Int64, Int64} with 31 entries:\n" + rows("  {x} => {v}"),
    "pandas, series": rows("{x}   {v}") + "Name: s, dtype: int64",
    "pandas, named index": "   value\nx\n" + rows("{x}  {v}", PAIRS[::-1]),
    "JSON records": json.dumps(RECORDS),
    "JSON records, indented": json.dumps(RECORDS[::-1], indent=1),
    "JSON records, keys in any order": json.dumps([{"value": 1, "x": 0}, *RECORDS[1:]]),
    "JSON lines": joined(map(json.dumps, RECORDS), between="\n"),
    "JSON columns": json.dumps({"sign": SIGNS[::-1], "x": list(range(Q))[::-1]}),
    "JSON columns by index": json.dumps({"x": {x: x for x in range(Q)}, "s": dict(PAIRS)}),
    "JSON records by index": json.dumps(dict(enumerate(RECORDS[::-1]))),
    "JSON under a name": json.dumps({"q": Q, "word": SIGNS}),
    "signs": STRING,
    "signs, quoted": f'A title\nword = "{STRING}"',
    "signs, wrapped": joined((STRING[i : i + 3] for i in range(0, Q, 3)), between="\n"),
    "signs, apart": joined(STRING, between=", "),
    "signs, in a table": "x,sign\n" + rows("{x},{v}", enumerate(STRING)),
}


@pytest.mark.parametrize("name", PRINTED)
def test_whichever_program_printed_it(name):
    assert read(PRINTED[name]) == (WORD, ())


@pytest.mark.parametrize(
    "content",
    [
        in_tens("\n[{first}]", [v for _, v in with_value(5, "NA")]),
        "Union{Missing, Int64}[" + joined(HOLED).format(gap="missing") + "]",
        "{" + joined(HOLED).format(gap='Missing["Unknown"]') + "}",
        "[" + joined(HOLED).format(gap="<NA>") + "]",
        json.dumps([*RECORDS[:5], {"x": 5}, *RECORDS[6:]]),
        STRING[:5] + "?" + STRING[6:],
    ],
    ids=range(6),
)
def test_a_missing_value(content):
    assert read(content) == ([*WORD[:5], 0, *WORD[6:]], (5,))


BITS = [x.bit_count() % 2 for x in range(32)]


@pytest.mark.parametrize(
    "content",
    [
        joined(BITS, between=""),
        "0b" + joined(BITS, between=""),
        " ".join(textwrap.wrap(joined(BITS, between=""), 4)),
        str(list(map(bool, BITS))),
        str(list(np.array(BITS, bool))),
        str(np.array(BITS, bool)),
        json.dumps(list(map(bool, BITS))),
        "x,bit\n" + rows("{x},{v}", enumerate(map(bool, BITS))).upper(),
        f"Bool[{joined(BITS)}]",
    ],
    ids=range(9),
)
def test_bits_and_booleans(content):
    assert read(content, 32, character="trace") == (BITS, ())


def powers_of_a_generator():
    with finite_field(Q).repr("power"):
        return repr(finite_field(Q)(WORD))


UNSAFE = {
    r"Line 1: 'Mod\(1, 37\)' is not an element of GF\(31\)": [f"[{joined(SIGNS, 'Mod({}, 37)')}]"],
    "galois's power display": [powers_of_a_generator()],
    "hexadecimal": ["5AA5A55A", "0x5aa5a55a", "AAAAFFFF", "55335533"],
    "string has 30 symbols": [STRING[1:]],
    "0/1 bits or booleans": [str([v > 0 for v in SIGNS]), STRING.translate({43: "1", 45: "0"})],
    "lone '-'": [rows("{x},{v}", with_value(5, "-"))],
    "shortened": [
        "0  1\n1  -1\n   ..\n30  0\nLength: 31, dtype: int64",
        "31-element Vector{Int64}:\n 1\n ⋮\n 0",
        "{1, -1, <<28>>, 0}",
        " num [1:31] 1 -1 -1 ...",
    ],
    "table was wrapped": [in_tens("\n", range(Q)) + in_tens("\n")],
    "differ in length": [json.dumps({"x": list(range(Q)), "value": SIGNS[1:]})],
    "mixes values with lists": [f"[{LIST}, [1]]", json.dumps({"a": [1], "data": PAIRS})],
    "nested too deeply": ["[" * 50 + "1"],
    "more than .* entries": ["[" + "1," * 10_000],
}


@pytest.mark.parametrize("cause", UNSAFE)
def test_what_cannot_be_read_safely_names_its_cause(cause):
    for content in UNSAFE[cause]:
        with pytest.raises(InputError, match=cause):
            read(content)
