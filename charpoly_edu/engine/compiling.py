"""How inner loops are compiled: once for all fields, cached on disk, and free of the GIL."""

from collections.abc import Callable
from typing import Any, TypeVar, cast

import numba

from charpoly_edu.engine.cache import sealed_cache

_Function = TypeVar("_Function", bound=Callable[..., object])


def _compile(function: _Function, **options: Any) -> _Function:
    options |= {"nogil": True, "error_model": "numpy"}
    try:
        with sealed_cache():
            return cast(_Function, numba.njit(cache=True, **options)(function))
    except RuntimeError:  # Neither the install nor the home folder can hold a cache.
        return cast(_Function, numba.njit(**options)(function))


def compiled(function: _Function) -> _Function:
    return _compile(function, _nrt=True)


def compiled_in_place(function: _Function) -> _Function:
    """For a loop that allocates nothing. Its slices then cost no reference counting."""
    return _compile(function, _nrt=False, forceinline=True)
