"""A blackjack round up to the first decision: the deal, the wagers in view, insurance and the peek."""

from dataclasses import replace
from functools import partial
from typing import NamedTuple

from dealerpad.engine.cards import ACE, Card, is_blackjack
from dealerpad.engine.events import Needs
from dealerpad.engine.mistakes import due
from dealerpad.engine.money import ZERO
from dealerpad.engine.pays import THREE_TO_TWO
from dealerpad.engine.results import Line, Outcome
from dealerpad.engine.rounds import Seat
from dealerpad.engine.settle import settle
from dealerpad.engine.wagers import SENSORS, Wager
from dealerpad.layout.layout import LaidCard
from dealerpad.layout.spots import Area, Spot, hand_spot
from dealerpad.training.dealing import felt_changes
from dealerpad.training.dealing.acts import Act, Verb
from dealerpad.training.dealing.between_rounds import write_between_rounds
from dealerpad.training.dealing.calls import Calls, proper_call
from dealerpad.training.dealing.deals import FaceUpCard
from dealerpad.training.dealing.duties import Duty
from dealerpad.training.dealing.step_plan import Plan
from dealerpad.training.dealing.steps import Gate, Step
from dealerpad.training.dealing.turns import FIRST_CARDS, as_dealt

DEALER = Spot(Area.DEALER)
_QUEENS_WAIT = "These queens pay more with a dealer blackjack, so they wait for the peek."


class Opening(NamedTuple):
    done: Gate  # all that comes before the first decision
    peeked: Gate  # the peek, or the deal where none is due: from here a blackjack may be paid and Bust Bonus offered
    waiting: list[Line]  # wagers on the first two cards that wait for the hole card to be turned
    even_money: dict[int, Step]  # by seat
    in_view: Gate  # the wagers that the up-card decides
    dealt: Gate


def open_round(plan: Plan) -> Opening:
    dealt = _deal(plan, _ready_shoe(plan, plan.close_betting(write_between_rounds(plan))))
    decided, undecided = _in_view(plan)
    is_players_edge, up = plan.table.game.is_players_edge, plan.round.dealer[0]
    settled = plan.across(Duty.SIDE_WAGERS, decided, dealt)
    # Player's Edge 21's jackpots usually need the hole card, so leaving one until then is no mistake.
    done = (*dealt, *(step for step in settled if not (is_players_edge and step.spot.wager in SENSORS)))
    if up.points not in (1, 10):
        return Opening(done, dealt, undecided, {}, settled, dealt)
    closed, even_money = _insurance(plan, done) if up.rank == ACE else (dealt, {})
    peeked = _peek(plan, closed)
    queens = [line for line in undecided if plan.table.needs(line.wager) is Needs.PEEK]
    waiting = [line for line in undecided if line not in queens]
    insured = [line for line in plan.lines if line.wager is Wager.INSURANCE and line.seat not in even_money]
    after_peek = (
        *plan.across(Duty.AFTER_PEEK, insured, peeked),
        *plan.across(Duty.AFTER_PEEK, queens, peeked, too_soon=_QUEENS_WAIT),
    )
    return Opening((*done, *peeked, *after_peek), peeked, waiting, even_money, settled, dealt)


def turn_hole_card(plan: Plan, after: Gate) -> Step:
    turned = partial(felt_changes.turn, DEALER)
    return plan.add(Duty.HOLE_CARD, Act(Verb.TURN, DEALER), "Turn the hole card.", after, turned)


def _ready_shoe(plan: Plan, gate: Gate) -> Gate:
    discard = Act(Verb.DEAL, Spot(Area.DISCARDS))
    if plan.deal.new_shoe:
        prompt = "This is a new shoe. Burn a card: deal it to the discards."
        gate = (plan.add(Duty.BURN, discard, prompt, gate, felt_changes.burn, **_remark(plan, "A fresh shoe!")),)
    for found in plan.incidents(FaceUpCard):
        remark = _remark(plan, f"The {found.card.face} is face up in the shoe!")
        prompt, light = "A card is face up in the shoe. Stop and call the floor.", felt_changes.call_floor
        result = 'The floor says: "Discard that card and carry on."'
        called = plan.add(Duty.IRREGULARITY, Act(Verb.CALL_FLOOR), prompt, gate, light, result=result, **remark)
        prompt, light = "Deal the face-up card to the discards.", felt_changes.dismiss_floor
        gate = (plan.add(Duty.IRREGULARITY, discard, prompt, (called,), felt_changes.burn, light, **remark),)
    return gate


def _remark(plan: Plan, words: str) -> dict[str, object]:
    """The felt cannot show it, so a player says it."""
    return {"says": words, "speaker": plan.round.seats[0].number}


