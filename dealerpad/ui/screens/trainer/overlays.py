"""What floats over the felt: the acts offered at a spot, what is in hand, and the keys that choose a place."""

from collections.abc import Mapping, Sequence
from functools import partial

from PySide6.QtCore import QEvent, QPoint, QRect, QRectF, QSize, Qt, Signal
from PySide6.QtGui import QPainter, QPixmap
from PySide6.QtWidgets import QGridLayout, QLabel, QLayout, QPushButton

from dealerpad.engine.cards import DECK
from dealerpad.engine.chips import CHIPS
from dealerpad.layout.spots import Area, Spot
from dealerpad.training.dealing.acts import Act, Verb
from dealerpad.training.trainer.offers import Offer
from dealerpad.ui.felt.art import paint_card, paint_lammer, paint_stack
from dealerpad.ui.felt.view import FeltView
from dealerpad.ui.widgets.buttons import button
from dealerpad.ui.widgets.labels import label
from dealerpad.ui.widgets.layouts import column, row
from dealerpad.ui.widgets.panels import Panel
from dealerpad.ui.widgets.roles import set_tone

TONES = {Verb.PAY: "pay", Verb.TAKE: "take", Verb.PUSH: "push"}
_COLUMNS = {Verb.CALL_TOTAL: 9, Verb.NAME_HAND: 3}  # calls sit in a grid of their own
_BELOW = (Area.HAND, Area.SEAT, Area.PLAY, Area.DONT_PLAY, Area.INSURANCE_LINE)  # so that no card is covered
_GAP = 6
_OVER_CAPS = 24  # leaves room for the numbers over the dealer's cards
_HELD = 40  # pixels
_HELD_CHIPS = 8


def rect_of(felt: FeltView, spot: Spot) -> QRect:
    """A hand's place is larger than its cards, so those are measured where it has any."""
    plan = felt.plan
    found = plan.find(spot) if plan else None
    if plan is None or found is None:
        return QRect()
    is_hand = found.area is Area.HAND
    cards = [box for each, box in plan.places.items() if is_hand and each.card is not None and each.whole == found]
    whole = QRectF()
    for box in cards or [plan.places[found]]:
        whole = whole.united(QRectF(*box))
    return whole.toRect()


