"""The drills screen."""
