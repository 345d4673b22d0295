# Safety Net: the dealer has less than king high. It does not pay a player who holds a 7-card straight flush.
paytables:
  - id: PT-FLT-DNQ-01
    title: Safety Net
    games:
      daredevil-poker: {source: Appendix C, decks: [1]}
    rows:
      Dealer Does Not Qualify: 30 to 1

  - id: PT-FLT-DNQ-02
    title: Safety Net
    games:
      daredevil-poker: {source: Appendix C, decks: [1]}
    rows:
      Dealer Does Not Qualify: 31 to 1
