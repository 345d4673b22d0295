"""The exams screen: setting an exam, sitting it, and its result."""
