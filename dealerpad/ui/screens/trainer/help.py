"""What F1 says in the trainer, for the table in use and no other."""

from dealerpad.engine.tables import Table
from dealerpad.training.trainer import keys
from dealerpad.ui.shared.screen import Help

_MODES = (
    "You are the dealer, with seat 1 on your left. Learn lights and explains each step. Practice has no prompts, "
    "and stops a wrong act at once. An audition is timed, and ends in a score sheet. The payout check lays "
    "out a finished round for you to take, push or pay."
)
_BLACKJACK = (
    "Cards: drag from the shoe along the seats and on to your own place to deal a lap. Click a hand to hit it, and "
    "right-click or hold it for a double card. Drag a pair apart to split it, and cards to the discards. Click your "
    "own cards to turn the hole card, and again to draw."
)
_POKER = (
    "Cards: drag from the deck along the seats and on to your own place. Click face-down cards to turn them, and "
    "click five of your own to play them. Click the discards to sweep."
)
_MONEY = (
    "Money: drag a loser toward you, and a push toward the player. Drag from the tray to a wager to size in even "
    "money. For any other pay, click chips in the tray and then the wager. To type an amount, click the wager first. "
    "Right-click or hold a stack to cut it down and count it."
)
_SURRENDER = " On a surrender, take the wager and pay back half."
_RESCUE = " On a rescue, push the last double back and take the rest."
_LAMMERS = (
    "A lammer is a marker that stands in for the player's chips on a free split or double. Drag one from the rack to "
    "the wager. Size into a winning one as you would a wager, and drag it toward you to collect it."
)
_SILVER_STACK = " Where Silver Stack was bet, drag it up there first."
_SIGNALS = (
    "Signals: a tap or a scratch asks for a card, and a flat wave stands. One finger doubles, two split, and a line "
    "behind the wager gives up the hand. If a player only speaks, click Signal, please."
)
_BETWEEN = (
    "Between rounds: click a player's money to bring it in, and type an amount to call it. Click chips in the tray "
    "and then the OUT mat, prove them, pass them, and put away what came in. After an error, click the floor light."
)
_REST = (
    "What you say is on the buttons under the felt. Click a wager, and buttons there do all that a drag does. "
    "The wheel or a pinch leans in.\n\n"
    "A key acts at the seat whose number is lit. That is where you last acted, or the player who speaks, and the "
    "left and right arrows move it. A step that you asked a hint for is not marked."
)


def help_for(table: Table) -> Help:
    game = table.game
    money = _MONEY + _SURRENDER * table.offers_surrender + _RESCUE * game.is_players_edge
    lammers = _LAMMERS + _SILVER_STACK * ("silver-stack" in table.paytables)
    paragraphs: tuple[str, ...] = (_MODES, _POKER if game.is_poker else _BLACKJACK, money, lammers * game.is_ride_free)
    paragraphs += (_SIGNALS * (not game.is_poker), _BETWEEN, _REST)
    return Help("\n\n".join(filter(None, paragraphs)), keys.legend(table))
