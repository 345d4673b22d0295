"""The calculator's state. Every change to the draft goes through here, and every part redraws from it."""

from collections.abc import Callable
from dataclasses import replace
from typing import Concatenate, ParamSpec

from dealerpad.engine.disputes import LineKey
from dealerpad.engine.errors import DealerPadError
from dealerpad.engine.wagers import SENSORS
from dealerpad.floor.calculator.answer import Answer, answer_for
from dealerpad.floor.calculator.bet_edits import go_to_seat
from dealerpad.floor.calculator.card_edits import take_back
from dealerpad.floor.calculator.draft import Draft
from dealerpad.floor.calculator.typed_line import read_typed
from dealerpad.floor.calculator.undo import History

P = ParamSpec("P")
Edit = Callable[Concatenate[Draft, P], Draft]

_TYPING_BOX = "typing box"


class Session:
    def __init__(self, draft: Draft, changed: Callable[[], None]) -> None:
        self.changed = changed
        self.history = History(draft)
        self.answer: Answer = answer_for(draft)
        self._answered = (draft.dispute, draft.seat_number)
        self.typed = ""  # what is in the typing box
        self.fault = ""  # why the last thing tried was not done
        self.unreadable: dict[object, str] = {}  # the fields whose text is no amount, and why
        self.chosen: LineKey | None = None  # the wager whose answer was asked for
        self._trying = False  # whether the amount in the typing box is already in the draft

    @property
    def draft(self) -> Draft:
        return self.history.draft

    @property
    def problems(self) -> list[str]:
        """All that is in the way of an answer. What the dealer is said to have paid changes no answer."""
        unread = [why for field, why in self.unreadable.items() if not isinstance(field, LineKey)]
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

    def type(self, text: str) -> None:
        """The typing box now holds this."""
        self.history.withdraw(_TYPING_BOX)
        typed = read_typed(self.draft, text)
        for step in typed.steps:
            self.history.push(step, entry=True)
        if typed.trial:
            self.history.push(typed.trial, entry=True, field=_TYPING_BOX)
        self.typed, self.fault, self._trying = typed.rest, typed.fault, typed.trial is not None
        self._announce()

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
        self.chosen, self.typed = None, ""
        self._travel(lambda: self.history.push(draft))

    def choose(self, key: LineKey) -> None:
        """Show this wager's answer, at whichever seat. Chips now go to it, where it takes any."""
        self.chosen = key
        takes_chips = key.wager in self.draft.table.wagers and key.wager not in SENSORS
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
        self.history.close(_TYPING_BOX)
        if self._trying:
            self.typed, self._trying = "", False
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
        if self._answered != (draft.dispute, draft.seat_number):  # half a card changes nothing
            self._answered, self.answer = (draft.dispute, draft.seat_number), answer_for(draft)
            gone = {key for key in self.unreadable if isinstance(key, LineKey)} - {e.key for e in self.answer.findings}
            self.unreadable = {field: why for field, why in self.unreadable.items() if field not in gone}
        self.changed()
