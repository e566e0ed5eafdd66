"""A file that is ambiguous or wrong gets its cause and what settles it, never a guess."""

import io
from datetime import date
from decimal import Decimal

import pytest
import xlsxwriter

from performance.files.ledger import read_ledger
from tabular.options import ReadOptions
from tabular.source import Source
from tests.performance.ledger_files import HEAD, problems, read, same_as_clean, table, typed
from tests.tabular.files import (
    WORKBOOKS,
    csv_file,
    repacked,
    saved,
    text_file,
    xlsx_book,
    xlsx_file,
)

each = pytest.mark.parametrize


def ledger(*lines, head="date;type;amount"):
    return text_file("\n".join([head, *lines]))


def test_an_open_date_order_is_asked_for():
    file = ledger("01/02/2024;nav;100")
    (problem,) = problems(file)
    assert (problem.row, problem.column, problem.option) == (2, "date", "date_order")
    assert "--date-order" in problem.remedy
    assert read(file, date_order="dmy")[0][0] == date(2024, 2, 1)
    assert read(file, date_order="mdy")[0][0] == date(2024, 1, 2)


def test_the_last_value_of_a_column_can_settle_the_first():
    file = ledger("01/02/2024;nav;1,234", "03/31/2024;nav;12,5")
    assert read(file)[0] == (date(2024, 1, 2), "nav", Decimal("1.234"))


@each(("text", "point", "comma"), [("1,234", "1234", "1.234"), ("1.234", "1.234", "1234")])
def test_an_open_decimal_mark_is_asked_for(text, point, comma):
    file = ledger(f"2024-03-31;nav;{text}")
    (problem,) = problems(file)
    assert problem.option == "decimal"
    assert "--decimal" in problem.remedy
    assert read(file, decimal="point")[0][2] == Decimal(point)
    assert read(file, decimal="comma")[0][2] == Decimal(comma)


@each(
    ("lines", "cause"),
    [
        (["31/03/2024;nav;1", "06/30/2024;nav;2"], "mixes day-first and month-first"),
        (["2024-03-31;nav;1.5", "2024-06-30;nav;2,5"], "mixes decimal marks"),
        (["2024-03-31;nav;€ 1", "2024-06-30;nav;USD 2"], "Currencies are mixed"),
        (["2024-03-31;nav;1", "2024-03-31;nav;2"], "two different amounts of NAV"),
        (["2024-03-31;nav;1", "2024-02-30;nav;2"], "is not a date"),
        (["2024-03-31;nav;1", "2024-06-30;nav;1.2m"], "is not a number"),
        (["2024-03-31;nav;1", "2024-06-30;nav;inf"], "is not a number"),
        (["2024-03-31;nav;1", "2024-06-30;nav;1e400"], "too large"),
        (["2024-03-31;nav;1", "2024-06-30;nav;5%"], "is a percentage"),
        (["2024-03-31;nav;1", "2024-06-30;nav;"], "amount is missing"),
        (["2024-03-31;nav;1", "2024-06-30;nav;1;234"], "more cells than there are headings"),
        (["2024-03-31;nav;1", '2024-06-30;"nav;2', "2024-09-30;nav;3"], "quotation mark"),
    ],
)
def test_the_row_and_the_cause_are_named(lines, cause):
    (problem,) = problems(ledger(*lines))
    assert (problem.file, problem.row) == ("fund.csv", 3)
    assert cause in problem.cause
    assert problem.remedy


def test_all_errors_come_at_once_in_the_order_of_the_rows():
    lines = ["2024-03-31;nav;x", "soon;nav;1", "2024-06-30;nva;1"]
    found = problems(ledger(*lines, "2024-09-30;nav;1", "2024-09-30;nav;2"))
    places = [(2, "amount"), (3, "date"), (4, "type"), (6, "amount")]
    assert [(problem.row, problem.column) for problem in found] == places


def test_an_open_question_hides_no_other_error():
    found = problems(ledger("01/02/2024;nav;1,234", "soon;nav;much"))
    assert [(p.row, p.column) for p in found] == [
        (2, "date"), (2, "amount"), (3, "date"), (3, "amount"),
    ]  # fmt: skip


def test_an_unknown_type_suggests_the_nearest_and_can_be_mapped():
    file = ledger("2024-03-31;Contribtion;5")
    (problem,) = problems(file)
    assert "Did you mean “contribution”?" in problem.remedy
    assert read(file, values={"contribtion": "contribution"})[0][1] == "contribution"


def test_rows_of_a_type_can_be_left_out_on_the_users_word():
    file = ledger("2024-03-31;Memo;5", "2024-03-31;nav;7")
    assert read(file, values={"Memo": "ignore"}) == [(date(2024, 3, 31), "nav", 7)]


def test_an_unknown_column_can_be_mapped():
    file = csv_file(table(["date", "type", "Saldo"]))
    assert problems(file)[0].option == "columns"
    same_as_clean(file, columns={"saldo": "amount"})


def test_a_wide_column_of_figures_is_not_dropped_unseen():
    file = ledger("2024-03-31;100;7", head="date;nav;Special payout")
    assert problems(file)[0].column == "Special payout"
    assert len(read(file, columns={"Special payout": "ignore"})) == 1


def test_a_comma_that_splits_a_figure_is_noticed():
    file = ledger("2024-03-31,nav,1,234.56", head="date,type,amount,note")
    assert "split in two" in problems(file)[0].cause


