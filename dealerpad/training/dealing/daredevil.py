"""The procedure of Daredevil Poker, from the wagers to the sweep."""

from functools import partial

from dealerpad.engine.cards import faces
from dealerpad.engine.poker import best_hand
from dealerpad.engine.rounds import Seat
from dealerpad.engine.wagers import Wager
from dealerpad.layout.from_round import poker_call, qualifying_call
from dealerpad.layout.spots import Area, Spot, hand_spot
from dealerpad.training.dealing import felt_changes
from dealerpad.training.dealing.acts import Act, Verb
from dealerpad.training.dealing.between_rounds import write_between_rounds
from dealerpad.training.dealing.deals import BadSetting
from dealerpad.training.dealing.duties import Duty
from dealerpad.training.dealing.opening import DEALER
from dealerpad.training.dealing.step_plan import Plan
from dealerpad.training.dealing.steps import Gate


def write_daredevil(plan: Plan) -> None:
    gate = _dealers_hand(plan, _deal(plan, plan.close_betting(write_between_rounds(plan))))
    for seat in reversed(plan.round.seats):
        gate = _settle(plan, seat, gate)
    plan.pay_envy()
    plan.sweep()


def _deal(plan: Plan, gate: Gate) -> Gate:
    seats = {seat.number: seat for seat in plan.round.seats}
    for number in [seat.number for seat in plan.deal.round.seats if seat.cards]:
        spot, prompt = hand_spot(number), f"Deal seven cards face down to seat {number}."
        dealt = partial(felt_changes.deal, spot, felt_changes.face_down(plan.first_cards(number)))
        gate = (plan.add(Duty.OPENING_DEAL, Act(Verb.DEAL, spot), prompt, gate, dealt),)
    slips = {slip.seat: slip.played for slip in plan.incidents(BadSetting) if slip.seat in seats}
    rightly = {number: partial(felt_changes.set_hand, number, seat.cards, seat.play) for number, seat in seats.items()}
    wrongly = {
        n: partial(felt_changes.set_hand, n, seats[n].cards, seats[n].cards[:count]) for n, count in slips.items()
    }
    prompt = "Deal yourself seven face down."
    dealt = partial(felt_changes.deal, DEALER, felt_changes.face_down(plan.round.dealer))
    gate = (plan.add(Duty.OPENING_DEAL, Act(Verb.DEAL, DEALER), prompt, gate, dealt, *(rightly | wrongly).values()),)
    refused = []
    for number, count in slips.items():
        act = Act(Verb.REFUSE, Spot(Area.PLAY, number))
        prompt = f"Seat {number} has {count or 'no'} cards on Play. Refuse that, and have the hand set again."
        refused.append(
            plan.add(Duty.CHECK_SETTING, act, prompt, gate, rightly[number], result="The hand is set again.")
        )
    return (*gate, *refused)


def _dealers_hand(plan: Plan, gate: Gate) -> Gate:
    dealer = plan.round.dealer
    best = best_hand(dealer)
    verdict = "qualifies" if best.qualifies else "does not qualify"
    act, prompt = Act(Verb.TURN, DEALER), "Check that each seat has one to five cards on Play, then turn your seven."
    turned = plan.add(Duty.TURN_DEALER, act, prompt, gate, partial(felt_changes.turn, DEALER))
    act, prompt = Act(Verb.PICK, cards=best.cards), f"Pick your best five: {faces(best.cards)}."
    picked = (plan.add(Duty.BEST_FIVE, act, prompt, (turned,), partial(felt_changes.pick, best.cards)),)
    act, prompt = Act(Verb.NAME_HAND, category=best.category), f"Name your hand: {best.name}."
    named = plan.add(Duty.NAME_HAND, act, prompt, picked, partial(felt_changes.call, DEALER, poker_call(dealer)))
    act, prompt = Act(Verb.QUALIFY, qualifies=best.qualifies), f"Say that your hand {verdict}."
    said = plan.add(Duty.QUALIFY, act, prompt, picked, partial(felt_changes.call, DEALER, qualifying_call(dealer)))
    return named, said


def _settle(plan: Plan, seat: Seat, gate: Gate) -> Gate:
    def turn(duty: Duty, area: Area) -> Gate:
        spot, prompt = Spot(area, seat.number), f"Turn the cards on {area} at seat {seat.number}."
        return (plan.add(duty, Act(Verb.TURN, spot), prompt, gate, partial(felt_changes.turn, spot)),)

    lines = [line for line in plan.lines if line.seat == seat.number and line.wager is not Wager.ENVY]
    play = turn(Duty.TURN_PLAY, Area.PLAY)
    decided = play if best_hand(plan.round.dealer).qualifies else gate  # a push for every seat, whatever it played
    ante = [plan.settle(Duty.ANTE, [line], decided) for line in lines if line.wager is Wager.ANTE]
    all_seven = (*play, *turn(Duty.TURN_DONT_PLAY, Area.DONT_PLAY))
    others = [plan.settle(Duty.ALL_SEVEN, [line], all_seven) for line in lines if line.wager is not Wager.ANTE]
    return (*ante, *all_seven, *others)
