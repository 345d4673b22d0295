"""What F1 says about the calculator."""

from dealerpad.ui.shared.screen import Help

HELP = Help(
    "Click cards in the picker, or type them: qh, 10s. The gold line says where the next card goes, and that place "
    "is lit on the felt. Click any card on the felt to change, swap or remove it, or to mark it as a double card.\n\n"
    "Type a wager in its box, or click +5, or click chips onto the one marked ▸. In the typing box, "
    "$25 $5 $5 fills the wagers in order, and ladies $5 fills one by name. "
    "With no wager entered, you still see what the cards would pay.\n\n"
    "A hand of hard 17 or soft 19 and up is taken to stand, and Hit still gives it a card. Click a grayed-out move "
    "to read why the rules forbid it.\n\n"
    "Under Dispute, say what the dealer really paid or took. You get who is owed what, and a report to sign.",
    keys=(
        ("Enter", "Stand, or finish choosing the cards on Play"),
        ("/ and *", "Split and double. The words work too, with hit, surrender and rescue"),
        ("Backspace", "Take back the last entry"),
        ("Up, Down", "Send the next card to another hand or the dealer"),
        ("Left, Right", "Choose a card to change. Delete removes it, and Esc keeps it"),
        ("Tab", "Go to the wagers. Enter or Esc comes back"),
        ("PgUp, PgDown", "Another seat"),
        ("Ctrl+Up, Ctrl+Down", "The answer for another wager"),
        ("Ctrl+Z, Ctrl+Y", "Undo and redo"),
        ("Ctrl+N", "New round"),
        ("Ctrl+E", "Change a paytable, a meter or a house option"),
        ("Ctrl+D", "Answer or Dispute"),
        ("Ctrl+L", "All seats"),
        ("Ctrl+O, Ctrl+S, Ctrl+P", "Open, save and print"),
        ("Ctrl+T", "Deal it in the trainer"),
    ),
)
