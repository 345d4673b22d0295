"""The `dealerpad` command. Only the module of the command that was asked for is imported."""

import argparse
import gc
import os
import sys
from collections.abc import Sequence
from functools import partial
from importlib import import_module
from types import ModuleType
from typing import Any

from dealerpad.cli import console
from dealerpad.cli.console import REFUSED, complain
from dealerpad.engine.errors import DealerPadError
from dealerpad.version import __version__

# Each is a module of this package, with add_arguments(parser) and run(args) -> int.
COMMANDS = {
    "open": "Open the window, on a round, an exam or exported records if a file is given.",
    "ask": "Answer a floor call as it was spoken.",
    "settle": "Say what each wager pays, for every round in some files or a folder.",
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
_WINDOWS_HELP = ("/?", "-?", "/h", "/help")


class _Parser(argparse.ArgumentParser):
    def _print_message(self, message: str, file: Any = None) -> None:
        console.keep(message.rstrip())
        super()._print_message(message, file)


def main(arguments: Sequence[str] | None = None) -> int:
    console.make_safe()
    given = [_as_meant(each) for each in (sys.argv[1:] if arguments is None else arguments)]
    try:
        status = _guarded(given)
    except SystemExit as end:  # argparse has given help, or refused an argument
        _show_unseen(given, is_warning=bool(end.code))
        raise
    if status in (FAILED, REFUSED):
        _show_unseen(given, is_warning=True)
    return status


def _as_meant(argument: str) -> str:
    if argument.lower() in _WINDOWS_HELP and not os.path.lexists(argument):
        return "--help"
    # Windows reads the end of "C:\My rounds\" as a quotation mark, and no name there can hold one.
    is_folder = sys.platform == "win32" and argument.endswith('"') and os.path.isdir(argument[:-1])  # noqa: PTH112
    return argument[:-1] if is_folder else argument


def _guarded(arguments: list[str]) -> int:
    try:
        try:
            status = _run(arguments)
        finally:
            sys.stdout.flush()
    except DealerPadError as error:
        complain(map(str, error.problems))
        return REFUSED
    except KeyboardInterrupt:
        return INTERRUPTED
    except OSError as error:  # a closed pipe or a full disk
        is_closed = console.is_closed_pipe(error)
        console.drop_output()
        if is_closed:
            return PIPE_CLOSED
        complain([f"DealerPad could not finish: {error}"])
        return FAILED
    except Exception as error:
        complain(_apology(error))
        return FAILED
    if console.lost_letters:
        advice = "Set PYTHONIOENCODING to utf-8."
        complain([f'Some letters were written as "?", because {sys.stdout.encoding} does not have them. {advice}'])
        return status or FAILED
    return status


def _apology(error: Exception) -> list[str]:
    from dealerpad.files.error_log import where_logged, write_log

    what = "DealerPad ran into a fault of its own, and has stopped."
    if isinstance(error, ImportError):
        what = "A part of DealerPad is missing or would not load. Install it again, or unpack the whole of its zip."
    return [what, "", f"{type(error).__name__}: {error}", "", where_logged(write_log(error))]


def _show_unseen(arguments: list[str], *, is_warning: bool) -> None:
    if sys.platform == "win32" and console.said:
        from dealerpad.cli import message_box

        if message_box.is_needed(is_command=bool(arguments) and arguments[0].lower() in COMMANDS.keys() - {"open"}):
            message_box.show("\n".join(console.said), is_warning=is_warning)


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
    parser = _Parser(f"dealerpad {name}", description=COMMANDS[name], formatter_class=_Formatter)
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
    parser = _Parser(
        "dealerpad",
        usage="dealerpad [COMMAND] ...",
        description="A trainer and payout calculator for casino dealers. With no command, it opens the window."
        f"\n\ncommands:\n{commands}",
        epilog=_EXAMPLES,
        formatter_class=_Formatter,
    )
    parser.add_argument("--version", action="version", version=f"DealerPad {__version__}")
    return parser
