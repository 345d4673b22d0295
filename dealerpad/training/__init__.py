"""A trainee's work: procedures, drills, exams and grading. No Qt."""
