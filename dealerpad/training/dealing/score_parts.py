"""The parts of a score sheet. Every step of a round falls under one."""

from enum import StrEnum


class Part(StrEnum):
    """Sheets store these words, so they never change."""

    PAYOUTS = "Payouts"
    PROCEDURE = "Procedure"
    PROTECTION = "Game protection"
    CHIPS = "Chips"
    CALLS = "Calls"
    PACE = "Pace"
