# The Ante: a hand that beats a qualifying dealer, paid by the number of cards played.
paytables:
  - id: PT-FLT-AW-01  # For a table minimum of $5 or more, with wagers in $5 steps.
    title: Ante
    games:
      daredevil-poker: {source: Appendix A, decks: [1]}
    rows:
      One Card:    10 to 1
      Two Cards:   3 to 1
      Three Cards: 2 to 1
      Four Cards:  1.2 to 1
      Five Cards:  1 to 1

  - id: PT-FLT-AW-02  # For a table minimum under $5.
    title: Ante
    games:
      daredevil-poker: {source: Appendix A, decks: [1]}
    rows:
      One Card:    10 to 1
      Two Cards:   3 to 1
      Three Cards: 2 to 1
      Four Cards:  1 to 1
      Five Cards:  1 to 1
