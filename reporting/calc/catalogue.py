"""The core results as labelled figures. Issued PDFs hold these keys, so none may change."""

from collections.abc import Iterator, Sequence

from assessments.calc.scoring import Score
from assessments.calc.statement import Wording
from performance.calc.linking import HORIZON_LABELS
from performance.calc.multiples import MULTIPLE_LABELS
from performance.calc.results import VehicleMeasures
from performance.calc.series import SERIES_LABELS
from reporting.calc.figures import Figure, multiple, number, percent, word
from vehicles.calc.display import long_date, short_date

# What their keys start with. These always follow from the attached inputs.
CORE = {"as_of", "capital", "returns", "years", "periods", "irr", "multiples", "compliance"}
FOLLOWING = {"fully": "Fully followed", "partly": "Partly followed", "not": "Not followed"}


def horizon_label(vehicle: VehicleMeasures, horizon: str) -> str:
    return vehicle.since_label if horizon == "since_inception" else HORIZON_LABELS[horizon]


def lower_first(text: str) -> str:
    return text[:1].lower() + text[1:]


def cause(reason: str) -> str:
    """A reason's first sentence. The rest tells the manager what to do about it."""
    first, stop, _ = reason.partition(". ")
    return first + stop.strip()


def measure_figures(vehicle: VehicleMeasures) -> Iterator[Figure]:
    yield word("as_of", "As-of date", str(vehicle.as_of), long_date(vehicle.as_of))
    yield number("capital.nav", "Net asset value", vehicle.nav)
    for series, horizons in vehicle.returns.items():
        for horizon, result in horizons.items():
            label = f"{SERIES_LABELS[series]}, {lower_first(horizon_label(vehicle, horizon))}"
            yield percent(f"returns.{series}.{horizon}", label, result.value, cause(result.reason))
    yield from _money_weighted(vehicle)
    for year in vehicle.years:
        for series, result in year.returns.items():
            label = f"{SERIES_LABELS[series]}, {year.year}"
            yield percent(f"years.{year.year}.{series}", label, result.value, cause(result.reason))
    for period in vehicle.periods:
        end, result = period.valuation_date, period.returns["total"]
        label = f"Total return, period to {short_date(end)}"
        yield percent(f"periods.{end}.total", label, result.value, cause(result.reason))


def _money_weighted(vehicle: VehicleMeasures) -> Iterator[Figure]:
    name = f"IRR {lower_first(vehicle.since_label)}"
    label = name if vehicle.irr_annualised else f"{name}, not annualised"
    yield percent("irr", label, vehicle.irr_shown.value, cause(vehicle.irr_shown.reason))
    if len(vehicle.irr_roots) > 1:
        for at, root in enumerate(vehicle.irr_roots, start=1):
            yield percent(f"irr.roots.{at}", f"{name}, solution {at}", root)
    for key, result in vehicle.multiples.items():
        yield multiple(f"multiples.{key}", MULTIPLE_LABELS[key], result.value, cause(result.reason))

    why = cause(vehicle.multiples["pic"].reason)
    yield number("capital.committed", "Committed capital", vehicle.committed, why)
    yield number("capital.undrawn", "Undrawn commitments", vehicle.undrawn, why)
    why = cause(vehicle.multiples["dpi"].reason)
    yield number("capital.paid_in", "Paid-in capital", vehicle.paid_in, why)
    yield number("capital.distributed", "Distributed capital", vehicle.distributed, why)


def compliance_figures(score: Score, wordings: Sequence[Wording]) -> Iterator[Figure]:
    why = "No module's assessment is complete."
    yield percent("compliance.overall", "Overall compliance rate", score.overall_rate, why)
    yield number("compliance.completed", "Assessments completed", score.completed)
    yield number("compliance.assessments", "Assessments that apply", score.assessments)
    deviations = sum(len(module.deviations) for module in score.modules)
    yield number("compliance.deviations", "Deviations in the answers", deviations)
    for wording in wordings:
        yield from _module(wording)


def _module(wording: Wording) -> Iterator[Figure]:
    key, title = f"compliance.{wording.module.key}", wording.module.title
    tally, recommended = wording.score.tally, wording.score.recommendations
    unbegun = not (tally.answered or tally.complete)
    why = "No question is answered." if unbegun else f"{tally.no_rate_reason}."
    yield percent(f"{key}.rate", f"{title}: rate", tally.rate, why)
    yield word(f"{key}.finding", f"{title}: finding", wording.finding, wording.label)
    if following := wording.following:
        yield word(f"{key}.following", f"{title}: framework", following, FOLLOWING[following])
    yield number(f"{key}.points", f"{title}: points", tally.points, places=1)
    yield number(f"{key}.applicable", f"{title}: applicable questions", tally.applicable)
    yield number(f"{key}.questions", f"{title}: questions", tally.questions)
    yield number(f"{key}.deviations", f"{title}: deviations", len(wording.score.deviations))
    followed = recommended.answered - len(wording.score.unfollowed_recommendations)
    yield number(f"{key}.recommendations", f"{title}: recommendations", recommended.applicable)
    yield number(f"{key}.recommendations_followed", f"{title}: recommendations followed", followed)
