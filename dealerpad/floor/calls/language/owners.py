"""Whose each card, total and hand is: the player's until the dealer is named, and again after the player is."""

from typing import NamedTuple

from dealerpad.engine.events import dealer_hand
from dealerpad.engine.moves import Move
from dealerpad.engine.results import Outcome
from dealerpad.floor.calls.facts import BUST, Named
from dealerpad.floor.calls.language.tokens import PAUSE, ROW, Forks, Token, WordError

HAND_KINDS = ("cards", "number", "points", "blackjack", "shape")
LOOK_KINDS = ("look", "suit", "color", "all_in")
# No dealer does these, so they hand the words back to the player.
_PLAYERS_OWN = ("doubled", "doubles", "split", "resplit", "free_bet", "first_two", "ordinal", "other", "unplayed")
_PLAYERS_ASIDE = ("lammers", "double_money", "for_less", "free", "not_free", "even_money", "all_three", "hand_count")
_DEALERS_OWN = ("up_is", "hole_is", "qualifies", "no_dealer_blackjack")
_DEALERS_ROWS = (*dealer_hand.HEDGE_22_EVENTS, *dealer_hand.BUST_EVENTS)
_AGAINST = {Outcome.WIN: Outcome.LOSE, Outcome.LOSE: Outcome.WIN, Outcome.PUSH: Outcome.PUSH}


class Sides(NamedTuple):
    player: list[Token]
    dealer: list[Token]
    named: list[Named]
    is_marked: bool  # whether anybody was named


def has_hand(tokens: list[Token]) -> bool:
    return any(token.kind in HAND_KINDS for token in tokens)


