"""The three inequalities of page 9b, as it prints them."""


def sides(t, k, e=8, q=257, d=2, M=6, c=2):
    """The two sides of (1), (2) and (3)."""
    h, w, t_B = e * M // c, (q - 1) // 2 + M, t + c - 1
    D, u = d * w + (c - 1) * q + h, h + d * M
    return [
        (t * (k + 1) + t_B * (k + h + 1), M * (k + u + 1)),
        (M * (q - e), (t - 1) * q + k + D),
        (q - w, 2 * k + h + t + t_B - 1),
    ]


def met(*sizes, **example):
    first, second, third = sides(*sizes, **example)
    return [first[0] > first[1], second[0] > second[1], third[0] >= third[1]]
