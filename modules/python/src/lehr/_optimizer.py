"""Ask and tell."""

import contextlib
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from lehr._java import FilePath, InputError, Run, toml
from lehr._variables import Bounds, Vector, variables

Seed = int | np.random.Generator | np.random.RandomState | None

_EVALUATIONS_PER_VARIABLE = 1000

_MESSAGES = {
    "budget": "The evaluations ran out.",
    "time": "The time ran out.",
    "target": "The target was reached.",
    "frozen": "No new point gained any more.",
    "interrupted": "The caller stopped the run.",
    "failed": "Too many points in a row failed.",
}


@dataclass(frozen=True)
class OptimizeResult:
    """A run's best point, under SciPy's names. A field can also be read as a key, as in ``result["x"]``."""

    x: Vector
    """With several objectives, the point of the front that is nearest to the ideal."""
    fun: float
    """Its cost: the mean of fresh evaluations if it is noisy, and the first objective if there are several."""
    nfev: int
    success: bool
    """Whether the point meets the constraints, and the run did not end by failures."""
    message: str
    failures: int = 0
    """The points that failed, or whose cost was nan or infinite."""
    standard_error: float | None = None
    """Of a noisy cost."""
    front_x: Vector | None = field(default=None, repr=False)
    """With several objectives, the Pareto front: a row for each point."""
    front_fun: Vector | None = field(default=None, repr=False)
    """The objectives at those points."""

    def __getitem__(self, key: str) -> Any:
        return vars(self)[key]


