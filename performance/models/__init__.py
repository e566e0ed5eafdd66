"""What is stored."""

from performance.models.composites import Composite as Composite
from performance.models.composites import ExchangeRate as ExchangeRate
from performance.models.composites import Exclusion as Exclusion
from performance.models.ledger import Acknowledgement as Acknowledgement
from performance.models.ledger import LedgerChange as LedgerChange
from performance.models.ledger import LedgerRemoval as LedgerRemoval
from performance.models.ledger import LedgerRow as LedgerRow
from performance.models.measures import KeptMeasures as KeptMeasures
from performance.models.supplements import BridgeLine as BridgeLine
from performance.models.supplements import OwnFigure as OwnFigure
from performance.models.supplements import PointOfReference as PointOfReference
from performance.models.supplements import ScheduleEvent as ScheduleEvent
