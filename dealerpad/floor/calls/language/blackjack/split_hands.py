"""Where one split hand's words end and the next one's begin, when no hand is named."""

from dealerpad.engine.moves import Move
from dealerpad.floor.calls.facts import Doubled, Points, SaidCard
from dealerpad.floor.calls.language.forks import Forks
from dealerpad.floor.calls.language.hand_words import HandWords
from dealerpad.floor.calls.language.kinds import LOOKS
from dealerpad.floor.calls.language.tokens import Token, cards_of


class HandSoFar:
    """The hand in view, and whether the next token begins another."""

    def __init__(self, words: HandWords, forks: Forks, is_by_name: bool, may_redouble: bool) -> None:
        self._forks, self._is_by_name, self._may_redouble = forks, is_by_name, may_redouble
        self._result = words.hand.result
        self._steps = [entry.step for entry in words.entries]
        self._before_last, self._last = (None, None, *self._steps)[-2:]
        self._total = next((step.least for step in reversed(self._steps) if isinstance(step, Points)), 0)

    def ends_before(self, token: Token, beside: Token | None, is_lead: bool, has_more: bool) -> bool:
        """`is_lead` is for a card like those that were split."""
        if token.kind == "result":
            return self._result is not None
        if not self._steps:
            return token.is_apart and self._result is not None
        if token.kind in (*LOOKS, "times", "so_far"):
            return False
        if token.kind in ("doubled", "move", "count"):
            return not self._is_by_name and self._ends_before_move(token, beside)
        if cards_of(token):
            has_second = len(cards_of(token)) > 1 or bool(beside and cards_of(beside))
            return not self._is_by_name and self._ends_before_card(token, is_lead and has_second)
        if self._is_by_name:
            return self._stands and token.is_apart and self._ends_before_total(token, has_more)
        return self._ends_before_total(token, has_more)

    @property
    def _is_totaled(self) -> bool:
        """It ends in its total, or in "20 doubled"."""
        is_doubled_to = isinstance(self._last, Doubled) and isinstance(self._before_last, Points) and self._total > 12
        return isinstance(self._last, Points) or is_doubled_to

    @property
    def _stands(self) -> bool:
        return self._is_totaled and self._total > 16

    def _ends_before_move(self, token: Token, beside: Token | None) -> bool:
        if token.kind == "move" and not (token.value is Move.HIT and self._stands):
            return False
        if any(isinstance(step, Doubled) for step in self._steps) and not self._may_redouble:
            return True
        got_a_ten = isinstance(self._last, SaidCard) and self._last.values == {10}
        if not (got_a_ten or (self._is_totaled and self._total > 11)):
            return False
        is_between_totals = beside is not None and beside.kind in ("number", "points") and not beside.after
        return token.is_apart or (is_between_totals and self._forks.either())

    def _ends_before_card(self, token: Token, is_a_whole_hand: bool) -> bool:
        if not isinstance(self._last, SaidCard):
            return self._is_totaled and not token.follows("with") and (self._stands or not token.follows("got"))
        if isinstance(self._before_last, Doubled):
            return True
        return token.is_apart and (is_a_whole_hand or not token.follows("got") or self._forks.either())

    def _ends_before_total(self, token: Token, has_more: bool) -> bool:
        if not self._is_totaled:
            is_doubtful = isinstance(self._last, SaidCard) and token.is_apart and not token.follows("to", "for")
            return self._last is Move.STAND or (is_doubtful and self._forks.either())
        is_bust = token.value > 21 if token.kind == "number" else token.kind == "points" and token.value.least > 21
        if is_bust and self._total > 21:  # "busted with 24"
            return token.is_apart
        if self._total < 17 and (is_bust or token.follows("to")):  # "15, busted" may be one hand
            return token.is_apart and not token.follows("to") and (not has_more or self._forks.either())
        return True
