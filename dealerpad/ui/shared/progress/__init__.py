"""One trainee's record, for the trainee and the instructor."""
