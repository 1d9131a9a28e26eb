"""What page 13 says, and the answers to its exercises."""

import base64
import re

import numpy as np
import pytest

from charpoly_edu import finite_field
from charpoly_edu.course import catalogue
from charpoly_edu.decoding.quadratic.decoder import QuadraticDecoder
from charpoly_edu.engine.polynomial import Poly
from charpoly_edu.exceptions import InputError
from charpoly_edu.experiments.satellites import SIGNALS
from charpoly_edu.panels.controls import File
from tests.support.pages import facts, shown, tags, text_of

page = catalogue.load("13-satellites")

SLUG = "13-satellites"


def simulation(**values):
    return facts(SLUG, "simulation", **values)


@pytest.mark.parametrize("inverted", [False, True])
@pytest.mark.parametrize(
    ("signal", "prn", "answer"),
    [
        ("b1c", 36, "$X^{2} + 5491X + 3233$"),
        ("l1c", 1, "$X^{2} + 5111X$"),
        ("ca", 31, "$511X^{17} + 14X$"),
    ],
)
def test_each_signal_gives_its_published_polynomial(signal, prn, answer, inverted):
    found = simulation(signal=signal, prn=prn, inverted=inverted, percent=4)
    assert (found["answer"], found["prn"], found["strongest"]) == (answer, str(prn), str(prn))
    assert found["inverted"] == ("yes" if inverted else "no")


def test_the_decoder_goes_to_23_percent_and_correlation_much_further():
    assert simulation(percent=23)["prn"] == "26"
    for percent in 24, 40, 47:
        assert simulation(percent=percent) == {"answer": "none", "strongest": "26"}


