"""The phrases of the blackjack games: totals, moves, lammers, matches, and the dealer's two cards."""

from dealerpad.engine.events import matches
from dealerpad.engine.moves import Move
from dealerpad.engine.results import Outcome
from dealerpad.engine.wagers import Wager
from dealerpad.floor.calls.facts import BUST, STANDING, Doubled, Likeness, Named, Points, SaidCard
from dealerpad.floor.calls.language.grammar import Grammar, Rewrite, Scene
from dealerpad.floor.calls.language.phrases import money, ranks_of
from dealerpad.floor.calls.language.tokens import PAUSE, Token, WordError

PHRASES = Grammar()
_MATCHES = {
    (2, 0): matches.MATCH_EVENTS[0],
    (1, 1): matches.MATCH_EVENTS[1],
    (1, 0): matches.ONE_SUITED,
    (0, 2): matches.TWO_UNSUITED,
    (0, 1): matches.ONE_UNSUITED,
}
_MATCH_WAGERS = (Wager.MATCH_UP, Wager.MATCH_DOWN)

PHRASES.becomes("not bust", ("points", STANDING))
PHRASES.becomes("not dealer blackjack", ("no_dealer_blackjack", None))
PHRASES.becomes("not blackjack", ("no_blackjack", None))
PHRASES.becomes("not lammer|free_bet", ("lammers", 0))
PHRASES.becomes("not free double|split", ("not_free", None))
PHRASES.becomes("not free", ("not_free", None))
PHRASES.becomes("bust", ("points", BUST))


@PHRASES.rule("not number")
def _not_a_total(scene: Scene, _: Token, total: Token) -> Rewrite:
    return [("but_not", total.value)] if total.value > 16 else None


@PHRASES.rule("number or_less")
def _or_less(scene: Scene, total: Token, _: Token) -> Rewrite:
    return [("points", Points(0, total.value))]


@PHRASES.rule("soft number")
def _soft(scene: Scene, soft: Token, total: Token) -> Rewrite:
    return [("points", Points(total.value, total.value, soft.value))]


@PHRASES.rule("number soft")
def _soft_after(scene: Scene, total: Token, soft: Token) -> Rewrite:
    return _soft(scene, soft, total)


@PHRASES.rule("up|up_card|hole ~cards|number", "cards|number up|up_card|hole")
def _dealers_card(scene: Scene, first: Token, second: Token) -> Rewrite:
    """ "Showing a 6", "6 up", "king in the hole". A word between two cards goes as it is most often said."""
    is_prefix = first.kind not in ("cards", "number")
    place, card = (first, second) if is_prefix else (second, first)
    cards = card.value.cards if card.kind == "cards" else (SaidCard(ranks_of(card)),) * bool(ranks_of(card))
    if len(cards) != 1 or (is_prefix and scene.before.kind == "player") or second.follows(PAUSE, "and"):
        return None
    is_between = is_prefix and not first.is_apart and (scene.before.kind == "cards" or bool(ranks_of(scene.before)))
    if is_between and not first.follows("with", "dealer") and not _is_of_the_next(scene, first, second):
        return None
    if is_prefix and scene.following.kind == "cards" and not scene.following.after and scene.before.kind == "dealer":
        return [card]
    return [("hole_is" if place.kind == "hole" else "up_is", cards[0])]


def _is_of_the_next(scene: Scene, place: Token, card: Token) -> bool:
    """Whether a word that stands between two cards is about the second."""
    if place.follows("in", "at") or (
        scene.following.kind in ("up", "up_card", "hole") and not scene.following.is_apart
    ):
        return False
    if card.follows("at", "of") or place.follows("the", "a"):
        return True
    is_dealers_first = scene.earlier.kind in ("dealer", "versus") and not scene.before.is_apart
    if is_dealers_first:
        return place.text.lower().startswith("hole")
    return (place.kind == "up_card" and card.follows("a")) or (
        not scene.before.follows("with", ",") and scene.forks.either()
    )


PHRASES.becomes("up|up_card|hole")


@PHRASES.rule("double look match|wager")
def _double_match(scene: Scene, _: Token, look: Token, match: Token) -> Rewrite:
    return [("number", 2), look, match] if match.kind == "match" or match.value in _MATCH_WAGERS else None


