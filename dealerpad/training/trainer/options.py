"""How the trainee wants to be dealt to. It is remembered."""

from typing import NamedTuple

from dealerpad.engine.games import Game
from dealerpad.files.preferences import Memory
from dealerpad.training.answers import Mode

AUDITION_ROUNDS = (3, 5, 10, 20)
MODE_NAMES = {
    Mode.LEARN: "Learn",
    Mode.PRACTICE: "Practice",
    Mode.AUDITION: "Audition",
    Mode.PAYOUT_CHECK: "Payout check",
}
ROUTINE = "Run the opening deal and the sweep for me"
AMOUNTS = "Show the amount beside each wager"
REPEAT = "Same cards again"  # what a trainee sees the seed called


class Options(NamedTuple):
    players: int = 3
    routine: bool = False
    amounts: bool = False
    lean: bool = False
    seed: str = ""
    audition_rounds: int = 5


def recall_options(memory: Memory, game: Game) -> Options:
    """The file may have been edited, or written at a table with more seats."""
    options = Options(*(memory.recall(f"trainer.{name}", usual) for name, usual in Options()._asdict().items()))
    rounds = options.audition_rounds if options.audition_rounds in AUDITION_ROUNDS else Options().audition_rounds
    return options._replace(players=min(max(options.players, 1), game.seats), audition_rounds=rounds)


def remember_option(memory: Memory, name: str, value: object) -> None:
    memory.remember(f"trainer.{name}", value)
