"""Constraints as SciPy takes them, turned into values that must be at most 0, or 0."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from lehr._java import InputError
from lehr._variables import Vector


@dataclass(frozen=True)
class Constraint:
    """lower <= function(x, *args) <= upper, element by element."""

    function: Callable[..., ArrayLike]
    args: Sequence[Any]
    lower: ArrayLike
    upper: ArrayLike

    def __call__(self, x: Vector) -> tuple[Vector, Vector]:
        """Its inequalities and its equalities."""
        given = self.function(x.copy(), *self.args)
        if given is None or np.asarray(given).dtype == bool:
            raise TypeError(f"a constraint returned {given!r}, expected the number that is to be compared")
        values, lower, upper = np.broadcast_arrays(np.ravel(np.asarray(given, dtype=float)), self.lower, self.upper)
        equal = lower == upper
        below = np.isfinite(lower) & ~equal
        above = np.isfinite(upper) & ~equal
        return np.concatenate([lower[below] - values[below], values[above] - upper[above]]), values[equal] - upper[
            equal
        ]


def _product(matrix: Any, x: Vector) -> Any:
    return matrix @ x


def read(given: Any) -> list[Constraint]:
    """From one or several of SciPy's dicts, LinearConstraint or NonlinearConstraint."""
    found = []
    for one in given if isinstance(given, list | tuple) else [given]:
        if isinstance(one, Mapping) and one.get("type") in ("eq", "ineq") and callable(one.get("fun")):
            found.append(Constraint(one["fun"], one.get("args", ()), 0, 0 if one["type"] == "eq" else np.inf))
        elif hasattr(one, "lb") and (hasattr(one, "fun") or hasattr(one, "A")):
            found.append(Constraint(one.fun if hasattr(one, "fun") else partial(_product, one.A), (), one.lb, one.ub))
        else:
            raise InputError(
                f"constraints: found {one!r}, expected a dict with 'fun' and the 'type' 'eq' or 'ineq',"
                " a LinearConstraint or a NonlinearConstraint"
            )
    return found


def evaluate(constraints: Sequence[Constraint], x: Vector) -> tuple[Vector, Vector]:
    """All their inequalities, and all their equalities."""
    parts = [constraint(x) for constraint in constraints]
    return np.concatenate([[], *(part[0] for part in parts)]), np.concatenate([[], *(part[1] for part in parts)])
