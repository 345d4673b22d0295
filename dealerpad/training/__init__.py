"""The shoe, simulated players, procedures, drills and grading. No Qt."""
