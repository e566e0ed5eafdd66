"""A finished chart. Importing this module does not import Matplotlib."""

from base64 import b64encode
from dataclasses import dataclass

ACCENT = "#14476b"


@dataclass(frozen=True, slots=True)
class Chart:
    svg: str
    alt: str  # what the chart shows, for those who cannot see it
    note: str = ""  # to print beneath it

    @property
    def data_uri(self) -> str:
        """For an <img>: the SVG's own styles would fall foul of a page's security policy."""
        return "data:image/svg+xml;base64," + b64encode(self.svg.encode()).decode()
