"""The inner loops. They take the field as data, so they compile once and serve every q.

All of them add multiples of one row to other rows. Over a prime field those sums are left
unreduced until they are needed: p ≤ 2^20, so 2^22 products stay below 2^62.
"""

import numpy as np

from charpoly_edu.engine.arithmetic import Ints, Tables
from charpoly_edu.engine.compiling import compiled, compiled_in_place

_BATCH = 4  # Multiples that are added to a row in one pass, since memory is slower than products.


@compiled_in_place
def _add(a: int, b: int, tables: Tables) -> int:
    p, degree, exp, log, zech = tables
    if p == 2:
        return a ^ b
    if degree == 1:
        return a + b - p if a + b >= p else a + b
    if a == 0 or b == 0:
        return a + b
    ratio = log[b] - log[a]  # A negative index wraps around, as the logarithm does.
    return int(exp[log[a] + zech[ratio]])


@compiled_in_place
def _reduced(a: int, tables: Tables) -> int:
    return a % tables[0] if tables[1] == 1 else a


@compiled_in_place
def _cancelling(entry: int, pivot: int, tables: Tables) -> int:
    """−entry/pivot."""
    p, _, exp, log, zech = tables
    return int(exp[log[exp[log[entry] + log[p - 1]]] + len(zech) - log[pivot]])


@compiled_in_place
def _reduce_mod(row: Ints, p: int) -> None:
    """Reduce 0 ≤ row < 2^62 in place. A division would not vectorise, nor would a 64-bit cast."""
    reciprocal, carry = 1.0 / p, float(2**31 % p)
    for i in range(len(row)):
        folded = np.int32(row[i] >> 31) * carry + np.int32(row[i] & (2**31 - 1))  # Below 2^52.
        rest = folded - p * np.rint(folded * reciprocal)
        row[i] = np.int32(rest + (p if rest < 0 else 0.0))


@compiled_in_place
def _reduce_row(row: Ints, tables: Tables) -> None:
    if tables[1] == 1:
        _reduce_mod(row, tables[0])


@compiled_in_place
def _prepare(row: Ints, prepared: Ints, tables: Tables) -> None:
    """Copy a row in the form that `_add_multiple` reads: as logarithms, in an extension field."""
    _reduce_row(row, tables)
    if tables[1] == 1:
        for i in range(len(row)):
            prepared[i] = row[i]
    else:
        log = tables[3]
        for i in range(len(row)):
            prepared[i] = log[np.uint64(row[i])]


@compiled_in_place
def _wide(a: int, b: int) -> int:
    """a·b for reduced a and b, written so that it vectorises."""
    return (a & 0xFFFFFFFF) * (b & 0xFFFFFFFF)


@compiled_in_place
def _add_multiple(row: Ints, prepared: Ints, factor: int, tables: Tables) -> None:
    p, degree, exp, log, zech = tables
    if degree == 1:
        for i in range(len(row)):
            row[i] += _wide(factor, prepared[i])
        return
    times_factor = exp[log[factor] :]
    if p == 2:
        for i in range(len(row)):
            row[i] ^= times_factor[np.uint64(prepared[i])]
        return
    for i in range(len(row)):
        a, b = np.uint64(row[i]), np.uint64(times_factor[np.uint64(prepared[i])])
        if a == 0 or b == 0:
            row[i] = a + b
        else:
            row[i] = exp[np.uint64(log[a] + zech[log[b] - log[a]])]


@compiled_in_place
def _shift_up(row: Ints, step: int, scratch: Ints) -> None:
    for i in range(len(row)):
        scratch[i] = row[i]
    for i in range(min(step, len(row))):
        row[i] = 0
    moved = row[step:]
    for i in range(len(moved)):
        moved[i] = scratch[i]


@compiled_in_place
def stride_sums(a: Ints, stride: int, tables: Tables) -> None:
    """Divide a power series by 1 − x^stride, in place."""
    for i in range(stride, len(a)):
        a[i] = _add(a[i], a[i - stride], tables)


@compiled
def long_product(short: Ints, long: Ints, tables: Tables) -> Ints:
    product, prepared = np.zeros(len(short) + len(long) - 1, np.int64), np.empty_like(long)
    _prepare(long, prepared, tables)
    for i in range(len(short)):
        if short[i]:
            _add_multiple(product[i : i + len(long)], prepared, short[i], tables)
    _reduce_row(product, tables)
    return product


@compiled
def long_division(a: Ints, b: Ints, tables: Tables) -> tuple[Ints, Ints]:
    """The quotient, negated, and the remainder."""
    rest, prepared = a.copy(), np.empty_like(b)
    negated = np.zeros(len(a) - len(b) + 1, np.int64)
    _prepare(b, prepared, tables)
    for i in range(len(negated) - 1, -1, -1):
        negated[i] = _cancelling(_reduced(rest[i + len(b) - 1], tables), b[-1], tables)
        if negated[i]:
            _add_multiple(rest[i : i + len(b)], prepared, negated[i], tables)
    _reduce_row(rest, tables)
    return negated, rest[: len(b) - 1]


