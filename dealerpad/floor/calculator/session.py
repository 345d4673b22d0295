"""The calculator's state. Every change to the draft goes through here, and every part redraws from it."""

from collections.abc import Callable
from dataclasses import replace
from typing import Concatenate, NamedTuple, ParamSpec

from dealerpad.engine.disputes import LineKey
from dealerpad.engine.errors import DealerPadError
from dealerpad.engine.results import Outcome
from dealerpad.engine.tables import Table
from dealerpad.engine.wagers import SENSORS
from dealerpad.floor.calculator.answer import Answer, answer_for
from dealerpad.floor.calculator.bet_edits import go_to_seat
from dealerpad.floor.calculator.draft import Draft, next_draft
from dealerpad.floor.calculator.pad import take_back
from dealerpad.floor.calculator.undo import History

P = ParamSpec("P")
Edit = Callable[Concatenate[Draft, P], Draft]


class DisputeField(NamedTuple):
    """Where the dispute's form takes an amount: what the dealer moved, or what the supervisor decided."""

    key: LineKey
    is_decision: bool = False


class Session:
    def __init__(self, draft: Draft, changed: Callable[[], None]) -> None:
        self.changed = changed
        self.history = History(draft)
        self.fault = ""  # why the last thing tried was not done
        self.unreadable: dict[object, str] = {}  # the fields whose text is no amount, and why
        self.chosen: LineKey | None = None  # the wager whose answer was asked for
        self._is_typing = False  # the line's last word may not be finished
        self._answered = (draft.dispute, draft.seat_number, False)
        self.answer = _answer(draft, is_typing=False)

    @property
    def draft(self) -> Draft:
        return self.history.draft

    @property
    def problems(self) -> list[str]:
        """All that is in the way of an answer. What the dealer is said to have paid changes no answer."""
        unread = [why for field, why in self.unreadable.items() if not isinstance(field, DisputeField)]
        return [*unread, *(problem.message for problem in self.answer.problems)]

    def enter(self, edit: Edit[P], *args: P.args, **kwargs: P.kwargs) -> None:
        """Put in a card, a move or a chip: Backspace takes it back."""
        self._try(lambda: self.history.push(edit(self.draft, *args, **kwargs), entry=True))

    def change(self, edit: Edit[P], *args: P.args, **kwargs: P.kwargs) -> None:
        self._try(lambda: self.history.push(edit(self.draft, *args, **kwargs)))

    def look(self, edit: Edit[P], *args: P.args, **kwargs: P.kwargs) -> None:
        """Move the target or change the seat in view, which Undo passes over."""
        self._try(lambda: self.history.look(edit(self.draft, *args, **kwargs)))

    def fill(self, field: object, problem: str, edit: Callable[[Draft], Draft]) -> None:
        """A keystroke in a field. `problem` says why its text cannot be read, if it cannot."""
        self.unreadable.pop(field, None)
        try:
            if not problem:
                self.history.push(edit(self.draft), field=field)
        except DealerPadError as error:
            problem = str(error)
        if problem:
            self.unreadable[field] = problem
        self._try(lambda: None)

    @property
    def line(self) -> str:
        """What was typed, or else the round in words."""
        draft = self.draft
        if draft.dispute.call or not (draft.round.seats or draft.round.dealer or draft.seat_number > 1):
            return draft.dispute.call
        from dealerpad.floor.calculator.call_edits import line_of

        return line_of(draft)

    def is_new_question(self, text: str) -> bool:
        """Whether the line was typed over, and not just edited."""
        old = self.line
        return bool(old) and (len(text.strip()) < 2 <= len(old) or (old[0] != text[:1] and old[-1] != text[-1:]))

    def type(self, text: str, table: Table) -> None:
        """The line now holds this. A new question is asked at `table`, and the old one is a step back."""
        from dealerpad.floor.calculator.call_edits import with_call  # a start does not wait for the reader of calls

        draft, field = self.draft, ("line", len(text) >= len(self.line))
        if self.is_new_question(text):
            self.history.close()
            self.chosen, draft, field = None, next_draft(draft, table), ("line", bool(text))
        self.unreadable.clear()
        self.history.push(with_call(draft, text), field=field)
        self.fault, self._is_typing = "", True
        self._announce()

    def pause(self) -> None:
        """The typing has stopped for a moment, at the end of a word."""
        if self._is_typing and not self.answer.is_half_typed:
            self._is_typing = False
            self._announce()

    def finish_typing(self) -> None:
        self.history.close()
        self._try(lambda: None)

    def backspace(self) -> None:
        if self.history.ends_in_entry:
            self.undo()
        else:
            self.change(take_back)

    def undo(self) -> None:
        self._travel(self.history.undo)

    def redo(self) -> None:
        self._travel(self.history.redo)

    def start(self, draft: Draft) -> None:
        """Another round takes this one's place. Undo brings this one back."""
        self.chosen = None
        self._travel(lambda: self.history.push(draft))

    def choose(self, key: LineKey) -> None:
        """Show this wager's answer, at whichever seat. Chips now go to it, where it takes any."""
        self.chosen = key
        takes_chips = not key.toke and key.wager in self.draft.table.wagers and key.wager not in SENSORS
        there = go_to_seat(self.draft, key.seat)
        self.look(lambda _: replace(there, wager=key.wager) if takes_chips else there)

    def refuse(self, reason: str) -> None:
        self.fault = reason
        self.changed()

    def _travel(self, step: Callable[[], None]) -> None:
        self.unreadable.clear()
        self._try(step)

    def _try(self, action: Callable[[], None]) -> None:
        seat, table = self.draft.seat_number, self.draft.table
        self._is_typing = False
        try:
            action()
        except DealerPadError as error:
            self.fault = str(error)
        else:
            self.fault = ""
        if self.draft.seat_number != seat or self.draft.table is not table:
            self.unreadable.clear()  # the fields now show other wagers
        self._announce()

    def _announce(self) -> None:
        draft = self.draft
        if self._answered != (asked := (draft.dispute, draft.seat_number, self._is_typing)):
            self._answered, self.answer = asked, _answer(draft, self._is_typing)
            keys = {each.key for each in self.answer.findings}
            gone = {field for field in self.unreadable if isinstance(field, DisputeField) and field.key not in keys}
            self.unreadable = {field: why for field, why in self.unreadable.items() if field not in gone}
        self.changed()


def _answer(draft: Draft, is_typing: bool) -> Answer:
    answer = Answer() if draft.dispute.call else answer_for(draft)
    waiting = [row for row in answer.rows if row.is_bet and row.line.outcome is Outcome.PENDING and not row.wins]
    waiting = [row for row in waiting if not (row.key.toke or draft.round.irregularities)]
    if not (draft.dispute.call or waiting):
        return answer
    from dealerpad.floor.calculator.call_answer import answer_to_call, with_possibilities

    if draft.dispute.call:
        return answer_to_call(draft, is_typing)
    return answer._replace(rows=tuple(with_possibilities(draft, row) if row in waiting else row for row in answer.rows))