class Optimizer:
    """A search whose points the caller evaluates.

    >>> with Optimizer([(-5, 5), (-5, 5)], maxfev=100) as optimizer:
    ...     for x in optimizer:
    ...         optimizer.tell(x, x @ x)
    ...     best = optimizer.result()

    Args:
        bounds: (lower, upper) for each variable, or a ``scipy.optimize.Bounds``.
        x0: The first point. By default it is a random one.
        integrality: For each variable, whether it is an integer.
        log: For each variable, whether it is searched on a log scale.
        maxfev: The budget, which is never exceeded. The default is 1,000 for each variable.
        seed: One seed and one batch size give one result. A generator draws it, and None makes it random.
        batch: How many points can be evaluated at once.
        objectives: How many costs a point has. Two or three give a Pareto front.
        inequalities: How many values a point has that must be at most 0.
        equalities: How many that must be 0.
        noisy: Whether the cost varies between evaluations. The best point is then measured again. If it is not given,
            a warning says when the cost seems noisy.
        method: An algorithm's name.
        history: An earlier run's history.csv to start from.
        out: A folder for report.html, result.json and history.csv.
        force: Whether to overwrite a result there.
        settings: Further keys of a problem file, such as ``target``, ``seconds`` or ``equality_tolerance``.

    Raises:
        InputError: If the problem is faulty.
    """

    def __init__(
        self,
        bounds: Bounds,
        *,
        x0: ArrayLike | None = None,
        integrality: ArrayLike | None = None,
        log: ArrayLike | None = None,
        maxfev: int | None = None,
        seed: Seed = 1,
        batch: int = 1,
        objectives: int = 1,
        inequalities: int = 0,
        equalities: int = 0,
        noisy: bool | None = None,
        method: str = "auto",
        history: FilePath | None = None,
        out: FilePath | None = None,
        force: bool = False,
        settings: Mapping[str, object] | None = None,
    ) -> None:
        tables = variables(bounds, x0, integrality, log)
        problem = {
            "title": "A Python function",
            "variables": tables,
            "evaluations": _EVALUATIONS_PER_VARIABLE * len(tables) if maxfev is None else maxfev,
            "seed": _seed(seed),
            "batch": batch,
            "command_objectives": objectives,
            "command_constraints": inequalities,
            "command_equalities": equalities,
            "noisy": None if noisy is None else bool(noisy),
            "algorithm": method,
            "history": None if history is None else Path(history),
            **(settings or {}),
        }
        self._counts = (objectives, inequalities, equalities)
        self._batch = batch
        self._points: list[Vector] = []
        # For each point its line of numbers, once it is told. Those before _sent have gone to Java.
        self._lines: list[str | None] = []
        self._sent = 0
        self._over = False
        self._result: OptimizeResult | None = None
        self._keeps_files = out is not None
        self._run = Run(out, force)
        try:
            file = self._run.scratch / "problem.toml"
            lines = (f"{toml(key)} = {toml(value)}\n" for key, value in problem.items() if value is not None)
            file.write_text("".join(lines), encoding="utf-8")
            self._input, self._output = self._run.start(["minimize", str(file), "--ask-tell", "--checkpoint-seconds=0"])
            if self.done:
                self.result()
        except BaseException:
            self.close()
            raise

    @property
    def done(self) -> bool:
        """Whether the run is over."""
        if not self._over and self._sent == len(self._points):
            heading = self._output.readline().split()
            self._over = heading[:1] != ["ask"]
            count = 0 if self._over else int(heading[1])
            self._points = [np.array(self._output.readline().split(), dtype=float) for _ in range(count)]
            self._lines = [None] * count
            self._sent = 0
        return self._over

    def ask(self) -> Vector:
        """The next point. It stays the same until its cost is told."""
        first: Vector = self.ask_batch()[0]
        return first

    def ask_batch(self) -> Vector:
        """The next points as rows, at most ``batch`` of them. Their costs may be told in any order."""
        if self.done:
            raise RuntimeError("the run is over; call result()")
        return np.array([x for x, line in zip(self._points, self._lines, strict=True) if line is None][: self._batch])

    def __iter__(self) -> Iterator[Vector]:
        """The points one by one. Each must be told before the next."""
        while not self.done:
            waiting = self._lines.index(None)
            lines = self._lines
            yield self.ask()
            if not self._over and lines[waiting] is None:
                raise RuntimeError("the last point has no cost yet; call tell, with nan if it has none")

    def tell(self, x: ArrayLike, cost: ArrayLike, inequalities: ArrayLike = (), equalities: ArrayLike = ()) -> None:
        """Gives a point's cost, or the costs of several rows. nan says that there is none."""
        points = np.asarray(x, dtype=float)
        count = len(points) if points.ndim == 2 else 1
        parts = [_numbers(cost, count), _numbers(inequalities, count), _numbers(equalities, count)]
        for point, *values in zip(points.reshape(count, -1), *parts, strict=True):
            self._lines[self._place(point)] = self._line(values)
        self._send()

    def fail(self, x: ArrayLike, reason: str = "failed", *, timed_out: bool = False) -> None:
        """Says that an evaluation crashed or hung. Unlike nan, that is logged, and many in a row end the run."""
        status = "timeout" if timed_out else "crashed"
        self._lines[self._place(np.asarray(x, dtype=float))] = " ".join([status, *reason.split()]) + "\n"
        self._send()

    def _send(self) -> None:
        # The reason for a broken pipe comes with the result.
        with contextlib.suppress(BrokenPipeError):
            while self._sent < len(self._lines) and (line := self._lines[self._sent]) is not None:
                self._sent += 1
                self._input.write(line)
            self._input.flush()

    def _place(self, point: Vector) -> int:
        for i in range(self._sent, 0 if self._over else len(self._points)):
            if self._lines[i] is None and np.array_equal(self._points[i], point):
                return i
        raise InputError(f"{point} is no point that is waiting for its cost; tell it just as it was asked")

    def _line(self, values: list[Vector]) -> str:
        if np.isnan(values[0]).all():
            return " ".join(["nan"] * sum(self._counts)) + "\n"
        for name, part, count in zip(("costs", "inequalities", "equalities"), values, self._counts, strict=True):
            if len(part) != count:
                raise InputError(f"found {len(part)} {name} for a point, expected {count}")
        return " ".join(map(repr, np.concatenate(values).tolist())) + "\n"

    def result(self) -> OptimizeResult:
        """The result. This ends a run that is not yet over.

        Raises:
            LehrError: If no point had a finite cost.
        """
        return self._finish(stacklevel=3)

    def _finish(self, stacklevel: int) -> OptimizeResult:
        if self._result is None:
            if not self._run.close.alive:
                raise RuntimeError("the optimizer was closed before it had a result")
            with self._run:
                if not self.done:
                    with contextlib.suppress(BrokenPipeError):
                        self._input.write("stop\n")
                self._over = True
                self._result = _result(self._run.finish(stacklevel))
        return self._result

    def close(self) -> None:
        """Ends the Java process. With ``out``, all that was told is written there first."""
        self._over = True
        with self._run:
            if self._keeps_files:
                self._run.stop("stop\n")

    def __enter__(self) -> "Optimizer":
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()


def _seed(seed: Seed) -> object:
    if isinstance(seed, np.random.RandomState):
        return seed.randint(2**31 - 1)
    return np.random.default_rng(seed).integers(2**31) if isinstance(seed, np.random.Generator | None) else seed


def _numbers(given: ArrayLike, rows: int) -> Vector:
    values = np.asarray(given)
    if values.dtype.kind not in "biuf" and not (
        values.dtype == object and all(hasattr(v, "__float__") for v in values.flat)
    ):
        raise TypeError(f"found {given!r}, expected real numbers; nan says that a point has no cost")
    if values.size % rows != 0:
        raise InputError(f"found {values.size} values for {rows} points")
    return values.astype(float).reshape(rows, values.size // rows)


def _result(keys: dict[str, Any]) -> OptimizeResult:
    front = keys.get("front")
    return OptimizeResult(
        x=np.array(keys["x"], dtype=float),
        fun=keys["cost"],
        nfev=keys["evaluations"],
        success=keys["feasible"] and "failure" not in keys,
        message=_MESSAGES[keys["stopReason"]] if keys["feasible"] else "No feasible point was found.",
        failures=keys["failures"],
        standard_error=keys.get("standardError"),
        front_x=None if front is None else np.array([point["x"] for point in front], dtype=float),
        front_fun=None if front is None else np.array([point["costs"] for point in front], dtype=float),
    )
