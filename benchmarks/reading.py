"""Reading ledgers: how the time grows with the rows, and what a file past a limit costs."""

import io
import subprocess
import sys
import tempfile
import zipfile
from collections.abc import Iterator
from datetime import date, timedelta
from pathlib import Path
from random import Random

import xlsxwriter

from benchmarks.harness import ROOT, Row, at_most, duration, report
from tabular import limits

TYPES = ("NAV", "Capital call", "Dividend", "Net investment income")
QUARTERS = 100
# Prints the CPU time of the reading alone, and the peak memory of this process and the one that
# opens a workbook, added up. Both leave out the process that made the file.
READ = """
import os, resource, sys
from performance.files.ledger import read_ledger
from tabular.errors import InputError
start = sum(os.times()[:4])
try:
    rows = len(read_ledger(sys.argv[1]).ledger)
except InputError as error:
    rows = -1 if "limit of" in str(error) else sys.exit(str(error))
unit = 1 if sys.platform == "darwin" else 1024
peak = sum(resource.getrusage(who).ru_maxrss for who in (0, -1)) * unit
print(rows, sum(os.times()[:4]) - start, peak / 1e6)
"""


def invented(count: int) -> Iterator[tuple[str, date, str, float]]:
    random = Random(4)
    days = [date(2000, 3, 31) + timedelta(91 * quarter) for quarter in range(QUARTERS)]
    for at in range(count):
        fund, place = divmod(at, 4 * QUARTERS)
        yield f"Fund {fund}", days[place // 4], TYPES[at % 4], random.randint(100, 10**10) / 100


def write_plain(path: Path, count: int) -> None:
    with path.open("w", encoding="utf-8") as file:
        file.write("vehicle,date,type,amount\n")
        file.writelines(f"{f},{d},{t},{a:.2f}\n" for f, d, t, a in invented(count))


def write_german(path: Path, count: int) -> None:
    marks = str.maketrans(",.", ".,")
    with path.open("w", encoding="cp1252") as file:
        file.write("Fonds;Datum;Art;Betrag\n")
        for fund, day, kind, amount in invented(count):
            figure = f"{amount:,.2f}".translate(marks)
            file.write(f'"{fund}";{day.day}.{day.month}.{day.year};{kind};{figure} €\n')


def write_workbook(path: Path, count: int) -> None:
    options = {"constant_memory": True, "default_date_format": "yyyy-mm-dd"}
    with xlsxwriter.Workbook(str(path), options) as book:
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, ("vehicle", "date", "type", "amount"))
        for at, line in enumerate(invented(count), 1):
            sheet.write_row(at, 0, line)


def read(path: Path) -> tuple[int, float, float]:
    """Rows (-1 if refused for a limit), CPU seconds and peak megabytes."""
    command = [sys.executable, "-c", READ, str(path)]
    done = subprocess.run(command, cwd=ROOT, stdout=subprocess.PIPE, check=True)
    count, seconds, peak = done.stdout.split()
    return int(count), float(seconds), float(peak)


def past_the_limits(path: Path) -> Iterator[str]:
    """Writes each such file in turn, and yields what is wrong with it."""

    def text(head: bytes, piece: bytes, times: int) -> None:
        with path.open("wb") as file:
            file.write(head)
            file.writelines(piece * 1000 for _ in range(times // 1000))

    head = b"date,type,amount,note\n"
    text(head, b"2024-12-31,nav,1,\n", limits.FILE_BYTES // 17)
    yield "size"
    text(head, b'2024-12-31,nav,1,"' + b"n" * 55 + b'"\n', limits.ROWS + 1000)
    yield "rows"
    text(head, b"1,", limits.FILE_BYTES // 3)
    yield "columns"
    text(head + b'2024-12-31,nav,1,"', b"text ", limits.FILE_BYTES // 6)
    yield "cell length"
    with (
        zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive,
        archive.open("xl/workbook.xml", "w") as member,
    ):
        for _ in range(limits.UNPACKED_BYTES // limits.MB + 1):
            member.write(b" " * limits.MB)
    yield "unpacked size"
    buffer = io.BytesIO()
    with xlsxwriter.Workbook(buffer) as book:
        sheet = book.add_worksheet()
        sheet.write_column(0, 0, ["x" * limits.CELL_LENGTH] * 50_000)
    path.write_bytes(buffer.getvalue())
    yield "memory"


def rows() -> Iterator[Row]:
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "ledger"
        for name, write, count in (
            ("plain CSV", write_plain, 2_000_000),
            ("German CSV", write_german, 2_000_000),
            ("XLSX", write_workbook, 1_000_000),
        ):
            times = []
            for size in (count // 10, count):
                write(path, size)
                runs = [read(path) for _ in range(2)]
                assert all(found == size for found, _, _ in runs), runs
                times.append(min(seconds for _, seconds, _ in runs))
            work = f"Reading {count:,} rows of {name} (peak {runs[0][2]:,.0f} MB)"
            yield at_most(work, "a tenth of the rows", 12, times[1], times[0])
        costs = {limit: read(path) for limit in past_the_limits(path)}
    refused = all(found == -1 for found, _, _ in costs.values())
    seconds, peak = (max(cost[at] for cost in costs.values()) for at in (1, 2))
    yield Row(
        f"Refusing a file past a limit ({', '.join(costs)})",
        "",
        "under 1 GB",
        f"at most {peak:,.0f} MB and {duration(seconds)}",
        refused and peak < 1000,
    )


if __name__ == "__main__":
    report(rows())
