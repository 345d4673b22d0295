"""A quick change of paytable, meter or option, with the pays in view. The saved table is left as it is."""

from dataclasses import replace
from functools import partial
from typing import Any

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QCheckBox, QListWidgetItem, QWidget

from dealerpad.engine.cards import Suit
from dealerpad.engine.disputes import Dispute
from dealerpad.engine.meters import progressives
from dealerpad.engine.paytables import Paytable
from dealerpad.engine.table_rules import misfit, table_problems
from dealerpad.engine.tables import Table
from dealerpad.engine.wagers import Wager
from dealerpad.files.library import Library
from dealerpad.floor.sign_readings import own_table, reading, seed_notes, with_nothing_read, with_reading
from dealerpad.floor.tables.descriptions import (
    JURISDICTIONS,
    OPTIONS,
    OVER_LIMIT,
    choice_words,
    jurisdiction_words,
    over_limit_words,
    pays_in_brief,
)
from dealerpad.floor.tables.edits import in_use, offered, with_option, with_sensor
from dealerpad.ui.screens.calculator.controls import AmountField
from dealerpad.ui.shared.paytable_view import PaytableView
from dealerpad.ui.widgets.dialogs import Dialog
from dealerpad.ui.widgets.fields import Choice
from dealerpad.ui.widgets.labels import ProblemLine, label
from dealerpad.ui.widgets.layouts import STRETCH, FlowLayout, column, holder, row
from dealerpad.ui.widgets.lists import plain_list
from dealerpad.ui.widgets.panels import scrolling
from dealerpad.ui.widgets.roles import set_tip


def _option_control(table: Table, name: str) -> QCheckBox | Choice:
    (words, hint, choices, _), value = OPTIONS[name], getattr(table.options, name)
    if not choices:
        box = QCheckBox(words)
        box.setAccessibleName(words)
        box.setChecked(value)
        set_tip(box, hint)
        return box
    choice = Choice(words, [(each, choice_words(name, each)) for each in choices])
    choice.set_value(value)
    return choice


def _house_controls(table: Table) -> dict[str, Choice]:
    """The settings beyond the game's options that can change a pay, by their field of the table."""
    controls = {
        "jurisdiction": Choice("Jurisdiction", [(each, jurisdiction_words(each)) for each in JURISDICTIONS]),
        "over_limit": Choice("A wager over the limit", [(each, over_limit_words(each)) for each in OVER_LIMIT]),
    }
    for name, control in controls.items():
        control.set_value(getattr(table, name))
    return controls


def _sensor_row(wager: Wager, meter: AmountField, seed: AmountField | None) -> QWidget:
    more = (label("for this round only", "small"), STRETCH, label("Seed"), seed) if seed else (STRETCH,)
    return holder(row(label(f"{wager.label} meter"), meter, *more))


