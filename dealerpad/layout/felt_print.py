"""What a table's settings put in print: on the cloth, on the sign and in the paytables."""

from typing import NamedTuple

from dealerpad.engine.cards import Suit
from dealerpad.engine.money import Money, dollars
from dealerpad.engine.paytables import Paytable, Row
from dealerpad.engine.tables import DoubleOn, OverLimit, Table
from dealerpad.engine.wagers import SENSORS, SIDE_WAGERS, Wager
from dealerpad.engine.washington import aggregate_in_force, left_uncapped
from dealerpad.layout.layout import Layout

FOUR_WAGERS = "No more than four separate games on one hand, and no more than three of them over $5."
NOT_READ = "? (not read)"


class ClothPrint(NamedTuple):
    game: str
    name: str
    flanks: tuple[tuple[str, str], ...]  # two lines on either side of the name
    rules: tuple[str, ...]
    band: tuple[str, ...]  # repeated between the insurance spots; one phrase where there are none

    @property
    def band_line(self) -> str:
        return " · ".join((" ".join(self.band[:2]), *self.band[2:]))


class Meter(NamedTuple):
    title: str
    amount: str
    suit: Suit | None
    caveat: str


class SignPrint(NamedTuple):
    title: str
    limits: tuple[str, ...]
    meters: tuple[Meter, ...]
    placard: str
    notice: str
    terms: tuple[str, ...]  # the small print on the limits


class PaytablePrint(NamedTuple):
    wager: Wager
    title: str
    rows: tuple[tuple[str, str], ...]
    caveat: str


def cloth_print(table: Table) -> ClothPrint:
    game = table.game
    if game.is_poker:
        flanks = (("Ante must", "equal Odds"), ("Play one", "to five cards"))
        rules = ("Ante pushes when the dealer does not qualify", "Odds pays on all seven cards")
        return ClothPrint(game.key, game.name, flanks, rules, ("Dealer qualifies with king high",))
    soft_17 = ("Dealer hits", "soft 17") if table.options.hit_soft_17 else ("Dealer stands", "on soft 17")
    band = ("Insurance", "pays 2 to 1", *["suited 5 to 1"] * game.is_players_edge)
    blackjack = ("Blackjack", f"pays {table.options.blackjack_pays}")
    return ClothPrint(game.key, game.name, (blackjack, soft_17), _rules(table), band)


def _rules(table: Table) -> tuple[str, ...]:
    game, options = table.game, table.options
    rules = {
        "Free double on two-card hard 9, 10, 11": game.is_ride_free,
        "Free split on all pairs but 10-values": game.is_ride_free,
        "Dealer 22 pushes all but blackjack": game.is_ride_free,
        "Player 21 always wins": game.is_players_edge,
        "Matched 20 always wins": options.matched_20,
        "Double on any cards, with rescue": game.is_players_edge,
        "Double-double down": options.double_double,
        "7-7-7-7 Envy": options.sevens_envy,
        f"Double on {options.double_on.words} only": options.double_on is not DoubleOn.ANY,
        "No double after a split": not options.double_after_split,
        "No resplitting aces": not options.resplit_aces,
        "Surrender offered": table.offers_surrender,
    }
    return tuple(rule for rule, holds in rules.items() if holds)


def sign_print(layout: Layout) -> SignPrint:
    table = layout.table
    meters = tuple(
        Meter(
            f"J{number}: {sensor.paytable.title}",
            _reading(layout.meters.get(wager, sensor.meter)),
            sensor.suit,
            "house paytable" if sensor.paytable.is_house else "",
        )
        for number, (wager, sensor) in enumerate(table.sensors.items(), 1)
    )
    placard = FOUR_WAGERS if table.game.is_players_edge else ""
    title = table.jackpot_name if meters else table.title
    return SignPrint(title, _limits(table), meters, placard, table.notice, _terms(table))


def _reading(meter: Money | None) -> str:
    return NOT_READ if meter is None else f"${meter:,.2f}"


