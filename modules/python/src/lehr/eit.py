"""Electrical impedance tomography, to and from NumPy arrays.

Each function runs the command of its name. ``case`` is a case file, and ``settings`` holds keys of one, as nested
dicts, which override it. An array or a file may be given wherever readings or currents are taken.
"""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from os import PathLike
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from lehr._java import FilePath, InputError, Run, toml

__all__ = ["Image", "Ventilation", "monitor", "reconstruct", "simulate"]

Array = NDArray[np.float64]
Table = ArrayLike | FilePath


@dataclass(frozen=True, repr=False)
class Image:
    """A reconstruction. Of a series, all but ``frames`` is the first frame's."""

    nodes: Array
    """Each node's x, y and z in metres."""
    conductivity: Array
    """At each node, in S/m."""
    susceptivity: Array | None
    """The same, from complex readings."""
    image: Array | None
    """In 2D, 256 x 256 conductivities, first row at the top; nan outside the body."""
    segmentation: NDArray[np.int64] | None
    """The same grid: 0 background and outside, 1 more resistive, 2 more conductive."""
    frames: Array
    """The conductivity, with a row for each frame."""
    result: dict[str, Any]
    """The keys of result.json, such as ``objects``."""


@dataclass(frozen=True)
class Ventilation:
    """Breathing lungs, seen from the feet: the front is at the top. Positive is more air, and nan is outside."""

    tidal: Array = field(repr=False)
    """The mean tidal image."""
    frames: NDArray[np.float32] = field(repr=False)
    """Frames x rows x columns."""
    waveform: dict[str, Array] = field(repr=False)
    """The columns of waveform.csv."""
    breaths: dict[str, Array] = field(repr=False)
    """The columns of breaths.csv."""
    result: dict[str, Any]
    """The keys of result.json, such as ``breathsPerMinute`` and ``rightShare``."""


def reconstruct(
    voltages: Table | None = None,
    case: FilePath | None = None,
    *,
    reference: Table | None = None,
    currents: Table | None = None,
    mesh: FilePath | None = None,
    settings: Mapping[str, object] | None = None,
    evaluations: int | None = None,
    seed: int | None = None,
    out: FilePath | None = None,
    force: bool = False,
) -> Image:
    """Turns electrode voltages into a conductivity image.

    Args:
        voltages: In volts, real or complex: patterns x readings, or frames x patterns x readings, or one row a frame.
            nan is a missing reading. By default they are the case's own.
        case: A case file.
        reference: The readings of the empty tank.
        currents: In amperes: patterns x electrodes.
        mesh: A Gmsh mesh. Without one, the settings' ``geometry`` is meshed.
        settings: Keys of a case file, as in ``{"geometry": {"radius": 0.14, "electrodes": 16}}``.
        evaluations: The budget, for all frames.
        seed: One seed gives one image.
        out: A folder for the report and the other files.
        force: Whether to overwrite a result there.
    """
    with Run(out, force) as run:
        files = _files(run, voltages=voltages, reference=reference, currents=currents, mesh=mesh)
        flags = _flags(evaluations=evaluations, seed=seed, checkpoint_seconds=0, **files)
        run.start(["eit", "reconstruct", *flags, *_case(case, settings)])
        result = run.finish(stacklevel=2)
        nodes = _columns(run.out / "nodes.csv")
        flat = np.ptp(nodes["z"]) == 0
        image = _grid(run.out / "image.csv") if flat else None
        return Image(
            nodes=np.column_stack([nodes["x"], nodes["y"], nodes["z"]]),
            conductivity=nodes["conductivity"],
            susceptivity=nodes.get("susceptivity"),
            image=None if image is None else np.where(image == 0, np.nan, image),
            segmentation=_grid(run.out / "segmentation.csv").astype(np.int64) if flat else None,
            frames=_rows(run.out / "frames.csv") if "frames" in result else nodes["conductivity"][np.newaxis],
            result=result,
        )


