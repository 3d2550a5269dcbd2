"""Bounds as SciPy takes them, turned into a problem file's variables."""

import math
from collections.abc import Sequence
from typing import Any, Protocol

import numpy as np
from numpy.typing import ArrayLike, NDArray

from lehr._java import InputError

Vector = NDArray[np.float64]


class BoundsObject(Protocol):
    """Such as scipy.optimize.Bounds."""

    lb: Any
    ub: Any


Bounds = Sequence[Sequence[float]] | NDArray[Any] | BoundsObject


def variables(
    bounds: Bounds, x0: ArrayLike | None, integrality: ArrayLike | None, log: ArrayLike | None
) -> list[dict[str, object]]:
    """One table for each variable, named x1, x2, ..."""
    pairs = _pairs(bounds, None if x0 is None else np.size(x0))
    whole = _each("integrality", False if integrality is None else integrality, len(pairs))
    logarithmic = _each("log", False if log is None else log, len(pairs))
    start = None if x0 is None else _each("x0", x0, len(pairs))
    tables: list[dict[str, object]] = []
    for i, (lower, upper) in enumerate(pairs):
        table: dict[str, object] = {"name": f"x{i + 1}", "lower": lower, "upper": upper}
        if whole[i]:
            table |= {"type": "integer", "lower": math.ceil(lower), "upper": math.floor(upper)}
        if logarithmic[i]:
            table["scale"] = "log"
        if start is not None:
            table["start"] = start[i]
        tables.append(table)
    return tables


def _pairs(bounds: Bounds, size: int | None) -> Vector:
    expected = "bounds: expected a finite (lower, upper) for each variable"
    try:
        if isinstance(bounds, Sequence | np.ndarray):
            pairs = np.array(bounds, dtype=float)
        elif hasattr(bounds, "lb"):
            pairs = np.column_stack(np.broadcast_arrays(bounds.lb, bounds.ub, np.empty(size or 1))[:2]).astype(float)
        else:
            pairs = np.array(list(bounds), dtype=float)  # type: ignore[call-overload]
    except (TypeError, ValueError):
        raise InputError(expected) from None
    if pairs.ndim != 2 or pairs.shape[1] != 2 or len(pairs) == 0 or not np.isfinite(pairs).all():
        raise InputError(expected)
    return pairs


def _each(name: str, given: ArrayLike, count: int) -> Vector:
    values = np.asarray(given, dtype=float)
    if values.shape not in ((), (count,)):
        raise InputError(f"{name}: found the shape {values.shape}, expected one value for each of {count} variables")
    if name != "x0" and not np.isin(values, (0, 1)).all():
        raise InputError(f"{name}: expected True or False for each variable")
    return np.broadcast_to(values, count)
