"""Whose each card, total and hand is: the player's until the dealer is named, and again after the player is."""

from typing import NamedTuple

from dealerpad.engine.events import Needs, dealer_hand
from dealerpad.engine.moves import Move
from dealerpad.engine.results import Outcome
from dealerpad.engine.tables import Table
from dealerpad.engine.wagers import Wager
from dealerpad.floor.calls.facts import BUST, Named
from dealerpad.floor.calls.language.forks import Forks
from dealerpad.floor.calls.language.kinds import HANDS, LOOKS, OWNERS, SPLITS, Kind
from dealerpad.floor.calls.language.tokens import Token, WordError, cards_of, has_kind, out_of_place

# No dealer does these, so they hand the words back to the player.
_PLAYERS_OWN = ("doubled", "doubles", *SPLITS, "free_bet", "first_two", "ordinal", "other", "played", "unplayed")
_PLAYERS_ASIDE = ("lammers", "double_money", "for_less", "free", "not_free", "even_money", "all_three", "hand_count")
_DEALERS_ASIDE = ("up_is", "hole_is", "qualifies", "no_dealer_blackjack")
_DEALERS_ROWS = (*dealer_hand.HEDGE_22_EVENTS, *dealer_hand.BUST_EVENTS)
_AGAINST = {Outcome.WIN: Outcome.LOSE, Outcome.LOSE: Outcome.WIN, Outcome.PUSH: Outcome.PUSH}


class Sides(NamedTuple):
    player: list[Token]
    dealer: list[Token]
    named: list[Named]


def has_hand(tokens: list[Token]) -> bool:
    return has_kind(tokens, *HANDS)


def sides_of(tokens: list[Token], wagers: list[Wager], table: Table, forks: Forks) -> Sides:
    """The last token is `end`."""
    owners = _Owners(list(tokens), forks, table.game.is_poker)
    for at in range(len(tokens) - 1):
        owners.take(at)
    sides = Sides(owners.player, owners.dealer, owners.named)
    is_dealers_wager = wagers == [Wager.SAFETY_NET] or set(map(table.needs, wagers)) == {Needs.DEALER_HAND}
    if not has_kind(tokens, *OWNERS) and _is_all_the_dealers(sides, wagers, is_dealers_wager, forks):
        return Sides([], sorted(sides.player + sides.dealer, key=lambda token: token.start), sides.named)
    has_only_suits = all(token.kind in LOOKS for token in sides.player)
    if sides.dealer and has_only_suits and (is_dealers_wager or not wagers):
        return Sides([], sides.dealer + sides.player, sides.named)
    return sides


def _is_all_the_dealers(sides: Sides, wagers: list[Wager], is_dealers_wager: bool, forks: Forks) -> bool:
    """ "Hedge $5, 22 all red" and "busts with a 6 up" name nobody."""
    player, dealer = sides.player, sides.dealer
    is_plain = all(token.kind in ("cards", "number", "points", "shape", "count", *LOOKS) for token in player)
    if not is_plain or not has_hand(player) or has_hand(dealer):
        return False
    is_what_pays = any(_is_bust(token) or token.kind == "shape" for token in player)
    if is_dealers_wager:
        return is_what_pays or forks.either()
    return is_what_pays and not wagers and has_kind(dealer, "up_is") and not any(token.is_apart for token in dealer)


def _is_bust(token: Token) -> bool:
    return token.value == BUST if token.kind == "points" else token.kind == "number" and 21 < token.value < 27


def _is_total(token: Token) -> bool:
    return token.kind in ("points", "blackjack") or (token.kind == "number" and not cards_of(token))


