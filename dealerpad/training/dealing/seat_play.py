"""One blackjack seat's turn: its signals, its cards, and the hands that finish before the dealer's."""

from functools import partial
from typing import Any

from dealerpad.engine.games import RIDE_FREE_NV, RIDE_FREE_WA
from dealerpad.engine.money import dollars
from dealerpad.engine.moves import Move, is_live, refusal, wins_at_once
from dealerpad.engine.results import Line
from dealerpad.engine.rounds import Hand, Seat
from dealerpad.engine.stakes import is_free_split, stakes
from dealerpad.engine.wagers import Wager
from dealerpad.layout.from_round import call_of
from dealerpad.layout.layout import LaidCard
from dealerpad.layout.spots import Area, Spot, hand_spot, wager_spot
from dealerpad.simulation.strategy import dealers_refusal
from dealerpad.training.dealing import felt_changes, signals
from dealerpad.training.dealing.acts import Act, Verb
from dealerpad.training.dealing.calls import Calls, proper_call
from dealerpad.training.dealing.deals import BadRequest
from dealerpad.training.dealing.duties import Duty
from dealerpad.training.dealing.incidents import is_free
from dealerpad.training.dealing.opening import Opening
from dealerpad.training.dealing.step_plan import Plan
from dealerpad.training.dealing.steps import PRACTICE, RULE, Change, Gate, Need, Step
from dealerpad.training.dealing.turns import Turn, turns

_HIT = f"A tap or a scratch on the felt asks for a card. {Duty.HIT.why}"
_NOT_FREE = {
    Move.DOUBLE: "Only a hard 9, 10 or 11 in two cards doubles free. This double needs the player's own chips.",
    Move.SPLIT: "Ten-values do not split free. This split needs the player's own chips.",
}


def rides_on_lammers(plan: Plan, seat: Seat) -> bool:
    """Has the original hand busted with free-split hands beside it? Then its wager stays to show their value."""
    return bool(seat.split) and seat.split[0].total.busted and is_free_split(plan.table, seat.first_two)


def _chips_with_the_signal(steps: list[Step]) -> None:
    """A paid double or split shows its chips as soon as its fingers, or it would pass for a free one."""
    paid = next((step for step in steps if step.cues), None)
    if paid is None or paid is steps[0]:
        return
    if steps[0].duty is Duty.REFUSE:
        steps[0].changes += paid.cues
    else:
        steps[0].cues = paid.cues
    paid.cues = ()


