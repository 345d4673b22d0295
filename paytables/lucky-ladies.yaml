# Lucky Ladies on the felt: the player's first two cards.
paytables:
  - id: PT-FLT-LL-01
    title: Lucky Ladies
    games:
      ride-free-wa: {source: Appendix D, decks: [2, 3, 4, 5, 6, 7, 8]}
      lucky-ladies: {source: Appendix A, decks: [2, 3, 4, 5, 6, 7, 8]}
    rows:
      Queen of Hearts Pair with Dealer Blackjack: 1000 to 1
      Queen of Hearts Pair:                       200 to 1
      Matched 20:                                 25 to 1
      Suited 20:                                  10 to 1
      Any 20:                                     4 to 1

  - id: PT-FLT-LL-02
    title: Lucky Ladies
    games:
      ride-free-wa: {source: Appendix D, decks: [4, 5, 6, 7, 8]}
      lucky-ladies: {source: Appendix A, decks: [4, 5, 6, 7, 8]}
    rows:
      Queen of Hearts Pair with Dealer Blackjack: 1000 to 1
      Queen of Hearts Pair:                       150 to 1
      Matched 20:                                 20 to 1
      Suited 20:                                  9 to 1
      Any 20:                                     4 to 1

  - id: PT-FLT-LL-03
    title: Lucky Ladies
    games:
      ride-free-wa: {source: Appendix D, decks: [6, 7, 8]}
      lucky-ladies: {source: Appendix A, decks: [6, 7, 8]}
    rows:
      Queen of Hearts Pair with Dealer Blackjack: 1000 to 1
      Queen of Hearts Pair:                       125 to 1
      Matched 20:                                 19 to 1
      Suited 20:                                  9 to 1
      Any 20:                                     4 to 1

  - id: PT-FLT-LL-04
    title: Lucky Ladies
    games:
      ride-free-wa: {source: Appendix D, decks: [2, 3, 4, 5, 6, 7, 8]}
      lucky-ladies: {source: Appendix A, decks: [2, 3, 4, 5, 6, 7, 8]}
    rows:
      Queen of Hearts Pair with Dealer Blackjack: 100 to 1
      Queen of Hearts Pair:                       100 to 1
      Matched 20:                                 25 to 1
      Suited 20:                                  10 to 1
      Any 20:                                     3 to 1
      Queen of Hearts:                            {pays: 2 to 1, ruling: QUEEN_WITHOUT_20}
      Any Queen:                                  {pays: 1 to 1, ruling: QUEEN_WITHOUT_20}

  - id: PT-FLT-LL-05
    title: Lucky Ladies
    games:
      lucky-ladies: {source: Appendix A, decks: [2, 3, 4, 5, 6, 7, 8]}
    rows:
      Queen of Hearts Pair with Dealer Blackjack: 1000 to 1
      Queen of Hearts Pair:                       100 to 1
      Suited Pair of Queens:                      30 to 1
      Suited Kings, Jacks, or 10s:                20 to 1
      Suited 20:                                  9 to 1
      Pair of Queens:                             6 to 1
      Any 20:                                     4 to 1

  - id: PT-FLT-LL-06
    title: Lucky Ladies
    games:
      lucky-ladies: {source: Appendix A, decks: [1]}
    rows:
      Pair of Queens with Dealer Blackjack: 400 to 1
      Pair of Queens:                       25 to 1
      Paired 20 (10s, Jacks or Kings):      9 to 1
      Suited 20:                            7 to 1
      Any 20:                               3 to 1
