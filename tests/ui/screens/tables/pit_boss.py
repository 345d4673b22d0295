"""Works the Tables screen as a person does: by clicks, and by keys that go wherever the focus is."""

from PySide6.QtCore import QEvent, QPoint, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QCheckBox, QLabel

from dealerpad.engine.wagers import Wager
from dealerpad.ui.widgets.buttons import Segmented

CONTROL = Qt.KeyboardModifier.ControlModifier


def click(widget, point=None):
    for kind in (QEvent.Type.MetaCall, QEvent.Type.LayoutRequest):  # not the repaints, which take most of the time
        QApplication.sendPostedEvents(None, kind)
    assert widget.isVisible()
    point = point or (QPoint(12, widget.height() // 2) if isinstance(widget, QCheckBox) else QPoint())
    QTest.mouseClick(widget, Qt.MouseButton.LeftButton, pos=point)


def retype(field, text):
    click(field)
    QTest.keyClick(field, Qt.Key.Key_A, CONTROL)
    QTest.keyClick(field, Qt.Key.Key_Backspace)
    QTest.keyClicks(field, text)


def drop_down(choice, words):
    click(choice)
    view = choice.view()
    index = choice.model().index(choice.findText(words, Qt.MatchFlag.MatchContains), 0)
    assert index.isValid(), words
    view.setCurrentIndex(index)
    QTest.keyClick(view, Qt.Key.Key_Return)


def select(grouped, title):
    row = next(row for row, each in grouped.members.items() if each.title.split("  ·  ")[0] == title)
    grouped.scrollToItem(grouped.item(row))
    click(grouped.viewport(), grouped.visualItemRect(grouped.item(row)).center())


def words_in(widget):
    QApplication.processEvents()
    return "\n".join(each.text() for each in widget.findChildren(QLabel) if each.isVisible())


def picking(paytable, button="yes"):
    """An answer to the paytable chooser."""

    def answer(chooser):
        select(chooser.browser.list, paytable)
        click(getattr(chooser, button))
        assert not chooser.isVisible()

    return answer


def naming(name):
    def answer(dialog):
        retype(dialog.field, name)
        click(dialog.yes)

    return answer


class PitBoss:
    def __init__(self, window, dialogs):
        self.window, self.dialogs, self.library = window, dialogs, window.context.library
        self.screen = window.go("tables")
        self.shelves = self.screen.shelves
        self.tables = self.shelves.tables

    @property
    def paytables(self):
        return self.shelves.paytables

    @property
    def editor(self):
        return self.screen.editor

    @property
    def house(self):
        return self.screen.house_editor

    @property
    def table(self):
        return self.editor.open_table.table

    @property
    def saved(self):
        return {each.table.title: each.table for each in self.library.tables() if not each.built_in}

    def come_back(self):
        """There is no window manager here to give the focus back after a dialog."""
        QApplication.processEvents()
        if QApplication.activeWindow() is not self.window:
            self.window.activateWindow()
            QApplication.processEvents()

    def press(self, key, modifier=Qt.KeyboardModifier.NoModifier):
        self.come_back()
        QTest.keyClick(QApplication.focusWidget(), key, modifier)

    def type(self, text):
        for letter in text:
            self.press({"\t": Qt.Key.Key_Tab, "\n": Qt.Key.Key_Return}.get(letter, letter))

    def turn_to(self, tabs, page):
        bar = tabs.tabBar()
        if tabs.currentWidget() is not page:
            click(bar, bar.tabRect(tabs.indexOf(page)).center())

    def select(self, title):
        self.turn_to(self.shelves.tabs, self.tables)
        select(self.tables.list, title)

    def edit(self, title, name=None):
        self.select(title)
        click(self.tables.edit_button)
        if name is not None:
            self.fill("name", name)

    def setting(self, key):
        setting = self.editor.settings[key]
        self.turn_to(self.editor.tabs, next(page for page in self.editor.pages if setting in page.settings))
        return setting

    def fill(self, key, text):
        retype(self.setting(key).field, text)

    def choose(self, key, words):
        choice = self.setting(key).choice
        if isinstance(choice, Segmented):
            click(next(each for each in choice.buttons.values() if each.text() == words))
        else:
            drop_down(choice, words)

    def toggle(self, key, *answers):
        self.dialogs.answer(*answers)
        click(self.setting(key).box)

    def change_paytable(self, key, answer):
        self.dialogs.answer(answer)
        click(self.setting(key).change_button)

    def add_sensor(self, paytable):
        self.turn_to(self.editor.tabs, self.editor.jackpots)
        self.dialogs.answer(picking(paytable))
        click(self.editor.jackpots.add_button)

    def paytable_id(self, wager):
        paytable = self.table.paytable_for(Wager(wager))
        return paytable and paytable.id

    def save(self):
        click(self.editor.save_button)

    def copy_paytable(self, game, paytable, name):
        self.turn_to(self.shelves.tabs, self.shelves.house_page)
        drop_down(self.paytables.game, game)
        select(self.paytables.list, paytable)
        click(self.paytables.copy_button)
        retype(self.house.name, name)

    def pay(self, event, text):
        retype(self.house.rows.fields[event].pays, text)

    def wait_for_odds(self):
        while self.house.check.counter.is_counting:
            QApplication.processEvents()

    def save_paytable(self):
        self.wait_for_odds()
        click(self.house.save_button)