class SeatPlay:
    def __init__(self, plan: Plan, seat: Seat, opening: Opening) -> None:
        self._plan, self._table, self._seat = plan, plan.table, seat
        self._opening = opening
        self._lines = [line for line in plan.lines if line.seat == seat.number]
        self._gate: Gate = ()
        self.settled: dict[int, Gate] = {}  # the hands whose wager is dealt with in this turn, by number
        self.played_out: Gate = ()  # from here the seat takes no more cards

    def play(self, gate: Gate) -> Gate:
        """Write the seat's steps after `gate`, and return what the next seat waits for."""
        self._gate, first = gate, len(self._plan.steps)
        requests = [request for request in self._plan.incidents(BadRequest) if request.seat == self._seat.number]
        for index, turn in enumerate(turns(self._seat), 1):
            before, first_of_turn = self._gate, len(self._plan.steps)
            for request in requests:
                if request.turn == index:
                    self._refuse(request, turn)
            self._gate += signals.ask_for_signal(self._plan, index, turn, self._gate)
            if turn.move not in (None, Move.STAND) and self._plan.deal.calls.asks_on_the_way(turn.hand.cards):
                self._gate = (*self._gate, self._call(turn, before, is_final=False, **self._voice(turn)))
            if turn.move is Move.SPLIT:
                self._split(turn)
            elif turn.card:
                self._card(turn, LaidCard(turn.card, sideways=turn.move is Move.DOUBLE))
            else:
                self._finish(turn, before)
            _chips_with_the_signal(self._plan.steps[first_of_turn:])
        if rides_on_lammers(self._plan, self._seat) and len(self.settled) == len(self._seat.hands) - 1:
            self._collect_original()
        self._bet_bust_bonus(self._opening.even_money.get(self._seat.number) or self._plan.steps[first])
        return self._gate

    def _voice(self, turn: Turn, words: str = "") -> dict[str, Any]:
        return signals.voice(self._plan, turn, turn.move or Move.STAND, words)

    def _bet_bust_bonus(self, first: Step) -> None:
        """A seat with no cards cannot bet it, so one that is about to lose a hand does not wait for a late offer."""
        seat = self._seat
        is_to_stay = all(is_live(self._table, seat, number + 1) for number in range(len(seat.hands)))
        if Wager.BUST_BONUS in seat.bets and not is_to_stay:
            first.cues += (self._plan.put_down(seat, Wager.BUST_BONUS),)

    def _collect_original(self) -> None:
        """Every free hand is finished as well, so the wager and the cards under it have nothing left to show."""
        money = tuple(step for step in self._gate if step.duty is not Duty.DISCARD)
        is_rule = Duty.TUCK.is_rule(self._table.game)
        self.settled[1] = (self._plan.settle(Duty.BUST, [self._line(1)], money, is_rule=is_rule),)
        if not self._why_cards_stay(self._seat.hands[0]):
            self._plan.allow_discard(hand_spot(self._seat.number), self.settled[1])

    def _then(self, duty: Duty, act: Act, prompt: str, *more: Change, **fields: Any) -> None:
        self._gate = (self._plan.add(duty, act, prompt, self._gate, *more, **fields),)

    def _line(self, number: int) -> Line:
        return next(line for line in self._lines if line.wager is Wager.MAIN and (line.hand or 1) == number)

    def _name(self, turn: Turn) -> str:
        return self._plan.name(self._seat.number, turn.number if turn.seat.split else None)

    def _refuse(self, request: BadRequest, turn: Turn) -> None:
        asked = f"free {request.move}" if request.free else str(request.move)
        move = request.move
        why = _NOT_FREE[move] if request.free else dealers_refusal(self._table, turn.seat, turn.number, move)
        act = Act(Verb.REFUSE, Spot(Area.SEAT, request.seat))
        prompt = f"Refuse the {asked} that seat {request.seat} asks for."
        voice = signals.voice(self._plan, turn, move) | ({"says": asked.capitalize()} if request.free else {})
        self._then(Duty.REFUSE, act, prompt, why=why, result=why, is_rule=request.free, **voice)

    def _split(self, turn: Turn) -> None:
        plan, number, spot = self._plan, self._seat.number, hand_spot(self._seat.number, turn.number)
        free, voice = is_free(self._table, turn), self._voice(turn)
        act, prompt = Act(Verb.SPLIT, spot), f"Spread the pair at {self._name(turn)} into two hands."
        if free:
            lammer = self._lammer(turn, partial(felt_changes.lammer_for_split, spot))
            spread = partial(felt_changes.spread, spot, int(turn.number > 1))
            self._gate = (lammer, plan.add(Duty.SPLIT, act, prompt, self._gate, spread, **voice))
        else:
            chips = plan.put_up(number, Wager.MAIN, self._seat.bets[Wager.MAIN], turn.number)
            if turn.hand.cards[0].points == 10:
                self._alert("Splitting tens", turn)
            why = f"The player puts up an equal wager for this split. {Duty.SPLIT.why}"
            self._then(
                Duty.SPLIT, act, prompt, partial(felt_changes.spread_paid, spot), why=why, cues=(chips,), **voice
            )

    def _alert(self, words: str, turn: Turn, says: str = "") -> None:
        self._then(
            Duty.ALERT,
            Act(Verb.ALERT, hand_spot(self._seat.number, turn.number)),
            f"Alert the floor: “{words}.” Then go on.",
            need=Need.ALLOWED if self._plan.deal.calls is Calls.FINISHED else Need.REQUIRED,
            result=f"You called “{words}”.",
            if_missed=f"Seat {self._seat.number} is {words.lower()}. The floor is alerted to that before a card moves.",
            **self._voice(turn, says),
        )

    def _lammer(self, turn: Turn, change: Change) -> Step:
        act = Act(Verb.LAMMER, wager_spot(self._seat.number, Wager.MAIN, turn.number))
        prompt = f"Free {turn.move}: put a lammer to the right of the wager at {self._name(turn)}."
        why = Duty.LAMMER.why
        if self._table.game is not RIDE_FREE_NV:  # whose rules alone say where it goes
            why += " Its place on the right is common practice."
        return self._plan.add(Duty.LAMMER, act, prompt, self._gate, change, why=why, **self._voice(turn))

    def _card(self, turn: Turn, card: LaidCard) -> None:
        spot, name = hand_spot(self._seat.number, turn.number), self._name(turn)
        act, dealt = Act(Verb.DEAL, spot, sideways=card.sideways), partial(felt_changes.deal, spot, (card,))
        if turn.move is None:
            self._then(Duty.SECOND_CARD, act, f"Deal {name} its second card.", dealt)
        elif turn.move is Move.HIT:
            self._then(Duty.HIT, act, f"Deal a card to {name}.", dealt, why=_HIT, **self._voice(turn))
        elif is_free(self._table, turn):
            self._gate = (self._lammer(turn, partial(felt_changes.add_lammers, spot, 1)),)
            self._then(Duty.DOUBLE, act, f"Deal one card sideways to {name}.", dealt, **self._voice(turn))
        else:
            earlier = len(turn.hand.doubles)
            amount = stakes(self._table, self._seat)[turn.number - 1].doubles[earlier]
            for_less = self._seat.hands[turn.number - 1].doubles[earlier].amount is not None
            says = "Double for less" if for_less else "Double again" if earlier else "Double"
            prompt = f"A double for {dollars(amount)}: deal one card sideways to {name}."
            chips = self._plan.put_up(self._seat.number, Wager.MAIN, amount, turn.number)
            points, soft = turn.hand.total
            if for_less or (points >= 12 and not soft):
                self._alert("Doubling for less" if for_less else f"Doubling a hard {points}", turn, says)
            self._then(Duty.DOUBLE, act, prompt, dealt, cues=(chips,), **self._voice(turn, says))

    def _finish(self, turn: Turn, before_refusal: Gate) -> None:
        plan, number, gate = self._plan, turn.number, self._gate
        self.played_out = before_refusal
        if is_live(self._table, self._seat, number):
            voice = self._voice(turn) if signals.has_choice(self._table, turn) else {}
            asked = tuple(step for step in gate if step.duty is Duty.SIGNAL and step.need is Need.TAUGHT)
            self._gate = (*gate, self._call(turn, (*before_refusal, *asked), **voice))
            return
        if wins_at_once(self._table, self._seat, number):
            done = self._pay_at_once(turn)
        elif turn.move is not Move.STAND:
            duty = Duty.SURRENDER if turn.move is Move.SURRENDER else Duty.RESCUE
            done = (plan.settle(duty, [self._line(number)], gate, **self._voice(turn)),)
        elif number == 1 and rides_on_lammers(plan, self._seat):
            self._tuck(turn)
            return
        else:
            line = self._line(number)
            call, take = self._call(turn, gate), plan.settle(Duty.BUST, [line], gate)
            done = (call, take) if line.stake else (call,)
        self.settled[number] = done
        self._gate = (*gate, *done, *self._discard(turn, done))

    def _call(self, turn: Turn, after: Gate, *, is_final: bool = True, **fields: Any) -> Step:
        spot, cards, is_split = hand_spot(self._seat.number, turn.number), turn.hand.cards, bool(turn.seat.split)
        may_draw = not is_final or not refusal(self._table, turn.seat, turn.number, Move.HIT)
        act = proper_call(self._table, spot, cards, is_split=is_split, may_draw=may_draw)
        change = partial(felt_changes.call, spot, call_of(cards, split=is_split))
        return self._plan.call(act, cards, f"the total at {self._name(turn)}", after, change, is_final, **fields)

    def _pay_at_once(self, turn: Turn) -> Gate:
        plan, line = self._plan, self._line(turn.number)
        if even_money := self._opening.even_money.get(self._seat.number):
            return (even_money,)
        if len(self._seat.cards) == 2:  # paid straight after the peek, or in turn
            peeked = self.played_out = self._opening.peeked
            need = Need.TAUGHT if plan.deal.calls is Calls.FINISHED else Need.REQUIRED
            called = self._call(turn, self._opening.dealt, need=need)
            return (plan.settle(Duty.PAY_AT_ONCE, [line], (called, *peeked), known=peeked),)
        lines = [line, *(each for each in self._lines if each.wager is Wager.SUPER_BONUS)]
        return (self._call(turn, self._gate), *(plan.settle(Duty.PAY_AT_ONCE, [each], self._gate) for each in lines))

    def _tuck(self, turn: Turn) -> None:
        spot, call = hand_spot(self._seat.number), self._call(turn, self._gate)
        prompt = f"Turn the busted hand at seat {spot.seat} face down under its wager."
        self._then(Duty.TUCK, Act(Verb.TUCK, spot), prompt, partial(felt_changes.tuck, spot))
        self._gate = (call, *self._gate)
        self._plan.kept[spot] = Duty.TUCK.why

    def _discard(self, turn: Turn, done: Gate) -> Gate:
        plan, spot = self._plan, hand_spot(self._seat.number, turn.number)
        if why := self._why_cards_stay(turn.hand):
            plan.kept[spot] = why
            return ()
        opening = self._opening
        own_wagers = tuple(step for step in (*opening.in_view, *opening.done) if step.spot.seat == spot.seat)
        # A jackpot that may be left for the hole card keeps its cards out until then.
        may_stay = any(step not in opening.done for step in own_wagers)
        act, prompt = Act(Verb.DISCARD, spot), f"Discard the cards at {self._name(turn)}."
        gone, need = partial(felt_changes.discard, spot), Need.TAUGHT if may_stay else Need.REQUIRED
        step = plan.add(Duty.DISCARD, act, prompt, (*own_wagers, *done), gone, need=need)
        return () if may_stay else (step,)

    def _why_cards_stay(self, hand: Hand) -> str:
        seat = self._seat
        if Wager.HEDGE_22 in seat.bets:
            basis = RULE if self._table.game is RIDE_FREE_WA else PRACTICE
            return f"This seat has a Hedge 22, so its cards stay until that is settled ({basis.lower()})."
        if Wager.BUST_BONUS in seat.bets:
            return f"This seat has a Bust Bonus, so its cards stay until that is settled ({RULE.lower()})."
        if waiting := [line for line in self._opening.waiting if line.seat == seat.number]:
            return f"{waiting[0].wager.label} at this seat waits for the hole card, and needs these cards."
        if self._table.options.sevens_envy and any(card.rank == 7 for card in hand.cards):
            return "This hand holds a 7, which may yet earn the 7-7-7-7 Envy."
        if seat.number in self._plan.floor_seats:
            return "The floor was called for this seat, so its cards stay out."
        return ""