def monitor(
    recording: Table,
    case: FilePath | None = None,
    *,
    frame_rate: float | None = None,
    shape: str | None = None,
    settings: Mapping[str, object] | None = None,
    out: FilePath | None = None,
    force: bool = False,
) -> Ventilation:
    """Images breathing lungs from a belt's recording, and measures their ventilation.

    Args:
        recording: A device's file, or frames x readings. 208 readings are the adjacent protocol on 16 electrodes.
        case: A case file.
        frame_rate: Frames a second, if the file does not say.
        shape: "adult", which is the default, "neonate", "pig" or "circle".

    The other arguments are those of :func:`reconstruct`.
    """
    with Run(out, force) as run:
        file = _files(run, recording=recording)["recording"]
        flags = _flags(frame_rate=frame_rate, shape=shape)
        run.start(["eit", "monitor", str(file), "--write-frames", *flags, *_case(case, settings)])
        result = run.finish(stacklevel=2)
        return Ventilation(
            tidal=_grid(run.out / "tidal.csv"),
            frames=np.load(run.out / "frames.npy"),
            waveform=_columns(run.out / "waveform.csv"),
            breaths=_columns(run.out / "breaths.csv"),
            result=result,
        )


def simulate(
    case: FilePath | None = None,
    *,
    currents: Table | None = None,
    mesh: FilePath | None = None,
    settings: Mapping[str, object] | None = None,
    seed: int | None = None,
) -> NDArray[Any]:
    """The voltages of the body that the key ``simulate`` describes: patterns x readings, or one row a frame.

    The arguments are those of :func:`reconstruct`.
    """
    with Run(None, force=False) as run:
        flags = _flags(seed=seed, **_files(run, currents=currents, mesh=mesh))
        run.start(["eit", "simulate", *flags, *_case(case, settings)])
        run.finish(stacklevel=2)
        values = _rows(run.out / "voltages.csv")
        is_complex = any(name.endswith(":im") for name in _header(run.out / "voltages.csv"))
        return values[:, ::2] + 1j * values[:, 1::2] if is_complex else values


def _files(run: Run, **tables: Table | None) -> dict[str, Path | None]:
    return {name: None if table is None else _file(run, name, table) for name, table in tables.items()}


def _file(run: Run, name: str, table: Table) -> Path:
    if isinstance(table, str | PathLike):
        return Path(table).absolute()
    values = np.asanyarray(table)
    if values.dtype.kind not in "iufc" or not 1 <= values.ndim <= 3 or values.size == 0:
        raise InputError(f"{name}: expected a file, or an array of numbers with one to three axes")
    values = np.ma.filled(values.astype(complex if values.dtype.kind == "c" else float), np.nan)
    file = run.scratch / name
    with file.open("w", encoding="ascii") as text:
        for row in values.reshape(len(values) if values.ndim > 1 else 1, -1).tolist():
            text.write(",".join(map(_cell, row)) + "\n")
    return file


def _cell(value: float | complex) -> str:
    if value != value:
        return "nan"
    return f"{value.real!r}{value.imag:+}j" if isinstance(value, complex) else repr(value)


def _flags(**values: object) -> list[str]:
    return [f"--{name.replace('_', '-')}={value}" for name, value in values.items() if value is not None]


def _case(case: FilePath | None, settings: Mapping[str, object] | None) -> list[str]:
    return [*([] if case is None else [str(Path(case).absolute())]), *_edits("", settings or {})]


def _edits(prefix: str, table: Mapping[str, object]) -> Iterator[str]:
    for key, value in table.items():
        if isinstance(value, Mapping):
            yield from _edits(f"{prefix}{key}.", value)
        else:
            yield f"--set={prefix}{key}={toml(value)}"


def _header(file: Path) -> list[str]:
    with file.open(encoding="utf-8") as text:
        return text.readline().strip().split(",")


def _grid(file: Path, skipped: int = 0) -> Array:
    lines = file.read_text(encoding="utf-8").splitlines()[skipped:]
    return np.array([[float(cell or "nan") for cell in line.split(",")] for line in lines])


def _rows(file: Path) -> Array:
    """Without the header, and the first column, which numbers the rows."""
    return _grid(file, skipped=1)[:, 1:]


def _columns(file: Path) -> dict[str, Array]:
    names = _header(file)
    return dict(zip(names, _grid(file, skipped=1).reshape(-1, len(names)).T, strict=True))
