import subprocess
import sys

import galois
import numpy as np
import pytest

import charpoly_edu as ce


def test_the_field_is_galois_own():
    assert ce.finite_field(16) is galois.GF(16)
    modulus = galois.Poly.Degrees([4, 3, 2, 1, 0])  # irreducible, but x does not generate
    assert ce.finite_field(16, modulus) is galois.GF(16, irreducible_poly=modulus)


@pytest.mark.parametrize("modulus", ["x^2 + 2x + 3", "x**2 - 3*x - 2", 38, np.uint8(38)])
def test_a_modulus_as_text_or_integer_means_what_it_does_to_galois(modulus):
    theirs = galois.GF(25, irreducible_poly="x^2 + 2x + 3", compile="python-calculate")
    assert ce.finite_field(25, modulus) is theirs


def test_a_list_has_its_constant_term_first():
    assert str(ce.finite_field(25, [3, 2, 1]).irreducible_poly) == "x^2 + 2x + 3"


def test_a_users_field_keeps_its_mode():
    GF = galois.GF(43, compile="python-calculate")
    assert ce.finite_field(43) is GF
    assert ce.finite_field(43**2).prime_subfield is GF
    assert GF.ufunc_mode == "python-calculate"
    assert ce.finite_field(47).ufunc_mode == ce.finite_field(47).default_ufunc_mode


def test_decoding_compiles_nothing_of_galois_and_needs_no_jupyter():
    script = """
import sys
import charpoly_edu as ce, galois
from numba.core import event
with event.install_recorder("numba:compile") as recorder:
    for field in [(103,), (125,), (121, [1, 0, 1])]:
        g = galois.Poly(ce.finite_field(*field)([1, 3, 7]))
        assert ce.decode(ce.corrupt(ce.encode(g), 5, 1), 2).polynomial == g
print([e.data["dispatcher"] for _, e in recorder.buffer
       if "charpoly_edu" not in e.data["dispatcher"].py_func.__module__
       and "numba" not in e.data["dispatcher"].py_func.__module__])
print([name for name in ("matplotlib", "ipywidgets", "IPython") if name in sys.modules])
"""
    run = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True)
    assert run.stdout.split() == ["[]", "[]"], run.stderr


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ((15,), "15 is not a power of a prime"),
        ((1,), "at least 2"),
        ((7.5,), "7.5"),
        ((2**61 - 1,), "2305843009213693951 is past the limit"),
        ((9, [2, 0, 1]), "not irreducible"),
        ((9, [1, 1]), "degree 2"),
        ((9, "x^1000000000 + 1"), "degree 2"),
        ((9, 3), "degree 2"),
        ((9, "x^2 + y"), "Cannot read the modulus"),
        ((9, ""), "Cannot read the modulus"),
        ((9, 1.5), "modulus must be a whole number"),
        ((9, [1, 0.5, 1]), "coefficient of the modulus must be a whole number, not 0.5"),
        ((9, galois.Poly(ce.finite_field(5)([1, 0, 4]))), r"over GF\(3\), not over GF\(5\)"),
    ],
)
def test_what_is_not_a_field(arguments, message):
    with pytest.raises(ce.InputError, match=message):
        ce.finite_field(*arguments)
