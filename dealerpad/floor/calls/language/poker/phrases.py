"""The phrases of Daredevil Poker: hands by name, counts of a suit or a color, and the cards played."""

from dealerpad.engine.cards import ACE
from dealerpad.engine.events import seven_cards
from dealerpad.engine.poker import BEST, Category
from dealerpad.engine.results import Outcome
from dealerpad.engine.rounds import MOST_PLAYED, POKER_CARDS
from dealerpad.floor.calls.facts import ANY_SUIT, BLACK, RED, Ladder, Likeness, Named, SaidCard, shape
from dealerpad.floor.calls.language.card_phrases import OF_A_KIND, RUNS_AND_FLUSHES
from dealerpad.floor.calls.language.grammar import Grammar, Rewrite, Scene
from dealerpad.floor.calls.language.poker.flushes import WAGERS, as_hand
from dealerpad.floor.calls.language.tokens import Run, Token, WordError, cards_of, is_cards, ranks_of
from dealerpad.floor.calls.language.vocabulary import Meaning

PHRASES = Grammar()
_BY_SIZE = {size: category for category, size in OF_A_KIND.items()}


def _rank(token: Token) -> int:
    """Of one card, or of several alike. 0 otherwise."""
    ranks = {card.rank for card in token.value.cards} if token.kind == "cards" else set(ranks_of(token))
    return (ranks.pop() or 0) if len(ranks) == 1 else 0


def _is_set(token: Token, *sizes: int) -> bool:
    return len(token.value.cards) in sizes and bool(_rank(token))


def _is_named(name: Token | None, category: Category) -> bool:
    return name is not None and name.kind == "hand" and name.value is category


def _goes_on_a_list(scene: Scene, count: Token) -> bool:
    """A number just after a card is another card."""
    return count.kind == "number" and is_cards(scene.before) and not count.is_apart


def _hand_of(*strength: int) -> list[Meaning]:
    return [("shape", shape(Ladder.HAND, *strength))]


@PHRASES.rule("hand|royal side")
def _flush_bet(scene: Scene, hand: Token, _: Token) -> Rewrite:
    return [("wager", WAGERS[hand.value])] if hand.value in WAGERS and scene.before.kind != "count" else [hand]


@PHRASES.rule("cards|number high")
def _high(scene: Scene, rank: Token, _: Token) -> Rewrite:
    return [("top", _rank(rank))] if _rank(rank) else None


@PHRASES.rule("high cards|number")
def _high_card(scene: Scene, high: Token, rank: Token) -> Rewrite:
    return _high(scene, rank, high)


PHRASES.becomes("all_three", ("number", 3))


@PHRASES.rule("number count|number")
def _so_many_of_seven(scene: Scene, count: Token, seven: Token) -> Rewrite:
    return [("count", count.value)] if seven.value == POKER_CARDS and seven.follows("of") else None


@PHRASES.rule("top count|number hand")
def _topped_long_hand(scene: Scene, top: Token, count: Token, name: Token) -> Rewrite:
    """ "Ace high five card flush"."""
    return _long_hand(scene, count, top, name, None, None)


@PHRASES.rule("count|number top? hand|royal|wager suit? ~top?")
def _long_hand(
    scene: Scene, count: Token, early: Token | None, name: Token, suit: Token | None, late: Token | None
) -> Rewrite:
    """ "Four card straight flush", "6-card royal", "5 card flush in hearts"."""
    if count.kind == "number" and not _is_a_length(scene, count, name):
        return None
    top = [each.value for each in (late, early) if each][:1]
    suits = suit.value if suit else ANY_SUIT
    run: Meaning = ("shape", shape(Ladder.RUN, count.value, *([ACE] if name.kind == "royal" else top), suits=suits))
    if name.kind == "wager":  # "five card straight flush jackpot" names both the hand and the wager
        return [run, name] if name.word.startswith("straight") and name.value in scene.table.sensors else None
    if name.value is Category.STRAIGHT and count.value < BEST:
        raise WordError("A straight has five cards. Say the hand that the cards do make.", name)
    if name.value is Category.STRAIGHT:
        return [*(("top", rank) for rank in top), name]
    if name.value is Category.FLUSH:
        return [("shape", shape(Ladder.SUIT, count.value, suits=suits))]
    return [run] if name.kind == "royal" or name.value is Category.STRAIGHT_FLUSH else None


def _is_a_length(scene: Scene, number: Token, name: Token) -> bool:
    """ "4 flush" and "four to a flush", but not the last of seven ranks, nor the amount in "odds 5 flush"."""
    is_amount = name.follows("on") or (
        scene.before.kind in ("wager", "hand") and not number.after and not number.is_spelled
    )
    is_in_range = 3 <= number.value <= POKER_CARDS
    return is_in_range and name.kind != "wager" and not is_amount and not _goes_on_a_list(scene, number)


