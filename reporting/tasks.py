"""The handlers of jobs. Importing one registers it."""

from reporting.analysis import composite_files as composite_files
