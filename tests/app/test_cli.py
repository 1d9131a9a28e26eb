"""The command line, run in this process."""

import io
import json
import sys
from dataclasses import astuple
from pathlib import Path

import pytest
from hypothesis import HealthCheck, given, settings, strategies as st

from charpoly_edu import Parameters, limits, reach
from charpoly_edu.algebra.fields import finite_field
from charpoly_edu.algebra.multiplicities import Window
from charpoly_edu.app import word_commands
from charpoly_edu.app.cli import main
from tests.support.oracles import plain


@pytest.fixture
def run(capsys, monkeypatch):
    """Runs the words of `command` and then `more`; gives the status, output and messages."""

    def run(command, *more, stdin=""):
        monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(stdin.encode())))
        status = main([*command.split(), *map(str, more)])
        return status, *capsys.readouterr()

    return run


def values_of(text):
    return [int(row.split(",")[1]) for row in text.splitlines()[1:]]


def test_encode_prints_eulers_criterion(run):
    status, out, err = run("encode -x^2 + 3x --q 7")
    signs = [(pow(3 * x - x * x, 3, 7) + 1) % 7 - 1 for x in range(7)]
    assert (status, err) == (0, "")
    assert out == "x,value\n" + "".join(f"{x},{sign}\n" for x, sign in enumerate(signs))


def test_errors_are_counted_and_seeded(run):
    clean = values_of(run("encode x^2+3x+7 --q 101")[1])
    first, again, other = (
        values_of(run("encode x^2+3x+7 --q 101 --errors 10 --seed", seed)[1]) for seed in (1, 1, 2)
    )
    assert first == again != other
    assert sum(a != b for a, b in zip(clean, first, strict=True)) == 10


def test_the_keys_that_are_promised(run):
    word = run("encode 2(x^2+3x+7) --q 101 --errors 10 --seed 1")[1]
    status, out, _ = run("decode - --q 101 --degree 2 --errors 10 --json", stdin=word)
    answer = json.loads(out)
    assert status == 0
    assert set(answer.pop("parameters")) == {"e", "M", "c"}
    assert answer == {
        "status": "decoded",
        "polynomial": "x^2 + 3x + 7",
        "coefficients": [7, 3, 1],
        "constant": 100,  # 2 is no square mod 101
        "distance": 10,
        "extra_zeros": [],
        "proved": False,
        "proved_by": None,
        "unique": True,
        "q": 101,
        "modulus": None,
        "character": "quadratic",
        "order": 2,
        "erasures": 0,
        "method": "algebraic",
    }


def test_the_answer_as_text_and_a_ranked_search(run):
    word = run("encode 2(x^2+3x+7) --q 101 --errors 10 --seed 1")[1]
    lines = run("decode - --q 101 --degree 2 --method search", stdin=word)[1].splitlines()
    assert lines[:3] == ["x^2 + 3x + 7", "sign:      -1", "distance:  10 of 101 values (9.9%)"]
    ranking = [line.split(maxsplit=3) for line in lines[-10:]]
    assert ranking[0] == ["1", "10", "-1", "x^2 + 3x + 7"]
    assert [int(row[1]) for row in ranking] == sorted(int(row[1]) for row in ranking)


def test_nothing_found(run):
    word = run("encode x^2+3x+7 --q 101 --errors 10 --seed 1")[1]
    status, out, err = run("decode - --q 101 --degree 2 --errors 9", stdin=word)
    assert (status, out) == (1, "")
    assert "within 9 errors" in err
    status, out, _ = run("decode - --q 101 --degree 1 --json", stdin=word)
    answer = json.loads(out)
    assert answer.pop("reason") and answer.pop("advice")
    radius = reach(101, 1, 0).counted_radius
    assert (status, answer) == (1, {"status": "not_found", "errors": radius, "proved": True})
    answer = json.loads(run("decode - --q 101 --degree 1 --errors 40 --json", stdin=word)[1])
    assert (answer["errors"], answer["proved"]) == (40, False)


