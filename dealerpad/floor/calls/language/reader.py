"""Reads a call's text into its facts, once for each way that it can be taken."""

from collections.abc import Iterator
from itertools import pairwise

from dealerpad.engine.cards import ACE, QUEEN, TEN
from dealerpad.engine.events import twenties
from dealerpad.engine.money import Money, dollars
from dealerpad.engine.poker import Category
from dealerpad.engine.tables import Table, paytables_of
from dealerpad.engine.wagers import KINDS, MAIN_GAME, SENSORS, SIDE_WAGERS, Wager
from dealerpad.files.limits import LONGEST_CALL
from dealerpad.files.names import tidy
from dealerpad.floor.calls.facts import (
    ANY_SUIT,
    NO_QUALIFIER,
    TEN_VALUES,
    Asked,
    Call,
    Ladder,
    Points,
    SaidCard,
    SaidHand,
    SaidSeat,
)
from dealerpad.floor.calls.language import phrases
from dealerpad.floor.calls.language.amounts import Wagers, take_wagers
from dealerpad.floor.calls.language.blackjack_hands import dealers_hand
from dealerpad.floor.calls.language.lexicon import Lexicon, lexicon
from dealerpad.floor.calls.language.owners import sides_of
from dealerpad.floor.calls.language.rows import with_rows
from dealerpad.floor.calls.language.scanner import scan
from dealerpad.floor.calls.language.seats import (
    as_three_cards,
    blackjack_seat,
    poker_hand,
    poker_seat,
    rearranged,
    with_play,
)
from dealerpad.floor.calls.language.tokens import Forks, Token, WordError


def _terms(table: Table) -> tuple[tuple[tuple[Wager, str], ...], tuple[str, ...]]:
    paytables = paytables_of(table)
    kinds = [each.kind for each in (*paytables.values(), *table.charts.values())]
    return tuple((wager, each.title) for wager, each in paytables.items()), tuple(dict.fromkeys(kinds))


def lexicon_of(table: Table) -> Lexicon:
    return lexicon(table.game, *_terms(table))


def readings(table: Table, text: str) -> Iterator[Call | WordError]:
    """Raises where no reading gets as far as the hands."""
    if len(text) > LONGEST_CALL:
        raise WordError(f"This is too long for a call. The limit is {LONGEST_CALL:,} characters.")
    tokens = scan(tidy(text), lexicon_of(table))
    if len(tokens) == 1:
        raise WordError("Say the hand and the wager, as in “20 against 19, $25”.")
    tokens = with_rows(tokens, table.game, *_terms(table))
    for forks in Forks():
        try:
            yield _call(_phrases(tokens, table, forks), table, forks)
        except WordError as error:
            yield error


def _phrases(tokens: list[Token], table: Table, forks: Forks) -> list[Token]:
    if table.game.is_poker:
        from dealerpad.floor.calls.language.poker_phrases import PHRASES
    else:
        from dealerpad.floor.calls.language.blackjack_phrases import PHRASES
    for grammar in (phrases.MONEY, phrases.CARDS, PHRASES):
        tokens = grammar.apply(tokens, table, forks)
    return tokens


def _by_seat(tokens: list[Token], table: Table) -> dict[int, list[Token]]:
    """Where only one seat is named, all is said of it."""
    marks = [at for at, token in enumerate(tokens) if token.kind == "seat_at"]
    seats: dict[int, list[Token]] = {}
    for start, end in pairwise([0, *marks[1:], len(tokens) - 1]):
        mark = next((token for token in tokens[start:end] if token.kind == "seat_at"), None)
        if mark and not 1 <= mark.value <= table.game.seats:
            raise WordError(f"{table.game.name} has only seats 1 to {table.game.seats}.", mark)
        own = [token.as_a("player") if token is mark else token for token in tokens[start:end]]
        seats.setdefault(mark.value if mark else 1, []).extend(own)
    return {number: [*own, tokens[-1]] for number, own in sorted(seats.items())}


