"""Opening round files and disputes, and making a dispute ready to save."""

from dataclasses import replace
from pathlib import Path

from dealerpad.engine.disputes import Dispute, record_of
from dealerpad.engine.errors import DealerPadError
from dealerpad.engine.results import Settlement
from dealerpad.files.disputes import Filed, dispute_folder, read_dispute, write_dispute
from dealerpad.files.documents import naming
from dealerpad.files.library import Library
from dealerpad.floor.calculator.draft import Draft, draft_of
from dealerpad.version import __version__


def opened(path: Path, library: Library) -> Draft:
    with naming(path):
        dispute = read_dispute(path, library)
    return replace(draft_of(dispute), filed=Filed(path, dispute) if dispute.is_opened else None)


def is_in_data_folder(filed: Filed, library: Library) -> bool:
    return filed.path.resolve().parent == dispute_folder(library).resolve()


def has_changed_on_disk(filed: Filed, library: Library) -> bool:
    """Another window may have saved over it since it was opened here."""
    try:
        return read_dispute(filed.path, library) != read_dispute(write_dispute(filed.dispute), library)
    except DealerPadError:
        return filed.path.exists()


def stamped(dispute: Dispute, settlement: Settlement, now: str) -> Dispute:
    """Ready to be saved: with a time, and with its result unless it has one from an earlier day."""
    particulars = dispute.particulars._replace(time=dispute.particulars.time.strip() or now)
    return replace(dispute, particulars=particulars, record=dispute.record or record_of(settlement, __version__))
