"""Recover a polynomial over a finite field from noisy character values.

The names listed here, and those of `charpoly_edu.course`, are the public interface. Every other
module is private and may change.
"""

from charpoly_edu.algebra.characters import encode
from charpoly_edu.algebra.cores import canonical
from charpoly_edu.algebra.fields import finite_field
from charpoly_edu.algebra.hasse import hasse_derivative
from charpoly_edu.algebra.multiplicities import multiplicities
from charpoly_edu.algebra.pseudo import digits, from_digits, pseudodegree, pseudoderivative
from charpoly_edu.decoding.channel import corrupt
from charpoly_edu.decoding.decode import decode
from charpoly_edu.decoding.locator import error_locator, intended_solution
from charpoly_edu.decoding.parameters import Parameters
from charpoly_edu.decoding.reach import reach
from charpoly_edu.decoding.result import Result
from charpoly_edu.decoding.solvers import solve_system
from charpoly_edu.decoding.system import system_matrix
from charpoly_edu.exceptions import DecodingFailure, InputError

__all__ = [
    "DecodingFailure",
    "InputError",
    "Parameters",
    "Result",
    "canonical",
    "corrupt",
    "decode",
    "digits",
    "encode",
    "error_locator",
    "finite_field",
    "from_digits",
    "hasse_derivative",
    "intended_solution",
    "multiplicities",
    "pseudodegree",
    "pseudoderivative",
    "reach",
    "solve_system",
    "system_matrix",
]
