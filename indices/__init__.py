"""Peer indices and index eligibility."""
