"""The procedure of the blackjack games, from the wagers to the sweep."""

from collections.abc import Mapping
from functools import partial

from dealerpad.engine.cards import is_blackjack, total
from dealerpad.engine.games import RIDE_FREE_NV
from dealerpad.engine.moves import WAIT_FOR_THE_DRAW, is_live
from dealerpad.engine.results import Decider, Line, Outcome
from dealerpad.engine.rounds import Seat
from dealerpad.engine.stakes import stakes
from dealerpad.engine.wagers import Wager
from dealerpad.layout.from_round import call_of, dealer_call
from dealerpad.layout.layout import LaidCard
from dealerpad.layout.spots import Area, Spot, hand_spot, wager_spot
from dealerpad.training.dealing import felt_changes
from dealerpad.training.dealing.acts import Act, Verb
from dealerpad.training.dealing.calls import proper_call
from dealerpad.training.dealing.duties import Duty
from dealerpad.training.dealing.opening import DEALER, Opening, open_round, turn_hole_card
from dealerpad.training.dealing.seat_play import SeatPlay, rides_on_lammers
from dealerpad.training.dealing.step_plan import FromTheRight, Plan, is_spent_lammer
from dealerpad.training.dealing.steps import Gate, Need, Step, fitted

Settled = Mapping[int, Gate]  # a seat's hands that are settled, by number, with the steps that did it


def write_blackjack(plan: Plan) -> None:
    opening = open_round(plan)
    settled: dict[int, Settled] = {seat: {1: (step,)} for seat, step in opening.even_money.items()}
    gate = opening.done
    played_out = dict.fromkeys((seat.number for seat in plan.round.seats), opening.peeked)
    if is_blackjack(plan.round.dealer):
        for seat in plan.round.seats:
            if paid := opening.even_money.get(seat.number):  # finished before the peek, whatever that shows
                own_wagers = tuple(step for step in gate if step.lines and step.spot.seat == seat.number)
                if Wager.HEDGE_22 not in seat.bets and seat.number not in plan.floor_seats:
                    plan.allow_discard(hand_spot(seat.number), (*own_wagers, paid))
            if stake := seat.bets.get(Wager.BUST_BONUS):  # only a round entered by hand has one down so early
                gate[0].changes += (plan.put_up(seat.number, Wager.BUST_BONUS, stake),)
    else:
        offer = _offer_bust_bonus(plan, opening.peeked)
        for seat in plan.round.seats:
            play = SeatPlay(plan, seat, opening)
            with plan.scene():
                gate, settled[seat.number] = play.play(gate), play.settled
            played_out[seat.number] = play.played_out
        with plan.scene():
            gate = _dealers_hand(plan, (*gate, offer) if offer else gate)
    for number, paid in opening.even_money.items():
        played_out[number] = tuple(step for step in paid.after if step.duty is Duty.EVEN_MONEY)
    order = FromTheRight(plan, gate)
    for seat in reversed(plan.round.seats):
        _SeatSettlement(plan, seat, order, gate).write(opening, settled.get(seat.number, {}), played_out[seat.number])
    plan.pay_envy()
    _collect_from_silver_stack(plan)
    _allow_last_discards(plan, gate)
    plan.sweep()


def _offer_bust_bonus(plan: Plan, gate: Gate) -> Step | None:
    if Wager.BUST_BONUS not in plan.table.paytables:
        return None
    seats = [seat for seat in plan.round.seats if Wager.BUST_BONUS in seat.bets]
    stacks = [plan.put_down(seat, Wager.BUST_BONUS) for seat in seats]
    # A dealer who meant to offer it after the last hand may find no seat left to offer it to.
    need = Need.REQUIRED if _any_live(plan) else Need.TAUGHT
    act, result = Act(Verb.OFFER_BUST_BONUS), "" if seats else "Nobody bets it."
    return plan.add(Duty.OFFER_BUST_BONUS, act, "Offer Bust Bonus.", gate, *stacks, result=result, need=need)


def _any_live(plan: Plan) -> bool:
    return any(is_live(plan.table, seat, number + 1) for seat in plan.round.seats for number in range(len(seat.hands)))


