"""The phrases of every game: money, meters, wagers, negations and cards."""

from dealerpad.engine.cards import QUEEN, TEN, Suit
from dealerpad.engine.money import LARGEST_AMOUNT, Money
from dealerpad.engine.poker import Category
from dealerpad.engine.results import Outcome
from dealerpad.engine.wagers import KINDS, SENSORS, Wager
from dealerpad.floor.calls.facts import ANY_SUIT, Likeness, SaidCard, Suits
from dealerpad.floor.calls.language.grammar import Grammar, Rewrite, Scene
from dealerpad.floor.calls.language.tokens import PAUSE, Run, Token, WordError

MONEY, CARDS = Grammar(), Grammar()
_LEAST_METER = 100  # no sensor takes so much, and no meter shows less
_OPPOSITES = {Likeness.SUITED: Likeness.OFFSUIT, Likeness.ONE_COLOR: Likeness.MIXED_COLORS}
_OF_A_KIND = {Category.PAIR: 2, Category.TRIPS: 3, Category.QUADS: 4}


def money(token: Token) -> tuple[str, Money]:
    if not 0 < token.value <= LARGEST_AMOUNT:
        raise WordError(f"{token.quoted} must be more than $0, and at most ${LARGEST_AMOUNT:,}.", token)
    return "money", Money(token.value)


def ranks_of(token: Token | None) -> tuple[int, ...]:
    """Of a token that could be one card with no suit. None otherwise."""
    if token is None or token.kind not in ("rank", "number"):
        return ()
    return tuple(token.value) if token.kind == "rank" else (token.value,) * (2 <= token.value <= TEN)


@MONEY.rule("number|figure|money dollars")
def _dollars(scene: Scene, amount: Token, _: Token) -> Rewrite:
    return [money(amount)]


@MONEY.rule("dollars", "coin")
def _a_dollar(scene: Scene, coin: Token) -> Rewrite:
    is_counted = scene.before.kind == "number" and not coin.after and scene.before.value < 10
    return [("money", Money(coin.value or 1))] if coin.follows("a", "the", "on", "for") and not is_counted else None


@MONEY.rule("money ~number cents")
def _and_cents(scene: Scene, dollars: Token, cents: Token, _: Token) -> Rewrite:
    return [("money", dollars.value + Money(cents.value) / 100)] if cents.value < 100 else None


@MONEY.rule("wager|jackpot|side bet")
def _wager_bet(scene: Scene, wager: Token, _: Token) -> Rewrite:
    return [wager]


@MONEY.rule("wager side")
def _wager_on_the_side(scene: Scene, wager: Token, _: Token) -> Rewrite:
    return [wager]


@MONEY.rule("side ~wager")
def _side_wager(scene: Scene, _: Token, wager: Token) -> Rewrite:
    return [wager] if not wager.follows("and") and scene.before.kind != "money" else None


@MONEY.rule("wager jackpot", "jackpot wager")
def _wagers_jackpot(scene: Scene, first: Token, second: Token) -> Rewrite:
    """ "Ladies jackpot" is the sensor that reads the same cards as that wager."""
    wager = first if first.kind == "wager" else second
    if wager is second and (
        scene.before.kind == "wager" or (scene.following.kind == "money" and scene.following.value > 1)
    ):
        return None
    if wager.value in SENSORS:
        return [wager]
    sensors = scene.table.sensors
    alike = [each for each in sensors if KINDS[sensors[each].paytable.kind] is wager.value.definition.reads]
    if not alike and wager is first and wager.value in scene.table.wagers and wager.value is not Wager.MAIN:
        raise WordError(f"This table has no {first.text} jackpot.", second)
    return [("wager", alike[scene.forks.pick(len(alike))])] if alike else None


@MONEY.rule("meter up_card? ~money|number|figure")
def _meter_shows(scene: Scene, meter: Token, _: Token | None, amount: Token) -> Rewrite:
    is_before = scene.before.kind in ("money", "number", "figure") and scene.before.value > amount.value
    return None if is_before and not meter.is_apart and amount.value < _LEAST_METER else [("reading", money(amount)[1])]


