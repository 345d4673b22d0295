"""How a widget asks the style sheet for a look (its role) and a color (its tone)."""

from PySide6.QtCore import QCoreApplication, QEvent, Qt
from PySide6.QtWidgets import QWidget

KEEPS_FINGER = "keepsFinger"  # the property of a widget on which a drag must not scroll the page


def set_role(widget: QWidget, role: str) -> None:
    _restyle(widget, "role", role)


def set_tone(widget: QWidget, tone: str) -> None:
    _restyle(widget, "tone", tone)


def _restyle(widget: QWidget, name: str, value: str) -> None:
    if (widget.property(name) or "") == value:
        return
    widget.setProperty(name, str(value))
    if widget.testAttribute(Qt.WidgetAttribute.WA_WState_Polished):
        widget.style().unpolish(widget)
        widget.style().polish(widget)
        # Padding and borders may have changed too, and a frame only measures them again on this event.
        QCoreApplication.sendEvent(widget, QEvent(QEvent.Type.StyleChange))


def plain_tip(text: str) -> str:
    """Qt reads a tooltip as markup if it looks like any, so it is always given markup that shows the text as typed."""
    escaped = text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")  # html is slow to import
    return f'<p style="white-space: pre-wrap">{escaped}</p>' if text else ""


def set_tip(widget: QWidget, text: str) -> None:
    widget.setToolTip(plain_tip(text))


def literal(text: str) -> str:
    """In a button, tab or menu, a lone & would underline the next letter."""
    return text.replace("&", "&&")
