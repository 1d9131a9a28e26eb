"""Arithmetic on words, position by position. galois's own would first wait for its compiler."""

from galois import FieldArray

from charpoly_edu.engine.arithmetic import arithmetic, as_array


def minus(r: FieldArray, s: FieldArray) -> FieldArray:
    return as_array(type(r), arithmetic(type(r)).sub(r, s))


def times(r: FieldArray, s: FieldArray) -> FieldArray:
    return as_array(type(r), arithmetic(type(r)).mul(r, s))


def power(r: FieldArray, n: int) -> FieldArray:
    return as_array(type(r), arithmetic(type(r)).power(r, n))
