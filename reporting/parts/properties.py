"""Property returns: what the buildings earned, and how that became the fund's return."""

from collections.abc import Callable, Iterator
from datetime import date
from typing import TYPE_CHECKING

from properties.calc import exhibits
from properties.calc.analysis import NothingToMeasure, Options
from properties.calc.catalogue import MEASURES
from properties.calc.columns import FIELDS, LIFE_CYCLES, METHODS, SECTORS
from properties.calc.dataset import CONVERSIONS, DISCLOSURES, Dataset, Policy
from properties.calc.exhibits import Cell, Exhibit
from properties.calc.report import report
from properties.calc.rows import Row as Report
from performance.calc.currency import MissingRate
from reporting.calc.document import Block, Column, Row, Section, Table, Text
from reporting.calc.figures import number, percent
from reporting.calc.part import Basis, Data, Field, Outcome, Part, Sheet
from vehicles.calc.display import long_date
from vehicles.calc.profile import Profile

if TYPE_CHECKING:
    from reporting.files.tables import Tables
