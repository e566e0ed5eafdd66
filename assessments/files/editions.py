"""The built-in questionnaires, read from `assessments/editions/` and checked as they load."""

from collections import Counter
from datetime import date
from functools import cache
from pathlib import Path
from typing import TypeVar

import yaml
from pydantic import BaseModel, ValidationError

from assessments.calc.questionnaire import (
    Level,
    Module,
    Question,
    Questionnaire,
    QuestionnaireError,
)
from assessments.files.edition_schema import EditionFile, ModuleEntry, QuestionEntry, QuestionFile

FOLDER = Path(__file__).parent.parent / "editions"
DEFAULT_EDITION = "2021"

Schema = TypeVar("Schema", bound=BaseModel)


@cache
def versions(folder: Path = FOLDER) -> dict[str, list[int]]:
    """Each edition with its versions, oldest first, from file names such as `2021-v1.yaml`."""
    names = (path.stem.split("-v") for path in folder.glob("*-v*.yaml"))
    found: dict[str, list[int]] = {}
    for edition, version in sorted((edition, int(version)) for edition, version in names):
        found.setdefault(edition, []).append(version)
    return found


def edition_for(period_end: date, period_start: date | None = None) -> str:
    """The 2024 edition governs periods that begin on or after 1 January 2024.

    Without a start, the period is taken to be the twelve months up to its end.
    """
    if period_start is None:
        return "2024" if period_end >= date(2024, 12, 31) else "2021"
    return "2024" if period_start >= date(2024, 1, 1) else "2021"


@cache
def load(
    edition: str = DEFAULT_EDITION, version: int | None = None, folder: Path = FOLDER
) -> Questionnaire:
    """One version of an edition; by default its latest."""
    known = versions(folder)
    if edition not in known:
        raise QuestionnaireError(f"There is no edition '{edition}'. Use {' or '.join(known)}.")
    if version is None:
        return load(edition, known[edition][-1], folder)
    if version not in known[edition]:
        raise QuestionnaireError(
            f"This release has no version {version} of the {edition} edition; its latest is "
            f"{known[edition][-1]}. If a later release made the assessment, upgrade Attestate."
        )
    path = folder / f"{edition}-v{version}.yaml"
    contents = _read(path, EditionFile)
    modules = tuple(_module(entry, edition, folder) for entry in contents.modules)
    names = Counter(module.key for module in modules)
    names.update(question.id for module in modules for question in module.questions)
    if repeated := [name for name, count in names.items() if count > 1]:
        raise QuestionnaireError(f"{path.name}: used more than once: {', '.join(repeated)}.")
    return Questionnaire(edition, version, contents.title, modules)


def _read(path: Path, schema: type[Schema]) -> Schema:
    loader = yaml.CSafeLoader if yaml.__with_libyaml__ else yaml.SafeLoader
    try:
        return schema.model_validate(yaml.load(path.read_text(encoding="utf-8"), loader))
    except (OSError, yaml.YAMLError) as error:
        raise QuestionnaireError(f"{path.name} cannot be read: {error}") from error
    except ValidationError as error:
        faults = (f"{' > '.join(map(str, f['loc']))}: {f['msg']}" for f in error.errors())
        raise QuestionnaireError(f"{path.name}: {'; '.join(faults)}.") from error


def _module(module: ModuleEntry, edition: str, folder: Path) -> Module:
    sections: dict[str, list[Question]] = {}
    for name in module.files:
        path = folder / "questions" / name
        for section, entries in _read(path, QuestionFile).root.items():
            for entry in entries:
                if fault := _fault(entry, module, edition, folder):
                    raise QuestionnaireError(f"{path.name}: {entry.id} {fault}.")
                if entry.only in (None, edition):
                    question = _question(entry, module, section, edition)
                    sections.setdefault(section, []).append(question)
    questions = tuple(question for section in sections.values() for question in section)
    return Module(
        module.number,
        module.key,
        module.title,
        module.kind,
        questions,
        module.applies_from,
        module.note,
    )


def _fault(entry: QuestionEntry, module: ModuleEntry, edition: str, folder: Path) -> str | None:
    named = {*entry.reference, *([entry.only] if entry.only else [])}
    if unknown := named - set(versions(folder)):
        return f"names an edition that does not exist: {', '.join(sorted(unknown))}"
    if entry.only not in (None, edition):
        return None
    basis = entry.basis if isinstance(entry.basis, str) else entry.basis.get(edition)
    if basis is None:
        return f"has no basis for the {edition} edition"
    if basis == "practice" and edition in entry.reference:
        return "rests on general practice, so it cannot cite a guideline"
    if entry.level == "requirement" and module.kind == "best_practice":
        return "is a requirement, which a best-practice module cannot hold"  # GL02
    return None


def _question(entry: QuestionEntry, module: ModuleEntry, section: str, edition: str) -> Question:
    usual: Level = "requirement" if module.kind == "compliance" else "best_practice"
    return Question(
        id=entry.id,
        module=module.key,
        text=entry.ask,
        level=entry.level or usual,
        section=section,
        guidance=f"{entry.met} Evidence: {entry.evidence}",
        applies_to=entry.applies_to,
        reports=entry.reports,
        reference=entry.reference.get(edition),
        basis=entry.basis if isinstance(entry.basis, str) else entry.basis[edition],
        check=entry.check,
    )
