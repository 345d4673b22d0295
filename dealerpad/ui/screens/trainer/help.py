"""What F1 says in the trainer."""

from dealerpad.ui.shared.screen import Help

HELP = Help(
    "You are the dealer, with seat 1 on your left. Learn lights and explains each step. Practice has no prompts, "
    "and stops a wrong act at once. An audition is timed, and gives its results at the end. The payout check lays "
    "out a finished round for you to take, push or pay.\n\n"
    "By mouse: click the shoe, then the place for the card, or drag it there. A second click on the shoe turns the "
    "card sideways for a double. Click the lammer rack, then the wager. The lock closes the betting, and the "
    "peeker and the floor light are beside the tray. Click cards, a wager, lammers, a seat's number, the insurance "
    "line, Bust Bonus or the discards to see what can be done there.\n\n"
    "To pay, click the wager, cut the amount from the tray or type it, and click Pay or the wager again. Type a "
    "share of a meter, which can come to odd cents. On a surrender or a rescue choose Take part, and give the amount "
    "that you take. You can also drag a losing wager to the tray, cards to the discards, and lammers to Silver Stack "
    "or the rack.\n\n"
    "By keyboard: a key acts at the seat in play, whose number is lit. When no seat is in play, it waits for a "
    "seat's number. So the opening deal is D 3, D 5, D D, and a hit is just D. In an audition a seat is in play only "
    "while its player speaks. Space letters the seat's wagers, "
    "and a second Space goes to the main wager or the Ante. The arrow keys walk the whole felt, where Enter is a "
    "click.\n\n"
    "A step that you asked a hint for is not marked. Time in another screen or program does not count.",
    keys=(
        ("C", "Close the betting and lock the sensors"),
        ("R", "Have a bad wager corrected; refuse a request or a setting"),
        ("D, Shift+D", "Deal; deal sideways. With a card in hand: a seat's number, D for yourself, X to burn"),
        ("I, Shift+I, E", "Offer insurance; close it; offer even money"),
        ("P, B", "Peek; offer Bust Bonus"),
        ("V, U, X", "Spread a pair; turn a bust under its wager; discard"),
        ("L, M, Shift+L", "Give a lammer; move lammers to Silver Stack; collect them"),
        ("H", "Turn your hole card, or your seven"),
        ("Digits, Enter", "Call a total, or pay the wager that is chosen"),
        ("1 to 9, Y, N", "Daredevil: pick five, name the hand; qualifies; does not"),
        ("P, O", "Daredevil: turn Play; turn Don't Play"),
        ("Space", "Choose a wager by its letter"),
        ("T, Shift+T, S", "Take; take part; push (a stand-off)"),
        ("W P R G B U O H", "With a wager chosen, add a chip by its color"),
        ("F, W", "Call the floor; sweep"),
        ("Esc", "Put back what is in hand"),
        ("?", "A hint, in Practice"),
        ("Page Up, Page Down", "Scroll a long explanation"),
        ("Enter, A, K", "After a round: go on; deal it again; open it in the calculator"),
        ("Ctrl+O, Ctrl+E", "Options; leave the table"),
    ),
)
