"""What the YAML files under `assessments/editions/` may hold."""

from datetime import date
from typing import Annotated, Literal

from pydantic import BaseModel, ConfigDict, Field, RootModel

from assessments.calc.questionnaire import AppliesTo, Kind, Level, Reports

# What a vehicle's own data can settle. Proposed answers are keyed by these names.
Check = Literal[
    "valuation_frequency", "measure_frequency", "method_disclosed",
    "total_return", "income_return", "capital_return", "distributed_income_return",
    "annualisation", "daily_weighting", "gross_returns",
    "irr", "pic", "tvpi", "dpi", "rvpi",
    "as_of_date", "currency", "fees_deducted", "accounting_standard",
    "performance_fee_accounting", "cash_flow_dating", "cash_flow_restrictions",
    "point_of_reference", "reference_described", "vintage_year", "cash_flow_period",
    "composite_description", "composite_weighting", "composite_irr",
    "nav_basis", "inrev_nav", "nav_bridge",
    "tger", "nav_tger", "reer", "prior_year_ratios", "ratio_components", "fee_table",
    "style", "asset_level_returns",
    "set_up_costs", "acquisition_expenses", "amortisation_note", "tger_performance_fees",
    "tger_transaction_fees", "average_gav", "nav_tger_after_tax", "rolling_ratios", "ratio_method",
    "objective_labelled", "composite_attributes",
]  # fmt: skip

Text = Annotated[str, Field(min_length=1)]
Source = Literal["text", "summary", "practice"]


class Entry(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, coerce_numbers_to_str=True)


class QuestionEntry(Entry):
    id: Annotated[str, Field(pattern=r"^[a-z]+(-[a-z0-9]+)+$")]
    ask: Text
    met: Text
    evidence: Text
    basis: Source | dict[str, Source]  # one for all editions, or one for each
    level: Level | None = None  # by default, what the module's kind implies
    applies_to: AppliesTo = "both"
    reports: Reports = "both"
    reference: dict[str, Text] = {}  # by edition
    check: Check | None = None
    only: str | None = None  # the one edition that asks it


class QuestionFile(RootModel[dict[str, list[QuestionEntry]]]):
    """Questions under the titles of their sections."""


class ModuleEntry(Entry):
    number: Text
    key: Annotated[str, Field(pattern=r"^[a-z_]+$")]
    title: Text
    kind: Kind
    note: Text
    files: Annotated[list[str], Field(min_length=1)]
    applies_from: date | None = None


class EditionFile(Entry):
    title: Text
    modules: Annotated[list[ModuleEntry], Field(min_length=1)]
