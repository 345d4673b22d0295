"""The phrases of Daredevil Poker: hands by name, counts of a suit or a color, and the cards played."""

from dealerpad.engine.cards import ACE, KING
from dealerpad.engine.events import seven_cards
from dealerpad.engine.poker import BEST, Category
from dealerpad.engine.results import Outcome
from dealerpad.engine.round_rules import MOST_PLAYED, POKER_CARDS
from dealerpad.engine.wagers import Wager
from dealerpad.floor.calls.facts import ANY_SUIT, BLACK, RED, Ladder, Likeness, Named, SaidCard, Shape, shape
from dealerpad.floor.calls.language.grammar import Grammar, Rewrite, Scene
from dealerpad.floor.calls.language.phrases import ranks_of
from dealerpad.floor.calls.language.tokens import Run, Token, WordError

PHRASES = Grammar()
_WAGERS = {Category.FLUSH: Wager.FLUSH, Category.STRAIGHT_FLUSH: Wager.STRAIGHT_FLUSH}
_OF_A_KIND = {2: Category.PAIR, 3: Category.TRIPS, 4: Category.QUADS}
_RUNS_OF = (Category.STRAIGHT, Category.FLUSH, Category.STRAIGHT_FLUSH)


def _rank(token: Token | None) -> int:
    """Of one card with no suit, or of two or three alike."""
    if token is None or token.kind != "cards":
        return next(iter(ranks_of(token)), 0)
    ranks = {card.rank for card in token.value.cards}
    return (ranks.pop() or 0) if len(ranks) == 1 else 0


def _is_set(token: Token | None, *sizes: int) -> bool:
    return token is not None and token.kind == "cards" and len(token.value.cards) in sizes and bool(_rank(token))


@PHRASES.rule("hand|royal side|bet")
def _flush_bet(scene: Scene, hand: Token, _: Token) -> Rewrite:
    return [("wager", _WAGERS[hand.value])] if hand.value in _WAGERS and scene.before.kind != "count" else [hand]


@PHRASES.rule("cards|number high")
def _high(scene: Scene, rank: Token, _: Token) -> Rewrite:
    return [("top", _rank(rank))] if _rank(rank) else None


@PHRASES.rule("high cards|number")
def _high_card(scene: Scene, high: Token, rank: Token) -> Rewrite:
    return _high(scene, rank, high)


@PHRASES.rule("all_three")
def _three(scene: Scene, _: Token) -> Rewrite:
    return [("number", 3)]


@PHRASES.rule("number count|number")
def _so_many_of_seven(scene: Scene, count: Token, seven: Token) -> Rewrite:
    return [("count", count.value)] if seven.value == POKER_CARDS and seven.follows("of") else None


@PHRASES.rule("count|number top? hand|royal|wager suit? ~top?", "top count|number hand")
def _long_hand(scene: Scene, *tokens: Token | None) -> Rewrite:
    """ "Four card straight flush", "6-card royal", "ace high five card flush"."""
    parts = {("count" if each.kind == "number" else each.kind): each for each in tokens if each}
    count, top = parts["count"], parts["top"].value if "top" in parts else 0
    name = parts.get("hand") or parts.get("royal") or parts["wager"]
    suits = parts["suit"].value if "suit" in parts else ANY_SUIT
    if count.kind == "number":  # "4 flush" and "four to a flush", but not the last of seven ranks
        is_listed = (ranks_of(scene.before) or scene.before.kind == "cards") and not count.is_apart
        if is_listed or name.kind == "wager" or name.follows("on") or not 3 <= count.value <= POKER_CARDS:
            return None
        if count.text.isdigit() and scene.before.kind in ("wager", "hand") and not count.after:
            return None
    if name.kind == "royal":
        return [("shape", shape(Ladder.RUN, count.value, ACE, suits=suits))]
    run = shape(Ladder.RUN, count.value, *[top] * bool(top), suits=suits)
    if name.kind == "wager":
        paytable = scene.table.paytable_for(name.value)
        is_run = name.text.lower().startswith("straight") and paytable is not None and paytable.is_jackpot
        return [("shape", run), name] if is_run else None
    if name.value is Category.STRAIGHT:
        return [*[("top", top)] * bool(top), name] if count.value >= BEST else None
    if name.value is Category.FLUSH:
        return [("shape", shape(Ladder.SUIT, count.value, suits=suits))]
    return [("shape", run)] if name.value is Category.STRAIGHT_FLUSH else None