@MONEY.rule("money|number|figure up_card? meter")
def _on_the_meter(scene: Scene, amount: Token, *_: Token) -> Rewrite:
    return [("reading", money(amount)[1])] if amount.value >= _LEAST_METER else None


@MONEY.rule("jackpot|wager up_card? money|number|figure")
def _jackpot_at(scene: Scene, wager: Token, showing: Token | None, amount: Token) -> Rewrite:
    is_meter = (wager.kind == "jackpot" or wager.value in SENSORS) and (showing or amount.follows("at", "shows"))
    return [wager, amount.as_a("reading", money(amount)[1])] if is_meter and amount.value >= _LEAST_METER else None


@MONEY.rule("bet number|figure")
def _bet_of(scene: Scene, _: Token, amount: Token) -> Rewrite:
    is_taken = scene.before.kind == "money" or amount.in_row or amount.follows("with", "got", "he", "")
    return None if is_taken else [money(amount)]


@MONEY.rule("number|figure bet")
def _amount_bet(scene: Scene, amount: Token, bet: Token) -> Rewrite:
    is_hand = scene.before.kind in ("versus", "dealer", "player") and not amount.is_apart
    return None if is_hand or amount.in_row or scene.following.kind == "money" or bet.after else [money(amount)]


@MONEY.rule("bet wager|jackpot|side")
def _after_a_bet(scene: Scene, bet: Token, wager: Token) -> Rewrite:
    """The word parts "$25 bet ladies $5"."""
    is_parted = scene.before.kind == "money" and not wager.follows("on", "for")
    return [wager._replace(after=wager.after | {PAUSE}) if is_parted else wager]


MONEY.becomes("bet")


@MONEY.rule("paid money")
def _what_was_paid(scene: Scene, paid: Token, amount: Token) -> Rewrite:
    if amount.follows("on", "for", "with") or paid.follows("asks"):
        return [amount]
    if scene.following.kind in ("double", "split", "wager") or paid.text.lower() != "paid":
        return [amount]
    raise WordError(f"“{paid.text} {amount.text}” is not the wager. Leave it out here; it goes under Dispute.", amount)


@MONEY.rule("money")
def _what_was_moved(scene: Scene, amount: Token) -> Rewrite:
    if amount.follows("got") and scene.before.kind == "dealer" and not amount.is_apart:
        raise WordError(f"What the dealer took, {amount.quoted}, is not the wager. It goes under Dispute.", amount)
    return None


@MONEY.rule("seat number")
def _seat(scene: Scene, _: Token, number: Token) -> Rewrite:
    return [("seat_at", number.value)]


@MONEY.rule("not look")
def _unlike(scene: Scene, _: Token, look: Token) -> Rewrite:
    return [("look", _OPPOSITES[look.value])] if look.value in _OPPOSITES else None


@MONEY.rule("not qualifies")
def _no_qualifier(scene: Scene, _: Token, qualifies: Token) -> Rewrite:
    return [("qualifies", False)] if qualifies.value else None


@MONEY.rule("not free? wager|jackpot|side|move|double|split|resplit|envy")
def _not_made(scene: Scene, *_: Token) -> Rewrite:
    return None if _[1] else []


@MONEY.rule("wager|elsewhere")
def _offered(scene: Scene, name: Token) -> Rewrite:
    table, wager = scene.table, name.value
    if wager in table.wagers or (wager is Wager.SUPER_BONUS and table.game.is_players_edge):
        return None
    offered = ", ".join(each.label for each in table.wagers)
    raise WordError(
        f"{name.quoted}: this table does not offer {wager.label if wager else 'that wager'}. It has {offered}.", name
    )


