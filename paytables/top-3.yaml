# Top 3: the same three cards as 21+3, and offered only beside it.
paytables:
  - id: PT-FLT-TOP3-01
    title: Top 3
    games:
      ride-free-wa: {source: Appendix C, decks: [4, 5, 6, 7, 8]}
      lucky-ladies: {source: Appendix C, decks: [4, 5, 6, 7, 8]}
    rows:
      Three-of-a-Kind (Suited): 270 to 1
      Straight Flush:           180 to 1
      Three-of-a-Kind:          90 to 1

  - id: PT-FLT-TOP3-02
    title: Top 3
    games:
      ride-free-wa: {source: Appendix C, decks: [4, 5, 6, 7, 8]}
      lucky-ladies: {source: Appendix C, decks: [4, 5, 6, 7, 8]}
    rows:
      Three-of-a-Kind (Suited): 1000 to 1
      Straight Flush:           100 to 1
      Three-of-a-Kind:          70 to 1
