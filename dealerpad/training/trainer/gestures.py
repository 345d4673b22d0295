"""What the trainee holds and touches, and the act that each click or key comes to."""

from dealerpad.engine.cards import Cards
from dealerpad.engine.chips import Chip, Stack
from dealerpad.engine.poker import BEST, Category
from dealerpad.layout.layout import Layout, known_cards
from dealerpad.layout.spots import Area, Spot, hand_spot, wager_spot
from dealerpad.training.answers import Mode
from dealerpad.training.dealing.acts import CLEARING_LAMMERS, SETTLING, Act, Verb
from dealerpad.training.dealing.session import Session
from dealerpad.training.dealing.step_match import is_aimed_at
from dealerpad.training.dealing.steps import SOURCES, Step
from dealerpad.training.trainer import keys
from dealerpad.training.trainer.offers import Offer, is_betting_open, may_take_part, offers_at, wagers_at

_SOURCES = {area: verb for verb, area in SOURCES.items()}
# A click is enough for these. Any other act is named on a button first, so that a stray click costs nothing.
_AT_A_TOUCH = (Verb.CLOSE_BETS, Verb.PEEK, Verb.CALL_FLOOR, Verb.TURN)
_AT_THE_SEAT = (Verb.CORRECT, Verb.REFUSE, Verb.EVEN_MONEY, *CLEARING_LAMMERS)
_HIGHEST_TOTAL = 31


