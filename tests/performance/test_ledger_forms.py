"""Every form in which accountants save a ledger gives the clean file's rows."""

import csv
from datetime import date
from decimal import Decimal

import pytest

from performance.files.ledger import read_ledger
from tabular.source import Source
from tests.performance.ledger_files import CLEAN, HEAD, body, read, same_as_clean, table, typed
from tests.tabular.files import WORKBOOKS, csv_file, text_file, xls_file, xlsx_file

each = pytest.mark.parametrize


def test_clean_file():
    same_as_clean(csv_file(table()))


@each("save", WORKBOOKS)
def test_workbook_with_the_ledger_on_a_later_sheet_under_a_title(save):
    sheet = [[], ["", "Capital account"], [], *(["", *row] for row in typed())]
    same_as_clean(save({"Cover": [["Quarterly report"], ["Pages", 12]], "Data": sheet}))


def test_the_bytes_decide_the_format():
    same_as_clean(Source("fund.xls", csv_file(table(), "\t").data))
    same_as_clean(Source("fund.csv", xlsx_file(table()).data))


@each("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"])
def test_encodings(encoding):
    rows = table(names={"income_distribution": "Ertragsausschüttung"}, amount="€ {}".format)
    same_as_clean(csv_file(rows, encoding=encoding))


def test_western_text_is_not_taken_for_another_code_page():
    note = "«Été» créée, Größe 3 m², coëfficiënt, São João – “Øresund” ½ €"
    file = csv_file([[*HEAD, "note"], *([*row, note] for row in body())], encoding="cp1252")
    assert read_ledger(file).entries()[0][0].note == note


@each("end", ["\n", "\r\n", "\r", "\r\r\n"])
@each("delimiter", [",", ";", "\t", "|"])
def test_delimiters_and_line_ends(delimiter, end):
    same_as_clean(csv_file(table(), delimiter, end=end))


@each("start", ["sep=;\r\n", '"sep=;"\n', "\ufeffSEP=;\n"])
def test_excels_sep_line(start):
    same_as_clean(csv_file(table(), ";", start=start))


def test_every_cell_quoted():
    same_as_clean(csv_file(table(), quoting=csv.QUOTE_ALL))


ROWS = body()
SHAPES = {
    "titles": [["Alpha Fund"], ["Ledger, as at 30 June 2024"], [], HEAD, *ROWS],
    "empty rows": [[], HEAD, [], *ROWS[:2], ["", "", ""], [" "], *ROWS[2:], [], []],
    "empty columns": [["", a, "", b, c, ""] for a, b, c in table()],
    "totals row": [HEAD, *ROWS, ["Total", "", "3774284.50"]],
    "total under type": [HEAD, *ROWS, ["", "Summe", "3774284.50"]],
    "bare total": [HEAD, *ROWS, ["", "", "3774284.50"]],
    "repeated headers": [HEAD, *ROWS[:3], HEAD, *ROWS[3:]],
    "repeated title": [["Alpha Fund"], HEAD, *ROWS[:3], ["Alpha Fund"], HEAD, *ROWS[3:]],
    "footnote": [HEAD, *ROWS, [], ["Unaudited figures"]],
    "capitals": [[cell.upper() for cell in row] for row in table()],
    "stray spaces": [[f" {cell}\u00a0 " for cell in row] for row in table()],
    "other order": [row[::-1] for row in [HEAD, *ROWS[::-1]]],
    "other columns": [[*HEAD, "Booked by"], *([*row, "ops"] for row in ROWS)],
}


@each("shape", SHAPES)
def test_shapes_of_a_sheet(shape):
    same_as_clean(csv_file(SHAPES[shape]))


def test_what_is_left_out_is_said():
    notes = read_ledger(csv_file(SHAPES["totals row"])).reading.describe()
    assert "Left out totals: row 8." in notes