def test_the_answer_names_its_proof_and_says_what_is_known(run, monkeypatch):
    word = run("encode x+7 --q 1009 --errors 100 --seed 1")[1]
    command = "decode - --q 1009 --degree 1 --errors"
    for errors, proof in (100, "paper"), (150, None):
        assert json.loads(run(f"{command} {errors} --json", stdin=word)[1])["proved_by"] == proof
    # When the counted run misreads, the proved one takes over.
    monkeypatch.setattr(Parameters, "_upper_band", Window(0, 0, 1009))
    assert json.loads(run(f"{command} 150 --json", stdin=word)[1])["proved_by"] == "wronskian"
    text = run(f"{command} 150", stdin=word)[1]
    assert "not peer reviewed" in text and "the only polynomial of degree ≤ 1 within 150" in text


def test_the_e_of_the_json_counts_errors_and_erasures(run):
    rows = run("encode x+7 --q 101")[1].splitlines()[:61]
    _, out, _ = run("decode - --q 101 --degree 1 --errors 2 --json", stdin="\n".join(rows))
    answer = json.loads(out)
    assert (answer["erasures"], answer["parameters"]["e"]) == (41, 43)


def test_the_first_5000_rows_of_a_recording(run, shared_data):
    rows = (shared_data / "recorded/beidou_36_16periods.csv").read_text().splitlines()[:5001]
    status, out, _ = run("decode - --q 10243 --degree 2", stdin="\n".join(rows))
    assert (status, out.splitlines()[0]) == (0, "x^2 + 5491x + 3233")
    assert "of 5000 values" in out and "This is the only polynomial" in out


