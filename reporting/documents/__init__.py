"""Documents, from a snapshot to a PDF or Word file and back. Nothing here needs a database."""
