"""One seat's words as its facts, in the blackjack games and in Daredevil Poker."""

from dealerpad.engine.events import Alike, Needs, matches, twenties
from dealerpad.engine.poker import BEST, Category
from dealerpad.engine.results import Outcome
from dealerpad.engine.round_rules import MOST_PLAYED, POKER_CARDS
from dealerpad.engine.tables import Table
from dealerpad.engine.wagers import SENSORS, Wager
from dealerpad.floor.calls.facts import (
    ANY_SUIT,
    NO_QUALIFIER,
    QUALIFIES,
    Doubled,
    Ladder,
    Likeness,
    Look,
    Named,
    Points,
    SaidHand,
    SaidSeat,
    Shape,
    shape,
)
from dealerpad.floor.calls.language.blackjack_hands import HandWords, cards_of, players_hand
from dealerpad.floor.calls.language.owners import LOOK_KINDS, Sides, has_hand, is_bust
from dealerpad.floor.calls.language.tokens import Forks, Token, WordError, out_of_place

_ABOUT_A_DOUBLE = ("double_money", "for_less", "free", "not_free")
_LONE_QUEENS = (twenties.ONE_LADY, twenties.ONE_QUEEN)


def rearranged(sides: Sides, wagers: list[Wager], table: Table, forks: Forks) -> Sides:
    """Moves what can only have been meant of the other side, given the wagers that are asked about."""
    player, dealer = sides.player, sides.dealer
    needs = {table.needs(wager) for wager in wagers}
    is_dealers_wager = wagers == [Wager.SAFETY_NET] or needs == {Needs.DEALER_HAND}
    is_plain = all(token.kind in ("cards", "number", "points", "shape", "count", *LOOK_KINDS) for token in player)
    if not sides.is_marked and is_plain and has_hand(player) and not has_hand(dealer):
        has_up_card = any(token.kind == "up_is" for token in dealer) and not any(token.is_apart for token in dealer)
        is_told = any(is_bust(token) or token.kind == "shape" for token in player)
        if (is_dealers_wager and (is_told or forks.either())) or (not wagers and has_up_card and is_told):
            return sides._replace(player=[], dealer=sorted(player + dealer, key=lambda token: token.start))
    if dealer and player and all(token.kind in LOOK_KINDS for token in player) and (is_dealers_wager or not wagers):
        return sides._replace(player=[], dealer=dealer + player)
    return sides


def _is_one_card(tokens: list[Token]) -> bool:
    told = [token for token in tokens if token.kind not in LOOK_KINDS]
    return len(told) == 1 and (told[0].kind in ("up_is", "hole_is") or len(cards_of(told[0])) == 1)


def blackjack_seat(sides: Sides, wagers: list[Wager], table: Table, forks: Forks) -> tuple[SaidSeat, list[Token]]:
    """With the tokens that are left to the dealer."""
    player, dealer, named = list(sides.player), list(sides.dealer), list(sides.named)
    needs = [table.needs(wager) for wager in wagers]
    deal = HandWords(table, forks)
    for token in _about_the_deal(player, dealer, named, wagers, table, forks):
        deal.add(token)
    lammers = next((token.value for token in player if token.kind == "lammers"), None)
    asides = [token for token in player if token.kind in _ABOUT_A_DOUBLE]
    player = [token for token in player if token.kind not in (*_ABOUT_A_DOUBLE, "lammers", "even_money", "all_three")]
    is_main = not wagers or Wager.MAIN in wagers
    if any(token.kind in ("split", "resplit") for token in player):
        from dealerpad.floor.calls.language.splits import split_seat

        asides += [token.as_a("free") for token in player if token.kind == "free_bet"][:1]
        seat = split_seat([token for token in player if token.kind != "free_bet"], table, forks)
    else:
        words = HandWords(table, forks)
        has_double = any(token.kind in ("doubled", "doubles") for token in player)
        if lammers == 1 and is_main and has_hand(player) and not has_double:
            player.append(player[-1].as_a("free_bet"))
        for token in player:
            if token.kind == "doubles" and (token.value[0] == 1 or table.game.is_players_edge):
                for _ in range(token.value[0]):
                    words.add(token.as_a("doubled", Doubled(token.value[1])))
            elif token.kind == "free_bet":
                asides += [token.as_a("free")] if has_double else []
                words.add(token.as_a("named") if has_double else token.as_a("doubled", Doubled(True)))
            else:
                words.add(token)
        seat = SaidSeat(hand=players_hand(words, is_main))
        if Needs.PEEK in needs or any(each.event == twenties.ANY_20 for each in named):
            is_row = any(each.event in twenties.EVENTS for each in named) and seat.hand.steps == (Points(20, 20),)
            seat = seat._replace(hand=seat.hand._replace(length=seat.hand.length or 2)) if is_row else seat
    for token in asides:
        seat = _with_aside(seat, token, table)
    if len(seat.hand.steps) != 1:
        named = [each for each in named if each.event not in _LONE_QUEENS]
    return seat._replace(lammers=lammers, named=tuple(dict.fromkeys(named)), deal=deal.with_suits()), dealer


