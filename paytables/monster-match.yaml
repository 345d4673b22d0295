# Monster Match: the player's first two cards and the dealer's first two.
# Pays are "for 1", on a $1 wager.
paytables:
  - id: PT-BJS-PE-MM-02
    title: Monster Match
    games:
      players-edge-21: {source: Appendix B, decks: [4, 5, 6, 8]}
    rows:
      Four-of-a-Kind (Suited):      100%
      Four-of-a-Kind (Same Color):  10%
      Four-of-a-Kind:               $200
      Three-of-a-Kind (Same Color): $25
      Three-of-a-Kind:              $10
      Pair (Suited):                $2

  - id: PT-BJS-PE-MM-04
    title: Monster Match
    games:
      players-edge-21: {source: Appendix B, decks: [4, 5, 6, 8]}
    rows:
      Four-of-a-Kind (Suited):      100%
      Four-of-a-Kind (Same Color):  100%
      Four-of-a-Kind:               $200
      Three-of-a-Kind (Same Color): $20
      Three-of-a-Kind:              $10
      Pair (Suited):                $2

  - id: PT-BJS-PE-MM-11
    title: Monster Match
    games:
      players-edge-21: {source: Appendix B, decks: [4, 5, 6, 8]}
    rows:
      Four-of-a-Kind (Suited):      100%
      Four-of-a-Kind (Same Color):  100%
      Four-of-a-Kind:               $200
      Three-of-a-Kind (Same Color): $20
      Three-of-a-Kind:              $10
      Pair (Suited):                $3

  - id: PT-BJS-PE-MM-12
    title: Monster Match
    games:
      players-edge-21: {source: Appendix B, decks: [4, 5, 6, 8]}
    rows:
      Four-of-a-Kind (Suited):      100%
      Four-of-a-Kind (Same Color):  10%
      Four-of-a-Kind:               $200
      Three-of-a-Kind (Same Color): $20
      Three-of-a-Kind:              $10
      Pair (Suited):                $2

  - id: PT-BJS-PE-MM-13
    title: Monster Match
    games:
      players-edge-21: {source: Appendix B, decks: [4, 5, 6, 8]}
    rows:
      Four-of-a-Kind (Suited):      100%
      Four-of-a-Kind (Same Color):  10%
      Four-of-a-Kind:               $200
      Three-of-a-Kind (Same Color): $20
      Three-of-a-Kind:              $10
      Pair (Suited):                $3
