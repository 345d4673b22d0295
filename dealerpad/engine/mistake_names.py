"""What each kind of mistake is called on a screen. Records store other words, which never change."""

# By its stored words, since records also hold the trainer's kinds. A kind that is not here is plain as it is stored.
_NAMES = {
    "A lower row": "Paid for a smaller hand",
    "A higher row": "Paid for a bigger hand",
    "Another paytable": "Paid at another table's odds",
    "Lammer treated as money": "Took money for a lammer",
    "Wrong part of a surrender": "Surrender not halved",
    "Wrong part of a rescue": "Wrong amount on a rescue",
    "Ante settled with no qualifier": "Ante not pushed when the dealer did not qualify",
    '"For 1" paid as "to 1"': "Jackpot wager given back",
    '"To 1" paid as "for 1"': "Pay short by the wager",
    "Sensor's multiple forgotten": "Jackpot paid as on a $1 wager",
    "Fixed pay multiplied": "Fixed pay multiplied by the wager",
    "Envy wrong": "Envy missed or mispaid",
    "Maximum ignored": "Maximum payout misapplied",
    "Limit ignored": "Wager over the limit settled wrongly",
    "Remedy not applied": "Floor's ruling not followed",
    "Rounding ignored": "Pay not rounded as posted",
    "Stack misread": "Wager's chips miscounted",
    "Stopped what was allowed": "Stopped a player who did nothing wrong",
    "Forbidden request allowed": "Let a forbidden move through",
    "Wrong number of cards missed": "Missed a hand set with none or six",
    "Offer missed": "Did not offer a wager",
    "Busted original wager not kept": "Busted hand not put under its wager",
    "Qualifier misread": "Wrong call on qualifying",
    "Not called for": "A step that was not needed",
}


def mistake_name(kind: str) -> str:
    return _NAMES.get(kind, str(kind))
