"""`dealerpad pay`: one hand, typed on the command line."""

import argparse
import re
from collections.abc import Callable, Iterable, Mapping
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any, TypeVar

from dealerpad.cli.output import json_line, settlement_text
from dealerpad.cli.paytables import ends_with, find_paytable
from dealerpad.engine.errors import DealerPadError, ImpossibleError, Problem, UnreadableError
from dealerpad.engine.money import Money
from dealerpad.engine.paytables import Paytable
from dealerpad.engine.remedies import Irregularity
from dealerpad.engine.round_rules import errors_not_named
from dealerpad.engine.rounds import POKER_CARDS, Hand, Round, Seat
from dealerpad.engine.settle import settle
from dealerpad.engine.table_rules import misfit
from dealerpad.engine.tables import Limits, Table
from dealerpad.engine.wagers import ONLY_WITH, SENSORS, Wager
from dealerpad.files.approved_paytables import CHARTS
from dealerpad.files.hand_notation import read_cards, read_hand
from dealerpad.files.library import Library
from dealerpad.files.names import fold, quoted
from dealerpad.files.notation import read_count, read_error_kind, read_money, read_remedy, read_suit, read_wager
from dealerpad.files.results import error_json, result_json
from dealerpad.files.tables import read_option

T = TypeVar("T")

_USUAL_BET = Money(5)
_EXAMPLES = """examples:
  dealerpad pay lucky-ladies "Qh Qh" --dealer "Kc Ad" --bet 25 --bet lucky-ladies=5
  dealerpad pay lucky-ladies "7s 8s" --dealer 9s
  dealerpad pay ride-free-wa "8s 8d" --split "8s 3c double Kh" --split "8d Kd" --dealer "6h Th 6d" --bet 25
  dealerpad pay lucky-ladies "As As" --dealer As --bet 10 --bet jackpot-2=1 --meter 31250
  dealerpad pay daredevil-poker "Ah Ad Qd 8c 6h 4d Jc" --play "Ah Ad" --dealer "Ks Kc 9s 7c 5d 3h 2s" --bet 10

With no --bet, each wager that the table offers gets the least that the table takes."""


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.epilog = _EXAMPLES
    add = parser.add_argument
    add("table", metavar="TABLE", help="a game or a saved table, such as lucky-ladies, or a table's file")
    add("cards", metavar="CARDS", nargs="+", help='the hand, such as "5h 6c double 9d"; before a split, its two cards')
    add("-d", "--dealer", metavar="CARDS", nargs="+", default=[], help="the up-card, the hole card, then the draws")
    add("--play", metavar="CARDS", nargs="+", default=[], help="Daredevil Poker: the cards set on Play")
    for names, value, what in (
        (["-b", "--bet"], "WAGER=AMOUNT", "a wager; an amount alone is the main wager, or Ante and Odds"),
        (["--toke"], "WAGER=AMOUNT", "a wager placed for the dealer, written like --bet"),
        (["--error"], "WHAT[=REMEDY]", "a dealing error, such as dealer-overdrew or wrong-card=dead-hand"),
        (["--split"], "HAND", "a split hand as it ended; give one for each hand, in order"),
        (["--paytable"], "[WAGER=]ID", "use another paytable, such as LL-01"),
        (["--option"], "NAME=VALUE", "change an option, such as surrender=yes"),
        (["--meter"], "[JACKPOT=]AMOUNT", "what a jackpot's meter shows"),
        (["--seed"], "[JACKPOT=]AMOUNT", "what that meter goes back to"),
        (["--suit"], "[JACKPOT=]SUIT", "a jackpot's specific suit"),
    ):
        add(*names, metavar=value, action="append", default=[], help=what)
    add("--decks", metavar="N", help="use another number of decks")
    add("--json", action="store_true", help="print the result as one line of JSON")


def run(args: argparse.Namespace) -> int:
    try:
        round = _Question(args).round()
        try:
            settlement = settle(round)
        except ImpossibleError as error:
            raise _as_flags(error, round) from None
    except DealerPadError as error:
        if args.json:
            print(json_line(error_json(error)))
        raise
    print(json_line(result_json(settlement)) if args.json else settlement_text(round, settlement))
    return 0


