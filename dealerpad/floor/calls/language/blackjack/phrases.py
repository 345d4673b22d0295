"""The phrases of the blackjack games: totals, the dealer's two cards, lammers and moves."""

from dealerpad.engine.moves import Move
from dealerpad.engine.results import Outcome
from dealerpad.engine.rounds import MOST_HANDS
from dealerpad.engine.wagers import Wager
from dealerpad.floor.calls.facts import BUST, STANDING, Doubled, Points
from dealerpad.floor.calls.language.grammar import Grammar, Rewrite, Scene
from dealerpad.floor.calls.language.kinds import DEALER_MARKS, HANDS, Kind
from dealerpad.floor.calls.language.tokens import Token, WordError, amount_of, cards_of, is_cards

TOTALS, MOVES = Grammar(), Grammar()  # before the matches are read, and after
_PLACES: tuple[Kind, ...] = ("up", "up_card", "hole")
_MOST_LAMMERS = 9

TOTALS.becomes("not bust", ("points", STANDING))
TOTALS.becomes("not dealer blackjack", ("no_dealer_blackjack", None))
TOTALS.becomes("not blackjack", ("no_blackjack", None))
TOTALS.becomes("not lammer|free_bet", ("lammers", 0))
TOTALS.becomes("not free double|split?", ("not_free", None))
TOTALS.becomes("bust", ("points", BUST))


@TOTALS.rule("not number")
def _not_a_total(scene: Scene, _: Token, total: Token) -> Rewrite:
    return [("but_not", total.value)] if total.value > 16 else None


@TOTALS.rule("number or_less")
def _or_less(scene: Scene, total: Token, _: Token) -> Rewrite:
    return [("points", Points(0, total.value))]


@TOTALS.rule("soft number")
def _soft(scene: Scene, soft: Token, total: Token) -> Rewrite:
    return [("points", Points(total.value, total.value, soft.value))]


@TOTALS.rule("number soft")
def _soft_after(scene: Scene, total: Token, soft: Token) -> Rewrite:
    return _soft(scene, soft, total)


@TOTALS.rule("up|up_card|hole cards|number")
def _place_then_card(scene: Scene, place: Token, card: Token) -> Rewrite:
    """ "Showing a 6", "hole card 9"."""
    if len(cards_of(card)) != 1 or scene.before.kind == "player":
        return None
    is_between_cards = is_cards(scene.before) and not place.is_apart and not place.follows("with")
    if is_between_cards and not _is_of_the_next(scene, place, card):
        return None
    begins_the_hand = scene.before.kind == "dealer" and scene.following.kind == "cards" and not scene.following.after
    return [card] if begins_the_hand and place.kind != "hole" else _card_then_place(scene, card, place)


def _is_of_the_next(scene: Scene, place: Token, card: Token) -> bool:
    """Whether a word that stands between two cards is about the second."""
    if place.follows("in", "at") or scene.following.is_beside(*_PLACES):
        return False
    if card.follows("at", "of") or place.follows("the", "a"):
        return True
    if scene.earlier.kind in DEALER_MARKS and not scene.before.is_apart:  # "dealer K hole 9", "dealer K up 9"
        return place.word.startswith("hole")
    if place.kind == "up_card" and card.follows("a"):
        return True
    return not scene.before.follows("with", ",") and scene.forks.either()


@TOTALS.rule("cards|number up|up_card|hole")
def _card_then_place(scene: Scene, card: Token, place: Token) -> Rewrite:
    """ "6 up", "king in the hole"."""
    cards = cards_of(card)
    return [("hole_is" if place.kind == "hole" else "up_is", cards[0])] if len(cards) == 1 else None


TOTALS.drops("up|up_card|hole")


@MOVES.rule("number|all_three lammer|free_bet")
def _lammers(scene: Scene, count: Token, _: Token) -> Rewrite:
    return [("lammers", _how_many(count))] if _how_many(count) <= _MOST_LAMMERS else None


@MOVES.rule("lammer times_word? number")
def _lammers_before(scene: Scene, lammer: Token, _: Token | None, count: Token) -> Rewrite:
    return _lammers(scene, count, lammer)


def _how_many(count: Token) -> int:
    return 3 if count.kind == "all_three" else int(count.value)


@MOVES.rule("lammer")
def _a_lammer(scene: Scene, lammer: Token) -> Rewrite:
    return [] if lammer.word.endswith("s") else [("free_bet", None)]


@MOVES.rule("number times_word", "times_word number")
def _times(scene: Scene, first: Token, second: Token) -> Rewrite:
    return [("times", first.value if first.kind == "number" else second.value)]


@MOVES.rule("free|paid double|split|resplit|again")
def _free_move(scene: Scene, how: Token, move: Token) -> Rewrite:
    return [(move.kind, how.kind == "free")]


@MOVES.rule("double|split free|paid")
def _move_for_free(scene: Scene, move: Token, how: Token) -> Rewrite:
    """In "what is a double paid" the word is not about how it was bought."""
    is_the_pay = how.kind == "paid" and scene.following.kind in ("money", "end") and not how.follows("with", "at")
    return None if is_the_pay else _free_move(scene, how, move)


@MOVES.rule("paid")
def _paid_for(scene: Scene, paid: Token) -> Rewrite:
    return [] if paid.word == "paid" and not scene.following.follows("for") else [("not_free", None)]


