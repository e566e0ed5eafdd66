"""Answers that the ledger and the profile can settle, keyed by each question's `check`.

A proposal says what the performance disclosure made from this data would show. Where the data
cannot settle a question there is no proposal: silence is never taken for a yes.
"""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from datetime import date, timedelta

from assessments.calc.answers import POINTS, Answer, Choice
from assessments.calc.inputs import Inputs
from assessments.calc.questionnaire import Question
from performance.calc.linking import HORIZON_YEARS
from performance.calc.results import Figure, VehicleMeasures
from vehicles.calc.display import long_date, multiple, percent
from vehicles.calc.profile import (
    FLOW_FREQUENCIES,
    FLOW_TIMINGS,
    FREQUENCIES,
    LONGEST_DAYS,
    STYLES,
    Profile,
)


@dataclass(frozen=True, slots=True)
class Proposal:
    value: Choice
    why: str


@dataclass(frozen=True, slots=True)
class Contradiction:
    question: Question
    answer: Answer
    proposal: Proposal

    @property
    def explained(self) -> bool:
        """A manager may overrule the data, but only with a reason."""
        return bool(self.answer.reason.strip())

    @property
    def flatters(self) -> bool:
        """Whether the answer hides a shortfall that the data shows."""
        return POINTS.get(self.answer.value, 1) > POINTS.get(self.proposal.value, 1)


Found = Iterator[tuple[str, Proposal]]

_PROFILE_ITEMS = {  # PM12
    "fees_deducted": "the fees deducted",
    "accounting_standard": "the accounting standard",
    "cash_flow_dating": "how cash flows are dated",
}
_OPTIONAL_ITEMS = {  # PM12: only the manager knows whether an empty one applies
    "performance_fee_accounting": "how performance fees are accounted for",
    "cash_flow_restrictions": "the restrictions on cash flows",
    "composite_description": "the composite",  # PM16
}
_SERIES = {  # PM03 to PM06
    "total_return": "total",
    "income_return": "income",
    "capital_return": "capital",
    "distributed_income_return": "distributed_income",
}
_YEAR = timedelta(days=366)


def propose(
    profile: Profile, measures: VehicleMeasures | None, period_end: date | None = None
) -> dict[str, Proposal]:
    proposals = dict(_from_profile(profile))
    if measures and measures.as_of and measures.periods:
        end = period_end or measures.as_of
        # Figures for an earlier date are not this period's disclosure.
        if measures.as_of == end or not measures.nav:
            proposals.update(_from_measures(profile, measures))
        proposals.update(_frequencies(profile, measures, measures.as_of, end))
    return proposals


def contradictions(inputs: Inputs, proposals: Mapping[str, Proposal]) -> list[Contradiction]:
    found = []
    for question in inputs.questionnaire.questions.values():
        proposal, answer = proposals.get(question.check or ""), inputs.counted(question)
        if proposal and answer and answer.value != proposal.value:
            found.append(Contradiction(question, answer, proposal))
    return found


def marked(inputs: Inputs, found: Iterable[Contradiction]) -> Inputs:
    """With the contradictions that the statement must own up to."""
    return replace(inputs, contradicted={c.question.id: c.explained for c in found if c.flatters})


def _from_profile(profile: Profile) -> Found:
    yield "currency", Proposal("yes", f"The profile states the currency: {profile.currency}.")
    for field, item in (_PROFILE_ITEMS | _OPTIONAL_ITEMS).items():
        if text := getattr(profile, field).strip():
            yield field, Proposal("yes", f"The profile describes {item}: “{text}”")
        elif field in _PROFILE_ITEMS:
            yield field, _unstated(item)

    if text := profile.point_of_reference.strip():  # PM13, PM14
        described = Proposal("yes", f"The profile describes a point of reference: “{text}”")
        yield "point_of_reference", described
        yield "reference_described", described
    elif text := profile.no_reference_reason.strip():
        why = f"The profile says why no point of reference is appropriate: “{text}”"
        yield "point_of_reference", Proposal("yes", why)
        yield "reference_described", Proposal("not_applicable", why)
    else:
        yield "point_of_reference", _unstated("a point of reference, or why there is none")

    if year := profile.vintage_year:  # PM15
        yield "vintage_year", Proposal("yes", f"The profile states the vintage year: {year}.")
    else:
        yield "vintage_year", _unstated("the vintage year")
    if profile.style:
        yield "style", Proposal("yes", f"The profile states the style: {STYLES[profile.style]}.")

    if profile.nav_basis == "inrev":  # PM19
        yield "nav_basis", Proposal("yes", "The profile says that the ledger holds INREV NAVs.")
    elif standard := profile.accounting_standard.strip():
        yield "nav_basis", Proposal("yes", f"The profile names the framework: “{standard}”")
    else:
        yield "nav_basis", _unstated("INREV NAV or an accounting standard as the basis")


