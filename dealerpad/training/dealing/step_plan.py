"""A procedure while it is being written, with the steps that every game shares: wagers, money and the sweep."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager, nullcontext
from dataclasses import replace
from functools import partial
from itertools import pairwise
from random import Random
from typing import Any, TypeVar

from dealerpad.engine.arithmetic import explained
from dealerpad.engine.bad_bets import bad_bets
from dealerpad.engine.cards import Cards
from dealerpad.engine.chips import CHIPS, HALF_DOLLAR, PINK, Stack
from dealerpad.engine.irregularities import mend, remedied_in
from dealerpad.engine.mistakes import due
from dealerpad.engine.money import ZERO, Money, dollars
from dealerpad.engine.pays import Percent
from dealerpad.engine.remedies import Remedy
from dealerpad.engine.reminders import floor_reason
from dealerpad.engine.results import Line, Outcome
from dealerpad.engine.rounds import Round, Seat
from dealerpad.engine.rulings import Ruling
from dealerpad.engine.settle import settle
from dealerpad.engine.tables import JackpotType
from dealerpad.engine.wagers import AWARDS, SENSORS, Wager
from dealerpad.layout.from_round import stack_of, tag_for
from dealerpad.layout.layout import LaidSeat, Layout, Tag
from dealerpad.layout.spots import Area, Spot, wager_spot
from dealerpad.training.dealing import felt_changes
from dealerpad.training.dealing.acts import Act, Verb, Word
from dealerpad.training.dealing.calls import Calls, call_text, true_calls
from dealerpad.training.dealing.deals import BadWager, Deal, meters_before
from dealerpad.training.dealing.duties import Duty
from dealerpad.training.dealing.incidents import opening_bets
from dealerpad.training.dealing.parts import Dues, dues_of
from dealerpad.training.dealing.steps import Change, Gate, Need, Step, fitted
from dealerpad.training.dealing.turns import as_dealt
from dealerpad.training.line_skill import skill_of

_Kind = TypeVar("_Kind")
_TALLEST_MIXED_STACK = 12
MOST_FROM_THE_TRAY = Money(10000)
FLOOR_PAYS_IT = "You say the amount and the floor pays it. Nothing is cut from the tray."


class Plan:
    """The steps stand in the order that is shown, so each comes after all that it waits for."""

    def __init__(self, deal: Deal, *, is_money_only: bool = False) -> None:
        self.deal, self.table = deal, deal.round.table
        self.error = next(remedied_in(deal.round), None)
        played = _until_the_ruling(deal.round) if self.error and self.error.remedy is Remedy.DEAD_ROUND else deal.round
        self.round, self.settlement = mend(played).round, settle(played)  # the round has only the live hands
        self.lines = tuple(line for line in self.settlement.lines if not line.is_dead)
        self._tokes = {line[:2]: line for seat in self.settlement.seats for line in seat.tokes}
        self.taken_over_at = 0  # the steps before this one were another dealer's
        self._scene: int | None = None
        self.steps: list[Step] = []
        self.kept: dict[Spot, str] = {}  # finished hands that must stay on the felt, and why
        self.floor_seats: set[int] = set()
        self.start: Change = self._wagers_down
        self.is_money_only = is_money_only

    def add(self, duty: Duty, act: Act, prompt: str, after: Gate, *changes: Change, **more: Any) -> Step:
        fields = {"why": duty.why, "is_rule": duty.is_rule(self.table.game), **more}
        skill = fields.pop("skill", None) or duty.skill(self.table)
        self.steps.append(Step(duty, act, prompt, after, skill, changes=changes, scene=self._scene, **fields))
        return self.steps[-1]

    @contextmanager
    def scene(self) -> Iterator[None]:
        outer = self._scene
        self._scene = len(self.steps) if outer is None else outer
        yield
        self._scene = outer

    def last_of(self, *duties: Duty) -> Step:
        return next(step for step in reversed(self.steps) if step.duty in duties)

    def first_cards(self, number: int) -> Cards:
        """Those that the seat was dealt, whether its hand is live or dead."""
        seat = self.deal.round.seat(number) or Seat(number)
        return seat.cards if self.table.game.is_poker or len(seat.cards) < 2 else as_dealt(seat).cards

    def call(self, act: Act, cards: Cards, what: str, after: Gate, change: Change, is_final: bool, **more: Any) -> Step:
        """The bare number will do for a hand that is finished, and for a blackjack until the calls are learned."""
        is_learned, accepted = self.deal.calls is not Calls.FINISHED, true_calls(act, cards)
        if is_learned and (act.word is Word.BLACKJACK or (act.soft and not is_final)):
            accepted = accepted[:1]
        duty = Duty.DEALERS_CALL if is_learned and (act.word or act.soft) else Duty.CALL_TOTAL
        text = f"“{call_text(act)}”" if act.word or act.soft else call_text(act)
        prompt = f"Call {what}: {text}.{more.pop('remark', '')}"
        return self.add(duty, act, prompt, after, change, calls=accepted, **more)

    def incidents(self, kind: type[_Kind]) -> Iterator[_Kind]:
        return (incident for incident in self.deal.incidents if isinstance(incident, kind))

    def stack(self, amount: Money) -> Stack:
        """The same amount is stacked the same way all round, so a double matches its wager."""
        return mixed_stack(amount, Random(f"{self.deal.seed} {amount:.2f}"))

    def put_up(self, seat: int, wager: Wager, amount: Money, hand: int | None = None) -> Change:
        return partial(felt_changes.put_up, wager_spot(seat, wager, hand), amount, self.stack)

    def put_down(self, seat: Seat, wager: Wager) -> Change:
        return partial(felt_changes.put_down, wager_spot(seat.number, wager), seat.bets[wager], self.stack)

    def name(self, seat: int, hand: int | None) -> str:
        """Seat 3, or seat 3's hand 2 where that seat splits."""
        finished = self.round.seat(seat)
        return f"seat {seat}, hand {hand}" if finished and finished.split and hand else f"seat {seat}"

    def dues(self, step: Step) -> Dues:
        return dues_of(self.round, *step.lines, stacker=self.stack)

    def first_layout(self) -> Layout:
        whole = len(self.table.game.deck) * self.table.decks
        left = self.deal.shoe_left or whole
        seats = tuple(LaidSeat(seat.number) for seat in self.deal.round.seats)
        meters = self.deal.meters_before or meters_before(self.round)
        return self.start(Layout(self.table, seats=seats, meters=meters, shoe_left=left, discards=whole - left))

    def _wagers_down(self, layout: Layout) -> Layout:
        bad = {slip.seat: slip.bets for slip in self.incidents(BadWager)}
        for seat in self.deal.round.seats:
            layout = felt_changes.place_bets(seat.number, bad.get(seat.number, opening_bets(seat)), self.stack, layout)
            for wager, amount in seat.tokes.items():
                layout = felt_changes.place_toke(wager_spot(seat.number, wager), amount, layout)
        return layout

    def close_betting(self, after: Gate) -> Gate:
        corrected = (*after, *map(self._correction, self.incidents(BadWager)))
        prompt, why = "Check the wagers, then close the betting.", Duty.CLOSE_BETS.why
        if not self.table.game.is_poker:
            late = "insurance and Bust Bonus" if Wager.BUST_BONUS in self.table.paytables else "insurance"
            why += f" Of the other wagers, only {late} may go down later."
        if self.table.jackpots:
            is_progressive = self.table.jackpot_type is JackpotType.PROGRESSIVE
            meter = "each adds to its meter" if is_progressive else "the meter stays as it is"
            prompt = "Check the wagers, then close the betting and lock the sensors."
            why += f" Locking collects the jackpot wagers, and under the approved rules {meter}."
        return (self.add(Duty.CLOSE_BETS, Act(Verb.CLOSE_BETS), prompt, corrected, felt_changes.lock, why=why),)

    def _correction(self, slip: BadWager) -> Step:
        bad = bad_bets(Round(self.table, seats=(Seat(slip.seat, slip.bets),)))[0]
        good = opening_bets(self.deal.round.seat(slip.seat) or Seat(slip.seat))
        wager, mend = _mend(bad.wager, slip.bets, good)
        least, most = self.table.limits_for(bad.wager)
        stake, paytable = slip.bets.get(bad.wager, ZERO), self.table.paytables.get(bad.wager)
        fault = bad.message.replace(f"on {paytable.id}", "at this table") if paytable else bad.message
        fault = fault.removesuffix(f" {Ruling.FOUR_GAMES_PER_SEAT}")
        return self.add(
            Duty.CHECK_WAGERS,
            Act(Verb.CORRECT, wager_spot(slip.seat, wager)),
            f"Have seat {slip.seat} {mend}.",
            (),
            partial(felt_changes.place_bets, slip.seat, good, self.stack),
            why=f"{fault} {Duty.CHECK_WAGERS.why}",
            is_rule=(least or ZERO) <= stake <= (most or stake),  # the limits are the house's own
            result=fault,
        )

    def settle(self, duty: Duty, lines: Sequence[Line], after: Gate, *, known: Gate | None = None, **more: Any) -> Step:
        """Take, push or pay. The floor may be called as soon as the pay is `known`."""
        line, amount = lines[0], sum(map(due, lines), ZERO)
        spot, where = wager_spot(line.seat, line.wager, line.hand), self.where(line)
        by_floor = amount > MOST_FROM_THE_TRAY or (amount > 0 and isinstance(line.pay, Percent))
        if not self.is_money_only and (reason := self._floor_reason(line, amount)):
            after = (*after, self._floor_call(line, reason, after if known is None else known))
        act, prompt, change = _settling(lines, amount, spot, where)
        why = reasoned(line, duty.why)
        if by_floor:
            prompt = f"Tell the floor {dollars(amount)} for {line.wager.label} at seat {line.seat}."
            change, why = partial(felt_changes.floor_pays, spot, amount), fitted(line.reason, FLOOR_PAYS_IT)
        meter = self.settlement.meters.get(line.wager) if isinstance(line.pay, Percent) else None
        meters = () if meter is None else (partial(felt_changes.show_meter, line.wager, meter),)
        is_lost_sensor = act.verb is not Verb.PAY and line.wager in SENSORS
        fields = {
            "why": why,
            "need": Need.ALLOWED if is_spent_lammer(line) else Need.TAUGHT if is_lost_sensor else Need.REQUIRED,
            "question": f"Take, push or pay {where}.",
            "skill": skill_of(self.round, lines[-1]),
            "by_floor": by_floor,
        }
        toke = None if line.is_dead or (line.hand or 1) > 1 else self._tokes.get(line[:2])
        with self.scene() if toke else nullcontext():
            step = self.add(duty, act, prompt, after, change, *meters, lines=tuple(lines), **(fields | more))
            if toke:
                self._toke(toke, after)
        return step

    def _toke(self, line: Line, after: Gate) -> None:
        spot, amount, where = Spot(Area.TOKE, line.seat, line.wager), due(line), f"your toke at seat {line.seat}"
        act, prompt, change = _settling([line], amount, spot, where)
        fields = {"toke": line, "working": reasoned(line), "if_missed": f"{Duty.TOKE.why} Seat {line.seat} has one."}
        step = self.add(Duty.TOKE, act, prompt, after, change, **fields)
        if amount > 0:
            why = "The wager and its pay are both yours. They go into the toke box, and never the tray or a pocket."
            act, prompt = Act(Verb.PUT_AWAY, Spot(Area.TOKE_BOX)), "Put the toke and its pay into the toke box."
            boxed = partial(felt_changes.change_bet, spot, lambda bet: bet._replace(stacks=(), paid=()))
            self.add(Duty.TOKE, act, prompt, (step,), boxed, why=why, if_missed=f"Your toke has won. {why}")

    def where(self, line: Line) -> str:
        if line.wager is Wager.MAIN:
            return f"the main wager at {self.name(line.seat, line.hand)}"
        if sensor := self.table.sensors.get(line.wager):
            return f"{line.wager.label} ({sensor.paytable.title}) at seat {line.seat}"
        return f"{'envy' if line.wager is Wager.ENVY else line.wager.label} at seat {line.seat}"

    def _floor_reason(self, line: Line, amount: Money) -> str:
        """Even money is two lines and one pay, so the pay is what counts."""
        as_paid = line if amount == due(line) else line._replace(outcome=Outcome.WIN, net=amount)
        too_large = "it is too large for the tray" if amount > MOST_FROM_THE_TRAY else ""
        return (floor_reason(self.table, as_paid) or too_large) if amount > 0 else ""

    def _floor_call(self, line: Line, reason: str, after: Gate) -> Step:
        self.floor_seats.add(line.seat)
        prompt = f"Call the floor to see the pay at seat {line.seat}."
        why = f"The floor must see the pay on {self.where(line)} first, because {reason}. {Duty.FLOOR.why}"
        return self.add(Duty.FLOOR, Act(Verb.CALL_FLOOR), prompt, after, felt_changes.call_floor, why=why)

    def across(self, duty: Duty, lines: Iterable[Line], after: Gate, **more: Any) -> Gate:
        """Settle these from the right, seat by seat or one kind of wager at a time."""
        sweep = FromTheRight(self, after)
        return tuple(sweep.settle(duty, line, **more) for line in sorted(lines, key=lambda line: -line.seat))

    def pay_envy(self) -> None:
        """After every wager, those that were allowed to wait included."""
        settled = tuple(step for step in self.steps if step.lines and step.need is not Need.ALLOWED)
        for line in sorted(self.lines, key=lambda line: -line.seat):
            if line.wager is Wager.ENVY:
                self.settle(Duty.ENVY, [line], settled, known=())

    def allow_discard(self, hand: Spot, after: Gate) -> None:
        """These cards may go now, or wait for the sweep."""
        act, change = Act(Verb.DISCARD, hand), partial(felt_changes.discard, hand)
        self.add(Duty.DISCARD, act, "Discard these cards.", after, change, need=Need.ALLOWED)

    def sweep(self) -> None:
        done = (step for step in self.steps if step.need is not Need.ALLOWED)
        self.add(Duty.SWEEP, Act(Verb.SWEEP), "Sweep the cards.", tuple(done), felt_changes.sweep)