def _call(tokens: list[Token], table: Table, forks: Forks) -> Call:
    meters = [token for token in tokens if token.kind == "reading"]
    has_meter = bool(meters) or any(token.kind == "meter" for token in tokens)
    words = [token for token in tokens if token.kind not in ("reading", "meter", "envy")]
    parts, dealer_words = [], []
    for number, own in _by_seat(words, table).items():
        wagers = take_wagers(own, table, forks)
        if has_meter and not wagers.named and not wagers.unnamed:
            wagers.unnamed.append(("jackpot", None))
        named = [each.wager for each in wagers.named] + [
            sensor for kind, _ in wagers.unnamed if kind == "jackpot" for sensor in table.sensors
        ]
        named += [table.game.base_wager] * bool(named and wagers.loose)
        sides = rearranged(sides_of(wagers.rest, forks, table.game.is_poker), named, table, forks)
        if table.game.is_poker:
            seat, dealers = poker_seat(sides, table, forks), sides.dealer
        else:
            seat, dealers = blackjack_seat(sides, named, table, forks)
        parts.append((seat._replace(number=number), wagers, own))
        dealer_words += dealers
    dealer = (poker_hand if table.game.is_poker else dealers_hand)(dealer_words, table, forks)
    seats = []
    for seat, wagers, own in parts:
        asked = _asked(seat, dealer, wagers, own, table, forks)
        seat = _with_rows_placed(seat._replace(wagers=asked), own, table)
        if table.game.is_poker:
            seat = with_play(seat)
        else:
            if len(parts) == 1:
                seat, dealer = as_three_cards(seat, dealer, [each.wager for each in asked], table)
            dealer = _as_wagers_need(dealer, seat, dealer_words, table, forks)
        seats.append(seat)
    names_seats = any(token.kind == "seat_at" for token in tokens)
    names_wagers = any(wagers.named or wagers.unnamed for _, wagers, _ in parts)
    return Call(tuple(seats), dealer, _meters(meters, tokens, seats), names_seats, names_wagers)


def _as_wagers_need(dealer: SaidHand, seat: SaidSeat, tokens: list[Token], table: Table, forks: Forks) -> SaidHand:
    wagers = [each.wager for each in seat.wagers]
    first = dealer.leading[0] if dealer.leading else None
    if first == SaidCard((TEN,)) and len(dealer.leading) == 1 and table.game.is_players_edge:
        dealer = dealer._replace(steps=(SaidCard(TEN_VALUES), *dealer.steps[1:]))
    if Wager.INSURANCE in wagers or any(each.even_money for each in seat.wagers):
        if first and ACE not in first.ranks:
            raise WordError("Insurance needs an ace up, and the dealer's first card is the up-card.")
        return dealer._replace(
            steps=(SaidCard((ACE,), first.suits if first else ANY_SUIT), *dealer.steps[bool(first) :])
        )
    is_unplaced = len(dealer.steps) == 1 and first and not any(token.kind == "up_is" for token in tokens)
    if wagers == [Wager.MATCH_DOWN] and is_unplaced and not seat.named and forks.either():
        return dealer._replace(steps=(SaidCard(), *dealer.steps))
    return dealer


def _asked(
    seat: SaidSeat, dealer: SaidHand, wagers: Wagers, tokens: list[Token], table: Table, forks: Forks
) -> tuple[Asked, ...]:
    base, asked = table.game.base_wager, {each.wager: each for each in wagers.named}
    for kind, stake in wagers.unnamed:
        if (
            kind == "side"
            and table.game.is_players_edge
            and not seat.named[:1]
            and not asked
            and seat.hand.is_said
            and any(token.text.lower() == "bonus" for token in tokens)
        ):
            asked[base] = Asked(base, stake)
        elif not (kind == "jackpot" and asked.keys() & SENSORS and stake is None):
            choices = (
                _sensors(seat, dealer, list(asked), table)
                if kind == "jackpot"
                else _side_wagers(seat, dealer, list(asked), table)
            )
            wager = choices[forks.pick(len(choices))]
            asked[wager] = Asked(wager, stake)
    is_even_money = any(token.kind == "even_money" for token in tokens) and bool(
        seat.hand.blackjack or _is_ace_ten(seat.hand)
    )
    if not asked.keys() - {Wager.SUPER_BONUS}:
        choices = [base] if asked else _by_default(seat, dealer, table)
        wager = choices[forks.pick(len(choices))]
        stake = wagers.loose or next((each.stake for each in asked.values()), None)
        asked = {wager: Asked(wager, stake)} | asked
    elif wagers.loose:
        if base in asked and asked[base].stake not in (None, wagers.loose):
            raise WordError(f"Which wager is the {dollars(wagers.loose)} on? {base.label} has its amount already.")
        asked = (
            {base: Asked(base, wagers.loose)}
            | asked
            | ({base: asked[base]._replace(stake=wagers.loose)} if base in asked else {})
        )
    if Wager.ANTE in asked and Wager.ODDS in asked:  # the rules want them equal
        stake = asked[Wager.ANTE].stake or asked[Wager.ODDS].stake
        asked |= {wager: asked[wager]._replace(stake=asked[wager].stake or stake) for wager in (Wager.ANTE, Wager.ODDS)}
    if is_even_money and base in asked and Wager.INSURANCE not in asked:
        asked[base] = asked[base]._replace(even_money=True)
    return tuple(_with_fixed_wager(each, table) for each in asked.values())


