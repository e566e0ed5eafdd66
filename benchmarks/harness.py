"""What every benchmark shares: timing, and one Markdown row per target.

A benchmark is a module of this folder with a function `rows()` that yields a `Row` per target.
"""

import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).parent.parent
HEADER = "| Work | Against | Target | Measured | Met |\n|---|---|---|---|---|"


@dataclass(frozen=True)
class Row:
    work: str
    against: str
    target: str
    measured: str
    met: bool

    def __str__(self) -> str:
        cells = (
            self.work,
            self.against,
            self.target,
            self.measured,
            "yes" if self.met else "**no**",
        )
        return f"| {' | '.join(cells)} |"


def at_most(work: str, against: str, limit: float, seconds: float, baseline: float) -> Row:
    measured = f"{seconds / baseline:.2f}× ({duration(seconds)} against {duration(baseline)})"
    return Row(work, against, f"at most {limit:g}× the time", measured, seconds <= limit * baseline)


def faster(work: str, against: str, factor: float, seconds: float, baseline: float) -> Row:
    measured = f"{baseline / seconds:.2f}× ({duration(seconds)} against {duration(baseline)})"
    return Row(work, against, f"{factor:g}× faster or more", measured, baseline >= factor * seconds)


def duration(seconds: float) -> str:
    return f"{seconds:.2f} s" if seconds >= 1 else f"{seconds * 1000:.1f} ms"


def side_by_side(
    *works: Callable[[], object],
    repeats: int = 5,
    clock: Callable[[], float] = time.perf_counter,
) -> list[float]:
    """Each work's best time. They take turns, so that a busy spell hits them alike."""
    best = [float("inf")] * len(works)
    for _ in range(repeats):
        for at, work in enumerate(works):
            start = clock()
            work()
            best[at] = min(best[at], clock() - start)
    return best


@dataclass(frozen=True)
class Process:
    seconds: float
    cpu_seconds: float
    peak_megabytes: float


def run_python(arguments: Sequence[str | Path], output: Path | str = os.devnull) -> Process:
    """A whole Python process, from its start to its exit, on this checkout."""
    command = [sys.executable, *map(str, arguments)]
    with Path(output).open("wb") as written:
        start = time.perf_counter()
        process = subprocess.Popen(command, cwd=ROOT, stdout=written, stderr=subprocess.DEVNULL)
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - start
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode:
        raise subprocess.CalledProcessError(process.returncode, command)
    peak = usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024) / 1e6
    return Process(seconds, usage.ru_utime + usage.ru_stime, peak)


def report(rows: Iterable[Row]) -> None:
    """Prints the rows as they come, and exits with status 1 if a target is missed."""
    met = True
    for row in rows:
        print(row, flush=True)
        met &= row.met
    sys.exit(0 if met else 1)


@contextmanager
def empty_site() -> Iterator[None]:
    """Sets Django up in this process, on a temporary data folder and no outside service."""
    import django

    with tempfile.TemporaryDirectory() as folder:
        os.environ.update(
            ATTESTATE_DATA=folder,
            ATTESTATE_LOG_LEVEL="WARNING",
            DJANGO_SETTINGS_MODULE="attestate.settings",
            **dict.fromkeys(("ATTESTATE_URL", "DATABASE_URL", "REDIS_URL", "EMAIL_URL"), ""),
        )
        django.setup()
        yield
