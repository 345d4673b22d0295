"""Finds the paytable and the row that a call is about, at this table or at a game's built-in one."""

from collections.abc import Iterator
from functools import cached_property

from dealerpad.engine.errors import DealerPadError
from dealerpad.engine.games import Game
from dealerpad.engine.meters import progressives
from dealerpad.engine.moves import Move
from dealerpad.engine.paytables import Paytable
from dealerpad.engine.tables import Table, paytables_of
from dealerpad.engine.wagers import Wager
from dealerpad.files.library import Library
from dealerpad.floor.calls.ask import reply_of
from dealerpad.floor.calls.facts import Call, Doubled, SaidHand
from dealerpad.floor.calls.language.reader import readings
from dealerpad.floor.calls.reply import Answer, Reply
from dealerpad.floor.lookup.glance import Glance, Verdict
from dealerpad.floor.lookup.hits import HERE, Hit, Said, group_of
from dealerpad.floor.lookup.spellings import words_in


def names_a_hand(call: Call) -> bool:
    """A bare wager or move, such as "insurance" or "free bet", asks for a page and not for an amount."""
    is_insured = any(seat.asked(Wager.INSURANCE) for seat in call.seats)  # which says the ace by itself
    hands = [hand for seat in call.seats for hand in (seat.hand, seat.play, seat.deal, *seat.split)]
    return (
        bool(call.irregularities and any(each.stake for seat in call.seats for each in seat.wagers))
        or any(seat.named or seat.lammers is not None for seat in call.seats)
        or any(map(_is_more_than_moves, hands))
        or (_is_more_than_moves(call.dealer) and not (is_insured and call.dealer == SaidHand(call.dealer.cards[:1])))
    )


def _is_more_than_moves(hand: SaidHand) -> bool:
    return hand._replace(steps=tuple(step for step in hand.steps if not isinstance(step, Move | Doubled))).is_said


def hit_for(table: Table, reply: Reply, answer: Answer, glance: Glance | None) -> Hit:
    """One with no paytable, where it is the game's rules that decide."""
    paytable = paytables_of(table).get(answer.wager)
    if paytable and answer.wager is Wager.MAIN and not any(_rows(answer, paytable)):
        paytable = None
    rows = _rows(answer, paytable) if paytable else []
    said = Said(answer.stake, dict(reply.call.meters).get(answer.wager))
    return Hit(HERE, table.game, paytable, rows[0] if len(rows) == 1 else "", said=said, glance=glance)


def _rows(answer: Answer, paytable: Paytable) -> list[str]:
    """For each thing that the wager could come to, the one row that pays it, or nothing."""
    events = (each.lines[0].event or "" if len(each.lines) == 1 else "" for each in answer.outcomes)
    return [event if paytable.row(event) else "" for event in events]


class OtherTables:
    """The built-in tables, for the hands that no paytable at this one has."""

    def __init__(self, library: Library, table: Table, games: list[Game]) -> None:
        self._library, self._table, self._games = library, table, games

    @cached_property
    def _tables(self) -> list[Table]:
        return [self._library.table(game.key) for game in self._games]

    def hits(self, text: str) -> list[Hit]:
        """Those of the first table that has any."""
        kinds = {each.kind for each in paytables_of(self._table).values()}
        for table in self._tables:
            found = []
            wanted = {wager for wager, each in paytables_of(table).items() if each.kind not in kinds} - {Wager.ANTE}
            for reply in _replies(table, text, wanted):
                for answer in (each for each in reply.answers if each.wager in wanted):
                    hit = hit_for(table, reply, answer, self._not_here(table.game))
                    if hit.paytable and _always_wins(answer, hit.paytable) and not self.outnames(text, hit):
                        found.append(hit._replace(group=group_of(table.game, self._table.game), said=Said()))
            if found:
                return found
        return []

    def _not_here(self, game: Game) -> Glance:
        if game is self._table.game:
            why = f"This table does not offer the wager below. {game.title}'s full table does."
        else:
            why = f"The paytable below is from another game, {game.title}."
        return Glance((Verdict("", "Not at this table"),), why, notes="For an amount, choose that table at the top.")

    def outnames(self, text: str, hit: Hit) -> bool:
        """Whether the search names another game's row, longer than this one, as "4-Card Flush" is than "Flush"."""
        said, own = set(words_in(text)), set(words_in(hit.event))
        others = (table for table in self._tables if table.game.is_poker is not hit.game.is_poker)
        rows = (row for table in others for each in paytables_of(table).values() for row in each.rows)
        return bool(own) and any(own < set(words_in(row.event)) <= said for row in rows)


def _always_wins(answer: Answer, paytable: Paytable) -> bool:
    return bool(answer.outcomes) and all(_rows(answer, paytable))


def _replies(table: Table, text: str, wanted: set[Wager]) -> Iterator[Reply]:
    """Reading is quick and answering is not, so only a call that could be one of these rows is answered."""
    try:
        calls = [each for each in dict.fromkeys(readings(table, text)) if isinstance(each, Call)] if wanted else []
    except DealerPadError:
        return
    for call in calls:
        seat, *others = call.seats
        is_row = not (others or seat.split or seat.hand.doubles) and names_a_hand(call)
        if seat.asked(Wager.MAIN):
            is_row &= len(seat.hand.cards) > 2 or bool(seat.hand.length and seat.hand.length > 2) or bool(seat.named)
        if is_row and any(each.wager in wanted for each in seat.wagers):
            try:
                yield reply_of(table, call, progressives(table))
            except DealerPadError:
                continue
