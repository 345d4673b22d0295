"""The procedure of the blackjack games, from the wagers to the sweep."""

from collections.abc import Mapping
from functools import partial

from dealerpad.engine.cards import is_blackjack, total
from dealerpad.engine.games import RIDE_FREE_NV
from dealerpad.engine.moves import WAIT_FOR_THE_DRAW, is_live
from dealerpad.engine.results import Line
from dealerpad.engine.rounds import Seat
from dealerpad.engine.stakes import stakes
from dealerpad.engine.wagers import Wager
from dealerpad.layout.from_round import dealer_call
from dealerpad.layout.layout import LaidCard
from dealerpad.layout.spots import Area, Spot, hand_spot, wager_spot
from dealerpad.training.dealing import felt_changes
from dealerpad.training.dealing.acts import Act, Verb
from dealerpad.training.dealing.duties import Duty
from dealerpad.training.dealing.opening import DEALER, Opening, open_round, turn_hole_card
from dealerpad.training.dealing.seat_play import SeatPlay, rides_on_lammers
from dealerpad.training.dealing.step_plan import FromTheRight, Plan
from dealerpad.training.dealing.steps import Gate, Need, Step

Settled = Mapping[int, Gate]  # a seat's hands that are settled, by number, with the steps that did it


def write_blackjack(plan: Plan) -> None:
    opening = open_round(plan)
    settled: dict[int, Settled] = {seat: {1: (step,)} for seat, step in opening.even_money.items()}
    gate = opening.done
    if is_blackjack(plan.round.dealer):
        for seat in plan.round.seats:
            if paid := opening.even_money.get(seat.number):  # finished before the peek, whatever that shows
                own_wagers = tuple(step for step in gate if step.lines and step.spot.seat == seat.number)
                if Wager.HEDGE_22 not in seat.bets and seat.number not in plan.floor_seats:
                    plan.allow_discard(hand_spot(seat.number), (*own_wagers, paid))
            if stake := seat.bets.get(Wager.BUST_BONUS):  # only a round entered by hand has one down so early
                gate[0].changes += (plan.put_up(seat.number, Wager.BUST_BONUS, stake),)
    else:
        offer = _offer_bust_bonus(plan, gate)
        for seat in plan.round.seats:
            play = SeatPlay(plan, seat, opening, offer)
            gate, settled[seat.number] = play.play(gate), play.settled
        gate = _dealers_hand(plan, (*gate, offer) if offer else gate)
    order = FromTheRight(plan, gate)
    for seat in reversed(plan.round.seats):
        _SeatSettlement(plan, seat, order, gate).write(opening, settled.get(seat.number, {}))
    plan.pay_envy()
    _collect_from_silver_stack(plan)
    _allow_last_discards(plan, gate)
    plan.sweep()


def _offer_bust_bonus(plan: Plan, gate: Gate) -> Step | None:
    if Wager.BUST_BONUS not in plan.table.paytables:
        return None
    seats = [seat for seat in plan.round.seats if Wager.BUST_BONUS in seat.bets]
    stacks = [plan.put_up(seat.number, Wager.BUST_BONUS, seat.bets[Wager.BUST_BONUS]) for seat in seats]
    result = "" if seats else "Nobody bets it."
    return plan.add(
        Duty.OFFER_BUST_BONUS, Act(Verb.OFFER_BUST_BONUS), "Offer Bust Bonus.", gate, *stacks, result=result
    )


def _dealers_hand(plan: Plan, gate: Gate) -> Gate:
    table, dealer, seats = plan.table, plan.round.dealer, plan.round.seats
    any_live = any(is_live(table, seat, number + 1) for seat in seats for number in range(len(seat.hands)))
    matters = any_live or any(wager in seat.bets for seat in seats for wager in WAIT_FOR_THE_DRAW)
    step = turn_hole_card(plan, gate)
    for held, card in enumerate(dealer[2:], 2):
        duty = Duty.DRAW if any_live else Duty.DRAW_FOR_SIDE_WAGER
        prompt = f"You have {total(dealer[:held])}. Draw a card."
        dealt = partial(felt_changes.deal, DEALER, (LaidCard(card),))
        step = plan.add(duty, Act(Verb.DEAL, DEALER), prompt, (step,), dealt)
    points, words = total(dealer).points, dealer_call(plan.round)
    act, need = Act(Verb.CALL_TOTAL, DEALER, total=points), Need.REQUIRED if matters else Need.TAUGHT
    prompt = f"Call your total: {points}." + ("" if matters else " Nothing is left to beat, so you do not draw.")
    return (plan.add(Duty.CALL_TOTAL, act, prompt, (step,), partial(felt_changes.call, DEALER, words), need=need),)


