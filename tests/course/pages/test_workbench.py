"""The workbench without a browser: its stages, downloads, exercises and the claims of its prose."""

import base64
import json
import re
from functools import partial

import numpy as np
import pytest

from charpoly_edu import limits
from charpoly_edu.app.cli import main
from charpoly_edu.course import catalogue
from charpoly_edu.exceptions import InputError
from charpoly_edu.panels.controls import File
from tests.support import pages

page = catalogue.load("15-workbench")

facts = partial(pages.facts, "15-workbench", "bench")
shown = partial(pages.shown, "15-workbench", "bench")


def downloads(html):
    links = (tag for tag in pages.tags(html) if "download" in tag)
    return {tag["download"]: base64.b64decode(tag["href"].split(",")[1]) for tag in links}


def table(html):
    rows = re.findall("<tr.*?</tr>", html.split("<tbody>")[1])
    return [[pages.text_of(cell) for cell in re.findall("<td>.*?</td>", row)] for row in rows]


@pytest.mark.parametrize(
    ("character", "method", "options", "coefficients"),
    [
        ("quadratic", "search", "--q 101 --degree 2", [7, 3, 1]),
        ("quadratic", "algebraic", "--q 101 --degree 2", [7, 3, 1]),
        ("trace", "algebraic", "--q 256 --degree 3", [0, 7, 0, 5]),
        ("power", "algebraic", "--q 211 --degree 3 --order 3", [5, 11, 7, 1]),
    ],
)
def test_downloads_are_those_of_the_command_line(
    character, options, coefficients, method, tmp_path, capsys
):
    stages = [shown(character=character, method=method, step=step) for step in (1, 2, 3, 4)]
    assert len(set(stages)) == 4
    assert not pages.raw_latex("".join(stages))
    files = downloads(stages[0])
    answer = json.loads(files["result.json"])
    assert (answer["coefficients"], answer["distance"]) == (coefficients, 8)

    (path := tmp_path / "word.csv").write_bytes(files["word.csv"])
    command = f"decode {options} --character {character} --method {method} --json"
    assert main([*command.split(), str(path)]) == 0
    assert capsys.readouterr().out.encode() == files["result.json"]


def test_the_stages_show_the_right_numbers():
    solve = facts(step=2, g="x^2+2")  # it has no root for an error to fall on
    # F is Z_S^M times g^(49 + M), the least power whose first M derivatives all contain g^50.
    M = int(solve["M"])
    assert (solve["c"], int(solve["degree"])) == ("1", 8 * M + 2 * (49 + M))
    assert table(shown(step=3))[0][2:] == ["2", "yes"]
    rounds = table(shown(character="trace", step=3))
    assert [row[:2] for row in rounds] == [["3", "5"], ["1", "7"]]
    assert rounds[-1][2] == "8"
    readings = table(shown(character="power", step=3))
    assert {row[0]: row[2] for row in readings} == {"X+1": "2", "X+5": "1"}
    assert facts(method="search", step=2)["candidates"] == str(1 + 101 + 101**2)


def test_an_upload_with_rows_deleted_has_erasures():
    rows = downloads(shown(e=3))["word.csv"].splitlines(keepends=True)
    kept = b"".join(rows[:-4])
    html = shown(source="file", file=File("short.csv", kept))
    answer = json.loads(downloads(html)["result.json"])
    assert (answer["coefficients"], answer["erasures"]) == ([7, 3, 1], 4)
    assert downloads(html)["word.csv"] == kept
    assert "cp-hidden" not in html


def test_a_bad_file_is_named_with_its_line():
    with pytest.raises(InputError, match=r"mine\.csv: Line 2: the position 0 is given twice"):
        shown(source="file", file=File("mine.csv", b"0,1\n0,-1"))


