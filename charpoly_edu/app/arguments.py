"""The subcommands and their options. Every one of them is public."""

import re
from argparse import ArgumentParser, ArgumentTypeError, Namespace
from collections.abc import Callable
from importlib.metadata import version
from pathlib import Path
from typing import NoReturn

from charpoly_edu.algebra.characters import CHARACTERS
from charpoly_edu.app.serving import MAX_KERNELS
from charpoly_edu.exceptions import InputError
from charpoly_edu.reading.fields import parse_q
from charpoly_edu.reading.numbers import parse_integer


class _OptionParser(ArgumentParser):
    def error(self, message: str) -> NoReturn:
        raise InputError(f"{message.rstrip('.')}. See '{self.prog} --help'.")


def parse_arguments(argv: list[str]) -> Namespace:
    """The options of one subcommand, which is `serve` unless another is named."""
    if not argv or (argv[0].startswith("-") and argv[0] not in ("-h", "--help", "--version")):
        argv = ["serve", *argv]
    if argv[0] == "encode":  # a leading space keeps -x+1 from being taken for an option
        argv = [f" {word}" if re.match(r"-[0-9xX(]", word) else word for word in argv]
    return _parser().parse_args(argv)


def _parser() -> ArgumentParser:
    parser = _OptionParser(
        prog="charpoly-edu",
        description="A course on the Stepanov method, and a decoder for noisy character values.",
        epilog="Exit status: 0 done, 1 nothing found, 2 bad input.",
        allow_abbrev=False,
    )
    parser.add_argument("--version", action="version", version=version("charpoly-edu"))
    commands = parser.add_subparsers(dest="command", required=True, metavar="COMMAND")
    for name, summary, add_options in [
        ("serve", "show the course as dashboards (the default)", _serve),
        ("lab", "open your own copy of the notebooks in JupyterLab", _lab),
        ("export", "write the course as static HTML", _export),
        ("encode", "print the word of a polynomial, with errors if you like", _encode),
        ("decode", "recover the polynomial from a word file", _decode),
    ]:
        add_options(
            commands.add_parser(name, help=summary, description=summary, allow_abbrev=False)
        )
    return parser


def _serve(parser: ArgumentParser) -> None:
    _server_options(parser)
    add = parser.add_argument
    add("--room", action="store_true", help="let the network in, and print a link with a token")
    add("--base-url", default="/", metavar="/PREFIX/", help="serve under this path, for a proxy")
    add(
        "--max-kernels",
        type=_count,
        default=MAX_KERNELS,
        metavar="N",
        help="pages that may be open at one time (default: %(default)s)",
    )


def _lab(parser: ArgumentParser) -> None:
    where = "where your copy is kept (default: charpoly-course)"
    parser.add_argument("folder", nargs="?", type=Path, metavar="FOLDER", help=where)
    _server_options(parser)


def _export(parser: ArgumentParser) -> None:
    parser.add_argument("folder", type=Path, metavar="FOLDER", help="where the pages are written")


def _encode(parser: ArgumentParser) -> None:
    add = parser.add_argument
    add("polynomial", nargs="+", metavar="POLYNOMIAL", help='such as "x^2+3x+7" or "(x-1)(x+5)"')
    _code_options(parser)
    add("--errors", type=_count, default=0, metavar="E", help="change E values at random")
    add("--seed", type=_count, metavar="S", help="make the same errors every time")


def _decode(parser: ArgumentParser) -> None:
    add = parser.add_argument
    add("file", metavar="FILE", help="q values, or rows of x,value; - is standard input")
    _code_options(parser)
    add("--degree", type=_count, required=True, metavar="D", help="the largest possible degree")
    add("--errors", type=_count, metavar="E", help="the most wrong values (default: all it can)")
    add(
        "--method",
        choices=("algebraic", "search"),
        default="algebraic",
        help="the paper's algorithm (the default), or a ranking of every polynomial",
    )
    add("--json", action="store_true", help="print one JSON object, also on failure")


def _server_options(parser: ArgumentParser) -> None:
    add = parser.add_argument
    add("--port", type=_count, metavar="N", help="listen here (default: the first free port)")
    add("--no-browser", action="store_true", help="only print the address")


def _code_options(parser: ArgumentParser) -> None:
    add = parser.add_argument
    add("--q", type=_explained(parse_q), required=True, help="the field's size, such as 101 or 3^6")
    add("--modulus", metavar="POLYNOMIAL", help="of an extension field (default: galois's)")
    add("--character", choices=CHARACTERS, default="quadratic", help="default: %(default)s")
    add("--order", type=_count, metavar="M", help="of the power character; it divides q - 1")


def _explained(parse: Callable[[str], int]) -> Callable[[str], int]:
    """argparse would replace the message of an InputError by a general one."""

    def parse_or_explain(text: str) -> int:
        try:
            return parse(text)
        except InputError as error:
            raise ArgumentTypeError(str(error)) from None

    return parse_or_explain


@_explained
def _count(text: str) -> int:
    number = parse_integer(text)
    if number < 0:
        raise InputError(f"{number} is negative")
    return number
