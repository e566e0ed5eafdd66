"""Answers that the bridge, classified costs, points of reference and composites can settle.

A vehicle that keeps one of these outside Attestate gets no proposal for it.
"""

from collections.abc import Sequence
from datetime import date

from assessments.calc.proposals import Found, Proposal
from performance.calc.bridge import LINES, Bridge
from performance.calc.expenses import RATIOS, Expenses, ExpenseYear
from performance.calc.grouping import Belonging
from performance.calc.history import balances, year_before
from performance.calc.ledger import Ledger
from performance.calc.nav_basis import WORDS, Based, ties
from performance.calc.references import TARGETS, Reference
from performance.calc.schedules import movement
from performance.calc.style import check_style
from performance.calc.supplements import Supplements
from vehicles.calc.display import long_date, number, percent
from vehicles.calc.profile import Profile


def propose_from_supplements(
    profile: Profile, ledger: Ledger | None, given: Supplements, period_end: date | None = None
) -> dict[str, Proposal]:
    """To be merged over those of `propose`, which knows only the profile and the measures."""
    found = dict(_composites(given.composites))
    if (style := check_style(profile)) and style.differs:
        found["style"] = Proposal("no", style.finding)
    navs = balances(ledger, "nav") if ledger else {}
    end = period_end or max(navs, default=None)
    # Without the period's own NAV there is no disclosure for it, so nothing is shown.
    if ledger is None or end is None or end not in navs:
        return found
    based = given.based(ledger, profile, end)
    found.update(_basis(based, profile))
    found.update(_bridge(given, given.bridges(ledger), end, navs[end]))
    found.update(_references(given.references, profile))
    if expenses := given.expenses(ledger, profile, end):
        found.update(_expenses(expenses))
    return found


def _basis(based: Based, profile: Profile) -> Found:
    if based.warning:
        named = based.basis == "reported" and profile.accounting_standard.strip()
        yield "nav_basis", Proposal("yes" if named else "no", based.warning)
    elif based.restated:
        yield "nav_basis", Proposal("yes", f"The measures use the bridge’s {WORDS[based.basis]}.")


def _bridge(given: Supplements, bridges: Sequence[Bridge], end: date, nav: float) -> Found:
    bridge, on = next((one for one in bridges if one.day == end), None), long_date(end)
    if bridge is None:
        if any(one.day < end for one in bridges):
            missing = Proposal("no", f"The bridge has earlier dates, but no rows for {on}.")
            yield from (("inrev_nav", missing), ("nav_bridge", missing))
        return
    if not ties(bridge, nav):
        yield (
            "nav_bridge",
            Proposal("no", f"The ledger’s NAV on {on} is neither end of the bridge."),
        )
        return
    start, total = (number(x, bridge.places) for x in (bridge.reported_nav, bridge.inrev_nav))
    yield "inrev_nav", Proposal("yes", f"The bridge gives an INREV NAV of {total} on {on}.")
    yield (
        "nav_bridge",
        Proposal("yes", f"The disclosure leads from {start} to {total} in 19 lines."),
    )

    scheduled = [line for line in bridge.scheduled if line not in bridge.overridden]
    for line in scheduled:
        left = number(bridge.scheduled[line], bridge.places)
        why = f"{LINES[line]} follow a five-year schedule, which leaves {left} on {on}."
        yield line, Proposal("yes", why)
    moved = movement(given.costs, year_before(end), end)
    explained = all(
        line in scheduled or not bridge.amounts[line]
        for line in ("set_up_costs", "acquisition_expenses")
    )
    if explained and (moved.opening or moved.additions):
        yield "amortisation_note", Proposal("yes", "The disclosure shows the year’s movement.")


def _ratio(year: ExpenseYear, key: str) -> Proposal:
    found = year.ratio(key)
    if found.value is None:
        return Proposal("no", f"The ledger does not give this ratio. {found.reason}")
    if RATIOS[key].average == "average_nav" and year.nav_basis != "inrev" and not year.own_nav:
        why = "The ratio rests on reported NAV, since the bridge lacks a NAV date of the year."
        return Proposal("no", why)
    return Proposal("yes", f"The ledger gives {percent(found.value)} to {long_date(year.end)}.")


def _expenses(expenses: Expenses) -> Found:
    year = expenses.year
    for key in RATIOS:
        yield key, _ratio(year, key)
    if year.sum_of(["ongoing_fees"]).value is not None:
        yield "fee_table", Proposal("yes", "The disclosure lists the fees inside and outside TGER.")
    if year.ratio("tger").value is None:
        return
    yield "ratio_method", Proposal("yes", "The disclosure says how the ratios are worked out.")
    for key in ("performance_fees", "transaction_fees"):
        if amount := year.charges[key].value:
            yield f"tger_{key}", Proposal("yes", f"TGER includes {number(amount)} of them.")
    if not year.overrides:
        how = "quarterly or more frequent" if year.quarterly else "fewer than quarterly"
        why = f"The averages are time-weighted, from {how} balances."
        yield "average_gav", Proposal("yes" if year.quarterly else "no", why)
    if expenses.rolling:
        yield "rolling_ratios", Proposal("yes", "Each ratio covers the latest four quarters.")
    if last := expenses.last_year:
        before = last.ratio("tger")
        both = Proposal("yes", "The disclosure shows both years side by side.")
        if before.value is None:
            both = Proposal("no", f"Last year’s TGER is missing. {before.reason}")
        yield from (("prior_year_ratios", both), ("ratio_components", both))


def _references(references: Sequence[Reference], profile: Profile) -> Found:
    if not references:
        return
    names = ", ".join(f"“{one.name}”" for one in references)
    yield (
        "point_of_reference",
        Proposal("yes", f"The disclosure compares the vehicle with {names}."),
    )
    bare = next((one for one in references if not one.description), None)
    if bare and not profile.point_of_reference.strip():
        yield "reference_described", Proposal("no", f"“{bare.name}” has no description.")
    else:
        yield "reference_described", Proposal("yes", f"The disclosure describes {names}.")
    if any(one.kind in TARGETS for one in references):
        why = "The disclosure says that the target is the vehicle’s own objective."
        yield "objective_labelled", Proposal("yes", why)


def _composites(composites: Sequence[Belonging]) -> Found:
    if not composites:
        return
    names = ", ".join(f"“{one.name}”" for one in composites)
    for check, why in {
        "composite_description": "The disclosure gives the attributes and size of {}.",
        "composite_attributes": "Shared attributes decide who is in {}.",
        "composite_weighting": "Each period’s capital employed weights the members of {}.",
        "composite_irr": "The members’ flows are pooled for the IRR of {}.",
    }.items():
        yield check, Proposal("yes", why.format(names))
