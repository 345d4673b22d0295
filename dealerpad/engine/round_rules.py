"""What makes a round impossible. A round that is only unfinished has nothing wrong with it."""

from collections import Counter
from collections.abc import Iterator

from dealerpad.engine.cards import ACE, Card, faces, is_blackjack, total
from dealerpad.engine.error_signs import errors_shown
from dealerpad.engine.errors import Place, Problem
from dealerpad.engine.hand_rules import hand_faults
from dealerpad.engine.irregularities import as_asked_for, irregularity_problems
from dealerpad.engine.money import Money, dollars
from dealerpad.engine.moves import dealer_stood_on
from dealerpad.engine.remedies import ErrorKind, Irregularity
from dealerpad.engine.rounds import MOST_PLAYED, POKER_CARDS, Round, Seat
from dealerpad.engine.table_rules import deck_counts, table_problems
from dealerpad.engine.tables import Table
from dealerpad.engine.wagers import AWARDS, SENSORS, Wager

Fault = tuple[Place, str]


def round_problems(round: Round) -> list[Problem]:
    """Everything that is wrong, the table's own faults first."""
    table = round.table
    problems = [problem._replace(place=("table", *problem.place)) for problem in table_problems(table)]
    if contradicted := irregularity_problems(round):
        return [*problems, *contradicted]
    named = {each.what for each in round.irregularities}
    played = as_asked_for(round)
    problems += _dealer(played)
    offered, seen = table.wagers, set()
    for seat in round.seats:
        live = played.seat(seat.number) if round.irregularities else seat
        faults = [*_number(table, seat, seat.number in seen), *_bets(played if live else Round(table), seat, offered)]
        if live and table.game.is_poker:
            faults += _poker_hand(table, live)
        elif live:
            faults += _blackjack_hands(played, live, missed_peek=ErrorKind.MISSED_PEEK in named)
        problems += [Problem(f"Seat {seat.number}: {why}", ("seats", seat.number, *place)) for place, why in faults]
        seen.add(seat.number)
    # A card that does not belong in the shoe is one cause of a misdeal.
    return problems if ErrorKind.MISDEAL in named else [*problems, *_shoe(round)]


def errors_not_named(round: Round) -> list[Irregularity]:
    """Those that the cards show and the round does not name."""
    if irregularity_problems(round):
        return []
    named = {each.what for each in round.irregularities if each.seat is None}
    return [each for each in errors_shown(as_asked_for(round)) if each.seat or each.what not in named]


def with_lines_to_add(round: Round, problems: list[Problem]) -> list[Problem]:
    """Each problem that a dealing error would explain gets the line to write, if the round really was dealt so."""
    advised = list(problems)
    for error in errors_not_named(round):
        at = next((at for at, problem in enumerate(advised) if _explains(round, error, problem.place)), None)
        if at is not None:
            line = f'If it was dealt so, add this line under "irregularities:"  - {error.as_written}'
            advised[at] = advised[at]._replace(advice=f"{advised[at].advice} {line}".lstrip())
    return advised


def _explains(round: Round, error: Irregularity, place: Place) -> bool:
    is_of_a_hand = place[2:3] in (("cards",), ("split",))
    if error.what is ErrorKind.MISSED_PEEK:
        return is_of_a_hand and any(seat.has_acted and seat.number == place[1] for seat in round.seats)
    if error.seat is None:
        return place == ("dealer",)
    return is_of_a_hand and place[1] == error.seat and place[3:] in ((), (error.hand,))


def _dealer(round: Round) -> Iterator[Problem]:
    dealer = round.dealer
    if round.table.game.is_poker:
        if len(dealer) > POKER_CARDS:
            yield Problem(f"The dealer has {len(dealer)} cards, and is dealt only seven.", ("dealer",))
    elif (stood := dealer_stood_on(round.table, dealer)) != dealer:
        points, soft = total(stood)
        hand = "a blackjack" if is_blackjack(stood) else f"{'soft' if soft else 'hard'} {points}"
        cause = f"had already busted with {points}" if points > 21 else f"must stand on {hand}"
        message = f"The dealer drew {dealer[len(stood)].face}, but {cause} ({faces(stood)})."
        yield Problem(message, ("dealer",))


