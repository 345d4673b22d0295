# Match-Up and Match-Down: the player's first two cards against the up-card, or the hole card, by rank.
paytables:
  - id: PT-FLT-PE-DM-01
    title: Match-Up and Match-Down
    games:
      players-edge-21: {source: Appendix A, decks: [4, 5, 6, 8]}
    rows:
      2 Suited Matches:                  18 to 1
      1 Unsuited Match & 1 Suited Match: 13 to 1
      1 Suited Match:                    9 to 1
      2 Unsuited Matches:                8 to 1
      1 Unsuited Match:                  4 to 1

  - id: PT-FLT-PE-DM-02
    title: Match-Up and Match-Down
    games:
      players-edge-21: {source: Appendix A, decks: [4, 5, 6, 8]}
    rows:
      2 Suited Matches:                  24 to 1
      1 Unsuited Match & 1 Suited Match: 15 to 1
      1 Suited Match:                    12 to 1
      2 Unsuited Matches:                6 to 1
      1 Unsuited Match:                  3 to 1

  - id: PT-FLT-PE-DM-03
    title: Match-Up and Match-Down
    games:
      players-edge-21: {source: Appendix A, decks: [4, 5, 6, 8]}
    rows:
      2 Suited Matches:                  26 to 1
      1 Unsuited Match & 1 Suited Match: 16 to 1
      1 Suited Match:                    13 to 1
      2 Unsuited Matches:                6 to 1
      1 Unsuited Match:                  3 to 1

  - id: PT-FLT-PE-DM-04
    title: Match-Up and Match-Down
    games:
      players-edge-21: {source: Appendix A, decks: [4, 5, 6, 8]}
    rows:
      2 Suited Matches:                  20 to 1
      1 Unsuited Match & 1 Suited Match: 14 to 1
      1 Suited Match:                    10 to 1
      2 Unsuited Matches:                8 to 1
      1 Unsuited Match:                  4 to 1

  - id: PT-FLT-PE-DM-05
    title: Match-Up and Match-Down
    games:
      players-edge-21: {source: Appendix A, decks: [2]}
    rows:
      1 Unsuited Match & 1 Suited Match: 19 to 1
      1 Suited Match:                    15 to 1
      2 Unsuited Matches:                8 to 1
      1 Unsuited Match:                  4 to 1
