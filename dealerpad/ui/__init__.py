"""The window, its screens and the printed pages."""
