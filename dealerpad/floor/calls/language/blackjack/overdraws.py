"""A dealer who drew to a standing hand: whether the words tell of it, and which of them are the hand before that."""

from itertools import pairwise

from dealerpad.engine.moves import Move
from dealerpad.floor.calls.facts import Points, SaidCard, Step
from dealerpad.floor.calls.language.blackjack.totals import BEFORE_THE_LAST_CARD, as_one, with_cards_first
from dealerpad.floor.calls.language.forks import Forks
from dealerpad.floor.calls.language.hand_words import Entry
from dealerpad.floor.calls.language.tokens import WordError

_STANDS = 17


def _standing(entry: Entry) -> Points | None:
    return entry.step if isinstance(entry.step, Points) and entry.step.least >= _STANDS else None


def _is_hit(entry: Entry) -> bool:
    return entry.step is Move.HIT


def _draws_on(total: Points, following: list[Entry]) -> bool:
    """Whether what follows a total says that a card was drawn to it."""
    if not following or following[0].token.follows("he"):
        return False
    step, token = following[0]
    if isinstance(step, Points):
        return step.least > total.most and (step.least > 21 or token.follows("got", "to"))
    is_earlier = any(isinstance(each.step, Points) and each.step.most <= total.most for each in following[1:2])
    return token.follows("got") if isinstance(step, SaidCard) else step is Move.HIT and not is_earlier


def tells_overdraw(entries: list[Entry], subjects: set[int], hits_soft_17: bool) -> bool:
    """ "Dealer hit 17", "dealer had 18 and drew a 4". `subjects` are where the words that follow "dealer" start."""
    for at, entry in enumerate(entries):
        total, later, token = _standing(entry), entries[at + 1 :], entry.token
        if total is None or total.most > 21 or token.kind == "blackjack":
            continue
        if at and _is_hit(entries[at - 1]) and not token.is_apart:
            is_bare = (total.least == _STANDS or total.soft is not None) and not token.follows("to", "got")
            is_its_card = bool(later) and later[0].token.follows("with")
            is_told = token.follows("on") or _draws_on(total, later) or (is_bare and not is_its_card)
            draw = entries[at - 1]
        elif later:
            is_its_card = later[0].is_card and later[0].token.follows(",") and total.least > _STANDS
            is_told, draw = not later[0].is_total and not is_its_card and _draws_on(total, later), later[0]
        else:
            continue
        may_hit = hits_soft_17 and total.least == _STANDS and _is_soft(entries[:at], total, later)
        if is_told and draw.token.start in subjects and not may_hit:
            return True
    return False


def _is_soft(before: list[Entry], total: Points, later: list[Entry]) -> bool:
    """Whether a 17 cannot have been hard."""
    if total.soft is not None:
        return total.soft
    values = [min(each.step.values) for each in before if isinstance(each.step, SaidCard)]
    drawn = [min(each.step.values) for each in later if isinstance(each.step, SaidCard)]
    is_listed_soft = 1 in values and sum(values) == _STANDS - 10
    return is_listed_soft or _STANDS + sum(drawn[:-1]) > 21 or not _adds_up(total, later)


def _adds_up(total: Points, extra: list[Entry]) -> bool:
    """Whether these cards take a hard total to the total that is said with them."""
    cards = [each.step.values for each in extra if isinstance(each.step, SaidCard)]
    finals = [each.step for each in extra if isinstance(each.step, Points) and each.step != total]
    if not finals or total.soft or total.exactly is None:
        return True
    least, most = (total.least + sum(map(pick, cards)) for pick in (min, max))
    return finals[-1].least <= most and least <= finals[-1].most if cards else finals[-1].most > total.least


def overdrawn_steps(entries: list[Entry], forks: Forks) -> tuple[Step, ...]:
    """The standing hand and then what was drawn to it. A hit stands for a card, or a hand, that was not said."""
    entries = _with_stands_read(entries)
    parted = _at_its_object(entries, forks) or _at_a_lone_total(entries, forks)
    if parted is None:
        return _as_listed(entries, forks)
    stood, extra = parted
    cards = [each.step for each in extra if each.is_card]
    total = _standing(stood[-1]) if stood else None
    finals = _joined([each for each in extra if each.is_total and (cards or each.step != total)])
    if finals[1:] or (total and not _adds_up(total, extra)):
        token = [each for each in extra if each.is_total][-1].token
        raise WordError(f"The dealer's hand does not come to {token.quoted}. If that is the player's, say so.", token)
    hit = [Move.HIT] * (total is None or not (cards or finals))
    return (*_joined([each for each in stood if not _is_hit(each)]), *hit, *cards, *finals)


