"""The decoder's speed and memory, alone and against its rivals."""

import resource
import sys
from collections.abc import Iterator
from concurrent.futures import ProcessPoolExecutor
from fractions import Fraction
from multiprocessing import get_context
from typing import Any

import flint
import numpy as np

import charpoly_edu as ce
from benchmarks.report import Figure
from benchmarks.timing import Case, best_of_three, seconds, unit
from charpoly_edu.engine.warm import warm_up

MIDDLE, LARGE = Case(10007, 8, 1250), Case(100003, 8, 12500)
# Each goal, in Y, with the case that states it and then other fields of about that size.
GOALS = [
    (0.025, [Case(1009, 4, 126), Case(997, 4, 124), Case(1051, 4, 131)]),
    (1.0, [MIDDLE, Case(9973, 8, 1246), Case(10501, 8, 1312)]),
    (1.0, [Case(10243, 2, 2300), Case(9901, 2, 2223)]),
    (0.3, [Case(3**6, 4, 91), Case(5**4, 4, 78), Case(29**2, 4, 105)]),
    (1.5, [Case(2**10, 17, 100, "trace")]),
    (2.0, [Case(10243, 2, 0, known=300)]),
    (8.0, [Case(10007, 8, 0, known=1200)]),
]
HOPELESS_RADIUS = 2460  # of q = 10243 and d = 2


def measure() -> Iterator[Figure]:
    times = {}
    for goal, cases in GOALS:
        for case in cases:
            times[case] = case.warm_seconds()
            yield Figure(str(case), times[case] / unit(), "Y", goal)
    hopeless()
    yield Figure("pure noise, q = 10243, d = 2", best_of_three(hopeless) / unit(), "Y", 8)
    yield Figure(str(LARGE), LARGE.warm_seconds() / times[MIDDLE], f"× {MIDDLE}", 15)
    yield Figure(f"{LARGE}, peak memory", alone(LARGE)[1], "GB", 1.5)


def hopeless() -> None:
    """Without `errors`, every rung is tried. The last must prove that nothing is near."""
    noise = ce.finite_field(10243)(np.random.default_rng(0).choice([1, 10242], 10243))
    try:
        ce.decode(noise, 2)
    except ce.DecodingFailure as failure:
        if failure.proved and (failure.errors or 0) >= HOPELESS_RADIUS:
            return
    raise RuntimeError(f"Noise was not ruled out up to {HOPELESS_RADIUS} errors.")


def against_the_literal_system() -> Iterator[Figure]:
    """The null space alone, of a matrix that is already written, against the whole `decode`."""
    small, larger = Case(257, 3, 32), Case(1009, 4, 126)
    matrix = literal_matrix(small)
    matrix[:8, :9].null_space()  # galois compiles its loops
    ratio = seconds(matrix.null_space) / small.warm_seconds()
    yield Figure(f"{small} against galois's null space", ratio, "× faster", 2000, at_least=True)
    in_flint = flint.nmod_mat(literal_matrix(larger).tolist(), larger.q)
    ratio = seconds(in_flint.nullspace) / larger.warm_seconds()
    yield Figure(f"{larger} against FLINT's null space", ratio, "× faster", 1000, at_least=True)


def literal_matrix(case: Case) -> Any:
    return ce.system_matrix(case.example()[1], ce.reach(*case[:3]).counted)


def against_search() -> Iterator[Figure]:
    """Above 1, the decoder wins."""
    for q, degrees in ((257, (1, 2, 3)), (1009, (1, 2, 3)), (10007, (1, 2))):
        for case in (Case(q, d, q // 8) for d in degrees):
            search, decoder = case.warm_seconds(method="search"), case.warm_seconds()
            winner = "search" if search < decoder else "the decoder"
            yield Figure(f"{case}: {winner} wins; search takes", search / decoder, "× the decoder")


def at_the_papers_constants() -> Iterator[Figure]:
    case = Case(18503, 1, 136)
    time, memory = alone(case, epsilon=Fraction(2, 17))
    yield Figure(f"{case} with ε = 2/17", time / unit(), "Y", 100)
    yield Figure(f"{case} with ε = 2/17, peak memory", memory, "GB", 3)


def alone(case: Case, **options: Any) -> tuple[float, float]:
    """Seconds and peak gigabytes of one run, in a process that has done nothing else."""
    with ProcessPoolExecutor(1, get_context("forkserver")) as pool:
        return pool.submit(_one_run, case, options).result()


def _one_run(case: Case, options: dict[str, Any]) -> tuple[float, float]:
    warm_up()
    time = seconds(case.decoding(**options))
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    return time, peak / (1e9 if sys.platform == "darwin" else 1e9 / 1024)