class _Owners:
    def __init__(self, tokens: list[Token], forks: Forks, is_poker: bool) -> None:
        self.tokens, self.forks, self.is_poker = tokens, forks, is_poker
        self.player: list[Token] = []
        self.dealer: list[Token] = []
        self.named: list[Named] = []
        self.owner, self.marker = self.player, ""
        self.is_asking = False
        self.speaker: list[Token] | None = None

    def take(self, at: int) -> None:
        token = self.tokens[at]
        self.is_asking = token.follows("asks") or (self.is_asking and not token.follows(PAUSE))
        self._rows(token)
        if token.kind in ("dealer", "versus", "player"):
            self._marker(at)
        elif token.kind == "result":
            self._result(at)
        elif token.kind in ("named", "row"):
            if not (self.is_poker and self.owner is self.dealer and token.kind == "named"):
                self.named.append(token.value if token.kind == "named" else Named(token.value))
                self.player.append(token.as_a("named"))
        elif token.kind in _DEALERS_OWN:
            self.dealer.append(token)
        elif token.kind in _PLAYERS_ASIDE or (token.kind in LOOK_KINDS and self.tokens[at - 1].kind == "all_three"):
            self.player.append(token)
        elif token.kind in LOOK_KINDS and self.tokens[at + 1].kind == "dealer" and self._is_before(at):
            self.dealer.append(token)
        elif token.kind == "played" and self.tokens[at - 1].kind == "dealer" and not token.after - {""}:
            return
        else:
            self._turn(at)
            self.owner.append(token)

    def _is_before(self, at: int) -> bool:
        """ "Suited dealer blackjack"."""
        return not self.tokens[at + 1].after and (at == 0 or self.tokens[at].is_apart or not has_hand(self.player))

    def _rows(self, token: Token) -> None:
        for event in sorted(link.removeprefix(ROW) for link in token.after if link.startswith(ROW)):
            if event in dealer_hand.BUST_EVENTS:
                self.owner = self.dealer
            if event in _DEALERS_ROWS or self.owner is self.player:
                self.named.append(Named(event))

    def _turn(self, at: int) -> None:
        """Where the words go back to the player though nobody says so."""
        token = self.tokens[at]
        if token.follows("i") and token.kind in (*HAND_KINDS, "move"):  # either of them may be speaking
            self.speaker = (
                (self.dealer if self.forks.either() else self.player) if self.speaker is None else self.speaker
            )
            self.owner = self.speaker
        elif token.follows("he") and self.speaker is not None:
            self.owner = self.player if self.speaker is self.dealer else self.dealer
        elif self.owner is self.player:
            return
        elif token.kind in (*_PLAYERS_OWN, "played") or token.value in (Move.SURRENDER, Move.RESCUE):
            self.owner = self.player
        elif token.follows("he") and has_hand(self.dealer) and not has_hand(self.player):
            self.owner = self.player if self.forks.either() else self.dealer
        elif token.kind == "move" and self.marker == "versus" and self._has_only_an_up_card():  # "16 vs 10, hits"
            self.owner = self.player if token.value is Move.STAND or self.forks.either() else self.dealer
        elif token.kind == "count" and self.is_poker and (token.is_apart or has_hand(self.dealer)) and token.value < 7:
            self.owner = self.player

    def _has_only_an_up_card(self) -> bool:
        if len(self.dealer) != 1:
            return False
        first = self.dealer[0]
        return first.value <= 10 if first.kind == "number" else first.kind != "cards" or len(first.value.cards) == 1

    def _marker(self, at: int) -> None:
        token, before, following = self.tokens[at], self.tokens[at - 1], self.tokens[at + 1]
        side = self.player if token.kind == "player" else self.dealer
        if token.kind == "versus" and self.owner is self.dealer and self.dealer and not has_hand(self.player):
            side = self.player
        if (
            token.follows("for") and not token.is_apart and before.kind in (*HAND_KINDS, *LOOK_KINDS)
        ):  # "19 for the dealer"
            start = max((place for place, each in enumerate(self.owner) if each.is_apart), default=0)
            moved = self.owner[start:]
            del self.owner[start:]
            side += moved
            self.owner = self.player
            self.tokens[at + 1] = following._replace(after=following.after | {PAUSE})
            return
        is_empty = following.kind == "end" or (following.kind == "player" and token.kind == "dealer")
        if token.kind != "player" and is_empty and not (token.follows("on", "to") or self.dealer):
            raise WordError(f"Nothing follows {token.quoted}. Say what the dealer had.", token)
        self.owner, self.marker = side, token.kind if before.kind != "versus" else "dealer"

    def _result(self, at: int) -> None:
        """Kept as the player's. One that is asked about, or only claimed, is no fact."""
        token, before, following = self.tokens[at], self.tokens[at - 1], self.tokens[at + 1]
        is_dealers = before.kind == "dealer" and not token.is_apart
        if self.owner is self.dealer and not is_dealers and self.marker == "dealer" and not token.is_apart:
            is_dealers = not token.follows("he") and (following.kind in (*HAND_KINDS, "player") or self.forks.either())
        subject = self.dealer if is_dealers else self.player
        if not (self.is_asking or following.follows("?")):
            self.player.append(token.as_a("result", _AGAINST[token.value] if is_dealers else token.value))
        is_object = following.kind in HAND_KINDS and not following.follows("with", "on") and not following.is_apart
        is_count = following.kind == "number" and following.value < 4 and following.text.isalpha()
        is_split = any(each.kind == "split" for each in self.player)
        takes_object = "beat" in token.text.lower() or following.follows("to") or has_hand(subject)
        self.owner, self.marker = subject, self.marker if is_dealers else ""
        if is_object and takes_object and not is_count and not (is_split and not following.follows("to")):
            self.owner = self.player if is_dealers else self.dealer


def sides_of(tokens: list[Token], forks: Forks, is_poker: bool) -> Sides:
    """The last token is `end`."""
    owners = _Owners(list(tokens), forks, is_poker)
    for at in range(len(tokens) - 1):
        owners.take(at)
    is_marked = any(token.kind in ("dealer", "versus", "player") for token in tokens)
    return Sides(owners.player, owners.dealer, owners.named, is_marked)


def is_bust(token: Token) -> bool:
    return token.value == BUST if token.kind == "points" else token.kind == "number" and 21 < token.value < 27
