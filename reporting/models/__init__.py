"""Submissions and their review, publications, and the files made from them."""

from reporting.models.batches import Batch, BatchItem
from reporting.models.composites import CompositeDocument
from reporting.models.documents import AuditPack, Document, Download, Kind
from reporting.models.publication import Publication, ShareLink
from reporting.models.review import Conclusion, Finding, Reply, Submission

__all__ = [
    "AuditPack",
    "Batch",
    "BatchItem",
    "CompositeDocument",
    "Conclusion",
    "Document",
    "Download",
    "Finding",
    "Kind",
    "Publication",
    "Reply",
    "ShareLink",
    "Submission",
]