class Gestures:
    """`click`, `press` and `choose` return an act once one is complete. A pay comes without its amount."""

    def __init__(self, session: Session) -> None:
        self.session = session
        self.by_keys = False  # the trainee is using the keyboard, and needs to see where the keys act
        self._bindings = keys.bindings(session.round.table)
        self._only_settles = session.mode is Mode.PAYOUT_CHECK
        self.picked: Cards = ()
        self._cut: Stack = ()  # chips from the felt's tray that have reached their wager
        self._turned_at: int | None = None
        self.let_go()

    def let_go(self) -> None:
        self.holding: Act | None = None  # an act that waits for its place
        self.touched: Spot | None = None
        self.shows_offers = False
        self.reaching: int | None = None  # the seat whose wagers are lettered; 0 until one is named
        self.typed = ""
        self.takes_part = False
        self.remark = ""

    def rest(self) -> None:
        """Between acts. The payout check goes on to the next wager, and a poker hand stays open to be named."""
        self.let_go()
        self.picked = ()
        if self._only_settles and (step := self.session.step):
            self.touched = step.spot
        elif self._is_open(Verb.NAME_HAND, Verb.QUALIFY):
            self.touched, self.shows_offers = Spot(Area.DEALER), True

    @property
    def layout(self) -> Layout:
        return self.session.layout(amounts=True)

    @property
    def offers(self) -> list[Offer]:
        return offers_at(self.layout, self.touched) if self.touched else []

    @property
    def wager(self) -> Spot | None:
        """The wager that the tray is open for."""
        return next((offer.act.spot for offer in self.offers if offer.act.verb is Verb.PAY), None)

    @property
    def working_at(self) -> int | None:
        """The seat that the trainee has turned to, in an audition, where nothing says whose turn it is."""
        if self.session.mode is not Mode.AUDITION:
            return None
        return self.reaching or (wager.seat if (wager := self.wager) else self._turned_at)

    def note(self, act: Act) -> None:
        self._turned_at = act.spot.seat if act.spot and act.verb is Verb.TURN else None

    def take_chip(self, chip: Chip) -> None:
        if self.wager:
            self._cut += (chip,)
        elif not self._only_settles:
            held = self.holding.chips if self.holding else ()
            self.let_go()
            self.by_keys, self.holding = False, Act(Verb.PAY, chips=(*held, chip))

    def hand_over(self) -> Stack:
        """The chips taken since this was last asked."""
        chips, self._cut = self._cut, ()
        return chips if self.wager else ()

    @property
    def is_picking(self) -> bool:
        dealer = self.layout.dealer if self.session.round.table.game.is_poker and not self._only_settles else ()
        return bool(dealer) and all(card.face_up and not card.picked for card in dealer)

    @property
    def lettered(self) -> dict[str, Spot]:
        """What the next key may choose among."""
        if self.reaching:
            return wagers_at(self.layout, self.reaching)
        if self.is_picking and self.reaching is None and not self.holding:
            return {str(index + 1): Spot(Area.DEALER, card=index) for index in range(len(self.layout.dealer))}
        return {}

    def _hand_in_play(self, seat: int) -> int:
        return next((step.spot.hand for step in self._open_steps() if step.spot.seat == seat and step.spot.hand), 1)

    def _open_steps(self) -> list[Step]:
        """The one that is shown comes first."""
        shown = self.session.step
        return sorted(self.session.acceptable(), key=lambda step: step is not shown)

    def click(self, spot: Spot) -> Act | None:
        self.by_keys = False
        if self._only_settles:
            self._touch_wager(spot)
            return None
        held, touched, was_open = self.holding, self.touched, self.shows_offers
        self.let_go()
        if verb := _SOURCES.get(spot.area):
            self.holding = self._from_source(verb, held)
        elif held and (place := self._place_for(held, spot.whole)):
            return self._set_down(held, place)
        elif spot.area is Area.DEALER and self.is_picking:
            return self._pick(spot.card)
        elif not (was_open and touched == spot.whole):
            return self._touch(spot.whole)
        return None

    def choose(self, offer: Offer) -> Act | None:
        if offer.act.verb in (Verb.TAKE, Verb.PAY):
            self.takes_part = offer.key == keys.TAKE_PART
        return offer.act

    def press(self, key: str) -> Act | None:
        self.by_keys, self.remark = True, ""
        if key == keys.ESCAPE:
            self.put_back()
        elif self.reaching is not None:
            self._reach_for(key)
        elif self.holding and (place := self._place_named(self.holding, key)):
            return self._set_down(self.holding, place)
        elif key == keys.REACH:
            self.let_go()
            self.reaching = self.session.seat_in_play or 0
        elif key == keys.ENTER and self.takes_part:
            return Act(Verb.TAKE, self.wager)
        elif offer := next((offer for offer in self.offers if offer.key == key), None):
            return self.choose(offer)
        elif not self._only_settles:
            return self._type(key) if key.isdigit() or key in (keys.ENTER, keys.BACKSPACE) else self._command(key)
        return None

    def _is_open(self, *verbs: Verb) -> bool:
        is_poker = self.session.round.table.game.is_poker
        return is_poker and any(step.act.verb in verbs for step in self.session.acceptable())

    def put_back(self) -> None:
        if self._only_settles:
            self.rest()
        else:
            self.let_go()
            self.picked = ()

    def _from_source(self, verb: Verb, held: Act | None) -> Act | None:
        """A second click on the shoe turns the card sideways. After that, a click on the source puts it back."""
        if held is None or held.verb is not verb:
            return Act(verb)
        turns = verb is Verb.DEAL and not held.sideways and not self.session.round.table.game.is_poker
        return held._replace(sideways=True) if turns else None

    def _place_for(self, held: Act, spot: Spot) -> Spot | None:
        if held.verb is Verb.DEAL and spot.area in (Area.DEALER, Area.DISCARDS):
            return spot
        if spot.seat is None or not self.layout.seat(spot.seat):
            return None
        if held.verb is Verb.PAY and spot.area is Area.WAGER:
            return spot
        return self._at_seat(held, spot.seat, spot.hand)

    def _place_named(self, held: Act, key: str) -> Spot | None:
        areas = {keys.TO_DEALER: Area.DEALER, "0": Area.DEALER, keys.TO_DISCARDS: Area.DISCARDS}
        if held.verb is Verb.DEAL and key in areas:
            return Spot(areas[key])
        return self._place_for(held, Spot(Area.SEAT, int(key))) if key.isdigit() else None

    def _at_seat(self, act: Act, seat: int, hand: int | None = None) -> Spot:
        if act.spot:
            return Spot(act.spot.area, seat)
        if act.verb in _AT_THE_SEAT:
            return Spot(Area.SEAT, seat)
        hand = hand or self._hand_in_play(seat)
        if act.verb in SETTLING:
            return wager_spot(seat, self.session.round.table.game.base_wager, hand)
        return hand_spot(seat, hand)

    def _set_down(self, held: Act, place: Spot) -> Act | None:
        self.let_go()
        self._cut = held.chips
        return self._touch(place) if held.verb is Verb.PAY else held._replace(spot=place)

    def _touch(self, spot: Spot) -> Act | None:
        offers = offers_at(self.layout, spot)
        if len(offers) == 1 and offers[0].act.verb in _AT_A_TOUCH:
            return offers[0].act
        if offers:
            self.touched, self.shows_offers = spot, True
        return None

    def _touch_wager(self, spot: Spot) -> None:
        if spot.seat is None:
            return
        wager = spot if spot.area is Area.WAGER else self._at_seat(Act(Verb.PAY), spot.seat, spot.hand)
        if any(step.spot == wager for step in self.session.acceptable()):
            self.let_go()
            self.touched, self.shows_offers = wager, True

    def _pick(self, index: int | None) -> Act | None:
        dealer = known_cards(self.layout.dealer)
        if index is not None and 0 <= index < len(dealer):
            card = dealer[index]
            self.picked = (
                tuple(each for each in self.picked if each != card) if card in self.picked else (*self.picked, card)
            )
        return Act(Verb.PICK, cards=self.picked) if len(self.picked) == BEST else None

    def _reach_for(self, key: str) -> None:
        seat = self.reaching
        if key.isdigit() and self.layout.seat(int(key)):
            self.reaching = int(key)
        elif seat and (spot := self._at_seat(Act(Verb.PAY), seat) if key == keys.REACH else self.lettered.get(key)):
            if self._only_settles:
                self._touch_wager(spot)
            else:
                self.let_go()
                self.touched = spot
            self.shows_offers = not self.wager

    def _type(self, key: str) -> Act | None:
        if self.holding or self.wager:
            return None
        if self.session.round.table.game.is_poker:
            return self._poker_digit(int(key)) if key.isdigit() else None
        if key != keys.ENTER:
            self.typed = self.typed[:-1] if key == keys.BACKSPACE else (self.typed + key)[:6]
            return None
        typed, self.typed = self.typed, ""
        if typed and not 2 <= int(typed) <= _HIGHEST_TOTAL:
            self.remark = f"No hand totals {typed}. To pay, press Space and choose the wager first."
            return None
        spot = self.touched if self.touched and self.touched.area in (Area.HAND, Area.DEALER) else None
        return Act(Verb.CALL_TOTAL, spot, total=int(typed)) if typed else None

    def _poker_digit(self, digit: int) -> Act | None:
        if self.is_picking:
            return self._pick(digit - 1)
        if digit and self._is_open(Verb.NAME_HAND):
            return Act(Verb.NAME_HAND, category=Category(digit - 1))
        self.remark = "To pay, press Space and choose the wager first."
        return None

    def _command(self, key: str) -> Act | None:
        """An act goes to the place touched, or else to the seat in play. With neither, it waits for a seat's number."""
        binding = self._bindings.get("T" if key == keys.TAKE_PART else key)
        if binding is None:
            return None
        act, touched = binding.act, self.touched
        self.let_go()
        if act.verb is Verb.REFUSE and is_betting_open(self.layout):
            act = Act(Verb.CORRECT)
        if not act.verb.needs_spot or act.spot == Spot(Area.DEALER):
            return act
        place = touched if touched and touched.seat else self._meant_by(act)
        if place is None or place.seat is None:
            self.holding = None if key == keys.TAKE_PART else act
            return None
        spot = self._at_seat(act, place.seat, place.hand)
        if key == keys.TAKE_PART:
            self.touched, self.takes_part = spot, may_take_part(self.session.round.table, spot)
            return act._replace(spot=spot) if self.takes_part else None
        return act._replace(spot=spot)

    def _meant_by(self, act: Act) -> Spot | None:
        """The seat in play, unless the act is right only elsewhere, as for a dealer who keeps another right order."""
        seat = self.session.seat_in_play
        if seat is None:
            return None
        steps = self._open_steps()
        due = [step.spot for step in steps if is_aimed_at(act._replace(spot=self._like(act, step.spot)), step)]
        return min(due, key=lambda spot: spot.seat != seat, default=Spot(Area.SEAT, seat))

    def _like(self, act: Act, spot: Spot) -> Spot:
        """Where this act would go, were it sent to that spot's hand."""
        return self._at_seat(act, spot.seat, spot.hand or 1) if spot.seat else act.spot or spot
