games: [daredevil-poker]
topics:
  - title: The game
    printed: >-
      Each player bets equal amounts on Ante and Odds, and everyone gets seven cards from one deck. The player sets
      one to five of them on Play and the rest on Don't Play. The dealer plays the best five of seven.
    readings:
      - Only the Ante looks at Play. All other wagers use the seven cards, whether or not the dealer qualifies.
  - title: Ranking and kickers
    printed: >-
      Straights and flushes take five cards. Kickers break ties, and a missing kicker loses to any card: two aces
      played alone lose to the dealer's two aces. So only a five-card hand can tie.
    readings:
      - The lowest straight is A-2-3-4-5, and none turns the corner at the ace. No suit outranks another.
  - title: Ante and qualifying
    kinds: [ante]
    printed: >-
      The dealer qualifies with king high. If not, the Ante pushes. If so, it loses to a better hand, pushes on a
      tie, and otherwise wins more the fewer cards were played. PT-FLT-AW-01 is for wagers in $5 steps,
      and PT-FLT-AW-02 for tables with a minimum under $5.
  - title: Odds
    kinds: [odds]
    printed: Pays on the player's seven cards, whatever the dealer holds. A pay in dollars is a fixed amount.
    readings:
      - The wager stays up after a fixed pay. A 6-card royal runs from the 9 to the ace.
  - title: Safety Net
    kinds: [safety-net]
    printed: Wins when the dealer fails to qualify. A player with a 7-card straight flush is not paid on it.
    rulings: [SAFETY_NET_LOSES]
  - title: Prime 7
    kinds: [prime-7]
    printed: Wins when six or seven of the player's cards are red, or six or seven are black.
  - title: Flush
    kinds: [flush]
    printed: Wins with four or more cards of one suit among the player's seven.
  - title: Straight Flush
    kinds: [straight-flush, straight-flush-jackpot]
    printed: >-
      Wins with three or more cards in sequence in one suit, the ace high or low. Only the best run is paid.
      It is offered on the felt and as a jackpot.
    readings:
      - On the jackpot, any 7-card run takes the top row. Ace to 6 counts as king high or lower.
  - title: Seven-Card Linked jackpot
    kinds: [seven-card-jackpot]
    printed: A sensor wager on the best five of the player's seven cards. A royal flush wins the meter.
  - title: Jackpot envy
    printed: When a row with an envy hits, the other players on that jackpot get it. Nobody gets envy on their own hand.
    readings:
      - It is paid once for each winning hand, and is multiplied with the sensor's wager.
