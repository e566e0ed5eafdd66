"""What a person has said about an upload, and the controls with which they say it."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from django.http import QueryDict

from tabular.encoding import OFFERED
from tabular.errors import Problem
from tabular.layout import Column, Layout
from tabular.options import CHOICES, IGNORE, ReadOptions
from tabular.outline import Outline
from tabular.words import fold
from vehicles.imports.importer import Choice

OPTIONS = {
    "sheet": "Sheet",
    "date_order": "Order of dates",
    "decimal": "Decimal mark",
    "scale": "Amounts are in",
    "rates": "Rates without a % sign",
    "encoding": "Encoding",
    "date_system": "Excel's date system",
}
_MOST_VALUES = 100


@dataclass(frozen=True)
class Control:
    name: str
    label: str
    value: str
    answers: Mapping[str, str]  # none: free text
    help: str = ""
    asked: bool = False  # the file cannot be read until it is answered
    maps: str = ""  # the heading or cell text whose meaning it sets

    @property
    def pairs(self) -> list[tuple[str, str]]:
        """For templates, in which `answers.items` would find a sheet named “items”."""
        return list(self.answers.items())


def options_of(settings: Mapping[str, Any]) -> ReadOptions:
    given = {name: settings.get(name) or None for name in OPTIONS}
    return ReadOptions(
        **given, columns=settings.get("columns", {}), values=settings.get("values", {})
    )


def posted(data: QueryDict, earlier: Mapping[str, Any], choices: Sequence[Choice]) -> Any:
    """The earlier settings with the form's. A control that is not shown keeps its value."""

    def text(name: str) -> str:
        return str(data.get(name, "")).replace("\0", "")[:300]

    settings = {**earlier, **{name: text(name) for name in OPTIONS if name in data}}
    settings["chosen"] = {
        **earlier.get("chosen", {}),
        **{c.name: text(f"choice-{c.name}") for c in choices if f"choice-{c.name}" in data},
    }
    for kind in ("columns", "values"):
        names = [name for name in data if name.startswith(f"{kind}-") and f"of-{name}" in data]
        changed = {text(f"of-{n}"): text(n) for n in names if text(n) != text(f"was-{n}")}
        settings[kind] = {**earlier.get(kind, {}), **changed}
    return settings


def option_controls(
    options: ReadOptions, found: Outline, layouts: Sequence[Layout], problems: Sequence[Problem]
) -> Iterator[Control]:
    asked = {problem.option for problem in problems}
    kinds = {
        kind for layout in layouts for kind in (layout.extra, *(c.kind for c in layout.columns))
    }
    answers = CHOICES | {
        "sheet": {name: name for name in found.sheets},
        "encoding": {name: name.upper() for name in OFFERED},
    }
    relevant = {
        "sheet": len(found.sheets) > 1,
        "date_order": "date" in kinds,
        "decimal": bool(kinds & {"money", "number", "rate"}),
        "scale": "money" in kinds,
        "rates": "rate" in kinds,
        "encoding": not found.sheets,
        "date_system": "date" in kinds and not found.sheets,
    }
    for name, label in OPTIONS.items():
        value = getattr(options, name) or ""
        if relevant[name] or value or name in asked:
            unsaid = "Choose…" if name in asked else "As the file shows"
            yield Control(name, label, value, {"": unsaid, **answers[name]}, asked=name in asked)


def choice_controls(
    choices: Iterable[Choice], chosen: Mapping[str, str], problems: Sequence[Problem]
) -> Iterator[Control]:
    for choice in choices:
        value = chosen.get(choice.name) or choice.default
        asked = any(problem.option == choice.name for problem in problems)
        name = f"choice-{choice.name}"
        yield Control(name, choice.label, value, choice.answers, choice.help, asked)


def column_controls(
    options: ReadOptions, found: Outline, layouts: Sequence[Layout], problems: Sequence[Problem]
) -> Iterator[Control]:
    labels = {column.key: _label(column) for layout in layouts for column in layout.columns}
    mapped = {fold(name) or name: key for name, key in options.columns.items()}
    doubts = [problem for problem in problems if problem.option == "columns"]
    for at, column in enumerate(found.columns):
        value = mapped.get(fold(column.name) or column.name, "")
        own = labels.get(column.key, "Not recognised")
        answers = {"": "As its heading says" if value else own, IGNORE: "Leave out", **labels}
        asked = any(column.name in (doubt.value, *doubt.choices) for doubt in doubts)
        samples = " · ".join(column.samples)
        yield Control(f"columns-{at}", column.name, value, answers, samples, asked, column.name)


def value_controls(
    options: ReadOptions, found: Outline, layouts: Sequence[Layout], problems: Sequence[Problem]
) -> Iterator[Control]:
    """One for each name that is unknown, and for each that a mapping has settled."""
    labels = {
        key: next(iter(names), key)
        for layout in layouts
        for column in layout.columns
        for key, names in column.choices.items()
    }
    unknown = {fold(p.value) or p.value: p for p in problems if p.option == "values" and p.value}
    texts = [problem.value for problem in unknown.values()]
    texts += [text for text in found.mapped_values if (fold(text) or text) not in unknown]
    for at, text in enumerate(texts[:_MOST_VALUES]):
        problem = unknown.get(fold(text) or text)
        value = "" if problem else options.values[text]
        keys = problem.choices if problem else dict.fromkeys([value, *labels])
        answers = {"": "Choose…" if problem else "Forget this mapping"}
        answers |= {key: labels.get(key, key) for key in keys}
        answers[IGNORE] = "Leave these rows out"
        yield Control(f"values-{at}", text, value, answers, asked=bool(problem), maps=text)


def _label(column: Column) -> str:
    label = column.label or column.key.replace("_", " ")
    return label[:1].upper() + label[1:]
