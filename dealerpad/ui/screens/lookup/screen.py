"""One search box over every paytable and rule sheet."""

from typing import TYPE_CHECKING

from PySide6.QtCore import QEvent, QObject, Qt, QTimer
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QStackedWidget, QWidget

from dealerpad.engine.paytables import Paytable
from dealerpad.files.limits import LONGEST_CALL
from dealerpad.floor.lookup.glance import HALF_TYPED, Glance
from dealerpad.floor.lookup.hits import Hit
from dealerpad.floor.lookup.index import Index
from dealerpad.floor.lookup.rule_sheets import topic_for
from dealerpad.ui.screens.lookup.paytable_page import PaytablePage
from dealerpad.ui.screens.lookup.sheet_page import SheetPage
from dealerpad.ui.shared.context import Context
from dealerpad.ui.shared.glance_view import GlanceView
from dealerpad.ui.shared.print_buttons import PrintButtons
from dealerpad.ui.shared.screen import Help, Screen
from dealerpad.ui.shared.warm_up import warm_up
from dealerpad.ui.widgets.buttons import button
from dealerpad.ui.widgets.fields import text_field
from dealerpad.ui.widgets.grouped_list import GroupedList
from dealerpad.ui.widgets.keys import ENTER_KEYS, bind
from dealerpad.ui.widgets.layouts import column, holder, row
from dealerpad.ui.widgets.panels import EmptyState, Panel

if TYPE_CHECKING:
    from dealerpad.ui.reports.output import Document

_TRY_THIS = "Try fewer words, the name of a hand, or a number such as LL-03."
_LIST_WIDTH = 310
_PAGE_AFTER_MS = 90  # a page takes several frames to draw, so it waits for a pause in the typing


