"""The dispute report: the felt, every wager with its reason, paid against due, and lines to sign."""

from collections.abc import Sequence
from functools import partial

from dealerpad.engine.cards import faces
from dealerpad.engine.disputes import Dispute, Finding, deed_words, record_of, verdict
from dealerpad.engine.money import dollars
from dealerpad.engine.results import Settlement
from dealerpad.engine.rounds import Hand, Round, Seat
from dealerpad.engine.table_rules import deck_counts
from dealerpad.training.arithmetic import working
from dealerpad.training.laying import lay_out
from dealerpad.ui.disputes.account import Account
from dealerpad.ui.felt.look import Look
from dealerpad.ui.felt.picture import paint_layout
from dealerpad.ui.printing.output import Document
from dealerpad.ui.printing.page import Column, Page
from dealerpad.version import __version__

_FELT_SHAPE = 0.5  # height over width
_FOOTER = f"DealerPad {__version__}, an independent training aid. The house's approved internal controls govern."
_WAGERS = (Column("Wager", 1.5), Column("Paytable, row, reason and arithmetic", 5.6), Column("Due", 1.3, right=True))
_DISPUTED = (Column("Dealer", 1.3, right=True), Column("Owed", 1.4, right=True))


def report(dispute: Dispute, settlement: Settlement) -> Document:
    title = "Dispute report" if dispute.is_opened else "Round report"
    account = Account(dispute, settlement)
    return Document(f"{title} {dispute.particulars.time}".strip(), partial(_write, title, account), _FOOTER)


def _write(title: str, account: Account, page: Page) -> None:
    round, notes = account.dispute.round, account.dispute.particulars.notes.strip()
    table = round.table
    page.title(f"{title}: {table.title}", f"{table.game.title}, {deck_counts([table.decks])}. {table.game.approval}.")
    _particulars(page, account.dispute)
    if account.conclusions:
        page.paragraph("\n".join(account.conclusions), bold=True)
    _section(page, "This release pays differently", account.changes)
    layout = lay_out(round, account.settlement)
    look = Look(show_paytables=False)
    page.block(page.width * _FELT_SHAPE, lambda painter, rect: paint_layout(painter, rect, layout, ink=True, look=look))
    page.facts(_cards(round), small=True)
    _wagers(page, account)
    _meters(page, account)
    _section(page, "Irregularity", [account.irregularity] if account.irregularity else [])
    _section(page, "Rulings: our reading, not a printed rule", account.rulings)
    _section(page, "Wagers that should have been corrected", account.settlement.warnings)
    _section(page, "Reminders", account.reminders)
    _section(page, "Notes", [notes] if notes else [])
    _paytables(page, account)
    page.signatures("Supervisor", "Dealer", "Player", "Date")


def _particulars(page: Page, dispute: Dispute) -> None:
    said = dispute.particulars
    facts = {
        "Table": said.table_number,
        "Time": said.time,
        "Dealer": said.dealer,
        "Player": said.player,
        "Supervisor": said.supervisor,
    }
    if given := {name: value for name, value in facts.items() if value.strip()}:
        page.table([Column(name) for name in given], [list(given.values())], small=True)


def _section(page: Page, heading: str, paragraphs: Sequence[str]) -> None:
    if paragraphs:
        page.heading(heading)
        page.paragraph("\n".join(paragraphs), small=True)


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


def _wagers(page: Page, account: Account) -> None:
    found = account.findings
    columns = (*_WAGERS, *_DISPUTED) if account.conclusions else _WAGERS
    rows = [_wager_row(account, finding)[: len(columns)] for finding in found]
    page.table(columns, rows, bold=[at for at, finding in enumerate(found) if finding.owed], small=True)


def _wager_row(account: Account, finding: Finding) -> list[str]:
    line, owed = finding.line, finding.owed
    paytable = line.paytable
    cited = [paytable.label if paytable else "", f"row “{line.event}”" if paytable and paytable.row(line.event) else ""]
    why = [
        f"{', '.join(filter(None, cited))} ({line.source})" if paytable else line.source,
        f"{line.reason} {working(line)}",
        paytable.misprint if paytable else "",
        "Rests on a ruling: see below." if line.rulings else "",
        account.mistake(finding),
    ]
    return [
        f"Seat {line.seat}\n{finding.name}" + (f"\n{dollars(line.stake)}" if line.stake else ""),
        "\n".join(filter(None, why)),
        verdict(line),
        "Not in question" if finding.given is None else deed_words(finding.given),
        ""
        if owed is None
        else f"{dollars(abs(owed))} to the {'player' if owed > 0 else 'house'}"
        if owed
        else "Nothing",
    ]


def _meters(page: Page, account: Account) -> None:
    table, after = account.dispute.round.table, account.settlement.meters
    meters = [
        (
            f"{wager.label} meter",
            f"{dollars(sensor.meter)} before, {dollars(after[wager])} after ({sensor.paytable.label})",
        )
        for wager, sensor in table.sensors.items()
    ]
    if meters:
        page.facts(meters, small=True)
    if table.notice:
        page.paragraph(table.notice, small=True)


def _paytables(page: Page, account: Account) -> None:
    """As they were saved, where there is a record."""
    record = account.dispute.record or record_of(account.settlement, __version__)
    _section(
        page,
        "Paytables used",
        [
            f"{name}: " + "; ".join(f"{row} {pay}" for row, pay in rows.items())
            for name, rows in record.paytables.items()
        ],
    )
