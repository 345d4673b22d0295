"""How the user wants the felt to look."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Look:
    four_color: bool = False
    show_paytables: bool = True
    animations: bool = True
