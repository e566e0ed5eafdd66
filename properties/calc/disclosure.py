"""The property report that investors may be given: complete at the reporting date, or none."""

import datetime

from performance.calc.currency import MissingRate
from performance.calc.ledger import Ledger
from properties.calc.analysis import Analysis, NothingToMeasure, Options
from properties.calc.dataset import Dataset
from properties.calc.report import report
from properties.calc.rows import Row
from vehicles.calc.display import long_date
from vehicles.calc.profile import Profile

# With any of these, the figures would not be those of the whole portfolio.
_INCOMPLETE = ("values_end", "no_return", "interpolated_end")


class NotDisclosed(Exception):
    """Tells the manager what the data lacks."""


def _options(given: Dataset, profile: Profile) -> Options:
    return Options(given.policy.method, profile.currency, given.policy.conversion)


def analysis_of(given: Dataset, profile: Profile, ledger: Ledger, as_of: datetime.date) -> Analysis:
    """The monthly amounts behind what `disclosed` gives."""
    return Analysis(given.until(as_of).portfolio(profile, ledger), _options(given, profile))


def disclosed(given: Dataset, profile: Profile, ledger: Ledger | None, as_of: datetime.date) -> Row:
    """For the year to the reporting date, from the rows up to that date."""
    known, day = given.until(as_of), long_date(as_of)
    if not known.properties:
        raise NotDisclosed(f"The property data starts after {day}.")
    options = _options(known, profile)
    try:
        found = report(known.portfolio(profile, ledger), options, property_months=False)
    except (NothingToMeasure, MissingRate) as reason:
        raise NotDisclosed(str(reason)) from None
    # A NAV of the month's last working day is a NAV of its end.
    if not 0 <= (datetime.date.fromisoformat(found["as_of"]) - as_of).days <= 3:
        raise NotDisclosed(
            f"They must end on the reporting date, {day}, which must be a month end. Add each "
            "property's value at that date."
        )
    if gaps := [note["message"] for note in found["notes"] if note["code"] in _INCOMPLETE]:
        raise NotDisclosed(f"Every property needs a return up to {day}. {gaps[0]}")
    return found
