"""What F1 says about the calculator."""

from dealerpad.ui.shared.screen import Help

HELP = Help(
    "Type what you were told in the line over the felt: 20 against 19, $25. Or K-Q ladies $10, or 3 lammers $5. "
    "Cards and totals are the player's until you type dealer or vs. Under the line stands what was understood.\n\n"
    "You get an amount only if every round that fits your words pays it. Otherwise you get each possible amount "
    "and one question. Click its answer.\n\n"
    "Clicking does the same. Choose Player or Dealer, then a card, a rank from the row with no suits, a total, or "
    "one of the Other hands. Type a wager in its box, or click chips onto the one marked ▸. Click a card on the felt "
    "to change, swap or remove it, and a grayed-out move to read why the rules forbid it.\n\n"
    "If the dealer made an error, enter the cards as they lay. Under Error, say what went wrong and choose the "
    "remedy. Wagers that were placed for the dealer go under Tokes.\n\n"
    "Under Dispute, say what the dealer really paid or took. You get who is owed what, and a report to sign.",
    keys=(
        ("Enter", "Finish the call. What you type next is a new one"),
        ("Esc", "Clear the line"),
        ("Alt+1, Alt+2", "Answer the question"),
        ("Up, Down", "The answer for another wager"),
        ("Tab", "Go to the wagers. Enter or Esc comes back"),
        ("PgUp, PgDown", "Another seat"),
        ("Ctrl++, Ctrl+-, Ctrl+W", "Lean in on the felt, lean back, and see the whole table"),
        ("Ctrl+/", "Cut down the lit wager to count it, as a right click does"),
        ("Ctrl+Z, Ctrl+Y", "Undo and redo"),
        ("Ctrl+N", "New round"),
        ("Ctrl+E", "Change a paytable, a meter or a house option"),
        ("Ctrl+D", "Answer or Dispute"),
        ("Ctrl+R", "A dealing error, and its remedies"),
        ("Ctrl+L", "All seats"),
        ("Ctrl+O, Ctrl+S, Ctrl+P", "Open, save and print"),
        ("Ctrl+T", "Deal it in the trainer"),
    ),
)