@compiled
def eliminate(matrix: Ints, tables: Tables) -> Ints:
    """Clear every pivot's column, in place. Returns each row's pivot column, or −1."""
    rows, columns = matrix.shape
    pivots, prepared = np.full(rows, -1, np.int64), np.empty(columns, np.int64)
    for column in range(columns):
        chosen = -1
        for i in range(rows):
            matrix[i, column] = _reduced(matrix[i, column], tables)
            if chosen < 0 and pivots[i] < 0 and matrix[i, column]:
                chosen = i
        if chosen >= 0:
            pivots[chosen] = column
            _prepare(matrix[chosen, column:], prepared, tables)
            for i in range(rows):
                if i != chosen and matrix[i, column]:
                    factor = _cancelling(matrix[i, column], matrix[chosen, column], tables)
                    _add_multiple(matrix[i, column:], prepared, factor, tables)
    _reduce_row(matrix.reshape(-1), tables)
    return pivots


@compiled_in_place
def _settle(row: Ints, owed: Ints, pivots: Ints, start: int, tables: Tables) -> None:
    """Add the multiples of the prepared `pivots` that a row is `owed`, from column `start` on."""
    rest = row[start:]
    if tables[1] == 1:
        a, b, c, d = pivots[0, start:], pivots[1, start:], pivots[2, start:], pivots[3, start:]
        s, t, u, v = owed[0], owed[1], owed[2], owed[3]
        for i in range(len(rest) if s | t | u | v else 0):
            rest[i] += _wide(s, a[i]) + _wide(t, b[i]) + _wide(u, c[i]) + _wide(v, d[i])
    else:
        for n in range(_BATCH):
            if owed[n]:
                _add_multiple(rest, pivots[n, start:], owed[n], tables)
    for n in range(_BATCH):
        owed[n] = 0


@compiled_in_place
def _choose_pivot(
    rows: Ints, owed: Ints, pivots: Ints, k: int, degrees: Ints, bound: int, tables: Tables
) -> int:
    """The lowest row that fails equation k, or −1. The others are owed what clears column k."""
    _, degree, exp, log, _ = tables
    column, pivot = owed[k % _BATCH], -1
    for i in range(len(rows)):
        column[i] = rows[i, k] if degrees[i] <= bound else 0
    for n in range(k % _BATCH):
        for i in range(len(rows)):
            if degree == 1:
                column[i] += _wide(owed[n, i], pivots[n, k])
            else:
                column[i] = _add(column[i], exp[log[owed[n, i]] + pivots[n, k]], tables)
    _reduce_row(column, tables)
    lowest = bound + 1
    for i in range(len(rows)):
        if column[i] and degrees[i] < lowest:
            pivot, lowest = i, degrees[i]
    if pivot >= 0:
        scale, column[pivot] = _cancelling(1, column[pivot], tables), 0
        for i in range(len(rows)):
            column[i] = _wide(column[i], scale) if degree == 1 else exp[log[column[i]] + log[scale]]
        _reduce_row(column, tables)
    return pivot


@compiled
def beckermann_labahn(
    residual: Ints, width: int, degrees: Ints, bound: int, tables: Tables
) -> Ints:
    """Meet one equation at a time, always at the expense of the row of least degree.

    Row i of `residual` lists `width` series, coefficient by coefficient; row i of the returned
    basis lists m polynomials the same way. `degrees` is updated. A row past `bound` is left alone.
    """
    m, equations = residual.shape
    # A row holds its residual, and then its polynomials. Its length keeps the next row aligned.
    rows = np.zeros((m, 8 * (equations // 4 + m)), np.int64)
    for i in range(m):
        for k in range(equations):
            rows[i, k] = residual[i, k]
        rows[i, equations + i] = 1
    zero = 0 if tables[1] == 1 else tables[3][0]
    pivots, owed = np.full((_BATCH, rows.shape[1]), zero), np.zeros((_BATCH, m), np.int64)
    scratch, stop = np.empty(rows.shape[1], np.int64), equations + m
    for k in range(equations):
        pivot = _choose_pivot(rows, owed, pivots, k, degrees, bound, tables)
        if pivot >= 0:
            row = rows[pivot]
            _settle(row[:stop], owed[:, pivot], pivots, k, tables)
            _prepare(row[k:stop], pivots[k % _BATCH, k:], tables)
            stop += m * row[stop - m : stop].any()
            _shift_up(row[k:equations], width, scratch)  # Both halves are multiplied by x.
            _shift_up(row[equations:stop], m, scratch)
            degrees[pivot] += 1
        if (k + 1) % _BATCH == 0 or k + 1 == equations:
            for i in range(m):
                _settle(rows[i, :stop], owed[:, i], pivots, k + 1, tables)
        if stop + m > rows.shape[1]:
            rows = np.concatenate((rows, np.zeros_like(rows)), axis=1)
            pivots = np.concatenate((pivots, np.full_like(pivots, zero)), axis=1)
            scratch = np.empty(rows.shape[1], np.int64)
    basis = rows[:, equations:stop].copy()
    _reduce_row(basis.reshape(-1), tables)
    return basis
