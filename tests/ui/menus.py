"""Finds a submenu."""

from PySide6.QtWidgets import QMenu


def submenu(menu, title):
    """Not by QAction.menu(): up to 6.9 at least, PySide6 then drops the menu with Python's hold on that action."""
    (found,) = [one for one in menu.findChildren(QMenu) if one.title() == title and one.menuAction() in menu.actions()]
    return found
