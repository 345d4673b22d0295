"""What the trainee holds and touches, and the act that each tap, hold or drag comes to."""

from dealerpad.engine.cards import Cards
from dealerpad.engine.chips import Chip, Stack
from dealerpad.engine.poker import BEST
from dealerpad.engine.wagers import SENSORS, Wager
from dealerpad.layout.layout import LaidSeat, Layout, known_cards
from dealerpad.layout.spots import Area, Spot, hand_spot, wager_spot
from dealerpad.layout.touches import Carried, Touch
from dealerpad.training import movements
from dealerpad.training.answers import Mode
from dealerpad.training.dealing.acts import CLEARING_LAMMERS, SETTLING, Act, Verb
from dealerpad.training.dealing.felt_changes import bet_at
from dealerpad.training.dealing.session import Session
from dealerpad.training.pay_in_hand import MOST_CHIPS, PayInHand
from dealerpad.training.trainer import between_rounds
from dealerpad.training.trainer.lap import Lap

_FROM = {Area.SHOE: Verb.DEAL, Area.LAMMER_RACK: Verb.LAMMER}
_AT_A_TOUCH = {
    Area.SENSOR_LOCK: Verb.CLOSE_BETS,
    Area.PEEKER: Verb.PEEK,
    Area.FLOOR: Verb.CALL_FLOOR,
}
_AT_THE_SEAT = (Verb.CORRECT, Verb.REFUSE, Verb.EVEN_MONEY, *CLEARING_LAMMERS)
_CARDS = (Area.HAND, Area.PLAY, Area.DONT_PLAY)
NO_AMOUNT = "Click chips in the tray, or type the amount, and then click the wager."


