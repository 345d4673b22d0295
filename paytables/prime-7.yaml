# Prime 7: the colors of the player's seven cards.
paytables:
  - id: PT-FLT-P7-01
    title: Prime 7
    games:
      daredevil-poker: {source: Appendix D, decks: [1]}
    rows:
      7 Cards Same Color: 50 to 1
      6 Cards Same Color: 4 to 1

  - id: PT-FLT-P7-02
    title: Prime 7
    games:
      daredevil-poker: {source: Appendix D, decks: [1]}
    rows:
      7 Cards Same Color: 50 to 1
      6 Cards Same Color: 3 to 1

  - id: PT-FLT-P7-03
    title: Prime 7
    games:
      daredevil-poker: {source: Appendix D, decks: [1]}
    rows:
      7 Cards Same Color: 40 to 1
      6 Cards Same Color: 5 to 1
