"""What only a real process shows: signals, pipes and the console's encoding."""

import os
import random
import signal
import subprocess
import sys
from subprocess import PIPE

import pytest

COMMAND = [sys.executable, "-m", "charpoly_edu"]
posix_only = pytest.mark.skipif(os.name != "posix", reason="needs POSIX signals and pipes")


def noise(q):
    return " ".join(random.Random(1).choices(["1", "-1"], k=q)).encode()


def test_a_console_without_unicode_gets_plain_signs():
    done = subprocess.run(
        [*COMMAND, "decode", "-", "--q", "101", "--degree", "2"],
        input=noise(101).decode().encode("utf-16"),
        capture_output=True,
        env=os.environ | {"PYTHONIOENCODING": "ascii"},
    )
    assert (done.returncode, done.stdout) == (1, b"")
    assert "No polynomial of degree <= 2" in done.stderr.decode("ascii")


@posix_only
def test_long_work_shows_progress_and_ends_at_ctrl_c(tmp_path):
    (path := tmp_path / "noise.txt").write_bytes(noise(100_003))
    with subprocess.Popen(
        [*COMMAND, "decode", path, "--q", "100003", "--degree", "8"],
        stdout=PIPE,
        stderr=PIPE,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),  # CI may ignore it
    ) as process:
        try:
            assert b" s] " in process.stderr.readline()
            process.send_signal(signal.SIGINT)
            out, err = process.communicate(timeout=30)
        finally:
            process.kill()
    assert (process.returncode, out) == (-signal.SIGINT, b"")
    assert b"Traceback" not in err


@posix_only
def test_a_reader_that_left_is_no_error_to_report():
    reading, writing = os.pipe()
    os.close(reading)
    done = subprocess.run([*COMMAND, "encode", "x", "--q", "101"], stdout=writing, stderr=PIPE)
    os.close(writing)
    assert done.returncode == 141
    assert b"Error" not in done.stderr