def _with_stands_read(entries: list[Entry]) -> list[Entry]:
    """The total beside "stood" is the one that was drawn on."""
    stands = {at for at, entry in enumerate(entries) if entry.step is Move.STAND}
    return [
        entry._replace(token=entry.token.following("on")) if entry.is_total and stands & {at - 1, at + 1} else entry
        for at, entry in enumerate(entries)
        if at not in stands
    ]


def _at_its_object(entries: list[Entry], forks: Forks) -> tuple[list[Entry], list[Entry]] | None:
    """ "Hit 17", wherever it is said."""
    for at, (hit, entry) in enumerate(pairwise(entries)):
        total, token, later = _standing(entry), entry.token, entries[at + 2 :]
        if total is None or not _is_hit(hit) or token.is_apart:
            continue
        is_object = token.follows("on") or _draws_on(total, later) or total.least == _STANDS or total.soft is not None
        if not is_object and total.most <= 21 and not token.follows("got"):
            is_object = not token.follows("to") or (hit.token.word.startswith("dr") and forks.either())
        if is_object:
            before = entries[:at]
            cut = next((place for place in range(at) if _is_of_the_extra(before, place, total)), at)
            stood = with_cards_first([*before[:cut], entry], forks, is_dealer=True)
            return stood, [*before[cut:], *later]
    return None


def _is_of_the_extra(before: list[Entry], at: int, stood: Points) -> bool:
    step = before[at].step
    if isinstance(step, Points):
        return step.least > stood.most
    return _is_open(before, at) and sum(each.is_card for each in before[at:]) < 2


def _is_open(entries: list[Entry], at: int) -> bool:
    """Whether this is a hit on a hand of which an up-card at most was said."""
    return _is_hit(entries[at]) and at < 2 and all(each.is_card for each in entries[:at])


def _at_a_lone_total(entries: list[Entry], forks: Forks) -> tuple[list[Entry], list[Entry]] | None:
    """A total that is said with the error may be the hand before the extra card, or after it."""
    at = next((at for at, entry in enumerate(entries) if entry.is_total or _is_hit(entry)), None)
    if at is None or at > 1:
        return None
    before, entry, later = entries[:at], entries[at], entries[at + 1 :]
    is_listed = len(later) > 1 and later[0].is_card and later[1].is_card and not later[0].token.follows("got")
    if _is_hit(entry):
        stood = next((each for each in later if _standing(each) and each.token.follows("on")), None)
        if stood:
            return [*before, stood], [each for each in later if each is not stood]
        return None if is_listed or any(each.is_total and not _standing(each) for each in later) else (before, later)
    total = _standing(entry)
    if total is None or is_listed:
        return None
    lower = _standing(later[0]) if later else None
    if lower and lower.most < total.least and not later[0].token.follows("got", "to"):  # "21, had 17 and drew a 4"
        return [*before, later[0]], [*later[1:], entry]
    return (before, [entry, *later]) if _is_final(entry, total, later, forks) else ([*before, entry], later)


def _is_final(entry: Entry, total: Points, later: list[Entry], forks: Forks) -> bool:
    token = entry.token
    if total.least == _STANDS or token.follows("on") or token.kind == "blackjack" or total.soft:
        return False
    cards = [min(each.step.values) for each in later if isinstance(each.step, SaidCard)]
    is_higher = any(isinstance(each.step, Points) and each.step.least > total.most for each in later)
    is_then = bool(later) and _draws_on(total, later) and not later[0].token.follows(",")
    if is_then or is_higher or total.most - sum(cards) < _STANDS:
        return False
    return total.least > 21 or (token.follows("to", "got") and not later) or not forks.either()


def _as_listed(entries: list[Entry], forks: Forks) -> tuple[Step, ...]:
    """The cards show where the hand should have ended."""
    entries = with_cards_first(entries, forks, is_dealer=True)
    kept = [each for at, each in enumerate(entries) if not (_is_hit(each) and any(e.is_card for e in entries[at:]))]
    steps = [Move.HIT if step == BEFORE_THE_LAST_CARD else step for step in _joined(kept)]
    cards = [step for step in steps if isinstance(step, SaidCard)]
    is_short = len(cards) < 3 and steps[: len(cards)] == cards and Move.HIT not in steps
    return (*steps, Move.HIT) if is_short else tuple(steps)


def _joined(entries: list[Entry]) -> list[Step]:
    steps: list[Step] = []
    for step, _ in entries:
        last = steps[-1] if steps else None
        if isinstance(step, Points) and isinstance(last, Points) and (both := as_one(last, step)):
            steps[-1] = both
        else:
            steps.append(step)
    return steps