class _Question:
    """Reads the arguments into a round, and reports all of their faults together."""

    def __init__(self, args: argparse.Namespace) -> None:
        self.args, self.library = args, Library()
        self.problems: list[Problem] = []
        self.table = self.library.table_or_file(args.table, Path())
        self.bets: dict[Wager, Money] = {}
        self.tokes: dict[Wager, Money] = {}

    def round(self) -> Round:
        args = self.args
        hand = self.read("Cards", read_hand, " ".join(args.cards)) or Hand()
        dealer = self.read("--dealer", read_cards, " ".join(args.dealer)) or ()
        play = self.read("--play", read_cards, " ".join(args.play)) or ()
        split = tuple(self.read("--split", read_hand, text) or Hand() for text in args.split)
        self.each("--bet", partial(self.bet, self.bets), args.bet)
        self.each("--toke", partial(self.bet, self.tokes), args.toke)
        errors = tuple(filter(None, (self.read("--error", partial(_error, len(hand.cards)), e) for e in args.error)))
        if args.decks is not None and (decks := self.read("--decks", read_count, args.decks)) is not None:
            self.table = replace(self.table, decks=decks)
        self.each("--option", self.option, args.option)
        self.each("--paytable", self.paytable, args.paytable)
        self.each("--meter", lambda name, text: self.sensor(name, meter=read_money(text)), args.meter)
        self.each("--seed", lambda name, text: self.sensor(name, seed=read_money(text, allow_zero=True)), args.seed)
        self.each("--suit", lambda name, text: self.sensor(name, suit=read_suit(text)), args.suit)
        if self.problems:
            raise UnreadableError(self.problems)
        table = _without_misfits(
            self.table, self.tokes | self.bets, {fold(each.split("=")[-1]) for each in args.paytable}
        )
        return Round(table, dealer, (Seat(1, self.bets or _least_bets(table), hand, split, play, self.tokes),), errors)

    def read(self, flag: str, parse: Callable[[str], T], text: str) -> T | None:
        try:
            return parse(text)
        except DealerPadError as error:
            self.problems += [Problem(f"{flag}: {problem}") for problem in error.problems]
            return None

    def each(self, flag: str, apply: Callable[[str, str], None], texts: Iterable[str]) -> None:
        """Each text is NAME=VALUE, or a value alone."""
        for text in texts:
            self.read(f"{flag} {quoted(text)}", lambda whole: apply(*whole.rpartition("=")[::2]), text)

    def bet(self, bets: dict[Wager, Money], name: str, amount: str) -> None:
        if not name and re.match(r"[^\W\d]", amount):
            raise UnreadableError("Write the wager, an equals sign and the amount, such as lucky-ladies=5.")
        base = [Wager.ANTE, Wager.ODDS] if self.table.game.is_poker else [Wager.MAIN]
        for wager in [read_wager(name)] if name else base:
            if wager in bets:
                raise UnreadableError(f"{wager.label} is given twice.")
            bets[wager] = read_money(amount)

    def option(self, name: str, value: str) -> None:
        changes = read_option(self.table.game, *((name, value) if name else (value, "true")))
        self.table = replace(self.table, options=self.table.options._replace(**changes))

    def paytable(self, name: str, id: str) -> None:
        game, paytable = self.table.game, find_paytable(self.library, self.table.game, id)
        if paytable.kind in CHARTS:
            raise UnreadableError(f"{paytable.title} is part of the game's rules, and is not chosen.")
        if paytable.is_jackpot:
            alike = [wager for wager, each in self.table.sensors.items() if each.paytable.kind == paytable.kind]
            self.sensor(name or (alike[0] if len(alike) == 1 else ""), paytable=paytable)
            return
        wagers = [read_wager(name)] if name else [wager for wager in game.wagers if wager.kind == paytable.kind]
        self.table = replace(self.table, paytables={**self.table.paytables, **dict.fromkeys(wagers, paytable)})

    def sensor(self, name: str, **changes: Any) -> None:
        """With no name, it is the only sensor that is bet, or the only one that the table has."""
        sensors = self.table.sensors
        meant = [read_wager(name)] if name else [wager for wager in SENSORS if wager in self.bets] or list(sensors)
        if len(meant) > 1:
            raise UnreadableError("Say which sensor this is for, with jackpot-1= or jackpot-2= in front.")
        if not meant or meant[0] not in sensors:
            raise UnreadableError(f"{self.table.title} has no {meant[0] if meant else 'jackpot'} sensor.")
        sensors = {**sensors, meant[0]: sensors[meant[0]]._replace(**changes)}
        self.table = replace(self.table, jackpots=tuple(sensors.values()))


def _error(cards: int, text: str) -> Irregularity:
    """It concerns the one seat, where it takes any. A miscount is the dealer's if the player has seven cards."""
    name, _, remedy = text.partition("=")
    what = read_error_kind(name)
    is_the_players = what.needs_seat or (what.takes_seat and cards != POKER_CARDS)
    return Irregularity(what, 1 if is_the_players else None, remedy=read_remedy(remedy) if remedy else None)


def _as_flags(error: ImpossibleError, round: Round) -> ImpossibleError:
    """The engine's advice is for a file."""
    flags = " ".join(f"--error {each.what}" for each in errors_not_named(round))
    advice = f"If it was dealt so, add {flags}."
    return ImpossibleError(each._replace(advice=advice if each.advice else "") for each in error.problems)


def _without_misfits(table: Table, bets: Mapping[Wager, Money], chosen: set[str]) -> Table:
    """A change of decks or paytable must not be refused over a wager that nobody asked about."""

    def stays(wager: Wager, paytable: Paytable) -> bool:
        asked = wager in bets or any(ends_with(paytable.id, name) for name in chosen)
        return asked or table.game.is_poker or not misfit(table, paytable)

    kept = {wager: paytable for wager, paytable in table.paytables.items() if stays(wager, paytable)}
    kept = {wager: each for wager, each in kept.items() if wager in bets or ONLY_WITH.get(wager, wager) in kept}
    sensors = list(table.sensors.items())
    while sensors and not stays(sensors[-1][0], sensors[-1][1].paytable):
        sensors.pop()
    if sensors and not bets.keys() & set(SENSORS) and not stays(sensors[0][0], sensors[0][1].paytable):
        sensors = []
    ante = kept.get(Wager.ANTE)
    limits = Limits() if ante and misfit(table, ante) else table.limits
    return replace(table, paytables=kept, jackpots=tuple(sensor for _, sensor in sensors), limits=limits)


def _least_bets(table: Table) -> dict[Wager, Money]:
    base = table.limits.min or _USUAL_BET
    least = {wager: table.limits_for(wager)[0] or base for wager in table.wagers if wager is not Wager.INSURANCE}
    return least | {wager: sensor.wager for wager, sensor in table.sensors.items()}
