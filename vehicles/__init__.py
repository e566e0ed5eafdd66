"""Organisations, vehicles, who may do what, and the audit trail."""
