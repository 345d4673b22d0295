"""The dispute report: the felt, every wager with its reason, paid against due, and lines to sign."""

from functools import partial

from dealerpad.engine.arithmetic import arithmetic
from dealerpad.engine.cards import faces
from dealerpad.engine.disputes import Dispute, Finding, creditor, deed_words, order_words, record_of, verdict
from dealerpad.engine.money import dollars
from dealerpad.engine.results import Line, Settlement
from dealerpad.engine.rounds import Hand, Round, Seat
from dealerpad.engine.table_rules import deck_counts
from dealerpad.floor.disputes.account import Account
from dealerpad.floor.disputes.settled import laid_out, seats_to_enlarge
from dealerpad.ui.felt.picture import paint_layout
from dealerpad.ui.reports.output import Document
from dealerpad.ui.reports.page import Column, Page
from dealerpad.version import __version__

_FELT_SHAPE, _CROWDED_FELT_SHAPE = 0.37, 0.48  # height over width
_ROOM_TO_SIGN = 60
_FOOTER = f"DealerPad {__version__}, an independent training aid. The house's approved internal controls govern."
_DECIDED = (
    Column("In question", 2.1),
    Column("Due", 1.2),
    Column("Decided", 1.2),
    Column("The dealer", 1.3),
    Column("Owed", 1.9),
    Column("Likely mistake", 4.2),
)
_WAGERS = (Column("Wager", 2.5), Column("Due", 1.2), Column("Reason, arithmetic, paytable and row", 7))


def report(dispute: Dispute, settlement: Settlement) -> Document:
    title = "Dispute report" if dispute.is_opened or settlement.remedied else "Round report"
    account = Account(dispute, settlement)
    return Document(f"{title} {dispute.particulars.time}".strip(), partial(_write, title, account), _FOOTER)


def _write(title: str, account: Account, page: Page) -> None:
    round = account.dispute.round
    table = round.table
    page.title(f"{title}: {table.title}", _subtitle(account.dispute))
    if account.conclusions or account.changes:
        page.paragraph("\n".join([*account.conclusions, *account.changes]), bold=True)
    if decision := _decision(account):
        page.facts(decision)
    disputed = [_disputed(account, each) for each in account.findings if each.given is not None]
    if account.decisions:
        page.table(_DECIDED, disputed, small=True)
    else:
        page.table(_DECIDED[:2] + _DECIDED[3:], [row[:2] + row[3:] for row in disputed], small=True)
    layout = laid_out(account.dispute, account.settlement)
    seats = seats_to_enlarge(account.dispute, layout)
    height = page.width * (_FELT_SHAPE if len(round.seats) < 3 else _CROWDED_FELT_SHAPE)
    page.block(height, lambda painter, rect: paint_layout(painter, rect, layout, ink=True, enlarged=seats))
    page.facts([*account.call, *(_cards(round) if round.cards or not account.call else ())], small=True)
    page.table(_WAGERS, [_wager(account, finding) for finding in account.findings], small=True)
    page.facts(_remarks(account), small=True)
    if page.room < _ROOM_TO_SIGN:  # nobody should sign a page that says nothing
        page.new_page()
        page.title(f"{title}: {table.title}", _subtitle(account.dispute))
        page.paragraph("\n".join(account.conclusions), bold=True)
    page.signatures("Supervisor", "Dealer", "Player", "Date")


def _subtitle(dispute: Dispute) -> str:
    table, said = dispute.round.table, dispute.particulars
    place = {"Table": said.table_number, "Time": said.time}
    people = {"Dealer": said.dealer, "Player": said.player, "Supervisor": said.supervisor}
    lines = [" · ".join(f"{name}: {value}" for name, value in facts.items() if value) for facts in (place, people)]
    return "\n".join(
        [f"{table.game.title}, {deck_counts([table.decks])}. {table.game.approval}.", *filter(None, lines)]
    )


