"""Money, pays and names as people type them, in files, in fields and on the command line."""

import re
from decimal import Decimal
from functools import lru_cache
from unicodedata import category, normalize

from dealerpad.engine.cards import Suit
from dealerpad.engine.errors import UnreadableError
from dealerpad.engine.games import GAMES
from dealerpad.engine.money import LARGEST_AMOUNT, Money
from dealerpad.engine.pays import Dollars, Odds, Pay, Percent, Push
from dealerpad.engine.remedies import ErrorKind, Remedy
from dealerpad.engine.rulings import Ruling
from dealerpad.engine.wagers import AWARDS, Wager
from dealerpad.files.limits import LONGEST_NAME, LONGEST_ODDS
from dealerpad.files.names import Names, keys, quoted, tidy

SUIT_SIGNS = {
    sign: suit for suit, hollow in zip(Suit, "♤♡♢♧", strict=True) for sign in (suit.value, suit.symbol, hollow)
} | {"❤": Suit.HEARTS}
_FIGURE = re.compile(r"(\d*|[1-9]\d{0,2}(?:,\d{3})+)(?:\.(\d*))?", re.ASCII)
_LONGEST_FIGURE = 40

read_suit = Names("a suit", {suit.word: suit for suit in Suit}, SUIT_SIGNS | {suit.word[:-1]: suit for suit in Suit})
read_game = Names("a game", GAMES, {game.title: game for game in GAMES.values()})
read_wager = keys("a wager", *(wager for wager in Wager if wager not in AWARDS))
read_error_kind = keys("a dealing error", *ErrorKind)
read_remedy = keys("a remedy", *Remedy)
read_ruling = Names("a ruling", Ruling.__members__)
read_yes_or_no = Names(
    "true or false",
    {"true": True, "false": False},
    dict.fromkeys(("yes", "y", "on", "1"), True) | dict.fromkeys(("no", "n", "off", "0"), False),
)


def read_money(text: str, *, allow_zero: bool = False) -> Money:
    """Dollars and cents, above zero: 25, 7.50 or $1,250.00."""
    figure = tidy(text).lower().removeprefix("usd").removesuffix("usd").removesuffix("dollars").strip()
    figure = figure.removeprefix("+").removeprefix("$") if "$" in figure[:2] else figure.removesuffix("$")
    amount = _read_figure(figure.strip(), text, "an amount", "25, 7.50 or $1,250")
    if amount > LARGEST_AMOUNT:
        raise UnreadableError(f"{quoted(text)} is too large. The limit is ${LARGEST_AMOUNT:,}.")
    if not amount and not allow_zero:
        raise UnreadableError("The amount must be more than zero.")
    if amount != round(amount, 2):
        raise UnreadableError(f"{quoted(text)} has a fraction of a cent.")
    return amount


def read_number(text: str) -> Decimal:
    """A figure above zero that is not money, such as one side of the odds."""
    number = _read_figure(tidy(text), text, "a number", "3, 1.5 or 1,000")
    if not 0 < number <= LONGEST_ODDS or number != round(number, 4):
        raise UnreadableError(f"{quoted(text)} must be above 0 and at most {LONGEST_ODDS:,}, to four decimals.")
    return number


@lru_cache(maxsize=32)  # each paytable lists its decks
def read_count(text: str) -> int:
    """A whole number, such as a seat or the decks."""
    whole = re.fullmatch(r"\+?(\d{1,9})(\.0{1,2})?", tidy(text), re.ASCII)
    if not whole:
        raise UnreadableError(f"{quoted(text)} is not a whole number, such as 1 or 6.")
    return int(whole[1])


