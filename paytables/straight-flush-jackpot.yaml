# The Straight Flush jackpot: the longest run in one suit in the player's seven cards.
# Pays are "for 1", on a $1 wager. Envy goes to each other seat on the sensor.
paytables:
  - id: PT-BJS-HCF-SF-01
    title: Straight Flush Jackpot
    games:
      daredevil-poker: {source: Appendix G, decks: [1]}
    rows:
      7-Card Straight Flush: 100%
      6-Card Straight Flush: 10%
      5-Card Straight Flush: $250
      4-Card Straight Flush: $40
      3-Card Straight Flush: $3

  - id: PT-BJS-HCF-SF-02
    title: Straight Flush Jackpot
    games:
      daredevil-poker: {source: Appendix G, decks: [1]}
    rows:
      7-Card Straight Flush: 100%
      6-Card Straight Flush: 10%
      5-Card Straight Flush: $900
      4-Card Straight Flush: $50

  - id: PT-BJS-HCF-SF-03a/b
    title: Straight Flush Jackpot
    aliases: [PT-BJS-HCF-SF-03, PT-BJS-HCF-SF-03a, PT-BJS-HCF-SF-03b]
    games:
      daredevil-poker: {source: Appendix G, decks: [1]}
    rows:
      7-Card Straight Flush: 100%
      6-Card Straight Flush: 100%
      5-Card Straight Flush: $200
      4-Card Straight Flush: $40
      3-Card Straight Flush: $3

  - id: PT-BJS-HCF-SF-04
    title: Straight Flush Jackpot
    games:
      daredevil-poker: {source: Appendix G, decks: [1]}
    rows:
      7-Card or 6-Card Ace High Straight Flush:   100%
      6-Card (King High or Lower) Straight Flush: 10%
      5-Card Straight Flush:                      $250
      4-Card Straight Flush:                      $40
      3-Card Straight Flush:                      $3

  - id: PT-BJS-HCF-SF-05
    title: Straight Flush Jackpot
    games:
      daredevil-poker: {source: Appendix G, decks: [1]}
    rows:
      7-Card or 6-Card Ace High Straight Flush:   100%
      6-Card (King High or Lower) Straight Flush: 10%
      5-Card Straight Flush:                      $800
      4-Card Straight Flush:                      $50

  - id: PT-BJS-HCF-SF-06a/b
    title: Straight Flush Jackpot
    aliases: [PT-BJS-HCF-SF-06, PT-BJS-HCF-SF-06a, PT-BJS-HCF-SF-06b]
    games:
      daredevil-poker: {source: Appendix G, decks: [1]}
    rows:
      7-Card Straight Flush: 100%
      6-Card Straight Flush: 100%
      5-Card Straight Flush: $250
      4-Card Straight Flush: $40
      3-Card Straight Flush: $3

  - id: PT-BJS-HCF-SF-07
    title: Straight Flush Jackpot
    games:
      daredevil-poker: {source: Appendix G, decks: [1]}
    rows:
      7-Card Straight Flush: 100%
      6-Card Straight Flush: 10%
      5-Card Straight Flush: $250
      4-Card Straight Flush: $50
      3-Card Straight Flush: $3

  - id: PT-BJS-HCF-SF-08a/b
    title: Straight Flush Jackpot
    aliases: [PT-BJS-HCF-SF-08, PT-BJS-HCF-SF-08a, PT-BJS-HCF-SF-08b]
    games:
      daredevil-poker: {source: Appendix G, decks: [1]}
    rows:
      7-Card Straight Flush: 100%
      6-Card Straight Flush: 100%
      5-Card Straight Flush: $250
      4-Card Straight Flush: $50
      3-Card Straight Flush: $3

  - id: PT-BJS-HCF-SF-09
    title: Straight Flush Jackpot
    games:
      daredevil-poker: {source: Appendix G, decks: [1]}
    rows:
      7-Card or 6-Card Ace High Straight Flush:   100%
      6-Card (King High or Lower) Straight Flush: 10%
      5-Card Straight Flush:                      $250
      4-Card Straight Flush:                      $50
      3-Card Straight Flush:                      $3

  - id: PT-BJS-HCF-SF-E01
    title: Straight Flush Jackpot
    games:
      daredevil-poker: {source: Appendix G, decks: [1]}
    rows:
      7-Card Straight Flush: {pays: 100%, envy: $200}
      6-Card Straight Flush: {pays: 100%, envy: $200}
      5-Card Straight Flush: $200
      4-Card Straight Flush: $40
      3-Card Straight Flush: $3

  - id: PT-BJS-HCF-SF-E02
    title: Straight Flush Jackpot
    games:
      daredevil-poker: {source: Appendix G, decks: [1]}
    rows:
      7-Card or 6-Card Ace High Straight Flush:   {pays: 100%, envy: $250}
      6-Card (King High or Lower) Straight Flush: 10%
      5-Card Straight Flush:                      $250
      4-Card Straight Flush:                      $40
      3-Card Straight Flush:                      $3

  - id: PT-BJS-HCF-SF-E03
    title: Straight Flush Jackpot
    games:
      daredevil-poker: {source: Appendix G, decks: [1]}
    rows:
      7-Card or 6-Card Ace High Straight Flush:   {pays: 100%, envy: $250}
      6-Card (King High or Lower) Straight Flush: 10%
      5-Card Straight Flush:                      $800
      4-Card Straight Flush:                      $50

  - id: PT-BJS-HCF-SF-E04
    title: Straight Flush Jackpot
    games:
      daredevil-poker: {source: Appendix G, decks: [1]}
    rows:
      7-Card Straight Flush: {pays: 100%, envy: $200}
      6-Card Straight Flush: {pays: 100%, envy: $200}
      5-Card Straight Flush: $250
      4-Card Straight Flush: $40
      3-Card Straight Flush: $3

  - id: PT-BJS-HCF-SF-E05
    title: Straight Flush Jackpot
    games:
      daredevil-poker: {source: Appendix G, decks: [1]}
    rows:
      7-Card or 6-Card Ace High Straight Flush:   {pays: 100%, envy: $250}
      6-Card (King High or Lower) Straight Flush: 10%
      5-Card Straight Flush:                      $250
      4-Card Straight Flush:                      $50
      3-Card Straight Flush:                      $3