@MONEY.rule("wager result")
def _wagers_result(scene: Scene, wager: Token, result: Token) -> Rewrite:
    if wager.value is scene.table.game.base_wager or result.follows("he", "i", "asks"):
        return None
    is_stated = not wager.follows("asks") and not scene.following.follows("?")
    return (
        [wager, result.as_a("wager_result", result.value)] if is_stated and result.value is not Outcome.WIN else [wager]
    )


@MONEY.rule("hand result")
def _flush_wagers_result(scene: Scene, hand: Token, result: Token) -> Rewrite:
    is_wager = hand.follows("on") and hand.value in (Category.FLUSH, Category.STRAIGHT_FLUSH)
    return _wagers_result(scene, hand, result) if is_wager and result.value is Outcome.LOSE else None


@CARDS.rule("specific")
def _specific_suit(scene: Scene, _: Token) -> Rewrite:
    suits = list(dict.fromkeys(sensor.suit for sensor in scene.table.jackpots if sensor.suit))
    return [("all_in", (suits[scene.forks.pick(len(suits))],))] if suits else None


@CARDS.rule("number|pair|both wager")
def _two_ladies(scene: Scene, count: Token, wager: Token) -> Rewrite:
    is_pair = (
        wager.follows("of") if count.kind == "pair" else count.text.lower() == "two" and scene.following.kind != "money"
    )
    return [count, ("ranks", (QUEEN,))] if is_pair and wager.text.lower() == "ladies" else None


def _could_be_plural(token: Token) -> bool:
    """ "8s" is eights, or the 8 of spades."""
    return token.kind == "cards" and len(token.value.cards) == 1 and token.text[-1] in "sS" and not token.value.spreads


@CARDS.rule("number|pair|both|hand|split|resplit|over|full look|color? cards")
def _plural(scene: Scene, count: Token, look: Token | None, card: Token) -> Rewrite:
    following = scene.following
    if not _could_be_plural(card) or card.follows("got", "a"):
        return None
    if following.kind == "cards" and not following.is_apart:
        return None
    if count.kind == "number" and not (
        2 <= count.value <= 4 and (count.text.isalpha() or look or scene.forks.either())
    ):
        return None
    if count.kind == "hand" and count.value in (Category.STRAIGHT, Category.FLUSH, Category.STRAIGHT_FLUSH):
        return None
    return [count, *filter(None, [look]), card.as_a("ranks", card.value.cards[0].ranks)]


@CARDS.rule("ranks ~cards", "cards over|full", "cards ~ranks")
def _plural_beside(scene: Scene, first: Token, second: Token) -> Rewrite:
    """ "Kings and 8s", and "8s full of kings"."""
    if not scene.table.game.is_poker or second.follows(PAUSE):
        return None
    return [
        each.as_a("ranks", each.value.cards[0].ranks) if _could_be_plural(each) else each for each in (first, second)
    ]


def _count(token: Token) -> int:
    if token.kind == "number":
        return token.value if (2 <= token.value <= 4 and not token.in_row) or token.value == 3 else 0
    return _OF_A_KIND.get(token.value, 0) if token.kind == "hand" else 2


def _suits(*tokens: Token | None) -> Suits:
    return next((token.value for token in tokens if token and token.kind in ("suit", "color")), ANY_SUIT)


@CARDS.rule("number|pair|both|hand look|color|suit? ranks|rank|number|cards suit?")
def _of_a_kind(scene: Scene, count: Token, look: Token | None, rank: Token, suit: Token | None) -> Rewrite:
    """ "Two red queens", "a pair of 8s", "trip kings", "two queens of hearts"."""
    times, is_name = _count(count), count.kind in ("pair", "hand")
    if rank.kind == "ranks":
        card = SaidCard(rank.value)
    elif rank.kind == "cards" and len(rank.value.cards) == 1 and (is_name or count.text.isalpha()):
        card = rank.value.cards[0]
    elif (
        ranks_of(rank)
        and is_name
        and (rank.kind == "rank" or rank.follows("of") or count.text.lower() in ("trip", "quad"))
    ):
        card = SaidCard(ranks_of(rank))
    elif (
        rank.kind == "rank"
        and suit
        and times == 2
        and count.text.isalpha()
        and (rank.value == (QUEEN,) or count.kind == "both")
    ):
        card = SaidCard(rank.value)
    else:
        return None
    if not times or (
        rank.kind != "ranks"
        and (scene.following.kind == "rank" or scene.following.kind == "cards")
        and not scene.following.is_apart
    ):
        return None
    cards = ("cards", Run((card.in_suits(_suits(suit, look)),) * times, by_name=is_name))
    return [cards, look._replace(after=frozenset())] if look and look.kind == "look" else [cards]