class FromTheRight:
    """Each wager waits only for the same wager at the seats to its right. That allows every order that is right."""

    def __init__(self, plan: Plan, gate: Gate) -> None:
        self._plan, self._gate = plan, gate
        self._settled: dict[Wager, list[Step]] = {}

    def settle(self, duty: Duty, line: Line, after: Gate = (), *, sooner: Gate | None = None, **more: Any) -> Step:
        """A wager that was decided `sooner` waits for nothing else."""
        gate = (*self.turn_of(line), *after) if sooner is None else sooner
        step = self._plan.settle(duty, [line], gate, known=self._gate, **more)
        self._settled.setdefault(line.wager, []).append(step)
        return step

    def turn_of(self, line: Line) -> Gate:
        return (*self._gate, *(step for step in self._settled.get(line.wager, ()) if step.spot.seat != line.seat))


def _until_the_ruling(round: Round) -> Round:
    """A dead round was dealt like any other until the floor came, so it is written with the error's usual remedy."""
    return replace(
        round, irregularities=tuple(each._replace(remedy=each.what.remedies[0]) for each in round.irregularities)
    )


def is_spent_lammer(line: Line) -> bool:
    """A free hand that lost or pushed has no money to move, so clearing its lammer settles it."""
    return line.wager is Wager.MAIN and not line.stake and line.outcome is not Outcome.WIN