class _SeatSettlement:
    """One seat's part of the last pass from the right."""

    def __init__(self, plan: Plan, seat: Seat, order: FromTheRight, gate: Gate) -> None:
        self._plan, self._seat, self._order, self._gate = plan, seat, order, gate
        self._lines = [line for line in plan.lines if line.seat == seat.number]
        self._is_nevada = plan.table.game is RIDE_FREE_NV

    def write(self, opening: Opening, settled: Settled) -> None:
        first = len(self._plan.steps)
        bust_bonus = tuple(self._order.settle(Duty.BUST_BONUS, line) for line in self._of(Wager.BUST_BONUS))
        waiting = [line for line in opening.waiting if line.seat == self._seat.number]
        drawn = [line for line in self._lines if line.wager in WAIT_FOR_THE_DRAW and line.wager is not Wager.BUST_BONUS]
        for line in (*drawn, *waiting):
            self._order.settle(Duty.LATE_WAGERS, line, too_soon="This wager waits for the dealer's cards.")
        moved = self._clear_lammers(self._hands(settled, bust_bonus))
        for line in self._of(Wager.SILVER_STACK):
            self._order.settle(Duty.SILVER_STACK, line, moved if self._is_nevada else ())
        self._allow_discards(tuple(step for step in self._plan.steps[first:] if step.lines))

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

    def _clear_lammers(self, hands: Settled) -> Gate:
        """Nevada clears them once all the seat's hands are settled. Washington may clear each with its hand."""
        plan, seat = self._plan, self._seat.number
        every_hand = (*self._gate, *(step for steps in hands.values() for step in steps))
        cleared = []
        for number, stake in reversed(list(enumerate(stakes(plan.table, self._seat), 1))):
            if not stake.lammers:
                continue
            spot, name = Spot(Area.LAMMERS, seat, hand=number), plan.name(seat, number)
            lammers = "lammer" if stake.lammers == 1 else "lammers"
            after = every_hand if self._is_nevada else hands[number]
            lifted = partial(felt_changes.add_lammers, spot, -stake.lammers)
            if Wager.SILVER_STACK in self._seat.bets:
                act, prompt = Act(Verb.MOVE_LAMMERS, spot), f"Move the {lammers} at {name} to Silver Stack."
                put = partial(felt_changes.add_lammers, wager_spot(seat, Wager.SILVER_STACK), stake.lammers)
                cleared.append(plan.add(Duty.MOVE_LAMMERS, act, prompt, after, lifted, put))
            else:
                act, prompt = Act(Verb.COLLECT_LAMMERS, spot), f"Collect the {lammers} at {name}."
                plan.add(Duty.COLLECT_LAMMERS, act, prompt, (*self._gate, *after), lifted)
        return tuple(cleared)

    def _allow_discards(self, money: Gate) -> None:
        """Money before cards: once a seat is settled its cards may go, or wait for the sweep."""
        plan, seat = self._plan, self._seat
        gone = _discarded_in_turn(plan)
        for spot in (hand_spot(seat.number, number + 1) for number in range(len(seat.hands))):
            if seat.number in plan.floor_seats:
                plan.kept[spot] = "The floor was called for this seat, so its cards stay out until all is paid."
            elif spot not in gone and not _awaits_envy(plan, seat):
                plan.allow_discard(spot, (*self._gate, *money))


def _discarded_in_turn(plan: Plan) -> set[Spot]:
    return {step.spot for step in plan.steps if step.duty is Duty.DISCARD and step.need is Need.REQUIRED}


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
