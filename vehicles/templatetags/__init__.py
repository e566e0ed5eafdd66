"""Filters and tags that every page template has without loading them."""