def test_the_claims_of_the_prose():
    predicted = facts(g="2(x+1)^2(x+3)", e=0)
    assert (predicted["answer"], predicted["constant"]) == ("$X + 3$", "−1")
    assert pow(2, 50, 101) == 100
    assert "answer" not in facts(g="x^3+x+1", d=2)
    assert json.loads(downloads(shown(e=28))["result.json"])["status"] == "not_found"
    assert facts(e=28, method="search")["recovered"] == "yes"
    served = limits.SERVED
    assert (served.q, served.degree, served.file_bytes) == (16_384, 64, 2_000_000)


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize(
    ("name", "settings", "errors"),
    [("mystery", {"q": 257, "d": 3}, 30), ("mystery-trace", {"character": "trace", "d": 5}, 15)],
)
def test_the_mystery_files_decode_to_their_answers(name, settings, errors, seed):
    question = page.question(name, seed)
    upload = {"source": "file", "file": File("mystery.csv", question.figure.data.encode())}
    answer = json.loads(downloads(shown(**upload, **settings))["result.json"])
    assert (answer["coefficients"], answer["distance"]) == (question.answer.ints.tolist(), errors)
    assert "answer" not in facts(**upload, **settings | {"d": 2})


@pytest.mark.parametrize("kept", [(), (0,), (4,), (0, 1), (0, 2), tuple(range(7))])
def test_rubbing_out_values_lets_other_candidates_fit(kept):
    fitting = sum(all((x + b) ** 3 % 7 == (x + 3) ** 3 % 7 for x in kept) for b in range(7))
    erased = sorted(set(range(7)) - set(kept))
    assert pages.facts("15-workbench", "rub-out", erased=erased) == {"fitting": str(fitting)}
    assert kept != (0, 1) or fitting == 1


def test_the_small_bench_returns_the_canonical_form_and_a_sign():
    found = pages.facts("15-workbench", "pocket", g="2(x+1)^2(x+3)", e=5)
    assert (found["answer"], found["constant"], pow(2, 50, 101)) == ("$X + 3$", "−1", 100)
    assert pages.facts("15-workbench", "pocket", e=25) == {"answer": "nothing"}


def signs(values):
    return np.array([(pow(int(value), 50, 101) + 1) % 101 - 1 for value in values])


def word_of(html):
    rows = [row.split(",") for row in downloads(html)["word.csv"].decode().splitlines()[1:]]
    return np.array([(int(value) + 1) % 101 - 1 for _, value in rows])


@pytest.mark.parametrize("e", [0, 1, 5, 9])
def test_both_benches_give_the_distance_of_the_answer_that_they_show(e):
    settings = {"g": "2(x+1)^2(x+3)", "e": e}
    contradicted = np.count_nonzero(word_of(shown(**settings)) != -signs(range(3, 104)))
    assert contradicted == e + 1
    for panel in "pocket", "bench":
        assert pages.facts("15-workbench", panel, **settings)["distance"] == str(contradicted)
        assert "put back" not in pages.shown("15-workbench", panel, **settings)


@pytest.mark.parametrize(
    ("panel", "e", "bound"), [("bench", 0, {"errors": "0"}), ("bench", 10, {}), ("pocket", 10, {})]
)
def test_a_factor_that_is_put_back_to_meet_the_bound_is_announced(panel, e, bound):
    settings = {"g": "2(x+1)^2(x+3)", "e": e, **bound}
    assert pages.facts("15-workbench", panel, **settings)["distance"] == str(e)
    said = pages.text_of(pages.shown("15-workbench", panel, **settings))
    assert "repeated factor put back" in said and f"alone contradicts {e + 1} of" in said


def test_in_pure_noise_the_only_answer_within_its_distance_is_not_the_message():
    html, found = shown(e=50, method="search"), facts(e=50, method="search")
    r, x, chi = word_of(html), np.arange(101), signs(range(101))
    monic = [x**0, *(x + c for c in x), *(x * x + b * x + c for b in x for c in x)]
    distances = sorted(np.count_nonzero(r != s * chi[f % 101]) for f in monic for s in (1, -1))
    assert distances[:2] == [29, 30]
    assert np.count_nonzero(r != chi[(x * x + 3 * x + 7) % 101]) == 50
    assert (found["distance"], found["unique"], found["recovered"]) == ("29", "yes", "no")
    said = pages.text_of(html)
    assert "Only answer within 29 errors" in said and "may be a different one" in said
