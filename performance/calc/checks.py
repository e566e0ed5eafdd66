"""Doubts about a ledger's data. Each one warns and explains; none changes a figure."""

from collections import Counter
from collections.abc import Sequence

from performance.calc import checks_of_periods, checks_of_rows
from performance.calc.measures import Measures
from performance.calc.notes import Note
from vehicles.calc.profile import Profile

TITLES = {
    "missing_valuation": "Missing valuation",
    "unusual_return": "Unusual return",
    "scale_jump": "Thousands against units",
    "nil_without_payout": "NAV of zero without a final distribution",
    "likely_duplicate": "Likely duplicate",
    "flow_before_inception": "Flow before inception",
    "flow_after_last_nav": "Flow after the last NAV",
    "paid_in_over_commitment": "More paid in than committed",
    "impossible_component": "Figure that cannot be right",
}
MOST_OF_A_KIND = 10  # for one vehicle; further ones are counted in one more note


def check(measures: Measures, profiles: Sequence[Profile] | None = None) -> list[list[Note]]:
    """One list per vehicle. Profiles add the stated NAV frequency and vintage year.

    A message holds the figures that it doubts, and no row numbers. It therefore stays the same
    for as long as the data does, which is what an acknowledgement is tied to.
    """
    notes: list[list[Note]] = [[] for _ in measures.ledger.vehicles]
    counts = Counter[tuple[int, str]]()
    for source in (checks_of_periods.doubts, checks_of_rows.doubts):
        for vehicle, code, write in source(measures, profiles):
            counts[vehicle, code] += 1
            if counts[vehicle, code] <= MOST_OF_A_KIND:
                notes[vehicle].append(Note(code, *write()))
    for (vehicle, code), count in counts.items():
        if count > MOST_OF_A_KIND:
            message = f"{TITLES[code]}: {count - MOST_OF_A_KIND:,} more, not listed."
            notes[vehicle].append(Note(code, message))
    return notes