@PHRASES.rule("count|number color|suit|look card_word?")
def _so_many_alike(scene: Scene, count: Token, alike: Token, _: Token | None) -> Rewrite:
    """ "Six red cards", "five hearts", "seven cards of one color"."""
    times, is_most = count.value, count.value > POKER_CARDS // 2
    if not 1 <= times <= POKER_CARDS or _goes_on_a_list(scene, count):
        return None
    if alike.kind == "color":
        commoner = alike.value if is_most else BLACK if alike.value == RED else RED
        return [("shape", shape(Ladder.COLOR, max(times, POKER_CARDS - times), suits=commoner))]
    if alike.kind == "suit" and not is_most:
        return [("cards", Run((SaidCard(suits=alike.value),) * times))]
    if alike.kind == "suit" or alike.value is Likeness.SUITED:
        return [("shape", shape(Ladder.SUIT, times, suits=alike.value if alike.kind == "suit" else ANY_SUIT))]
    return [("shape", shape(Ladder.COLOR, times))] if alike.value is Likeness.ONE_COLOR and is_most else None


@PHRASES.rule("hand? ~cards full|over over? ~cards?")
def _full_house(
    scene: Scene, name: Token | None, three: Token, word: Token, _: Token | None, two: Token | None
) -> Rewrite:
    """ "Kings full of nines". "Kings over nines" is a full house only where it is said to be."""
    if not _is_set(three, 2, 3) or (two and not _is_set(two, 2)):
        return None
    is_named = _is_named(name, Category.FULL_HOUSE) or _is_named(scene.following, Category.FULL_HOUSE)
    is_full = is_named or "full" in word.word or _is_set(three, 3)
    if not is_full and (_is_named(name, Category.TWO_PAIR) or scene.forks.either()):
        return _two_pair(scene, name, three, two) if two else None
    return _hand_of(Category.FULL_HOUSE, *[_rank(three)] * 3, *([_rank(two)] * 2 if two else []))


@PHRASES.rule("hand? ~cards ~cards")
def _two_pair(scene: Scene, name: Token | None, first: Token, second: Token) -> Rewrite:
    if not (_is_set(first, 2, 3) and _is_set(second, 2) and first.value.by_name and second.value.by_name):
        return None
    if _is_set(first, 3) or _is_named(name, Category.FULL_HOUSE):
        return _hand_of(Category.FULL_HOUSE)
    low, high = sorted((_rank(first), _rank(second)))
    return _hand_of(Category.TWO_PAIR, high, high, low, low) if not name or name.value is Category.TWO_PAIR else None


@PHRASES.rule("cards up")
def _aces_up(scene: Scene, pair: Token, _: Token) -> Rewrite:
    return _hand_of(Category.TWO_PAIR, _rank(pair), _rank(pair)) if _is_set(pair, 2) else None


@PHRASES.rule("hand ~cards")
def _set_of(scene: Scene, name: Token, cards: Token) -> Rewrite:
    """ "Four of a kind, kings"."""
    if name.value not in OF_A_KIND or not _is_set(cards, 2) or not cards.value.by_name or cards.follows("and", "with"):
        return None
    return [("cards", Run((SaidCard((_rank(cards),)),) * OF_A_KIND[name.value], by_name=True))]


def _strength(made: Token) -> tuple[int, ...]:
    """Of "kings" or "trip 8s". Empty for cards that were not said as a hand."""
    size = len(made.value.cards)
    return (_BY_SIZE[size], *[_rank(made)] * size) if made.value.by_name and _is_set(made, *_BY_SIZE) else ()


@PHRASES.rule("cards ~cards|number ~kicker")
def _with_a_kicker(scene: Scene, made: Token, kicker: Token, _: Token) -> Rewrite:
    return _hand_of(*_strength(made), _rank(kicker)) if _strength(made) and _rank(kicker) else None


@PHRASES.rule("shape|top ~cards|number kicker")
def _kicker(scene: Scene, made: Token, kicker: Token, _: Token) -> Rewrite:
    start = (Category.HIGH_CARD, made.value) if made.kind == "top" else made.value.least
    is_whole = (start[0], len(start)) in ((Category.HIGH_CARD, 2), (Category.TWO_PAIR, 5))
    return _hand_of(*start, _rank(kicker)) if is_whole and _rank(kicker) else None


