from indices.models.facts import StatedFact
from indices.models.index import IndexRelease, Participation, PeerIndex

__all__ = ["IndexRelease", "Participation", "PeerIndex", "StatedFact"]
