"""Expected values are closed forms."""

import os
import signal
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from types import SimpleNamespace

import numpy as np
import pytest

import lehr

BOX = [(-5, 5), (-5, 5)]


def rosenbrock(x, a=1.0):
    return 100 * (x[1] - x[0] ** 2) ** 2 + (a - x[0]) ** 2


def java_processes(parent=None):
    listed = subprocess.run(["ps", "-eo", "pid,ppid,stat,comm"], capture_output=True, text=True, check=True).stdout
    rows = [line.split() for line in listed.splitlines()[1:]]
    return {row[0] for row in rows if row[3] == "java" and row[2][0] != "Z" and parent in (None, int(row[1]))}


def test_finds_a_minimum_within_its_budget():
    calls = []

    def counted(x, a):
        calls.append(x.copy())
        cost = rosenbrock(x, a)
        x[:] = 0
        return cost

    result = lehr.minimize(counted, BOX, args=(1.5,), x0=[-1.2, 1], maxfev=300)
    assert result.x == pytest.approx([1.5, 2.25], abs=1e-4)
    assert result["fun"] == rosenbrock(result.x, 1.5)
    assert result.nfev == len(calls) == 300
    assert list(calls[0]) == [-1.2, 1]
    assert result.success


def test_an_exception_reaches_the_caller_and_leaves_the_history(tmp_path):
    calls = []

    def failing(x):
        calls.append(x)
        if len(calls) == 8:
            raise StopIteration("mine")
        return rosenbrock(x)

    with pytest.raises(StopIteration, match="mine") as caught:
        lehr.minimize(failing, BOX, out=tmp_path / "first")
    assert caught.traceback[-1].name == "failing"
    assert not java_processes(os.getpid())
    rows = (tmp_path / "first" / "history.csv").read_text().splitlines()
    assert len(rows) == 1 + 7
    again = lehr.minimize(lambda x: 1e9, BOX, maxfev=3, history=tmp_path / "first" / "history.csv")
    assert again.fun == min(map(rosenbrock, calls[:7]))


@pytest.mark.parametrize("workers", [1, 2])
def test_ctrl_c_is_a_keyboard_interrupt_and_leaves_no_process(tmp_path, workers):
    script = tmp_path / "slow.py"
    script.write_text(
        "import os, time, lehr\n"
        "def slow(x):\n    os.write(1, b'working\\n')\n    time.sleep(600)\n"
        f"if __name__ == '__main__':\n    lehr.minimize(slow, [(0, 1)], workers={workers})\n"
    )
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
    with subprocess.Popen(
        [sys.executable, script],
        text=True,
        start_new_session=True,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
        **pipes,
    ) as python:
        assert python.stdout.readline() == "working\n"
        java = java_processes(python.pid)
        time.sleep(0.2)
        os.killpg(python.pid, signal.SIGINT)
        errors = python.communicate(timeout=60)[1]
    assert errors.splitlines()[-1] == "KeyboardInterrupt"
    assert errors.count("Traceback") == 1
    assert len(java) == 1
    assert not java & java_processes()


def test_one_batch_size_gives_one_result_on_any_workers():
    alone = lehr.minimize(rosenbrock, BOX, maxfev=80, batch=4)
    assert list(lehr.minimize(rosenbrock, BOX, maxfev=80, batch=4, workers=2).x) == list(alone.x)
    with ThreadPoolExecutor(3) as pool:
        assert list(lehr.minimize(rosenbrock, BOX, maxfev=80, batch=4, workers=pool.map).x) == list(alone.x)


def test_constraints_as_scipy_writes_them():
    constraints = [
        {"type": "eq", "fun": lambda x, total: x.sum() - total, "args": (3,)},
        {"type": "ineq", "fun": lambda x: x[0] - 2},
        SimpleNamespace(A=np.array([[0, 1, -1]]), lb=0.2, ub=np.inf),
    ]
    result = lehr.minimize(lambda x: x @ x, SimpleNamespace(lb=[-5] * 3, ub=5), constraints=constraints, maxfev=300)
    assert result.x == pytest.approx([2, 0.6, 0.4], abs=1e-6)


def test_an_infeasible_result_is_no_success():
    with pytest.warns(lehr.LehrWarning, match="No feasible point") as caught:
        result = lehr.minimize(sum, BOX, constraints={"type": "ineq", "fun": lambda x: x[0] - 6}, maxfev=50)
    assert not result.success
    assert Path(caught[0].filename).name == Path(__file__).name