def _dealers_hand(plan: Plan, gate: Gate) -> Gate:
    dealer, seats, any_live = plan.round.dealer, plan.round.seats, _any_live(plan)
    matters = any_live or any(wager in seat.bets for seat in seats for wager in WAIT_FOR_THE_DRAW)
    step = turn_hole_card(plan, gate)
    for held, card in enumerate(dealer[2:], 2):
        if plan.deal.calls.asks_on_the_way(dealer[:held]):
            act = proper_call(plan.table, DEALER, dealer[:held])
            shown = partial(felt_changes.call, DEALER, call_of(dealer[:held]))
            step = plan.call(act, dealer[:held], "your total", (step,), shown, is_final=False)
        duty = Duty.DRAW if any_live else Duty.DRAW_FOR_SIDE_WAGER
        prompt = f"You have {total(dealer[:held])}. Draw a card."
        dealt = partial(felt_changes.deal, DEALER, (LaidCard(card),))
        step = plan.add(duty, Act(Verb.DEAL, DEALER), prompt, (step,), dealt)
    act, need = proper_call(plan.table, DEALER, dealer, may_draw=False), Need.REQUIRED if matters else Need.TAUGHT
    remark = "" if matters else " Nothing is left to beat, so you do not draw."
    shown = partial(felt_changes.call, DEALER, dealer_call(plan.round))
    return (plan.call(act, dealer, "your total", (step,), shown, is_final=True, need=need, remark=remark),)


class _SeatSettlement:
    """One seat's part of the last pass from the right."""

    def __init__(self, plan: Plan, seat: Seat, order: FromTheRight, gate: Gate) -> None:
        self._plan, self._seat, self._order, self._gate = plan, seat, order, gate
        self._lines = [line for line in plan.lines if line.seat == seat.number]
        self._is_nevada = plan.table.game is RIDE_FREE_NV

    def write(self, opening: Opening, settled: Settled, played_out: Gate) -> None:
        bust_bonus = tuple(self._order.settle(Duty.BUST_BONUS, line) for line in self._of(Wager.BUST_BONUS))
        waiting = [line for line in opening.waiting if line.seat == self._seat.number]
        drawn = [line for line in self._lines if line.wager in WAIT_FOR_THE_DRAW and line.wager is not Wager.BUST_BONUS]
        late = tuple(
            self._order.settle(Duty.LATE_WAGERS, line, too_soon=f"{line.wager.label} waits for your cards.")
            for line in (*drawn, *waiting)
        )
        hands = self._hands(settled, bust_bonus)
        self._clear_lammers(hands)
        for line in self._of(Wager.SILVER_STACK):  # with no lammer it has lost once its hand is finished
            self._order.settle(Duty.SILVER_STACK, line, sooner=None if line.lammers else played_out)
        in_view = tuple(step for step in opening.in_view if step.spot.seat == self._seat.number)
        self._allow_discards(hands, (*in_view, *bust_bonus, *late))

    def _of(self, wager: Wager) -> list[Line]:
        return [line for line in self._lines if line.wager is wager]

    def _hands(self, settled: Settled, after: Gate) -> Settled:
        hands = dict(settled)
        for line in reversed(self._of(Wager.MAIN)):
            number = line.hand or 1
            if number in hands:
                continue
            if number == 1 and rides_on_lammers(self._plan, self._seat):
                others = () if self._is_nevada else tuple(step for steps in hands.values() for step in steps)
                hands[1] = (self._order.settle(Duty.TUCK, line, others, too_soon=Duty.TUCK.why),)
            else:
                hands[number] = (self._order.settle(Duty.LAMMER_HANDS if line.lammers else Duty.HANDS, line, after),)
        return hands

    def _clear_lammers(self, hands: Settled) -> None:
        plan, seat = self._plan, self._seat.number
        for line in reversed(self._of(Wager.MAIN)):
            if not line.lammers:
                continue
            spot, name = Spot(Area.LAMMERS, seat, hand=line.hand), plan.name(seat, line.hand)
            lammers = "lammer" if line.lammers == 1 else "lammers"
            after, lifted = self._before_clearing(line, hands), partial(felt_changes.add_lammers, spot, -line.lammers)
            if Wager.SILVER_STACK in self._seat.bets:
                duty, act = Duty.MOVE_LAMMERS, Act(Verb.MOVE_LAMMERS, spot)
                prompt = f"Move the {lammers} at {name} to Silver Stack."
                put = partial(felt_changes.add_lammers, wager_spot(seat, Wager.SILVER_STACK), line.lammers)
                step = plan.add(duty, act, prompt, after, lifted, put)
            else:
                act, prompt = Act(Verb.COLLECT_LAMMERS, spot), f"Collect the {lammers} at {name}."
                step = plan.add(Duty.COLLECT_LAMMERS, act, prompt, (*self._gate, *after), lifted)
            if is_spent_lammer(line):
                step.why = fitted(line.reason, "There is nothing to take from the circle.")

    def _before_clearing(self, line: Line, hands: Settled) -> Gate:
        """Nevada clears lammers after the seat's hands, unless clearing one is all that settles its hand."""
        own = hands[line.hand or 1]
        if is_spent_lammer(line):
            return (*self._gate, *own) if self._is_nevada else own
        if self._is_nevada:
            return (*self._gate, *(step for steps in hands.values() for step in steps))
        return own if line.outcome is Outcome.WIN or line.event == Decider.BUST else self._order.turn_of(line)

    def _allow_discards(self, hands: Settled, on_the_cards: Gate) -> None:
        """A hand may go once the money that depends on it has moved, or wait for the sweep."""
        plan, seat = self._plan, self._seat
        gone = _discarded_in_turn(plan)
        for number, own in hands.items():
            spot = hand_spot(seat.number, number)
            if seat.number in plan.floor_seats:
                plan.kept[spot] = "The floor was called for this seat, so its cards stay out until all is paid."
            elif _awaits_envy(plan, seat):
                plan.kept[spot] = "This seat's cards prove its envy, so they stay out until that is paid."
            elif spot not in gone:
                plan.allow_discard(spot, (*self._gate, *on_the_cards, *own))


