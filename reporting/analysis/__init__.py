"""Pages and API for what a report holds beyond the returns: NAV, costs, references, composites."""
