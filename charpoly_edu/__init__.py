"""Recover a polynomial over a finite field from noisy character values.

The names listed here, and those of `charpoly_edu.course`, are the public interface. Every other
module is private and may change.
"""

import charpoly_edu.engine.cache  # noqa: F401 - it must come before galois is imported
from charpoly_edu.algebra.characters import encode
from charpoly_edu.algebra.cores import canonical
from charpoly_edu.algebra.fields import finite_field
from charpoly_edu.algebra.hasse import hasse_derivative
from charpoly_edu.algebra.multiplicities import multiplicities
from charpoly_edu.algebra.pseudo import digits, from_digits, pseudodegree, pseudoderivative
from charpoly_edu.decoding.berlekamp_welch import berlekamp_welch
from charpoly_edu.decoding.channel import corrupt
from charpoly_edu.decoding.decode import decode
from charpoly_edu.decoding.linear_trace import decode_trace_linearly
from charpoly_edu.decoding.locator import error_locator, intended_solution
from charpoly_edu.decoding.parameters import Parameters
from charpoly_edu.decoding.reach import reach
from charpoly_edu.decoding.result import Result
from charpoly_edu.decoding.satellites import ranging_code
from charpoly_edu.decoding.solvers import solve_system
from charpoly_edu.decoding.sweeps import success_diagram
from charpoly_edu.decoding.system import system_matrix
from charpoly_edu.exceptions import DecodingFailure, InputError
from charpoly_edu.stepanov.checker import verify
from charpoly_edu.stepanov.code import PseudopolynomialCode
from charpoly_edu.stepanov.curves import point_count
from charpoly_edu.stepanov.explain import explain, explain_alternately, explain_trace
from charpoly_edu.stepanov.relations import find_relation
from charpoly_edu.stepanov.report import weil_report
from charpoly_edu.stepanov.twisted import is_guided, is_twisted
from charpoly_edu.stepanov.zeros import count_zeros

__all__ = [
    "DecodingFailure",
    "InputError",
    "Parameters",
    "PseudopolynomialCode",
    "Result",
    "berlekamp_welch",
    "canonical",
    "corrupt",
    "count_zeros",
    "decode",
    "decode_trace_linearly",
    "digits",
    "encode",
    "error_locator",
    "explain",
    "explain_alternately",
    "explain_trace",
    "find_relation",
    "finite_field",
    "from_digits",
    "hasse_derivative",
    "intended_solution",
    "is_guided",
    "is_twisted",
    "multiplicities",
    "point_count",
    "pseudodegree",
    "pseudoderivative",
    "ranging_code",
    "reach",
    "solve_system",
    "success_diagram",
    "system_matrix",
    "verify",
    "weil_report",
]