def _unstated(item: str) -> Proposal:
    return Proposal("no", f"The vehicle's profile does not state {item}.")


def _frequencies(profile: Profile, measures: VehicleMeasures, as_of: date, end: date) -> Found:
    """PM02, over the periods that end in the twelve months up to the report's date."""
    spans = [
        (period.start, period.valuation_date)
        for period in measures.periods
        if end - period.valuation_date < timedelta(days=365)
    ]
    if measures.nav and end - as_of > _YEAR:
        why = f"The ledger's last NAV, of {long_date(as_of)}, is over a year before the period end."
        yield "valuation_frequency", Proposal("no", why)
    if not spans:
        return
    start, finish = max(spans, key=lambda span: span[1] - span[0])
    longest = (
        f"The year's longest period between NAVs runs from {long_date(start)} "
        f"to {long_date(finish)}."
    )
    yield "valuation_frequency", Proposal("yes" if finish - start <= _YEAR else "no", longest)
    if profile.nav_frequency and as_of == end:
        kept = (finish - start).days <= LONGEST_DAYS[profile.nav_frequency]
        published = f"The profile's NAV frequency is {FREQUENCIES[profile.nav_frequency].lower()}."
        if kept or start != measures.since:  # a first period may well be a long one
            yield "measure_frequency", Proposal("yes" if kept else "no", f"{published} {longest}")


def _from_measures(profile: Profile, measures: VehicleMeasures) -> Found:
    as_of = long_date(measures.as_of)
    yield "as_of_date", Proposal("yes", f"The disclosure is calculated to {as_of}.")
    yield "method_disclosed", Proposal("yes", "The disclosure sets out the method of each measure.")
    timing = FLOW_TIMINGS[profile.flow_timing].lower()
    yield "daily_weighting", Proposal("yes", f"Flows are weighted by day, at the {timing}.")
    if measures.annualised:
        yield "annualisation", Proposal("yes", "Linked returns are annualised geometrically.")
    if profile.cash_flow_frequency:  # PM17
        frequency = FLOW_FREQUENCIES[profile.cash_flow_frequency].lower()
        why = f"The disclosure uses {frequency} flows from {long_date(measures.since)} to {as_of}."
        yield "cash_flow_period", Proposal("yes", why)
    else:
        yield "cash_flow_period", _unstated("the frequency of the cash flows")

    for check, series in _SERIES.items():
        yield check, _horizons(measures, series)
    gross = measures.returns["gross_of_all_fees"]["since_inception"].value
    if measures.fees_recorded and gross is not None:
        yield "gross_returns", Proposal("yes", "The ledger holds fees, so gross returns are shown.")

    yield (
        "irr",
        _mid_life(measures) or _figure(measures.irr_shown, percent(measures.irr_shown.value)),
    )
    for name, figure in measures.multiples.items():  # PM08 to PM11
        yield name, _figure(figure, multiple(figure.value))


def _horizons(measures: VehicleMeasures, series: str) -> Proposal:
    """A horizon is due once the record is that long."""
    figures = measures.returns[series]
    due = [key for key, years in HORIZON_YEARS.items() if _years_of_record(measures) >= years]
    for horizon in (*due, "since_inception"):
        if figures[horizon].value is None:
            return _figure(figures[horizon], "")
    shown = [f"{percent(figures[key].value)} over {_in_words(key)}" for key in due]
    shown.append(f"{percent(figures['since_inception'].value)} since inception")
    return _mid_life(measures) or Proposal("yes", f"The ledger gives {', '.join(shown)}.")


def _years_of_record(measures: VehicleMeasures) -> int:
    start, end = measures.since, measures.linked_to
    if start is None or end is None:
        return 0
    return end.year - start.year - ((end.month, end.day) < (start.month, start.day))


def _in_words(horizon: str) -> str:
    return "1 year" if horizon == "1y" else f"{HORIZON_YEARS[horizon]} years"


def _mid_life(measures: VehicleMeasures) -> Proposal | None:
    if not measures.mid_life:
        return None
    start = long_date(measures.since)
    return Proposal("no", f"The ledger starts on {start}, so it gives no figure since inception.")


def _figure(figure: Figure, shown: str) -> Proposal:
    if figure.value is None:
        return Proposal("no", f"The ledger does not give this figure. {figure.reason}")
    return Proposal("yes", f"The ledger gives {shown}.")
