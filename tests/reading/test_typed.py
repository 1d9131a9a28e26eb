"""Polynomials, numbers and fields as people type them."""

from fractions import Fraction

import pytest
from hypothesis import given, settings, strategies as st

from charpoly_edu import limits
from charpoly_edu.algebra.fields import finite_field
from charpoly_edu.engine.polynomial import Poly
from charpoly_edu.exceptions import InputError, TooLarge
from charpoly_edu.reading.fields import parse_field, parse_q
from charpoly_edu.reading.numbers import parse_fraction, parse_integer
from charpoly_edu.reading.polynomials import format_polynomial, parse_element, parse_polynomial
from tests.support.oracles import plain

seeded = settings(derandomize=True, database=None, deadline=None, max_examples=120)


def coefficients(text, q=101):
    return parse_polynomial(text, finite_field(q)).ints.tolist()


@pytest.mark.parametrize(
    ("expected", "spellings"),
    [
        (
            [7, 3, 1],
            ["x^2+3x+7", "X**2 + 3*X + 7", "7 + 3 x + x·x", "g(x) = x(x+3)+7", "y=xx+3x+7"],
        ),
        ([7, 3, 1], [r"$x^{2} + 3\cdot x + 7$", "𝑥²＋3𝑥＋7", "\ufeffx^2\u00a0+ 104x - 94\n"]),
        (
            [7, 3, 1],
            [
                "%4 = Mod(1, 101)*x^2 + Mod(3, 101)*x + Mod(7, 101)",  # PARI/GP
                "x^2+Z(101)^69*x+Z(101)^9",  # GAP 4.12 printed this
                "x_1^2+ZmodpZObj( 3, 101 )*x_1+7;",
                "Poly(x^2 + 3x + 7, GF(101))",  # galois
                "g = Poly(x**2 + 3*x + 7, x, modulus=101)",  # SymPy
                "Poly(x**2 + 3*x + 7, x, domain='ZZ')",
                "Polynomial(7 + 3*x + x^2)",  # Julia
                "Out[2]= 7 + 3 x + x^2",  # Mathematica
            ],
        ),
        ([10243 % 101, 1000 % 101], ["1e3x + 10,243", "1,000*x + 1.0243E4", "x*1e+3 + 10243"]),
        ([100, 0, 1], ["x^2+100", "X² − 1", "x²−1", "(x-1)(x+1)", "[x – 1]*(1 + x)", "-1--x^2"]),
        ([0, 0, 100], ["-x^2", "-(x)^2", "(-x)x", "0 - x^2"]),
        ([2, 4, 2], ["2(x+1)^2", "2(x+1)²", r"2\left(x+1\right)^2"]),
        ([0, 51], ["x/2", "1/2 x", "2^-1*x", "2⁻¹x"]),
        ([0] * 8 + [1], ["x^2^3", "x^(2*4)", "x^((17-1)/2)", "x^2x^6", "(x^4)^2"]),
        ([1], ["x^0", "0^0", "2^(10^9)", "x - x + 1"]),
        ([], ["0", "101x", "0^(10^9)"]),
    ],
)
def test_spellings(expected, spellings):
    assert [coefficients(text) for text in spellings] == [expected] * len(spellings)


def test_numbers_of_an_extension_field_are_elements():
    # In GF(9) the integer 5 has the digits (1, 2), and its negative has (2, 1), which is 7.
    assert coefficients("3x - 5", 9) == [7, 3]
    assert coefficients("1 + 2", 9) == []
    assert parse_element("-1", finite_field(9)) == 2
    with pytest.raises(InputError, match=r"9 is not an element of GF\(3\^2\)"):
        coefficients("x + 9", 9)


def test_printed_elements_of_an_extension_field():
    # The Conway polynomial of GF(9) is z² + 2z + 2. So z is 3, z² = z + 1 is 4, and Z(3) = z⁴ is 2.
    assert coefficients("x_1^2+Z(3^2)*x_1+Z(3^2)^2", 9) == [4, 3, 1]
    assert coefficients("Z(3)*x + 0*Z(3) + Mod(4, 3)", 9) == [1, 2]
    assert coefficients("Poly(5x + 1, GF(3^2))", 9) == [1, 5]
    with pytest.raises(InputError, match=r"modulo x\^2 \+ 1"):
        parse_polynomial("Z(3^2)*x", parse_field(9, "x^2+1"))


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (" ", "Nothing was typed"),
        ("x^2 3x", "operator is missing"),
        ("x2", r"written x\^2"),
        ("x₂", "subscript"),
        ("x +", "found nothing"),
        ("(x+1", r"expected '\)'"),
        ("(x+1]", r"expected '\)'"),
        ("x+1)", r"found '\)'"),
        ("t^2+1", "variable of a polynomial is x"),
        ("a*x + 1", r"element of GF\(p\^b\) is one number"),
        ("1.5x", "must be whole"),
        ("1.25e1x", "expected a whole number"),
        ("1, 3, 7", "not a list of coefficients"),
        ("Mod(3, 103)*x", r"'Mod\(3, 103\)' is not an element of GF\(101\)"),
        ("Z(7)*x", r"'Z\(7\)' is not an element"),
        ("Mod(2, 101)Mod(3, 101)", "found 'M'"),
        ("Poly(x + 1, GF(103))", r"over GF\(103\), not over GF\(101\)"),
        ("x^2 = 1", "one side"),
        ("x = 1", "one side"),
        ("1/x", "only a number can divide"),
        ("x^-1", "negative power"),
        ("x^(1/2)", "1/2 where a whole number"),
        ("2^x", "x stands where a number"),
        ("x/101", "divides by zero"),
        ("__import__('os').getcwd()", "found '_'"),
    ],
)
def test_what_is_no_polynomial(text, cause):
    with pytest.raises(InputError, match=cause):
        coefficients(text)


