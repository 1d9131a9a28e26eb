"""One word, saved in every way; and files that are wrong, each with its cause."""

import io
import json
import pickle
import pprint
import random
import zipfile
from dataclasses import replace

import numpy as np
import openpyxl
import pytest
from hypothesis import given, settings, strategies as st

from charpoly_edu import limits
from charpoly_edu.algebra.fields import finite_field
from charpoly_edu.exceptions import InputError, TooLarge
from charpoly_edu.reading.files.words import format_word
from tests.support.words import PAIRS, SIGNS, WORD, Q, read, rows, with_value

seeded = settings(derandomize=True, database=None, deadline=None, max_examples=200)


def npy(array):
    np.save(file := io.BytesIO(), array)
    return file.getvalue()


def xlsx(*sheets):
    workbook = openpyxl.Workbook()
    for sheet_rows in sheets:
        sheet = workbook.create_sheet()
        for row in sheet_rows:
            sheet.append(row)
    workbook.save(file := io.BytesIO())
    return file.getvalue()


def rezipped(data, change):
    file = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(data)) as old, zipfile.ZipFile(file, "w", 8) as new:
        for name in old.namelist():
            new.writestr(name, change(old.read(name)) if "sheet2" in name else old.read(name))
    return file.getvalue()


TABLE = "x,value\n" + rows("{x},{v}")
SAME_WORD = {
    "column": rows("{v}"),
    "column, q - 1": "\n".join(map(str, WORD)),
    "column, plus and Unicode minus": rows("{v:+}").replace("-", "−"),
    "column, floats": rows("{v:.18e}"),
    "column, three decimals": rows("{v:.3f}"),
    "column, decimal commas": rows("{v:.1f}").replace(".", ","),
    "column, decimal commas, q - 1": "\n".join(f"{v},00" for v in WORD),
    "column, header and title": "Satellite 36, 16 periods\n\nVALUE\n" + rows("{v}"),
    "column, blank rows in quotes": rows('{v}\n""'),
    "column, trailing commas": rows("{v},"),
    "column, notes beside it": "value,note\n" + rows("{v},checked"),
    "row, commas": ", ".join(map(str, SIGNS)) + ",\n",
    "row, spaces": "  ".join(map(str, SIGNS)),
    "row, tabs": "\t".join(map(str, SIGNS)),
    "row, spaces and decimal commas": " ".join(f"{v},0" for v in SIGNS),
    "row, semicolons and decimal commas": ";".join(f"{v},0" for v in SIGNS),
    "row, label": "value," + ",".join(map(str, SIGNS)),
    "row, title": "A word; 31 values\n" + ",".join(map(str, SIGNS)),
    "row, wrapped": "\n".join(" ".join(map(str, SIGNS[i : i + 10])) for i in range(0, Q, 10)),
    "two rows": "x," + ",".join(map(str, range(Q))) + "\nvalue," + ",".join(map(str, SIGNS)),
    "data frame of one row": f",{','.join(map(str, range(Q)))}\n0,{','.join(map(str, SIGNS))}",
    "pairs": rows("{x},{v}"),
    "pairs, any order": rows("{x},{v}", random.Random(1).sample(PAIRS, Q)),
    "pairs, header": "X , Value\n" + rows("{x} , {v}"),
    "pairs, unknown header": "Stelle;Wert\n" + rows("{x};{v},0"),
    "pairs, swapped": "value\tx\n" + rows("{v}\t{x}"),
    "pairs, quoted": '"x","value"\n' + rows('"{x}","{v},0"'),
    "pairs, aligned": "   x  value\n" + rows("{x:4} {v:6.1f}").replace(".", ","),
    "pairs, comments": "# made today\n% by hand\n" + rows("{x},{v}  # checked\n\n,"),
    "pairs, titles": "2021 recording, PRN 36\nsep=,\n" + TABLE,
    "pairs, more columns": "note,x,strength,value\n" + rows('"a, b",{x},0.5,{v}'),
    "pairs, notes and an unknown name": "x,legendre,note\n" + rows("{x},{v},checked"),
    "pairs, index last": "s,g,x,\n" + rows("{v},7,{x},{n}"),
    "Markdown": "```\n| x | value |\n|---|---|\n" + rows("| {x} | {v} |") + "```",
    "pandas": ",x,value\n" + rows("{n},{x},{v}"),
    "pandas, printed": "    x  value\n" + rows("{x}  {x}  {v}"),
    "pandas, no names": ",0,1\n" + rows("{x},{x},{v}"),
    "pandas, series": ",0\n" + rows("{x},{v}"),
    "index and no header": rows("{n},{x},{v}"),
    "R vector": '"","x"\n' + rows('"{n}",{v}'),
    "Python list": f"word = {SIGNS}",
    "Python list, underlined title": f"A word\n------\n{SIGNS}",
    "column, titles like data": "True story - a word\n(q = 31, d = 2)\n" + rows("{v}"),
    "Python tuple": str(tuple(WORD)),
    "Python pairs": pprint.pformat(PAIRS),
    "Python dictionary": str(dict(reversed(PAIRS))),
    "JSON pairs": json.dumps(PAIRS, indent=1),
    "JSON object": json.dumps(dict(PAIRS), indent=1),
    "numpy scalars": str(list(np.array(SIGNS))),
    "numpy repr": repr(np.array(SIGNS, np.int8)),
    "numpy print": str(np.array(SIGNS, float)),
    "numpy print, pairs": str(np.array(PAIRS)),
    "galois repr": repr(finite_field(Q)(WORD)),
    "Sage vector": f"sage: vector(GF(31), {WORD})",
    "CRLF": TABLE.replace("\n", "\r\n"),
    "CR": TABLE.replace("\n", "\r"),
    **{name: TABLE.encode(name) for name in ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be"]},
    "utf-32": TABLE.encode("utf-32"),
    "cp1252": ("Mesures d’été\n" + TABLE.replace("-", "–")).encode("cp1252"),
    "cp1251": ("точка,знак\n" + rows("{x},{v}")).encode("cp1251"),
    "npy": npy(np.array(SIGNS, np.int8)),
    "npy, floats": npy(np.array(SIGNS, ">f4")),
    "npy, pairs": npy(np.asfortranarray(PAIRS)),
    "npy, one row": npy(np.array([WORD], np.uint8)),
    "xlsx": xlsx([["x", "value"], *PAIRS]),
    "xlsx, one row": xlsx([SIGNS]),
    "xlsx, notes and a margin": xlsx(
        [["Made in", 2021]], [["A title"], [], *([None, None, float(v)] for v in SIGNS)]
    ),
    "xlsx, formula": rezipped(
        xlsx([[0, "=2-1"], *PAIRS[1:]]),
        lambda xml: (
            xml.replace(b"</f><v", b"</f><v>1</v><w")
            .replace(b"<w />", b"")
            .replace(b"<w/>", b"")
            .replace(b"<w></v>", b"")
        ),
    ),
}


@pytest.mark.parametrize("name", SAME_WORD)
def test_however_it_was_saved(name):
    assert read(SAME_WORD[name]) == (WORD, ())


@pytest.mark.parametrize(
    "content",
    [
        rows("{x},{v}", PAIRS[:5] + PAIRS[6:]),
        rows("{x},{v}", with_value(5, "")),
        rows("{x}\t{v}", with_value(5, "")),
        rows("{x};{v}", with_value(5, "#N/A")),
        rows("{v}", with_value(5, "?")),
        str([v for _, v in with_value(5, None)]),
        pprint.pformat([str(v) for _, v in with_value(5, "")]),
        npy(np.array([v for _, v in with_value(5, np.nan)])),
        xlsx(with_value(5, None)),
        rows("{v}", with_value(5, '""')),
        "value\n" + rows("{v}", with_value(5, '""')),
        xlsx([["value"], [], *([v] for _, v in with_value(5, None))]),
        rows("{v},", with_value(5, "")),
    ],
    ids=range(13),
)
def test_erasures(content):
    assert read(content) == ([*WORD[:5], 0, *WORD[6:]], (5,))


WRONG = {
    "The file holds no values": ["", "x,value\n", "\n# nothing\n", "x,value\n" + rows("{x},")],
    r"30 values in lines 1 to 30, but a word over GF\(31\) has 31": [rows("{v}", PAIRS[1:])],
    "30 values in line 1": [",".join(map(str, SIGNS[1:])) + ",", str(SIGNS[1:])],
    "32 values.*data frame": ["0\n" + rows("{v}"), "0\n" + rows("{v}", with_value(5, '""'))],
    "blank lines among them are missing values": [rows("{v}", with_value(5, ""))],
    "starts at x = 1": [str(SIGNS[1:])],
    "30 values beside an index": [",value\n" + rows("{x},{v}", PAIRS[:-1])],
    "more than 1124 rows": ["1\n" * 2000],
    "Line 33: the position 4 is given twice, first at line 6": [TABLE + "4,1"],
    "Line 31: the position 31 is not in GF": [rows("{n},{v}")],
    "Line 1: the position is missing": [",1\n" + rows("{x},{v}", PAIRS[1:])],
    "Line 6: '2' is not a value of the quadratic": [rows("{x},{v}", with_value(5, 2))],
    "Line 1, entry 6: '2' is not a value": [str([v for _, v in with_value(5, 2)])],
    "Row 6: '2' is not a value": [xlsx(with_value(5, 2))],
    "Index 5: '0.5' is not a whole": [npy(np.array([v for _, v in with_value(5, 0.5)]))],
    "Line 6: '0,5' is not a whole": [rows("{x};{v}", with_value(5, "0,5"))],
    "Line 6: '1e999' is too large": [rows("{v}", with_value(5, "1e999"))],
    "Line 1: 'l' is not a number": [rows("{x},{v}", with_value(0, "l"))],
    "Line 1: 'O' is not a number": [rows("{x},{v}").replace("0,", "O,", 1)],
    "Line 2: '#DIV/0!' is not a number": [TABLE.replace("\n0,", "\n#DIV/0!,")],
    "Row 6: '=1' is not a number": [xlsx(with_value(5, "=1"))],
    "Line 33: 'x' is not a number": [TABLE + TABLE],
    "Line 6: expected 2 cells": [
        rows("{x},{v}", with_value(5, "1,1")),
        TABLE.replace("\n4,", "\n"),
    ],
    "Line [0-9]+: .*0/1 bits": [rows("{v}").replace("-1", "0")],
    "Index [0-9]+: .*0/1 bits": [npy(np.array(SIGNS) > 0)],
    "could both hold the values": ["x,sign,chip\n" + rows("{x},{v},1")],
    "shortened": [np.array2string(np.array(SIGNS), threshold=5)],
    "closing bracket": [str(SIGNS)[:-1]],
    "entry is missing": [str(SIGNS).replace(",", ",,", 1)],
    "follows the end of the list": [f"{SIGNS}\n{SIGNS}", f"{SIGNS} * 2"],
    "damaged at byte": [TABLE.encode("utf-16")[:-1]],
    "Line 2: the control character": ["x,value\n\x1b[2J"],
    "pickle": [pickle.dumps(SIGNS), npy(np.array(SIGNS, object))],
    "complex128": [npy(np.array(SIGNS, complex))],
    "header promises": [npy(np.array(SIGNS))[:-1]],
    "header of the .npy": [npy(np.array(SIGNS))[:20]],
    r"shape \(1000000000000,\)": [
        npy(np.array(SIGNS)).replace(b"(31,), }" + b" " * 11, b"(1000000000000,), }")
    ],
    "xlsx file is damaged": [xlsx(PAIRS)[:-30], rezipped(xlsx(PAIRS), lambda xml: xml[:-30])],
    "both hold numbers": [xlsx(PAIRS, PAIRS)],
}


@pytest.mark.parametrize("cause", WRONG)
def test_a_wrong_file_is_refused_with_its_cause(cause):
    for content in WRONG[cause]:
        with pytest.raises(InputError, match=cause):
            read(content)


def test_the_word_of_a_square_is_not_taken_for_bits():
    assert read("0" + " 1" * 30) == ([0] + [1] * 30, ())


def test_thousands_separators():
    assert read('7,1\n"1,000",-1\n"1,002",1', 1009)[0][1000:1003] == [1008, 0, 1]
    assert read("7;1\n1.000;-1\n1.002;1", 1009)[0][1000:1003] == [1008, 0, 1]
    with pytest.raises(InputError, match=r"Line 2: '1\.000' can be read with a decimal mark or"):
        read("7;1\n1.000;-1", 1009)


def test_minus_one_in_an_extension_field():
    assert read("0 1 -1 2 8 1 1 1 1", 9)[0] == [0, 1, 2, 2, 2, 1, 1, 1, 1]


def test_values_of_the_other_characters():
    # The cube roots of 1 mod 7 are 1, 2 and 4.
    assert read("0 1 2 4 -3 -5 1", 7, character="power", order=3)[0] == [0, 1, 2, 4, 4, 2, 1]
    assert read("0 1 2 -1 0 0 1 1 2", 9, character="trace")[0] == [0, 1, 2, 2, 0, 0, 1, 1, 2]
    assert read("0,0\n1,0\n3,0", 4, character="trace") == ([0] * 4, (2,))
    with pytest.raises(InputError, match=r"entry 4: '3'.* 0, 1, 2, 4\. .*not exponents"):
        read("0 1 2 3 1 1 1", 7, character="power", order=3)
    with pytest.raises(InputError, match=r"entry 2: '-1'.*If these are signs"):
        read("1 -1 -1 1", 4, character="trace")
    with pytest.raises(InputError, match="entry 2: '3'"):
        read("0 3 2 1 0 0 1 1 2", 9, character="trace")


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b" " * 50_001, "file is larger"),
        (rezipped(xlsx(PAIRS), lambda xml: xml + b" " * 200_000), "unpacks to"),
        (rezipped(xlsx(PAIRS), lambda xml: xml.replace(b'r="31"', b'r="999999999"')), "more cells"),
    ],
    ids=["text", "zipped", "distant row"],
)
def test_limits(content, cause):
    with (
        limits.applied(replace(limits.DEFAULT, file_bytes=50_000)),
        pytest.raises(TooLarge, match=cause),
    ):
        read(content)


