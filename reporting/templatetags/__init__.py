"""Filters of the review and publication pages."""
