"""The dealer's words as a hand: the up-card, the hole card, then the draws."""

from dealerpad.engine.moves import Move
from dealerpad.floor.calls.facts import Points, SaidCard, SaidHand
from dealerpad.floor.calls.language.blackjack.overdraws import overdrawn_steps, tells_overdraw
from dealerpad.floor.calls.language.blackjack.totals import with_cards_first, with_totals_joined
from dealerpad.floor.calls.language.forks import Forks
from dealerpad.floor.calls.language.hand_words import Entry, HandWords
from dealerpad.floor.calls.language.kinds import OWNERS
from dealerpad.floor.calls.language.tokens import Token, WordError

_PLACES = {"up_is": 0, "hole_is": 1}
_MUST_DRAW = Points(2, 17)


def dealers_hand(tokens: list[Token], forks: Forks, has_overdrawn: bool) -> SaidHand:
    hand, entries = _entries(tokens)
    if has_overdrawn:
        return hand._replace(steps=overdrawn_steps(entries, forks))
    entries = _without_hits(with_cards_first(entries, forks, is_dealer=True), forks)
    return hand._replace(steps=with_totals_joined(entries, is_dealer=True))


def has_overdrawn(tokens: list[Token], call: list[Token], hits_soft_17: bool) -> bool:
    """After "18 against 17", a hit may be the player's. So it must follow the word "dealer"."""
    subjects, is_dealers = set(), False
    for before, token in zip((call[-1], *call), call, strict=False):
        if token.kind in (*OWNERS, "seat_at"):
            is_dealers = token.kind == "dealer" and before.kind != "versus"
        elif is_dealers:
            subjects.add(token.start)
    return bool(subjects) and tells_overdraw(_entries(tokens)[1], subjects, hits_soft_17)


def _entries(tokens: list[Token]) -> tuple[SaidHand, list[Entry]]:
    words = HandWords()
    placed: dict[int, tuple[Token, int]] = {}  # with how many entries came before it
    for token in tokens:
        if token.kind not in _PLACES:
            words.add(token)
        elif not _agree(placed.setdefault(_PLACES[token.kind], (token, len(words.entries)))[0].value, token.value):
            raise WordError("The dealer has one card up and one in the hole, and this is another.", token)
    hand, entries = words.said(), words.entries
    for place, (token, said_at) in sorted(placed.items()):
        entries = _with_card_at(entries, place, token, said_at)
    return hand, entries


def _agree(one: SaidCard, other: SaidCard) -> bool:
    return bool(set(one.ranks) & set(other.ranks) and set(one.suits) & set(other.suits))


def _with_card_at(entries: list[Entry], place: int, token: Token, said_at: int) -> list[Entry]:
    """A card that was said already is the same card."""
    entries, card = list(entries), token.value
    for at in range(place, said_at):
        known = entries[at].step
        if isinstance(known, SaidCard) and _agree(known, card):
            card = known.in_suits(card.suits)
            del entries[at]
            break
    if place and not (entries and entries[0].is_card):
        entries.insert(0, Entry(SaidCard(), token))
    return [*entries[:place], Entry(card, token), *entries[place:]]


def _without_hits(entries: list[Entry], forks: Forks) -> list[Entry]:
    """The rules say when a dealer hits. The word says only that a card was none of the first two."""
    done: list[Entry] = []
    for at, entry in enumerate(entries):
        later = entries[at + 1 :]
        if entry.step is Move.STAND and later and later[0].is_total:
            return [*done, later[0], entry, *later[1:]]
        if entry.step is not Move.HIT:
            done.append(entry)
        elif _skips_cards(done, later, forks):
            done.append(entry._replace(step=_MUST_DRAW))
    return done


def _skips_cards(before: list[Entry], later: list[Entry], forks: Forks) -> bool:
    """ "Dealer drew a 5" leaves out the first two cards. "Dealer drew K 6 5" does not, and "6 up, drew a 5" may."""
    if not (later and later[0].is_card) or len(before) > 1 or not all(each.is_card for each in before):
        return False
    return not forks.either() if before else not (len(later) > 1 and later[1].is_card)
