# The Super Bonus: suited 7-7-7 with any 7 up, on a hand that was neither split nor doubled.
paytables:
  - id: PT-FLT-PE-SB-01
    title: Super Bonus
    games:
      players-edge-21: {source: 7-7-7-7 Super Bonus, decks: [4, 5, 6, 8]}
    rows:
      7-7-7 Suited & Dealer's 7 ($25 or More): {pays: $5000, envy: $50}
      7-7-7 Suited & Dealer's 7 ($5 to $24):   {pays: $1000, envy: $50}
