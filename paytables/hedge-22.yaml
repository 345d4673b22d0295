# Hedge 22: the dealer busts with exactly 22. Suit and color are about all of the dealer's cards.
paytables:
  - id: PT-FLT-SB1-01
    title: Hedge 22
    games:
      ride-free-wa: {source: Appendix A, decks: [1, 2, 3, 4, 5, 6, 7, 8]}
      ride-free-nv: {source: Appendix A, decks: [1, 2, 6, 8]}
    rows:
      Dealer 22 (Suited):     50 to 1
      Dealer 22 (Same Color): 20 to 1
      Dealer 22 (Other):      8 to 1

  - id: PT-FLT-SB1-02
    title: Hedge 22
    games:
      ride-free-wa: {source: Appendix A, decks: [1, 2, 3, 4, 5, 6, 7, 8]}
      ride-free-nv: {source: Appendix A, decks: [1, 2, 6, 8]}
    rows:
      Dealer 22 (Suited):     50 to 1
      Dealer 22 (Same Color): 20 to 1
      Dealer 22 (Other):      7 to 1

  - id: PT-FLT-SB1-03
    title: Hedge 22
    games:
      ride-free-wa: {source: Appendix A, decks: [1, 2, 3, 4, 5, 6, 7, 8]}
      ride-free-nv: {source: Appendix A, decks: [1, 2, 6, 8]}
    rows:
      Dealer 22 (Suited):     11 to 1
      Dealer 22 (Same Color): 11 to 1
      Dealer 22 (Other):      11 to 1
