"""A quick change of paytable or meter, with the pays in view. The saved table is left as it is."""

from dataclasses import replace

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QListWidget, QListWidgetItem, QWidget

from dealerpad.engine.cards import Suit
from dealerpad.engine.paytables import Paytable
from dealerpad.engine.table_rules import misfit, table_problems
from dealerpad.engine.tables import JackpotType, Table
from dealerpad.engine.wagers import Wager
from dealerpad.files.library import Library
from dealerpad.ui.calculator.controls import AmountField
from dealerpad.ui.widgets.dialogs import Dialog
from dealerpad.ui.widgets.fields import Choice
from dealerpad.ui.widgets.labels import ProblemLine, label
from dealerpad.ui.widgets.layouts import STRETCH, column, holder, row
from dealerpad.ui.widgets.panels import scrolling
from dealerpad.ui.widgets.paytable_view import PaytableView


class PaytableDialog(Dialog):
    def __init__(self, parent: QWidget, library: Library, table: Table, wager: Wager | None) -> None:
        wagers = [each for each in table.wagers if each in table.paytables or each in table.sensors]
        wager_choice = Choice("Wager", [(each, each.label) for each in wagers])
        meter, suit = AmountField("Meter"), Choice("Specific suit", [(each, each.word.title()) for each in Suit])
        sensor_row = holder(row(label("Meter"), meter, label("Specific suit"), suit))
        choices, view, problem = QListWidget(), PaytableView(compact=True), ProblemLine()
        super().__init__(
            parent,
            "Which paytable is on the felt?",
            row(label("Wager"), wager_choice, STRETCH, sensor_row),
            (row((choices, 1), (scrolling(column(view, STRETCH)), 1), spacing=14), 1),
            problem,
            label("This changes the calculator only. To keep it, set the table up under Tables.", "small"),
            yes="Use it",
            no="Cancel",
        )
        self.table, self._library = table, library
        self.wager, self.meter, self.suit, self.choices = wager_choice, meter, suit, choices
        self.view, self.problem, self._sensor_row = view, problem, sensor_row
        self._paytables: list[Paytable] = []
        choices.setAccessibleName("Paytables")
        choices.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        wager_choice.set_value(wager)
        self._list()
        wager_choice.chosen.connect(self._list)
        choices.currentRowChanged.connect(self._pick)
        choices.itemDoubleClicked.connect(self.yes.click)
        meter.changed.connect(self._pick)
        suit.chosen.connect(self._pick)
        choices.setFocus()
        self.resize(860, 540)

    def _list(self) -> None:
        table, wager = self.table, self.wager.value
        current, sensor = table.paytable_for(wager), table.sensors.get(wager)
        assert current is not None
        kinds = table.game.jackpots if sensor else (current.kind,)
        offered = [each for kind in kinds for each in self._library.paytables(table.game, kind)]
        self._paytables = offered if current in offered else [current, *offered]
        self._paytables.sort(key=lambda each: bool(misfit(table, each)))
        self._sensor_row.setVisible(sensor is not None)
        if sensor:
            self.meter.set_amount(sensor.meter)
            self.suit.set_value(sensor.suit)
        self.choices.blockSignals(True)
        self.choices.clear()
        for paytable in self._paytables:
            self.choices.addItem(self._item(paytable))
        self.choices.setCurrentRow(self._paytables.index(current))
        self.choices.blockSignals(False)
        self.view.show_paytable(current)
        self._judge("")

    def _item(self, paytable: Paytable) -> QListWidgetItem:
        why_not = misfit(self.table, paytable)
        pays = " · ".join(str(each.pay).removesuffix(" to 1") for each in paytable.rows)
        item = QListWidgetItem(f"{paytable.title}, {paytable.label}\n{why_not or pays}")
        if why_not:
            item.setFlags(Qt.ItemFlag.NoItemFlags)
        return item

    def _pick(self) -> None:
        paytable, wager = self._paytables[self.choices.currentRow()], self.wager.value
        self.view.show_paytable(paytable)
        sensors = self.table.sensors
        if wager not in sensors:
            self.table = replace(self.table, paytables={**self.table.paytables, wager: paytable})
        elif self.meter.amount is None:
            self._judge(self.meter.problem or "Type the amount on the meter.")
            return
        else:
            sensor = replace(sensors[wager], paytable=paytable, meter=self.meter.amount, suit=self.suit.value)
            if self.table.jackpot_type is JackpotType.HOUSE and sensor.meter < sensor.floor:
                sensor = replace(sensor, seed=None)  # a house may post any prize
            self.table = replace(self.table, jackpots=tuple({**sensors, wager: sensor}.values()))
        self._judge("")

    def _judge(self, problem: str) -> None:
        problem = problem or " ".join(each.message for each in table_problems(self.table))
        self.problem.say(problem)
        self.yes.setEnabled(not problem)
