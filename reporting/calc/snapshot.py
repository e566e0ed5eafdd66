"""A snapshot: inputs and results, frozen with the version of the software that computed them."""

from collections.abc import Mapping
from dataclasses import asdict, dataclass
from typing import Any, Self

from reporting.calc.figures import Figure, agree
from reporting.calc.inputs import Inputs
from reporting.calc.proof import digest
from reporting.calc.results import Results, compute
from vehicles.calc.software import VERSION

FORMAT = "attestate-snapshot"
FORMAT_VERSION = 1


class SnapshotError(ValueError):
    """A stored snapshot cannot be used; the message says why."""


class ResultsMoved(SnapshotError):
    """This release does not compute the figures that the snapshot froze."""


@dataclass(frozen=True, eq=False)
class Snapshot:
    inputs: Inputs
    figures: tuple[Figure, ...]
    software: str = VERSION

    @classmethod
    def take(cls, inputs: Inputs) -> Self:
        return cls(inputs, compute(inputs).figures)

    def results(self) -> Results:
        """Computed again, and refused unless they are the figures that were reviewed."""
        results = compute(self.inputs)
        now = {figure.key: figure.value for figure in results.figures}
        moved = [f for f in self.figures if f.key not in now or not agree(f.value, now[f.key])]
        if moved:
            raise ResultsMoved(
                f"Attestate {VERSION} computes {len(moved)} of this snapshot's figures differently "
                f"from Attestate {self.software}, among them “{moved[0].label}”. "
                "Submit the report again, so that the new figures are reviewed."
            )
        return results

    def to_json(self) -> dict[str, Any]:
        return {
            "format": FORMAT,
            "version": FORMAT_VERSION,
            "software": self.software,
            "inputs": self.inputs.to_json(),
            "results": [asdict(figure) for figure in self.figures],
        }

    @classmethod
    def from_json(cls, stored: Mapping[str, Any]) -> Self:
        if stored.get("format") != FORMAT or not isinstance(stored.get("version"), int):
            raise SnapshotError("This is not an Attestate snapshot.")
        if stored["version"] > FORMAT_VERSION:
            raise SnapshotError(
                f"This snapshot is in format {stored['version']}, and this release reads formats "
                f"up to {FORMAT_VERSION}. Upgrade Attestate."
            )
        try:
            figures = tuple(Figure(**figure) for figure in stored["results"])
            return cls(Inputs.from_json(stored["inputs"]), figures, stored["software"])
        except (AttributeError, KeyError, TypeError, ValueError) as error:
            raise SnapshotError(f"The snapshot cannot be read: {error}") from error

    @property
    def sha256(self) -> str:
        return digest(self.to_json())