@CARDS.rule("color? ranks suit?")
def _a_pair(scene: Scene, color: Token | None, ranks: Token, suit: Token | None) -> Rewrite:
    return [("cards", Run((SaidCard(ranks.value, _suits(suit, color)),) * 2, by_name=True))]


@CARDS.rule("rank|number suit")
def _of_a_suit(scene: Scene, rank: Token, suit: Token) -> Rewrite:
    if not ranks_of(rank) or suit.follows("in", "all"):
        return None
    if scene.table.game.is_poker and rank.kind == "number" and not suit.follows("of"):  # "five hearts" is a count
        is_listed = (ranks_of(scene.before) and not rank.is_apart) or (
            scene.before.kind == "cards" and scene.before.value.spreads
        )
        if rank.value <= 7 and not is_listed:
            return None
    return [("cards", Run((SaidCard(ranks_of(rank), suit.value),), spreads=True))]


@CARDS.rule("color|suit rank|number")
def _red_queen(scene: Scene, color: Token, rank: Token) -> Rewrite:
    is_own = rank.kind == "rank" or color.follows("a")
    is_card = ranks_of(rank) and is_own and not rank.after and not color.follows("all", "in", "of")
    is_taken = scene.before.kind in ("number", "both") and not color.is_apart and not color.follows("a")
    return [("cards", Run((SaidCard(ranks_of(rank), color.value),)))] if is_card and not is_taken else None


@CARDS.rule("cards|rank pair")
def _queen_pair(scene: Scene, card: Token, pair: Token) -> Rewrite:
    cards = card.value.cards if card.kind == "cards" else (SaidCard(card.value),)
    if scene.before.kind in ("rank", "cards") and not card.is_apart and scene.before.value == card.value:
        return [card]
    return [("cards", Run(cards * 2 if len(cards) == 1 else cards, by_name=True))] if not pair.after else None


@CARDS.rule("rank")
def _a_card(scene: Scene, rank: Token) -> Rewrite:
    return [("cards", Run((SaidCard(rank.value),)))]


@CARDS.rule("number")
def _ranks_run_together(scene: Scene, number: Token) -> Rewrite:
    """ "777" and "678" are never money, as "88" and "55" may be."""
    digits = number.text
    is_run = digits in ("678", "1010") or (len(digits) in (3, 4) and len(set(digits)) == 1 and digits[0] in "23456789")
    is_split = digits == "22" and "split" in (scene.before.kind, scene.following.kind) and not number.after
    return [("cards", Run(digit_cards(digits)))] if is_run or is_split else None


def digit_cards(digits: str) -> tuple[SaidCard, ...]:
    """No cards unless every figure is a rank."""
    ranks = [TEN if each == "T" else int(each) for each in digits.replace("10", "T")] if digits.isdigit() else [0]
    return tuple(SaidCard((rank,)) for rank in ranks) if min(ranks) >= 2 and len(ranks) <= 7 else ()


@CARDS.rule("number card_word")
def _so_many_cards(scene: Scene, number: Token, word: Token) -> Rewrite:
    return None if word.after - {"the", "of"} else [("count", number.value)]


@CARDS.rule("not suit")
def _another_suit(scene: Scene, _: Token, suit: Token) -> Rewrite:
    return [("all_in", tuple(each for each in Suit if each not in suit.value))]