def _about_the_deal(
    player: list[Token], dealer: list[Token], named: list[Named], wagers: list[Wager], table: Table, forks: Forks
) -> list[Token]:
    """Takes out the suits that are about the player's two cards and the up-card together, or puts them right."""
    found = [
        token
        for at, token in enumerate(player)
        if token.kind in LOOK_KINDS and at and player[at - 1].kind == "all_three"
    ]
    has_row = any(token.kind == "named" for token in player)
    kinds = [wager.definition.reads or None for wager in wagers]
    is_three = has_row or any(table.needs(wager) in (Needs.UP_CARD, Needs.HOLE_CARD) for wager in wagers)
    if is_three and not has_hand(player):
        found += [token for token in player if token.kind in LOOK_KINDS and token not in found]
    if _is_one_card(dealer) and Needs.DEALER_HAND not in map(table.needs, wagers) and Wager.INSURANCE not in wagers:
        is_match = any(kind and kind.alike is Alike.MATCHES for kind in kinds)
        is_two = not is_three or Needs.PEEK in map(table.needs, wagers)
        for token in [token for token in dealer if token.kind in LOOK_KINDS]:
            dealer.remove(token)
            if is_match and token.value in (Likeness.SUITED, Likeness.OFFSUIT) and not token.follows("all"):
                named.append(Named(matches.ONE_SUITED, is_exact=False, is_met=token.value is Likeness.SUITED))
            elif token.follows("all") or (is_three and (not is_two or forks.either())):
                found.append(token)
            elif token.kind == "look":
                player += [token.as_a("first_two"), token]
            else:
                dealer.append(token)
    player[:] = [token for token in player if token not in found]
    return found


def _with_aside(seat: SaidSeat, token: Token, table: Table) -> SaidSeat:
    """ "It was free" and "for $10" are about the last double, or else about the split."""
    hands = list(seat.hands)
    places = [
        (at, place)
        for at, hand in enumerate(hands)
        for place, step in enumerate(hand.steps)
        if isinstance(step, Doubled)
    ]
    if token.kind in ("free", "not_free") and seat.split and (not places or seat.free_split is None):
        return seat._replace(free_split=token.kind == "free") if not places else seat
    if not places:
        if token.kind == "not_free":
            return seat
        raise out_of_place(token)
    if token.kind == "double_money":
        places = [each for each in places if hands[each[0]].steps[each[1]].for_less] or places  # type: ignore[union-attr]
        if len(places) > 1:
            raise WordError(f"Say which double was for {token.text}, and leave the others out of it.", token)
    at, place = places[-1]
    double = hands[at].steps[place]
    assert isinstance(double, Doubled)
    if token.kind in ("free", "not_free"):
        double = double._replace(free=token.kind == "free")
    else:
        double = double._replace(for_less=True, amount=token.value or double.amount)
    hands[at] = hands[at]._replace(steps=(*hands[at].steps[:place], double, *hands[at].steps[place + 1 :]))
    return seat._replace(split=tuple(hands)) if seat.split else seat._replace(hand=hands[0])


def as_three_cards(seat: SaidSeat, dealer: SaidHand, wagers: list[Wager], table: Table) -> tuple[SaidSeat, SaidHand]:
    """For a wager on two cards and the up-card, three cards and no dealer are those three."""
    hand, needs = seat.hand, {table.needs(wager) for wager in wagers}
    is_four = Needs.HOLE_CARD in needs and any(wager in SENSORS for wager in wagers) and Wager.MAIN not in wagers
    sizes = (3, 4) if is_four else (3,) if Needs.UP_CARD in needs else ()
    if dealer.is_said or seat.split or hand.steps != hand.cards or len(hand.cards) not in sizes or hand.length:
        return seat, dealer
    whole = tuple(Look(look.likeness) for look in hand.looks if look.cards != 2)
    own = SaidHand(hand.cards[:2], suits=hand.suits, looks=tuple(look for look in hand.looks if look.cards == 2))
    deal = seat.deal._replace(looks=seat.deal.looks + whole)
    hole = [look for look in whole if len(hand.cards) == 4 and look.likeness.is_of_every_part]
    if len(hand.cards) == 4:
        deal = seat.deal._replace(looks=(*seat.deal.looks, *hole))
    return seat._replace(hand=own, deal=deal), SaidHand(
        hand.cards[2:], suits=hand.suits if hole else ANY_SUIT, looks=tuple(hole)
    )


