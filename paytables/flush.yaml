# Flush: the longest suit in the player's seven cards.
paytables:
  - id: PT-FLT-HCF-FB-01
    title: Flush
    games:
      daredevil-poker: {source: Appendix E, decks: [1]}
    rows:
      7-Card Flush: 300 to 1
      6-Card Flush: 100 to 1
      5-Card Flush: 10 to 1
      4-Card Flush: 1 to 1

  - id: PT-FLT-HCF-FB-02
    title: Flush
    games:
      daredevil-poker: {source: Appendix E, decks: [1]}
    rows:
      7-Card Flush: 100 to 1
      6-Card Flush: 20 to 1
      5-Card Flush: 10 to 1
      4-Card Flush: 2 to 1

  - id: PT-FLT-HCF-FB-03
    title: Flush
    games:
      daredevil-poker: {source: Appendix E, decks: [1]}
    rows:
      7-Card Flush: 200 to 1
      6-Card Flush: 20 to 1
      5-Card Flush: 10 to 1
      4-Card Flush: 2 to 1

  - id: PT-FLT-HCF-FB-04
    title: Flush
    games:
      daredevil-poker: {source: Appendix E, decks: [1]}
    rows:
      7-Card Flush: 300 to 1
      6-Card Flush: 75 to 1
      5-Card Flush: 5 to 1
      4-Card Flush: 2 to 1

  - id: PT-FLT-HCF-FB-05
    title: Flush
    games:
      daredevil-poker: {source: Appendix E, decks: [1]}
    rows:
      7-Card Flush: 200 to 1
      6-Card Flush: 60 to 1
      5-Card Flush: 12 to 1
      4-Card Flush: 1 to 1

  - id: PT-FLT-HCF-FB-06
    title: Flush
    games:
      daredevil-poker: {source: Appendix E, decks: [1]}
    rows:
      7-Card Flush: 500 to 1
      6-Card Flush: 50 to 1
      5-Card Flush: 12 to 1
      4-Card Flush: 1 to 1

  - id: PT-FLT-HCF-FB-07
    title: Flush
    games:
      daredevil-poker: {source: Appendix E, decks: [1]}
    rows:
      7-Card Flush: 400 to 1
      6-Card Flush: 60 to 1
      5-Card Flush: 12 to 1
      4-Card Flush: 1 to 1

  - id: PT-FLT-HCF-FB-08
    title: Flush
    games:
      daredevil-poker: {source: Appendix E, decks: [1]}
    rows:
      7-Card Flush: 1000 to 1
      6-Card Flush: 50 to 1
      5-Card Flush: 10 to 1
      4-Card Flush: 1 to 1

  - id: PT-FLT-HCF-FB-09
    title: Flush
    games:
      daredevil-poker: {source: Appendix E, decks: [1]}
    rows:
      7-Card Flush: 150 to 1
      6-Card Flush: 20 to 1
      5-Card Flush: 10 to 1
      4-Card Flush: 2 to 1

  - id: PT-FLT-HCF-FB-10
    title: Flush
    games:
      daredevil-poker: {source: Appendix E, decks: [1]}
    rows:
      7-Card Flush: 150 to 1
      6-Card Flush: 25 to 1
      5-Card Flush: 10 to 1
      4-Card Flush: 2 to 1

  - id: PT-FLT-HCF-FB-11
    title: Flush
    games:
      daredevil-poker: {source: Appendix E, decks: [1]}
    rows:
      7-Card Flush: 400 to 1
      6-Card Flush: 100 to 1
      5-Card Flush: 10 to 1
      4-Card Flush: 1 to 1

  - id: PT-FLT-HCF-FB-12
    title: Flush
    games:
      daredevil-poker: {source: Appendix E, decks: [1]}
    rows:
      7-Card Flush: 300 to 1
      6-Card Flush: 80 to 1
      5-Card Flush: 11 to 1
      4-Card Flush: 1 to 1

  - id: PT-FLT-HCF-FB-13
    title: Flush
    games:
      daredevil-poker: {source: Appendix E, decks: [1]}
    rows:
      7-Card Flush: 500 to 1
      6-Card Flush: 80 to 1
      5-Card Flush: 11 to 1
      4-Card Flush: 1 to 1

  - id: PT-FLT-HCF-FB-14
    title: Flush
    games:
      daredevil-poker: {source: Appendix E, decks: [1]}
    rows:
      7-Card Flush: 500 to 1
      6-Card Flush: 100 to 1
      5-Card Flush: 10 to 1
      4-Card Flush: 1 to 1
