"""Minimisation in SciPy's manner."""

import contextlib
import inspect
import os
from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import partial
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from lehr import _constraints
from lehr._java import FilePath, InputError
from lehr._optimizer import Optimizer, OptimizeResult, Seed
from lehr._variables import Bounds, Vector, variables
from lehr._workers import Failure, Workers

Values = tuple[ArrayLike, Vector, Vector]
Map = Callable[[Callable[[Vector], Values], Iterable[Vector]], Iterable[Values]]

_EQUALITY_TOLERANCE = 1e-8


def minimize(
    fun: Callable[..., ArrayLike],
    bounds: Bounds,
    args: Sequence[Any] = (),
    *,
    x0: ArrayLike | None = None,
    constraints: Any = (),
    integrality: ArrayLike | None = None,
    log: ArrayLike | None = None,
    maxfev: int | None = None,
    seed: Seed = 1,
    workers: int | Map = 1,
    timeout: float | None = None,
    batch: int | None = None,
    callback: Callable[..., object] | None = None,
    objectives: int = 1,
    noisy: bool | None = None,
    method: str = "auto",
    history: FilePath | None = None,
    out: FilePath | None = None,
    force: bool = False,
    settings: Mapping[str, object] | None = None,
) -> OptimizeResult:
    """Finds the global minimum of ``fun(x, *args)`` within bounds.

    >>> minimize(lambda x: (x[0] - 1) ** 2 + abs(x[1]), [(-5, 5), (-5, 5)]).x.round(6)
    array([1., 0.])

    An exception in ``fun``, and Ctrl-C, end the run and reach the caller unchanged. To skip a point, return nan.

    Args:
        fun: Gives the cost, or so many ``objectives``.
        bounds: (lower, upper) for each variable, or a ``scipy.optimize.Bounds``.
        args: Further arguments of ``fun``.
        constraints: SciPy's dicts, in which "ineq" means at least 0, LinearConstraint or NonlinearConstraint. Each is
            called once more than ``fun``, to count its values.
        workers: The processes that evaluate at once, -1 for all cores, or a function such as ``executor.map``. A
            process that crashes costs only its point.
        timeout: The seconds that one evaluation may take. With it, even a single worker is a process of its own.
        batch: The points that are proposed at once. The default is the number of workers, or of cores for a function.
            With it, the result does not depend on the workers.
        callback: Gets each new best feasible point, or an :class:`OptimizeResult` if its parameter is named
            ``intermediate_result``. It stops the run by returning True or raising StopIteration.

    The other arguments are those of :class:`Optimizer`.

    Raises:
        InputError: If the problem is faulty.
        LehrError: If no point had a finite cost, or the first 20 all crashed.
    """
    limits = _constraints.read(constraints)
    tables = variables(bounds, x0, integrality, log)
    probe = np.array([table.get("start", table["upper"]) for table in tables], dtype=float)
    with np.errstate(all="ignore"):
        inequalities, equalities = _constraints.evaluate(limits, probe)
    count = os.cpu_count() or 1 if callable(workers) or workers == -1 else workers
    if count < 1:
        raise InputError(f"workers: found {workers}, expected at least 1, or -1 for all cores")
    if timeout is not None and (callable(workers) or not timeout > 0):
        raise InputError(f"timeout: found {timeout}, expected seconds above 0, and a number of workers")
    keys: dict[str, Any] = {"equality_tolerance": _EQUALITY_TOLERANCE, **(settings or {})}
    evaluate = partial(_evaluate, fun, args if isinstance(args, tuple | list) else (args,), limits)
    progress = _Progress(callback, keys["equality_tolerance"])
    with contextlib.ExitStack() as stack:
        mapped: Callable[[Iterable[Vector]], Iterable[Values | Failure]]
        if callable(workers) or (workers == 1 and timeout is None):
            mapped = partial(workers if callable(workers) else map, evaluate)
        else:
            mapped = stack.enter_context(contextlib.closing(Workers(evaluate, count, timeout))).map
        optimizer = stack.enter_context(
            Optimizer(
                [(table["lower"], table["upper"]) for table in tables],  # type: ignore[misc]
                x0=x0,
                integrality=integrality,
                log=log,
                maxfev=maxfev,
                seed=seed,
                batch=count if batch is None else batch,
                objectives=objectives,
                inequalities=len(inequalities),
                equalities=len(equalities),
                noisy=noisy,
                method=method,
                history=history,
                out=out,
                force=force,
                settings=keys,
            )
        )
        while not (progress.stopped or optimizer.done):
            points = optimizer.ask_batch()
            # Not a loop over the lazy map itself, which a StopIteration in fun would end silently.
            results = iter(mapped(list(points)))
            for x in points:
                values = next(results)
                if isinstance(values, Failure):
                    optimizer.fail(x, values.reason, timed_out=values.timed_out)
                else:
                    optimizer.tell(x, *values)
                progress.see(x, values)
        return optimizer._finish(stacklevel=3)


def _evaluate(
    fun: Callable[..., ArrayLike], args: Sequence[Any], constraints: Sequence[_constraints.Constraint], x: Vector
) -> Values:
    return fun(x.copy(), *args), *_constraints.evaluate(constraints, x)


class _Progress:
    """Calls the user's callback at each improvement."""

    def __init__(self, callback: Callable[..., object] | None, tolerance: float) -> None:
        self._callback = callback
        self._tolerance = tolerance
        self._takes_result = False
        with contextlib.suppress(TypeError, ValueError):
            self._takes_result = (
                callback is not None and "intermediate_result" in inspect.signature(callback).parameters
            )
        self._lowest = np.inf
        self._count = 0
        self.stopped = False

    def see(self, x: Vector, values: Values | Failure) -> None:
        self._count += 1
        if self._callback is None or self.stopped or isinstance(values, Failure):
            return
        costs, inequalities, equalities = values
        cost = float(np.ravel(costs)[0])
        if -np.inf < cost < self._lowest and (inequalities <= 0).all() and (abs(equalities) <= self._tolerance).all():
            self._lowest = cost
            best = OptimizeResult(x.copy(), cost, self._count, success=True, message="The run is going on.")
            try:
                answer = self._callback(intermediate_result=best) if self._takes_result else self._callback(best.x)
                self.stopped = isinstance(answer, bool | np.bool_) and bool(answer)
            except StopIteration:
                self.stopped = True
