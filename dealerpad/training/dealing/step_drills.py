"""A drill on one step of dealing: a few rounds that are sure to hold it, each cut down to where it comes."""

from collections.abc import Callable, Iterator, Sequence
from functools import partial
from itertools import cycle
from random import Random
from typing import NamedTuple

from dealerpad.engine.errors import DealerPadError
from dealerpad.engine.tables import Table
from dealerpad.training.answers import Skill
from dealerpad.training.dealing import happenings
from dealerpad.training.dealing.acts import Verb, Word
from dealerpad.training.dealing.calls import Calls
from dealerpad.training.dealing.deals import Deal, Shift
from dealerpad.training.dealing.duties import Duty
from dealerpad.training.dealing.happenings import Happening
from dealerpad.training.dealing.lean import Lean
from dealerpad.training.dealing.procedure import whole_round
from dealerpad.training.dealing.run import Run
from dealerpad.training.dealing.steps import Need, Step
from dealerpad.training.dealing.table_craft import PACE

_TRIES = 400
_LEANED_TRIES = 12  # each of which is many rounds
_WHOLE_ROUNDS, _SCENES = 3, 6
_IN_A_SEATS_TURN = (Duty.HIT, Duty.SPLIT, Duty.SECOND_CARD, Duty.DOUBLE, Duty.LAMMER, Duty.TUCK, Duty.REFUSE)


class Item(NamedTuple):
    happening: Happening | None = None
    holds: Callable[[Step], bool] | None = None  # the step whose scene is dealt; with none, the whole round is
    only: tuple[Verb, ...] = ()  # of that scene, from the first of these to the last


def _of(duty: Duty, happening: Happening | None = None, *only: Verb) -> Item:
    return Item(happening, lambda step: step.duty is duty, only)


def _call(word: Word | None) -> Item:
    return Item(None, lambda step: step.duty is Duty.DEALERS_CALL and step.act.word is word)


def _items(table: Table, name: str) -> Sequence[Item]:
    """The plain ones among them keep the answer from being always the same."""
    spoken, at_odds = (_of(Duty.SIGNAL, partial(happenings.speaker, against_signal=each)) for each in (False, True))
    large, small = (partial(happenings.change, is_large=each) for each in (True, False))
    counts = [_of(Duty.COUNT_TRAY, partial(happenings.tray_count, shift=shift)) for shift in Shift]
    coming_on = _of(Duty.CLEAR_HANDS, lambda deal, _: deal._replace(coming_on=True))
    plain = [_of(Duty.DOUBLE), _of(Duty.SPLIT)]
    last_word = Word.PUSH_22 if table.game.is_ride_free else Word.TOO_MANY
    drills: dict[str, Sequence[Item]] = {
        Duty.SIGNAL: [*[spoken] * 3, *[at_odds] * 2, *plain, _of(Duty.HIT)],
        Duty.DEALERS_CALL: [*[_call(None)] * 3, *map(_call, (Word.BLACKJACK, Word.TOO_MANY, last_word))],
        Duty.ALERT: [*[_of(Duty.ALERT)] * 4, *plain],
        Duty.READ_STACK: [_of(Duty.READ_STACK, happenings.stack_to_read)] * 8,
        Duty.PROVE: [_of(Duty.PROVE, happenings.buy_in, Verb.CUT_OUT, Verb.PROVE)] * 5,
        Duty.BUY_IN: [_of(Duty.BUY_IN, partial(happenings.buy_in, is_large=each)) for each in (True, True, False)],
        Duty.CHANGE: [_of(Duty.CHANGE, each) for each in (large, large, small)],
        Duty.APPROVAL: [_of(Duty.APPROVAL, each) for each in (large, large, happenings.color_up)]
        + [_of(Duty.CHANGE, small)],
        Duty.COLOR_UP: [_of(Duty.COLOR_UP, happenings.color_up)] * 3,
        Duty.TOKE: [_of(Duty.TOKE, happenings.toke)] * 5,
        Duty.COUNT_TRAY: counts,
        Duty.CLEAR_HANDS: [coming_on, *counts[:2]],
        Duty.NEW_SHOE: [_of(Duty.NEW_SHOE, lambda deal, _: deal._replace(cut_card=True))] * 3,
        Duty.IRREGULARITY: [Item(partial(happenings.take_over, has_error=each)) for each in (True, True, True, False)],
        PACE: [Item()] * _WHOLE_ROUNDS,
    }
    return drills.get(name, ())


class StepDrill:
    def __init__(self, table: Table, skill: Skill, seed: int, players: int) -> None:
        self._table, self._skill, self._rng = table, skill, Random(seed)
        items = list(_items(table, skill.name))
        self._rng.shuffle(items)
        self.is_craft = bool(items)
        self.length = len(items) or (_SCENES if skill.name in _IN_A_SEATS_TURN else _WHOLE_ROUNDS)
        self._items: Iterator[Item] = cycle(items or [Item(None, self._is_the_step)])
        lean = None if items else Lean((skill,), share=1.0)
        self._run = Run(table, seed, players if skill.name == PACE else 2, lean=lean, incidents=not items)

    def _is_the_step(self, step: Step) -> bool:
        return step.skill == self._skill and step.need is Need.REQUIRED

    def next_deal(self, as_taught: Callable[[Deal], Deal]) -> Deal:
        """`as_taught` sets how the players signal and how many calls are asked."""
        item, name = next(self._items), self._skill.name
        for _ in range(_TRIES if self.is_craft else _LEANED_TRIES):
            deal = as_taught(self._run.next_deal())._replace(notice="")
            if self.is_craft:
                calls = {Duty.DEALERS_CALL.value: Calls.EVERY, Duty.ALERT.value: Calls.SOME}.get(name, deal.calls)
                deal = deal._replace(calls=calls, by_hand=deal.by_hand or name == Duty.SIGNAL, new_shoe=False)
            if (happened := item.happening(deal, self._rng) if item.happening else deal) and (
                cut := self._cut_down(happened, item)
            ):
                return cut
        raise DealerPadError(f'"{name}" does not come up at {self._table.title}. Choose another table under Train.')

    def _cut_down(self, deal: Deal, item: Item) -> Deal | None:
        if item.holds is None:
            return deal
        steps = whole_round(deal).steps
        found = next(filter(item.holds, steps), None)
        if found is None or not (self.is_craft or self._skill.name in _IN_A_SEATS_TURN):
            return deal if found else None
        scene = [at for at, step in enumerate(steps) if step.scene == found.scene]
        scene = [at for at in scene if steps[at].act.verb in item.only] or scene
        return deal._replace(excerpt=range(scene[0], scene[-1] + 1))
