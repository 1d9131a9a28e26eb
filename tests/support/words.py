"""One word, and short ways to write and read files of it."""

from charpoly_edu.algebra.fields import finite_field
from charpoly_edu.reading.files.words import read_word

Q = 31
WORD = [pow(x * x + 3 * x + 2, 15, Q) for x in range(Q)]  # Euler's criterion
SIGNS = [-1 if value == Q - 1 else value for value in WORD]
PAIRS = list(enumerate(SIGNS))


def read(content, q=Q, **character):
    data = content.encode() if isinstance(content, str) else content
    word, erasures = read_word(data, finite_field(q), **character)
    return word.tolist(), erasures


def rows(template, pairs=PAIRS):
    return "".join(template.format(x=x, v=v, n=x + 1) + "\n" for x, v in pairs)


def with_value(x, value):
    return [(i, value if i == x else v) for i, v in PAIRS]
