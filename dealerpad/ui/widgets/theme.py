"""Gives the application our own look, whatever the desktop's is."""

from string import Template

from PySide6.QtGui import QPalette
from PySide6.QtWidgets import QApplication

from dealerpad.files.folders import asset
from dealerpad.ui.widgets.colors import Color

# Type sizes in pixels, as (normal, larger). The style sheet uses these names.
_SIZES = {
    "small": (12, 14),
    "body": (14, 16),
    "tab": (14, 15),
    "heading": (16, 19),
    "title": (22, 25),
    "amount": (42, 46),
}
_APPLIED = "largeText"
# A desktop that gives classes fonts of their own gives one to some of these.
_DESKTOP_CLASSES = ("QAbstractItemView", "QHeaderView", "QMenu", "QMessageBox", "QTipLabel", "QToolButton")


def apply_theme(app: QApplication, *, large_text: bool = False) -> None:
    """Restyling every widget is slow, so a look that is already on is left alone."""
    applied = app.property(_APPLIED)
    if applied == large_text and _has_our_size(app):
        return
    if applied is None:
        app.setPalette(_palette())
    app.setProperty(_APPLIED, large_text)
    font = app.font()
    font.setPixelSize(_SIZES["body"][large_text])
    app.setFont(font)
    app.setStyleSheet(_style_sheet(large_text))
    if not _has_our_size(app):  # the first style sheet brings back the desktop's font for each class
        app.setFont(font)


def _has_our_size(app: QApplication) -> bool:
    size = _SIZES["body"][bool(app.property(_APPLIED))]
    fonts = (app.font(name) for name in _DESKTOP_CLASSES)  # type: ignore[call-overload]  # the stubs ask for bytes
    return all(font.pixelSize() == size for font in (app.font(), *fonts))


def _style_sheet(large_text: bool) -> str:
    sheet = asset("style.qss")
    names = {color.name.lower(): color.value for color in Color}
    names |= {name: f"{sizes[large_text]}px" for name, sizes in _SIZES.items()}
    return Template(sheet.read_text(encoding="utf-8")).substitute(names, icons=(sheet.parent / "icons").as_posix())


def _palette() -> QPalette:
    role = QPalette.ColorRole
    palette = QPalette(Color.RAISED.q, Color.WINDOW.q)
    colors = {
        Color.TEXT: (role.WindowText, role.Text, role.ButtonText, role.ToolTipText, role.BrightText),
        Color.FIELD: (role.Base,),
        Color.PANEL: (role.AlternateBase,),
        Color.RAISED: (role.ToolTipBase,),
        Color.GOLD: (role.Highlight, role.Accent, role.Link, role.LinkVisited),
        Color.ON_GOLD: (role.HighlightedText,),
        Color.DISABLED: (role.PlaceholderText,),
    }
    for color, roles in colors.items():
        for each in roles:
            palette.setColor(each, color.q)
    for each in (role.WindowText, role.Text, role.ButtonText):
        palette.setColor(QPalette.ColorGroup.Disabled, each, Color.DISABLED.q)
    return palette
