"""The keys of drills and exams, apart from the felt so that a menu can name them without loading it."""

DONT_KNOW, AMOUNTS_KEY, PAYTABLES_KEY = "D", "A", "V"
ANSWER_KEYS = (
    ("Digits, then Enter", "Pay that amount, or call that total"),
    ("W P R G B U O H", "Add a chip by its color; Backspace takes one back"),
    ("E", "Size in even money"),
    ("T, S", "Take the wager; push it (a stand-off)"),
    ("N", "No pay, no mistake, or does not qualify"),
    ("F, P, Y", "Free; paid; qualifies"),
    ("1 to 8", "Pick a card, or name the wrong wager"),
    ("+, -, *", "Lean in; lean back; cut the lit wager down, to count it"),
    (DONT_KNOW, "I don't know, which counts as a miss"),
)
