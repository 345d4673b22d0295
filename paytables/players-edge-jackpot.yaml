# Player's Edge 21's Jackpot: the player's first two cards and the up-card.
# The hole card counts only toward four of a kind.
# Pays are "for 1", on a $1 wager.
paytables:
  - id: PT-BJS-PE-BJ-01
    title: Player's Edge Jackpot
    games:
      players-edge-21: {source: Appendix B, decks: [5, 6, 8]}
    rows:
      Four-of-a-Kind (Suited):  100%
      Four-of-a-Kind:           $300
      Three-of-a-Kind (Suited): $150
      Three-of-a-Kind:          $20
      Pair (Suited):            $4

  - id: PT-BJS-PE-BJ-02
    title: Player's Edge Jackpot
    games:
      players-edge-21: {source: Appendix B, decks: [5, 6, 8]}
    rows:
      Four-of-a-Kind (Suited):  100%
      Four-of-a-Kind:           $250
      Three-of-a-Kind (Suited): $150
      Three-of-a-Kind:          $20
      Pair (Suited):            $5

  - id: PT-BJS-PE-BJ-03
    title: Player's Edge Jackpot
    games:
      players-edge-21: {source: Appendix B, decks: [5, 6, 8]}
    rows:
      Four-of-a-Kind (Suited):  100%
      Four-of-a-Kind:           $250
      Three-of-a-Kind (Suited): $150
      Three-of-a-Kind:          $15
      Pair (Suited):            $5

  - id: PT-BJS-PE-BJ-04
    title: Player's Edge Jackpot
    games:
      players-edge-21: {source: Appendix B, decks: [5, 6, 8]}
    rows:
      Four-of-a-Kind (Suited):  100%
      Four-of-a-Kind:           $300
      Three-of-a-Kind (Suited): $150
      Three-of-a-Kind:          $20
      Pair (Suited):            $5
