"""The phrases that are cards, in every game: "two red queens", "a pair of 8s", "nine of clubs"."""

from dealerpad.engine.cards import QUEEN, TEN, Suit
from dealerpad.engine.poker import Category
from dealerpad.engine.rounds import POKER_CARDS
from dealerpad.floor.calls.facts import ANY_SUIT, SaidCard, Suits
from dealerpad.floor.calls.language.grammar import Grammar, Rewrite, Scene
from dealerpad.floor.calls.language.kinds import SPLITS
from dealerpad.floor.calls.language.tokens import Run, Token, cards_of, digit_cards, ranks_of

PHRASES = Grammar()
OF_A_KIND = {Category.PAIR: 2, Category.TRIPS: 3, Category.QUADS: 4}
RUNS_AND_FLUSHES = (Category.STRAIGHT, Category.FLUSH, Category.STRAIGHT_FLUSH)


@PHRASES.rule("specific")
def _specific_suit(scene: Scene, _: Token) -> Rewrite:
    suits = list(dict.fromkeys(sensor.suit for sensor in scene.table.jackpots if sensor.suit))
    return [("all_in", (scene.forks.pick(suits),))] if suits else None


@PHRASES.rule("number|pair|both wager")
def _two_ladies(scene: Scene, count: Token, wager: Token) -> Rewrite:
    is_two = count.word == "two" and scene.following.kind != "money" and not wager.follows("on")
    is_pair = count.kind == "pair" and wager.follows("of")
    return [count, ("ranks", (QUEEN,))] if wager.word == "ladies" and (is_two or is_pair) else None


def _could_be_plural(token: Token) -> bool:
    """ "8s" is eights, or the 8 of spades."""
    return token.kind == "cards" and len(token.value.cards) == 1 and token.word[-1] == "s" and not token.value.spreads


def _as_plural(token: Token) -> Token:
    return token.as_a("ranks", token.value.cards[0].ranks)


@PHRASES.rule("hand ~cards ~cards")
def _two_plurals(scene: Scene, name: Token, first: Token, second: Token) -> Rewrite:
    """ "Two pair, 9s and 2s"."""
    has_two_ranks = name.value in (Category.TWO_PAIR, Category.FULL_HOUSE) and second.follows("and")
    if not (has_two_ranks and _could_be_plural(first) and _could_be_plural(second)):
        return None
    return [name, _as_plural(first), _as_plural(second)]


@PHRASES.rule("number|pair|both|hand|split|resplit|over|full look|color? cards")
def _plural(scene: Scene, count: Token, look: Token | None, card: Token) -> Rewrite:
    is_drawn = card.follows("a") or (card.follows("got") and count.kind != "both")
    if not _could_be_plural(card) or is_drawn or scene.following.is_beside("cards"):
        return None
    if count.kind == "hand" and count.value in RUNS_AND_FLUSHES:
        return None
    if count.kind == "number" and not (2 <= count.value <= 4 and (count.is_spelled or look or scene.forks.either())):
        return None
    return [count, look, _as_plural(card)] if look else [count, _as_plural(card)]


@PHRASES.rule("ranks ~cards", "cards over|full|up", "cards ~ranks")
def _plural_beside(scene: Scene, first: Token, second: Token) -> Rewrite:
    """ "Kings and 8s", and "8s full of kings"."""
    if not scene.table.game.is_poker or second.follows(","):
        return None
    return [_as_plural(each) if _could_be_plural(each) else each for each in (first, second)]


@PHRASES.rule("double ranks")
def _double_queens(scene: Scene, double: Token, ranks: Token) -> Rewrite:
    """Low pairs are often doubled. Of high ones the word may mean just two of them."""
    may_be_a_count = double.word == "double" and not ranks.after and min(ranks.value) >= TEN
    return [ranks] if may_be_a_count and scene.forks.either() else None


@PHRASES.rule("both ranks")
def _one_on_each(scene: Scene, both: Token, ranks: Token) -> Rewrite:
    """ "Split aces, both got tens"."""
    return [both, ranks.as_a("rank", ranks.value)] if ranks.follows("got") else None


def _how_many(count: Token) -> int:
    if count.kind == "number":  # the 2 of "Bust with 2 Up" counts nothing, but the 3 of "Three 8s" does
        return count.value if count.value == 3 or (count.value in (2, 4) and not count.in_row) else 0
    return OF_A_KIND.get(count.value, 0) if count.kind == "hand" else 2


def _suits(*tokens: Token | None) -> Suits:
    return next((token.value for token in tokens if token and token.kind in ("suit", "color")), ANY_SUIT)


