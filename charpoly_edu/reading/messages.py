"""Quoting a user's text in a message."""

_LONGEST = 40


def quoted(text: str) -> str:
    r"""The start of `text` in quotes, with control characters spelled out.

    >>> print(quoted("x\x1b[2J"))
    'x\x1b[2J'
    """
    return repr(text if len(text) <= _LONGEST else text[:_LONGEST] + "...")


def printable(text: str) -> str:
    """All of `text`, without characters that a terminal would obey or could not encode."""
    return "".join(letter if letter.isprintable() else "?" for letter in text)
