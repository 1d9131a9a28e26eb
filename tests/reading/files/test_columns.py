"""Tables with more in them than x and the value. The right columns are read, or none."""

import itertools
import random

import pytest

from charpoly_edu.exceptions import InputError
from tests.support.words import PAIRS, WORD, Q, read, rows

LINEAR = [(x + 5) % Q for x in range(Q)]  # a permutation, so it could pass for the positions
QUADRATIC = [(x * x + 3 * x + 2) % Q for x in range(Q)]


def euler(values):
    return [pow(value, 15, Q) for value in values]


def table(names, columns, sideways=False):
    lines = [names] * bool(names) + [list(map(str, row)) for row in zip(*columns, strict=True)]
    return "\n".join(",".join(line) for line in (zip(*lines, strict=True) if sideways else lines))


@pytest.mark.parametrize("sideways", [False, True])
@pytest.mark.parametrize("g", [LINEAR, QUADRATIC])
@pytest.mark.parametrize("names", [("g(x)", "legendre"), ("y", "s"), ("y", "chi"), ("a", "b")])
def test_a_column_named_x_holds_the_positions(g, names, sideways):
    columns = {"x": range(Q), names[0]: g, names[1]: euler(g)}
    for order in itertools.permutations(columns):
        content = table(order, [columns[name] for name in order], sideways)
        assert read(content) == (euler(g), ())


@pytest.mark.parametrize("sideways", [False, True])
@pytest.mark.parametrize("name", ["g", "value", "anything"])
def test_x_in_second_place_beside_values_that_could_be_positions(name, sideways):
    content = table((name, "X"), [LINEAR, range(Q)], sideways)
    assert read(content, character="trace") == (LINEAR, ())


@pytest.mark.parametrize(
    ("names", "columns", "g"),
    [
        ((), [range(Q), QUADRATIC, WORD], QUADRATIC),
        ((), [range(1, Q + 1), range(Q), QUADRATIC, WORD], QUADRATIC),
        (("n", "g(n)", "symbol"), [range(Q), LINEAR, euler(LINEAR)], LINEAR),
        (("", "g(x)", "symbol"), [range(Q), LINEAR, euler(LINEAR)], LINEAR),
        (("", "x", "g", "symbol"), [range(1, Q + 1), range(Q), LINEAR, euler(LINEAR)], LINEAR),
    ],
)
def test_other_tables_with_one_reading(names, columns, g):
    assert read(table(names, columns)) == (euler(g), ())


def test_an_index_beside_sorted_positions_with_a_gap():
    kept = PAIRS[3:5] + PAIRS[6:]
    content = table((), [range(len(kept)), *zip(*kept, strict=True)])
    assert read(content) == ([0, 0, 0, *WORD[3:5], 0, *WORD[6:]], (0, 1, 2, 5))


SHUFFLED = random.Random(1).sample(range(Q), Q)
DOUBTFUL = {
    "columns 1 and 2 could both hold the positions": [
        table((), [range(Q), LINEAR, euler(LINEAR)]),
        table((), [range(1, Q + 1), LINEAR, euler(LINEAR)]),
        table((), [range(20), LINEAR[:20], euler(LINEAR)[:20]]),
        table((), [range(Q), LINEAR, euler(LINEAR)], sideways=True),
        table((), [range(Q), [SHUFFLED[1], *SHUFFLED[1:]], WORD]),
    ],
    "columns 'n' and 'm' could both hold the positions": [
        table(("n", "m", "sign"), [range(Q), LINEAR, WORD])
    ],
    "columns 'sent' and 'noisy' could both hold the values": [
        table(("x", "sent", "noisy"), [range(Q), WORD, euler(LINEAR)]),
        table(("x", "sent", "noisy"), [range(Q), WORD, [2, *WORD[1:]]]),
    ],
    "No column holds the positions": [table(("g(x)", "legendre"), [LINEAR, euler(LINEAR)])],
    "Line 2: '2' is not a value": ["x,g,s\n" + rows("{x},7,{v}").replace("0,7,1", "0,7,2", 1)],
}


@pytest.mark.parametrize("cause", DOUBTFUL)
def test_doubt_is_refused_with_its_cause(cause):
    for content in DOUBTFUL[cause]:
        with pytest.raises(InputError, match=cause):
            read(content)
