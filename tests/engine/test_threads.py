import threading

import pytest
from threadpoolctl import threadpool_info, threadpool_limits

from charpoly_edu.engine.threads import MOST_CORES, shared_map, single_threaded_blas


def on_two_threads(work):
    """Two pieces that wait for each other, so that the caller cannot take both."""
    both = threading.Barrier(2, timeout=30)

    def meet(_):
        both.wait()
        return work()

    return shared_map(meet, range(2), 2)


@pytest.mark.parametrize("threads", [1, 2, 4])
@pytest.mark.parametrize("count", [0, 1, 1000])
def test_results_come_in_order(threads, count):
    assert shared_map(str, range(count), threads) == list(map(str, range(count)))


def test_the_same_threads_serve_every_call():
    seen = {thread for _ in range(20) for thread in on_two_threads(threading.current_thread)}
    assert 2 <= len(seen) <= MOST_CORES


def test_an_error_on_another_thread_reaches_the_caller():
    caller = threading.current_thread()
    with pytest.raises(ZeroDivisionError):
        on_two_threads(lambda: 1 / (threading.current_thread() is caller))


def test_blas_gets_its_threads_back_when_the_last_of_two_overlapping_blocks_ends():
    def threads():
        return {
            library["num_threads"] for library in threadpool_info() if library["user_api"] == "blas"
        }

    with threadpool_limits(2, "blas"):
        before = threads()
        with single_threaded_blas:
            with single_threaded_blas:
                pass
            assert threads() <= {1}
        assert threads() == before
