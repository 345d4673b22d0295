"""Makes the keys that the screens name work on any keyboard layout."""

import sys

from PySide6.QtCore import QCoreApplication, QEvent, QObject, Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QWidget
from shiboken6 import isValid

_CONTROL, _ALT = Qt.KeyboardModifier.ControlModifier, Qt.KeyboardModifier.AltModifier
_LAST_LATIN, _LAST_CHARACTER = 0x24F, 0x10FFFF
_X11_ROWS = {10: "1234567890", 24: "QWERTYUIOP", 38: "ASDFGHJKL", 52: "ZXCVBNM"}  # by their first keycodes
_X11_ALT_GR = 0x80
_RUSSIAN = "ЙЦУКЕНГШЩЗФЫВАПРОЛДЯЧСМИТЬ"  # in the order of the keys from Q to M
_PRESS, _OFFER = QEvent.Type.KeyPress, QEvent.Type.ShortcutOverride


def meant_key(event: QKeyEvent) -> int:
    """The top row is digits even where they need Shift, and a key of another script is its Latin letter."""
    key, modifiers = event.key(), event.modifiers()
    if not 0 < key <= _LAST_CHARACTER or _has_alt_gr(event):
        return key
    place, is_shifted = _place(event), bool(modifiers & Qt.KeyboardModifier.ShiftModifier)
    if place.isdigit() and not is_shifted:
        return ord(place)
    if place.isalpha() and key > _LAST_LATIN:
        return ord(place)
    if chr(key) in _RUSSIAN:  # a touch keyboard tells only the letter, and so does Wine
        return ord("".join(_X11_ROWS.values())[10 + _RUSSIAN.index(chr(key))])
    if key == Qt.Key.Key_ParenRight and not is_shifted and event.nativeScanCode():
        return Qt.Key.Key_Minus.value  # a French keyboard's minus is its 6, so the key after 0 stands in
    return key


def as_meant(event: QKeyEvent) -> QKeyEvent:
    """For a control that takes keys or figures, and no words."""
    key = meant_key(event)
    if key == event.key():
        return event
    text = "" if event.modifiers() & (_CONTROL | _ALT) else chr(key)
    return QKeyEvent(event.type(), key, event.modifiers(), text, event.isAutoRepeat())


def _has_alt_gr(event: QKeyEvent) -> bool:
    modifiers = event.modifiers()
    if sys.platform == "win32":
        return bool((modifiers & _CONTROL and modifiers & _ALT) or modifiers & Qt.KeyboardModifier.GroupSwitchModifier)
    return bool(event.nativeModifiers() & _X11_ALT_GR)


def _place(event: QKeyEvent) -> str:
    """The letter or digit that a US keyboard has there, if any."""
    if sys.platform == "win32":
        code = event.nativeVirtualKey()
        return chr(code) if ord("0") <= code <= ord("Z") else ""
    code = event.nativeScanCode()
    return next((keys[code - first] for first, keys in _X11_ROWS.items() if 0 <= code - first < len(keys)), "")


class ShortcutKeys(QObject):
    """Watches the one widget that has the focus, and offers its keys to the shortcuts as they were meant."""

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._watched: QWidget | None = None
        self._trial: QKeyEvent | None = None
        self._refused: QKeyEvent | None = None

    def watch(self, widget: QWidget | None) -> None:
        if self._watched is not None and isValid(self._watched):
            self._watched.removeEventFilter(self)
        self._watched = widget
        if widget is not None:
            widget.installEventFilter(self)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if not isinstance(event, QKeyEvent) or event.type() not in (_PRESS, _OFFER):
            return False
        if self._trial is event and event.type() == _PRESS:
            self._refused = event  # no shortcut wanted it
            return True
        if meant_key(event) == event.key():
            return False
        if event.type() == _OFFER:
            event.accept()  # or a French 6 would be taken for the minus that it also is
            return True
        if event.modifiers() & (_CONTROL | _ALT):
            QCoreApplication.sendEvent(watched, as_meant(event))
            return True
        return self._is_a_shortcut(watched, as_meant(event))

    def _is_a_shortcut(self, watched: QObject, meant: QKeyEvent) -> bool:
        """If it is none, the key goes on as it was typed. A text field claims its keys from shortcuts as ever."""
        self._trial = meant
        QCoreApplication.sendEvent(watched, meant)
        return self._refused is not meant