KINDS = ("contribution", "nav", "net_investment_income", "income_distribution")
LANGUAGES = [
    ("Fund,Date,Transaction type,Value", "Capital call,Net asset value,NII,Dividend"),
    ("Fund name,Value date,Type,Amount", "Drawdown,NAV,Net investment income,Dividends"),
    ("Fonds,Datum,Art,Betrag", "Kapitalabruf,Nettoinventarwert,Nettoertrag,Ertragsausschuettung"),
    ("Fondsnaam,Boekdatum,Soort,Bedrag", "Storting,Intrinsieke waarde,Direct resultaat,Dividend"),
    ("Véhicule,Date,Nature,Montant", "Appel de fonds,Actif net,Revenu net,Dividende"),
]


@each(("head", "names"), LANGUAGES)
def test_usual_names(head, names):
    rows = body(names=dict(zip(KINDS, names.split(","), strict=True)))
    file = csv_file([head.split(","), *(["Alpha", *row] for row in rows)])
    same_as_clean(file)
    assert read_ledger(file).vehicles == ["Alpha"]


def test_names_that_differ_in_case_or_spaces_are_one_vehicle():
    names = ["Alpha\u00a0Fund", "ALPHA  FUND", " Alpha Fund "] * 2
    file = csv_file([["fund", *HEAD], *([n, *row] for n, row in zip(names, ROWS, strict=True))])
    assert read_ledger(file).vehicles == ["Alpha Fund"]


def test_wide_layout():
    same_as_clean(
        text_file(
            "Date,Capital calls,Net asset value,Net investment income,Dividends\n"
            "2023-12-31,1234567.5,,,\n2024-03-31,,1240000,-1234,\n"
            "2024-06-30,,1300000.75,0,950.25\n"
        )
    )


def test_a_dash_in_a_wide_sheet_does_not_value_the_fund_at_nil():
    file = text_file(
        "date,contribution,nav\n2024-01-15,100,-\n2024-03-31,-,101\n2024-05-15,50,-\n"
        "2024-06-30,-,155\n"
    )
    assert [amount for _, kind, amount in read(file) if kind == "nav"] == [101, 155]


def grouped(thousands, mark):
    return lambda a: f"{a:,.2f}".translate({ord(","): thousands, ord("."): mark})


NUMBERS = {
    "1,234.56": grouped(",", "."),
    "1.234,56": grouped(".", ","),
    "1 234,56": grouped(" ", ","),
    "no-break space": grouped("\u00a0", ","),
    "narrow space": grouped("\u202f", ","),
    "1'234.56": grouped("'", "."),
    "1’234.56": grouped("’", "."),
    "(1,234)": lambda a: f"({-a:,})" if a < 0 else f"{a:,}",
    "1234-": lambda a: f"{-a}-" if a < 0 else str(a),
    "Unicode minus": lambda a: str(a).replace("-", "−"),
    "plus": "{:+}".format,
    "sign before": "€{:,.2f}".format,
    "sign after": lambda a: grouped(".", ",")(a) + " €",
    "minus before sign": lambda a: f"{'-' * (a < 0)}£{abs(a):,.2f}",
    "code before": "EUR {}".format,
    "code after": "{} CHF".format,
    "accounting": lambda a: f" $ ({-a:,.2f})" if a < 0 else f" $ {a:,.2f} " if a else " $ -   ",
    "dash for nil": lambda a: str(a) if a else "-",
    "en dash for nil": lambda a: str(a) if a else "–",
}


@each("delimiter", ",;")
@each("form", NUMBERS)
def test_numbers(form, delimiter):
    same_as_clean(csv_file(table(amount=NUMBERS[form]), delimiter))


def in_words(*months):
    named = dict(zip((3, 6, 12), months, strict=True))
    return lambda day: f"{day.day} {named[day.month]} {day.year}"


def serial(day, first=date(1899, 12, 30)):
    return (day - first).days