def poker_hand(tokens: list[Token], table: Table, forks: Forks) -> SaidHand:
    words, shapes = HandWords(table, forks), []
    has_cards = any(cards_of(token) for token in tokens)
    for token in tokens:
        if token.kind == "shape":
            shapes.append(token.value)
        elif token.kind == "qualifies":
            shapes.append(QUALIFIES if token.value else NO_QUALIFIER)
        elif token.kind in LOOK_KINDS and not has_cards:
            shapes += _all_alike(token, bool(shapes) or any(each.kind == "shape" for each in tokens))
        elif token.kind == "number" and not cards_of(token):
            raise WordError(f"{token.quoted} is not a card. If it is the wager, write ${token.value:,}.", token)
        elif not (token.kind == "count" and token.value == POKER_CARDS):
            words.add(token if token.kind != "count" else token.as_a("named"))
            words.hand = words.hand._replace(length=token.value) if token.kind == "count" else words.hand
    hand = words.with_suits()
    if len(hand.cards) > POKER_CARDS:
        raise WordError(
            f"That is {len(hand.cards)} cards in one hand, and seven are dealt. Say “dealer” before the dealer's."
        )
    return hand._replace(shapes=tuple(dict.fromkeys(shapes)))


def _all_alike(token: Token, is_beside_a_name: bool) -> list[Shape]:
    """ "All red" is all seven. Beside a hand's name it is about that hand, and changes no pay."""
    if is_beside_a_name and (token.kind != "color" or not token.follows("all")):
        return []
    if is_beside_a_name or not token.follows("all"):
        if is_beside_a_name:
            return []
        raise WordError(f"How many cards are {token.quoted}? Say “six {token.text}”.", token)
    if token.kind == "color" or token.value is Likeness.ONE_COLOR:
        return [shape(Ladder.COLOR, POKER_CARDS, suits=token.value if token.kind == "color" else ANY_SUIT)]
    if token.kind == "look" and token.value is not Likeness.SUITED:
        raise out_of_place(token)
    return [shape(Ladder.SUIT, POKER_CARDS, suits=ANY_SUIT if token.kind == "look" else token.value)]


_SIZES = {Category.HIGH_CARD: 1, Category.PAIR: 2, Category.TRIPS: 3, Category.TWO_PAIR: 4, Category.QUADS: 4}


def _size(each: Shape) -> int:
    if each.ladder is Ladder.HAND:
        return _SIZES.get(Category(each.least[0]), BEST) if each.least else 1
    return BEST if each.ladder is not Ladder.COLOR and each.least == (BEST,) else POKER_CARDS


def poker_seat(sides: Sides, table: Table, forks: Forks) -> SaidSeat:
    held: list[Token] = []
    played: list[Token] = []
    pile = held
    for at, token in enumerate(sides.player):
        if token.kind in ("played", "unplayed"):
            is_after = (
                token.kind == "played"
                and not token.is_apart
                and bool(held)
                and not (sides.player[at + 1 :] and not sides.player[at + 1].is_apart)
            )
            if is_after and held[-1].kind == "shape":
                played.append(held.pop())
            pile = played if token.kind == "played" else held
        elif token.kind == "result" or (token.kind == "count" and token.value <= MOST_PLAYED):
            played.append(token)
            pile = played if token.kind == "result" else pile
        else:
            is_another = token.is_apart and token.kind == "shape" and token.value.ladder is not Ladder.HAND
            pile = held if is_another or token.follows("he") else pile
            pile.append(token)
    hand, play = poker_hand(held, table, forks), poker_hand(played, table, forks)
    if len(play.cards) > MOST_PLAYED:
        hand, play = (
            poker_hand(held + [each for each in played if cards_of(each)], table, forks),
            play._replace(steps=()),
        )
    too_long = tuple(each for each in play.shapes if _size(each) > BEST)
    hand, play = (
        hand._replace(shapes=hand.shapes + too_long),
        play._replace(shapes=tuple(each for each in play.shapes if each not in too_long)),
    )
    if play.cards and not play.length and not play.shapes:
        play = play._replace(length=len(play.cards))
    is_row = all(token.kind == "count" for token in sides.player) and not sides.dealer and play.length
    if is_row:  # the Ante's rows are named by the cards that won
        play = play._replace(result=Outcome.WIN)
    named_rows = () if hand.cards or play.cards else tuple(dict.fromkeys(sides.named))
    return SaidSeat(hand=hand, play=play, named=named_rows)


def with_play(seat: SaidSeat) -> SaidSeat:
    """The Ante looks only at the cards played, so a hand that is named for it alone, or with their count, is those."""
    hand, play, wagers = seat.hand, seat.play, [each.wager for each in seat.wagers]
    if play.shapes or play.cards or not (wagers == [Wager.ANTE] or play.length):
        return seat
    named = tuple(each for each in hand.shapes if _size(each) <= (play.length or BEST))
    play = play._replace(shapes=named)
    if len(hand.cards) == (play.length or BEST):
        play, hand = (
            play._replace(steps=hand.steps, looks=hand.looks, length=len(hand.cards)),
            SaidHand(shapes=hand.shapes),
        )
    return seat._replace(hand=hand._replace(shapes=tuple(each for each in hand.shapes if each not in named)), play=play)
