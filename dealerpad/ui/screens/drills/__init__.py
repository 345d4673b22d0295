"""The drills screen, and the question pane that exams share."""
