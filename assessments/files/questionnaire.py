"""An organisation's own questionnaire, from a spreadsheet."""

import re
import unicodedata
from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from assessments.calc.inputs import OWN_EDITION
from assessments.calc.questionnaire import Kind, Module, Question, Questionnaire
from assessments.files import editions
from assessments.files.layouts import QUESTIONNAIRE
from tabular.errors import Problem, quoted
from tabular.options import ReadOptions
from tabular.read import read_table
from tabular.source import Readable
from tabular.table import Reading, Table
from tabular.words import fold

MOST_QUESTIONS = 5000
MOST_MODULES = 50


def read_questionnaire(
    source: Readable,
    options: ReadOptions | None = None,
    title: str = "Own questionnaire",
    *,
    allow_empty: bool = False,
) -> tuple[Questionnaire, Reading]:
    layout = replace(QUESTIONNAIRE, allow_empty=allow_empty)
    table = read_table(source, layout, options, check=_problems)
    grouped: dict[str, list[dict[str, Any]]] = {}
    for row in table.records():
        grouped.setdefault(_key(row["module"]), []).append(row)
    modules = tuple(
        _module(number, key, rows) for number, (key, rows) in enumerate(grouped.items(), 1)
    )
    return Questionnaire(OWN_EDITION, 1, title, modules), table.reading


def question_key(question_id: str) -> str:
    """Ids match in any case. Their punctuation counts: 1.11 is not 11.1."""
    return "".join(question_id.split()).casefold()


def _problems(table: Table) -> Iterator[Problem]:
    if len(table) > MOST_QUESTIONS:
        yield table.problem(None, "id", f"There are more than {MOST_QUESTIONS:,} questions.")
        return
    seen: dict[str, int] = {}
    modules = set()
    for at, row in enumerate(table.records()):
        modules.add(_key(row["module"]))
        if not _key(row["module"]):
            yield table.problem(at, "module", "The name has no letter or digit.", "Rename it.")
        if ":" in row["id"]:
            cause = f"The id {quoted(row['id'])} holds a colon, which marks adoption questions."
            yield table.problem(at, "id", cause, "Use a hyphen or a full stop.")
        first = seen.setdefault(question_key(row["id"]), at)
        if first != at:
            cause = f"The id {quoted(row['id'])} is also in row {table.rows[first]}."
            yield table.problem(at, "id", cause, "Give each question an id of its own.")
    if len(modules) > MOST_MODULES:
        yield table.problem(None, "module", f"There are more than {MOST_MODULES} modules.")


def _key(name: str) -> str:
    words = re.findall(r"[^\W_]+", unicodedata.normalize("NFKC", name).lower())
    return "_".join(words)


def _module(number: int, key: str, rows: list[dict[str, Any]]) -> Module:
    questions = tuple(
        Question(
            id=row["id"],
            module=key,
            text=row["question"],
            level=row["level"],
            section=row["section"],
            guidance=row["guidance"],
            applies_to=row["applies_to"] or "both",
            reports=row["reports"] or "both",
            reference=row["reference"] or None,
        )
        for row in rows
    )
    # GL02: only a best-practice module has best practices and no requirement.
    levels = {question.level for question in questions}
    kind: Kind = "compliance"
    if "best_practice" in levels and "requirement" not in levels:
        kind = "best_practice"
    name = rows[0]["module"]
    known = {fold(module.key): module.title for module in editions.load().modules}
    title = known.get(fold(name), name[:1].upper() + name[1:].replace("_", " "))
    return Module(str(number), key, title, kind, questions, name="" if name == key else name)
