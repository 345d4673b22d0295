"""The steps of a round that has gone wrong: the floor is called, and what it decides is carried out."""

from functools import partial

from dealerpad.engine.irregularities import Remedied
from dealerpad.engine.remedies import ErrorKind, Remedy
from dealerpad.engine.results import Line
from dealerpad.engine.settle import settle
from dealerpad.engine.wagers import SENSORS, Wager
from dealerpad.layout.layout import LaidCard
from dealerpad.layout.spots import hand_spot
from dealerpad.training.dealing import felt_changes
from dealerpad.training.dealing.acts import Act, Verb
from dealerpad.training.dealing.between_rounds import clear_hands
from dealerpad.training.dealing.duties import Duty
from dealerpad.training.dealing.opening import DEALER
from dealerpad.training.dealing.step_plan import Plan
from dealerpad.training.dealing.steps import Gate, Step

_DEALERS_CARDS = (Duty.HOLE_CARD, Duty.DRAW, Duty.DRAW_FOR_SIDE_WAGER)
_DEAD_ROUND = "This round is dead. Return every wager on the felt. I will put right what was settled already."


def write_ruling(plan: Plan) -> None:
    """Into a plan that was written for the live hands. A relief dealer comes on where the error can be seen."""
    error = plan.error
    is_overdraw = error is not None and error.irregularity.what is ErrorKind.DEALER_OVERDREW
    comes_late = is_overdraw or (error is None and plan.deal.seed % 2 and not plan.table.game.is_poker)
    last = plan.last_of(*_DEALERS_CARDS) if comes_late else plan.last_of(Duty.OPENING_DEAL)
    at = plan.steps.index(last) + 1
    plan.steps, later = plan.steps[:at], plan.steps[at:]
    plan.taken_over_at = at if plan.deal.taken_over else 0
    if plan.deal.taken_over and plan.deal.coming_on:
        clear_hands(plan, (), "Take over here, please.")
    if error:
        last.changes += (partial(felt_changes.deal, DEALER, tuple(map(LaidCard, error.cards))),) * is_overdraw
        _Ruling(plan, error, last).write()
    gate = tuple(plan.steps[at:])
    if error and error.remedy is Remedy.DEAD_ROUND:
        plan.sweep()
        return
    for step in later:
        step.after += gate
    plan.steps += later


def what_went_wrong(plan: Plan, error: Remedied) -> str:
    number = error.irregularity.seat
    if number is None:
        return f"The {error.cards[0].face} was drawn to a dealer's hand that was finished."
    seat = plan.deal.round.seat(number)
    held = 1 if error.remedy is Remedy.PLAY_ON or seat is None else len(seat.cards)
    if error.irregularity.what is ErrorKind.MISCOUNT:
        return f"Seat {number} has {held} cards, not seven."
    return f"Seat {number} was skipped, and has {'only one card' if held else 'a wager but no cards'}."


class _Ruling:
    def __init__(self, plan: Plan, error: Remedied, last: Step) -> None:
        self._plan, self._error, self._last = plan, error, last

    def write(self) -> None:
        plan, remedy, seat = self._plan, self._error.remedy, self._error.irregularity.seat or 0
        found = what_went_wrong(plan, self._error)
        called = plan.add(
            Duty.IRREGULARITY,
            Act(Verb.CALL_FLOOR),
            f"{found} Stop and call the floor.",
            (),
            felt_changes.call_floor,
            why="A dealer never mends an error alone, and cards are not backed up. The floor decides what is done.",
            if_missed=f"{found} A dealer never mends that alone, or deals on: stop and call the floor.",
        )
        if remedy is Remedy.BURN:
            self._burn(called)
        elif remedy is Remedy.PLAY_ON:
            self._late_card(seat, called)
        else:
            self._return_wagers(called, None if remedy is Remedy.DEAD_ROUND else seat)

    def _burn(self, called: Step) -> None:
        kept = len(self._plan.round.dealer)
        called.changes += (partial(felt_changes.strike_dealer, kept),)
        self._plan.add(
            Duty.IRREGULARITY,
            Act(Verb.DISCARD, DEALER),
            "Burn the extra card: put it in the discards.",
            (called,),
            partial(felt_changes.burn_from_dealer, kept),
            felt_changes.dismiss_floor,
            floor_says="Burn that last card. Your hand stands without it.",
            why=Remedy.BURN.meaning,
            if_missed="The floor has told you to burn the extra card, which is still in your hand.",
        )

    def _late_card(self, number: int, called: Step) -> None:
        self._plan.add(
            Duty.IRREGULARITY,
            Act(Verb.DEAL, hand_spot(number)),
            f"Deal seat {number} its second card.",
            (called, self._last),
            partial(felt_changes.deal, hand_spot(number), (LaidCard(self._plan.first_cards(number)[1]),)),
            felt_changes.dismiss_floor,
            floor_says=f"Seat {number} gets its second card after the others. Then play on.",
            why="No card is moved from one hand to another. The cards count as they finally lie.",
            if_missed=f"The floor has told you to give seat {number} its second card, after the others.",
        )
        called.result = self._plan.steps[-1].floor_says.join(("Floor: “", "”"))

    def _return_wagers(self, called: Step, seat: int | None) -> None:
        """With no seat, the whole round is dead."""
        plan = self._plan
        gone = {_wager(line) for step in plan.steps for line in step.lines}
        dead = [line for line in settle(plan.deal.round).lines if line.is_dead and _wager(line) not in gone]
        words = _DEAD_ROUND if seat is None else f"Seat {seat} is out of this round. Return its wagers, and deal on."
        words += " I will refund the sensors." * any(line.wager in SENSORS for line in dead)
        called.changes += (partial(felt_changes.kill, seat),)
        gate: Gate = (called,)
        for line in sorted(dead, key=lambda line: -line.seat):
            if line.stake and line.wager not in SENSORS:
                plan.settle(
                    Duty.IRREGULARITY,
                    [line],
                    gate,
                    skill=Duty.IRREGULARITY.skill(plan.table),
                    floor_says=words,
                    why=line.reason,
                    if_missed=f"By the floor's ruling {plan.where(line)} is dead, and is pushed back to the player.",
                )
        if seat and plan.first_cards(seat):
            plan.allow_discard(hand_spot(seat), gate)


def _wager(line: Line) -> tuple[int, Wager, int]:
    return line.seat, line.wager, line.hand or 1
