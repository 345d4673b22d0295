"""One trainee's progress: the plan, charts, the map of skills, and readiness."""
