"""The pay that a trainee is building: chips from the tray, or an amount in figures."""

from collections import Counter

from dealerpad.engine.chips import CHIPS, Chip, Cut, Stack, worth
from dealerpad.engine.errors import DealerPadError
from dealerpad.engine.money import ZERO, Money, dollars
from dealerpad.files.notation import read_money

CHIP_KEYS = dict(zip("OUBGRPWH", CHIPS, strict=True))
BACKSPACE = "Backspace"
MOST_CHIPS, LONGEST_FIGURE = 400, 20


class PayInHand:
    """Chips and figures never add up: the one that comes last takes the other's place."""

    def __init__(self) -> None:
        self._added: list[Chip] = []
        self.typed = ""

    def __bool__(self) -> bool:
        return bool(self._added or self.typed)

    @property
    def chips(self) -> Stack:
        return tuple(sorted(self._added, reverse=True))

    @property
    def amount(self) -> Money | None:
        """None while there is nothing, or the typing is no amount."""
        return worth(self._added) if self._added else self._read()[0]

    @property
    def problem(self) -> str:
        return self._read()[1]

    def _read(self) -> tuple[Money | None, str]:
        try:
            return (read_money(self.typed) if self.typed.strip() else None), ""
        except DealerPadError as error:
            return None, str(error)

    def words(self, *, with_total: bool = True) -> str:
        if not self._added:
            return "Not an amount" if self.problem else ""
        piles = str(Cut(tuple(Counter(self.chips).items()), ZERO))
        return f"{dollars(worth(self._added))} = {piles}" if with_total and len(self._added) > 1 else piles

    def add(self, *chips: Chip) -> None:
        self._added, self.typed = [*self._added, *chips][:MOST_CHIPS], ""

    def take_back(self, chip: Chip | None = None) -> None:
        """One chip of this value, or else the last one added."""
        if found := [at for at, each in enumerate(self._added) if chip in (None, each)]:
            del self._added[found[-1]]

    def type(self, text: str) -> None:
        self._added, self.typed = [], text[:LONGEST_FIGURE]

    def clear(self) -> None:
        self.type("")

    def press(self, key: str) -> bool:
        """False for a key that means nothing to a pay."""
        if key.isdigit() or key in (".", ","):
            self.type(self.typed + key)
        elif key in CHIP_KEYS:
            self.add(CHIP_KEYS[key])
        elif chip := CHIP_KEYS.get(key.removeprefix("Shift+")):
            self.take_back(chip)
        elif key == BACKSPACE and self.typed:
            self.type(self.typed[:-1])
        elif key == BACKSPACE:
            self.take_back()
        else:
            return False
        return True
