"""Starts the lehr command in a Java process, and turns its messages into exceptions and warnings."""

import contextlib
import json
import os
import shlex
import shutil
import subprocess
import sys
import tempfile
import warnings
import weakref
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import IO, Any

import numpy as np

_BAD_INPUT = 2
_UNFINISHED = " The best point so far is in "
_SECONDS_TO_STOP = 10

FilePath = str | os.PathLike[str]


class LehrError(RuntimeError):
    """A run failed, or Java could not be started."""


class InputError(LehrError, ValueError):
    """The input was refused. The message says why."""


class LehrWarning(UserWarning):
    """A result may not be what it seems, or something was assumed about the input."""


def toml(value: object) -> str:
    """A value as TOML writes it, on one line."""
    if isinstance(value, np.ndarray | np.generic):
        return toml(value.tolist())
    if isinstance(value, Mapping):
        return "{" + ", ".join(f"{toml(str(key))} = {toml(inner)}" for key, inner in value.items()) + "}"
    if isinstance(value, list | tuple):
        return "[" + ", ".join(map(toml, value)) + "]"
    if isinstance(value, float):
        return repr(value)
    if isinstance(value, os.PathLike):
        return toml(os.path.abspath(value))
    if isinstance(value, str | int):
        return json.dumps(value, ensure_ascii=False)
    raise TypeError(f"found {value!r}, expected a number, text, a path, a list or a dict")


def _command() -> list[str]:
    package = Path(__file__).resolve().parent
    # An editable installation has no jars of its own, and uses the checkout's.
    places = [package / "jars", *(parent / "target" / "launcher" for parent in list(package.parents)[3:4])]
    jar = next((place / "lehr.jar" for place in places if (place / "lehr.jar").exists()), None)
    if jar is None:
        raise LehrError("this installation has no jars; install the package with pip")
    home = os.environ.get("JAVA_HOME")
    java = shutil.which("java", path=os.path.join(home, "bin") if home else None)
    if java is None:
        raise LehrError(f"found no java {'in JAVA_HOME' if home else 'on the PATH'}; install Java 17 or later")
    own = shlex.split(os.environ.get("LEHR_JAVA_OPTS", ""))
    others = " ".join(os.environ.get(name, "") for name in ("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"))
    # The serial collector starts fastest, but Java refuses a second choice.
    collector = [] if "GC" in " ".join(own) + others else ["-XX:+UseSerialGC"]
    kernels = [
        "-Djdk.incubator.vector.VECTOR_ACCESS_OOB_CHECK=0",
        "-XX:CompileCommand=quiet",
        "-XX:CompileCommand=dontinline,*Kernels::*",
    ]
    return [
        java,
        *collector,
        "-XX:-UsePerfData",
        "-Xlog:disable",
        "-Dfile.encoding=UTF-8",
        *kernels,
        *own,
        "-jar",
        str(jar),
    ]


def _clean_up(processes: list[subprocess.Popen[str]], errors: IO[str], scratch: Path, owner: int) -> None:
    # A forked worker has a copy of the run, which is not its to end.
    if os.getpid() != owner:
        return
    for process in processes:
        process.kill()
        process.wait()
        for stream in (process.stdin, process.stdout):
            with contextlib.suppress(OSError):
                if stream is not None:
                    stream.close()
    errors.close()
    shutil.rmtree(scratch, ignore_errors=True)


class Run:
    """One command, with a scratch folder for its input. Closing it ends the process and removes that folder."""

    def __init__(self, out: FilePath | None, force: bool) -> None:
        self.scratch = Path(tempfile.mkdtemp(prefix="lehr-"))
        self.out = self.scratch / "out" if out is None else Path(out).absolute()
        self._flags = ["--quiet", f"--out={self.out}", *(["--force"] if force else [])]
        self._errors = (self.scratch / "errors.txt").open("w+", encoding="utf-8", errors="replace")
        self._processes: list[subprocess.Popen[str]] = []
        self.close = weakref.finalize(self, _clean_up, self._processes, self._errors, self.scratch, os.getpid())

    def start(self, arguments: Sequence[str]) -> tuple[IO[str], IO[str]]:
        """Returns its input and output. Its own session keeps Ctrl-C from it, which is for Python to handle."""
        # In the C locale Java cannot open a file whose name is not ASCII.
        environment = os.environ | {"LC_ALL": "C.UTF-8"} if sys.platform == "linux" else None
        process = subprocess.Popen(
            [*_command(), *arguments, *self._flags],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=self._errors,
            encoding="utf-8",
            env=environment,
            start_new_session=True,
        )
        self._processes.append(process)
        assert process.stdin is not None
        assert process.stdout is not None
        return process.stdin, process.stdout

    def stop(self, line: str) -> None:
        """Sends a last line, and gives it a moment to write its files."""
        for process in self._processes if self.close.alive else []:
            with contextlib.suppress(subprocess.TimeoutExpired, ValueError):
                process.communicate(line, timeout=_SECONDS_TO_STOP)

    def finish(self, stacklevel: int) -> dict[str, Any]:
        """Waits for its end, and returns result.json. Its warnings name the caller so many frames up."""
        process = self._processes[0]
        process.communicate()
        self._processes.clear()
        self._errors.seek(0)
        lines = [
            line.removeprefix("lehr: ").replace(f"{self.scratch}{os.sep}", "")
            for line in self._errors.read().splitlines()
        ]
        remarks = [line for line in lines if line.startswith(("warning: ", "notice: "))]
        # A run that failed late has still written its best point.
        if process.returncode == 1 and any(_UNFINISHED in line for line in lines):
            remarks += ["warning: " + line.split(_UNFINISHED)[0] for line in lines if _UNFINISHED in line]
        elif process.returncode != 0:
            message = " ".join(line for line in lines if line not in remarks)
            if "UnsupportedClassVersionError" in message:
                message = "this Java is too old; install Java 17 or later"
            raise (InputError if process.returncode == _BAD_INPUT else LehrError)(
                message or f"Java ended with status {process.returncode}"
            )
        for remark in remarks:
            warnings.warn(remark.split(": ", 1)[1], LehrWarning, stacklevel=stacklevel + 1)
        result: dict[str, Any] = json.loads((self.out / "result.json").read_text(encoding="utf-8"))
        return result

    def __enter__(self) -> "Run":
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()