@MOVES.rule("number|all_three double|split|resplit")
def _so_many_moves(scene: Scene, count: Token, move: Token) -> Rewrite:
    """ "Two free doubles", but not "a 2, doubles", "on 9 doubles" or "8 3 doubles"."""
    times, is_plural = _how_many(count), move.word.endswith(("doubles", "splits", "downs", "dbls"))
    if not (times == 1 or (is_plural and times <= MOST_HANDS)) or move.after or count.follows("a", "on"):
        return None
    is_second_card = is_cards(scene.before) and not count.after and not count.is_spelled and times > 1
    if is_second_card and move.value is None:
        return None
    if move.kind == "double":
        return [("doubles", (times, move.value))]
    return [move, ("hand_count", times + (2 if move.kind == "resplit" else 1))]


@MOVES.rule("double less ~money|number", "double less?")
def _double(scene: Scene, double: Token, less: Token | None, amount: Token | None = None) -> Rewrite:
    if amount and amount.kind == "number" and (amount.is_apart or not amount.follows("for", "with")):
        return None
    doubled = Doubled(double.value, for_less=bool(less))
    return [("doubled", doubled), amount.as_a("double_money", amount_of(amount))] if amount else [("doubled", doubled)]


@MOVES.rule("again")
def _redouble(scene: Scene, again: Token) -> Rewrite:
    return [("doubled", Doubled(again.value))]


@MOVES.rule("doubled money")
def _doubled_for(scene: Scene, double: Token, amount: Token) -> Rewrite:
    """A free double takes no money, so there the amount is the wager."""
    is_the_doubles = amount.follows("for") and not double.value.free
    return [double, amount.as_a("double_money", amount.value)] if is_the_doubles else None


@MOVES.rule("less money?")
def _for_less(scene: Scene, _: Token, amount: Token | None) -> Rewrite:
    """ "Doubled on 11 for less"."""
    return [("for_less", None), amount.as_a("double_money", amount.value)] if amount else [("for_less", None)]


@MOVES.rule("number|all_three hands")
def _hands(scene: Scene, count: Token, _: Token) -> Rewrite:
    if count.kind == "all_three" or count.follows("all"):
        return [("hand_count", _how_many(count)), ("both", None)]
    return [("hand_count", count.value)]


MOVES.drops("hands")


@MOVES.rule("result all_three")
def _won_all_three(scene: Scene, result: Token, _: Token) -> Rewrite:
    return [result, ("hand_count", 3), ("both", None)]


@MOVES.rule("number|both? totals")
def _two_twenties(scene: Scene, count: Token | None, total: Token) -> Rewrite:
    hands = count.value if count and count.kind == "number" else 2
    return [("hand_count", hands), ("both", None), ("points", Points(total.value, total.value))]


@MOVES.rule("number blackjack")
def _two_blackjacks(scene: Scene, count: Token, blackjack: Token) -> Rewrite:
    return [count.as_a("both")._replace(text="both"), blackjack] if count.word == "two" else None


@MOVES.rule("full wager")
def _full_insurance(scene: Scene, _: Token, wager: Token) -> Rewrite:
    return [wager, ("in_full", None)] if wager.value is Wager.INSURANCE else None


@MOVES.rule("even_money")
def _is_it_even_money(scene: Scene, words: Token) -> Rewrite:
    return [] if words.follows("asks", "at") and not words.follows("got") and scene.following.follows("?") else None


@MOVES.rule("over")
def _over(scene: Scene, _: Token) -> Rewrite:
    is_after_a_hand = scene.before.kind in ("number", "points", "cards")
    return [("versus", None)] if is_after_a_hand and scene.following.kind in ("number", "dealer", "points") else None


@MOVES.rule("hand|royal|qualifies|high")
def _of_another_game(scene: Scene, token: Token) -> Rewrite:
    raise WordError(f"No wager at this table pays on {token.quoted}.", token)


MOVES.drops("played")


@MOVES.rule("move named|blackjack|wager|jackpot")
def _hit_a_hand(scene: Scene, move: Token, hand: Token) -> Rewrite:
    """ "He hit a blackjack" took no card."""
    return [hand] if move.value is Move.HIT and (hand.kind != "wager" or hand.follows("the", "a")) else None


MOVES.becomes("beats", ("result", Outcome.WIN))


@MOVES.rule("result dealer|player? ~number number")
def _score(scene: Scene, result: Token, whom: Token | None, first: Token, second: Token) -> Rewrite:
    """ "Won 20 to 19" and "beat his 19 with a 20". Whichever is said first, the higher is the winner's."""
    is_against = second.follows("to") or (second.follows("with") and "beat" in result.word)
    low, high = sorted((first.value, second.value))
    if not is_against or not 11 < low <= high <= 21 or first.follows("on", "with"):
        return None
    return [result, *filter(None, [whom]), ("score", (high, low))]


@MOVES.rule("both? player ~dealer both?", "both? dealer ~player both?")
def _both_sides(scene: Scene, before: Token | None, first: Token, second: Token, after: Token | None) -> Rewrite:
    """ "The player and the dealer both have 20"."""
    is_one_subject = second.follows("and") and not second.follows(",") and scene.before.kind not in HANDS
    return [first.as_a("both")._replace(text="both")] if is_one_subject or (before and not first.is_apart) else None