def _is_ace_ten(hand: SaidHand) -> bool:
    return sorted(min(card.values) for card in hand.cards) == [1, 10]


def _with_fixed_wager(asked: Asked, table: Table) -> Asked:
    sensor = table.sensors.get(asked.wager)
    if sensor and asked.stake and asked.stake != sensor.wager:
        hint = (
            f" If that is the sign's figure, say “meter {dollars(asked.stake)}”."
            if asked.stake and asked.stake >= 100
            else ""
        )
        raise WordError(
            f"The {sensor.paytable.title} takes only {dollars(sensor.wager)}, not {dollars(asked.stake)}.{hint}"
        )
    return asked._replace(stake=sensor.wager) if sensor else asked


def _readers(seat: SaidSeat, dealer: SaidHand) -> set[object]:
    """Those of the paytables whose rows a hand is told in the words of."""
    hand, kinds = seat.hand, set()
    has_suits = bool(dealer.looks) or dealer.suits != ANY_SUIT
    is_bust = dealer.points is not None and dealer.points.least > 21
    is_eights = [card.rank for card in dealer.cards] == [8] * 3
    if seat.lammers is not None and not hand.is_said:
        kinds.add("silver-stack")
    if dealer.points == Points(22, 22) and has_suits and not hand.is_said:
        kinds.add("hedge-22")
    if ((is_bust and (dealer.leading or has_suits)) or is_eights) and not hand.is_said:
        kinds.add("bust-bonus")
    is_queens = [card.rank for card in hand.cards] == [QUEEN] * 2
    if (hand.length == 2 and hand.points == Points(20, 20) and (hand.looks or hand.suits != ANY_SUIT)) or (
        is_queens and dealer.blackjack
    ):
        kinds.add("lucky-ladies")
    if NO_QUALIFIER in dealer.shapes and not hand.is_said and not seat.play.is_said:
        kinds.add("safety-net")
    by_ladder = {Ladder.COLOR: "prime-7", Ladder.SUIT: "flush", Ladder.RUN: "straight-flush"}
    for each in hand.shapes + seat.play.shapes:
        if each.ladder is not Ladder.HAND:
            kinds.add("odds" if each.least[1:] == (ACE,) and each.least[0] > 4 else by_ladder[each.ladder])
        elif each.least and each.least[0] >= Category.TRIPS:
            kinds |= {"odds", *["flush"] * (each.least[0] == Category.FLUSH)}
    return {KINDS[kind].read for kind in kinds}


def _with_the_hand(seat: SaidSeat, dealer: SaidHand, among: list[Wager], table: Table) -> list[Wager]:
    """The wagers that the named hand belongs to: those with its row, or failing that those that could have it."""
    paytables = {wager: paytable for wager in among if (paytable := table.paytable_for(wager))}
    events, readers = {each.event for each in seat.named}, _readers(seat, dealer)
    with_row = [wager for wager, each in paytables.items() if any(map(each.row, events))]
    kinds = {wager: KINDS[each.kind] for wager, each in paytables.items()}
    return with_row or [wager for wager, kind in kinds.items() if kind.read in readers or events & set(kind.events)]


