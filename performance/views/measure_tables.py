"""The Performance tab's figures, laid out with a lettered reason for each that is missing."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property

from performance.calc.linking import HORIZON_LABELS
from performance.calc.multiples import MULTIPLE_CLAUSES, MULTIPLE_LABELS
from performance.calc.reasons import NO_INCOME, UNSPLIT
from performance.calc.references import TIME_WEIGHTED, Reference, compare_returns
from performance.calc.results import Figure, VehicleMeasures
from performance.calc.series import GROSS_SERIES, SERIES, SERIES_CLAUSES, SERIES_LABELS
from vehicles.calc.display import multiple, note_mark, number, percent, short_date
from vehicles.calc.profile import Profile


@dataclass(frozen=True, slots=True)
class Shown:
    text: str
    key: str = ""  # of its trace
    reason: str = ""
    mark: str = ""  # the letter of that reason under the table


@dataclass
class Grid:
    headings: list[str]
    rows: list[tuple[str, list[Shown]]] = field(default_factory=list)
    reasons: list[str] = field(default_factory=list)

    def cell(
        self, figure: Figure, key: str = "", show: Callable[[float | None], str] = percent
    ) -> Shown:
        if figure.value is not None:
            return Shown(show(figure.value), key)
        reason = _in_general(figure.reason)
        if reason not in self.reasons:
            self.reasons.append(reason)
        return Shown(show(None), key, reason, note_mark(self.reasons.index(reason)))


def _in_general(reason: str) -> str:
    """Missing rows give the same reason for period after period. A figure's trace names which."""
    for form in (NO_INCOME, UNSPLIT):
        if reason.startswith(form.partition("{")[0]):
            return form.format(periods="a period that the figure covers")
    return reason


@dataclass(frozen=True)
class Tables:
    measures: VehicleMeasures
    profile: Profile
    references: Sequence[Reference]

    @property
    def series(self) -> list[str]:
        """Without fee rows, gross returns would only repeat the net ones."""
        return [key for key in SERIES if self.measures.fees_recorded or key not in GROSS_SERIES]

    def key_figures(self) -> Iterator[tuple[str, Shown]]:
        own, since = self.measures, f"s{self.measures.since_label[1:]}"
        rate = "per year" if own.annualised or not own.periods else "not annualised"
        figures = [
            ("Total return, 1 year", "returns.total.1y"),
            (f"Total return {since}, {rate}", "returns.total.since_inception"),
        ]
        if self.profile.structure == "closed":
            irr = f"IRR {since}" + ("" if own.irr_annualised else ", not annualised")
            figures += [(irr, "irr"), ("Investment multiple (TVPI)", "multiples.tvpi")]
        else:
            figures.append(("Distributed income, 1 year", "returns.distributed_income.1y"))
        yield f"Net asset value, {self.profile.currency}", Shown(number(own.nav), "capital.nav")
        for label, key in figures:
            figure, show = own.figure(key), multiple if key == "multiples.tvpi" else percent
            yield label, Shown(show(figure.value), key, figure.reason)

    @cached_property
    def horizons(self) -> Grid:
        labels = HORIZON_LABELS | {"since_inception": self.measures.since_label}
        grid = Grid(["Return", *labels.values()])
        for series in self.series:
            figures = self.measures.returns[series]
            cells = [grid.cell(figures[key], f"returns.{series}.{key}") for key in labels]
            grid.rows.append((f"{SERIES_LABELS[series]} ({SERIES_CLAUSES[series]})", cells))
        for reference in self.references:
            if reference.kind in TIME_WEIGHTED:
                compared = compare_returns(reference, self.measures)
                cells = [grid.cell(compared[key].reference) for key in labels]
                grid.rows.append((f"Point of reference: {reference.name}", cells))
        return grid

    @cached_property
    def capital(self) -> Grid:
        own, grid = self.measures, Grid(["Measure", "Result"])
        irr = f"IRR s{own.since_label[1:]}{'' if own.irr_annualised else ', not annualised'}"
        grid.rows.append((f"{irr} (PM07)", [grid.cell(own.irr_shown, "irr")]))
        for at, root in enumerate(own.irr_roots if len(own.irr_roots) > 1 else (), 1):
            grid.rows.append((f"IRR, solution {at}", [Shown(percent(root), f"irr.roots.{at}")]))
        for name in sorted(MULTIPLE_CLAUSES, key=MULTIPLE_CLAUSES.__getitem__):
            cell = grid.cell(own.multiples[name], f"multiples.{name}", multiple)
            grid.rows.append((f"{MULTIPLE_LABELS[name][:-1]}, {MULTIPLE_CLAUSES[name]})", [cell]))
        for name, label, needs in (
            ("committed", "Committed", "pic"),
            ("paid_in", "Paid in", "dpi"),
            ("undrawn", "Undrawn", "pic"),
            ("distributed", "Distributed", "dpi"),
        ):
            figure = Figure(getattr(own, name), own.multiples[needs].reason)
            cell = grid.cell(figure, f"capital.{name}", number)
            grid.rows.append((f"{label}, {self.profile.currency}", [cell]))
        return grid

    @cached_property
    def years(self) -> Grid:
        grid = Grid(["Year", *(SERIES_LABELS[key] for key in self.series)])
        for year in reversed(self.measures.years):
            span = f" ({short_date(year.start)} to {short_date(year.end)})" * year.partial
            cells = [grid.cell(year.returns[s], f"years.{year.year}.{s}") for s in self.series]
            grid.rows.append((f"{year.year}{span}", cells))
        return grid

    @cached_property
    def periods(self) -> Grid:
        money = [f"{name}, {self.profile.currency}" for name in ("Closing NAV", "Capital employed")]
        grid = Grid(["Period to", *money, *(SERIES_LABELS[key] for key in self.series)])
        for period in reversed(self.measures.periods):
            day = period.valuation_date
            cells = [Shown(number(period.closing_nav)), Shown(number(period.capital_employed))]
            cells += [grid.cell(period.returns[s], f"periods.{day}.{s}") for s in self.series]
            grid.rows.append((short_date(day), cells))
        return grid
