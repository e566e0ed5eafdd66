"""Opens any measure to its formula, its inputs and the ledger rows behind it."""

from collections.abc import Mapping

from performance.calc import trace_capital, trace_returns
from performance.calc.ledger import Ledger
from performance.calc.measures import Measures
from performance.calc.sources import Sources
from performance.calc.working import Trace


def trace(
    measures: Measures,
    key: str,
    notes: Mapping[int, str] | None = None,
    recorded: Ledger | None = None,
) -> Trace:
    """For the measures of one vehicle; KeyError if it has no such figure.

    `notes` are those of the rows, by id. `recorded` is the ledger before its NAVs were restated.
    """
    sources = Sources(measures, notes or {}, recorded)
    match key.split("."):
        case ["periods", day, series]:
            return trace_returns.period(sources, key, day, series)
        case ["returns", series, horizon]:
            return trace_returns.horizon(sources, key, series, horizon)
        case ["years", year, series]:
            return trace_returns.year(sources, key, year, series)
        case ["irr"]:
            return trace_capital.irr(sources, key)
        case ["irr", "roots", place]:
            roots = {str(at): root for at, root in enumerate(sources.vehicle.irr_roots, 1)}
            return trace_capital.irr(sources, key, (place, roots[place]))
        case ["multiples", name]:
            return trace_capital.ratio(sources, key, name)
        case ["capital", name]:
            return trace_capital.amount(sources, key, name)
    raise KeyError(key)
