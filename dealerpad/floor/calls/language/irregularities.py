"""Gives each dealing error its seat, and each remedy its error."""

from collections.abc import Iterator, Mapping
from typing import NamedTuple

from dealerpad.engine.remedies import ErrorKind, Irregularity, Remedy
from dealerpad.floor.calls.language.kinds import DEALER_MARKS
from dealerpad.floor.calls.language.tokens import Token, WordError, has_kind

TOLD = ("error", "remedy")
UNNAMED_ERROR = "A dead hand was named with no error, so it is put down to a card exposed or misplaced."
_IMPLIED = {
    Remedy.BURN: ErrorKind.DEALER_OVERDREW,
    Remedy.ORIGINAL_WAGERS: ErrorKind.MISSED_PEEK,
    Remedy.TAKE_BACK: ErrorKind.UNWANTED_CARD,
    Remedy.DEAD_HAND: ErrorKind.WRONG_CARD,
    Remedy.DEAD_ROUND: ErrorKind.MISDEAL,
}
# What a remedy's words mean for an error that does not have it.
_MEANT = {
    (ErrorKind.DEALER_OVERDREW, Remedy.TAKE_BACK): Remedy.BURN,
    (ErrorKind.UNWANTED_CARD, Remedy.BURN): Remedy.TAKE_BACK,
    (ErrorKind.WRONG_CARD, Remedy.BURN): Remedy.PLAY_ON,
    (ErrorKind.MISDEAL, Remedy.DEAD_HAND): Remedy.DEAD_ROUND,
}


class _Said(NamedTuple):
    token: Token
    seat: int
    is_placed: bool  # there is no doubt of the seat


class Irregularities:
    def __init__(self, seats: Mapping[int, list[Token]], has_overdrawn: bool, is_poker: bool) -> None:
        """`has_overdrawn` is where the dealer's hand tells of it, with no word of an error."""
        self.assumed: tuple[str, ...] = ()
        self._is_poker = is_poker
        self._found = [Irregularity(ErrorKind.DEALER_OVERDREW)] * has_overdrawn
        said = sorted(_said(seats), key=lambda each: each.token.start)
        errors = [each for each in said if isinstance(each.token.value.what, ErrorKind)]
        places = [(each.token.start, self._add(each, each.token.value.what)) for each in errors]
        for each in (each for each in said if each.token.kind == "remedy"):
            earlier = [place for start, place in reversed(places) if start < each.token.start]
            self._decide(each, [*earlier, *range(len(self._found))])
        if said and not self._found:
            token = said[0].token
            raise WordError(f"{token.quoted}: say what went wrong, as in “dealer hit 17” or “misdeal”.", token)

    @property
    def found(self) -> tuple[Irregularity, ...]:
        return tuple(self._found)

    def _add(self, said: _Said, what: ErrorKind) -> int:
        """Returns its place. An error that is named again is the same one."""
        token, told = said.token, said.token.value
        if not what.happens_in(poker=self._is_poker):
            raise WordError(f"{token.quoted}: say what went wrong, as in “eight cards” or “card exposed”.", token)
        has_seat = what.needs_seat or (what.takes_seat and not told.is_dealers)
        seats = [each.seat for each in self._found if each.what is what and each.seat]
        if has_seat and not said.is_placed and said.seat not in seats:
            raise WordError(f"Which seat is {token.quoted} about? Say “at seat {said.seat}” after it.", token)
        new = Irregularity(what, said.seat, told.hand) if has_seat else Irregularity(what)
        for place, each in enumerate(self._found):
            if each.is_same_as(new):
                self._found[place] = each._replace(hand=each.hand or new.hand)
                return place
        self._found.append(new)
        return len(self._found) - 1

    def _decide(self, said: _Said, places: list[int]) -> None:
        """`places` are the errors that it may be for, the likeliest first."""
        token, remedy = said.token, said.token.value.what
        is_any_seats = remedy is Remedy.DEAD_ROUND or not said.is_placed
        places = [each for each in places if is_any_seats or self._found[each].seat in (None, said.seat)]
        errors = [(place, self._found[place]) for place in places]
        fitting = [(place, remedy) for place, error in errors if remedy in error.what.remedies]
        fitting += [(place, _MEANT[error.what, remedy]) for place, error in errors if (error.what, remedy) in _MEANT]
        if fitting:
            place, remedy = fitting[0]
        elif errors and remedy is not Remedy.DEAD_ROUND:
            what = errors[0][1].what
            remedies = " or ".join(f"“{each.label.lower()}”" for each in what.remedies)
            raise WordError(
                f"{token.quoted} is no remedy for this error ({what.label.lower()}). Say {remedies}.", token
            )
        elif remedy in _IMPLIED:
            place = self._add(said, _IMPLIED[remedy])
            self.assumed += (UNNAMED_ERROR,) * (remedy is Remedy.DEAD_HAND)
        else:
            return
        is_dealers = remedy is Remedy.DEAD_HAND and self._found[place].seat is None
        self._found[place] = self._found[place]._replace(remedy=Remedy.DEAD_ROUND if is_dealers else remedy)


def _said(seats: Mapping[int, list[Token]]) -> Iterator[_Said]:
    for number, tokens in seats.items():
        for at, token in enumerate(tokens):
            if token.kind in TOLD:
                mark = max((each for each in range(at) if tokens[each].kind == "player"), default=None)
                is_placed = len(seats) == 1 or (mark is not None and not has_kind(tokens[mark:at], *DEALER_MARKS))
                yield _Said(token, number, is_placed)
