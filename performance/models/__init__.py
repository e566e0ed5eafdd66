"""What is stored."""

from performance.models.composites import Composite as Composite
from performance.models.composites import ExchangeRate as ExchangeRate
from performance.models.composites import Exclusion as Exclusion
from performance.models.supplements import BridgeLine as BridgeLine
from performance.models.supplements import OwnFigure as OwnFigure
from performance.models.supplements import PointOfReference as PointOfReference
from performance.models.supplements import ScheduleEvent as ScheduleEvent