@PHRASES.rule("count|number color|suit|look card_word?")
def _so_many_alike(scene: Scene, count: Token, alike: Token, _: Token | None) -> Rewrite:
    """ "Six red cards", "five hearts", "seven cards of one color"."""
    times = count.value
    is_listed = (
        count.kind == "number" and (ranks_of(scene.before) or scene.before.kind == "cards") and not count.is_apart
    )
    if not 1 <= times <= POKER_CARDS or is_listed:
        return None
    if alike.kind == "color":
        other = BLACK if alike.value == RED else RED
        return [
            ("shape", shape(Ladder.COLOR, max(times, POKER_CARDS - times), suits=alike.value if times > 3 else other))
        ]
    if alike.kind == "suit" and times < 4:
        return [("cards", Run((SaidCard(suits=alike.value),) * times))]
    if alike.kind == "suit" or alike.value is Likeness.SUITED:
        return [("shape", shape(Ladder.SUIT, times, suits=alike.value if alike.kind == "suit" else ANY_SUIT))]
    return [("shape", shape(Ladder.COLOR, times))] if alike.value is Likeness.ONE_COLOR and times > 3 else None


@PHRASES.rule("hand? ~cards full|over over? ~cards?")
def _full_house(
    scene: Scene, name: Token | None, three: Token, word: Token, _: Token | None, two: Token | None
) -> Rewrite:
    """ "Kings full of nines". "Kings over nines" is a full house only where it is said to be."""
    is_full = "full" in word.text.lower() or (name and name.value is Category.FULL_HOUSE) or _is_set(three, 3)
    is_full = is_full or (scene.following.kind == "hand" and scene.following.value is Category.FULL_HOUSE)
    if not _is_set(three, 2, 3) or (two and not _is_set(two, 2)):
        return None
    if not is_full and ((name and name.value is Category.TWO_PAIR) or scene.forks.either()):
        return _two_pair(scene, name, three, two) if two else None
    return [("shape", shape(Ladder.HAND, Category.FULL_HOUSE, *[_rank(three)] * 3, *[_rank(two)] * 2 * bool(two)))]


@PHRASES.rule("hand? ~cards ~cards")
def _two_pair(scene: Scene, name: Token | None, first: Token, second: Token) -> Rewrite:
    if not (_is_set(first, 2, 3) and _is_set(second, 2) and first.value.by_name and second.value.by_name):
        return None
    if _is_set(first, 3) or (name and name.value is Category.FULL_HOUSE):
        return [("shape", shape(Ladder.HAND, Category.FULL_HOUSE))]
    low, high = sorted((_rank(first), _rank(second)))
    return (
        [("shape", shape(Ladder.HAND, Category.TWO_PAIR, high, high, low, low))]
        if not name or name.value is Category.TWO_PAIR
        else None
    )


@PHRASES.rule("cards up")
def _aces_up(scene: Scene, pair: Token, _: Token) -> Rewrite:
    return [("shape", shape(Ladder.HAND, Category.TWO_PAIR, _rank(pair), _rank(pair)))] if _is_set(pair, 2) else None


@PHRASES.rule("hand ~cards")
def _set_of(scene: Scene, name: Token, cards: Token) -> Rewrite:
    """ "Four of a kind, kings"."""
    size = next((size for size, category in _OF_A_KIND.items() if category is name.value), 0)
    is_its_rank = size and _is_set(cards, 2) and cards.value.by_name and not cards.follows("and", "with")
    return [("cards", Run((SaidCard((_rank(cards),)),) * size, by_name=True))] if is_its_rank else None


@PHRASES.rule("cards ~cards|number ~kicker?")
def _with_a_kicker(scene: Scene, made: Token, kicker: Token, word: Token | None) -> Rewrite:
    if not (made.value.by_name and _rank(made) and word and _rank(kicker)):
        return None
    size = len(made.value.cards)
    return [("shape", shape(Ladder.HAND, _OF_A_KIND[size], *[_rank(made)] * size, _rank(kicker)))]


@PHRASES.rule("shape|top ~cards|number kicker")
def _kicker(scene: Scene, made: Token, kicker: Token, _: Token) -> Rewrite:
    start = (Category.HIGH_CARD, made.value) if made.kind == "top" else made.value.least
    is_whole = (start[0], len(start)) in ((Category.HIGH_CARD, 2), (Category.TWO_PAIR, 5))
    return [("shape", shape(Ladder.HAND, *start, _rank(kicker)))] if is_whole and _rank(kicker) else None