def _cards(round: Round) -> list[tuple[str, str]]:
    """In words too, because a crowded felt prints small."""
    seats = [(f"Seat {seat.number}", _seat_words(seat)) for seat in round.seats]
    return [("Dealer", faces(round.dealer) or "no cards"), *seats]


def _seat_words(seat: Seat) -> str:
    words = _hand_words(seat.hand) or "no cards"
    if seat.split:
        return f"{words}, split into: {';  '.join(map(_hand_words, seat.split))}"
    return f"{words}. Played: {faces(seat.play)}" if seat.play else words


def _hand_words(hand: Hand) -> str:
    words = [card.face for card in hand.cards]
    for after, amount in reversed(hand.doubles):
        words.insert(after, f"double {dollars(amount)}" if amount else "double")
    return " ".join([*words, hand.ending] if hand.ending else words)


def _decision(account: Account) -> list[tuple[str, str]]:
    facts = [
        fact
        for each in account.settlement.remedied
        for fact in (("What happened", account.happened(each)), ("Remedy", account.remedy(each)))
    ]
    facts += [("Decided otherwise", "\n".join(account.decisions))] * bool(account.decisions)
    return [*facts, ("Decided by", account.decided_by)] if facts else []


def _disputed(account: Account, finding: Finding) -> list[str]:
    owed, given, decided = finding.owed, finding.given, finding.decided
    assert given is not None
    to_whom = f"{dollars(abs(owed))} to the {creditor(owed, toke=finding.key.toke)}" if owed else "Nothing"
    return [
        account.place_of(finding),
        verdict(finding.line),
        "As due" if decided is None else order_words(decided, finding.key.wager),
        deed_words(given),
        "Undecided" if owed is None else to_whom,
        account.mistake(finding),
    ]


def _wager(account: Account, finding: Finding) -> list[str]:
    line = finding.line
    why = f"{line.reason} {arithmetic(line)}".strip()
    stake = f" ({dollars(line.stake)})" if line.stake else ""
    return [account.place_of(finding) + stake, verdict(line), f"{why}\n{_citation(line)}"]


def _citation(line: Line) -> str:
    paytable = line.paytable
    row = f"row “{line.event}”" if paytable and paytable.row(line.event) else ""
    ruling = "rests on a ruling, below" if line.rulings else ""
    return " · ".join(filter(None, (paytable.label if paytable else "", row, line.source, ruling)))


def _remarks(account: Account) -> list[tuple[str, str]]:
    table, after = account.dispute.round.table, account.settlement.meters
    meters = [
        f"{wager.label}: {dollars(sensor.meter)} before{f', {dollars(after[wager])} after' if wager in after else ''}."
        for wager, sensor in table.sensors.items()
        if wager not in account.dispute.unread
    ]
    remarks = {
        "Meters": [" ".join(meters), table.notice],
        "Options and envy": account.options_off,
        "Irregularity": [account.short_stop],
        "Rulings": [f"Our reading, not a printed rule: {ruling}" for ruling in account.rulings],
        "Warnings": account.warnings,
        "Reminders": account.reminders,
        "Paytables": _paytables(account),
        "Notes": [account.dispute.particulars.notes.strip()],
    }
    return [(name, "\n".join(filter(None, lines))) for name, lines in remarks.items() if any(lines)]


def _row_words(row: tuple[str, str]) -> str:
    """A line never breaks inside it, where "3 Lammers" would lose its 3."""
    return ": ".join(row).replace(" ", "\N{NO-BREAK SPACE}")


def _paytables(account: Account) -> list[str]:
    """Their rows as they were saved, where there is a record."""
    record = account.dispute.record or record_of(account.settlement, __version__)
    misprints = {line.paytable.misprint: None for line in account.settlement.lines_and_tokes if line.paytable}
    used = [f"{name}. {'; '.join(map(_row_words, rows.items()))}" for name, rows in record.paytables.items()]
    return [*used, *misprints]