def _by_default(seat: SaidSeat, dealer: SaidHand, table: Table) -> list[Wager]:
    base, hand = table.game.base_wager, seat.hand
    is_one_row = any(
        each.event in twenties.EVENTS[:4] or each.event == twenties.QUEENS_WITH_BLACKJACK for each in seat.named
    )
    has_player = hand.is_said or seat.play.is_said or bool(seat.split)
    if (has_player and dealer.is_said and not is_one_row) or seat.play.length or seat.play.result or hand.result:
        return [base]
    felt = [wager for wager in table.wagers if wager not in SENSORS]
    found = _with_the_hand(seat, dealer, felt, table)
    if (
        not found
        and not hand.is_said
        and not dealer.is_said
        and _with_the_hand(seat, dealer, list(table.sensors), table)
    ):
        raise WordError(f"Only the jackpot pays on {seat.named[0].event}. Say “jackpot” if the player had lit it.")
    if (
        [card.card for card in hand.cards] == [(QUEEN, "h")] * 2
        and hand.steps == hand.cards
        and Wager.LUCKY_LADIES in felt
    ):
        return [Wager.LUCKY_LADIES]
    return found or [base]


def _sensors(seat: SaidSeat, dealer: SaidHand, asked: list[Wager], table: Table) -> list[Wager]:
    sensors = [wager for wager in table.sensors if wager not in asked] or list(table.sensors)
    if not sensors:
        raise WordError("This table has no jackpot.")
    kinds = [wager.definition.reads for wager in asked if wager not in MAIN_GAME or wager is Wager.ODDS]
    beside = [wager for wager in sensors if KINDS[table.sensors[wager].paytable.kind] in kinds]
    return _with_the_hand(seat, dealer, sensors, table) or beside or sensors


def _side_wagers(seat: SaidSeat, dealer: SaidHand, asked: list[Wager], table: Table) -> list[Wager]:
    sides = [wager for wager in table.wagers if wager in SIDE_WAGERS and wager not in asked]
    if not sides:
        raise WordError("This table has no other side wager.")
    return _with_the_hand(seat, dealer, sides, table) or sides


def _with_rows_placed(seat: SaidSeat, tokens: list[Token], table: Table) -> SaidSeat:
    """Match-Up and Match-Down have the same rows and read different cards, so a row is about the one beside it."""
    wagers = [each.wager for each in seat.wagers if each.wager.kind == Wager.MATCH_UP.kind]
    events = KINDS[Wager.MATCH_UP.kind].events
    if len(wagers) < 2 or not any(each.event in events for each in seat.named):
        return seat
    marks = [
        token for token in tokens if token.value in wagers or (token.kind == "named" and token.value.event in events)
    ]
    if [token.kind for token in marks] not in (["wager", "named"] * 2, ["named", "wager"] * 2):
        raise WordError(
            "Say each match beside its own wager, as in “Match-Up $5 no match, Match-Down $5 suited match”."
        )
    pairs = [sorted(marks[at : at + 2], key=lambda token: token.kind) for at in (0, 2)]
    placed = tuple(row.value._replace(wager=wager.value) for row, wager in pairs)
    return seat._replace(named=(*(each for each in seat.named if each.event not in events), *placed))


def _meters(meters: list[Token], tokens: list[Token], seats: list[SaidSeat]) -> tuple[tuple[Wager, Money], ...]:
    """With two jackpots, each figure is that of the one named before it."""
    sensors = list(dict.fromkeys(each.wager for seat in seats for each in seat.wagers if each.wager in SENSORS))
    found: dict[Wager, Money] = {}
    for meter in meters if sensors else ():
        before = [
            token.value
            for token in tokens
            if token.start < meter.start and token.kind == "wager" and token.value in sensors
        ]
        if len(sensors) > 1 and (
            not before or (len(meters) == 1 and len(set(before)) > 1 and meter.is_apart and len(before) == 2)
        ):
            raise WordError("Which jackpot's meter is that? Say each figure just after its jackpot.", meter)
        if found.setdefault(before[-1] if before else sensors[0], meter.value) != meter.value:
            raise WordError("One jackpot has two figures for its meter.", meter)
    return tuple(found.items())
