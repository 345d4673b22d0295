# The 21+3 jackpot: the player's first two cards and the up-card.
# Pays are "for 1", on a $1 wager.
# An id is written twice where Ride Free and Lucky Ladies print different rows for it.
paytables:
  - id: PT-BJS-213-01
    title: 21+3 Jackpot
    games:
      ride-free-wa: {source: Appendix E, decks: [3, 4, 5, 6, 7, 8]}
    rows:
      Three Aces or Kings (Specific Suit): 100%
      Three Aces or Kings (Suited):        100%
      Three-of-a-Kind (Suited):            $125
      Straight Flush:                      $25
      Three-of-a-Kind (Offsuit):           $20
      Straight:                            $7
      Flush:                               $3

  - id: PT-BJS-213-01
    title: 21+3 Jackpot
    games:
      lucky-ladies: {source: Appendix E, decks: [3, 4, 5, 6, 7, 8]}
    rows:
      Three Aces or Kings (Suited): 100%
      Three-of-a-Kind (Suited):     $125
      Straight Flush:               $25
      Three-of-a-Kind (Offsuit):    $20
      Straight:                     $7
      Flush:                        $3

  - id: PT-BJS-213-02
    title: 21+3 Jackpot
    games:
      ride-free-wa: {source: Appendix E, decks: [3, 4, 5, 6, 7, 8]}
    rows:
      Three Aces, Kings, or Queens (Specific Suit): 100%
      Three Aces, Kings, or Queens (Suited):        100%
      Three-of-a-Kind (Suited):                     $125
      Straight Flush:                               $25
      Three-of-a-Kind (Offsuit):                    $20
      Straight:                                     $6
      Flush:                                        $2

  - id: PT-BJS-213-02
    title: 21+3 Jackpot
    games:
      lucky-ladies: {source: Appendix E, decks: [3, 4, 5, 6, 7, 8]}
    rows:
      Three Aces, Kings, or Queens (Suited): 100%
      Three-of-a-Kind (Suited):              $125
      Straight Flush:                        $25
      Three-of-a-Kind (Offsuit):             $20
      Straight:                              $6
      Flush:                                 $2

  - id: PT-BJS-213-03
    title: 21+3 Jackpot
    games:
      ride-free-wa: {source: Appendix E, decks: [3, 4, 5, 6, 7, 8]}
    rows:
      Three Aces (Specific Suit): 100%
      Three Aces (Suited):        100%
      Three-of-a-Kind (Suited):   $125
      Straight Flush:             $25
      Three-of-a-Kind (Offsuit):  $20
      Straight:                   $7
      Flush:                      $3

  - id: PT-BJS-213-03
    title: 21+3 Jackpot
    games:
      lucky-ladies: {source: Appendix E, decks: [3, 4, 5, 6, 7, 8]}
    rows:
      Three Aces (Suited):       100%
      Three-of-a-Kind (Suited):  $125
      Straight Flush:            $25
      Three-of-a-Kind (Offsuit): $20
      Straight:                  $7
      Flush:                     $3

  - id: PT-BJS-213-04
    title: 21+3 Jackpot
    games:
      ride-free-wa: {source: Appendix E, decks: [3, 4, 5, 6, 7, 8]}
    rows:
      Three Aces or Kings (Specific Suit): 100%
      Three Aces or Kings (Suited):        100%
      Three-of-a-Kind (Suited):            $150
      Straight Flush:                      $40
      Three-of-a-Kind (Offsuit):           $20
      Straight:                            $7
      Flush:                               $3

  - id: PT-BJS-213-04
    title: 21+3 Jackpot
    games:
      lucky-ladies: {source: Appendix E, decks: [3, 4, 5, 6, 7, 8]}
    rows:
      Three Aces or Kings (Suited): 100%
      Three-of-a-Kind (Suited):     $150
      Straight Flush:               $40
      Three-of-a-Kind (Offsuit):    $20
      Straight:                     $7
      Flush:                        $3

  - id: PT-BJS-213-05
    title: 21+3 Jackpot
    games:
      ride-free-wa: {source: Appendix E, decks: [3, 4, 5, 6, 7, 8]}
    rows:
      Three Aces, Kings, or Queens (Specific Suit): 100%
      Three Aces, Kings, or Queens (Suited):        100%
      Three-of-a-Kind (Suited):                     $150
      Straight Flush:                               $40
      Three-of-a-Kind (Offsuit):                    $20
      Straight:                                     $7
      Flush:                                        $2

  - id: PT-BJS-213-05
    title: 21+3 Jackpot
    games:
      lucky-ladies: {source: Appendix E, decks: [3, 4, 5, 6, 7, 8]}
    rows:
      Three Aces, Kings, or Queens (Suited): 100%
      Three-of-a-Kind (Suited):              $150
      Straight Flush:                        $40
      Three-of-a-Kind (Offsuit):             $20
      Straight:                              $7
      Flush:                                 $2

  - id: PT-BJS-213-06
    title: 21+3 Jackpot
    games:
      ride-free-wa: {source: Appendix E, decks: [3, 4, 5, 6, 7, 8]}
    rows:
      Three Aces (Specific Suit): 100%
      Three Aces (Suited):        100%
      Three-of-a-Kind (Suited):   $150
      Straight Flush:             $40
      Three-of-a-Kind (Offsuit):  $20
      Straight:                   $7
      Flush:                      $3

  - id: PT-BJS-213-06
    title: 21+3 Jackpot
    games:
      lucky-ladies: {source: Appendix E, decks: [3, 4, 5, 6, 7, 8]}
    rows:
      Three Aces (Suited):       100%
      Three-of-a-Kind (Suited):  $150
      Straight Flush:            $40
      Three-of-a-Kind (Offsuit): $20
      Straight:                  $7
      Flush:                     $3

  - id: PT-BJS-213-07
    title: 21+3 Jackpot
    games:
      ride-free-wa: {source: Appendix E, decks: [3, 4, 5, 6, 7, 8]}
      lucky-ladies: {source: Appendix E, decks: [3, 4, 5, 6, 7, 8]}
    rows:
      Three Aces or Kings (Specific Suit): 100%
      Three Aces or Kings (Suited):        $2000
      Three-of-a-Kind (Suited):            $150
      Straight Flush:                      $40
      Three-of-a-Kind (Offsuit):           $20
      Straight:                            $5
      Flush:                               $3

  - id: PT-BJS-213-08
    title: 21+3 Jackpot
    games:
      ride-free-wa: {source: Appendix E, decks: [3, 4, 5, 6, 7, 8]}
      lucky-ladies: {source: Appendix E, decks: [3, 4, 5, 6, 7, 8]}
    rows:
      Three Aces, Kings, or Queens (Specific Suit): 100%
      Three Aces, Kings, or Queens (Suited):        $2000
      Three-of-a-Kind (Suited):                     $125
      Straight Flush:                               $40
      Three-of-a-Kind (Offsuit):                    $20
      Straight:                                     $6
      Flush:                                        $2

  - id: PT-BJS-213-09
    title: 21+3 Jackpot
    games:
      ride-free-wa: {source: Appendix E, decks: [3, 4, 5, 6, 7, 8]}
      lucky-ladies: {source: Appendix E, decks: [3, 4, 5, 6, 7, 8]}
    rows:
      Three Aces (Specific Suit): 100%
      Three Aces (Suited):        $2000
      Three-of-a-Kind (Suited):   $150
      Straight Flush:             $40
      Three-of-a-Kind (Offsuit):  $20
      Straight:                   $5
      Flush:                      $3

  - id: PT-BJS-213-10
    title: 21+3 Jackpot
    games:
      ride-free-wa: {source: Appendix E, decks: [3, 4, 5, 6, 7, 8]}
      lucky-ladies: {source: Appendix E, decks: [3, 4, 5, 6, 7, 8]}
    rows:
      Three Aces or Kings (Specific Suit): 100%
      Three Aces or Kings (Suited):        $3000
      Three-of-a-Kind (Suited):            $200
      Straight Flush:                      $30
      Three-of-a-Kind (Offsuit):           $20
      Straight:                            $10

  - id: PT-BJS-213-11
    title: 21+3 Jackpot
    games:
      ride-free-wa: {source: Appendix E, decks: [3, 4, 5, 6, 7, 8]}
      lucky-ladies: {source: Appendix E, decks: [3, 4, 5, 6, 7, 8]}
    rows:
      Three Aces (Specific Suit): 100%
      Three Aces (Suited):        $3000
      Three-of-a-Kind (Suited):   $200
      Straight Flush:             $30
      Three-of-a-Kind (Offsuit):  $20
      Straight:                   $10
