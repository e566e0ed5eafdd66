"""The table of routes. Each `tests/APP/routes*.py` adds `ROWS`, and may add `build(side)`.

A side is a cast on which every `build` has stored rows, as attributes. A route's `grant_id`
is filled with `side.grant.pk`, and its `secret` with `side.secret`, unless the row's `ids` name
another attribute. There are two sides, so that each can try the other's ids.
"""

from collections.abc import Callable
from dataclasses import dataclass, field
from importlib import import_module
from pathlib import Path

from django.urls import URLResolver, get_resolver, reverse

from tests.support.cast import make_cast

APPS = ["vehicles", "performance", "assessments", "properties", "indices", "reporting", "attestate"]

ADMINISTRATOR = frozenset({"administrator"})
MANAGER = frozenset({"manager"})
APPROVER = frozenset({"approver"})
AUDITOR = frozenset({"auditor"})
CONTRIBUTOR = frozenset({"contributor"})
INVESTOR = frozenset({"investor"})
REVIEWERS = APPROVER | AUDITOR
VIEWERS = ADMINISTRATOR | MANAGER | REVIEWERS
ANSWER_READERS = VIEWERS | CONTRIBUTOR
ANY_ROLE = ANSWER_READERS | INVESTOR
MEMBERS = ADMINISTRATOR | MANAGER | {"staff"}
SIGNED_IN = ANY_ROLE | {"staff", "outsider"}
ANYONE = SIGNED_IN | {"anonymous"}


@dataclass(frozen=True)
class Row:
    route: str
    method: str
    allowed: frozenset[str]  # these get a status below 400; all others are turned away
    data: dict | Callable | None = None  # the query or body, or a function of the side
    ids: dict[str, str] = field(default_factory=dict)
    # The body with the other side's ids in it, as a function of (side, other). It must be refused.
    foreign: Callable | None = None
    multipart: bool = False  # for the API
    status: int | None = None  # where those allowed rightly get an error
    page: bool = True  # False for a GET that gives a download or part of a page
    writes: bool | None = None  # for a GET that changes data, or another method that does not

    def __str__(self):
        return f"{self.method} {self.route}"

    @property
    def changes_data(self):
        if self.writes is not None:
            return self.writes
        only_previews = "import" in self.route and not self.route.startswith("api-")
        return self.method != "GET" and not only_previews

    def arguments(self, side):
        values = {}
        for key in all_routes()[self.route]:
            value = getattr(side, self.ids.get(key, key.removesuffix("_id")))
            values[key] = getattr(value, "pk", value)
        return values

    def address(self, side, **instead):
        return reverse(self.route, kwargs=self.arguments(side) | instead)

    def body(self, side):
        return self.data(side) if callable(self.data) else self.data or {}


def walk(patterns=None, keys=()):
    """Every route, with the names of its arguments."""
    for entry in get_resolver().url_patterns if patterns is None else patterns:
        own = (*keys, *entry.pattern.regex.groupindex)
        if isinstance(entry, URLResolver):
            yield from walk(entry.url_patterns, own)
        else:
            yield entry, own


def all_routes():
    return {entry.name or str(entry.pattern): keys for entry, keys in walk()}


def _modules():
    tests = Path(__file__).parent.parent
    for app in APPS:
        for file in sorted((tests / app).glob("routes*.py")):
            yield import_module(f"tests.{app}.{file.stem}")


def all_rows():
    return [row for module in _modules() for row in module.ROWS]


def build_side(house):
    side = make_cast(house)
    for module in _modules():
        if hasattr(module, "build"):
            module.build(side)
    return side