def _counted_card(count: Token, rank: Token, suit: Token | None) -> SaidCard | None:
    """The card that there are so many of. "Two ten" is a two and a ten, but "two queen of hearts" is a pair."""
    is_name = count.kind in ("pair", "hand")
    if rank.kind == "ranks":
        return SaidCard(rank.value)
    if rank.kind == "cards":
        return cards_of(rank)[0] if len(cards_of(rank)) == 1 and (is_name or count.is_spelled) else None
    if rank.kind == "number":
        is_counted = is_name and (rank.follows("of") or count.word in ("trip", "quad"))
    else:
        is_two_queens = count.word == "two" and rank.value == (QUEEN,)
        is_counted = is_name or (suit is not None and (is_two_queens or count.kind == "both"))
    return SaidCard(ranks_of(rank)) if is_counted and ranks_of(rank) else None


@PHRASES.rule("number|pair|both|hand look|color|suit? ranks|rank|number|cards suit?")
def _of_a_kind(scene: Scene, count: Token, look: Token | None, rank: Token, suit: Token | None) -> Rewrite:
    """ "Two red queens", "a pair of 8s", "trip kings", "two queens of hearts"."""
    times, card = _how_many(count), _counted_card(count, rank, suit)
    is_in_a_list = rank.kind != "ranks" and scene.following.is_beside("rank", "cards")
    if not times or card is None or is_in_a_list:
        return None
    run = Run((card.in_suits(_suits(suit, look)),) * times, by_name=count.kind in ("pair", "hand"))
    return [("cards", run), look.unlinked()] if look and look.kind == "look" else [("cards", run)]


@PHRASES.rule("color? ranks suit?")
def _a_pair(scene: Scene, color: Token | None, ranks: Token, suit: Token | None) -> Rewrite:
    return [("cards", Run((SaidCard(ranks.value, _suits(suit, color)),) * 2, by_name=True))]


@PHRASES.rule("rank|number suit")
def _of_a_suit(scene: Scene, rank: Token, suit: Token) -> Rewrite:
    if not ranks_of(rank) or suit.follows("in", "all") or _counts_a_suit(scene, rank, suit):
        return None
    return [("cards", Run((SaidCard(ranks_of(rank), suit.value),), spreads=True))]


def _counts_a_suit(scene: Scene, number: Token, suit: Token) -> bool:
    """In poker, "five hearts" is a count unless it goes on from a list of cards."""
    if not scene.table.game.is_poker or number.kind != "number" or number.value > POKER_CARDS or suit.follows("of"):
        return False
    before = scene.before
    return not ((ranks_of(before) and not number.is_apart) or (before.kind == "cards" and before.value.spreads))


@PHRASES.rule("color|suit rank|number")
def _red_queen(scene: Scene, color: Token, rank: Token) -> Rewrite:
    """And "a red 9", but not "all red 9" or "two red queen"."""
    is_card = ranks_of(rank) and not rank.after and (rank.kind == "rank" or color.follows("a"))
    is_counted = scene.before.kind in ("number", "both") and not color.is_apart and not color.follows("a")
    if not is_card or is_counted or color.follows("all", "in", "of"):
        return None
    return [("cards", Run((SaidCard(ranks_of(rank), color.value),)))]


@PHRASES.rule("cards|rank pair")
def _queen_pair(scene: Scene, card: Token, pair: Token) -> Rewrite:
    if scene.before.value == card.value and not card.is_apart:  # "Q Q pair" has both already
        return [card]
    cards = cards_of(card)
    return None if pair.after else [("cards", Run(cards * 2 if len(cards) == 1 else cards, by_name=True))]


@PHRASES.rule("rank")
def _a_card(scene: Scene, rank: Token) -> Rewrite:
    return [("cards", Run(cards_of(rank)))]


@PHRASES.rule("number")
def _ranks_run_together(scene: Scene, number: Token) -> Rewrite:
    """ "777" and "678" are never money, as "88" and "55" may be."""
    digits = number.text
    is_all_alike = len(digits) in (3, 4) and len(set(digits)) == 1 and digits[0] in "23456789"
    is_split = digits == "22" and not number.after and (scene.before.kind in SPLITS or scene.following.kind in SPLITS)
    return [("cards", Run(digit_cards(digits)))] if is_all_alike or is_split or digits in ("678", "1010") else None


@PHRASES.rule("number card_word")
def _so_many_cards(scene: Scene, number: Token, word: Token) -> Rewrite:
    return None if word.after - {"the", "of"} else [("count", number.value)]


@PHRASES.rule("not suit")
def _another_suit(scene: Scene, _: Token, suit: Token) -> Rewrite:
    return [("all_in", tuple(each for each in Suit if each not in suit.value))]
