"""Puts a player's words in the order that they happened. "Doubled to 20" and "20, doubled" are one hand."""

from dealerpad.engine.games import Game
from dealerpad.engine.moves import Move
from dealerpad.floor.calls.facts import ANY_SUIT, ENDINGS, Likeness, Look, Points, SaidCard, SaidHand
from dealerpad.floor.calls.language.blackjack.totals import with_cards_first, with_totals_joined
from dealerpad.floor.calls.language.forks import Forks
from dealerpad.floor.calls.language.hand_words import Entry, HandWords

_OF_A_PAIR = (Look(Likeness.MATCHED), Look(Likeness.PAIRED))


def players_hand(words: HandWords, game: Game, forks: Forks, is_main: bool, lead: SaidCard | None = None) -> SaidHand:
    """`lead` is the card that a split hand began with, where it was not said again."""
    hand, order = words.said(), _Order(game, forks, lead)
    entries = order.with_lone_total(words.entries, is_main)
    entries = with_cards_first(entries, forks, is_dealer=False)
    if words.last != "so_far":
        entries = order.with_draws_placed(entries)
    steps = with_totals_joined(entries, is_dealer=False)
    hand = hand._replace(steps=(lead, *steps) if lead else steps)
    is_suited_20 = steps == (Points(20, 20),) and (hand.looks or hand.suits != ANY_SUIT)
    is_a_pair = len(steps) < 3 and any(look in _OF_A_PAIR for look in hand.looks)
    return hand._replace(length=hand.length or 2) if is_suited_20 or is_a_pair else hand


def _told(entries: list[Entry]) -> list[Entry]:
    return [entry for entry in entries if entry.step not in ENDINGS]


class _Order:
    def __init__(self, game: Game, forks: Forks, lead: SaidCard | None) -> None:
        self._forks, self._lead = forks, lead
        self._doubles_late = game.is_players_edge  # on any number of cards

    def with_lone_total(self, entries: list[Entry], is_main: bool) -> list[Entry]:
        """ "Doubled on 10" is a total, and "got a 10" a card."""
        draw = entries[0] if entries and entries[0].is_draw else None
        at = 1 if draw else 0
        if at == len(entries) or entries[at].token.kind != "number" or not 4 <= entries[at].token.value <= 10:
            return entries
        token, following = entries[at].token, entries[at + 1] if at + 1 < len(entries) else None
        if following and following.is_card and not (draw and following.token.follows("got")):
            return entries
        if draw:
            is_drawn = token.follows("got") or (token.follows("a") and draw.step is Move.HIT)
            is_total = token.follows("on") or not is_drawn
        elif self._lead:
            is_total = bool(following and following.is_draw) and self._is_split_total(entries[at], self._lead)
        else:
            is_total = following.is_draw if following else is_main and not token.follows("a")
        total = Entry(Points(token.value, token.value), token)
        return [*entries[:at], total, *entries[at + 1 :]] if is_total else entries

    def _is_split_total(self, number: Entry, lead: SaidCard) -> bool:
        """On a split 2, "9, doubled" may be the next card or the total. On a split 8 it can only be the card."""
        token = number.token
        if token.follows("a") or token.value < min(lead.values) + 2:
            return False
        return token.follows("on", "to") or self._forks.either()

    def with_draws_placed(self, entries: list[Entry]) -> list[Entry]:
        at = next((at for at, entry in enumerate(entries) if entry.is_draw), None)
        if at is None:
            return entries
        before, draw, later = entries[:at], entries[at], entries[at + 1 :]
        is_told_later = any(not entry.is_draw for entry in _told(later))
        if is_told_later and not before:
            count = self._made_on(draw, later)
            return [*later[:count], draw, *later[count:]]
        if before and not is_told_later and draw.is_double:
            end = at + sum(entry.is_draw for entry in entries)
            place = self._doubled_at(_told(before), draw, is_once=end == at + 1)
            return [*before[:place], *entries[at:end], *before[place:], *entries[end:]]
        return entries

    def _made_on(self, draw: Entry, later: list[Entry]) -> int:
        """How much of what follows a hit or a double is what it was made on: "doubled on 11", "hit 10 6"."""
        first, token = later[0]
        if isinstance(first, Points):
            if token.follows("on"):
                return 1
            is_alone = len(_told(later)) == 1
            if token.follows("got", "to", "with") and first.most > 11:
                return 0
            if is_alone and token.follows("to") and not token.follows("sum"):
                return 0
            is_object = token.follows("a", "the") and not token.is_apart and first.most < 17  # "doubled his 13"
            return 0 if is_alone and self._is_final(first, draw, is_object) else 1
        stops = (at for at, each in enumerate(later) if not each.is_card or each.token.follows("got"))
        run = next(stops, len(later))
        if self._lead:
            return 1 if run > 1 or (run and token.follows("on")) else 0
        if run == 0 or (run == 1 and not token.follows("on")):
            return 0
        return max(run - 1, 2) if draw.is_double and self._doubles_late else min(run, 2)

    def _is_final(self, points: Points, draw: Entry, is_object: bool = False) -> bool:
        """Whether a total that is said beside a move is the one that it ended on."""
        if points.most <= 11:
            return False
        is_rarely_doubled = draw.is_double and points.least > 12 and not self._doubles_late and not is_object
        is_not_drawn_on = points.least > 19 or (not points.soft and (points.most > 16 or is_rarely_doubled))
        return is_not_drawn_on or self._forks.either()

    def _doubled_at(self, told: list[Entry], double: Entry, is_once: bool) -> int:
        """Where a double came, when it is said after the whole hand."""
        if not told:
            return 0
        (last, token), end = told[-1], len(told)
        cards = sum(entry.is_card for entry in told) + (1 if self._lead else 0)
        if isinstance(last, Points):
            is_drawn_to = cards > 2 or (end > 1 and not told[-2].is_card)
            if not is_drawn_to and (cards == 2 or token.follows("on") or not self._is_final(last, double)):
                return end
            has_its_card = cards > 2 or (end > 2 and told[-2].is_card)
            return end - 2 if has_its_card else end - 1
        has_its_card = is_once and (cards > 2 or any(entry.is_total for entry in told))
        return end - 1 if has_its_card and (not self._doubles_late or self._forks.either()) else end
