# The Bonus 21 chart: the whole pay on the main wager, never after a double.
# The rules print it hand by hand. Here the best pay comes first.
paytables:
  - id: PT-FLT-PE-BP-01
    title: Bonus 21
    games:
      players-edge-21: {source: Bonus 21 Payouts, decks: [4, 5, 6, 8]}
    rows:
      7-7-7 in Diamonds: 3 to 1
      6-7-8 in Diamonds: 3 to 1
      7-Card 21:         3 to 1
      7-7-7 Suited:      2 to 1
      6-7-8 Suited:      2 to 1
      6-Card 21:         2 to 1
      7-7-7:             3 to 2
      6-7-8:             3 to 2
      5-Card 21:         3 to 2
