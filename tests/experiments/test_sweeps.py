import subprocess
import sys
import tempfile
import threading
import time
from concurrent.futures import BrokenExecutor, ThreadPoolExecutor
from dataclasses import replace

import psutil
import pytest

from charpoly_edu import limits
from charpoly_edu.engine import workers
from charpoly_edu.engine.worker_process import WorkerProcess
from charpoly_edu.exceptions import Cancelled, InputError
from charpoly_edu.experiments.sweeps import costs, radii, success_diagram
from charpoly_edu.progress import report, watching
from tests.support.tasks import pid_after

EDGE = {"q": 101, "degrees": [1, 2, 3], "errors": [1, 13, 18, 24], "trials": 6, "seed": 3}


@pytest.fixture(scope="module")
def reference():
    return sorted(success_diagram(**EDGE))


@pytest.fixture
def eager(monkeypatch, tmp_path):
    """Two cores that are recruited at once, whatever else runs on this machine."""
    monkeypatch.setattr(workers, "PATIENCE_SECONDS", 0)
    monkeypatch.setattr(workers, "cores", lambda: 2)
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path))


def test_proved_cells_never_fail_and_hopeless_ones_never_succeed(reference):
    cells = {(cell.degree, cell.errors): cell.recovered for cell in reference}
    assert len(cells) == 12
    assert cells[1, 1] == cells[2, 1] == 6 and cells[3, 24] == 0
    assert any(0 < recovered < 6 for recovered in cells.values())  # so the seed matters


def test_a_cell_depends_on_the_seed_and_on_nothing_else(reference):
    with ThreadPoolExecutor(2) as threads:
        part = success_diagram(**EDGE | {"degrees": [3, 1]}, executor=threads)
        assert sorted(part) == [cell for cell in reference if cell.degree != 2]
        assert threads.submit(int).result() == 0  # it is still open
    assert sorted(success_diagram(**EDGE | {"seed": 4})) != reference


def test_a_local_dask_cluster_gives_the_same_results(reference):
    distributed = pytest.importorskip("distributed")
    options = {"host": "127.0.0.1", "dashboard_address": None, "threads_per_worker": 1}
    with (
        distributed.LocalCluster(
            n_workers=2, scheduler_kwargs={"dashboard_address": "127.0.0.1:0"}, **options
        ) as cluster,
        distributed.Client(cluster) as client,
    ):
        assert sorted(success_diagram(**EDGE, executor=client.get_executor())) == reference


@pytest.mark.parametrize(
    "options",
    [
        {"q": 257, "noise": "burst"},
        {"q": 257, "noise": "rival"},
        {"q": 211, "character": "power", "order": 3},
        {"q": 256, "character": "trace"},
    ],
)
def test_other_noises_and_characters(options):
    near, far = sorted(success_diagram(degrees=[3], errors=[5, 110], trials=2, **options))
    assert (near.recovered, far.recovered) == (2, 0)


def test_the_callers_limits_reach_the_workers():
    with limits.applied(replace(limits.DEFAULT, M=2)):
        assert next(success_diagram(257, [3], [30], trials=1)).recovered == 0
    assert next(success_diagram(257, [3], [30], trials=1)).recovered == 1


@pytest.mark.parametrize("bad", [{"q": 100}, {"noise": "loud"}, {"trials": 0}, {"errors": [102]}])
def test_bad_input_is_refused_before_any_work(bad):
    with pytest.raises(InputError):
        success_diagram(**EDGE | bad)


def test_a_second_process_joins_in_and_is_gone_after_cancelling(eager):
    pids, threads = set(), threading.active_count()

    def cancel_once_both_have_worked(stage, fraction):
        if len(pids) == 2:
            raise Cancelled

    with watching(cancel_once_both_have_worked), pytest.raises(Cancelled):
        for pid in workers.as_they_arrive(pid_after, [0.02] * 5000, "Waiting"):
            pids.add(pid)
    assert [pid for pid in pids if psutil.pid_exists(pid)] == [psutil.Process().pid]
    assert threading.active_count() == threads


def test_a_process_gives_the_same_cells_and_passes_errors_back(reference):
    process = WorkerProcess()
    try:
        assert sorted(success_diagram(**EDGE, executor=process)) == reference
        with pytest.raises(InputError, match="No rival codeword"):
            list(success_diagram(101, [1], [100], noise="rival", executor=process))
        with pytest.raises(BrokenExecutor):
            process.submit(sys.exit).result()
    finally:
        process.stop()


def test_only_one_sweep_at_a_time_starts_processes(eager):
    before = set(psutil.Process().children())
    first, second = (workers.as_they_arrive(time.sleep, [0.01] * 500, "") for _ in range(2))
    next(first), next(second)
    assert len(set(psutil.Process().children()) - before) == 1
    first.close(), second.close()
    assert set(psutil.Process().children()) <= before


def test_closing_abandons_the_task_in_hand():
    finished = []

    def work(rounds):
        for _ in range(rounds):
            report("Working")
            time.sleep(0.01)
        finished.append(rounds)

    results = workers.as_they_arrive(work, [1, 3000, 1], "")
    next(results)
    results.close()
    assert finished == [1]


def test_workers_stop_when_their_parent_is_killed(tmp_path, pytestconfig):
    script = f"""
import os, tempfile
from charpoly_edu.engine import workers
from tests.support.tasks import pid_after
workers.PATIENCE_SECONDS, workers.cores, tempfile.tempdir = 0, lambda: 2, {str(tmp_path)!r}
for pid in workers.as_they_arrive(pid_after, [0.02] * 5000, ""):
    if pid != os.getpid():
        print(pid, flush=True)
"""
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.DEVNULL}
    with subprocess.Popen(
        [sys.executable, "-c", script], cwd=pytestconfig.rootpath, **pipes
    ) as parent:
        assert parent.stdout.readline()
        children = psutil.Process(parent.pid).children()
        parent.kill()
    _, alive = psutil.wait_procs(children, timeout=5)
    assert children and all(child.status() == psutil.STATUS_ZOMBIE for child in alive)


def test_the_radius_of_uniqueness_is_weils():
    found = radii(257, 2)
    assert found.unique == int((257 - 4 - 3 * 257**0.5) / 4)
    assert (found.by_paper, found.proved, found.counted) == (13, 36, 48)


def test_a_search_that_is_not_run_is_scaled_from_one_that_was():
    one, two, three = costs(101, 3, 5, most_candidates=20_000)
    assert [cost.search_was_run for cost in (one, two, three)] == [True, True, False]
    assert three.candidates == 101**3 + 101**2 + 101 + 1
    assert three.search_seconds / two.search_seconds == pytest.approx(101, rel=1e-3)
    assert all(cost.decoder_seconds for cost in (one, two, three))