class LookupScreen(Screen):
    help = Help(
        'Type a hand, a wager, a paytable\'s number or a word from the rules, such as "suited 20", "LL-03" or '
        '"rescue". What is on the table chosen at the top comes first.\n\n'
        'Say a hand as you would at the table: "boat", "777", "five card 21 $35". Its verdict stands above the page, '
        "its wager and meter go in the boxes, and the row that pays it is lit. Where several rows still could, none "
        "is. A hand of another game is marked so, and gets no amount.\n\n"
        "A paytable shows an example hand for each row. Type a wager to see each pay in dollars and chips. Chances "
        "and the house edge are counted exactly, for a full shoe. Compare sets a wager's paytables side by side.\n\n"
        "A rule sheet keeps the approved rules on the left and our rulings on the right. The pay card is one page "
        "with all that the chosen table pays.",
        keys=(
            ("Ctrl+F", "Search"),
            ("Up, Down", "Move through what was found"),
            ("Enter", "Go from the search box to the wager, or to the rule sheet"),
            ("Ctrl+Enter", "Open the call in the calculator"),
            ("Esc", "Clear the search"),
            ("Ctrl+K", "Compare, or back to one paytable"),
            ("Ctrl+P", "Print the pay card"),
        ),
    )

    def __init__(self, context: Context) -> None:
        super().__init__(context)
        self._index: Index | None = None
        self._glance = Glance()
        self.box = text_field("Search paytables and rules", "Search: suited 20, LL-03, rescue")
        self.box.setClearButtonEnabled(True)
        self.box.setMaxLength(LONGEST_CALL + 1)  # one over, so that a long paste is refused and not cut short
        self.box.textChanged.connect(lambda: self._search())
        self.page_timer = QTimer(self, singleShot=True, interval=_PAGE_AFTER_MS)
        self.page_timer.timeout.connect(self._catch_up)
        self.found = GroupedList("Paytables and rules found")
        self.found.chosen.connect(self._show)
        self.printing = PrintButtons(context, self._pay_card)
        side = holder(column(self.box, (self.found, 1), Panel(self.printing, caption="Pay card for this table")))
        side.setFixedWidth(_LIST_WIDTH)
        self.answer = GlanceView()
        self.to_calculator = button("Open in the calculator", self._to_the_calculator, tip="Ctrl+Enter")
        self.strip = Panel(row((self.answer, 1), self.to_calculator), margin=8)
        self.strip.hide()
        self.setLayout(row(side, (column(self.strip, (self._make_pages(), 1)), 1), spacing=16, margin=12))
        self._listen()

    def _make_pages(self) -> QWidget:
        self.page, self.rules = PaytablePage(self.context), SheetPage()
        self.page.wants_paytable.connect(self._open)
        self.page.wants_rules.connect(self._open_rules)
        self.nothing = EmptyState("Nothing found", _TRY_THIS)
        self.pages = QStackedWidget()
        for page in (self.page, self.rules, self.nothing):
            self.pages.addWidget(page)
        return self.pages

    def _listen(self) -> None:
        for widget in (self.box, self.found):
            widget.installEventFilter(self)
        self.context.table_changed.connect(self._start_over)
        self.context.library_changed.connect(self._start_over)
        self.context.preferences_changed.connect(self.page.refresh)
        keys = {
            "Ctrl+F": self._to_the_box,
            "Esc": self._clear,
            "Ctrl+K": self._compare,
            "Ctrl+P": self.printing.print_button.click,
        }
        bind(self, keys)

    def opened(self, payload: object = None) -> None:
        warm_up(self)
        if isinstance(payload, str | Paytable):
            self.box.setText(payload if isinstance(payload, str) else "")
        if self._index is None:
            self._search()
        self._hurry()
        if isinstance(payload, Paytable):
            self.page.view.set_value(False)
            self._open(payload)
        self._to_the_box()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if not isinstance(event, QKeyEvent) or event.type() != QEvent.Type.KeyPress:
            return False
        if event.key() in (Qt.Key.Key_Up, Qt.Key.Key_Down):
            self.found.step(-1 if event.key() == Qt.Key.Key_Up else 1)
        elif event.key() in ENTER_KEYS and event.modifiers() & Qt.KeyboardModifier.ControlModifier:
            self._to_the_calculator()
        elif event.key() in ENTER_KEYS:
            if self._glance is HALF_TYPED and watched is self.box:
                self._search(is_finished=True)
            self._to_the_page()
        else:
            return False
        return True

    def _pay_card(self) -> "Document":
        from dealerpad.ui.reports.pay_card import pay_card

        return pay_card(self.context.table)

    def _start_over(self) -> None:
        self._index = None
        if self.isVisible():
            self._search()
            self._catch_up()

    def _search(self, is_finished: bool = False) -> None:
        self._index = self._index or Index(self.context.library, self.context.table)
        hits, self._glance = self._index.find(self.box.text(), is_finished=is_finished)
        self.page.forget()
        self._show_glance(hits[0] if hits else None)
        self.found.show_members(hits)
        self.found.mark(hits[0] if hits else None)
        self.found.scrollToTop()
        self.page_timer.start()

    def _hurry(self) -> None:
        if self.page_timer.isActive():
            self._catch_up()

    def _catch_up(self) -> None:
        self.page_timer.stop()
        if hit := self.found.member:
            self._show(hit)
        elif self._glance is HALF_TYPED:
            self.nothing.say("Nothing yet", HALF_TYPED.understood)
            self.pages.setCurrentWidget(self.nothing)
        else:
            self.nothing.say("Nothing found", f"{self._glance.question}\n{_TRY_THIS}".strip())
            self.pages.setCurrentWidget(self.nothing)

    def _show_glance(self, hit: Hit | None) -> None:
        """In the middle of a word the strip stays where it is, with no amount, so that the page does not jump."""
        glance = hit.glance if hit else None
        self.answer.show_glance(glance or HALF_TYPED)
        self.to_calculator.setVisible(bool(glance and glance.replies))
        self.strip.setVisible(bool(glance) or (self._glance is HALF_TYPED and self.strip.isVisible()))

    def _to_the_calculator(self) -> None:
        if self.to_calculator.isVisible():
            self.context.go("calculator", self.box.text().strip())

    def _show(self, hit: Hit) -> None:
        self.page_timer.stop()
        self._show_glance(hit)
        self.pages.setCurrentWidget(self.page if hit.paytable else self.rules)
        if hit.paytable:
            self.page.show_paytable(hit.paytable, hit.event, hit.said)
        else:
            self.rules.show_sheet(hit.game, hit.topic)

    def _open(self, paytable: Paytable) -> None:
        self.found.mark(next((hit for hit in self.found.members.values() if hit.paytable == paytable), None))
        self._show(Hit("", paytable.game, paytable))

    def _open_rules(self, paytable: Paytable) -> None:
        self.found.mark(None)
        self._show(Hit("", paytable.game, topic=topic_for(paytable)))
        self._to_the_page()

    def _to_the_box(self) -> None:
        self.box.setFocus()
        self.box.selectAll()

    def _to_the_page(self) -> None:
        self._hurry()
        if self.pages.currentWidget() is self.page:
            self.page.take_focus()
        elif self.pages.currentWidget() is self.rules:
            self.rules.sheet.setFocus()

    def _clear(self) -> None:
        self.box.clear()
        self.box.setFocus()

    def _compare(self) -> None:
        self._hurry()
        if self.page.view.isVisible():
            self.page.view.buttons[not self.page.view.value].click()
