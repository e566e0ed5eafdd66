"""Snapshots, review, publication and documents."""
