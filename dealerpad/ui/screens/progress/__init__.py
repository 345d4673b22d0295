"""One trainee's progress: charts, the map of skills, and readiness."""