class Gestures:
    """Each gesture returns an act once one is complete. None of them means more in one mode than in another."""

    def __init__(self, session: Session) -> None:
        self.session = session
        self.layout: Layout = session.layout(amounts=True)
        self.pay = PayInHand()
        self.picked: Cards = ()
        self.at: int | None = None  # the seat where the trainee's hands are, and so where a key acts
        self.worked_at: int | None = None  # the seat of the last act, whoever has spoken up since
        self.by_keys = False  # the trainee needs to see which seat that is
        self.handful = 1  # the chips that a click in the tray takes, between rounds
        self.only_settles = session.mode is Mode.PAYOUT_CHECK
        self._originals: dict[int, Stack] = {}  # a lammer is sized by its seat's wager, even once that is taken
        self._lap: Lap | None = None
        self.rest()

    def let_go(self) -> None:
        self.holding: Act | None = None  # an act that waits for its place
        self.chosen: Spot | None = None  # a wager
        self.is_reaching = False  # the next letter chooses a wager
        self.typed = ""  # a total, or between rounds a number of chips
        self.remark = ""

    def put_back(self) -> None:
        self.let_go()
        self.pay.clear()
        self.picked = ()
        if self.only_settles and (step := self.session.step):
            self.chosen, self.at = step.spot, step.spot.seat

    def rest(self, act: Act | None = None) -> None:
        """After an act the hands stay where it was done, unless a player speaks up."""
        self.layout = layout = self.session.layout(amounts=True)
        for seat in layout.seats:
            self._originals[seat.number] = movements.first_wager(layout, seat.number) or self._original(seat.number)
        if act and act.spot:
            self.at = self.worked_at = act.spot.seat
        self.at = self.speaker or self.at
        self.put_back()

    def _original(self, seat: int | None) -> Stack:
        return self._originals.get(seat or 0, ())

    @property
    def speaker(self) -> int | None:
        return next((seat.number for seat in self.layout.seats if seat.says or seat.signal), None)

    @property
    def is_between_rounds(self) -> bool:
        return self.layout.is_exchanging or between_rounds.is_shuffling(self.layout)

    def take_chips(self, chip: Chip) -> None:
        """A number typed first says how many."""
        typed, self.typed = self.typed or self.pay.typed, ""
        self.pay.add(*[chip] * (min(int(typed), MOST_CHIPS) if typed.isascii() and typed.isdigit() else self.handful))

    @property
    def is_opening(self) -> bool:
        """Whether the first cards are still going out."""
        return len(self.layout.dealer) < 2

    @property
    def is_picking(self) -> bool:
        dealer = self.layout.dealer if self.layout.table.game.is_poker and not self.only_settles else ()
        return bool(dealer) and all(card.face_up and not card.picked for card in dealer)

    def carried(self, start: Touch | None = None) -> Carried | None:
        """`start` is where a drag that is under way began."""
        held = self.holding
        from_tray = start is None or (start.spot is not None and start.spot.area is Area.TRAY)
        if self.pay.chips and from_tray:
            return Carried(chips=self.pay.chips)
        if held and held.verb is Verb.DEAL:
            return Carried(cards=1, sideways=held.sideways)
        if start and self.is_between_rounds:
            return between_rounds.picked_up(self.layout, start.spot)
        if start:
            return movements.picked_up(self.layout, start)
        return Carried(lammers=1) if held and held.verb is Verb.LAMMER else None

    def tap(self, touch: Touch) -> Act | None:
        spot, held, chosen = touch.spot, self.holding, self.chosen
        self.by_keys, self.remark = False, ""
        if self.is_between_rounds:
            if touch.chip and self.layout.is_exchanging:
                self.take_chips(touch.chip)
            return between_rounds.touched(self.layout, spot, self.pay)
        if touch.chip:
            self.holding = None
            self.pay.add(touch.chip)
            return None
        if held and (place := self.place_for(held, touch.spot, touch.seat)):
            return held._replace(spot=place)
        if wager := movements.wager_at(self.layout, spot):
            return self._at_wager(wager, chosen)
        if self.pay:  # a click that misses its wager must neither spill the pay nor deal a card
            return self._beside_the_wager(spot)
        if self.only_settles:
            return None
        self.let_go()
        if spot and (verb := _FROM.get(spot.area)):
            self.holding = self._from_source(verb, held)
            return None
        return self._touched(spot) if spot else None

    def hold(self, touch: Touch) -> Act | None:
        """On a wager the felt itself cuts the stack down."""
        spot = touch.spot
        if touch.chip:
            self.pay.take_back(touch.chip)
        elif spot and spot.area is Area.HAND and self._deals_sideways and self.layout.seat(spot.seat or 0):
            return Act(Verb.DEAL, spot.whole, sideways=True)
        elif not (spot and (spot.area is Area.WAGER or self.is_between_rounds)):
            self.put_back()
        return None

    def drag(self, start: Touch, now: Touch) -> list[Act]:
        """Only a lap does anything before it is let go."""
        is_from_shoe = start.spot is not None and start.spot.area is Area.SHOE and not self.is_between_rounds
        if self._lap is None and is_from_shoe and self.is_opening:
            seats = (seat for seat in self.layout.seats if seat.number != self.session.skipped_seat)
            self._lap = Lap({seat.number: _cards_held(seat) for seat in seats})
        return [Act(Verb.DEAL, place) for place in self._lap.reach(now)] if self._lap and self.is_opening else []

    def drop(self, start: Touch, end: Touch) -> Act | None:
        lap, held, self.by_keys = self._lap, self.holding, False
        self.end_drag()
        if self.is_between_rounds:
            return between_rounds.dragged(self.layout, start, end, self.pay)
        verb = _FROM.get(start.spot.area) if start.spot else None
        if verb is None:
            act = movements.dragged(self.layout, start, end, self.pay, self._original(end.seat))
            return act if act is None or act.verb in SETTLING or not self.only_settles else None
        act = held if held and held.verb is verb else Act(verb)
        place = None if self.only_settles or (lap and lap.has_dealt) else self.place_for(act, end.spot, end.seat)
        return act._replace(spot=place) if place else None

    def end_drag(self) -> None:
        self._lap = None

    def choose(self, act: Act) -> Act | None:
        """A button's act, which has no place yet. One that needs a place goes to the chosen wager, or waits."""
        chosen = self.chosen
        if act.verb in between_rounds.WHAT_IT_NEEDS:
            whole = between_rounds.with_what_is_in_hand(act, self.pay)
            self.remark = "" if whole else self.pay.problem or between_rounds.WHAT_IT_NEEDS[act.verb]
            return whole
        if not act.verb.needs_spot or act.spot == Spot(Area.DEALER) or act.verb is Verb.PUT_AWAY:
            return act
        if act.verb is Verb.REFUSE and self.speaker:
            return act._replace(spot=Spot(Area.SEAT, self.speaker))
        if chosen is None or chosen.seat is None:
            self.let_go()
            self.holding = act
            return None
        if act.verb in SETTLING:
            return self.settle(act.verb, chosen)
        if act.verb in CLEARING_LAMMERS and chosen.hand and bet_at(self.layout, chosen).lammers:
            return act._replace(spot=Spot(Area.LAMMERS, chosen.seat, hand=chosen.hand))
        return act._replace(spot=self.at_seat(act, chosen.seat, chosen.hand))

    def settle(self, verb: Verb, wager: Spot) -> Act | None:
        """An amount in hand is paid, or at a table with surrender it may be the part that is taken."""
        if verb is Verb.PAY:
            self.remark = "" if self.pay.amount is not None else self.pay.problem or NO_AMOUNT
            return movements.set_down(self.layout, wager, self.pay)
        return Act(verb, wager, self.pay.amount if verb is Verb.TAKE and self.takes_part(wager) else None)

    def takes_part(self, wager: Spot) -> bool:
        return wager.hand is not None and self.layout.table.offers_surrender

    def size_in(self, wager: Spot) -> Act | None:
        act = self.sizing(wager)
        self.remark = "" if act else movements.NOTHING_TO_SIZE
        return act

    def sizing(self, wager: Spot) -> Act | None:
        """Into the wager's own chips, and once those are paid into its lammers."""
        seat = self.layout.seat(wager.seat or 0)
        is_paid = seat is not None and wager.hand is not None and bool(seat.hands[wager.hand - 1].bet.paid)
        spot = Spot(Area.LAMMERS, wager.seat, hand=wager.hand) if is_paid else wager
        return movements.sized_into(self.layout, spot, self._original(wager.seat))

    def place_for(self, held: Act, spot: Spot | None, seat: int | None) -> Spot | None:
        if held.verb is Verb.DEAL and spot and spot.area in (Area.DEALER, Area.DISCARDS):
            return spot.whole
        if seat is None or not self.layout.seat(seat):
            return None
        return self.at_seat(held, seat, spot.hand if spot else None)

    def at_seat(self, act: Act, seat: int, hand: int | None = None) -> Spot:
        if act.spot:
            return Spot(act.spot.area, seat)
        if act.verb in _AT_THE_SEAT:
            return Spot(Area.SEAT, seat)
        return hand_spot(seat, hand or self.hand_in_play(seat))

    def hand_in_play(self, seat: int) -> int:
        """Of a split, when a gesture names only the seat."""
        shown = self.session.step
        steps = sorted(self.session.acceptable(), key=lambda step: step is not shown)
        return next((step.spot.hand for step in steps if step.spot.seat == seat and step.spot.hand), 1)

    def pick(self, index: int | None) -> Act | None:
        dealer = known_cards(self.layout.dealer)
        if index is not None and 0 <= index < len(dealer):
            card, picked = dealer[index], self.picked
            self.picked = tuple(each for each in picked if each != card) if card in picked else (*picked, card)
        return Act(Verb.PICK, cards=self.picked) if len(self.picked) == BEST else None

    @property
    def _deals_sideways(self) -> bool:
        return not (self.only_settles or self.layout.table.game.is_poker)

    def _from_source(self, verb: Verb, held: Act | None) -> Act | None:
        """A second click on the shoe turns the card sideways. After that, a click on the source puts it back."""
        if held is None or held.verb is not verb:
            return Act(verb)
        return (
            held._replace(sideways=True) if verb is Verb.DEAL and not held.sideways and self._deals_sideways else None
        )

    def _at_wager(self, wager: Spot, chosen: Spot | None) -> Act | None:
        if self.pay:
            return self.settle(Verb.PAY, wager)
        self.let_go()
        self.chosen, self.at = wager if wager != chosen or self.only_settles else None, wager.seat
        return None

    def _beside_the_wager(self, spot: Spot | None) -> Act | None:
        if spot and spot.seat and spot.area is Area.SEAT and self.layout.seat(spot.seat):
            return Act(Verb.PAY, spot, self.pay.amount, self.pay.chips) if self.pay.amount else None  # envy
        if spot and spot.area is Area.FLOOR and not self.only_settles:
            return Act(Verb.CALL_FLOOR)
        self.remark = "Click the wager to set the pay down. Esc or a right click puts it back."
        return None

    def _touched(self, spot: Spot) -> Act | None:
        layout, seat = self.layout, self.layout.seat(spot.seat or 0)
        if spot.area is Area.DISCARDS and self.is_opening:
            return Act(Verb.DEAL, spot) if layout.sensors_locked and not layout.table.game.is_poker else None
        if spot.area is Area.DISCARDS:
            is_in_play = not (layout.table.game.is_poker or all(card.face_up for card in layout.dealer))
            if is_in_play and self.worked_at:
                return Act(Verb.DISCARD, self.at_seat(Act(Verb.DISCARD), self.worked_at))
            return movements.into_discards(layout)
        if spot.area is Area.TOKE_BOX:
            return Act(Verb.PUT_AWAY, spot) if layout.dealer else None
        if verb := _AT_A_TOUCH.get(spot.area):
            return Act(verb)
        if not layout.sensors_locked:
            return None  # a look round the table costs nothing
        if spot.area is Area.INSURANCE_LINE or spot.wager is Wager.INSURANCE:
            return Act(Verb.CLOSE_INSURANCE if self.session.is_insurance_open else Verb.OFFER_INSURANCE)
        if spot.wager is Wager.BUST_BONUS:
            return Act(Verb.OFFER_BUST_BONUS)
        if spot.area is Area.DEALER:
            return self._at_own_cards(spot)
        if seat is None or spot.area not in _CARDS:
            return None
        if not layout.table.game.is_poker or self.is_opening:
            return Act(Verb.DEAL, hand_spot(seat.number, spot.hand or 1))
        cards = seat.play if spot.area is Area.PLAY else seat.dont_play if spot.area is Area.DONT_PLAY else ()
        return Act(Verb.TURN, spot.whole) if not all(card.face_up for card in cards) else None

    def _at_own_cards(self, spot: Spot) -> Act | None:
        if not all(card.face_up for card in self.layout.dealer):
            return Act(Verb.TURN, spot.whole)
        if self.is_picking:
            return self.pick(spot.card)
        return Act(Verb.DEAL, spot.whole) if self.is_opening or not self.layout.table.game.is_poker else None


def _cards_held(seat: LaidSeat) -> int:
    return sum(len(hand.cards) for hand in seat.hands) + len(seat.play) + len(seat.dont_play)


def base_wager(gestures: Gestures, seat: int) -> Spot:
    """The wager that a key means when none is chosen: the hand in play, the Ante, the Odds, or the only one left."""
    layout, is_settled = gestures.layout, gestures.session.is_settled
    if layout.table.game.is_poker:
        own = [wager_spot(seat, Wager.ANTE), wager_spot(seat, Wager.ODDS)]
    else:
        own = [wager_spot(seat, Wager.MAIN, gestures.hand_in_play(seat))]
    laid = layout.seat(seat)
    sides = (
        [wager_spot(seat, wager) for wager, bet in laid.bets.items() if bet.stacks and wager not in SENSORS]
        if laid
        else []
    )
    left = [spot for spot in sides if not is_settled(spot)]
    return next((spot for spot in own if not is_settled(spot)), left[0] if len(left) == 1 else own[-1])
