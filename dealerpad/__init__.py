"""DealerPad: a trainer and payout calculator for casino dealers.

The names here are its Python interface, which docs/formats.md describes. Each is imported when it is first used.
"""

from importlib import import_module
from typing import TYPE_CHECKING

from dealerpad.version import __version__

if TYPE_CHECKING:
    from dealerpad.engine.errors import DealerPadError, ImpossibleError, UnreadableError
    from dealerpad.engine.results import Line, Outcome, SeatResult, Settlement
    from dealerpad.engine.settle import settle
    from dealerpad.files.results import result_json
    from dealerpad.files.rounds import read_round, read_rounds, write_round
    from dealerpad.floor.calls.ask import ask
    from dealerpad.floor.calls.reply import Reply, reply_json

__all__ = [
    "DealerPadError",
    "ImpossibleError",
    "Line",
    "Outcome",
    "Reply",
    "SeatResult",
    "Settlement",
    "UnreadableError",
    "__version__",
    "ask",
    "read_round",
    "read_rounds",
    "reply_json",
    "result_json",
    "settle",
    "write_round",
]

_MODULES = {
    "engine.errors": ("DealerPadError", "ImpossibleError", "UnreadableError"),
    "engine.results": ("Line", "Outcome", "SeatResult", "Settlement"),
    "engine.settle": ("settle",),
    "files.results": ("result_json",),
    "files.rounds": ("read_round", "read_rounds", "write_round"),
    "floor.calls.ask": ("ask",),
    "floor.calls.reply": ("Reply", "reply_json"),
}

if not TYPE_CHECKING:  # a type checker that saw this would accept any name at all

    def __getattr__(name: str) -> object:
        for module, names in _MODULES.items():
            if name in names:
                return getattr(import_module(f"{__name__}.{module}"), name)
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")


def __dir__() -> list[str]:
    return __all__
