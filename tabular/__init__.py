"""Reads and writes users' spreadsheets; knows nothing of funds."""
