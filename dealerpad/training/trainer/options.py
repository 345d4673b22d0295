"""How the trainee wants to be dealt to. It is remembered."""

from typing import NamedTuple

from dealerpad.engine.games import Game
from dealerpad.files.preferences import Memory
from dealerpad.training.answers import Mode

AS_LEARNED = "as-learned"
CALLS_ASKED = {
    AS_LEARNED: "More as I learn them",
    "finished": "Finished hands only",
    "some": "Also soft hands, blackjacks and alerts",
    "every": "Every call, as in an audition",
}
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
    calls: str = AS_LEARNED  # or one of Calls
    crafts: bool = True


def recall_options(memory: Memory, game: Game) -> Options:
    """The file may have been edited, or written at a table with more seats."""
    options = Options(*(memory.recall(f"trainer.{name}", usual) for name, usual in Options()._asdict().items()))
    calls = options.calls if options.calls in CALLS_ASKED else AS_LEARNED
    return options._replace(players=min(max(options.players, 1), game.seats), calls=calls)


def remember_option(memory: Memory, name: str, value: object) -> None:
    memory.remember(f"trainer.{name}", value)
