"""Reports, and the answers, comments and evidence in them."""

from assessments.models.answers import Comment, Revision, SavedAnswer
from assessments.models.assessment import Assessment, Assignment, OwnQuestionnaire
from assessments.models.evidence import Attachment, Evidence

__all__ = [
    "Assessment",
    "Assignment",
    "Attachment",
    "Comment",
    "Evidence",
    "OwnQuestionnaire",
    "Revision",
    "SavedAnswer",
]
