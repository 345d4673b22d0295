"""A question on the felt, for drills and exams."""
