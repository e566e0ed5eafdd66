"""Random ledgers in random dialects read back equal, and no damage ends in a traceback."""

import csv
from contextlib import suppress
from datetime import date, timedelta
from decimal import Decimal
from random import Random

import pytest

from performance.calc.checks import check
from performance.calc.measures import measure
from performance.files.ledger import read_ledger
from tabular.errors import InputError
from tabular.options import ReadOptions
from tabular.source import Source
from tests.performance.ledger_files import table, typed
from tests.tabular.files import WORKBOOKS, csv_file

NAMES = {
    "nav": ["nav", "Net Asset Value", "Nettoinventarwert", "Actif net"],
    "contribution": ["contribution", "Capital call", "DRAWDOWN", "Storting"],
    "distribution": ["distribution", "Ausschüttung", "Uitkering"],
    "net_investment_income": ["net_investment_income", "NII", "Revenu net"],
}
DATES = {
    "%Y-%m-%d": None, "%Y-%m-%d 00:00": None, "%d-%b-%Y": None, "%d %B %Y": None,
    "%d/%m/%Y": "dmy", "%d.%m.%y": "dmy", "%m/%d/%Y": "mdy", "%m/%d/%y": "mdy",
}  # fmt: skip
MARKS = [("", "."), (",", "."), ("'", "."), ("", ","), (".", ","), (" ", ","), ("\u00a0", ",")]
FUNDS = ["Alpha", "Total Return Fund", "Fonds Élan, II", 'The "Core"; Fund', "007"]


def random_ledger(random):
    rows = {}
    for fund in random.sample(FUNDS, random.randint(1, 3)):
        for _ in range(random.choice([1, 2, 5, 20])):
            day = date(2005, 1, 1) + timedelta(random.randrange(7000))
            kind = random.choice(list(NAMES))
            digits = random.randint(1, 12)
            amount = Decimal(random.randint(1, 10**digits)).scaleb(-random.choice([0, 0, 2, 3]))
            negative = kind == "net_investment_income" and random.random() < 0.4
            rows[fund, day, kind] = -amount if negative else amount
    return rows


def random_file(random, rows, workbook):
    pattern, (thousands, mark) = random.choice(list(DATES)), random.choice(MARKS)
    minus = random.choice(["-{}", "({})", "{}-"])
    money = random.choice(["{}", "{}", "€ {}", "{} EUR"])
    as_text = not workbook or random.random() < 0.4
    names = {kind: random.choice(known) for kind, known in NAMES.items()}

    def figure(amount):
        digits = f"{abs(amount):,f}".translate({ord(","): thousands, ord("."): mark})
        return money.format(minus.format(digits) if amount < 0 else digits)

    def cells(fund, day):
        return [fund, day.strftime(pattern) if as_text else day]

    shown = {key: figure(amount) if as_text else float(amount) for key, amount in rows.items()}
    head = [random.choice(["Fund", "vehicle", "Fonds"]), random.choice(["date", " Datum ", "DATE"])]
    if random.random() < 0.3:
        head += names.values()
        days = dict.fromkeys(key[:2] for key in rows)
        lines = [[*cells(*at), *(shown.get((*at, kind), "") for kind in names)] for at in days]
    else:
        head += ["Type", random.choice(["amount", "Betrag", "Amount (EUR)"])]
        lines = [[*cells(fund, day), names[kind], a] for (fund, day, kind), a in shown.items()]
    random.shuffle(lines)
    for extra in (head, [""] * len(head)):
        if random.random() < 0.3:
            lines.insert(random.randint(1, len(lines)), extra)
    order, margin = random.sample(range(len(head)), len(head)), [""] * random.choice([0, 0, 1])
    lines = [margin + [line[at] for at in order] for line in [head, *lines]]
    lines = random.choice([[], [["Investor report"], []]]) + lines
    said = {"date_order": DATES[pattern], "decimal": "point" if mark == "." else "comma"}
    if workbook:
        return workbook(lines), said
    encoding = random.choice(["utf-8", "utf-8-sig", "utf-16", "cp1252"])
    end, quoting = random.choice(["\n", "\r\n", "\r"]), random.choice([0, csv.QUOTE_ALL])
    return csv_file(lines, random.choice(",;\t"), encoding, end, quoting=quoting), said


def read_back(source, **options):
    file = read_ledger(source, ReadOptions(**options))
    return sorted(
        (fund, *line[:3])
        for fund, lines in zip(file.vehicles, file.entries(), strict=True)
        for line in lines
    )


@pytest.mark.parametrize(
    ("workbook", "seeds"), [(None, 300), *((workbook, 8) for workbook in WORKBOOKS)]
)
def test_a_ledger_reads_back_equal_or_asks_the_question_that_settles_it(workbook, seeds):
    unasked = 0
    for seed in range(seeds):
        random = Random(seed)
        rows = random_ledger(random)
        source, said = random_file(random, rows, workbook)
        try:
            found = read_back(source)
            unasked += 1
        except InputError as error:
            asked = {problem.option for problem in error.problems}
            assert asked <= set(said), f"seed {seed}: {error}"  # noqa: PT017
            found = read_back(source, **{option: said[option] for option in asked})
        assert found == sorted((*key, amount) for key, amount in rows.items()), f"seed {seed}"
    assert unasked > seeds * 0.7


PIECES = [
    b"", b"\n", b'"', b",", b";", b"\t", b"\0", b"\xff", b"-", b"(", b"e999", b"%", b"Total",
    b"9" * 30, "²٣€".encode(), b"sep=", b"'000", b"\r", b"0", b".",
]  # fmt: skip


def damaged(random, data):
    data = bytearray(data)
    for _ in range(random.randint(1, 4)):
        at = random.randrange(len(data) + 1)
        data[at : at + random.choice([0, 0, 1, 5, 40])] = random.choice(PIECES)
    return bytes(data)


@pytest.mark.parametrize(
    ("workbook", "seeds"), [(None, 500), *((workbook, 4) for workbook in WORKBOOKS)]
)
def test_a_damaged_file_is_read_or_refused(workbook, seeds):
    whole = (workbook(typed()) if workbook else csv_file(table())).data
    read = 0
    for seed in range(seeds):
        with suppress(InputError):
            file = read_ledger(Source("fund", damaged(Random(seed), whole)))
            check(measure(file.ledger))
            read += bool(file.entries())
    assert read < seeds
