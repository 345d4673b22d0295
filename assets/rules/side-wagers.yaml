games: [ride-free-wa, lucky-ladies]
topics:
  - title: Lucky Ladies
    kinds: [lucky-ladies]
    printed: >-
      Wins when the player's first two cards make 20, with more for suited cards, matched cards and queens.
      The top pays also need a dealer blackjack.
    readings:
      - Ace-9 is a 20. Matched means two cards alike in both rank and suit.
    rulings: [QUEEN_WITHOUT_20]
  - title: 21+3 and Top 3
    kinds: [21+3, top-3]
    printed: >-
      The player's first two cards and the up-card are read as a three-card poker hand.
      Top 3 pays only the best of those hands, and may be bet only along with 21+3.
    readings:
      - An ace can start a straight (A-2-3) or end one (Q-K-A), but not sit in the middle (K-A-2).
  - title: Lucky Ladies jackpot
    kinds: [lucky-ladies-jackpot]
    printed: A sensor wager on the player's first two cards. The meter is won by queens with a dealer blackjack.
    readings:
      - On the top rows, suited means that both cards of the dealer's blackjack share a suit.
    rulings: [SPECIFIC_SUIT, MATCHED_20_DIFFERS]
  - title: 21+3 jackpot
    kinds: [21+3-jackpot]
    printed: A sensor wager on the player's first two cards and the up-card. The meter is won by high suited trips.
    readings:
      - The specific suit is the one set on the sensor. Offsuit trips are any that are not all one suit.
