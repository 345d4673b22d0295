"""`dealerpad odds`: the exact chance of each row of a paytable, and the house edge."""

from argparse import ArgumentParser, Namespace
from collections.abc import Callable
from fractions import Fraction
from typing import TypeVar

from dealerpad.cli.output import columns, json_line, wrapped
from dealerpad.cli.paytables import find_paytable, heading, paytable_json, row_json
from dealerpad.engine.errors import ImpossibleError, UnreadableError
from dealerpad.engine.games import GAMES
from dealerpad.engine.odds import Figures, Terms, exact_odds, one_in, percent, why_no_figure
from dealerpad.engine.paytables import Paytable
from dealerpad.engine.table_rules import deck_counts
from dealerpad.files.library import Library
from dealerpad.files.notation import read_count, read_game, read_money, read_suit
from dealerpad.files.results import money_json
from dealerpad.simulation.examples.plain_tables import usual_decks

T = TypeVar("T")


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("game", metavar="GAME", help=f"one of {', '.join(GAMES)}")
    parser.add_argument("id", metavar="ID", help="a paytable, such as PT-FLT-LL-03")
    parser.add_argument("--decks", metavar="N", help="default: 6, or the nearest number that the paytable allows")
    parser.add_argument("--meter", metavar="AMOUNT", help="a jackpot's meter, without which it has no house edge")
    parser.add_argument(
        "--wager", metavar="AMOUNT", help="for dollar and percentage pays (default: 1 on a sensor, else 5)"
    )
    parser.add_argument("--suit", default="spades", help="the sensor's specific suit (default: spades)")
    parser.add_argument("--stand-soft-17", action="store_true", help="Lucky Ladies: the dealer stands on soft 17")
    parser.add_argument("--json", action="store_true", help="print the figures as one object")


def run(args: Namespace) -> int:
    paytable = find_paytable(Library(), read_game(args.game), args.id)
    terms = _terms(args, paytable)
    terms.check(paytable)
    reason = why_no_figure(paytable)
    figures = None if reason else exact_odds(paytable, terms)
    if args.json:
        print(json_line(_json(paytable, terms, figures)))
    else:
        print(heading(paytable), _words(paytable, terms, figures) if figures else reason, sep="\n\n")
    return 0


def _option(args: Namespace, name: str, read: Callable[[str], T]) -> T | None:
    text = getattr(args, name)
    try:
        return None if text is None else read(text)
    except UnreadableError as error:
        raise UnreadableError(f"--{name}: {error}") from None


def _terms(args: Namespace, paytable: Paytable) -> Terms:
    if args.stand_soft_17 and "hit_soft_17" not in paytable.game.options:
        raise ImpossibleError(f"--stand-soft-17 is not an option in {paytable.game.title}.")
    decks = _option(args, "decks", read_count)
    return Terms(
        decks=usual_decks(paytable) if decks is None else decks,
        meter=_option(args, "meter", read_money),
        stake=_option(args, "wager", read_money),
        suit=_option(args, "suit", read_suit) or Terms.suit,
        hit_soft_17=not args.stand_soft_17,
    )


def _words(paytable: Paytable, terms: Terms, figures: Figures) -> str:
    chances = zip(paytable.rows, figures.chances.values(), strict=True)
    rows = [(row.event, str(row.pay), one_in(chance), percent(chance, 6)) for row, chance in chances]
    verdict = figures.verdict + (" State one with --meter." if figures.house_edge is None else "")
    sentences = (verdict, *figures.details, f"Counted exactly for {deck_counts([terms.decks])}.", *figures.notes)
    grid = columns([("Hand", "Pays", "Chance", ""), *rows], right=[1, 2, 3])
    return "\n".join((*grid, "", *(line for sentence in sentences for line in wrapped(sentence))))


def _json(paytable: Paytable, terms: Terms, figures: Figures | None) -> dict[str, object]:
    def number(share: Fraction | None) -> float | None:
        return None if share is None else float(share)

    chances = [figures.chances[row.event] if figures else None for row in paytable.rows]
    edge = figures.house_edge if figures else None
    return paytable_json(paytable) | {
        "decks": terms.decks,
        "wager": money_json(terms.stake_for(paytable)),
        "meter": money_json(terms.meter),
        "house_edge": number(edge),
        "reason": (figures.verdict if figures else why_no_figure(paytable)) if edge is None else None,
        "wins": number(figures.wins if figures else None),
        "break_even_meter": money_json(figures.break_even_meter if figures else None),
        "by_up_card": {card: float(each) for card, each in figures.by_up_card.items()} if figures else {},
        "notes": figures.notes if figures else (),
        "rows": [
            row_json(row) | {"probability": number(chance), "exact": None if chance is None else str(chance)}
            for row, chance in zip(paytable.rows, chances, strict=True)
        ],
    }
