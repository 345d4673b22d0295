"""Trainees and their answers, in SQLite."""
