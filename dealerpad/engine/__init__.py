"""The rules of every game. No Qt, no files, no clock."""