def _inside(felt: FeltView, size: QSize, middle: int, top: int) -> QPoint:
    left = min(middle - size.width() // 2, felt.width() - size.width() - 2)
    return QPoint(max(left, 2), max(min(top, felt.height() - size.height() - 2), 2))


class SpotMenu(Panel):
    """The acts that can be done at one spot, right beside it. Each shows its key, so it takes no focus."""

    chosen = Signal(object)  # an Offer

    def __init__(self, felt: FeltView) -> None:
        super().__init__(spacing=4, margin=5)
        self.setParent(felt)
        self.setAccessibleName("What to do here")
        self.setAttribute(Qt.WidgetAttribute.WA_NoMousePropagation)
        set_tone(self, "gold")
        self.body.setSizeConstraint(QLayout.SizeConstraint.SetFixedSize)
        self.buttons: dict[str, QPushButton] = {}  # those on offer, by their words
        self._felt = felt
        self._offers: dict[str, Offer] = {}
        self._made: dict[tuple[str, str], QPushButton] = {}  # kept, since styling a button is slow
        self._calls, self._verbs = QGridLayout(), row(spacing=3)
        self._calls.setSpacing(2)
        self.caption = label("Call the total", "caption")
        self.body.addWidget(self.caption)
        self.body.addLayout(self._calls)
        self.body.addLayout(self._verbs)
        self.hide()

    def enterEvent(self, event: QEvent) -> None:
        self._felt.leaveEvent(event)  # Qt tells a widget nothing when the pointer goes onto its child

    def offer(self, spot: Spot | None, offers: Sequence[Offer]) -> None:
        if spot is None or not offers:
            self.hide()
            self.buttons, self._offers = {}, {}
            return
        if list(self._offers.values()) != list(offers):
            self._fill(offers)
        self.body.activate()
        place, size = rect_of(self._felt, spot), self.body.sizeHint()
        above = place.top() - size.height() - _GAP
        top = place.bottom() + _GAP if spot.area in _BELOW or above < -size.height() // 3 else above
        self.move(_inside(self._felt, size, place.center().x(), top))
        self.show()
        self.raise_()

    def _fill(self, offers: Sequence[Offer]) -> None:
        self.hide()
        for made in self._made.values():
            self._calls.removeWidget(made)
            self._verbs.removeWidget(made)
            made.hide()
        self.caption.setVisible(offers[0].act.verb is Verb.CALL_TOTAL)
        self._offers = {offer.words: offer for offer in offers}
        self.buttons = {offer.words: self._button(offer) for offer in offers}
        for offer in offers:
            made = self.buttons[offer.words]
            if columns := _COLUMNS.get(offer.act.verb):
                self._calls.addWidget(made, *divmod(self._calls.count(), columns))
            else:
                self._verbs.addWidget(made)
            made.setMinimumSize(made.sizeHint().expandedTo(QSize(32, 28)))  # a grid would shrink it to any minimum
            made.show()

    def _button(self, offer: Offer) -> QPushButton:
        words, key, act = offer
        if (words, key) not in self._made:
            made = button(f"{words} ({key})" if key else words, partial(self._choose, words), "compact")
            made.setAccessibleName(words if key else f"Call {words}")
            made.setFocusPolicy(Qt.FocusPolicy.NoFocus)
            made.setParent(self)
            set_tone(made, TONES.get(act.verb, ""))
            self._made[words, key] = made
        return self._made[words, key]

    def _choose(self, words: str) -> None:
        if words in self._offers:
            self.chosen.emit(self._offers[words])


class InHand(Panel):
    """Says what the trainee is holding or typing, just above the dealer's cards."""

    def __init__(self, felt: FeltView) -> None:
        self.picture, self.heading, self.words = QLabel(), label(role="strong"), label(role="small")
        super().__init__(row(self.picture, column(self.heading, self.words, spacing=0)), margin=6)
        self.setParent(felt)
        self.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
        self.body.setSizeConstraint(QLayout.SizeConstraint.SetFixedSize)
        set_tone(self, "gold")
        self._felt = felt
        self.hide()

    def say(self, heading: str, words: str, held: Act | None) -> None:
        if not heading:
            self.hide()
            return
        self.heading.setText(heading)
        self.words.setText(words)
        self.setAccessibleName(f"{heading}. {words}")
        picture = _picture_of(held, self.devicePixelRatioF())
        self.picture.setPixmap(picture)
        self.picture.setVisible(not picture.isNull())
        self.show()
        self.body.activate()
        dealer, size = rect_of(self._felt, Spot(Area.DEALER)), self.body.sizeHint()
        self.move(_inside(self._felt, size, dealer.center().x(), dealer.top() - size.height() - _OVER_CAPS))


def _picture_of(held: Act | None, ratio: float) -> QPixmap:
    if held is None or held.verb not in (Verb.DEAL, Verb.LAMMER, Verb.PAY):
        return QPixmap()
    picture, square = QPixmap(QSize(_HELD, _HELD) * ratio), QRectF(-_HELD / 2, -_HELD / 2, _HELD, _HELD)
    picture.setDevicePixelRatio(ratio)
    picture.fill(Qt.GlobalColor.transparent)
    with QPainter(picture) as painter:
        painter.translate(_HELD / 2, _HELD / 2)
        painter.rotate(90 * held.sideways)
        if held.verb is Verb.DEAL:
            paint_card(painter, square, DECK[0], face_up=False)
        elif held.verb is Verb.LAMMER:
            paint_lammer(painter, square)
        else:
            paint_stack(painter, square, tuple(sorted(held.chips[-_HELD_CHIPS:], reverse=True)) or CHIPS[2:5])
    return picture


class KeyCaps:
    """A key cap on each place that the next key can choose."""

    def __init__(self, felt: FeltView) -> None:
        self.caps: list[QLabel] = []
        self._felt = felt

    def show(self, places: Mapping[str, Spot]) -> None:
        while len(self.caps) < len(places):
            self.caps.append(cap := label(role="key", tone="gold"))
            cap.setParent(self._felt)
            cap.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
        for cap, (key, spot) in zip(self.caps, places.items(), strict=False):
            cap.setText(key)
            cap.show()
            cap.adjustSize()
            place = rect_of(self._felt, spot)
            if spot.card is None:
                cap.move(place.center().x() - cap.width() // 2, place.top() - cap.height() // 3)
            else:
                cap.move(place.left() + 2, rect_of(self._felt, spot.whole).top() - cap.height())
        for cap in self.caps[len(places) :]:
            cap.hide()
