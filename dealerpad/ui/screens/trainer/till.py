"""The chips in the trainee's hand for one wager, and the buttons that take, push or pay it."""

from collections.abc import Sequence
from functools import partial

from PySide6.QtCore import Qt, Signal

from dealerpad.engine.money import dollars
from dealerpad.engine.wagers import SENSORS
from dealerpad.layout.spots import Spot
from dealerpad.training.dealing.acts import SETTLING, Act, Verb
from dealerpad.training.trainer import keys
from dealerpad.training.trainer.offers import Offer
from dealerpad.ui.screens.trainer.overlays import TONES
from dealerpad.ui.shared.pay_tray import PayTray
from dealerpad.ui.widgets.buttons import button
from dealerpad.ui.widgets.labels import label
from dealerpad.ui.widgets.layouts import row
from dealerpad.ui.widgets.panels import Panel
from dealerpad.ui.widgets.roles import set_tone


class Till(Panel):
    chosen = Signal(object)  # an Offer

    def __init__(self) -> None:
        self.name, self.tray, self.remark = label(role="caption"), PayTray(), label(role="small", wrap=True)
        super().__init__(self.name, self.tray, spacing=4, margin=6)
        self.buttons = {verb: button(verb, partial(self._choose, verb), "compact") for verb in SETTLING}
        for verb, made in self.buttons.items():
            made.setFocusPolicy(Qt.FocusPolicy.NoFocus)  # the tray's field keeps the keys, and each has one
            made.setMinimumHeight(32)
            set_tone(made, TONES[verb])
        self.body.addLayout(row(*self.buttons.values(), spacing=4))
        self.body.addWidget(self.remark)
        self.setAccessibleName("Take, push or pay")
        self._spot: Spot | None = None
        self._offers: dict[Verb, Offer] = {}
        self._takes_part = self._may_take_part = False
        self.tray.changed.connect(self._show_amount)
        self.tray.entered.connect(self.enter)

    def open_for(self, spot: Spot | None, name: str, offers: Sequence[Offer], *, takes_part: bool) -> None:
        """Chips that were cut for another wager go back to the tray."""
        self._offers = {offer.act.verb: offer for offer in reversed(offers)}
        part = next((offer for offer in offers if offer.key == keys.TAKE_PART), None)
        self._takes_part, self._may_take_part = takes_part, part is not None
        if takes_part and part:
            self._offers[Verb.TAKE] = part
        self.name.setText(name)
        self.tray.set_verb(Verb.TAKE if takes_part else Verb.PAY)
        if spot != self._spot:
            self._spot = spot
            self.tray.clear()
        self._show_amount()

    def complete(self, act: Act) -> Act | None:
        """A take or a pay with its amount, or None while it still needs one."""
        amount = self.tray.amount if act.spot == self._spot else None
        is_begun = act.spot == self._spot and bool(self.tray.field.text().strip())
        if act.verb is Verb.PAY:
            return None if amount is None else act._replace(amount=amount, chips=self.tray.chips)
        if act.verb is Verb.TAKE and self._may_take_part and (self._takes_part or is_begun or amount is not None):
            return None if amount is None else act._replace(amount=amount)
        return act

    def ask_for_amount(self) -> None:
        self.remark.setText(f"How much do you {'take' if self._takes_part else 'pay'}? Click chips, or type it.")
        set_tone(self.remark, "gold")

    def _show_amount(self) -> None:
        amount = "" if self.tray.amount is None else f" {dollars(self.tray.amount)}"
        words = {
            Verb.TAKE: f"Take{amount if self._may_take_part else ''} ({'Enter' if self._takes_part else 'T'})",
            Verb.PUSH: "Push (S)",
            Verb.PAY: "Pay" if self._takes_part else "Pay (Enter)",
        }
        for verb, made in self.buttons.items():
            made.setText(words[verb])
            made.setEnabled(verb in self._offers)
        self.remark.setText(self._how())
        set_tone(self.remark, "")

    def _how(self) -> str:
        if self._spot and self._spot.wager in SENSORS:  # at every sensor, so that it gives nothing away
            return "Type a share of the meter, to the cent."
        if self._may_take_part:
            return "To take only part, give the amount, then Take."
        return "Digits type an amount. Letters add chips."

    def enter(self) -> None:
        self._choose(Verb.TAKE if self._takes_part else Verb.PAY)

    def _choose(self, verb: Verb) -> None:
        if verb in self._offers:
            self.chosen.emit(self._offers[verb])
