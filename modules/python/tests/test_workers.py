"""Evaluations in processes of their own. Expected values are closed forms."""

import os
import signal
import subprocess
import time

import pytest

import lehr

BOX = [(-5, 5), (-5, 5)]


def dies_on_a_third(x):
    if x[0] > 5 / 3:
        os.kill(os.getpid(), signal.SIGKILL)
    return (x[0] - 1) ** 2 + (x[1] + 2) ** 2


def hangs_on_a_third(x):
    if x[0] > 5:
        subprocess.run(["sleep", "617"], check=True)
    return (x[0] - 4) ** 2


def exits(x):
    os._exit(3)


def exits_later(x, file):
    with file.open("a") as calls:
        calls.write("x")
    return -1.5 if file.stat().st_size == 1 else exits(x)


class AwkwardError(Exception):
    def __init__(self, first, second):
        super().__init__(f"{first} and {second}")


def raises(x, awkward):
    if x[0] == 1:
        raise AwkwardError("this", "that") if awkward else KeyError("mine")
    time.sleep(600)


def test_a_worker_that_dies_costs_one_point(tmp_path):
    with pytest.warns(lehr.LehrWarning, match="ended with signal 9"):
        result = lehr.minimize(dies_on_a_third, BOX, x0=[4, 4], maxfev=80, workers=2, out=tmp_path)
    assert result.x == pytest.approx([1, -2], abs=1e-4)
    assert result.failures == (tmp_path / "history.csv").read_text().count("crashed") > 0


def test_an_evaluation_that_hangs_is_ended_with_its_children():
    with pytest.warns(lehr.LehrWarning, match="no answer in 1 s"):
        result = lehr.minimize(hangs_on_a_third, [(0, 8)], integrality=[True], timeout=1, workers=3)
    assert (result.x[0], result.nfev, result.failures) == (4, 9, 3)
    assert "sleep 617" not in subprocess.run(["ps", "-eo", "args"], capture_output=True, text=True, check=True).stdout


def test_a_function_that_always_crashes_ends_the_run_early():
    with pytest.raises(lehr.LehrError, match=r"ended with status 3.*first 20 points"):
        lehr.minimize(exits, BOX, workers=2)


def test_a_function_that_stops_working_leaves_its_best_point(tmp_path):
    with pytest.warns(lehr.LehrWarning, match="100 points in a row"):
        result = lehr.minimize(exits_later, BOX, args=(tmp_path / "calls",), timeout=60)
    assert (result.fun, result.nfev, result.success) == (-1.5, 101, False)


@pytest.mark.parametrize(("awkward", "error", "message"), [(False, KeyError, "mine"), (True, RuntimeError, "and that")])
def test_an_exception_in_a_worker_reaches_the_caller_at_once(awkward, error, message):
    with pytest.raises(error, match=message) as caught:
        lehr.minimize(raises, BOX, args=(awkward,), x0=[1, 1], workers=2)
    assert "in raises" in str(caught.value.__cause__)
