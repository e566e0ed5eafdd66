"""Where apps put their pages in the menus, and their items in "what needs me now"."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from datetime import date
from typing import Any, Literal

from vehicles.models import User
from vehicles.rights import Right

# "site" is the top bar. The others are rows of tabs, whose routes take that thing's id.
Area = Literal["site", "organisation", "vehicle", "report"]


@dataclass(frozen=True)
class Link:
    area: Area
    order: int
    label: str
    route: str
    right: Right | None = None  # in the top bar: on at least one vehicle
    more: bool = False  # under "More", away from the main job
    shown: Callable[[Any], bool] | None = None  # given the person, organisation, vehicle or report


@dataclass(frozen=True)
class Todo:
    text: str
    vehicle: str
    url: str
    due: date | None = None


LINKS: list[Link] = []
TODO_SOURCES: list[Callable[[User], Iterable[Todo]]] = []


def add(*links: Link) -> None:
    LINKS.extend(links)
    LINKS.sort(key=lambda link: link.order)