def test_the_papers_proof_covers_11_percent_and_the_wronskian_19():
    decoder, roots = QuadraticDecoder(10243, 2, 2, missing=13), 2
    radii = decoder.radius(by="paper"), decoder.radius(proved=True)
    assert [100 * (radius - roots) // 10230 for radius in radii] == [11, 19]


@pytest.mark.parametrize(("signal", "chips"), [("b1c", 300), ("l1c", 300), ("ca", 500)])
def test_a_few_hundred_clean_chips_give_the_satellite(signal, chips):
    assert simulation(signal=signal, chips=chips, percent=0)["prn"] == "26"


def test_what_the_page_says_of_short_windows():
    def said(**values):
        return text_of(shown(SLUG, "simulation", **values))

    assert "This is the only polynomial" in said(chips=300, percent=0)
    assert re.search(r"200 are known, and about 29\d are needed", said(chips=200, percent=0))
    assert round(2 * (2 * 10243) ** 0.5) == 286
    assert simulation(chips=1000, percent=2)["prn"] == "26"
    assert "up to 21 errors" in said(chips=1000, percent=3)


def test_the_receiver_says_when_no_bar_stands_out():
    warned = ["No bar stands out" in shown(SLUG, "simulation", percent=p) for p in (40, 50)]
    assert warned == [False, True]


def test_the_first_sequence_of_a_ca_code_obeys_its_rule():
    code = SIGNALS["ca"].code(1)
    first = Poly.from_ints(code.chi.GF, code.polynomial.ints[:2])
    y = code.chi.codeword(first)[code.positions]
    assert y.any() and np.array_equal(y[10:], y[7:-3] ^ y[:-10])


def test_a_search_for_a_ca_code_is_refused_with_its_size():
    assert f"{2**90:.0e}" == "1e+27"
    assert "10^27 polynomials" in text_of(shown(SLUG, "simulation", signal="ca", method="search"))


def test_two_clean_codes_hardly_correlate():
    code = SIGNALS["b1c"].code(26)
    correlations = SIGNALS["b1c"].correlations(code.word(code.chips), code.erasures)
    assert correlations.pop(25) == 1 and np.abs(correlations).max() < 0.03
    assert len(code.erasures) == 13


def test_a_downloaded_word_can_be_uploaded():
    link = next(t for t in tags(shown(SLUG, "simulation", prn=7)) if "csv" in t.get("download", ""))
    file = File("<b>mine</b>.csv", base64.b64decode(link["href"].partition(",")[2]))
    assert facts(SLUG, "recording", file=file)["prn"] == "7"
    assert "<b>" not in shown(SLUG, "recording", file=file)
    with pytest.raises(InputError, match=r"1024.*read as GPS C/A"):
        shown(SLUG, "recording", file=file, signal="ca")


@pytest.mark.parametrize(
    ("name", "signal", "answer", "distance", "prn"),
    [
        ("beidou_30_8periods", "b1c", "$X^{2} + 5759X + 2726$", "2227", "30"),
        ("qzss_194_16periods", "l1c", "$X^{2} + 5024X$", "1058", "not in the table"),
        ("gps_ca_26_16periods", "ca", "$523X^{17} + 14X$", "93", "26"),
    ],
)
def test_real_recordings(shared_data, name, signal, answer, distance, prn):
    file = File(name, (shared_data / f"recorded/{name}.csv").read_bytes())
    found = facts(SLUG, "recording", file=file, signal=signal)
    assert (found["answer"], found["distance"], found["prn"]) == (answer, distance, prn)


@pytest.mark.parametrize("seed", range(4))
def test_answers(seed):
    def numbers(question):
        return [int(n) for n in re.findall(r"\d+", question.prompt)]

    question = page.question("read", seed)
    assert f": {1 - 2 * question.answer / 100:.2f}" in question.figure.alt

    question = page.question("chips", seed)
    w, L = numbers(question)[1], [pow(x, 5, 11) == 1 for x in range(22)]
    assert set(question.answer) == {x for x in range(11) if L[x] != L[x + w]}

    question = page.question("polynomial", seed)
    _, w, start, _ = numbers(question)
    assert not question.answer.at([(1 - start) % 10243, (1 - start - w) % 10243]).any()

    question = page.question("candidates", seed)
    assert 2**question.answer == 1024 ** len(range(1, numbers(question)[1] + 1, 2))


@pytest.mark.parametrize("shift", range(1, 7))
def test_a_toy_code_is_a_codeword_except_at_the_roots(shift):
    html = shown(SLUG, "toy", shift=shift)
    sent, codeword = (row.split() for row in re.findall(r"(?:are|is) ([+−0 ]{13})\.", html)[:2])
    values = [x * (x + shift) % 7 for x in range(7)]
    assert codeword == ["0" if not v else "+" if v in (1, 2, 4) else "−" for v in values]
    assert [x for x in range(7) if sent[x] != codeword[x]] == [0, 7 - shift]


def test_the_eight_coefficients_give_all_the_strings_that_obey_the_rule():
    drawn = (re.search(r"The bits ([01 ]+)", shown(SLUG, "register", a=a))[1] for a in range(8))
    strings = [[int(bit) for bit in text.split()] for text in drawn]
    assert len({tuple(bits[:3]) for bits in strings}) == 8
    assert all(bits[i] == bits[i - 2] ^ bits[i - 3] for bits in strings for i in range(3, 9))
    assert strings[1][:7] == [1, 0, 0, 1, 0, 1, 1]
    asked = next(bits for bits in strings if bits[:3] == [0, 1, 1])
    assert page.question("next-bit").answer == [i for i in range(3, 7) if asked[i]]


def test_other_rules_belong_to_other_powers_of_z():
    y = finite_field(8)(2) ** 3
    assert y**3 == y**2 + y**0

    z = SIGNALS["ca"].code(1).chi.GF(2)
    y = z ** np.arange(1, 18)
    sums = sum((y ** (10 - back) for back in (2, 3, 6, 8, 9, 10)), start=y**10)
    assert (np.flatnonzero(sums == 0) + 1).tolist() == [17]