PHRASES.becomes("double match", ("number", 2), ("match", None))


def _suited(count: Token | None, look: Token | None) -> tuple[int, int] | None:
    times = 2 if count and count.kind == "both" else count.value if count else 1
    if look is None or look.value not in (Likeness.SUITED, Likeness.OFFSUIT):
        return None
    return (times, 0) if look.value is Likeness.SUITED else (0, times)


def _has_matches(scene: Scene) -> bool:
    return any(wager in scene.table.paytables for wager in _MATCH_WAGERS)


@PHRASES.rule("number? look match? ~number look match?")
def _one_of_each(scene: Scene, *tokens: Token) -> Rewrite:
    first, second = _suited(*tokens[:2]), _suited(*tokens[3:5])
    is_mixed = first and second and sorted((first, second)) == [(0, 1), (1, 0)]
    return [("named", Named(_MATCHES[1, 1]))] if is_mixed and _has_matches(scene) else None


@PHRASES.rule("look match ~look match")
def _a_match_of_each(scene: Scene, first: Token, _: Token, second: Token, __: Token) -> Rewrite:
    return (
        [("named", Named(_MATCHES[1, 1]))]
        if {first.value, second.value} == {Likeness.SUITED, Likeness.OFFSUIT}
        else None
    )


@PHRASES.rule("number|both|count? look match|wager", "number|both|count? match ~look")
def _matches(scene: Scene, count: Token | None, first: Token, second: Token) -> Rewrite:
    look, match = (first, second) if first.kind == "look" else (second, first)
    if count and count.kind != "both" and count.value > 2:
        return None
    is_cards_own = (
        match.kind == "wager" and not count and scene.before.kind in ("cards", "number") and not look.is_apart
    )
    counts = _suited(count, look)
    if (match.kind == "wager" and match.value not in _MATCH_WAGERS) or is_cards_own or counts not in _MATCHES:
        return None
    assert counts is not None
    named = ("named", Named(_MATCHES[counts]))
    return [named, match] if match.kind == "wager" else [named]


@PHRASES.rule("number|both look")
def _so_many_suited(scene: Scene, count: Token, look: Token) -> Rewrite:
    """ "Match-Up $5, two suited"."""
    is_count = count.kind == "number" and (count.value == 1 or count.text.lower() == "two")
    return _matches(scene, count, look, look.as_a("match")) if is_count and _has_matches(scene) else None


@PHRASES.rule("not|number|both|count? match")
def _any_match(scene: Scene, count: Token | None, match: Token) -> Rewrite:
    if count and count.kind == "not":
        return [("named", Named(matches.ONE_UNSUITED, is_exact=False, is_met=False))]
    if count and (count.kind == "both" or count.text.lower() in ("two", "2")):
        return [("named", Named(matches.TWO_UNSUITED, is_exact=False))]
    if count and count.value != 1:
        return None
    return [("named", Named(matches.ONE_UNSUITED, is_exact=False))] if count or match.follows("a") else [("side", None)]


PHRASES.becomes("match", ("side", None))


@PHRASES.rule("number|all_three lammer|free_bet", "lammer times_word? number")
def _lammers(scene: Scene, *tokens: Token | None) -> Rewrite:
    count = next(each for each in tokens if each and each.kind in ("number", "all_three"))
    return [("lammers", count.value or 3 * (count.kind == "all_three"))] if (count.value or 0) <= 9 else None


@PHRASES.rule("lammer")
def _a_lammer(scene: Scene, lammer: Token) -> Rewrite:
    return [("free_bet", None)] if not lammer.text.lower().endswith("s") else []


@PHRASES.rule("number times_word", "times_word number")
def _times(scene: Scene, first: Token, second: Token) -> Rewrite:
    return [("times", first.value or second.value or 0)]


@PHRASES.rule("free|paid double|split|resplit|again", "double|split free|paid")
def _free_move(scene: Scene, first: Token, second: Token) -> Rewrite:
    how, move = (first, second) if first.kind in ("free", "paid") else (second, first)
    if (
        move is first
        and how.kind == "paid"
        and (scene.following.kind in ("money", "end") and not how.follows("with", "at"))
    ):
        return None
    return [(move.kind, how.kind == "free")]


