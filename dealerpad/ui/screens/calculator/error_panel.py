"""A round that went wrong: each error with its remedies side by side, and the errors that cards cannot show."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QPushButton, QSizePolicy, QWidget

from dealerpad.engine.remedies import ErrorKind, Irregularity
from dealerpad.floor.calculator.error_edits import drop_error, errors_to_name, name_error
from dealerpad.floor.calculator.remedy_offers import Offer, Offers, offers_for
from dealerpad.floor.calculator.session import Session
from dealerpad.ui.screens.calculator.controls import quick_button
from dealerpad.ui.widgets.buttons import Tile
from dealerpad.ui.widgets.labels import label
from dealerpad.ui.widgets.layouts import STRETCH, clear, column, row
from dealerpad.ui.widgets.panels import rule
from dealerpad.ui.widgets.roles import set_role, set_tone

_HINTS = {
    ErrorKind.DEALER_OVERDREW: "The dealer took a card after the hand was finished.",
    ErrorKind.MISSED_PEEK: "The players acted, and the dealer had a blackjack.",
    ErrorKind.UNWANTED_CARD: "The player got a last card without a signal for it.",
    ErrorKind.SHORT_HAND: "The seat was skipped, or was dealt only one card.",
    ErrorKind.WRONG_CARD: "A card was seen too soon, or went to the wrong spot.",
    ErrorKind.MISCOUNT: "Too many cards were dealt, or too few.",
    ErrorKind.MISDEAL: "Anything else that spoils the whole round.",
}


def _small_tile(heading: str, words: str, action: Callable[[], object]) -> Tile:
    tile = Tile(heading, words, action)
    set_role(tile.heading, "strong")
    set_role(tile.words, "small")
    tile.body.setContentsMargins(8, 5, 6, 5)
    tile.body.setSpacing(1)
    tile.setFocusPolicy(Qt.FocusPolicy.TabFocus)  # a click leaves the keyboard in the line
    tile.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
    return tile


def _remedy_tile(offer: Offer, beside: tuple[Offer, ...], choose: Callable[[], object]) -> Tile:
    """A seat has as many lines here as in the tiles beside it, so that it reads across them."""
    remedy = offer.error.remedy
    assert remedy is not None
    tile = _small_tile(remedy.label, remedy.meaning, choose)
    tile.setCheckable(True)
    tile.setChecked(offer.is_chosen)
    standing = " · ".join(filter(None, ("Chosen" * offer.is_chosen, offer.standing)))
    parts = [label(offer.problem, "small", tone="warning", wrap=True)] if offer.problem else []
    for name, orders in offer.seats:
        most = max(dict(each.seats).get(name, "").count(", ") for each in beside)
        lines = orders.replace(", ", ",\n") + "\n" * (most - orders.count(", "))
        parts += [label(name, "small"), label(lines, "strong", tone="gold", wrap=True)]
    tile.body.insertWidget(0, label(standing or " ", "caption"))
    tile.body.addSpacing(5)
    for part in parts:
        tile.body.addWidget(part)
    tile.setAccessibleDescription(offer.problem or "; ".join(map(": ".join, offer.seats)))
    return tile


class ErrorPanel(QWidget):
    def __init__(self, session: Session, write_up: Callable[[], None]) -> None:
        super().__init__()
        self._session, self._write_up = session, write_up
        self._shown: object = None
        self.remedies: dict[Irregularity, Tile] = {}
        self.kinds: dict[Irregularity, Tile] = {}
        self.buttons: list[QPushButton] = []
        self._body = column(spacing=4)
        self.setLayout(column(self._body, STRETCH))

    def refresh(self) -> None:
        draft, shown = self._session.draft, self._session.answer.errors_shown
        if (state := (draft.dispute.round, draft.dispute.call, draft.dispute.unread, draft.seat_number)) == self._shown:
            return
        self._shown, self.remedies, self.kinds, self.buttons = state, {}, {}, []
        clear(self._body)
        errors = offers_for(draft, shown)
        for offers in errors:
            self._add_error(offers)
        if shown:
            self._body.addWidget(label("If a card was only entered wrongly, put it right instead.", "muted", wrap=True))
            return
        if errors:
            self._add_button("Write it up and print...", self._write_up, "primary")
            self._body.addWidget(rule())
        self._body.addWidget(label("Did anything else go wrong?" if errors else "What went wrong?", "heading"))
        for error, refusal in sorted(errors_to_name(draft).items(), key=lambda each: bool(each[1])):
            self._add_kind(error, refusal)

    def tab_stops(self) -> list[QWidget]:
        return [*self.remedies.values(), *self.buttons, *self.kinds.values()]

    def _add_error(self, offers: Offers) -> None:
        self._body.addWidget(label(offers.error.title, "heading", tone="warning", wrap=True))
        asks = "Click another remedy to change it." if offers.is_named else "Click the remedy that you decide on."
        asks *= len(offers.remedies) > 1 or not offers.is_named
        self._body.addWidget(label(f"{offers.happened} {asks}", wrap=True))
        tiles = {
            each.error: _remedy_tile(each, offers.remedies, partial(self._choose, each.error))
            for each in offers.remedies
        }
        self._body.addLayout(row(*((tile, 1) for tile in tiles.values()), spacing=4))
        self.remedies |= tiles
        if offers.is_named:
            self._add_button("This did not happen", partial(self._session.change, drop_error, offers.error), "quiet")

    def _add_button(self, words: str, action: Callable[[], object], role: str) -> None:
        self.buttons.append(quick_button(words, action, role))
        self._body.addLayout(row(self.buttons[-1], STRETCH))

    def _add_kind(self, error: Irregularity, refusal: str) -> None:
        """One that the cards contradict says why, and says it again on the felt if it is clicked all the same."""
        tile = self.kinds[error] = _small_tile(error.title, refusal or _HINTS[error.what], partial(self._choose, error))
        set_tone(tile.heading, "muted" if refusal else "")
        self._body.addWidget(tile)

    def _choose(self, error: Irregularity) -> None:
        self._shown = None  # a tile that is clicked twice must not stay unchecked
        self._session.change(name_error, error)
