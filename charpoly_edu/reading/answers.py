"""The outcome of decoding as JSON, the same on the command line and in a download.

The keys are public. docs/command-line.md lists them.
"""

import json
from typing import Any

from charpoly_edu.decoding.result import Result
from charpoly_edu.engine.polynomial import Poly
from charpoly_edu.exceptions import DecodingFailure
from charpoly_edu.reading.polynomials import format_polynomial


def result_json(result: Result) -> str:
    GF, sizes = type(result.word), result.parameters
    answer = {
        "status": "decoded",
        **_candidate(result.polynomial, int(result.constant), result.distance),
        "extra_zeros": result.extra_zeros,
        "proved": result.proved,
        "proved_by": result.proved_by,
        "unique": result.unique,
        "q": GF.order,
        "modulus": format_polynomial(GF.irreducible_poly) if GF.degree > 1 else None,
        "character": result.character,
        "order": result.order,
        "erasures": len(result.erasures),
        "method": result.method,
        "parameters": sizes and {"e": sizes.e + sizes.missing, "M": sizes.M, "c": sizes.c},
    }
    if result.ranking:
        answer["ranking"] = [
            _candidate(entry.polynomial, entry.constant, entry.distance) for entry in result.ranking
        ]
    return json.dumps(answer) + "\n"


def failure_json(failure: DecodingFailure) -> str:
    answer = {
        "status": "not_found",
        "reason": failure.reason,
        "advice": failure.advice,
        "errors": failure.errors,
        "proved": failure.proved,
    }
    return json.dumps(answer) + "\n"


def refusal_json(reason: str) -> str:
    return json.dumps({"status": "bad_input", "reason": reason}) + "\n"


def _candidate(g: Poly, constant: int, distance: int) -> dict[str, Any]:
    return {
        "polynomial": format_polynomial(g),
        "coefficients": g.ints.tolist() or [0],
        "constant": constant,
        "distance": distance,
    }
