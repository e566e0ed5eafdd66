from assessments import overview, proposing, supplements
from assessments.services.leaving import free_modules
from vehicles.navigation import TODO_SOURCES, Link, add
from vehicles.rights import Right
from vehicles.services.people import AFTER_REVOCATION

add(
    Link("site", 0, "Dashboard", "dashboard", Right.READ_ANSWERS),
    Link("organisation", 10, "Compliance rates", "side-by-side"),
    Link("organisation", 60, "Questionnaires", "questionnaires", more=True),
    Link("vehicle", 30, "Reports", "reports"),
    Link("report", 0, "Questionnaire", "report"),
    Link("report", 20, "Results", "report-results"),
    Link("report", 80, "Find questions", "report-questions", more=True),
    Link("report", 81, "Evidence", "report-evidence", more=True),
    Link("report", 82, "Excel", "report-excel", more=True),
    Link("report", 83, "Copy answers", "report-copy", Right.EDIT, more=True),
    Link("report", 84, "Change edition", "report-move", Right.EDIT, more=True),
    Link("report", 89, "Due date", "report-settings", Right.EDIT, more=True),
)
TODO_SOURCES.extend([overview.modules_to_answer, overview.reports_to_finish])
proposing.SOURCES.append(supplements.proposals)
AFTER_REVOCATION.append(free_modules)