def _limits(table: Table) -> tuple[str, ...]:
    limits, most = table.limits, aggregate_in_force(table)
    lines = (
        _range("Ante" if table.game.is_poker else "Limits", limits.min, limits.max),
        _range("Side wagers", limits.side_min, limits.side_max),
        f"Most paid {dollars(most.amount)} a {most.per}" if most else "",
        "1 deck" if table.decks == 1 else f"{table.decks} decks",
    )
    return tuple(line for line in lines if line)


def _terms(table: Table) -> tuple[str, ...]:
    uncapped = ", ".join(wager.label for wager in left_uncapped(table)) if aggregate_in_force(table) else ""
    to_limit = table.over_limit is OverLimit.TO_LIMIT and (table.limits.max or table.limits.side_max)
    lines = (
        uncapped and f"No payout cap on {uncapped}",
        "Over-limit wagers paid to the limit only" if to_limit else "",
    )
    return tuple(filter(None, lines))


def _range(what: str, least: Money | None, most: Money | None) -> str:
    if least is None:
        return "" if most is None else f"{what} up to {dollars(most)}"
    return f"{what} from {dollars(least)}" if most is None else f"{what} {dollars(least)} – {dollars(most)}"


def _paytables(table: Table) -> list[tuple[Wager, Paytable]]:
    found = ((wager, table.paytable_for(wager)) for wager in (*table.wagers, Wager.SUPER_BONUS))
    return [(wager, paytable) for wager, paytable in found if paytable]


def paytable_prints(table: Table) -> tuple[PaytablePrint, ...]:
    return (*(_paytable_print(wager, paytable) for wager, paytable in _paytables(table)), *_envy_print(table))


def _envy_print(table: Table) -> list[PaytablePrint]:
    """The envy that no paytable lists."""
    if not table.options.sevens_envy:
        return []
    from dealerpad.engine.settling.sevens import SEVENS_ENVY  # slow to load, and few tables need it

    return [
        PaytablePrint(
            Wager.ENVY, "7-7-7-7 Envy", (("Any 7, when another player has a suited 7-7-7", str(SEVENS_ENVY)),), ""
        )
    ]


def _paytable_print(wager: Wager, paytable: Paytable) -> PaytablePrint:
    title = wager.label if wager in (Wager.MATCH_UP, Wager.MATCH_DOWN) else paytable.title
    rows = tuple((row.event, _pay(row)) for row in paytable.rows)
    return PaytablePrint(wager, f"{title}, for each $1" if wager in SENSORS else title, rows, paytable.caveat)


def _pay(row: Row) -> str:
    return f"{row.pay}, envy {dollars(row.envy)}" if row.envy else str(row.pay)


def side_spots(table: Table) -> tuple[Wager, ...]:
    """The spots at each seat beyond the main game: sensors, side wagers, and the awards that nobody bets."""
    envy = table.options.sevens_envy or any(row.envy for _, paytable in _paytables(table) for row in paytable.rows)
    super_bonus = table.options.super_bonus
    awards = [Wager.SUPER_BONUS] * super_bonus + [Wager.ENVY] * (envy or super_bonus)
    return (*table.sensors, *awards, *(wager for wager in table.wagers if wager in SIDE_WAGERS))


def sign_rows(sign: SignPrint) -> list[tuple[str, float]]:
    """What the sign holds from the top down, each with its height in lines."""
    rows = [("title", 1.25), *[("meter", 2.0)] * len(sign.meters)]
    rows.append(("limits", 1.25 * len(sign.limits) if not sign.meters else 1.1 if len(sign.limits) < 4 else 1.8))
    rows += [("term", 0.9)] * len(sign.terms)
    return rows + [("placard", 2.1)] * bool(sign.placard) + [("notice", 3.6)] * bool(sign.notice)


def sign_lines(sign: SignPrint) -> float:
    return sum(height for _, height in sign_rows(sign)) + 0.8


def lines_of(paytable: PaytablePrint) -> float:
    return len(paytable.rows) + 1.5 + 1.6 * bool(paytable.caveat)
