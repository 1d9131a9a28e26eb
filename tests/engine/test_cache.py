"""A damaged cache of compiled code costs one slow run, and nothing else."""

import os
import subprocess
import sys

# galois loads compiled code as it is imported, and the engine when it is first used.
SCRIPT = """
import charpoly_edu as ce, galois
x = ce.canonical(galois.Poly(ce.finite_field(7)([1, 1])))
print(ce.pseudoderivative(x.shifted(7), 0))
"""


def test_every_kind_of_damage_is_mended(tmp_path):
    def run():
        environment = os.environ | {"NUMBA_CACHE_DIR": str(tmp_path), "NUMBA_DEBUG_CACHE": "1"}
        log = subprocess.check_output([sys.executable, "-c", SCRIPT], env=environment, text=True)
        assert log.endswith("x^2 + x\n")  # as x⁷ = x on the field
        return log.count("data saved")

    def hole(data):  # pickle would not notice this one
        return data[:600] + bytes(400) + data[1000:]

    compiled = run()
    assert compiled > 4
    for path in tmp_path.rglob("*.nbi"):
        path.write_bytes(path.read_bytes()[:40])
    assert run() == compiled
    for i, path in enumerate(sorted(tmp_path.rglob("*.nbc"))):
        path.write_bytes([hole(path.read_bytes()), b"", b"junk"][i % 3])
    assert run() == compiled
    assert run() == 0
