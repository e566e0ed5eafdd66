"""Property returns: what the buildings earned, and how that became the fund's return."""

from datetime import date
from typing import TYPE_CHECKING

from properties.calc.columns import FIELDS, LIFE_CYCLES, METHODS, SECTORS
from properties.calc.dataset import CONVERSIONS, DISCLOSURES, Dataset, Policy
from properties.calc.disclosure import NotDisclosed, disclosed
from reporting.calc.part import Basis, Data, Field, Outcome, Part, Sheet
from reporting.parts.property_section import method_of, section
from vehicles.calc.profile import Profile

if TYPE_CHECKING:
    from reporting.files.tables import Tables


def read(source: "Tables", profile: Profile) -> Data | None:
    from performance.files.rates import RATES, read_rates
    from properties.files.benchmark import BENCHMARK, FINANCING, read_benchmark, read_financing
    from properties.files.portfolio import POLICY, read_policy, require_currency
    from properties.files.records import PROPERTIES, read_properties
    from properties.files.storing import columns_of, one_vehicle

    if not source.has(PROPERTIES):
        return None
    book, options = source.book, source.options
    policy = read_policy(book, options) if source.has(POLICY) else Policy()
    if policy.disclosure == "none":
        return None
    records = read_properties(book, options)
    benchmark = read_benchmark(book, options) if source.has(BENCHMARK) else None
    financing = read_financing(book, options) if source.has(FINANCING) else None
    if financing:
        require_currency(financing, profile.currency)
    source.notes.extend(records.notes)
    for table in filter(None, (benchmark, financing)):
        source.notes.extend(table.reading.notes)
    return Dataset(
        one_vehicle(records, profile.name),
        columns_of(benchmark) if benchmark else {},
        columns_of(financing) if financing else {},
        policy,
        read_rates(book, options).rows if source.has(RATES) else (),
    ).to_json()


def until(data: Data, as_of: date) -> Data:
    return Dataset.from_json(data).until(as_of).to_json()


def public(data: Data) -> Data | None:
    """Each building's value and rent is confidential, unless the manager discloses them."""
    return data if data["policy"]["disclosure"] == "properties" else None


def compute(data: Data | None, basis: Basis) -> Outcome | None:
    if not data:
        return None
    given = Dataset.from_json(data)
    try:
        found = disclosed(given, basis.profile, basis.ledger, basis.as_of)
    except NotDisclosed as reason:
        return Outcome(notes=[f"Property returns are left out of the disclosure. {reason}"])
    return Outcome(
        [section(found, each_property=given.policy.disclosure == "properties")],
        method=[("Property returns", method_of(found))],
        notes=[note["message"] for note in found["notes"]],
    )


_KINDS = {"text": "text", "date": "date", "amount": "number", "share": "percent"}
_CHOICES = {"sector": list(SECTORS), "life_cycle": list(LIFE_CYCLES)}

PART = Part(
    "properties",
    "Property returns",
    compute,
    public=public,
    until=until,
    sheets=[
        Sheet(
            "Properties",
            "A row for each property and period. The first three columns are enough to start.",
            [
                Field(one.key, f"{one.meaning}.", _KINDS[one.kind], _CHOICES.get(one.key, ()))
                for one in FIELDS
                if one.key not in ("vehicle", "manager")
            ],
        ),
        Sheet(
            "Property benchmark",
            "A market's segments, against which the properties' return is attributed.",
            [
                Field("date", "The end of the period.", "date"),
                Field("segment", "A sector, country, location or segment of the properties."),
                Field("total_return", "For the period.", "percent"),
                Field("weight", "The segment's capital employed, in any unit.", "number"),
            ],
        ),
        Sheet(
            "Financing",
            "Interest, for the bridge from the properties' return to the fund's.",
            [
                Field("date", "The end of the period.", "date"),
                Field("debt_costs", "Interest and other costs of debt, positive.", "number"),
                Field("cash_income", "Interest earned on cash.", "number"),
            ],
        ),
        Sheet(
            "Property options",
            "One row: the method, and how much the disclosure shows of the properties.",
            [
                Field("method", "Left empty: inrev.", choices=list(METHODS)),
                Field("conversion", "Left empty: fixed rates.", choices=list(CONVERSIONS)),
                Field(
                    "disclosure",
                    "Left empty: portfolio. With properties, the PDF carries every property row.",
                    choices=list(DISCLOSURES),
                ),
            ],
        ),
    ],
    read=read,
)
