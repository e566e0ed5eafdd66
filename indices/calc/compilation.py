"""What the steps of one compilation share."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from datetime import date

from indices.calc import notes, restatements
from indices.calc.guard import Disclosed, Guard
from indices.calc.peers import CannotCompile, Peers
from indices.calc.release import Move, Release, Remark, Series
from indices.calc.restatements import MATERIALITY, Policy
from indices.calc.rules import Profile
from indices.calc.timeline import Timeline
from indices.calc.weights import Weights
from performance.calc.arrays import Bools, Floats, Ints
from performance.calc.currency import EURO, Method

GUESTS_WAIT = (
    "Vehicles that take part by consent are left out of periods in which they are too few, or too "
    "uneven, to meet the confidentiality rule among themselves."
)
LOCKED = (
    "Some periods stay as they were issued, because new figures, compared with an earlier release, "
    "would single out a vehicle that takes part by consent."
)


@dataclass(frozen=True)
class Options:
    as_of: date | None = None
    currency: str = ""  # blank: the profile's
    exchange: Method = "fixed"
    frozen: bool = False
    previous: Release | None = None
    detected: date = field(default_factory=date.today)
    materiality: float = MATERIALITY
    earlier: Sequence[Disclosed] = ()  # of every release that the owner has issued


@dataclass(frozen=True)
class Outcome:
    series: list[Series]  # the whole index first
    timeline: Timeline
    held: Bools  # vehicles by periods
    guard: Guard


class Compilation:
    def __init__(self, profile: Profile, peers: Peers, options: Options) -> None:
        self.profile, self.peers, self.options = profile, peers, options
        self.previous = previous = options.previous
        self.policy = Policy(options.frozen, options.detected, options.materiality)
        shared = next(iter(peers.currencies), "") if len(peers.currencies) < 2 else EURO
        if profile.method == "assets":
            shared = shared or EURO
        issued = previous.currency if previous else ""
        self.currency = options.currency or profile.currency or issued or shared
        self.notes = list(notes.currencies(peers, self.currency))
        self.weights: Weights = {}
        self.moves: list[Move] = []
        if options.exchange == "variable" and not profile.variable_rates:
            raise CannotCompile(f"The method of “{profile.key}” has fixed exchange rates only.")
        basis = profile.key, self.currency, options.exchange
        if previous and (previous.profile, previous.currency, previous.exchange) != basis:
            raise CannotCompile(
                "The previous release has another profile, currency or kind of exchange rate "
                f"({previous.profile}, {previous.currency}, {previous.exchange}). Use the same."
            )

    def admitted(
        self, present: Bools, vehicle: Ints, value: Floats, timeline: Timeline, guard: Guard
    ) -> Bools:
        """Without newcomers to frozen history, and without guests who would stand out."""
        if self.previous and self.policy.frozen:
            present = present & restatements.open_to(self.previous, self.peers, timeline)[vehicle]
        if (exposed := guard.too_few_guests(present, value)).any():
            self.notes.append(Remark(code="guests_left_out", message=GUESTS_WAIT))
            return present & ~(guard.guest[:, None] & exposed)
        return present

    def reconcile(self, series: list[Series], as_of: date, locked: set[date]) -> None:
        if self.previous:
            self.moves = restatements.reconcile(series, self.previous, as_of, self.policy, locked)
        if locked:
            self.notes.append(Remark(code="kept_for_confidentiality", message=LOCKED))