def _number(table: Table, seat: Seat, repeated: bool) -> Iterator[Fault]:
    if not 1 <= seat.number <= table.game.seats:
        yield ("seat",), f"{table.game.name} has only seats 1 to {table.game.seats}."
    elif repeated:
        yield ("seat",), "This seat is given twice."


def _bets(round: Round, seat: Seat, offered: tuple[Wager, ...]) -> Iterator[Fault]:
    for wager, amount in seat.bets.items():
        if why := _bet(round, wager, amount, offered):
            yield ("bets", wager.value), why
    for wager, amount in seat.tokes.items():
        if wager in SENSORS:
            yield ("tokes", wager.value), f"A jackpot sensor takes no toke, and there is one on {wager}."
        elif why := _bet(round, wager, amount, offered):
            yield ("tokes", wager.value), f"Toke: {why}"


def _bet(round: Round, wager: Wager, amount: Money, offered: tuple[Wager, ...]) -> str:
    if wager in AWARDS:
        return f"Nobody bets on {wager}. It is paid when it is earned."
    if wager not in offered:
        return f"This table does not offer {wager.label} ({wager}). It offers {', '.join(offered)}."
    if amount <= 0:
        return f"The {wager} wager must be more than $0."
    if wager is Wager.INSURANCE and round.dealer and round.dealer[0].rank != ACE:
        return f"Insurance needs an ace up, and the up-card is {round.dealer[0].face}."
    sensor = round.table.sensors.get(wager)
    if sensor and amount != sensor.wager:
        return f"The {wager} sensor takes only its fixed wager of {dollars(sensor.wager)}, not {dollars(amount)}."
    return ""


def _blackjack_hands(round: Round, seat: Seat, *, missed_peek: bool) -> Iterator[Fault]:
    hand = seat.hand
    if seat.play:
        yield ("play",), f"Cards are set on Play only in Daredevil Poker, not in {round.table.game.name}."
    if is_blackjack(round.dealer[:2]) and seat.has_acted and not missed_peek:
        move = "split" if seat.split else "double" if hand.doubles else hand.ending or "hit"
        key = "split" if seat.split else "cards"
        yield (key,), f"A dealer blackjack ends the round before anyone acts, so this hand cannot {move}."
    else:
        yield from hand_faults(round.table, seat)


def _poker_hand(table: Table, seat: Seat) -> Iterator[Fault]:
    hand, name = seat.hand, table.game.name
    if seat.split:
        yield ("split",), f"Nobody can split in {name}."
    if hand.doubles or hand.ending:
        yield ("cards",), f"Nobody can {hand.ending or 'double'} in {name}."
    if len(hand.cards) > POKER_CARDS:
        yield ("cards",), f"The hand has {len(hand.cards)} cards, and is dealt only seven."
    if len(seat.play) > MOST_PLAYED:
        yield ("play",), f"A player may play one to five cards, not {len(seat.play)}."
    if len(set(seat.play)) < len(seat.play):
        yield ("play",), f"The same card is on Play twice: {faces(seat.play)}."
    if strays := [card for card in seat.play if card not in hand.cards]:
        yield ("play",), f"{faces(strays)} cannot be on Play: only the cards dealt to this seat can."


def _shoe(round: Round) -> Iterator[Problem]:
    table = round.table
    in_deck = table.game.card_set
    for card, count in Counter(round.cards).items():
        if card not in in_deck:
            yield _no_such_card(round, card, f"but a {table.game.name} shoe has no 10s")
        elif count > table.decks > 0:  # no decks at all is the table's fault, and is said once
            holds = f"{deck_counts([table.decks])} hold{'s' * (table.decks == 1)}"
            times = "twice" if count == 2 else f"{count} times"
            yield _no_such_card(round, card, f"{times} in all, but {holds} only {table.decks}")


def _no_such_card(round: Round, card: Card, cause: str) -> Problem:
    seats = [seat for seat in round.seats if card in seat.cards]
    holders = ["in the dealer's hand"] * (card in round.dealer) + [f"at seat {seat.number}" for seat in seats]
    place: Place = ("seats", seats[-1].number, "split" if seats[-1].split else "cards") if seats else ("dealer",)
    return Problem(f"The card {card.face} is {' and '.join(holders)}, {cause}.", place)
