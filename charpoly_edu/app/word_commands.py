"""`charpoly-edu encode` and `charpoly-edu decode`."""

import sys
from argparse import Namespace
from pathlib import Path

from charpoly_edu import InputError, Result, corrupt, decode, encode, limits
from charpoly_edu.algebra.arguments import checked_degree
from charpoly_edu.algebra.characters import character_order
from charpoly_edu.app.console import ending_at_ctrl_c, showing_progress
from charpoly_edu.decoding.result import PROOF_TEXT
from charpoly_edu.engine.arithmetic import field_name
from charpoly_edu.progress import report
from charpoly_edu.reading.answers import result_json
from charpoly_edu.reading.fields import parse_field
from charpoly_edu.reading.files.tables import require_small_file
from charpoly_edu.reading.files.words import format_word, read_word
from charpoly_edu.reading.polynomials import check_polynomial, format_polynomial, parse_polynomial


def encode_command(options: Namespace) -> None:
    text, character, order = " ".join(options.polynomial), options.character, options.order
    character_order(options.q, character, order)
    check_polynomial(text)
    with ending_at_ctrl_c(), showing_progress():
        report("Encoding")
        g = parse_polynomial(text, parse_field(options.q, options.modulus))
        word = encode(g, character=character, order=order)
        if options.errors:
            word = corrupt(word, options.errors, options.seed, character=character, order=order)
    sys.stdout.write(format_word(word, character=character))


def decode_command(options: Namespace) -> None:
    character, order = options.character, options.order
    character_order(options.q, character, order)
    checked_degree(options.degree)
    data = _contents(options.file)
    with ending_at_ctrl_c(), showing_progress():
        report("Reading the word")
        GF = parse_field(options.q, options.modulus)
        word, erasures = read_word(data, GF, character=character, order=order)
        report("Choosing parameters")
        result = decode(
            word,
            options.degree,
            options.errors,
            character=character,
            order=order,
            erasures=erasures,
            method=options.method,
        )
    sys.stdout.write(result_json(result) if options.json else _described(result))


def _contents(name: str) -> bytes:
    """Reads one byte past the limit and no more, since a pipe may never end."""
    enough = limits.current().file_bytes + 1
    try:
        if name != "-":
            with Path(name).open("rb") as file:
                data = file.read(enough)
        elif sys.stdin is None:
            raise InputError("Standard input is closed.")
        else:
            data = sys.stdin.buffer.read(enough)
    except OSError as error:
        raise InputError(f"Cannot read {name!r}: {error.strerror}.") from None
    require_small_file(len(data))
    return data


def _described(result: Result) -> str:
    """The polynomial on a line of its own, and then what is known about it."""
    known = len(result.word) - len(result.erasures)
    constant = "sign" if result.character == "quadratic" else "constant"
    facts = {
        constant: _constant(result, int(result.constant)),
        "distance": f"{result.distance} of {known} values ({result.distance / known:.1%})"
        if known
        else "0",
        "erasures": str(len(result.erasures)),
        "method": result.method,
    }
    if sizes := result.parameters:
        facts["method"] += f", e = {sizes.e}, M = {sizes.M}, c = {sizes.c}"
        facts["proved"] = PROOF_TEXT[result.proved_by]
    facts["unique"] = "yes" if result.unique else "not guaranteed"
    if type(result.word).degree > 1:
        facts["field"] = field_name(type(result.word))
    if result.extra_zeros:
        facts["extra zeros"] = ", ".join(map(str, result.extra_zeros))

    lines = [format_polynomial(result.polynomial)]
    lines += [f"{name + ':':<10} {value}" for name, value in facts.items()]
    lines.append(result.conclusion)
    if result.ranking:
        lines += ["", f"rank  distance  {constant:>8}  polynomial"]
        lines += [
            f"{rank:>4}  {entry.distance:>8}  {_constant(result, entry.constant):>8}  "
            + format_polynomial(entry.polynomial)
            for rank, entry in enumerate(result.ranking, 1)
        ]
    return "\n".join(lines) + "\n"


def _constant(result: Result, value: int) -> str:
    if result.character != "quadratic":
        return str(value)
    return "+1" if value == 1 else "-1"