@pytest.mark.parametrize(
    "text",
    [
        "x^(10^9)",
        "(x^(10^9))^0",
        "((x+1)^1000)^1000",
        "x^1000*x",
        "x^9^9^9^9",
        "9" * 5000,
        "1e99",
        "(" * 5000 + "x",
        "x^" * 5000 + "1",
        "x+" * 20_000,
    ],
    ids=lambda text: text[:12],
)
def test_limits_come_before_any_arithmetic(text):
    with pytest.raises(TooLarge, match="limit"):
        parse_polynomial(text, GF=None)


def test_the_degree_limit_is_tighter_when_served_and_can_be_lifted():
    with limits.applied(limits.SERVED):
        with pytest.raises(TooLarge):
            coefficients("x^101 - x")
        assert parse_polynomial("x^101 - x", finite_field(101), max_degree=101).deg == 101


@seeded
@given(st.sampled_from([2, 101, 27, 16]), st.lists(st.integers(0, 10**4), max_size=12))
def test_what_is_written_reads_back(q, numbers):
    g = Poly.from_ints(finite_field(q), [n % q for n in numbers])
    assert parse_polynomial(format_polynomial(g), g.GF) == g


def formulas(field):
    """Pairs of a text and its value at every element, built side by side."""

    def joined(parts):
        def join(operator, left, right):
            negated = field.mul(right[1], field.p - 1) if operator in "-−" else right[1]
            if operator in ("*", " "):
                return f"({left[0]}){operator}({right[0]})", field.mul(left[1], right[1])
            return f"{left[0]}{operator}({right[0]})", field.add(left[1], negated)

        def cube(base):
            return f"({base[0]})³", field.mul(base[1], field.mul(base[1], base[1]))

        return st.builds(join, st.sampled_from("+-−* "), parts, parts) | parts.map(cube)

    numbers = st.integers(0, field.q - 1).map(lambda n: (str(n), field.values([n])))
    return st.recursive(numbers | st.just(("x", field.values([0, 1]))), joined, max_leaves=8)


@pytest.mark.parametrize("q", [101, 27])
@seeded
@given(data=st.data())
def test_a_formula_and_its_polynomial_agree_everywhere(q, data):
    GF = finite_field(q)
    text, values = data.draw(formulas(plain(GF)))
    g = parse_polynomial(text, GF, max_degree=10**5)
    assert plain(GF).values(g.ints).tolist() == values.tolist()


@settings(seeded, max_examples=400)
@given(st.text("x0129+-*/^() ²⁻.,=e\\{}", max_size=14) | st.text(max_size=8))
def test_any_text_gives_a_value_or_a_message(text):
    for parse in coefficients, parse_integer, parse_q:
        try:
            parse(text)
        except InputError as error:
            assert str(error).isprintable()


def test_integers():
    spellings = [
        "1024",
        " +1024 ",
        "1,024",
        "1 024",
        "2^10",
        "2¹⁰",
        "1024.0",
        "1.024e3",
        "n=4(256)",
    ]
    assert {parse_integer(text) for text in spellings} == {1024}
    assert parse_integer("−2^2") == -4
    assert parse_fraction("1/8 - 2/17") == Fraction(1, 136)
    for text in "1.5", "1.000", "1,5", "7/2", "1/0", "x", "twelve", "1 2":
        with pytest.raises(InputError):
            parse_integer(text)


@seeded
@given(st.integers(-(10**30), 10**30))
def test_integers_read_back(n):
    assert parse_integer(str(n)) == parse_integer(f"{n:,}") == parse_integer(f"{n:_}") == n


def test_fields():
    assert [parse_q(text) for text in ("3^6", "GF(101)", "F_9", "q = 2**10")] == [729, 101, 9, 1024]
    assert parse_field("9", "x²+1").irreducible_poly.coeffs.tolist() == [1, 0, 1]
    assert parse_field(9, " ") is finite_field(9)


@pytest.mark.parametrize(
    ("q", "modulus", "cause"),
    [
        ("100", None, "100 is not a power of a prime"),
        ("1", None, "at least 2"),
        ("2^61-1", None, "2305843009213693951 is past the limit"),
        ("9", "x^2-1", "not irreducible"),
        ("9", "x^3+2x+1", "degree 2"),
    ],
)
def test_what_is_no_field(q, modulus, cause):
    with pytest.raises(InputError, match=cause):
        parse_field(q, modulus)