def _read_figure(figure: str, typed: str, what: str, examples: str) -> Decimal:
    if len(figure) > _LONGEST_FIGURE:
        raise UnreadableError(f"{quoted(typed)} is too long for {what}. The limit is {LARGEST_AMOUNT:,}.")
    parts = _FIGURE.fullmatch(figure.removeprefix("+"))
    if not parts or not (parts[1] or parts[2]):
        raise UnreadableError(f"{_not_a_figure(figure, typed, what)} Write it like {examples}.")
    whole, decimals = parts[1], parts[2] or ""
    if len(decimals) == 3 and 0 < len(whole) <= 3 and whole[0] != "0":
        raise UnreadableError(
            f"{quoted(typed)} is ambiguous: the point could mark thousands or a fraction of a cent. "
            f"Write {whole}{decimals} or {whole}.{decimals[:2]}."
        )
    decimals = decimals.rstrip("0")
    return Decimal((whole.replace(",", "") or "0") + (f".{decimals:0<2}" if decimals else ""))


def _not_a_figure(figure: str, typed: str, what: str) -> str:
    if not figure:
        return f"{what.capitalize()} is missing."
    if re.fullmatch(r"-[$ ]*[\d,.]+|\([$ ]*[\d,.]+\)", figure):
        return f"{quoted(typed)} is negative."
    if re.fullmatch(r"[\d.]+,[\d,.]+", figure):
        return f"{quoted(typed)} is ambiguous: a comma may only part thousands, and cents take a point."
    if re.fullmatch(r"[\d.]+e[-+]?\d+", figure.lower()):
        return f"{quoted(typed)} has an exponent."
    return f"{quoted(typed)} is not {what}."


def read_odds(text: str) -> Odds:
    sides = re.split(r"-?to-?|:", tidy(text).lower())
    if len(sides) != 2 or not all(sides):
        raise UnreadableError(f"{quoted(text)} is not odds. Write them like 3 to 2 or 3:2.")
    odds = Odds(read_number(sides[0]), read_number(sides[1]))
    if odds.wins > odds.per * LONGEST_ODDS:
        raise UnreadableError(f"{quoted(text)} is too long. The limit is {LONGEST_ODDS:,} to 1.")
    return odds


def read_percent(text: str) -> Percent:
    """0% to 100%. The sign is needed, since 0.2 could mean 20% or a fifth of 1%."""
    typed = tidy(text)
    if not typed.endswith("%"):
        raise UnreadableError(f"{quoted(text)} is not a percentage. Write it with its sign, like 20%.")
    share = _read_figure(typed[:-1].strip(), text, "a percentage", "10% or 2.5%")
    if share > 100 or share != round(share, 4):
        raise UnreadableError(f"{quoted(text)} must be from 0% to 100%, to four decimals.")
    return Percent(share)


@lru_cache(maxsize=256)
def read_pay(text: str, *, jackpot: bool = False) -> Pay:
    """50 to 1, 3:2, $200, 10% or Push. A bare figure is dollars in a jackpot, and ambiguous anywhere else."""
    typed = tidy(text).lower()
    if typed == "push":
        return Push()
    if typed.endswith("%"):
        if not (percent := read_percent(text)).share:
            raise UnreadableError("A share of the meter must be more than 0%.")
        return percent
    if "to" in typed or ":" in typed:
        return read_odds(text)
    bare = bool(typed) and _FIGURE.fullmatch(typed)
    if "$" in typed or (bare and jackpot):
        return Dollars(read_money(text))
    if bare:
        raise UnreadableError(f'{quoted(text)} is ambiguous. Write "{typed[:20]} to 1" or "${typed[:20]}".')
    raise UnreadableError(f"{quoted(text)} is not a pay. Write it like 50 to 1, 3:2, $200, 10% or Push.")


def write_pay(pay: Pay) -> str:
    """Without thousands commas, and never with the three decimals that could be taken for thousands."""
    return re.sub(r"(\.\d{3})\b", r"\g<1>0", str(pay).replace(",", ""))


def read_name(text: str) -> str:
    """What a user calls a table or a paytable: one short line."""
    name = " ".join(normalize("NFC", text).split())
    if len(name) > LONGEST_NAME:
        raise UnreadableError(f"{quoted(name)} is too long. The limit is {LONGEST_NAME} characters.")
    if any(category(letter) in ("Cc", "Cs") for letter in name):  # a control code, or half of a surrogate pair
        raise UnreadableError(f"{quoted(name)} holds a character that cannot be shown.")
    return name
