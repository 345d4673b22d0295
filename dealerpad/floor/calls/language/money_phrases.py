"""The phrases that make a number money: a wager's amount, or a meter's."""

from dealerpad.engine.money import Money
from dealerpad.engine.wagers import SENSORS
from dealerpad.floor.calls.language.grammar import Grammar, Rewrite, Scene
from dealerpad.floor.calls.language.kinds import AMOUNTS, OWNERS
from dealerpad.floor.calls.language.tokens import Token, amount_of

FIGURES, PHRASES = Grammar(), Grammar()  # before the wagers' names are put together, and after
LEAST_METER = 100  # no sensor takes so much, and no meter shows less
_HALF = Money("0.50")


@FIGURES.rule("number number dollars?")
def _hundreds_or_cents(scene: Scene, first: Token, second: Token, unit: Token | None) -> Rewrite:
    """ "One fifty" is $150 or $1.50. In "nine, twenty dollars" and "dealer nine twenty dollars" it is a card."""
    is_one_breath = first.is_spelled and second.is_spelled and not second.after and 10 <= second.value < 100
    is_bet = scene.before.kind == "bet" and not first.is_apart
    if not is_one_breath or not (first.value < 10 or (is_bet and first.value < 100)):
        return None
    is_on_wager = scene.before.kind == "wager" or scene.following.kind == "wager" or first.follows("on", "for")
    is_surely_money = is_bet or (first.value == 1 and (unit is not None or is_on_wager))
    stands_alone = (
        unit is not None and (first.follows(",", "on", "for") or second.value == 50) and not first.follows("a")
    )
    if not is_surely_money and not (stands_alone and scene.before.kind != "seat" and scene.forks.either()):
        return None
    hundreds = Money(100 * first.value + second.value)
    return [("money", scene.forks.pick((hundreds, hundreds / 100)) if second.value == 50 else hundreds)]


@FIGURES.rule("number half")
def _and_a_half(scene: Scene, whole: Token, _: Token) -> Rewrite:
    return [("figure", whole.value + _HALF)]


@FIGURES.rule("number|figure|money dollars half?")
def _dollars(scene: Scene, amount: Token, _: Token, half: Token | None) -> Rewrite:
    return [("money", amount_of(amount) + _HALF if half else amount_of(amount))]


@FIGURES.rule("dollars")
def _a_dollar(scene: Scene, dollar: Token) -> Rewrite:
    return [("money", Money(1))] if dollar.follows("a", "the", "on", "for") else None


@FIGURES.rule("number coin")
def _so_many_chips(scene: Scene, count: Token, chips: Token) -> Rewrite:
    is_counted = not chips.after and (chips.word.endswith("s") or count.value == 1)
    return [("money", amount_of(count) * chips.value)] if is_counted else None


@FIGURES.rule("coin")
def _a_chip(scene: Scene, chip: Token) -> Rewrite:
    return None if chip.word.endswith("s") else [("money", Money(chip.value))]


@FIGURES.rule("money ~number cents?")
def _and_cents(scene: Scene, dollars: Token, cents: Token, unit: Token | None) -> Rewrite:
    ends_phrase = scene.following.is_apart or scene.following.kind == "end" or scene.following.follows("on")
    is_bare_fifty = dollars.is_spelled and cents.word == "fifty" and not cents.after and ends_phrase
    return (
        [("money", dollars.value + Money(cents.value) / 100)] if (unit and cents.value < 100) or is_bare_fifty else None
    )


@PHRASES.rule("meter up_card? ~money|number|figure")
def _meter_shows(scene: Scene, meter: Token, _: Token | None, amount: Token) -> Rewrite:
    """But not in "$9,000 on the meter, $1"."""
    before = scene.before
    is_read_already = before.kind in ("number", *AMOUNTS) and not meter.is_apart and before.value > amount.value
    return None if is_read_already and amount.value < LEAST_METER else [("reading", amount_of(amount))]


@PHRASES.rule("money|number|figure up_card? meter")
def _on_the_meter(scene: Scene, amount: Token, *_: Token) -> Rewrite:
    return [("reading", amount_of(amount))] if amount.value >= LEAST_METER else None


@PHRASES.rule("jackpot|wager up_card? money|number|figure")
def _jackpot_at(scene: Scene, wager: Token, showing: Token | None, amount: Token) -> Rewrite:
    is_jackpot = wager.kind == "jackpot" or wager.value in SENSORS
    is_meter = is_jackpot and (showing or amount.follows("at", "shows")) and amount.value >= LEAST_METER
    return [wager, amount.as_a("reading", amount_of(amount))] if is_meter else None


@PHRASES.rule("bet number|figure")
def _bet_of(scene: Scene, _: Token, amount: Token) -> Rewrite:
    """But not in "$25 bet 20 v 19" or "his bet with 20"."""
    is_hand = amount.in_row or amount.follows("with", "got", "he", "talk", "pays")
    return None if is_hand or scene.before.kind == "money" else [("money", amount_of(amount))]


@PHRASES.rule("number|figure bet")
def _amount_bet(scene: Scene, amount: Token, bet: Token) -> Rewrite:
    is_hand = amount.in_row or (scene.before.kind in OWNERS and not amount.is_apart)
    return None if is_hand or bet.after or scene.following.kind == "money" else [("money", amount_of(amount))]


@PHRASES.rule("bet wager|jackpot|side")
def _after_a_bet(scene: Scene, _: Token, wager: Token) -> Rewrite:
    """The word parts "$25 bet ladies $5"."""
    is_parted = scene.before.kind == "money" and not wager.follows("on", "for")
    return [wager.following(",") if is_parted else wager]


PHRASES.drops("bet")


@PHRASES.rule("paid money")
def _what_was_paid(scene: Scene, paid: Token, amount: Token) -> Rewrite:
    """ "Paid on $15" and "paid $10 to double" are wagers."""
    is_bought = paid.word != "paid" or scene.following.kind in ("double", "split")
    is_named = scene.following.kind == "wager" and not scene.following.follows("on", ",")
    if is_bought or is_named or amount.follows("on", "for", "with"):
        return [amount]
    return [("moved", amount.value)]


@PHRASES.rule("dealer money")
def _what_was_taken(scene: Scene, _: Token, amount: Token) -> Rewrite:
    return [("moved", -amount.value)] if amount.follows("got") else None
