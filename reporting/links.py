from reporting import todos
from reporting.analysis import links as links
from reporting.services.leaving import revoke_links
from vehicles.navigation import TODO_SOURCES, Link, add
from vehicles.rights import Right
from vehicles.services.people import AFTER_REVOCATION

add(
    Link("site", 10, "Reviews", "review-queue", Right.REVIEW),
    Link("site", 20, "Published", "portal", Right.DOWNLOAD),
    Link("organisation", 20, "Year-end", "batches"),
    Link("vehicle", 35, "Documents", "documents", Right.VIEW),
    Link("report", 30, "Documents", "report-documents", Right.VIEW),
    Link("report", 40, "Review", "report-review", Right.VIEW),
    Link("report", 50, "Publication", "report-publication", Right.VIEW),
)
TODO_SOURCES.extend([todos.to_review, todos.findings_to_handle, todos.to_submit_or_publish])
AFTER_REVOCATION.append(revoke_links)
