"""Processes that evaluate a function. Unlike the standard pools, they survive one that crashes or hangs."""

import contextlib
import multiprocessing
import os
import pickle
import signal
import sys
import threading
import time
import traceback
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from multiprocessing.connection import Connection, wait
from typing import Any

from lehr._variables import Vector

_SECONDS_TO_EXIT = 1

# A child of a worker that has died may hold its pipes open, so they are not relied on to say so.
_SECONDS_BETWEEN_CHECKS = 0.2


@dataclass(frozen=True)
class Failure:
    """In place of a point's values."""

    reason: str
    timed_out: bool = False


class WorkerError(Exception):
    """The traceback of an exception in a worker, as that exception's cause."""


class Workers:
    """So many processes, each started when it is first needed. Closing ends them, and all that they have started."""

    def __init__(self, function: Callable[[Vector], Any], count: int, timeout: float | None) -> None:
        self._workers = [_Worker(function, timeout) for _ in range(count)]

    def map(self, points: Iterable[Vector]) -> Iterator[Any]:
        """Each point's value or :class:`Failure`, in the points' order. An exception is raised as soon as it comes."""
        waiting = list(enumerate(points))[::-1]
        busy: dict[_Worker, int] = {}
        finished: dict[int, Any] = {}
        for index in range(len(waiting)):
            while index not in finished:
                for worker in self._workers:
                    if waiting and worker not in busy:
                        busy[worker], point = waiting.pop()
                        worker.submit(point)
                wait([worker.connection for worker in busy], _SECONDS_BETWEEN_CHECKS)
                # One at a time, so that an exception loses no value that came before it.
                ready = min((worker for worker in busy if worker.is_ready()), key=busy.__getitem__, default=None)
                if ready is not None:
                    finished[busy.pop(ready)] = ready.result()
            yield finished.pop(index)

    def close(self) -> None:
        for worker in self._workers:
            worker.kill()


class _Worker:
    connection: Connection

    def __init__(self, function: Callable[[Vector], Any], timeout: float | None) -> None:
        self._function = function
        self._timeout = float("inf") if timeout is None else timeout
        self._process: multiprocessing.Process | None = None
        self._begun = 0.0

    def submit(self, point: Vector) -> None:
        if self._process is None or not self._process.is_alive():
            self.kill()
            self.connection, theirs = multiprocessing.Pipe()
            process = multiprocessing.Process(target=_serve, args=(self._function, theirs))
            with theirs:
                process.start()
            self._process = process
        self._begun = time.monotonic()
        with contextlib.suppress(OSError):
            self.connection.send(point)

    def _is_late(self) -> bool:
        return time.monotonic() - self._begun > self._timeout

    def is_ready(self) -> bool:
        assert self._process is not None
        return self.connection.poll() or not self._process.is_alive() or self._is_late()

    def result(self) -> Any:
        assert self._process is not None
        answer = None
        with contextlib.suppress(EOFError, OSError):
            answer = self.connection.recv() if self.connection.poll() else None
        if answer is not None:
            value, error, trace = answer
            if error is not None:
                raise error from WorkerError("\n" + trace)
            return value
        self._process.join(0 if self._is_late() else _SECONDS_TO_EXIT)
        status = self._process.exitcode
        self.kill()
        if status is None:
            return Failure(f"gave no answer in {self._timeout:g} s", timed_out=True)
        return Failure(f"ended with status {status}" if status >= 0 else f"ended with signal {-status}")

    def kill(self) -> None:
        if self._process is not None:
            self._process.kill()
            if sys.platform != "win32" and self._process.pid is not None:
                with contextlib.suppress(OSError):
                    os.killpg(self._process.pid, signal.SIGKILL)
            self._process.join()
            self.connection.close()
            self._process = None


def _serve(function: Callable[[Vector], Any], connection: Connection) -> None:
    if sys.platform == "win32":
        signal.signal(signal.SIGINT, signal.SIG_IGN)
    else:
        # In a session of its own it gets no Ctrl-C, and can be killed together with its children.
        os.setsid()
    threading.Thread(target=_end_with_parent, daemon=True).start()
    with contextlib.suppress(EOFError, BrokenPipeError):
        while True:
            connection.send(_answer(function, connection.recv()))


def _answer(function: Callable[[Vector], Any], point: Vector) -> tuple[Any, Exception | None, str]:
    try:
        return function(point), None, ""
    except Exception as error:
        trace = traceback.format_exc()
        try:
            return None, pickle.loads(pickle.dumps(error)), trace
        except Exception:
            return None, RuntimeError(f"{type(error).__name__}: {error}"), trace
    finally:
        # A worker is killed in the end, which would lose what it has buffered.
        sys.stdout.flush()


def _end_with_parent() -> None:
    parent = multiprocessing.parent_process()
    assert parent is not None
    parent.join()
    if sys.platform != "win32":
        os.killpg(os.getpid(), signal.SIGKILL)
    os._exit(1)
