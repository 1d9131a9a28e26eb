"""The most errors that the relation pays for, by the exact inequalities."""

from bisect import bisect_left
from functools import cache

from charpoly_edu import Parameters


@cache
def most_paid_for(q: int, M: int) -> Parameters | None:
    """For a quadratic, with the best locator. None if not even a clean word is proved."""

    def first_unproved(c: int) -> int:
        return bisect_left(range(q // 4), True, key=lambda e: not Parameters(q, 2, e, M, c).proof)

    c = max(range(1, M), key=first_unproved)
    e = first_unproved(c) - 1
    return Parameters(q, 2, e, M, c) if e >= 0 else None
