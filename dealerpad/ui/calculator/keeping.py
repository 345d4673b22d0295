"""Opening and saving: round files, disputes, and the working file that outlives a crash."""

from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from dealerpad.engine.disputes import Dispute, record_of
from dealerpad.engine.errors import DealerPadError
from dealerpad.engine.results import Settlement
from dealerpad.files.disputes import (
    Filed,
    copy_of,
    dispute_folder,
    dispute_from,
    read_dispute,
    write_dispute,
)
from dealerpad.files.documents import naming
from dealerpad.files.library import Library
from dealerpad.files.rounds import one_round
from dealerpad.files.saving import remove, save
from dealerpad.ui.calculator.draft import Draft, draft_of
from dealerpad.version import __version__


def _working_file(library: Library) -> Path:
    return library.home / "calculator.yaml"


def keep(draft: Draft, library: Library) -> None:
    if draft.round.seats or draft.round.dealer or draft.dispute.is_opened:
        name = draft.filed.path.name if draft.filed and is_in_data_folder(draft.filed, library) else ""
        save(_working_file(library), write_dispute(draft.dispute, name))
    else:
        remove(_working_file(library))


def kept(library: Library) -> Draft | None:
    """The round that was in progress. A file that cannot be read is set aside, so that nothing overwrites it."""
    path = _working_file(library)
    if not path.is_file():
        return None
    try:
        written = one_round(path, library)
        draft = draft_of(dispute_from(written))
    except DealerPadError as error:
        aside = path.with_name("calculator-unreadable.yaml")
        with suppress(OSError):
            path.replace(aside)
        raise DealerPadError(f"The last round could not be brought back. It is in {aside}. {error}") from None
    with suppress(DealerPadError):  # the saved dispute may have been deleted since
        if name := Path(copy_of(written)).name:
            return replace(draft, filed=opened(dispute_folder(library) / name, library).filed)
    return draft


def opened(path: Path, library: Library) -> Draft:
    with naming(path):
        dispute = read_dispute(path, library)
    return replace(draft_of(dispute), filed=Filed(path, dispute) if dispute.is_opened else None)


def is_in_data_folder(filed: Filed, library: Library) -> bool:
    return filed.path.resolve().parent == dispute_folder(library).resolve()


def stamped(dispute: Dispute, settlement: Settlement, now: str) -> Dispute:
    """Ready to be saved: with a time, and with its result unless it has one from an earlier day."""
    particulars = replace(dispute.particulars, time=dispute.particulars.time.strip() or now)
    return replace(dispute, particulars=particulars, record=dispute.record or record_of(settlement, __version__))
