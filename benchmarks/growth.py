"""How the decoder's time grows with q, as figures and as docs/growth.svg."""

from collections.abc import Iterator
from pathlib import Path

import numpy as np
from matplotlib import rc_context
from matplotlib.figure import Figure as Picture
from matplotlib.ticker import LogLocator

from benchmarks.report import Figure
from benchmarks.timing import Case, unit

PICTURE = Path(__file__).resolve().parents[1] / "docs" / "growth.svg"
SIZES = (3001, 5003, 10007, 20011, 50021, 100003)
DEGREE = 8


def measure() -> Iterator[Figure]:
    times = [Case(q, DEGREE, q // 8).warm_seconds() / unit() for q in SIZES]
    slope = np.polyfit(np.log(SIZES), np.log(times), 1)[0]
    yield Figure(f"exponent of growth from q = {SIZES[0]} to {SIZES[-1]}", slope, "")
    picture = Picture(figsize=(6, 3.6), layout="constrained")
    axes = picture.subplots()
    axes.loglog(SIZES, times, "o-", color="#0072b2", label=f"decode, d = {DEGREE}, e = q/8")
    linear = times[0] * np.array(SIZES) / SIZES[0]
    axes.loglog(SIZES, linear, "--", color="grey", label="proportional to q")
    axes.set(xlabel="field size q", ylabel="time, in units of Y")
    axes.minorticks_off()
    axes.set_xticks(SIZES, [f"{q:,}" for q in SIZES])
    axes.yaxis.set(major_locator=LogLocator(subs=(1, 2, 5)), major_formatter="{x:g}")
    axes.legend(frameon=False)
    with rc_context({"svg.fonttype": "none", "svg.hashsalt": "growth"}):
        picture.savefig(PICTURE, metadata={"Date": None, "Creator": None})
