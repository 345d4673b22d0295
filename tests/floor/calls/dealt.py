"""Finished rounds at tables of every sort, for wording as calls."""

from dataclasses import replace
from functools import cache
from itertools import islice

from dealerpad.engine.games import GAMES
from dealerpad.engine.money import Money
from dealerpad.engine.pays import Odds
from dealerpad.engine.table_rules import table_problems
from dealerpad.engine.tables import DoubleOn, JackpotType, MaxPayout, Per, Rounding, paytables_of
from dealerpad.files.library import Library
from dealerpad.simulation.examples.plain_tables import table_for
from dealerpad.simulation.examples.whole_round import example_round
from dealerpad.training.dealing.run import rounds
from tests.floor.calls.spoken import built_in


def with_options(name, **options):
    return replace(built_in(name), options=built_in(name).options._replace(**options))


@cache
def every_paytable(game):
    kinds = {*(wager.kind for wager in game.wagers), *game.jackpots}
    return [paytable for kind in sorted(kinds) for paytable in Library().paytables(game, kind)]


def any_table(name, rng):
    """The built-in one or one with another paytable, under house rules picked at random."""
    table = built_in(name)
    if rng.random() < 0.4:
        paytable = rng.choice(every_paytable(GAMES[name]))
        table = table_for(paytable, Library(), rng.choice(paytable.decks))[0]
    options = {option: rng.random() < 0.5 for option in table.game.options}
    if "double_on" in options:
        options["double_on"] = rng.choice(list(DoubleOn))
    if "blackjack_pays" in options:
        options["blackjack_pays"] = rng.choice((table.options.blackjack_pays, Odds(Money(6), Money(5))))
    changes = [
        {"decks": rng.choice(table.game.decks[:2])},
        {"smallest_chip": Money(1), "rounding": rng.choice(list(Rounding))},
        {"max_payout": MaxPayout(Money(rng.choice((100, 1000))), rng.choice(list(Per)))},
        {"jackpot_type": JackpotType.HOUSE},
        *({"options": table.options._replace(**{option: value})} for option, value in options.items()),
        {"options": table.options._replace(**options)},
    ]
    for change in changes:
        if rng.random() < 0.45 and not table_problems(changed := replace(table, **change)):
            table = changed
    return table


def some_rounds(table, rng, count):
    """With a wager to ask about. Half are from the trainer's shoe, and half are made to hit a row."""
    for round in islice(rounds(table, rng.getrandbits(32), 1), count // 2):
        bets = list(round.seats[0].bets)
        yield round, rng.choice([table.game.base_wager, *bets])
    for _ in range(count // 2):
        wager, paytable = rng.choice(list(paytables_of(table).items()))
        if round := example_round(table, wager, rng.choice(paytable.rows).event, rng):
            yield round, wager if wager in round.seats[0].bets else table.game.base_wager