def _discarded_in_turn(plan: Plan) -> set[Spot]:
    return {step.spot for step in plan.steps if step.duty is Duty.DISCARD and step.need is not Need.ALLOWED}


def _allow_last_discards(plan: Plan, gate: Gate) -> None:
    """With all the money moved, even cards that were left out for the floor or for envy may go hand by hand."""
    money = tuple(step for step in plan.steps if step.lines and step.need is Need.REQUIRED)
    for seat in plan.round.seats:
        if seat.number in plan.floor_seats or _awaits_envy(plan, seat):
            spots = (hand_spot(seat.number, number + 1) for number in range(len(seat.hands)))
            for spot in [spot for spot in spots if spot not in _discarded_in_turn(plan)]:
                plan.allow_discard(spot, (*gate, *money))


def _awaits_envy(plan: Plan, seat: Seat) -> bool:
    """The 7-7-7-7 Envy is proved by the seat's own 7."""
    return plan.table.options.sevens_envy and any(line[:2] == (seat.number, Wager.ENVY) for line in plan.lines)


def _collect_from_silver_stack(plan: Plan) -> None:
    for paid in [step for step in plan.steps if step.duty is Duty.SILVER_STACK]:
        seat = paid.lines[0].seat
        moves = [step for step in plan.steps if step.duty is Duty.MOVE_LAMMERS and step.spot.seat == seat]
        if finished := moves and plan.round.seat(seat):
            count = sum(stake.lammers for stake in stakes(plan.table, finished))
            act = Act(Verb.COLLECT_LAMMERS, Spot(Area.SILVER_STACK_LAMMERS, seat))
            prompt = f"Collect the lammers in front of seat {seat}'s Silver Stack."
            lifted = partial(felt_changes.add_lammers, paid.spot, -count)
            plan.add(Duty.COLLECT_LAMMERS, act, prompt, (paid, *moves), lifted)