def reasoned(line: Line, *more: str) -> str:
    """The engine's reason, whole, then the working and these other words where there is room."""
    return fitted(line.reason, explained(line).removeprefix(line.reason).strip(), *more)


def _mend(at_fault: Wager, bad: Mapping[Wager, Money], good: Mapping[Wager, Money]) -> tuple[Wager, str]:
    """The wager to point at and what to ask for, which must be what the player then does."""
    if removed := [wager for wager in bad if wager not in good]:
        return removed[-1], f"take back {' and '.join(wager.label for wager in removed)}"
    if added := [wager for wager in good if wager not in bad]:
        return at_fault, f"add {added[0].label}" + f" to go with {at_fault.label}" * (at_fault is not added[0])
    changed = [wager for wager in bad if bad[wager] != good[wager]] or [at_fault]
    names = " and ".join(wager.label for wager in changed)
    return at_fault if at_fault in changed else changed[0], f"correct the {names} wager{'s' * (len(changed) > 1)}"


def _settling(lines: Sequence[Line], amount: Money, spot: Spot, where: str) -> tuple[Act, str, Change]:
    line = lines[0]
    if amount > 0:
        prompt = f"Pay {dollars(amount)} {'as' if line.wager in AWARDS else 'on'} {where}."
        return Act(Verb.PAY, spot, amount), prompt, partial(felt_changes.pay, spot, amount)
    if line.is_dead:
        return (
            Act(Verb.PUSH, spot),
            f"Push back {where}.",
            partial(felt_changes.take, spot, ZERO, Tag("Returned", line.outcome)),
        )
    if line.outcome is Outcome.PUSH:
        return Act(Verb.PUSH, spot), f"Push {where}.", partial(felt_changes.push, spot, tag_for(line))
    if line.outcome is Outcome.WIN and line.wager not in SENSORS:
        prompt = f"Push {where}: its pay rounds to nothing."
        return Act(Verb.PUSH, spot), prompt, partial(felt_changes.push, spot, Tag("No pay", Outcome.PUSH))
    if not amount:
        prompt = f"Clear {where}: no pay."
        return Act(Verb.TAKE, spot), prompt, partial(felt_changes.take, spot, ZERO, tag_for(line))
    left, tag = line.stake + amount, Tag(f"Took {dollars(-amount)}", line.outcome)
    prompt = f"Take {dollars(-amount)} of {where}." if left else f"Take {where}."
    if line.outcome is Outcome.RESCUE:
        prompt = f"Push the last double back to seat {line.seat}, and take the other {dollars(-amount)}."
    return Act(Verb.TAKE, spot, -amount if left else None), prompt, partial(felt_changes.take, spot, left, tag)


def mixed_stack(amount: Money, rng: Random) -> Stack:
    """The amount as a player might stack it: not always in the fewest chips, but high chips at the bottom."""
    chips = Counter(stack_of(amount))
    sizes = [chip for chip in CHIPS if chip not in (PINK, HALF_DOLLAR)]
    high, low = rng.choice(list(pairwise(sizes[1:])))
    change = int(high.value / low.value)
    if chips[high] and chips.total() + change - 1 <= _TALLEST_MIXED_STACK:
        chips.update({high: -1, low: change})
    return tuple(sorted(chips.elements(), reverse=True))
