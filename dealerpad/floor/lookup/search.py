"""Puts what a search says as a call together with what its words find."""

import re
from collections.abc import Iterable, Iterator

from dealerpad.engine.games import Game
from dealerpad.engine.tables import Table
from dealerpad.engine.wagers import SENSORS, Wager
from dealerpad.files.library import Library
from dealerpad.floor.calls.reply import Answer, Reply
from dealerpad.floor.lookup.call_search import OtherTables, hit_for, names_a_hand
from dealerpad.floor.lookup.glance import HALF_TYPED, Glance, glance_at
from dealerpad.floor.lookup.hits import HERE, Hit, Said
from dealerpad.floor.lookup.rule_sheets import Topic, rules_of_play
from dealerpad.floor.lookup.spellings import MONEY, words_in
from dealerpad.floor.lookup.word_search import Fit, Match, WordSearch

_ID = re.compile(r"[a-z]-[0-9]", re.IGNORECASE)  # or the beginning of one


class Search:
    def __init__(self, library: Library, table: Table, games: list[Game], hits: Iterable[Hit]) -> None:
        self._table = table
        self._words = WordSearch(hits, table)
        self._elsewhere = OtherTables(library, table, games)

    def find(self, text: str, is_finished: bool) -> tuple[list[Hit], Glance]:
        matches = self._words.matches(text)
        has_money = bool(MONEY.search(text))
        by_words = [
            hit._replace(said=Said()) if has_money or (hit.event and hit.game is not self._table.game) else hit
            for _, hit in matches
        ]
        if not has_money and any(self._is_a_name(text, each) for each in matches):
            return self._in_order(by_words), Glance()
        glance = glance_at(self._table, text, is_finished=is_finished)
        if glance is HALF_TYPED:
            return self._in_order([hit._replace(event="") for hit in by_words]), glance
        here = [hit for reply in glance.replies for hit in self._called(text, reply, glance, matches)]
        is_open = not any(hit.event for hit in here) and not any(map(_has_both_hands, glance.replies))
        elsewhere = self._elsewhere.hits(text) if is_open else []
        own_rows = [hit for hit in by_words if hit.group == HERE and hit.event] if elsewhere else []
        hits = self._in_order([*here, *own_rows, *elsewhere, *(_as_called(hit, here) for hit in by_words)])
        if has_money and hits and not glance.replies and not hits[0].glance:  # why that wager gets no amount
            hits[0] = hits[0]._replace(glance=glance)
        return hits, glance

    def _is_a_name(self, text: str, match: Match) -> bool:
        """An id such as LL-03 is no $3 wager, and "flush" at Daredevil Poker is the wager of that name."""
        fit, hit = match
        return fit is Fit.ID or (hit.game is self._table.game and words_in(text) == words_in(hit.title))

    def _called(self, text: str, reply: Reply, glance: Glance, matches: list[Match]) -> Iterator[Hit]:
        has_hand = names_a_hand(reply.call)
        has_stake = any(each.stake and each.wager not in SENSORS for each in reply.answers) and not _ID.search(text)
        has_figure = has_stake or bool(reply.call.meters or MONEY.search(text))
        if not has_hand and not has_figure and (matches or not words_in(text)):
            return
        is_written_of = any(fit <= Fit.IN_ROW and hit.game is self._table.game for fit, hit in matches)
        for answer in reply.answers:
            hit = hit_for(self._table, reply, answer, glance)
            is_vague = not answer.only and (hit.paytable is None or answer.wager is Wager.ANTE)
            if is_vague and is_written_of and not has_figure:  # "soft 17" is a rule before it is a hand
                continue
            if hit.paytable is None:
                yield hit._replace(topic=self._rule_for(answer, matches))
            elif reply.call.names_wagers or not self._elsewhere.outnames(text, hit):
                yield hit

    def _rule_for(self, answer: Answer, matches: list[Match]) -> Topic:
        """The one that has the search's words, or failing that the one named for what decided the wager."""
        topics = [topic for topic in rules_of_play(self._table.game) if not topic.kinds]
        event = answer.only.lines[0].event if answer.only else ""
        words = set(words_in(f"{answer.wager.label} {event or ''} {answer.verdict.partition('$')[0]}"))
        worded = (hit.topic for fit, hit in matches if hit.topic and hit.topic in topics and fit <= Fit.IN_RULE)
        return next(worded, max(topics, key=lambda topic: len(words.intersection(words_in(topic.title)))))

    def _in_order(self, hits: list[Hit]) -> list[Hit]:
        """Each once, the chosen game's first, and each group where its best hit stood."""
        groups: dict[str, list[Hit]] = {}
        seen = set()
        for hit in sorted(hits, key=lambda hit: hit.game is not self._table.game):
            key = (hit.game.key, hit.paytable and hit.paytable.id, hit.topic and hit.topic.title)
            if key not in seen:
                seen.add(key)
                groups.setdefault(hit.group, []).append(hit)
            elif hit.glance:  # two seats on one wager, which no one row or stake stands for
                group = groups[hit.group]
                for at, other in enumerate(group):
                    if other.paytable == hit.paytable and other.glance and other != hit:
                        group[at] = other._replace(event=other.event * (other.event == hit.event), said=Said())
        return [hit for group in groups.values() for hit in group]


def _has_both_hands(reply: Reply) -> bool:
    return reply.call.dealer.is_said and any(seat.hand.is_said or seat.split for seat in reply.call.seats)


def _as_called(hit: Hit, called: list[Hit]) -> Hit:
    """The wager's other paytables take the call's stake, and light no row where the call lights none."""
    for each in called:
        if (
            hit.paytable
            and each.paytable
            and each.said
            and (hit.game, hit.paytable.kind) == (each.game, each.paytable.kind)
        ):
            return hit._replace(event=hit.event if each.event else "", said=Said(each.said.stake))
    return hit
