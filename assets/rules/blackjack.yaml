games: [ride-free-wa, ride-free-nv, lucky-ladies, players-edge-21]
topics:
  - title: The peek and insurance
    readings:
      - The dealer checks the hole card under an ace or a ten-value. With a blackjack, nobody plays a hand.
      - Insurance needs an ace up and is half the main wager at most. Even money is a fully insured blackjack.
  - title: Surrender
    games: [ride-free-wa, ride-free-nv, lucky-ladies]
    readings:
      - The player gives up the hand and half of the wager. It is on the first two cards, after the peek, and never after a split.
      - It is the house's choice, and is off at the built-in tables. The felt says so where it is offered.
  - title: Playing a hand
    readings:
      - Any two cards of one value split, king-queen too. Ace-ten after a split is 21 and no blackjack.
      - A 21 takes no card and no double.
      - A bust, a surrender or a blackjack does not end that seat's side wagers.
      - With no hand in play and no wager on the dealer's total, the dealer turns the hole card and does not draw.
