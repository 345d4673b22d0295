games: [players-edge-21]
topics:
  - title: The game
    printed: >-
      Blackjack from 2, 4, 5, 6 or 8 decks with the 10s taken out; jacks, queens and kings stay in. The dealer hits
      soft 17. Like values split to four hands, and split aces may be hit and doubled like any others.
  - title: Automatic winners
    printed: >-
      A player's blackjack wins 3 to 2 and any other 21 wins at once, whatever the dealer holds. If the house offers
      Matched 20, two identical face cards win even money at once too.
    rulings: [TWO_DECK_21]
  - title: Insurance
    printed: Up to half the wager, with an ace up. It pays 2 to 1, or 5 to 1 when the dealer's blackjack is suited.
  - title: Doubling and double-double
    printed: >-
      A player may double on any number of cards, after a split too, and for less. Where the house offers
      double-double, the whole wager may be doubled up to three times, but never for less, and no one double goes over
      the table maximum. A doubled hand wins even money and no bonus.
    readings:
      - Once a hand is doubled, the player may only stand, rescue or, where it is offered, double again.
  - title: Rescue and surrender
    printed: >-
      A doubled hand that has not busted may be rescued: the last amount added goes back to the player, and the house
      takes the rest. Surrender costs half the wager, on the first two cards, and never against a dealer blackjack.
  - title: Bonus 21
    kinds: [bonus-21]
    printed: >-
      A 21 of five or more cards, a 6-7-8 or a 7-7-7 is paid by the chart, unless the hand was doubled.
      There is no chart with two decks.
    readings:
      - 6-7-8 may come in any order. The 7-card row is for seven cards or more. Split hands earn the chart too.
    rulings: [BONUS_21_WHOLE_PAY]
  - title: Super Bonus
    kinds: [super-bonus]
    printed: >-
      The house's choice, and not with two decks. Suited 7-7-7 against any 7 up wins a fixed prize, unless the hand
      was split or doubled. Every other player in the round gets a $50 envy.
    rulings: [SUPER_BONUS_ON_TOP, SUPER_BONUS_ENVY]
  - title: 7-7-7-7 Envy
    printed: >-
      The house's choice, and not with two decks. When a player makes suited 7-7-7, each other player with a 7
      gets $100.
    readings:
      - It is paid as well as the Super Bonus envy.
    rulings: [SEVENS_ENVY]
  - title: Match-Up and Match-Down
    kinds: [match]
    printed: >-
      Match-Up wins when either of the player's first two cards has the rank of the up-card, and Match-Down when it
      has the rank of the hole card. Each card that matches is paid. Match-Down needs a Match-Up beside it.
    readings:
      - Rank, not value, makes a match, so a queen and a king do not.
  - title: Jackpot
    kinds: [players-edge-jackpot]
    printed: >-
      A sensor wager on like ranks among the player's first two cards and the up-card.
      The hole card is used only to make four of a kind.
    rulings: [PAIR_WITH_UP_CARD]
  - title: Monster Match
    kinds: [monster-match]
    printed: A sensor wager on like ranks among the player's first two cards and the dealer's first two.
    readings:
      - Any of the four cards may make the pair or the trips.
  - title: Four separate games
    printed: >-
      One hand of cards may carry four separate games at most, and only three of those may take more than $5.
      The limit must be posted at the table.
    readings:
      - The main wager, each Match wager and each sensor count as one game. Insurance does not count.
    rulings: [FOUR_GAMES_PER_SEAT]