class PaytableDialog(Dialog):
    def __init__(self, parent: QWidget, library: Library, dispute: Dispute, wager: Wager | None) -> None:
        table = own_table(dispute)
        wagers = list(in_use(table))
        options = {name: _option_control(table, name) for name in table.game.options}
        meters = {each: AmountField(f"{each.label} meter") for each in table.sensors}
        seeds = {each: AmountField(f"{each.label} seed") for each in table.sensors if each in progressives(table)}
        wager_choice = Choice("Wager", [(each, each.label) for each in wagers])
        suit = Choice("Specific suit", [(each, each.word.title()) for each in Suit])
        suit_row = holder(row(label("Specific suit"), suit))
        choices, view, problem = plain_list("Paytables"), PaytableView(compact=True, numbered=True), ProblemLine()
        flow, house = FlowLayout(spacing=14), _house_controls(table)
        for control in (*options.values(), *house.values()):
            flow.addWidget(control)
        pays = row((choices, 1), (scrolling(column(view, STRETCH)), 1), spacing=14)
        paytables = holder(column(row(label("Paytable for"), wager_choice, STRETCH, suit_row), (pays, 1)))
        super().__init__(
            parent,
            "What do the felt and the sign say?",
            column(*(_sensor_row(each, field, seeds.get(each)) for each, field in meters.items())),
            flow,
            (paytables, 1),
            problem,
            label("This changes the calculator only. To keep it, set the table up under Tables.", "small"),
            yes="Use it",
            no="Cancel",
        )
        self.table, self._library, self._before, self.seeds = table, library, dispute, seeds
        self.options, self.meters, self.wager, self.suit, self.choices = options, meters, wager_choice, suit, choices
        self.view, self.problem, self._suit_row, self.house = view, problem, suit_row, house
        self._paytables: list[Paytable] = []
        self._house_seeds = {each: sensor.seed for each, sensor in table.sensors.items()}
        paytables.setVisible(bool(wagers))
        self._listen()
        if wagers:
            wager_choice.set_value(wager)
            self._list()
            choices.setFocus()
            self.resize(860, 600)
        if wager in meters:
            meters[wager].setFocus()
            meters[wager].selectAll()

    @property
    def dispute(self) -> Dispute:
        """At the changed table, with the meters that are typed here."""
        dispute = before = self._before
        if self.table != own_table(before):
            dispute = with_nothing_read(replace(before, round=replace(before.round, table=self.table), record=None))
        for wager in self.seeds:
            dispute = with_reading(dispute, wager, self.meters[wager].amount)
        return dispute

    def _listen(self) -> None:
        self.wager.chosen.connect(self._list)
        self.choices.currentRowChanged.connect(self._pick)
        self.choices.itemDoubleClicked.connect(self.yes.click)
        self.suit.chosen.connect(self._pick)
        for name, control in self.options.items():
            (control.chosen if isinstance(control, Choice) else control.toggled).connect(partial(self._set, name))
        for name, choice in self.house.items():
            choice.chosen.connect(partial(self._set_house, name))
        for wager, field in self.meters.items():
            field.set_amount(reading(self._before, wager))
            field.setMaximumWidth(150)
            field.changed.connect(partial(self._set_meter, wager))
        for wager, field in self.seeds.items():
            field.set_amount(self.table.sensors[wager].seed)
            field.setMaximumWidth(150)
            field.changed.connect(partial(self._set_seed, wager))

    def _list(self) -> None:
        table, wager = self.table, self.wager.value
        current, sensor, saved = in_use(table)[wager], table.sensors.get(wager), self._library.paytables(table.game)
        self._paytables = offered(table, wager, self._library)
        self._paytables.sort(key=lambda each: (bool(misfit(table, each)), each in saved))
        self._suit_row.setVisible(sensor is not None)
        if sensor:
            self.suit.set_value(sensor.suit)
        self.choices.blockSignals(True)
        self.choices.clear()
        for paytable in self._paytables:
            self.choices.addItem(self._item(paytable))
        self.choices.setCurrentRow(self._paytables.index(current))
        self.choices.blockSignals(False)
        self.view.show_paytable(current)
        self._judge()

    def _item(self, paytable: Paytable) -> QListWidgetItem:
        why_not = misfit(self.table, paytable)
        item = QListWidgetItem(f"{paytable.title}, {paytable.label}\n{why_not or pays_in_brief(paytable)}")
        if why_not:
            item.setFlags(Qt.ItemFlag.NoItemFlags)
        return item

    def _pick(self) -> None:
        paytable, wager = self._paytables[self.choices.currentRow()], self.wager.value
        self.view.show_paytable(paytable)
        if wager in self.table.sensors:
            self.table = with_sensor(self.table, wager, paytable=paytable, suit=self.suit.value)
        else:
            self.table = replace(self.table, paytables={**self.table.paytables, wager: paytable})
        self._judge()

    def _set(self, name: str, value: Any) -> None:
        self.table = with_option(self.table, name, value)
        self._judge()

    def _set_house(self, name: str, value: Any) -> None:
        self.table = replace(self.table, **{name: value})
        self._judge()

    def _set_meter(self, wager: Wager) -> None:
        if wager not in self.seeds and (amount := self.meters[wager].amount) is not None:
            self.table = with_sensor(self.table, wager, meter=amount, seed=self._house_seeds[wager])
            if amount < self.table.sensors[wager].floor:
                self.table = with_sensor(self.table, wager, seed=None)  # a house may post any prize
        self._judge()

    def _set_seed(self, wager: Wager) -> None:
        if (seed := self.seeds[wager].amount) is not None:
            stored = own_table(self._before).sensors[wager].meter
            self.table = with_sensor(self.table, wager, seed=seed, meter=max(stored, seed))
        self._judge()

    def _judge(self) -> None:
        unread = [
            f"{wager.label} meter: {field.problem or 'Type the amount on the sign.'}"
            for wager, field in self.meters.items()
            if field.problem or (field.amount is None and wager not in self.seeds)
        ] + [
            f"{wager.label} seed: {field.problem or 'Type the amount that the meter goes back to.'}"
            for wager, field in self.seeds.items()
            if field.amount is None
        ]
        problem = " ".join(unread or [each.message for each in table_problems(self.table)])
        self.problem.say(problem or " ".join(seed_notes(self.dispute)), warning=not problem)
        self.yes.setEnabled(not problem)
