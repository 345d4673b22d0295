"""Exams and worksheets: a fixed set of questions that covers a table, and the result of sitting it."""
