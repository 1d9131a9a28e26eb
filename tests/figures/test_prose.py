import pytest
from hypothesis import given, settings, strategies as st

from charpoly_edu.figures import latex, palette
from charpoly_edu.figures.prose import formula, inline_html, literal, to_html
from tests.support.pages import tags, text_of

MARKUP = st.lists(
    st.sampled_from([*"$\\`*_<>&[]()!#|{}^~ a1.\n", "$$", "<b>", "&lt;", "](x)", "\ue000", "- "])
).map("".join)


def sources(html):
    return [tag["data-tex"] for tag in tags(html) if "data-tex" in tag]


def test_markdown_leaves_formulas_alone():
    html = to_html("*Let* $a_1 * b_2 * c < d$ and\n$$\\{x\\} \\\\ y$$")
    assert sources(html) == ["a_1 * b_2 * c < d", r"\{x\} \\ y"]
    assert [tag["tag"] for tag in tags(html)].count("em") == 1


def test_formulas_work_in_tables_and_quotations():
    assert sources(to_html("| a |\n| - |\n| $|S|$ |")) == ["|S|"]
    assert sources(to_html("> $$a\n> = b$$")) == ["a\n = b"]


def test_a_dollar_in_code_or_after_a_backslash_is_no_formula():
    html = to_html(r"`$x$` costs \$1 or \$2")
    assert text_of(html).strip() == "$x$ costs $1 or $2"


@settings(derandomize=True, max_examples=300, deadline=None)
@given(MARKUP)
def test_a_visitors_text_stays_text(text):
    html = to_html(f"Before $x$ {literal(text)} after")
    assert {tag["tag"] for tag in tags(html)} == {"p", "span", "math", "mi"}
    assert text_of(html).split() == ["Before", "x", *text.replace("\ue000", "").split(), "after"]


@pytest.mark.parametrize("label", ["- 1", "1. first", "# of points", "> 3"])
def test_a_label_is_never_a_list_or_a_heading(label):
    assert (tags(inline_html(label)), text_of(inline_html(label))) == ([], label)


def test_bad_latex_is_refused_rather_than_shown_raw():
    with pytest.raises(ValueError, match="nonsense"):
        formula(r"\nonsense")


def test_a_long_formula_can_wrap_and_still_copies_whole():
    tex = " + ".join(f"{n}X^{{{n} + 1}}" for n in range(20))
    html = formula(tex)
    assert html.count("<wbr>") > 5
    assert sources(html) == [tex]
    assert text_of(html) == text_of(formula(tex, display=True))


def test_copied_latex_has_no_colour_commands():
    assert sources(formula(latex.coloured("g", palette.MESSAGE))) == ["{g}"]
