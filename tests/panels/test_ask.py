import pytest

from charpoly_edu.algebra.fields import finite_field
from charpoly_edu.engine.polynomial import Poly
from charpoly_edu.panels import ask
from charpoly_edu.panels.exercise import feedback_html
from tests.support.pages import tags

GF = finite_field(101)
LINE, QUADRATIC = Poly.from_ints(GF, [1, 1]), Poly.from_ints(GF, [7, 3, 1])
WORDS = {"prompt": "?", "hint": "A hint.", "solution": "A solution."}
QUESTIONS = {
    "count": ask.Integer(answer=48, slips=[(40, "From zero."), (48, "Never shown.")], **WORDS),
    "residue": ask.Integer(answer=6, modulus=101, **WORDS),
    "even": ask.Integer(answer=2, accept=lambda n: n % 2 == 0, **WORDS),
    "element": ask.Element(answer=100, field=GF, **WORDS),
    "extension": ask.Element(answer=6, field=finite_field(9), **WORDS),
    "square": ask.Polynomial(answer=Poly.from_ints(GF, [100, 0, 1]), **WORDS),
    "root": ask.Polynomial(answer=Poly.from_ints(GF, [98, 1]), up_to_scalar=True, **WORDS),
    "set": ask.Set(answer={1, 100, 5}, field=GF, **WORDS),
    "bound": ask.Integer(answer=398, bound="≤", names={"q": 797}, **WORDS),
    "root of": ask.Integer(answer=60, **WORDS),
    "cube": ask.Polynomial(answer=Poly.from_ints(GF, [1, 3, 3, 1]), names={"g": LINE}, **WORDS),
    "half": ask.Polynomial(answer=Poly.from_ints(GF, [52, 1]), names={"g": QUADRATIC}, **WORDS),
    "pair": ask.Set(answer={0, 2}, field=GF, **WORDS),
    "formula": ask.Expression(answer="k + h + dM", names={"u": "h + dM"}, **WORDS),
    "greek": ask.Expression(answer="mu_F - (q-1)/2", slips=[("mu_F - q/2", "Odd.")], **WORDS),
    "power": ask.Expression(answer="n g^(n-1) g'", **WORDS),
    "empty": ask.Set(answer=(), **WORDS),
}


@pytest.mark.parametrize(
    ("name", "text", "verdict", "message"),
    [
        ("count", "6*8", "right", ""),
        ("count", "40", "near", "From zero."),
        ("count", "49", "near", "off by one"),
        ("count", "−48", "near", "sign"),
        ("count", "7", "wrong", ""),
        ("count", "", "unread", ""),
        ("count", "9^9^9", "unread", "limit"),
        ("residue", "107", "near", "not reduced"),
        ("even", "10", "right", ""),
        ("even", "3", "wrong", ""),
        ("element", "-1", "right", ""),
        ("element", "1", "near", "sign"),
        ("extension", "-3", "right", ""),
        ("extension", "15", "unread", "not an element"),
        ("square", "x^2+100", "right", ""),
        ("square", "X² − 1", "right", ""),
        ("square", "(x-1)(x+1)", "right", ""),
        ("square", "1-x^2", "near", "sign"),
        ("square", "2x^2-2", "near", "constant factor"),
        ("square", "x^2+1", "near", "constant term"),
        ("square", "0", "wrong", ""),
        ("square", "x^(10^9)", "unread", "limit"),
        ("root", "5x-15", "right", ""),
        ("root", "x+3", "near", "signs"),
        ("set", "{5, -1, 1}", "right", ""),
        ("set", "±1 5", "right", ""),
        ("set", "1, 5", "near", "1 short"),
        ("set", "1, 2, 5, 100", "near", "1 too many"),
        ("count", "6·8 = 48 unknowns.", "right", ""),
        ("count", "48 thousand", "unread", ""),
        ("even", "two", "right", ""),
        ("residue", "6 (mod 101)", "right", ""),
        ("residue", "6 mod 7", "unread", ""),
        ("bound", "N ≤ 398", "right", ""),
        ("bound", "398 >= N", "right", ""),
        ("bound", "at most 398 points", "right", ""),
        ("bound", "N < 399", "right", ""),
        ("bound", "N < 398", "near", "off by one"),
        ("bound", "N ≥ 398", "unread", "wrong way"),
        ("bound", "(q - 1)/2", "right", ""),
        ("root of", "sqrt(3600)", "right", ""),
        ("root of", "2√900", "right", ""),
        ("root of", "\\frac{\\sqrt{14400}}{2}", "right", ""),
        ("root of", "sqrt(3601)", "unread", "no exact square root"),
        ("root of", "sqrt(-3600)", "unread", "no exact square root"),
        ("root of", "√" * 100 + "4", "unread", "nested"),
        ("cube", "g^3", "right", ""),
        ("cube", "A = g(x)³", "right", ""),
        ("cube", "g^2", "wrong", ""),
        ("cube", "f^3", "unread", ""),
        ("half", "g'/2", "right", ""),
        ("half", "-g′(X)/2", "near", "sign"),
        ("pair", "0 and 2", "right", ""),
        ("pair", "α = 2 or α = 0", "right", ""),
        ("pair", "S = {0, 2}", "right", ""),
        ("pair", "0, 2, and 3", "near", "1 too many"),
        ("formula", "M d + h + k", "right", ""),
        ("formula", "deg ≤ k + u", "right", ""),
        ("formula", "k + u + 1", "near", "off by one"),
        ("formula", "k + h + d", "wrong", ""),
        ("formula", "k + h + 1.25dM - .25dM", "right", ""),
        ("formula", "k + (h", "unread", "(h"),
        ("element", "−", "right", ""),
        ("element", "r = +", "near", "sign"),
        ("formula", "k + h + dm", "unread", "not with m"),
        ("formula", "9^9^9^9", "wrong", ""),
        ("formula", "k/0", "wrong", ""),
        ("formula", "__import__('os')", "unread", ""),
        ("greek", "μF + 1/2 - q/2", "right", ""),
        ("greek", "\\mu_{F} - q/2", "near", "Odd."),
        ("power", "n g' g^n / g", "right", ""),
        ("power", "n g^(n-1) g' + 1", "near", "off by one"),
        ("power", "n g^n g'", "wrong", ""),
        ("empty", "{}", "right", ""),
        ("empty", "", "unread", "commas"),
    ],
)
def test_answers_are_checked_as_mathematics(name, text, verdict, message):
    feedback = QUESTIONS[name].check(text)
    assert feedback.verdict == verdict
    assert message in feedback.message


def test_a_wrong_option_gets_its_own_reason():
    question = ask.Choice(answer="yes", wrong={"no": "Why not.", "maybe": "Decide."}, **WORDS)
    found = {option: question.check(str(i)) for i, option in enumerate(question.options)}
    assert found["yes"].verdict == "right"
    assert found["maybe"] == ask.Feedback("wrong", "Decide.")
    assert question.check("3").verdict == "unread"


def test_what_was_typed_stays_text_in_the_feedback():
    html = feedback_html(QUESTIONS["square"].check("<img src=x> $\\bad$ [a](b)"))
    assert {tag["tag"] for tag in tags(html)} == {"div", "p"}
