"""The commands. Qt is imported only to open a window or draw a page."""
