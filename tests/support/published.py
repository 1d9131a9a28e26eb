"""Plain readers for the reference data, independent of the project's own."""

import csv

import numpy as np


def table(path):
    with open(path, newline="") as file:
        return list(csv.DictReader(file))


def recording(path, GF):
    """The word in an `x,value` file, and its absent positions."""
    x, value = np.loadtxt(path, delimiter=",", skiprows=1, dtype=int).T
    word = np.zeros(GF.order, int)
    word[x] = value % GF.characteristic
    return GF(word), sorted(set(range(GF.order)) - set(x.tolist()))