@PHRASES.rule("cards")
def _by_name(scene: Scene, made: Token) -> Rewrite:
    if not _strength(made):
        return None
    cards, named = made.value.cards, _hand_of(*_strength(made))
    return named if cards[0].suits == ANY_SUIT else [*named, ("cards", Run(cards))]


@PHRASES.rule("top hand")
def _topped(scene: Scene, top: Token, hand: Token) -> Rewrite:
    return _hand_of(hand.value, top.value) if hand.value in RUNS_AND_FLUSHES else None


@PHRASES.rule("hand suit? ~top")
def _topped_after(scene: Scene, hand: Token, _: Token | None, top: Token) -> Rewrite:
    return _topped(scene, top, hand)


@PHRASES.rule("straight_to hand?")
def _straight_to(scene: Scene, name: Token, hand: Token | None) -> Rewrite:
    return _hand_of(hand.value if hand else Category.STRAIGHT, name.value)


@PHRASES.rule("top")
def _no_pair(scene: Scene, top: Token) -> Rewrite:
    return _hand_of(Category.HIGH_CARD, top.value)


@PHRASES.rule("not pair")
def _unpaired(scene: Scene, *_: Token) -> Rewrite:
    return [] if "shape" in (scene.before.kind, scene.following.kind) else None


PHRASES.becomes("high", *_hand_of(Category.HIGH_CARD))
PHRASES.becomes("pair", ("hand", Category.PAIR))
PHRASES.becomes("suit? royal suit?", *_hand_of(Category.STRAIGHT_FLUSH, ACE), ("named", Named(seven_cards.ROYAL)))


@PHRASES.rule("suit? hand suit?")
def _hand(scene: Scene, before: Token | None, hand: Token, after: Token | None) -> Rewrite:
    """A bare flush or straight flush is left for the amounts to tell from the wager of that name."""
    if before and (hand.value not in WAGERS or scene.before.kind in ("cards", "number")):
        return None
    is_held = before or after or hand.follows("a", "with", "got", "he")
    may_be_wager = hand.value in WAGERS and (hand.follows("on") or not is_held)
    return [("hand_or_wager", WAGERS[hand.value])] if may_be_wager else as_hand(hand.value)


def _may_be_played(count: Token) -> bool:
    """Six or seven "cards" are let through, to be refused by the rules."""
    return bool(1 <= count.value <= (POKER_CARDS if count.kind == "count" else MOST_PLAYED))


@PHRASES.rule("played|result|beats number ~cards|number ~cards|number?")
def _played_a_list(scene: Scene, verb: Token, first: Token, second: Token, third: Token | None) -> Rewrite:
    """In "played 4, 4, 4" the first is a card like the others. In "played 2, K, K" it may be either."""
    listed = list(filter(None, (first, second, third)))
    if first.is_spelled or not all(len(cards_of(each)) == 1 for each in listed) or second.after != {","}:
        return None
    if (third and not third.is_apart) or first.value > MOST_PLAYED:
        return None
    is_all_numbers = all(each.kind == "number" for each in listed) and not is_cards(scene.following)
    is_a_card = (is_all_numbers and first.value != len(listed) - 1) or scene.forks.either()
    return [verb, first.as_a("cards", Run(cards_of(first))), *listed[1:]] if is_a_card else None


@PHRASES.rule("played|result|beats count|number")
def _played_so_many(scene: Scene, verb: Token, count: Token) -> Rewrite:
    """ "Played 2" and "won with two", but not "played 2 3 4"."""
    if count.kind == "number":
        begins_a_list = is_cards(scene.following) and not scene.following.is_apart
        if begins_a_list or not (verb.kind == "played" or count.follows("with")):
            return None
    return [verb, ("count", count.value)] if _may_be_played(count) else None


@PHRASES.rule("count|number played")
def _so_many_played(scene: Scene, count: Token, verb: Token) -> Rewrite:
    is_a_card = count.kind == "number" and scene.following.is_beside("cards", "shape", "number", "count")
    if is_a_card or _goes_on_a_list(scene, count) or verb.follows("he") or not _may_be_played(count):
        return None
    return [verb, ("count", count.value)]


PHRASES.drops("up|up_card|hole|paid")
PHRASES.becomes("beats", ("result", Outcome.WIN))


@PHRASES.rule("over")
def _over(scene: Scene, _: Token) -> Rewrite:
    return [("versus", None)] if scene.before.kind == "shape" and scene.following.kind in ("shape", "dealer") else None


@PHRASES.rule("move|double|split|blackjack|lammer|free_bet")
def _of_another_game(scene: Scene, token: Token) -> Rewrite:
    raise WordError(f"There is no {token.quoted} in {scene.table.game.name}.", token)