PATTERNS = (
    "%Y-%m-%d", "%Y-%m-%d 00:00:00", "%Y-%m-%dT17:30:00Z", "%Y-%m-%dT23:59:59+01:00", "%d/%m/%Y",
    "%m/%d/%Y", "%d.%m.%y", "%d.%m.%Y", "%d-%m-%Y", "%d-%b-%Y", "%d-%b-%y", "%d %B %Y",
    "%B %d, %Y", "%Y%m%d", "%Y/%m/%d", "%m/%d/%Y 12:00 AM",
)  # fmt: skip
DATES = {
    **{pattern: lambda day, pattern=pattern: day.strftime(pattern) for pattern in PATTERNS},
    "quarter": lambda day: f"Q{day.month // 3} {day.year}",
    "year first": lambda day: f"{day.year}Q{day.month // 3}",
    "German": in_words("März", "Juni", "Dezember"),
    "Dutch": in_words("maart", "juni", "december"),
    "French": in_words("mars", "juin", "décembre"),
    "serial": serial,
}


@each("form", DATES)
def test_dates(form):
    same_as_clean(csv_file(table(day=DATES[form])))


def mac_serial(day):
    return serial(day, date(1904, 1, 1))


@each("save", [xlsx_file, xls_file])
def test_a_workbook_states_its_date_system(save):
    same_as_clean(save(typed(), mac=True))
    same_as_clean(save(table(day=mac_serial, amount=float), mac=True))
    same_as_clean(save(table(day=serial, amount=float)))


def test_a_text_file_needs_to_be_told_of_the_1904_system():
    same_as_clean(csv_file(table(day=mac_serial)), date_system="1904")


@each(
    ("title", "heading", "divisor"),
    [
        ("", "Amount (EUR '000)", 1000),
        ("", "Betrag in TEUR", 1000),
        ("", "Amount €m", 10**6),
        ("", "Montant (k€)", 1000),
        ("", "Bedrag x 1.000", 1000),
        ("All amounts in EUR thousands", "Amount", 1000),
        ("Angaben in Mio. €", "Betrag", 10**6),
        ("EUR 500 million fund", "Amount (EUR)", 1),
    ],
)
def test_a_stated_scale_is_applied(title, heading, divisor):
    rows = table(["date", "type", heading], amount=lambda a: f"{a / divisor:.9f}")
    same_as_clean(csv_file([[title], *rows]))


def test_a_scale_in_a_second_row_of_headings():
    rows = body(amount=lambda a: f"{a / 1000:.6f}")
    same_as_clean(csv_file([HEAD, ["", "", "EUR '000"], *rows]))


def test_flows_shown_as_negative_are_turned_and_a_positive_one_is_a_reversal():
    file = text_file(
        "date,type,amount\n2024-01-15,contribution,-100\n2024-01-20,contribution,10\n"
        "2024-03-31,nav,95\n"
    )
    assert [amount for *_, amount in read(file)] == [100, -10, 95]
    assert [note.code for note in read_ledger(file).notes[0]] == ["sign_convention"]


def test_amounts_are_exact():
    assert read(csv_file(table()))[0][2] == CLEAN[0][2]
    file = text_file("date,type,amount '000\n2024-03-31,nav,1.0011\n")
    assert read(file)[0][2] == Decimal("1001.1")


@each(("paid", "navs"), [(5, [101, 115]), (120, [101, 115, 0])])
def test_a_dash_after_the_last_valuation_is_nil_only_if_the_value_was_paid_out(paid, navs):
    lines = ["2023-01-15,100,-,-", "2023-03-31,-,-,101", "2023-06-30,-,-,115"]
    text = "\n".join(["date,call,distribution,nav", *lines, f"2023-08-15,-,{paid},-"])
    assert [amount for _, kind, amount in read(text_file(text)) if kind == "nav"] == navs


@each("note", ["Größe", "créée", "Gestão", "AÇÃO", "Investor’s", "l’été", "Škoda", "5 €", "Café"])
def test_one_western_word_is_not_taken_for_an_asian_character(note):
    file = csv_file([[*HEAD, "note"], ["2024-03-31", "nav", 1, note]], encoding="cp1252")
    assert read_ledger(file).entries()[0][0].note == note


@each("note", ["Ștefan", "Δ NAV", "Фонд", "קרן", "صندوق", "元"])
def test_a_little_of_another_script_in_utf8_is_read(note):
    file = csv_file([[*HEAD, "note"], ["2024-03-31", "nav", 1, note]])
    assert read_ledger(file).entries()[0][0].note == note
