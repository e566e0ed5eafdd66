"""Editions, questionnaires, answers and scoring."""
