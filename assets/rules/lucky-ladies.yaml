games: [lucky-ladies]
topics:
  - title: The game
    printed: >-
      Ordinary blackjack from one to eight decks, dealt by the house's own procedure, with side wagers that do not
      change how a hand is played.
    readings:
      - >-
        The table's set-up says whether a blackjack pays 3 to 2 or 6 to 5, whether the dealer hits soft 17,
        whether aces re-split, and whether there is surrender.
      - Split aces take one card each. A double is on two cards, and may be for less.
      - >-
        A table may allow a double only on hard 9 to 11 or hard 10 or 11, and may bar one after a split.
        A barred double that was dealt all the same is settled as placed, with a warning.
  - title: Bust Bonus
    kinds: [bust-bonus]
    printed: >-
      Made after the deal and before the hole card is shown. It wins when the dealer busts, and pays by the up-card,
      with more for a suited bust and for 8-8-8. That seat's cards stay out until it is settled.
    readings:
      - Suited means every one of the dealer's cards. The 10 row is for any ten-value.
      - 8-8-8 is paid instead of the row for an 8 up, not as well.
    rulings: [BUST_BONUS_NO_ACTION]