@each("heading", ["Amount (cents)", "Amount (thousands or millions)"])
def test_a_heading_with_an_unclear_scale_is_not_taken_for_the_amount(heading):
    (problem,) = problems(csv_file(table(["date", "type", heading])))
    assert (problem.option, problem.value) == ("columns", heading)


def test_mixed_currencies_are_refused_within_a_vehicle_only():
    head = "fund;date;type;amount;currency"
    lines = ["A;2024-03-31;nav;1;EUR", "B;2024-03-31;nav;1;GBP"]
    assert read_ledger(ledger(*lines, head=head)).currencies == ["EUR", "GBP"]
    assert problems(ledger(*lines, "A;2024-06-30;nav;1;GBP", head=head))[0].row == 4


@each("save", WORKBOOKS)
def test_errors_and_formulas_without_a_value_are_not_taken_for_empty_cells(save):
    rows = [
        ["date", "nav", "contribution"],
        [date(2024, 3, 31), 100, "=50+50"],
        [date(2024, 6, 30), 110, "#REF!"],
    ]
    one, other = problems(save(rows))
    assert (one.row, one.column) == (2, "contribution")
    assert "formula with no stored value" in one.cause
    assert (other.row, other.cause) == (3, "The cell holds the error #REF!.")


def with_formula(**stored):
    buffer = io.BytesIO()
    with xlsxwriter.Workbook(buffer) as book:
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, HEAD)
        sheet.write_row(1, 0, ["2024-03-31", "nav"])
        sheet.write_formula(1, 2, "=60+40", **stored)
    return Source("fund.xlsx", buffer.getvalue())


def test_a_formula_counts_by_its_stored_value_but_not_by_a_placeholder_zero():
    assert read(with_formula(value=100))[0][2] == 100
    assert "no stored value" in problems(with_formula())[0].cause


def test_a_calculated_zero_is_a_value():
    as_excel_saves = repacked(
        with_formula(), "xl/workbook.xml", lambda xml: xml.replace(b' fullCalcOnLoad="1"', b"")
    )
    assert read(as_excel_saves)[0][2] == 0


def test_figures_only_shown_in_thousands_are_not_multiplied():
    book = xlsx_book(typed(["date", "type", "Amount (EUR '000)"]))
    for cell in book["Sheet1"]["C"]:
        cell.number_format = "#,##0,"
    file = saved(book, "fund.xlsx")
    assert problems(file)[0].option == "scale"
    same_as_clean(file, scale="units")


def test_two_likely_sheets_are_asked_about_unless_one_is_named_ledger():
    other = [HEAD, ["2020-12-31", "nav", 1]]
    file = xlsx_file({"2020": other, "2024": typed()})
    assert problems(file)[0].choices == ("2020", "2024")
    same_as_clean(file, sheet="2024")
    same_as_clean(xlsx_file({"Old": other, "Ledger": typed()}))


def test_dates_that_a_spreadsheet_half_converted_are_refused():
    rows = [HEAD, [date(2024, 5, 1), "contribution", 5], ["31/03/2024", "nav", 5]]
    assert "swapped" in problems(xlsx_file(rows))[0].cause


@each(
    ("note", "encoding"),
    [
        ("Оценка", "cp1251"),
        ("Wpłata", "cp1250"),
        ("净值", "gbk"),
        ("펀드", "cp949"),
        ("ファンド", "cp932"),
        ("元", "gbk"),
        ("Fund II期", "gbk"),
        ("원", "cp949"),
        ("1호", "cp949"),
        ("円", "cp932"),
        ("配当", "cp932"),
    ],
)
def test_another_code_page_is_asked_for(note, encoding):
    file = csv_file([[*HEAD, "note"], ["2024-03-31", "nav", 1, note]], encoding=encoding)
    assert problems(file)[0].option == "encoding"
    assert read_ledger(file, ReadOptions(encoding=encoding)).entries()[0][0].note == note


@each(
    ("data", "cause"),
    [
        (b"", "no table"),
        (b"date,type,amount\n", "no rows"),
        (b"%PDF-1.7\n\xff\x00", "not a spreadsheet"),
        (b"<html><table><tr><td>date", "not a spreadsheet"),
        (b"PK\x03\x04 cut short", "damaged"),
        (b"\xd0\xcf\x11\xe0 cut short", "damaged"),
    ],
)
def test_what_is_no_ledger_says_so(data, cause):
    assert cause in problems(Source("fund.xlsx", data))[0].cause


def test_a_scale_in_the_sheets_name_is_not_ignored():
    source = xlsx_file({"Ledger EUR '000": typed()})
    assert [problem.option for problem in problems(source)] == ["scale"]
    same_as_clean(source, scale="units")


@each("heading", ["Opening NAV", "NAV per unit", "Cumulative contributions", "Distributions YTD"])
def test_a_derived_column_is_not_offered_as_the_type_that_it_resembles(heading):
    (problem,) = problems(ledger("2024-03-31;100;5", head=f"date;nav;{heading}"))
    assert "Did you mean" not in problem.remedy


def test_a_mapping_is_offered_in_full_and_for_no_arbitrary_type():
    text = "xyzzy " * 12 + "q"
    (problem,) = problems(ledger(f"2024-03-31;{text};5"))
    assert f'--map "{text}=NAME"' in problem.remedy


def test_funds_under_an_unknown_heading_are_told_the_mapping():
    source = ledger("A;2024-03-31;nav;5", "B;2024-03-31;nav;6", head="Book;date;type;amount")
    assert '--column "Book=vehicle"' in problems(source)[0].remedy
