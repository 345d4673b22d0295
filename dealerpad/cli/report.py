"""`dealerpad report FILE -o OUT.pdf`: the dispute report, or with OUT.png the felt alone."""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from dealerpad.engine.disputes import Dispute
from dealerpad.engine.errors import DealerPadError
from dealerpad.engine.results import Settlement
from dealerpad.files.disk import save
from dealerpad.files.disputes import dispute_from
from dealerpad.files.documents import naming
from dealerpad.files.rounds import one_round
from dealerpad.floor.disputes.settled import laid_out, settled

_PICTURE = (1920, 1080)


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("file", type=Path, metavar="FILE", help="a saved dispute, or a file with one round")
    parser.add_argument("-o", "--output", type=Path, required=True, metavar="OUT", help="a .pdf or .png file to write")
    parser.add_argument("--paper", type=str.lower, choices=("letter", "a4"), help="default letter")


def run(args: Namespace) -> int:
    ending = args.output.suffix.lower()
    if ending not in (".pdf", ".png"):
        raise DealerPadError(f"{args.output} must end in .pdf for the report, or in .png for the felt alone.")
    with naming(args.file):
        written = one_round(args.file)
        dispute = dispute_from(written)
        written.settle()  # against the file, so that each problem has its line
        settlement = settled(dispute)
    save(args.output, _pdf(dispute, settlement, args.paper) if ending == ".pdf" else _png(dispute, settlement))
    print(f"Saved {args.output}")
    return 0


def _pdf(dispute: Dispute, settlement: Settlement, paper: str | None) -> bytes:
    from dealerpad.ui.reports.dispute import report
    from dealerpad.ui.reports.output import Paper, ensure_gui, pdf_bytes

    ensure_gui()
    return pdf_bytes(report(dispute, settlement), Paper(paper) if paper else None)


def _png(dispute: Dispute, settlement: Settlement) -> bytes:
    from dealerpad.ui.felt.picture import png_bytes
    from dealerpad.ui.reports.output import ensure_gui

    ensure_gui()
    return png_bytes(laid_out(dispute, settlement), *_PICTURE)
