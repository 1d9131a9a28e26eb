import pytest
from hypothesis import given, settings, strategies as st

from charpoly_edu.panels import links
from charpoly_edu.panels.protocol import Request
from charpoly_edu.panels.replies import reply
from tests.support.kit_page import page

MAIN, SWEEP = page.panels.values()
seeded = settings(derandomize=True, max_examples=150, deadline=None)
EXAMPLES = st.fixed_dictionaries(
    {},
    optional={
        "q": st.sampled_from(["7", "9", "13", "101"]),
        "g": st.sampled_from(["x^2+3x+1", "X² − 1", "(x + 1)(x - 2)", "2*x**3"]),
        "M": st.integers(-5, 70).map(str),
        "c": st.integers(-5, 70).map(str),
        "noise": st.sampled_from(["random", "burst"]),
        "on": st.sampled_from("01"),
        "seed": st.integers(0, 2**32 - 1).map(str),
        "flips": st.lists(st.integers(0, 20).map(str)).map(",".join),
        "row": st.integers(0, 9).map(str),
        "say": st.text(max_size=20),
        "step": st.integers(0, 5).map(str),
    },
)
PIECES = [*"=&%+.,-^()x079<'\0é", "q", "g", "M", "flips", "modulus", "from", "%ff", "9" * 50]


@seeded
@given(EXAMPLES)
def test_a_link_opens_the_example_that_wrote_it(texts):
    before = MAIN.settings(texts)
    arrival = links.read(MAIN, "?" + links.write(MAIN, before.texts))
    assert arrival.notice == ""
    assert MAIN.settings(arrival.texts).values == before.values


@seeded
@given(st.lists(st.sampled_from(PIECES)).map("".join), st.sampled_from(["", "q=", "g=", "flips="]))
def test_any_link_gives_settings_that_work(junk, start):
    assert MAIN.settings(links.read(MAIN, start + junk).texts).problem == ""


@pytest.mark.parametrize(
    ("query", "cause"),
    [
        ("q=12&M=9", "not a power of a prime"),
        ("q=7&g=x^(10^9)", "degree"),
        ("M=3&c=5", "c cannot be"),
        ("step=9", "step cannot be"),
        ("noise=loud", "loud"),
        ("M=3&M=5", "twice"),
        pytest.param("say=" + "a" * 200_000, "characters", id="long"),
    ],
)
def test_a_damaged_link_gives_the_default_and_the_reason(query, cause):
    arrival = links.read(MAIN, query)
    assert arrival.texts == {}
    assert "default example" in arrival.notice and cause in arrival.notice


def test_so_does_a_link_that_the_view_refuses():
    answer = reply(MAIN, Request(link="M=9&say=impossible"))
    assert (answer["adopted"], answer["texts"]["M"]) == ({}, "4")
    assert "cannot be" in answer["notice"]


def test_a_plus_typed_into_the_address_is_a_plus():
    assert links.read(MAIN, "g=x^2+3").texts == {"g": "x^2+3"}


def test_an_unknown_parameter_is_named_and_the_rest_is_kept():
    arrival = links.read(MAIN, "q=7&colour=red&token=abc&view=present")
    assert arrival.texts == {"q": "7"}
    assert "colour" in arrival.notice


def test_each_panel_reads_its_own_part():
    query = "M=5&" + links.write(SWEEP, {"count": "3"})
    assert query == "M=5&sweep.count=3"
    assert links.read(MAIN, query) == links.Arrival({"M": "5"})
    assert links.read(SWEEP, query) == links.Arrival({"count": "3"})


def test_a_page_takes_what_fits_of_another_lessons_example():
    arrival = links.read(MAIN, "q=7&g=x^5&e=3&M=9&from=02-characters")
    assert arrival.texts == {"q": "7", "M": "9"}
    assert "except for g" in arrival.notice


def test_nothing_is_taken_from_an_example_whose_field_does_not_fit():
    arrival = links.read(MAIN, "q=256&g=x^3&from=11-traces")
    assert arrival.texts == {}
    assert "odd" in arrival.notice


def test_only_the_standard_names_go_onward():
    texts = MAIN.settings({"step": "2", "say": "hello"}).texts
    assert links.onward(MAIN, texts) == "q=11&g=x%2B1&M=4&c=2&noise=random&seed=1"
