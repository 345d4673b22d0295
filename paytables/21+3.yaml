# 21+3 Classic and Xtreme: the player's first two cards and the up-card, as a poker hand.
paytables:
  - id: PT-FLT-213-03
    title: 21+3 Classic
    games:
      ride-free-wa: {source: Appendix C, decks: [2, 3, 4, 5, 6, 7, 8]}
      lucky-ladies: {source: Appendix C, decks: [2, 3, 4, 5, 6, 7, 8]}
    rows:
      Straight Flush:  9 to 1
      Three-of-a-Kind: 9 to 1
      Straight:        9 to 1
      Flush:           9 to 1

  - id: PT-FLT-213XT-01
    title: 21+3 Xtreme
    games:
      ride-free-wa: {source: Appendix C, decks: [1, 2, 3, 4, 5, 6, 7, 8]}
      lucky-ladies: {source: Appendix C, decks: [1, 2, 3, 4, 5, 6, 7, 8]}
    rows:
      Straight Flush:  30 to 1
      Three-of-a-Kind: 20 to 1
      Straight:        10 to 1
      Flush:           5 to 1

  - id: PT-FLT-213XT-02
    title: 21+3 Xtreme
    games:
      ride-free-wa: {source: Appendix C, decks: [1, 2, 3, 4, 5, 6, 7, 8]}
      lucky-ladies: {source: Appendix C, decks: [1, 2, 3, 4, 5, 6, 7, 8]}
    rows:
      Straight Flush:  40 to 1
      Three-of-a-Kind: 30 to 1
      Straight:        10 to 1
      Flush:           5 to 1

  - id: PT-FLT-213XT-03
    title: 21+3 Xtreme
    games:
      ride-free-wa: {source: Appendix C, decks: [3, 4, 5, 6, 7, 8]}
    rows:
      Three-of-a-Kind (Suited): 100 to 1
      Straight Flush:           40 to 1
      Three-of-a-Kind:          25 to 1
      Straight:                 10 to 1
      Flush:                    5 to 1

  - id: PT-FLT-213XT-04
    title: 21+3 Xtreme
    games:
      ride-free-wa:
        source: Appendix C
        decks: [3, 4, 5, 6, 7, 8]
        misprint: The rules print this fourth column as a second PT-FLT-213XT-02. We call it PT-FLT-213XT-04.
    rows:
      Three-of-a-Kind (Suited): 100 to 1
      Straight Flush:           30 to 1
      Three-of-a-Kind:          20 to 1
      Straight:                 10 to 1
      Flush:                    5 to 1
