"""The blank workbook: every table that `attestate report` reads, with instructions."""

import textwrap
from collections.abc import Iterator, Sequence

from assessments.calc.inputs import Inputs as Assessment
from assessments.calc.questionnaire import PROVENANCE, QuestionnaireError
from assessments.files import editions
from assessments.files.sheets import answers_sheet, questionnaire_sheet
from performance.calc.entry_types import TYPES
from reporting.calc import part
from reporting.parts import PARTS
from tabular.errors import InputError
from tabular.layout import Column
from tabular.write import (
    DATE_FORMAT,
    MONEY_FORMAT,
    PERCENT_FORMAT,
    Cell,
    Heading,
    Sheet,
    write_xlsx,
)
from vehicles.files.profile import VEHICLE_TABLE

FILE_NAME = "attestate-template.xlsx"

_FORMATS = {
    "date": DATE_FORMAT,
    "number": MONEY_FORMAT,
    "percent": PERCENT_FORMAT,
    "rate": PERCENT_FORMAT,
}
_FIELD_HELP = {
    "name": "As it should be printed.",
    "structure": "Open end or closed end.",
    "currency": "The three-letter code of the ledger's amounts, such as EUR.",
    "manager": "The firm that issues the documents.",
    "domicile": "The country under whose law the vehicle is set up.",
    "style": "As the manager states it.",
    "strategy": "Sectors and regions, in a sentence.",
    "vintage_year": "Asked of closed end vehicles (PM15).",
    "nav_frequency": "How often a NAV is published (PM02).",
    "nav_basis": "Which NAV the measures rest on. Left empty: reported.",
    "flow_timing": "When in the day a cash flow is taken to happen. Left empty: end-of-day.",
    "accounting_standard": "Such as IFRS or a local GAAP (PM12).",
    "fees_deducted": "The fees and costs that the net returns are after (PM12).",
    "performance_fee_accounting": "How performance fees are accrued, if there are any (PM12).",
    "cash_flow_dating": "Which day a call or a distribution is dated on (PM12).",
    "cash_flow_restrictions": "Limits on subscriptions and redemptions, if any (PM12).",
    "point_of_reference": "The index, peer group or target to compare with (PM13, PM14).",
    "no_reference_reason": "Why no point of reference is appropriate, if none is given (PM13).",
    "composite_description": "The composite that the vehicle belongs to, if any (PM14, PM16).",
    "cash_flow_frequency": "How finely the cash flows are dated (PM17).",
    "commentary": "Printed under the key figures: what may distort the returns, for instance.",
    "target_non_income_share": "For the style: target share of GAV that produces no income.",
    "target_development_share": "For the style: target share of GAV in development.",
    "target_income_share": "For the style: target share of the return that comes from income.",
    "maximum_ltv": "For the style: the highest loan-to-value ratio allowed.",
    "invented": "Yes marks every page as invented data.",
    "edition": "Of the guidelines. The Answers sheet holds this edition's questions.",
    "period_end": "The last day of the period. Left empty: the ledger's last NAV date.",
    "kind": "Left empty: annual.",
}
_STEPS = (
    ("1. Vehicle", "Give the name, structure and currency. The disclosure prints the other fields, "
     "and says so where one that the guidelines ask for is empty."),
    ("2. Ledger", "One row for each dated amount, in whole units of the vehicle's currency, from "
     "the first contribution on. NAVs and cash flows are enough for the total return, the IRR and "
     "the multiples. Enter flows as positive amounts. The types are listed below."),
    ("3. Answers", "Choose an answer for each question, and give a reason for No, Partly and Not "
     f"applicable. A module gets its rate once it is complete. {PROVENANCE}"),
    ("4. Documents", "Run: attestate report THIS-FILE.xlsx --out documents\n"
     "Or upload this workbook on the vehicle's import pages, each of which reads its own sheet."),
)  # fmt: skip


def blank_workbook(edition: str = editions.DEFAULT_EDITION) -> bytes:
    try:
        questions = editions.load(edition)
    except QuestionnaireError as error:
        raise InputError.of(str(error)) from None
    optional = list({sheet.name: sheet for one in PARTS for sheet in one.sheets}.values())
    return write_xlsx(
        [
            Sheet("Instructions", rows=_instructions(optional), widths=(28, 110)),
            _vehicle(edition),
            _ledger(),
            answers_sheet(Assessment(questions)),
            *(Sheet(sheet.name, list(map(_heading, sheet.fields))) for sheet in optional),
            questionnaire_sheet(),
        ]
    )


def _instructions(optional: Sequence[part.Sheet]) -> Iterator[list[Cell]]:
    own = "Your own questions, in place of the built-in ones. List their ids under Answers."
    topics = {
        "A vehicle's workbook": _STEPS,
        "Optional sheets": [
            ("", "A sheet that you leave empty is ignored. Select a cell to see what it takes."),
            *((sheet.name, sheet.purpose) for sheet in optional),
            ("Questionnaire", own),
        ],
        "Types of ledger row": [(key, f"{entry.meaning}.") for key, entry in TYPES.items()],
    }
    for title, items in topics.items():
        yield [Cell(title, bold=True, style={"font_size": 14, "font_color": "#14476B"})]
        for term, text in items:
            # A row to a line, since not every program fits a row's height to wrapped text.
            lines = [line for one in text.splitlines() for line in textwrap.wrap(one, 110)]
            for at, line in enumerate(lines):
                yield [Cell("" if at else term, bold=True), Cell(line)]
        yield []


def _vehicle(edition: str) -> Sheet:
    def row(column: Column) -> list[Cell | str]:
        choices = ["yes", "no"] if column.kind == "boolean" else list(column.choices)
        value = edition if column.key == "edition" else None
        boxed = {"border": 1, "border_color": "#C9D0D5", "align": "left"}
        entry = Cell(value, _FORMATS.get(column.kind, ""), wrap=True, style=boxed, choices=choices)
        said = "Required. " * column.required + _FIELD_HELP.get(column.key, column.label)
        return [Cell(column.key, bold=column.required), entry, said]

    headings = [Heading("field", 30), Heading("value", 56), Heading("help", 80)]
    return Sheet(VEHICLE_TABLE.name, headings, map(row, VEHICLE_TABLE.columns))


def _ledger() -> Sheet:
    headings = [
        Heading("date", 14, DATE_FORMAT, hint="The day of the flow, or the date of the NAV."),
        Heading("type", 28, choices=list(TYPES), hint="The Instructions sheet explains each."),
        Heading("amount", 20, MONEY_FORMAT, hint="In whole units of the currency, not thousands."),
        Heading("note", 50, hint="For you and your auditor. Investors never see it."),
    ]
    return Sheet("Ledger", headings)


def _heading(field: part.Field) -> Heading:
    width = 26 if field.kind == "text" else max(16, len(field.name) + 3)
    return Heading(field.name, width, _FORMATS.get(field.kind, ""), field.choices, field.help)