class _Owners:
    def __init__(self, tokens: list[Token], forks: Forks, is_poker: bool) -> None:
        self.player: list[Token] = []
        self.dealer: list[Token] = []
        self.named: list[Named] = []
        self._tokens, self._forks, self._is_poker = tokens, forks, is_poker
        self._owner = self.player
        self._marker: Kind | None = None  # the word that gave the owner the floor
        self._speaker: list[Token] | None = None  # whoever says "I"
        self._is_asking = False

    def take(self, at: int) -> None:
        token, before = self._tokens[at], self._tokens[at - 1]
        self._is_asking = token.follows("asks") or (self._is_asking and not token.follows(","))
        self._note_rows(token)
        if token.kind in OWNERS:
            self._take_marker(at)
        elif token.kind == "result":
            self._take_result(at)
        elif token.kind in ("named", "row"):
            self._take_row(token)
        elif token.kind == "score":
            self._take_score(token)
        elif token.kind == "dealer_too":
            self._give_dealer_the_same(token)
        elif self._is_of_both_sides(at):
            self.player.append(token)
            self.dealer.append(token)
        elif token.kind in _DEALERS_ASIDE or self._is_dealers_look(at):
            self.dealer.append(token)
        elif token.kind in _PLAYERS_ASIDE or (token.kind in LOOKS and before.kind == "all_three"):
            self.player.append(token)
        elif not self._is_dealers_play(at):
            self._owner = self._owner_of(at)
            self._owner.append(token)

    def _is_dealers_play(self, at: int) -> bool:
        """ "The dealer plays a flush", but not "beat the dealer playing three cards"."""
        token, before = self._tokens[at], self._tokens[at - 1]
        is_object = at > 1 and self._tokens[at - 2].kind == "result" and not before.is_apart
        return token.kind == "played" and before.kind == "dealer" and token.after <= {"talk"} and not is_object

    def _note_rows(self, token: Token) -> None:
        for event in token.rows:
            if event in dealer_hand.BUST_EVENTS:
                self._owner = self.dealer
            if event in _DEALERS_ROWS or self._owner is self.player:
                self.named.append(Named(event))

    def _take_row(self, token: Token) -> None:
        """The name of a dealer's poker hand is no row of the player's."""
        if not (self._is_poker and self._owner is self.dealer and token.kind == "named"):
            self.named.append(token.value if token.kind == "named" else Named(token.value))
            self.player.append(token.as_a("named"))

    def _take_score(self, score: Token) -> None:
        if not has_kind(self.player[-1:], "result") or has_kind(self._tokens, *SPLITS):
            raise out_of_place(score)
        mine, theirs = score.value if self.player[-1].value is Outcome.WIN else score.value[::-1]
        self.player.append(score.as_a("number", mine).following("to"))
        self.dealer.append(score.as_a("number", theirs).following("to"))

    def _give_dealer_the_same(self, token: Token) -> None:
        if not self.player or not _is_total(self.player[-1]):
            raise out_of_place(token)
        self.dealer.append(self.player[-1])

    def _is_of_both_sides(self, at: int) -> bool:
        """ "Both have 20", where there are no split hands for it to be about."""
        token = self._tokens[at]
        is_after_both = self._tokens[at - 1].word == "both" and not token.is_apart
        return is_after_both and _is_total(token) and not has_kind(self._tokens, *SPLITS, "hand_count")

    def _is_dealers_look(self, at: int) -> bool:
        """ "Suited dealer blackjack"."""
        token, following = self._tokens[at], self._tokens[at + 1]
        if token.kind not in LOOKS or following.kind != "dealer" or following.after:
            return False
        return self._tokens[at - 1].kind != "all_three" and (token.is_apart or not has_hand(self.player))

    def _owner_of(self, at: int) -> list[Token]:
        token = self._tokens[at]
        if token.follows("i") and token.kind in (*HANDS, "move"):
            if self._speaker is None:
                self._speaker = self._forks.pick((self.dealer, self.player))
            return self._speaker
        if token.follows("he") and self._speaker is not None:
            return self._other(self._speaker)
        return self.player if self._owner is self.player or self._goes_back(at) else self.dealer

    def _other(self, side: list[Token]) -> list[Token]:
        return self.player if side is self.dealer else self.dealer

    def _goes_back(self, at: int) -> bool:
        """Whether the words go back to the player, though nobody says so."""
        token = self._tokens[at]
        if token.kind in _PLAYERS_OWN or token.value in (Move.SURRENDER, Move.RESCUE):
            return True
        if token.follows("he") and has_hand(self.dealer) and not has_hand(self.player):
            return self._forks.either()
        if self._is_poker:  # a count of cards played
            return token.kind == "count" and token.value < 7 and (token.is_apart or has_hand(self.dealer))
        if self._opens_a_contest(at):
            return self._forks.either()
        if not self._has_only_an_up_card():
            return False
        return self._is_bare_hit(at) or (self._marker == "versus" and self._plays_on(at))

    def _opens_a_contest(self, at: int) -> bool:
        """The 19 of "dealer hit 17, 19 against 21"."""
        token, has_drawn = self._tokens[at], any(each.value is Move.HIT for each in self.dealer)
        is_new = token.kind in HANDS and token.follows(",") and not token.follows("got", "to")
        return is_new and has_drawn and self._tokens[at + 1].is_beside("versus") and not has_hand(self.player)

    def _is_bare_hit(self, at: int) -> bool:
        """ "Hit, 4" is a move as it is made, and a dealer with one card showing makes none."""
        token, following = self._tokens[at], self._tokens[at + 1]
        has_bare_card = following.kind == "end" or (bool(cards_of(following)) and following.after <= {",", "."})
        return token.word == "hit" and token.after <= {",", "."} and has_bare_card and has_hand(self.player)

    def _has_only_an_up_card(self) -> bool:
        return len(self.dealer) == 1 and (self.dealer[0].kind == "up_is" or len(cards_of(self.dealer[0])) == 1)

    def _plays_on(self, at: int) -> bool:
        """After "16 vs 10" the story goes on with the player, surely so if the dealer's part comes later."""
        token = self._tokens[at]
        is_dealer_later = has_kind(self._tokens[at:], "dealer")
        if token.kind == "move":
            return token.value is Move.STAND or is_dealer_later or self._forks.either()
        is_waiting = has_kind(self.player, "doubled", *SPLITS) or has_kind(self.player[-1:], "move")
        if token.kind in HANDS and is_waiting and (token.follows("got", "to") or (token.is_apart and _is_total(token))):
            return is_dealer_later or self._forks.either()
        return False

    def _take_marker(self, at: int) -> None:
        token, before, following = self._tokens[at], self._tokens[at - 1], self._tokens[at + 1]
        if token.kind == "dealer" and token.value and not self._forks.either():
            return
        side = self.player if token.kind == "player" else self.dealer
        if token.kind == "versus" and self._owner is self.dealer and self.dealer and not has_hand(self.player):
            side = self.player  # "dealer 19 vs 20"
        if token.follows("for") and not token.is_apart and before.kind in (*HANDS, *LOOKS):
            self._hand_over(side)
            self._tokens[at + 1] = following.following(",")
            return
        is_object = before.kind == "result" and not token.is_apart
        if is_object and following.follows("with") and not following.is_apart:  # "he beat the dealer with 20"
            side = self._forks.pick((side, self._other(side))) if token.follows("to") else self._other(side)
        is_empty = following.kind == "end" or (token.kind, following.kind) == ("dealer", "player")
        if token.kind != "player" and is_empty and not self.dealer and not is_object and not token.follows("on", "to"):
            raise WordError(f"Nothing follows {token.quoted}. Say what the dealer had.", token)
        self._owner, self._marker = side, "dealer" if before.kind == "versus" else token.kind

    def _hand_over(self, side: list[Token]) -> None:
        """The last phrase was theirs, as in "19 for the dealer"."""
        start = max((place for place, each in enumerate(self._owner) if each.is_apart), default=0)
        moved = self._owner[start:]
        del self._owner[start:]
        side += moved
        self._owner = self.player

    def _take_result(self, at: int) -> None:
        """Kept as the player's. One that is asked about, or only claimed, is no fact."""
        token, following = self._tokens[at], self._tokens[at + 1]
        is_dealers = self._is_dealers_result(at)
        subject = self.dealer if is_dealers else self.player
        if not (self._is_asking or following.follows("?")):
            self.player.append(token.as_a("result", _AGAINST[token.value] if is_dealers else token.value))
        self._marker = self._marker if is_dealers else None
        self._owner = self._other(subject) if self._is_the_other_hand(token, following, subject) else subject

    def _is_dealers_result(self, at: int) -> bool:
        token, before, following = self._tokens[at], self._tokens[at - 1], self._tokens[at + 1]
        if before.kind == "dealer" and not token.is_apart:
            return True
        if self._owner is not self.dealer or self._marker != "dealer" or token.follows("he"):
            return False
        if token.is_apart:  # "dealer made 20 and won", but not "dealer qualifies, won with two cards"
            is_of_play = following.kind in ("count", "both", "ordinal") or token.follows(".")
            return has_hand(self.dealer) and not is_of_play and self._forks.either()
        return following.kind in (*HANDS, "player") or self._forks.either()

    def _is_the_other_hand(self, result: Token, following: Token, subject: list[Token]) -> bool:
        """As in "beats 19" and "lost to 20", but not "won with 20", "won two" or a split's "won 20"."""
        is_count = following.kind == "number" and following.value < 4 and following.is_spelled
        if not following.is_beside(*HANDS) or following.follows("with", "on") or is_count:
            return False
        if following.follows("to"):
            return True
        return ("beat" in result.word or has_hand(subject)) and not has_kind(self.player, "split")
