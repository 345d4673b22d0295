# The Odds wager: all seven of the player's cards. A dollar pay is fixed, and the wager stays.
paytables:
  - id: PT-FLT-OD-01
    title: Odds
    games:
      daredevil-poker: {source: Appendix B, decks: [1]}
    rows:
      7-Card Straight Flush:           5000 to 1
      5-Card Royal Flush w/ KQ Suited: 1000 to 1
      5-Card Royal Flush:              250 to 1
      5-Card Straight Flush:           100 to 1
      Four-of-a-Kind:                  30 to 1
      Full House:                      5 to 1
      5-Card Flush:                    3 to 1
      5-Card Straight:                 2 to 1

  - id: PT-FLT-OD-02
    title: Odds
    games:
      daredevil-poker: {source: Appendix B, decks: [1]}
    rows:
      7-Card Straight Flush:           5000 to 1
      5-Card Royal Flush w/ KQ Suited: 1000 to 1
      5-Card Royal Flush:              250 to 1
      5-Card Straight Flush:           100 to 1
      Four-of-a-Kind:                  25 to 1
      Full House:                      5 to 1
      5-Card Flush:                    3 to 1
      5-Card Straight:                 1 to 1
      Three-of-a-Kind:                 Push

  - id: PT-FLT-OD-03
    title: Odds
    games:
      daredevil-poker: {source: Appendix B, decks: [1]}
    rows:
      6-Card Royal Flush:    5000 to 1
      5-Card Royal Flush:    400 to 1
      5-Card Straight Flush: 100 to 1
      Four-of-a-Kind:        20 to 1
      Full House:            5 to 1
      5-Card Flush:          3 to 1
      5-Card Straight:       2 to 1

  - id: PT-FLT-OD-04
    title: Odds
    games:
      daredevil-poker: {source: Appendix B, decks: [1]}
    rows:
      6-Card Royal Flush:    $25000
      5-Card Royal Flush:    500 to 1
      5-Card Straight Flush: 150 to 1
      Four-of-a-Kind:        25 to 1
      Full House:            4 to 1
      5-Card Flush:          3 to 1
      5-Card Straight:       1 to 1
      Three-of-a-Kind:       Push

  - id: PT-FLT-OD-05
    title: Odds
    games:
      daredevil-poker: {source: Appendix B, decks: [1]}
    rows:
      7-Card Straight Flush: 5000 to 1
      6-Card Straight Flush: 1000 to 1
      5-Card Royal Flush:    500 to 1
      5-Card Straight Flush: 75 to 1
      Four-of-a-Kind:        20 to 1
      Full House:            5 to 1
      5-Card Flush:          3 to 1
      5-Card Straight:       2 to 1

  - id: PT-FLT-OD-06
    title: Odds
    games:
      daredevil-poker: {source: Appendix B, decks: [1]}
    rows:
      7-Card Straight Flush: $25000
      6-Card Straight Flush: 2000 to 1
      5-Card Royal Flush:    1000 to 1
      5-Card Straight Flush: 100 to 1
      Four-of-a-Kind:        15 to 1
      Full House:            4 to 1
      5-Card Flush:          3 to 1
      5-Card Straight:       2 to 1

  - id: PT-FLT-OD-07
    title: Odds
    games:
      daredevil-poker: {source: Appendix B, decks: [1]}
    rows:
      7-Card Straight Flush: 1000 to 1
      6-Card Straight Flush: 1000 to 1
      5-Card Royal Flush:    250 to 1
      5-Card Straight Flush: 150 to 1
      Four-of-a-Kind:        25 to 1
      Full House:            4 to 1
      5-Card Flush:          3 to 1
      5-Card Straight:       1 to 1
      Three-of-a-Kind:       Push

  - id: PT-FLT-OD-08
    title: Odds
    games:
      daredevil-poker: {source: Appendix B, decks: [1]}
    rows:
      7-Card Straight Flush: 1000 to 1
      6-Card Straight Flush: 1000 to 1
      5-Card Royal Flush:    400 to 1
      5-Card Straight Flush: 100 to 1
      Four-of-a-Kind:        20 to 1
      Full House:            5 to 1
      5-Card Flush:          3 to 1
      5-Card Straight:       2 to 1
