"""The `dealerpad` command. Only the module of the command that was asked for is imported."""

import argparse
import gc
import os
import sys
from collections.abc import Sequence
from functools import partial
from importlib import import_module
from types import ModuleType

from dealerpad.cli.console import REFUSED, complain, drop_output, make_safe
from dealerpad.engine.errors import DealerPadError
from dealerpad.version import __version__

# Each is a module of this package, with add_arguments(parser) and run(args) -> int.
COMMANDS = {
    "open": "Open the window, on a round, an exam or exported records if a file is given.",
    "ask": "Answer a floor call as it was spoken.",
    "settle": "Say what each wager pays, for every round in a file.",
    "pay": "Say what one hand pays, with no file.",
    "paytables": "List the paytables, or show one.",
    "odds": "Give a paytable's exact chances and house edge.",
    "deal": "Deal finished rounds from the trainer's shoe.",
    "report": "Make a dispute report as a PDF, or a picture of the felt.",
    "disputes": "Give the saved disputes as CSV, or count them by dealer and by error.",
    "worksheet": "Make paper exercises with an answer key.",
    "roster": "Add trainees from a class list, or list them.",
    "backups": "List the backups of the trainees' records, or restore one.",
}
FAILED, INTERRUPTED, PIPE_CLOSED = 1, 130, 141

_EXAMPLES = """examples:
  dealerpad
  dealerpad ask lucky-ladies "20 against 19, 25 dollars"
  dealerpad pay lucky-ladies "Qh Qh" --dealer "Kc Ad" --bet main=25 --bet lucky-ladies=5
  dealerpad settle round.yaml

"dealerpad COMMAND --help" explains a command. DEALERPAD_HOME names the data folder."""
# With a width given, argparse does not import shutil to ask the terminal, which slows every start.
_Formatter = partial(argparse.RawDescriptionHelpFormatter, width=100)


def main(arguments: Sequence[str] | None = None) -> int:
    make_safe()
    try:
        try:
            return _run(list(sys.argv[1:] if arguments is None else arguments))
        finally:
            sys.stdout.flush()
    except DealerPadError as error:
        complain(map(str, error.problems))
        return REFUSED
    except KeyboardInterrupt:
        return INTERRUPTED
    except BrokenPipeError:
        drop_output()
        return PIPE_CLOSED
    except OSError as error:  # a full disk; on Windows, a closed pipe too
        drop_output()
        complain([f"DealerPad could not finish: {error}"])
        return FAILED


def _run(arguments: list[str]) -> int:
    name, *rest = arguments or ["open"]
    if name.lower() == "help":
        return _run([*rest[:1], "--help"])
    if name.startswith("-"):
        parser = _overview()
        parser.parse_args(arguments)
        parser.error("the command comes first")
    if _is_file(name):  # it was dropped on the program's icon
        name, rest = "open", arguments
    name = _command(name)
    command = _load(name)
    parser = argparse.ArgumentParser(f"dealerpad {name}", description=COMMANDS[name], formatter_class=_Formatter)
    command.add_arguments(parser)
    status: int = command.run(parser.parse_args(rest))
    return status


def _is_file(name: str) -> bool:
    return name.lower() not in COMMANDS and (any(sign in name for sign in "./\\*") or os.path.lexists(name))


def _load(name: str) -> ModuleType:
    module = f"dealerpad.cli.{name}"
    if module not in sys.modules:
        # Nothing made by an import is garbage, and searching it, now and at exit, is a tenth of a short run.
        gc.disable()
        try:
            import_module(module)
            gc.freeze()
        finally:
            gc.enable()
    return sys.modules[module]


def _command(name: str) -> str:
    if name.lower() in COMMANDS:
        return name.lower()
    from dealerpad.files.names import unknown

    raise DealerPadError(unknown(name, "a command", COMMANDS))


def _overview() -> argparse.ArgumentParser:
    commands = "\n".join(f"  {name:<11}{what}" for name, what in COMMANDS.items())
    parser = argparse.ArgumentParser(
        "dealerpad",
        usage="dealerpad [COMMAND] ...",
        description="A trainer and payout calculator for casino dealers. With no command, it opens the window."
        f"\n\ncommands:\n{commands}",
        epilog=_EXAMPLES,
        formatter_class=_Formatter,
    )
    parser.add_argument("--version", action="version", version=f"DealerPad {__version__}")
    return parser
