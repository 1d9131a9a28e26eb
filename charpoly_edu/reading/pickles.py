"""Lets a program load the results that it pickled with the first release.

A pickle names each class by its module, so the modules of that release must still be found.
"""

import sys
from importlib import import_module
from types import ModuleType

# For each package of today: the package of the first release, and the modules that came from it.
_MOVED = {
    "decoding.quadratic": ("decoding", "algorithm_a locator parameters solvers system"),
    "decoding.trace": ("decoding", "algorithm_b algorithm_c trace_parameters trace_system"),
    "decoding.power": ("decoding", "algorithm_am power_parameters"),
    "decoding.baselines": ("decoding", "berlekamp_welch linear_trace search"),
    "experiments": ("decoding", "satellites sweeps"),
    "stepanov.pseudo": ("stepanov", "code zeros"),
    "stepanov.relations": ("stepanov", "analysis conditions relations trace_analysis twisted"),
    "stepanov.weil": ("stepanov", "auxiliary checker claims curves plans report shapes"),
}
_MODULES_NOW = {
    "trace_parameters": "parameters",
    "trace_system": "system",
    "power_parameters": "parameters",
    "relations": "relation",
}
_CLASSES_THEN = {
    "ProofSizes": "Proof",
    "TraceProofSizes": "TraceProof",
    "SolvedPower": "Power",
    "FactorReading": "Reading",
}

for package, (former, names) in _MOVED.items():
    for name in names.split():
        home = import_module(f"charpoly_edu.{package}.{_MODULES_NOW.get(name, name)}")
        alias = sys.modules.setdefault(f"charpoly_edu.{former}.{name}", ModuleType(name))
        for found in filter(lambda value: isinstance(value, type), vars(home).values()):
            setattr(alias, _CLASSES_THEN.get(found.__name__, found.__name__), found)