@seeded
@given(
    q=st.sampled_from([7, 9, 31]),
    delimiter=st.sampled_from([",", ", ", ";", "\t", " ", " | "]),
    number=st.sampled_from(["{}", "{:+}", "{:.1f}", '"{}"', "{:.3e}"]),
    decimal_comma=st.booleans(),
    above=st.sampled_from([[], ["# note"], ["A title, with 1 number", ""]]),
    header=st.booleans(),
    layout=st.sampled_from(["row", "column", "pairs"]),
    newline=st.sampled_from(["\n", "\r\n", "\r", "\n\n"]),
    encoding=st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252"]),
    rng=st.randoms(use_true_random=False),
)
def test_the_ways_of_saving_combine(
    q, delimiter, number, decimal_comma, above, header, layout, newline, encoding, rng
):
    signs = [-1, *(rng.choice([1, -1, 0]) for _ in range(q - 1))]
    given = [0, *rng.sample(range(1, q), rng.randrange(q))] if layout == "pairs" else range(q)
    mark = "," if decimal_comma and "," not in delimiter else "."
    cells = [number.format(sign).replace(".", mark) for sign in signs]
    names, lines = {
        "row": ("Value", [delimiter.join(cells)]),
        "column": ("Value", cells),
        "pairs": (f"X{delimiter}Value", [f"{x}{delimiter}{cells[x]}" for x in given]),
    }[layout]
    content = newline.join(above + [names] * header + lines).encode(encoding)
    p = finite_field(q).characteristic
    expected = [signs[x] % p if x in given else 0 for x in range(q)]
    assert read(content, q) == (expected, tuple(x for x in range(q) if x not in given))


@seeded
@given(st.sets(st.integers(0, Q - 1), max_size=Q - 1))
def test_what_is_written_reads_back(erased):
    text = format_word(finite_field(Q)(WORD), erasures=erased)
    expected = [0 if x in erased else value for x, value in enumerate(WORD)]
    assert read(text) == (expected, tuple(sorted(erased)))


@settings(seeded, max_examples=500)
@given(
    st.sampled_from(sorted(SAME_WORD)),
    st.integers(0, 400),
    st.integers(0, 200),
    st.binary(max_size=2) | st.text('01-,;\t\n "[]()#x.e', max_size=4).map(str.encode),
)
def test_a_damaged_file_gives_a_word_or_a_message(name, start, length, inserted):
    content = SAME_WORD[name]
    data = content.encode() if isinstance(content, str) else content
    try:
        word, _ = read(data[:start] + inserted + data[start + length :])
    except InputError as error:
        assert str(error).isprintable()
    else:
        assert set(word) <= {0, 1, Q - 1}