def test_integers_log_scales_and_points_without_a_cost():
    def cost(x):
        return np.nan if x[0] > 30 else (x[0] - 7.3) ** 2 + (np.log10(x[1]) + 6) ** 2

    result = lehr.minimize(
        cost, [(0, 40), (1e-9, 1)], integrality=[True, False], log=[False, True], x0=[35, 1], maxfev=200
    )
    assert result.x == pytest.approx([7, 1e-6], rel=1e-4)
    assert result.failures > 0


def test_a_callback_sees_each_improvement_and_may_stop():
    seen = []

    def callback(intermediate_result):
        seen.append(intermediate_result.fun)
        return intermediate_result.fun < 1

    result = lehr.minimize(rosenbrock, BOX, callback=callback)
    assert seen == sorted(seen, reverse=True)
    assert seen[-2] >= 1 > seen[-1] == result.fun
    assert result.nfev < 2000


def test_a_pareto_front_and_a_noisy_cost():
    result = lehr.minimize(lambda x: (x[0] ** 2, (x[0] - 2) ** 2), [(-9, 9)], objectives=2, maxfev=200)
    assert np.sqrt(result.front_fun).sum(axis=1) == pytest.approx(2, abs=1e-3)
    assert np.diff(np.sort(result.front_x[:, 0])).max() < 0.1
    random = np.random.default_rng(1)
    noisy = lehr.minimize(lambda x: x @ x + random.normal(), BOX, noisy=True, maxfev=600)
    assert noisy.fun == pytest.approx(noisy.x @ noisy.x, abs=3 * noisy.standard_error)
    assert noisy.x @ noisy.x < 0.3


def test_ask_and_tell_in_any_order_give_the_points_of_minimize():
    with lehr.Optimizer(BOX, maxfev=60, batch=3) as optimizer:
        assert list(optimizer.ask()) == list(optimizer.ask())
        with pytest.raises(ValueError, match="no point that is waiting"):
            optimizer.tell([0, 0], 1)
        while not optimizer.done:
            last, *others = optimizer.ask_batch()[::-1]
            optimizer.tell(last, rosenbrock(last))
            if others:
                optimizer.tell(others, [rosenbrock(x) for x in others])
        told = optimizer.result()
    assert list(told.x) == list(lehr.minimize(rosenbrock, BOX, maxfev=60, batch=3).x)


def test_an_early_result_is_the_best_that_was_told():
    costs = []
    with lehr.Optimizer(BOX) as optimizer:
        for x in optimizer:
            costs.append(-len(costs))
            optimizer.tell(x, costs[-1])
            if len(costs) == 3:
                break
        result = optimizer.result()
    assert (result.fun, result.nfev) == (-2, 3)


@pytest.mark.parametrize(
    ("arguments", "error", "message"),
    [
        ({"bounds": [(0, None)]}, ValueError, "finite"),
        ({"bounds": [0, 1]}, ValueError, "for each variable"),
        ({"bounds": [(2, 1)]}, ValueError, "lower bound 2.0 is above"),
        ({"x0": [1, 2, 3]}, ValueError, "x0"),
        ({"method": "hsta"}, ValueError, "hsat"),
        ({"fun": lambda x: None}, TypeError, "found None"),
        ({"fun": lambda x: x}, ValueError, "found 2 costs"),
        ({"fun": lambda x: np.nan, "maxfev": 9}, lehr.LehrError, "all 9 points"),
        ({"constraints": {"type": "ineq", "fun": lambda x: x[0] > 1}}, TypeError, "expected the number"),
    ],
)
def test_bad_input_is_refused(arguments, error, message):
    with pytest.raises(error, match=message):
        lehr.minimize(**{"fun": rosenbrock, "bounds": BOX, **arguments})


def test_a_missing_java_is_named(monkeypatch, tmp_path):
    monkeypatch.setenv("JAVA_HOME", str(tmp_path))
    with pytest.raises(lehr.LehrError, match="install Java 17"):
        lehr.minimize(rosenbrock, BOX)


def test_a_generator_draws_the_seed():
    def first_point(seed):
        with lehr.Optimizer(BOX, seed=seed) as optimizer:
            return list(optimizer.ask())

    random = np.random.default_rng(3)
    assert first_point(np.random.default_rng(3)) == first_point(random) != first_point(random)
