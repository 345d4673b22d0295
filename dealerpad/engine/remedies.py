"""The dealing errors that a round can name, and the remedies that the floor has for each."""

from enum import StrEnum
from typing import NamedTuple


class Remedy(StrEnum):
    BURN = "burn"
    ORIGINAL_WAGERS = "original-wagers"
    TAKE_BACK = "take-back"
    PLAY_ON = "play-on"
    DEAD_HAND = "dead-hand"
    DEAD_ROUND = "dead-round"

    @property
    def label(self) -> str:
        return _REMEDY_WORDS[self][0]

    @property
    def meaning(self) -> str:
        return _REMEDY_WORDS[self][1]


_REMEDY_WORDS = {
    Remedy.BURN: ("Burn the card", "The dealer's hand ends where the rules made it stand."),
    Remedy.ORIGINAL_WAGERS: (
        "Original wagers only",
        "Each seat is settled on its first two cards. Money added for splits and doubles goes back.",
    ),
    Remedy.TAKE_BACK: ("Take the card back", "The hand ends before its last card."),
    Remedy.PLAY_ON: ("Play on", "The cards count as they finally lay."),
    Remedy.DEAD_HAND: ("Dead hand", "Every wager at that seat is returned."),
    Remedy.DEAD_ROUND: ("Dead round", "Every wager at the table is returned."),
}


class ErrorKind(StrEnum):
    DEALER_OVERDREW = "dealer-overdrew"
    MISSED_PEEK = "missed-peek"
    UNWANTED_CARD = "unwanted-card"
    SHORT_HAND = "short-hand"
    WRONG_CARD = "wrong-card"
    MISCOUNT = "miscount"
    MISDEAL = "misdeal"

    @property
    def label(self) -> str:
        return _KINDS[self][0]

    @property
    def remedies(self) -> tuple[Remedy, ...]:
        """The usual one first."""
        return _KINDS[self][1]

    @property
    def needs_seat(self) -> bool:
        return self in (ErrorKind.UNWANTED_CARD, ErrorKind.SHORT_HAND, ErrorKind.WRONG_CARD)

    @property
    def takes_seat(self) -> bool:
        """A miscount with no seat is the dealer's."""
        return self.needs_seat or self is ErrorKind.MISCOUNT

    def happens_in(self, *, poker: bool) -> bool:
        if poker:
            return self not in (ErrorKind.DEALER_OVERDREW, ErrorKind.MISSED_PEEK, ErrorKind.UNWANTED_CARD)
        return self is not ErrorKind.MISCOUNT


_KINDS = {
    ErrorKind.DEALER_OVERDREW: ("Dealer drew to a standing hand", (Remedy.BURN, Remedy.DEAD_ROUND)),
    ErrorKind.MISSED_PEEK: ("Missed peek", (Remedy.ORIGINAL_WAGERS, Remedy.DEAD_ROUND)),
    ErrorKind.UNWANTED_CARD: ("Card not asked for", (Remedy.TAKE_BACK, Remedy.PLAY_ON, Remedy.DEAD_HAND)),
    ErrorKind.SHORT_HAND: ("Hand dealt short", (Remedy.PLAY_ON, Remedy.DEAD_HAND)),
    ErrorKind.WRONG_CARD: ("Card exposed or misplaced", (Remedy.PLAY_ON, Remedy.DEAD_HAND)),
    ErrorKind.MISCOUNT: ("Not seven cards", (Remedy.DEAD_HAND, Remedy.DEAD_ROUND)),
    ErrorKind.MISDEAL: ("Misdeal", (Remedy.DEAD_ROUND,)),
}


class Irregularity(NamedTuple):
    """What went wrong in a round, and what the floor decided."""

    what: ErrorKind
    seat: int | None = None
    hand: int | None = None  # of a split, from 1
    remedy: Remedy | None = None  # None leaves it to the house's rule, or else the usual one

    @property
    def title(self) -> str:
        seat = "" if self.seat is None else f", seat {self.seat}" + f", hand {self.hand}" * bool(self.hand)
        return self.what.label + (seat or ", dealer" * (self.what is ErrorKind.MISCOUNT))

    def is_same_as(self, other: "Irregularity") -> bool:
        """Whatever their remedies. A hand that is not named is the only one that can be meant."""
        return self[:2] == other[:2] and (self.hand == other.hand or None in (self.hand, other.hand))

    @property
    def as_written(self) -> str:
        """Its line in a round's file."""
        return f"{{{', '.join(f'{key}: {value}' for key, value in self._asdict().items() if value is not None)}}}"