@pytest.mark.parametrize(("q", "s", "w"), [(10243, 4000, 1491), (10223, 0, 5111), (10243, -90, 30)])
def test_300_clean_chips_of_a_weil_code(run, q, s, w):
    """The last two have one and two roots among the chips, where a radio still sends a sign."""

    def sign(x):
        return -1 if pow(x, (q - 1) // 2, q) == 1 else 1

    rows = [f"{x},{sign(x + s) * sign(x + s + w)}" for x in range(300)]
    status, out, _ = run(f"decode - --q {q} --degree 2 --json", stdin="\n".join(["x,value", *rows]))
    assert (status, json.loads(out)["coefficients"]) == (0, [s * (s + w) % q, (2 * s + w) % q, 1])


CODES = [
    (257, "quadratic"),
    (243, "quadratic"),
    (256, "trace"),
    (243, "trace"),
    (211, "power --order 5"),
    (256, "power --order 3"),
]


@pytest.mark.parametrize(("q", "character"), CODES)
@settings(
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=12,
    suppress_health_check=[HealthCheck.function_scoped_fixture],
)
@given(data=st.data())
def test_encode_corrupt_erase_shuffle_decode(run, q, character, data):
    """The message is drawn in canonical form, so it must come back as it is."""
    field, elements = plain(finite_field(q)), st.integers(1, q - 1)
    if character == "trace":
        g = [0, *data.draw(st.tuples(elements, elements))]
        g = [*g[:2], 0, g[2]] if field.p == 2 else g
    else:
        a, b = data.draw(st.lists(elements, min_size=2, max_size=2, unique=True))
        g = field.product([a, 1], [b, 1])
    errors = data.draw(st.integers(0, q // 16))
    erasures = data.draw(st.integers(0, q // 16 - errors))
    code = f"--q {q} --character {character}"

    text = " + ".join(f"{a}*x**{n}" for n, a in enumerate(g))
    clean = set(run(f"encode {code}", text)[1].splitlines())
    noisy = run(f"encode {code} --errors {errors} --seed", data.draw(elements), text)[1]
    rows = noisy.splitlines()[1:]
    data.draw(st.randoms(use_true_random=True)).shuffle(rows)
    kept = rows[erasures:]
    status, out, _ = run(f"decode - {code} --json --degree", len(g) - 1, stdin="\n".join(kept))

    answer = json.loads(out)
    assert (status, answer["coefficients"]) == (0, g)
    assert (answer["distance"], answer["erasures"]) == (len(set(kept) - clean), erasures)


@pytest.mark.parametrize(
    ("command", "cause"),
    [
        ("encode x --q 2^61-1", "2305843009213693951 is past the limit"),
        ("encode x^(10^9) --q 3^12", "degree 1000000000 or more"),
        ("decode - --q 3^12 --degree 10^9", "1000000000 is past the limit"),
        ("decode - --q 7 --degree 60 --method search", "years"),
        ("encode x --q 100", "100 is not a power of a prime"),
        ("encode x --q 16", "16 is even"),
        ("encode x --q 7 --errors 8", "8 errors"),
        ("encode x --q 7 --errors -1", "-1 is negative"),
        ("encode x --q 7 --seed one", "'one'"),
        ("encode x --q 7 --character power", "needs an order"),
        ("encode x --q 7 --character power --order 4", "4 does not divide"),
        ("encode x --q 7 --order 3", "not 3"),
        ("encode x --q 7 --character cubic", "'cubic'"),
        ("encode x --q 9 --modulus x^2-1", "not irreducible"),
        ("encode x+9 --q 9", "9 is not an element"),
        ("encode x", "--q"),
        ("decode - --q 11 --degree 1", "7 values in line 1"),
        ("decode - --q 7 --deg 1", "--degree"),
        ("decode absent.csv --q 7 --degree 1", "'absent.csv'"),
        ("decode . --q 7 --degree 1", "Cannot read '.'"),
        ("recode", "'recode'"),
        ("--port 70000", "70000"),
    ],
)
def test_bad_input_is_named(run, command, cause):
    status, out, err = run(command, stdin="0 1 1 -1 1 -1 -1")
    assert (status, out) == (2, "")
    assert cause in err
    assert err.count("\n") == 1
    if command.startswith("decode"):
        status, out, _ = run(command, "--json", stdin="0 1 1 -1 1 -1 -1")
        answer = json.loads(out)
        assert (status, answer["status"]) == (2, "bad_input")
        assert cause in answer["reason"]


def test_a_file_past_the_limit(run, tmp_path):
    with (path := tmp_path / "huge.csv").open("wb") as file:
        file.truncate(40_000_000)
    status, _, err = run("decode --q 7 --degree 1", path)
    assert status == 2
    assert "larger than the limit of 32,000,000 bytes" in err


def test_a_name_cannot_command_the_terminal(run):
    for command in "decode --q 7 --degree 1", "decode - --q 7 --degree 1", "encode --q 7":
        assert "\x1b" not in run(command, "\x1b[2J")[2]


def test_a_fault_is_not_taken_for_nothing_found(run, monkeypatch):
    monkeypatch.setattr(word_commands, "encode", lambda *_, **__: 1 / 0)
    status, _, err = run("encode x --q 7")
    assert status == 70
    assert "ZeroDivisionError" in err
    assert "Traceback" not in err


def test_options_reach_the_servers(run, monkeypatch):
    calls = []
    for target in "charpoly_edu.app.serving.serve", "charpoly_edu.app.lab.lab":
        monkeypatch.setattr(target, lambda *folder, **options: calls.append((folder, options)))
    for command in "", "--port 9000 --no-browser", "serve --room", "lab mine --no-browser":
        assert run(command)[0] == 0
    served = [(o["port"], o["open_browser"], o["room"]) for _, o in calls[:3]]
    assert served == [(None, True, False), (9000, False, False), (None, True, True)]
    assert calls[3] == ((Path("mine"),), {"port": None, "open_browser": False})


GPS_CA = "--q 2^10 --modulus x^10+x^7+1 --character trace --degree 17"
RECORDINGS = [
    ("beidou_36_16periods", "--q 10243 --degree 2", "x^2 + 5491x + 3233", 928),
    ("beidou_30_8periods", "--q 10243 --degree 2", "x^2 + 5759x + 2726", 2227),
    ("qzss_194_16periods", "--q 10223 --degree 2", "x^2 + 5024x", 1058),
    ("gps_ca_26_16periods", GPS_CA, "523x^17 + 14x", 93),
    ("gps_ca_31_16periods", GPS_CA, "511x^17 + 14x", 58),
    ("beidou_36_1period", "--q 10243 --degree 2 --method search", "x^2 + 5491x + 3233", 3724),
]


@pytest.mark.parametrize(("name", "options", "published", "wrong"), RECORDINGS)
def test_recordings(run, shared_data, name, options, published, wrong):
    status, out, _ = run(f"decode {options} --json", shared_data / "recorded" / f"{name}.csv")
    answer = json.loads(out)
    first = answer.get("ranking", [answer])[0]
    assert (status, answer["polynomial"], answer["distance"]) == (0, published, wrong)
    assert first["polynomial"] == published


def test_one_period_is_too_noisy_for_the_algebraic_method(run, shared_data):
    path = shared_data / "recorded" / "beidou_36_1period.csv"
    status, out, err = run("decode --q 10243 --degree 2", path)
    assert (status, out) == (1, "")
    assert "No polynomial of degree ≤ 2 was found" in err
    assert "search" in err


def test_the_manual_states_the_limits_in_force():
    manual = (Path(__file__).parents[2] / "docs" / "command-line.md").read_text(encoding="utf-8")
    for default, served in zip(astuple(limits.DEFAULT), astuple(limits.SERVED), strict=True):
        assert f"| {default:,} | {served:,} |" in manual


TRACE_32 = "--q 32 --degree 1 --character trace"
QUADRATICS = ["three_columns_quadratic.csv", "pd_nan.csv", "gp_printed.txt", "gp_mod.txt"]
QUADRATICS += ["r_print.txt", "oct_disp.txt", "signs.txt"]


@pytest.mark.parametrize(
    ("name", "options", "expected"),
    [
        *((name, "--q 101 --degree 2", [7, 3, 1]) for name in QUADRATICS),
        ("three_columns_x_named.csv", "--q 101 --degree 1", [5, 1]),
        ("three_columns_no_header.csv", "--q 101 --degree 1", "ambiguous"),
        ("x_second_column.csv", "--q 101 --degree 1 --character trace", [0, 3]),
        ("bits32.txt", TRACE_32, [0, 3]),
        ("bools.txt", TRACE_32, [0, 3]),
        ("hex32.txt", TRACE_32, "hexadecimal"),
        ("galois_power.txt", "--q 101 --degree 2", "galois's power display"),
    ],
)
def test_files_that_students_made(run, shared_data, name, options, expected):
    answer = json.loads(run(f"decode --json {options}", shared_data / "inputs" / name)[1])
    if isinstance(expected, str):
        assert answer["status"] == "bad_input" and expected in answer["reason"]
    else:
        found = answer["coefficients"], answer["distance"], answer["erasures"]
        assert found == (expected, 0, name == "pd_nan.csv")


def test_a_list_that_starts_at_one_decodes_to_the_shifted_polynomial(run):
    signs = [pow(x * x + 3 * x + 7, 50, 101) for x in range(1, 102)]
    assert run("decode - --q 101 --degree 2", stdin=str(signs))[1].startswith("x^2 + 5x + 11\n")


def test_an_extension_field_is_named_with_its_modulus(run):
    other = "--modulus=x^4+x+2"
    word = run("encode x^2+5x+7 --q 81", other)[1]
    found = run("decode - --q 81 --degree 2", other, stdin=word)[1]
    assert "GF(3^4) modulo x^4 + x + 2" in found
    status, _, message = run("decode - --q 81 --degree 2", stdin=word)
    assert status == 1 and "GF(3^4) modulo x^4 + 2x^3 + 2" in message