@PHRASES.rule("cards")
def _by_name(scene: Scene, made: Token) -> Rewrite:
    cards = made.value.cards
    if not made.value.by_name or not _rank(made) or len(cards) not in _OF_A_KIND:
        return None
    named = ("shape", shape(Ladder.HAND, _OF_A_KIND[len(cards)], *[_rank(made)] * len(cards)))
    return [named, ("cards", Run(cards))] if cards[0].suits != ANY_SUIT else [named]


@PHRASES.rule("top hand", "hand suit? ~top")
def _topped(scene: Scene, *tokens: Token | None) -> Rewrite:
    parts = {each.kind: each.value for each in tokens if each}
    return [("shape", shape(Ladder.HAND, parts["hand"], parts["top"]))] if parts["hand"] in _RUNS_OF else None


@PHRASES.rule("straight_to hand?")
def _straight_to(scene: Scene, name: Token, hand: Token | None) -> Rewrite:
    return [("shape", shape(Ladder.HAND, hand.value if hand else Category.STRAIGHT, name.value))]


@PHRASES.rule("top")
def _no_pair(scene: Scene, top: Token) -> Rewrite:
    return [("shape", shape(Ladder.HAND, Category.HIGH_CARD, top.value))]


@PHRASES.rule("not pair")
def _unpaired(scene: Scene, *_: Token) -> Rewrite:
    return [] if "shape" in (scene.before.kind, scene.following.kind) else None


PHRASES.becomes("high", ("shape", shape(Ladder.HAND, Category.HIGH_CARD)))
PHRASES.becomes("pair", ("hand", Category.PAIR))


@PHRASES.rule("suit? royal suit?")
def _royal(scene: Scene, *_: Token) -> Rewrite:
    return [("shape", shape(Ladder.HAND, Category.STRAIGHT_FLUSH, ACE)), ("named", Named(seven_cards.ROYAL))]


@PHRASES.rule("suit? hand suit?")
def _hand(scene: Scene, before: Token | None, hand: Token, suit: Token | None) -> Rewrite:
    """A bare flush or straight flush is left for the amounts to tell from the wager of that name."""
    if before and (hand.value not in _WAGERS or scene.before.kind in ("cards", "number")):
        return None
    is_bare = hand.value in _WAGERS and not before and not suit and not hand.follows("a", "with", "got", "he")
    is_bare = is_bare or (hand.value in _WAGERS and hand.follows("on"))
    return [("hand_or_wager", hand.value)] if is_bare else as_hand(hand.value)


def as_hand(category: Category) -> list[tuple[str, object]]:
    if category is Category.STRAIGHT_FLUSH:
        return [("shape", Shape(Ladder.HAND, (category,), (category, KING))), ("named", Named("5-Card Straight Flush"))]
    return [("shape", shape(Ladder.HAND, category))]


def wager_named(category: Category) -> Wager:
    return _WAGERS[category]


@PHRASES.rule("played count|number", "count|number played", "result|beats count|number")
def _cards_played(scene: Scene, first: Token, second: Token) -> Rewrite:
    count, verb = (first, second) if first.kind in ("count", "number") else (second, first)
    neighbor = scene.following if count is second else scene.before
    is_listed = (
        count.kind == "number"
        and (ranks_of(neighbor) or neighbor.kind == "cards")
        and not (neighbor if count is second else count).is_apart
    )
    if (
        is_listed
        or not 1 <= count.value <= MOST_PLAYED + (count.kind == "count") * 2
        or (count is first and verb.follows("he"))
    ):
        return None
    if (
        count is first
        and count.kind == "number"
        and scene.following.kind in ("cards", "shape", "number", "count")
        and not scene.following.is_apart
    ):
        return None
    if verb.kind != "played" and count.kind == "number" and not count.follows("with"):
        return None
    return [verb, ("count", count.value)]


PHRASES.becomes("up|up_card|hole|paid")


@PHRASES.rule("beats")
def _beats(scene: Scene, _: Token) -> Rewrite:
    return [("result", Outcome.WIN)]


@PHRASES.rule("over")
def _over(scene: Scene, _: Token) -> Rewrite:
    return [("versus", None)] if scene.before.kind == "shape" and scene.following.kind in ("shape", "dealer") else None


@PHRASES.rule("move|double|split|blackjack|lammer|free_bet")
def _of_another_game(scene: Scene, token: Token) -> Rewrite:
    raise WordError(f"There is no {token.quoted} in {scene.table.game.name}.", token)