@PHRASES.rule("paid")
def _paid_for(scene: Scene, paid: Token) -> Rewrite:
    return [] if paid.text.lower() == "paid" and not scene.following.follows("for") else [("not_free", None)]


@PHRASES.rule("number|all_three double|split|resplit")
def _so_many_moves(scene: Scene, count: Token, move: Token) -> Rewrite:
    """ "Two free doubles", but not "a 2, doubles" or "on 9 doubles"."""
    is_plural = move.text.lower().endswith(("doubles", "splits", "downs", "dbls"))
    times = count.value or 3
    is_counted = (is_plural or times == 1) and times <= 4 and not move.after and not count.follows("a", "on")
    is_card = (
        count.text.isdigit()
        and times > 1
        and move.value is None
        and (ranks_of(scene.before) or scene.before.kind == "cards")
        and not count.after
    )
    if not is_counted or is_card:
        return None
    return (
        [("doubles", (times, move.value))]
        if move.kind == "double"
        else [move, ("hand_count", times + 1 + (move.kind == "resplit"))]
    )


@PHRASES.rule("double less ~money|number", "double less?")
def _double(scene: Scene, double: Token, less: Token | None, amount: Token | None = None) -> Rewrite:
    if amount and amount.kind == "number" and (amount.is_apart or not amount.follows("for", "with")):
        return None
    doubled = Doubled(double.value, bool(less))
    return [("doubled", doubled), amount.as_a("double_money", money(amount)[1])] if amount else [("doubled", doubled)]


PHRASES.becomes("again", ("doubled", Doubled()))


@PHRASES.rule("doubled money")
def _doubled_for(scene: Scene, double: Token, amount: Token) -> Rewrite:
    return (
        [double, amount.as_a("double_money", amount.value)] if amount.follows("for") and not double.value.free else None
    )


@PHRASES.rule("less money?")
def _for_less(scene: Scene, less: Token, amount: Token | None) -> Rewrite:
    """ "Doubled on 11 for less"."""
    return [("for_less", None), amount.as_a("double_money", amount.value)] if amount else [("for_less", None)]


@PHRASES.rule("number hands", "all_three hands?")
def _hands(scene: Scene, count: Token, hands: Token | None) -> Rewrite:
    if count.kind == "all_three":
        return [("hand_count", 3), ("both", None)] if hands else None
    return [("hand_count", count.value), *[("both", None)] * count.follows("all")]


PHRASES.becomes("hands")


@PHRASES.rule("number|both? totals")
def _two_twenties(scene: Scene, count: Token | None, total: Token) -> Rewrite:
    hands = count.value if count and count.kind == "number" else 2
    return [("hand_count", hands), ("both", None), ("points", Points(total.value, total.value))]


@PHRASES.rule("full wager")
def _full_insurance(scene: Scene, _: Token, wager: Token) -> Rewrite:
    return [wager, ("in_full", None)] if wager.value is Wager.INSURANCE else None


@PHRASES.rule("even_money")
def _even_money(scene: Scene, words: Token) -> Rewrite:
    return [] if words.follows("asks", "at") and not words.follows("got") and scene.following.follows("?") else None


@PHRASES.rule("over")
def _over(scene: Scene, over: Token) -> Rewrite:
    is_between = scene.before.kind in ("number", "points", "cards") and scene.following.kind in (
        "number",
        "dealer",
        "points",
    )
    return [("versus", None)] if is_between else None


@PHRASES.rule("hand|royal|qualifies|played|high")
def _of_another_game(scene: Scene, token: Token) -> Rewrite:
    if token.kind == "played":
        return []
    raise WordError(f"No wager at this table pays on {token.quoted}.", token)


@PHRASES.rule("move ~named|blackjack|wager|jackpot")
def _hit_a_hand(scene: Scene, move: Token, hand: Token) -> Rewrite:
    """ "He hit a blackjack" took no card."""
    return (
        [hand]
        if move.value is Move.HIT and not hand.is_apart and (hand.kind != "wager" or hand.follows("the", "a"))
        else None
    )


@PHRASES.rule("beats")
def _beats(scene: Scene, _: Token) -> Rewrite:
    return [("result", Outcome.WIN)]
