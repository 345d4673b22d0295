# Rule sheets, in our own words. `printed` retells the approved rules. `readings` fill their gaps by common practice.
# `rulings` name the engine's rulings, which a house could decide the other way. `kinds` ties a topic to its paytables.
games: [ride-free-wa, ride-free-nv]
topics:
  - title: The game
    printed: >-
      Blackjack in which the house puts up most splits and doubles, and gets it back with a push on 22.
      A blackjack pays 3 to 2, and the dealer hits soft 17. Late surrender is the house's choice.
  - title: Free splits
    printed: >-
      A free bet is a split or a double that the house puts up.
      Every pair but ten-values splits free, to four hands. A lammer takes the place of each new wager.
      Ten-values split for the player's own money. Split aces take one card each and may be split again.
    readings:
      - A split that can be free always is. A pair of fives may be split or doubled.
      - The original wager stays with the first hand. The other hands stand on a lammer alone.
  - title: Free doubles
    printed: >-
      Two cards that make a hard 9, 10 or 11 double free with a lammer, after a split too.
      Any other two cards may be doubled for the player's own money.
    readings:
      - A paid double may be for less, and is real money even on a lammer hand.
  - title: Paying lammers
    printed: >-
      On a winning hand, each lammer is swapped for chips equal to the original wager.
      On a hand that loses or pushes, the lammer goes back and nothing is paid for it.
    readings:
      - A free double that loses still costs the original wager.
  - title: A busted first hand
    games: [ride-free-wa]
    printed: >-
      If free-split hands are still in play, tuck the busted cards face down under their wager, which shows what
      each lammer is worth. Take both once the other hands are settled.
  - title: Push on 22
    printed: When the dealer makes exactly 22, every hand still in play pushes. A blackjack is paid all the same.
    readings:
      - A 21 after a split pushes too. A hand that busted has already lost.
  - title: Hedge 22
    games: [ride-free-wa]
    kinds: [hedge-22]
    printed: >-
      Wins when the dealer busts with exactly 22. The dealer draws for it even if no hand is left, and that
      seat's cards stay out until it is settled.
    readings:
      - Suited and same color mean every one of the dealer's cards. A dealer blackjack beats this wager.
  - title: Hedge 22
    games: [ride-free-nv]
    kinds: [hedge-22]
    printed: Wins when the dealer busts with exactly 22, as long as the player's own hand is 29 or under.
    readings:
      - Suited and same color mean every one of the dealer's cards. A dealer blackjack beats this wager.
    rulings: [HAND_OVER_29]
  - title: Silver Stack
    kinds: [silver-stack]
    printed: >-
      Pays by the number of lammers that the seat earned in the round, whether those hands won or lost.
      The dealer lines them up by this wager to count them.
    readings:
      - Each free split and each free double is one lammer, so seven is the most. No lammer loses.
