"""Disputes counted by dealer, and by kind of error."""

from collections import Counter
from collections.abc import Iterator, Sequence
from enum import StrEnum
from typing import NamedTuple
from unicodedata import normalize

from dealerpad.engine.mistake_names import mistake_name
from dealerpad.floor.disputes.register import Entry

ALL_DEALERS, NOT_NAMED = "All dealers", "Not named"
HEADER = ("Dealer", "Kind", "Group", "Disputes")


class Group(StrEnum):
    DEALING = "Dealing errors"
    PAYOUT = "Likely payout mistakes"
    NO_ERROR = "Not counted as errors"


class Kind(NamedTuple):
    group: Group
    name: str


RIGHT = Kind(Group.NO_ERROR, "Dealer was right")
UNDECIDED = Kind(Group.NO_ERROR, "Undecided")
NOT_SAID = Kind(Group.NO_ERROR, "What the dealer moved was not entered")


class Tally(NamedTuple):
    dealer: str
    entries: list[Entry]
    kinds: dict[Kind, list[Entry]]  # by group, the commonest first; a dispute is under each kind that it has
    with_error: list[Entry]

    @property
    def right(self) -> list[Entry]:
        return self.kinds.get(RIGHT, [])


def kinds_of(entry: Entry) -> list[Kind]:
    errors = [Kind(Group.DEALING, each.what.label) for each in entry.errors]
    errors += [Kind(Group.PAYOUT, mistake_name(each.kind)) for each in entry.mistakes.values()]
    if errors:
        return list(dict.fromkeys(errors))
    return [NOT_SAID if not entry.slips else UNDECIDED if None in entry.slips.values() else RIGHT]


def tallies(entries: Sequence[Entry]) -> list[Tally]:
    """All the dealers together, and then each one: those with the most errors first."""
    kinds = {entry.path: kinds_of(entry) for entry in entries}

    def tally(dealer: str, own: Sequence[Entry]) -> Tally:
        under: dict[Kind, list[Entry]] = {}
        for entry in own:
            for kind in kinds[entry.path]:
                under.setdefault(kind, []).append(entry)
        order = sorted(under, key=lambda kind: (list(Group).index(kind.group), -len(under[kind]), kind.name))
        wrong = [entry for entry in own if kinds[entry.path][0].group is not Group.NO_ERROR]
        return Tally(dealer, list(own), {kind: under[kind] for kind in order}, wrong)

    dealers: dict[str, list[Entry]] = {}
    for entry in entries:
        dealers.setdefault(dealer_key(_dealer(entry)), []).append(entry)
    each = [tally(Counter(map(_dealer, own)).most_common(1)[0][0], own) for own in dealers.values()]
    each.sort(key=lambda one: (-len(one.with_error), -len(one.entries), dealer_key(one.dealer)))
    return [tally(ALL_DEALERS, entries), *each]


def dealer_key(name: str) -> str:
    return "".join(normalize("NFKC", name).casefold().split())


def _dealer(entry: Entry) -> str:
    return " ".join(entry.dispute.particulars.dealer.split()) or NOT_NAMED


def count_rows(entries: Sequence[Entry]) -> Iterator[tuple[object, ...]]:
    """Each dealer's, with no totals, so that a spreadsheet can add them."""
    for tally in tallies(entries)[1:]:
        yield from ((tally.dealer, kind.name, kind.group, len(own)) for kind, own in tally.kinds.items())
