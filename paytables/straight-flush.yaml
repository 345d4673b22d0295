# Straight Flush: the longest run in one suit in the player's seven cards. The ace is high or low.
paytables:
  - id: PT-FLT-HCF-SF-01
    title: Straight Flush
    games:
      daredevil-poker: {source: Appendix F, decks: [1]}
    rows:
      7-Card Straight Flush: 8000 to 1
      6-Card Straight Flush: 1000 to 1
      5-Card Straight Flush: 100 to 1
      4-Card Straight Flush: 60 to 1
      3-Card Straight Flush: 7 to 1

  - id: PT-FLT-HCF-SF-02
    title: Straight Flush
    games:
      daredevil-poker: {source: Appendix F, decks: [1]}
    rows:
      7-Card Straight Flush: 500 to 1
      6-Card Straight Flush: 200 to 1
      5-Card Straight Flush: 100 to 1
      4-Card Straight Flush: 50 to 1
      3-Card Straight Flush: 9 to 1

  - id: PT-FLT-HCF-SF-03
    title: Straight Flush
    games:
      daredevil-poker: {source: Appendix F, decks: [1]}
    rows:
      7-Card Straight Flush: 500 to 1
      6-Card Straight Flush: 200 to 1
      5-Card Straight Flush: 100 to 1
      4-Card Straight Flush: 75 to 1
      3-Card Straight Flush: 7 to 1

  - id: PT-FLT-HCF-SF-04
    title: Straight Flush
    games:
      daredevil-poker: {source: Appendix F, decks: [1]}
    rows:
      7-Card Straight Flush: 1000 to 1
      6-Card Straight Flush: 500 to 1
      5-Card Straight Flush: 100 to 1
      4-Card Straight Flush: 75 to 1
      3-Card Straight Flush: 7 to 1

  - id: PT-FLT-HCF-SF-06
    title: Straight Flush
    games:
      daredevil-poker: {source: Appendix F, decks: [1]}
    rows:
      7-Card Straight Flush: 500 to 1
      6-Card Straight Flush: 200 to 1
      5-Card Straight Flush: 100 to 1
      4-Card Straight Flush: 60 to 1
      3-Card Straight Flush: 8 to 1

  - id: PT-FLT-HCF-SF-07
    title: Straight Flush
    games:
      daredevil-poker: {source: Appendix F, decks: [1]}
    rows:
      7-Card Straight Flush: 1000 to 1
      6-Card Straight Flush: 500 to 1
      5-Card Straight Flush: 100 to 1
      4-Card Straight Flush: 60 to 1
      3-Card Straight Flush: 8 to 1

  - id: PT-FLT-HCF-SF-09
    title: Straight Flush
    games:
      daredevil-poker: {source: Appendix F, decks: [1]}
    rows:
      7-Card Straight Flush: 8000 to 1
      6-Card Straight Flush: 1000 to 1
      5-Card Straight Flush: 100 to 1
      4-Card Straight Flush: 50 to 1
      3-Card Straight Flush: 8 to 1

  - id: PT-FLT-HCF-SF-10
    title: Straight Flush
    games:
      daredevil-poker: {source: Appendix F, decks: [1]}
    rows:
      7-Card Straight Flush: 500 to 1
      6-Card Straight Flush: 200 to 1
      5-Card Straight Flush: 100 to 1
      4-Card Straight Flush: 50 to 1
      3-Card Straight Flush: 8 to 1