def _deal(plan: Plan, gate: Gate) -> Gate:
    def one(spot: Spot, card: Card, prompt: str, *, face_up: bool = True) -> Gate:
        change = partial(felt_changes.deal, spot, (LaidCard(card, face_up),))
        return (plan.add(Duty.OPENING_DEAL, Act(Verb.DEAL, spot), prompt, gate, change),)

    hands = {seat.number: plan.first_cards(seat.number) for seat in plan.deal.round.seats}
    if plan.error and (short := plan.error.irregularity.seat):
        hands[short] = hands[short][:1]  # a second card comes only once the floor has ruled
    for index, (which, yours) in enumerate((("first", "up-card"), ("second", "hole card, face down"))):
        for number, cards in hands.items():
            if index < len(cards):
                gate = one(hand_spot(number), cards[index], f"Deal seat {number} its {which} card.")
        gate = one(DEALER, plan.round.dealer[index], f"Deal yourself the {yours}.", face_up=not index)
    return gate


def _in_view(plan: Plan) -> tuple[list[Line], list[Line]]:
    """The wagers on the first two cards: those that the up-card decides, and those that wait. The engine says which."""
    lines = [line for line in plan.lines if plan.table.needs(line.wager) in FIRST_CARDS]
    if all(plan.table.needs(line.wager) is Needs.UP_CARD for line in lines):
        return lines, []
    so_far = settle(replace(plan.round, dealer=plan.round.dealer[:1], seats=tuple(map(as_dealt, plan.round.seats))))
    waits = {(line.seat, line.wager) for line in so_far.lines if line.outcome is Outcome.PENDING}
    return [line for line in lines if line[:2] not in waits], [line for line in lines if line[:2] in waits]


def _insurance(plan: Plan, gate: Gate) -> tuple[Gate, dict[int, Step]]:
    table, seats = plan.table, plan.round.seats[::-1]
    has_even_money = table.options.blackjack_pays == THREE_TO_TWO and not table.game.is_players_edge
    blackjacks = [seat for seat in seats if has_even_money and is_blackjack(seat.first_two)]
    takers = {seat.number: lines for seat in blackjacks if (lines := _even_money_lines(plan, seat))}
    stacks = [
        plan.put_up(seat.number, Wager.INSURANCE, seat.bets[Wager.INSURANCE])
        for seat in seats
        if Wager.INSURANCE in seat.bets and seat.number not in takers
    ]
    prompt, in_rules = "You have an ace up. Offer insurance.", table.game.is_players_edge
    offered = plan.add(Duty.OFFER_INSURANCE, Act(Verb.OFFER_INSURANCE), prompt, gate, *stacks, is_rule=in_rules)
    asked, paid = [], {}
    for seat in blackjacks:
        number = seat.number
        act, prompt = Act(Verb.EVEN_MONEY, Spot(Area.SEAT, number)), f"Offer seat {number}'s blackjack even money."
        answer = f"Seat {number} {'takes' if number in takers else 'turns down'} even money."
        asked.append(plan.add(Duty.EVEN_MONEY, act, prompt, gate, result=answer))
        if number in takers:
            why = "Even money is 1 to 1, paid now. It comes to the same as fully insuring a blackjack."
            paid[number] = plan.settle(Duty.EVEN_MONEY, takers[number], (asked[-1],), says="Even money", why=why)
    closed = plan.add(Duty.CLOSE_INSURANCE, Act(Verb.CLOSE_INSURANCE), "Close insurance.", (offered,))
    return (*asked, closed), paid


def _even_money_lines(plan: Plan, seat: Seat) -> list[Line]:
    """A fully insured blackjack, unless the table's rounding keeps its two wagers from adding up to even money."""
    lines = [line for line in plan.lines if line.seat == seat.number and line.wager in (Wager.MAIN, Wager.INSURANCE)]
    main = seat.bets[Wager.MAIN]
    is_even = seat.bets.get(Wager.INSURANCE) == main / 2 and sum(map(due, lines), ZERO) == main
    return sorted(lines, key=lambda line: line.wager is Wager.INSURANCE) if is_even else []


def _peek(plan: Plan, gate: Gate) -> Gate:
    has_blackjack = is_blackjack(plan.round.dealer)
    seen = "Blackjack" if has_blackjack else "No blackjack"
    change = partial(felt_changes.call, DEALER, seen)
    peeked = plan.add(Duty.PEEK, Act(Verb.PEEK), "Peek at the hole card.", gate, change, result=f"{seen}.")
    if not has_blackjack:
        return (peeked,)
    turned, cards = (turn_hole_card(plan, (peeked,)),), plan.round.dealer
    if plan.deal.calls is Calls.FINISHED:
        return turned
    return (plan.call(proper_call(plan.table, DEALER, cards), cards, "your hand", turned, change, is_final=True),)
