"""One seat's words as its facts."""

from dealerpad.engine.events import Alike, Needs, matches, twenties
from dealerpad.engine.tables import Table
from dealerpad.engine.wagers import Wager
from dealerpad.floor.calls.facts import Doubled, Likeness, Named, Points, SaidSeat
from dealerpad.floor.calls.language.blackjack.players_hand import players_hand
from dealerpad.floor.calls.language.forks import Forks
from dealerpad.floor.calls.language.hand_words import HandWords
from dealerpad.floor.calls.language.kinds import LOOKS, SPLITS
from dealerpad.floor.calls.language.owners import Sides, has_hand
from dealerpad.floor.calls.language.tokens import Token, WordError, cards_of, has_kind, out_of_place

_ASIDES = ("double_money", "for_less", "free", "not_free")  # about a double or a split that was said elsewhere
_NOT_OF_THE_HAND = (*_ASIDES, "lammers", "even_money", "all_three")
_LONE_QUEENS = (twenties.ONE_LADY, twenties.ONE_QUEEN)


class SeatWords:
    def __init__(self, sides: Sides, wagers: list[Wager], table: Table, forks: Forks) -> None:
        self._player, self.dealer, self._named = list(sides.player), list(sides.dealer), list(sides.named)
        self._wagers, self._table, self._forks = wagers, table, forks
        self._needs = set(map(table.needs, wagers))
        self._deal = HandWords()  # the suits of the player's two cards and the up-card together

    def seat(self) -> SaidSeat:
        self._sort_out_suits()
        lammers = next((token.value for token in self._player if token.kind == "lammers"), None)
        asides = [token for token in self._player if token.kind in _ASIDES]
        tokens = [token for token in self._player if token.kind not in _NOT_OF_THE_HAND]
        if has_kind(tokens, *SPLITS, "doubled", "doubles"):  # "free bet" then says how that move was made
            asides += [token.as_a("free") for token in tokens if token.kind == "free_bet"][:1]
            tokens = [token for token in tokens if token.kind != "free_bet"]
        elif lammers == 1 and self._is_main and has_hand(tokens) and not has_kind(tokens, "free_bet"):
            tokens.append(tokens[-1].as_a("free_bet"))
        seat = self._split(tokens) if has_kind(tokens, *SPLITS) else self._unsplit(tokens)
        for token in asides:
            seat = _with_aside(seat, token)
        named = [each for each in self._named if each.event not in _LONE_QUEENS or len(seat.hand.steps) == 1]
        return seat._replace(lammers=lammers, named=tuple(dict.fromkeys(named)), deal=self._deal.said())

    @property
    def _is_main(self) -> bool:
        return not self._wagers or Wager.MAIN in self._wagers

    def _split(self, tokens: list[Token]) -> SaidSeat:
        from dealerpad.floor.calls.language.blackjack.splits import split_seat  # few calls need it

        return split_seat(tokens, self._table, self._forks)

    def _unsplit(self, tokens: list[Token]) -> SaidSeat:
        words, game = HandWords(), self._table.game
        for token in tokens:
            if token.word == "first":  # "he busted first"
                continue
            if token.kind == "doubles" and (token.value[0] == 1 or game.is_players_edge):
                for _ in range(token.value[0]):
                    words.add(token.as_a("doubled", Doubled(token.value[1])))
            else:
                words.add(token.as_a("doubled", Doubled(free=True)) if token.kind == "free_bet" else token)
        hand = players_hand(words, game, self._forks, self._is_main)
        events = {each.event for each in self._named}
        is_row = twenties.ANY_20 in events or (Needs.PEEK in self._needs and not events.isdisjoint(twenties.EVENTS))
        is_first_two = is_row and hand.steps == (Points(20, 20),)
        return SaidSeat(hand=hand._replace(length=hand.length or 2) if is_first_two else hand)

    def _sort_out_suits(self) -> None:
        """Takes out of the player's words the suits that are about the up-card too."""
        is_of_three = has_kind(self._player, "named") or bool(self._needs & {Needs.UP_CARD, Needs.HOLE_CARD})
        has_no_cards = is_of_three and not has_hand(self._player)
        tokens, self._player = self._player, []
        for at, token in enumerate(tokens):
            if token.kind in LOOKS and (has_no_cards or (at and tokens[at - 1].kind == "all_three")):
                self._deal.add(token)
            else:
                self._player.append(token)
        reads_dealer = Needs.DEALER_HAND in self._needs or Wager.INSURANCE in self._wagers
        if _is_one_card(self.dealer) and not reads_dealer:
            for token in [each for each in self.dealer if each.kind in LOOKS]:
                self._move_from_up_card(token, is_of_three)

    def _move_from_up_card(self, token: Token, is_of_three: bool) -> None:
        """One card is not suited by itself, so the last word of "K Q v 9 suited" is about more."""
        kinds = (wager.definition.reads for wager in self._wagers)
        is_match = any(kind and kind.alike is Alike.MATCHES for kind in kinds)
        if is_match and token.value in (Likeness.SUITED, Likeness.OFFSUIT) and not token.follows("all"):
            self._named.append(Named(matches.ONE_SUITED, is_exact=False, is_met=token.value is Likeness.SUITED))
        elif token.follows("all") or (is_of_three and (Needs.PEEK not in self._needs or self._forks.either())):
            self._deal.add(token)
        elif token.kind == "look":
            self._player += [token.as_a("first_two"), token]
        else:
            return
        self.dealer.remove(token)


def _is_one_card(tokens: list[Token]) -> bool:
    told = [token for token in tokens if token.kind not in LOOKS]
    return len(told) == 1 and (has_kind(told, "up_is", "hole_is") or len(cards_of(told[0])) == 1)


def _with_aside(seat: SaidSeat, token: Token) -> SaidSeat:
    """ "It was free" and "for $10" are about the last double, or else about the split."""
    hands, is_about_cost = list(seat.hands), token.kind in ("free", "not_free")
    doubles = [
        (at, place, step)
        for at, hand in enumerate(hands)
        for place, step in enumerate(hand.steps)
        if isinstance(step, Doubled)
    ]
    if is_about_cost and seat.split and not doubles:
        return seat._replace(free_split=token.kind == "free")
    if token.kind == "not_free" and not doubles:
        return seat
    if not doubles:
        raise out_of_place(token)
    if is_about_cost and seat.split and seat.free_split is None:  # of which move is not said
        return seat
    if token.kind == "double_money":
        doubles = [each for each in doubles if each[2].for_less and not each[2].amount][:1] or doubles
        if len(doubles) > 1:
            raise WordError(f"Say which double was for {token.text}, and leave the others out of it.", token)
    at, place, double = doubles[-1]
    if is_about_cost:
        double = double._replace(free=token.kind == "free")
    else:
        double = double._replace(for_less=True, amount=token.value or double.amount)
    hands[at] = hands[at]._replace(steps=(*hands[at].steps[:place], double, *hands[at].steps[place + 1 :]))
    return seat._replace(split=tuple(hands)) if seat.split else seat._replace(hand=hands[0])
