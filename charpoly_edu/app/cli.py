"""The command `charpoly-edu`: run one subcommand, and turn its outcome into an exit status."""

import os
import sys
from argparse import Namespace
from collections.abc import Sequence

from charpoly_edu.app import console, word_commands
from charpoly_edu.app.arguments import parse_arguments
from charpoly_edu.exceptions import DecodingFailure, InputError
from charpoly_edu.reading.answers import failure_json, refusal_json

DONE, NOTHING_FOUND, BAD_INPUT = 0, 1, 2
FAULT = 70  # not 1, which a script would take for "nothing found"
INTERRUPTED, BROKEN_PIPE = 130, 141  # what a shell reports for these two signals


def main(argv: Sequence[str] | None = None) -> int:
    """Run the command line, and return its exit status."""
    console.spell_out_what_cannot_be_shown()
    try:
        status = _status_of(list(sys.argv[1:] if argv is None else argv))
        sys.stdout.flush()
    except KeyboardInterrupt:
        return INTERRUPTED
    except BrokenPipeError:
        _discard_output()
        return BROKEN_PIPE
    except OSError as error:
        console.complain(f"{error.filename or 'Cannot go on'}: {error.strerror or error}.")
        _discard_output()
        return BAD_INPUT
    except Exception as error:
        if sys.flags.dev_mode:
            raise
        console.complain(
            f"A fault in the program: {error!r}. PYTHONDEVMODE=1 shows where it happened."
        )
        return FAULT
    return status


def _status_of(argv: list[str]) -> int:
    try:
        _run(parse_arguments(argv))
    except DecodingFailure as failure:
        status, message, answer = NOTHING_FOUND, str(failure), failure_json(failure)
    except (InputError, MemoryError) as error:
        message = str(error) if isinstance(error, InputError) else "There is not enough memory."
        status, answer = BAD_INPUT, refusal_json(message)
    else:
        return DONE
    console.complain(message)
    if "--json" in argv:  # also when the other arguments could not be parsed
        sys.stdout.write(answer)
    return status


def _run(options: Namespace) -> None:
    # Jupyter takes seconds to import, so each command imports what it needs.
    match options.command:
        case "encode":
            word_commands.encode_command(options)
        case "decode":
            word_commands.decode_command(options)
        case "serve":
            from charpoly_edu.app.serving import serve

            serve(
                port=options.port,
                open_browser=not options.no_browser,
                room=options.room,
                base_url=options.base_url,
                max_kernels=options.max_kernels,
            )
        case "lab":
            from charpoly_edu.app.lab import lab

            lab(options.folder, port=options.port, open_browser=not options.no_browser)
        case "export":
            from charpoly_edu.app.export import export_course

            with console.showing_progress():
                export_course(options.folder)
            print(f"Open {options.folder / 'index.html'} in a browser.")


def _discard_output() -> None:
    """Python flushes once more as it exits, and would complain if that failed too."""
    os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
