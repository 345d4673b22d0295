# The Lucky Ladies jackpot: the player's first two cards, the top rows with a dealer blackjack.
# Pays are "for 1", on a $1 wager. A figure printed without a dollar sign is dollars.
# An id is written twice where Ride Free and Lucky Ladies print different rows for it.
paytables:
  - id: PT-BJS-LL-26
    title: Lucky Ladies Jackpot
    games:
      ride-free-wa: {source: Appendix F, decks: [2, 4, 5, 6, 8]}
    rows:
      Queen of Hearts Pair with Dealer Blackjack (Suit Specific): 100%
      Queen of Hearts Pair with Dealer Blackjack (Suited):        100%
      Queen of Hearts Pair with Dealer Blackjack:                 100%
      Queen of Hearts Pair:                                       $200
      Matched 20:                                                 $25
      Suited 20:                                                  $10
      Any 20:                                                     $2

  - id: PT-BJS-LL-26
    title: Lucky Ladies Jackpot
    games:
      lucky-ladies: {source: Appendix D, decks: [2, 3, 4, 5, 6, 7, 8]}
    rows:
      Queen of Hearts Pair with Dealer Blackjack: 100%
      Queen of Hearts Pair:                       $200
      Matched 20:                                 $25
      Suited 20:                                  $10
      Any 20:                                     $2

  - id: PT-BJS-LL-27
    title: Lucky Ladies Jackpot
    games:
      ride-free-wa: {source: Appendix F, decks: [2, 4, 5, 6, 8]}
    rows:
      Queen of Hearts Pair with Dealer Blackjack (Suit Specific): 100%
      Queen of Hearts Pair with Dealer Blackjack (Suited):        100%
      Queen of Hearts Pair with Dealer Blackjack:                 100%
      Queen of Hearts Pair:                                       $200
      Matched 20:                                                 $20
      Suited 20:                                                  $10
      Any 20:                                                     $3

  - id: PT-BJS-LL-27
    title: Lucky Ladies Jackpot
    games:
      lucky-ladies: {source: Appendix D, decks: [2, 3, 4, 5, 6, 7, 8]}
    rows:
      Queen of Hearts Pair with Dealer Blackjack: 100%
      Queen of Hearts Pair:                       $200
      Matched 20:                                 $20
      Suited 20:                                  $10
      Any 20:                                     $3

  - id: PT-BJS-LL-28
    title: Lucky Ladies Jackpot
    games:
      ride-free-wa: {source: Appendix F, decks: [2]}
    rows:
      Queen of Hearts Pair with Dealer Blackjack (Suit Specific): 100%
      Queen of Hearts Pair with Dealer Blackjack (Suited):        100%
      Queen of Hearts Pair with Dealer Blackjack:                 25%
      Queen of Hearts Pair:                                       $250
      Matched 20:                                                 $50
      Suited 20:                                                  $10
      Any 20:                                                     $2

  - id: PT-BJS-LL-28
    title: Lucky Ladies Jackpot
    games:
      lucky-ladies: {source: Appendix D, decks: [2]}
    rows:
      Queen of Hearts Pair with Dealer Blackjack (Suited): 100%
      Queen of Hearts Pair with Dealer Blackjack:          25%
      Queen of Hearts Pair:                                $250
      Matched 20:                                          $50
      Suited 20:                                           $10
      Any 20:                                              $2

  - id: PT-BJS-LL-29
    title: Lucky Ladies Jackpot
    games:
      ride-free-wa: {source: Appendix F, decks: [2]}
    rows:
      Queen of Hearts Pair with Dealer Blackjack (Suit Specific): 100%
      Queen of Hearts Pair with Dealer Blackjack (Suited):        100%
      Queen of Hearts Pair with Dealer Blackjack:                 $1000
      Queen of Hearts Pair:                                       $200
      Matched 20:                                                 $50
      Suited 20:                                                  $10
      Any 20:                                                     $2

  - id: PT-BJS-LL-29
    title: Lucky Ladies Jackpot
    games:
      lucky-ladies: {source: Appendix D, decks: [2]}
    rows:
      Queen of Hearts Pair with Dealer Blackjack (Suited): 100%
      Queen of Hearts Pair with Dealer Blackjack:          $1000
      Queen of Hearts Pair:                                $200
      Matched 20:                                          $50
      Suited 20:                                           $10
      Any 20:                                              $2

  - id: PT-BJS-LL-30
    title: Lucky Ladies Jackpot
    games:
      ride-free-wa: {source: Appendix F, decks: [4, 5, 6, 8]}
    rows:
      Queen of Hearts Pair with Dealer Blackjack (Suit Specific): 100%
      Queen of Hearts Pair with Dealer Blackjack (Suited):        100%
      Queen of Hearts Pair with Dealer Blackjack:                 100%
      Queen of Hearts Pair:                                       $250
      Matched 20:                                                 $30
      Suited 20:                                                  $10
      Any 20:                                                     $2

  - id: PT-BJS-LL-30
    title: Lucky Ladies Jackpot
    games:
      lucky-ladies: {source: Appendix D, decks: [4, 5, 6, 7, 8]}
    rows:
      Queen of Hearts Pair with Dealer Blackjack: 100%
      Queen of Hearts Pair:                       $250
      Matched 20:                                 $30
      Suited 20:                                  $10
      Any 20:                                     $2

  - id: PT-BJS-LL-31
    title: Lucky Ladies Jackpot
    games:
      ride-free-wa: {source: Appendix F, decks: [4, 5, 6, 8]}
    rows:
      Queen of Hearts Pair with Dealer Blackjack (Suit Specific): 100%
      Queen of Hearts Pair with Dealer Blackjack (Suited):        100%
      Queen of Hearts Pair with Dealer Blackjack:                 100%
      Queen of Hearts Pair:                                       $150
      Matched 20:                                                 $20
      Suited 20:                                                  $10
      Any 20:                                                     $3

  - id: PT-BJS-LL-31
    title: Lucky Ladies Jackpot
    games:
      lucky-ladies: {source: Appendix D, decks: [4, 5, 6, 7, 8]}
    rows:
      Queen of Hearts Pair with Dealer Blackjack: 100%
      Queen of Hearts Pair:                       $150
      Matched 20:                                 $20
      Suited 20:                                  $10
      Any 20:                                     $3

  - id: PT-BJS-LL-32
    title: Lucky Ladies Jackpot
    games:
      ride-free-wa: {source: Appendix F, decks: [4, 5, 6, 8]}
    rows:
      Queen of Hearts Pair with Dealer Blackjack (Suit Specific): 100%
      Queen of Hearts Pair with Dealer Blackjack (Suited):        100%
      Queen of Hearts Pair with Dealer Blackjack:                 25%
      Queen of Hearts Pair:                                       $200
      Matched 20:                                                 $25
      Suited 20:                                                  $10
      Any 20:                                                     $2

  - id: PT-BJS-LL-32
    title: Lucky Ladies Jackpot
    games:
      lucky-ladies: {source: Appendix D, decks: [4, 5, 6, 7, 8]}
    rows:
      Queen of Hearts Pair with Dealer Blackjack (Suited): 100%
      Queen of Hearts Pair with Dealer Blackjack:          25%
      Queen of Hearts Pair:                                $200
      Matched 20:                                          $25
      Suited 20:                                           $10
      Any 20:                                              $2

  - id: PT-BJS-LL-33
    title: Lucky Ladies Jackpot
    games:
      ride-free-wa: {source: Appendix F, decks: [4, 5, 6, 8]}
    rows:
      Queen of Hearts Pair with Dealer Blackjack (Suit Specific): 100%
      Queen of Hearts Pair with Dealer Blackjack (Suited):        100%
      Queen of Hearts Pair with Dealer Blackjack:                 $750
      Queen of Hearts Pair:                                       $150
      Matched 20:                                                 $25
      Suited 20:                                                  $10
      Any 20:                                                     $2

  - id: PT-BJS-LL-33
    title: Lucky Ladies Jackpot
    games:
      lucky-ladies: {source: Appendix D, decks: [4, 5, 6, 7, 8]}
    rows:
      Queen of Hearts Pair with Dealer Blackjack (Suited): 100%
      Queen of Hearts Pair with Dealer Blackjack:          $750
      Queen of Hearts Pair:                                $150
      Matched 20:                                          $25
      Suited 20:                                           $10
      Any 20:                                              $2

  - id: PT-BJS-LL-34
    title: Lucky Ladies Jackpot
    games:
      ride-free-wa: {source: Appendix F, decks: [4, 5, 6, 8]}
      lucky-ladies: {source: Appendix D, decks: [4, 5, 6, 7, 8]}
    rows:
      Queen of Hearts Pair with Dealer Blackjack (Suit Specific): 100%
      Queen of Hearts Pair with Dealer Blackjack (Suited):        25%
      Queen of Hearts Pair with Dealer Blackjack:                 10%
      Queen of Hearts Pair:                                       $250
      Matched 20:                                                 $25
      Suited 20:                                                  $10
      Any 20:                                                     $2

  - id: PT-BJS-LL-35
    title: Lucky Ladies Jackpot
    games:
      ride-free-wa: {source: Appendix F, decks: [4, 5, 6, 8]}
      lucky-ladies: {source: Appendix D, decks: [4, 5, 6, 7, 8]}
    rows:
      Queen of Hearts Pair with Dealer Blackjack (Suit Specific): 100%
      Queen of Hearts Pair with Dealer Blackjack (Suited):        $3000
      Queen of Hearts Pair with Dealer Blackjack:                 $1000
      Queen of Hearts Pair:                                       $150
      Matched 20:                                                 $25
      Suited 20:                                                  $10
      Any 20:                                                     $2

  - id: PT-BJS-LL-36
    title: Lucky Ladies Jackpot
    games:
      ride-free-wa: {source: Appendix F, decks: [2]}
    rows:
      Queen of Hearts Pair with Dealer Blackjack (Suit Specific): 100%
      Queen of Hearts Pair with Dealer Blackjack (Suited):        100%
      Queen of Hearts Pair with Dealer Blackjack:                 10%
      Queen of Hearts Pair:                                       $250
      Matched 20:                                                 $50
      Suited 20:                                                  $10
      Any 20:                                                     $2

  - id: PT-BJS-LL-36
    title: Lucky Ladies Jackpot
    games:
      lucky-ladies: {source: Appendix D, decks: [2]}
    rows:
      Queen of Hearts Pair with Dealer Blackjack (Suited): 100%
      Queen of Hearts Pair with Dealer Blackjack:          10%
      Queen of Hearts Pair:                                $250
      Matched 20:                                          $50
      Suited 20:                                           $10
      Any 20:                                              $2

  - id: PT-BJS-LL-37
    title: Lucky Ladies Jackpot
    games:
      lucky-ladies: {source: Appendix D, decks: [4, 5, 6, 7, 8]}
    rows:
      Queen of Hearts Pair with Dealer Blackjack (Suited): 100%
      Queen of Hearts Pair with Dealer Blackjack:          10%
      Queen of Hearts Pair:                                $250
      Matched 20:                                          $40
      Suited 20:                                           $10

  - id: PT-BJS-LL-38
    title: Lucky Ladies Jackpot
    games:
      lucky-ladies: {source: Appendix D, decks: [2]}
    rows:
      Queen of Hearts Pair with Dealer Blackjack (Suited): 100%
      Queen of Hearts Pair with Dealer Blackjack:          25%
      Queen of Hearts Pair:                                $250
      Matched 20:                                          $25
      Suited 20:                                           $10
      Any 20:                                              $2

  - id: LL/JP 1
    title: Lucky Ladies Jackpot
    games:
      ride-free-wa: {source: Appendix F, decks: [1]}
      lucky-ladies: {source: Appendix D, decks: [1]}
    rows:
      Pair of Queens with Dealer Blackjack: 100%
      Pair of Queens:                       $25
      Paired 20 (10s, Jacks or Kings):      $9

  - id: LL/JP 3
    title: Lucky Ladies Jackpot
    games:
      ride-free-wa: {source: Appendix F, decks: [2]}
    rows:
      Queen of Hearts Pair with Dealer Blackjack in Hearts: 100%
      Queen of Hearts Pair with Dealer Blackjack (Suited):  25%
      Queen of Hearts Pair with Dealer Blackjack:           10%
      Queen of Hearts Pair:                                 $200
      Matched 20:                                           $25
      Suited 20:                                            $10

  - id: LL/JP 3
    title: Lucky Ladies Jackpot
    games:
      lucky-ladies: {source: Appendix D, decks: [2]}
    rows:
      Queen of Hearts Pair with Dealer Blackjack (Suit Specific): 100%
      Queen of Hearts Pair with Dealer Blackjack (Suited):        25%
      Queen of Hearts Pair with Dealer Blackjack:                 10%
      Queen of Hearts Pair:                                       $200
      Matched 20:                                                 $25
      Suited 20:                                                  $10

  - id: LL/JP 4
    title: Lucky Ladies Jackpot
    games:
      ride-free-wa: {source: Appendix F, decks: [2]}
    rows:
      Queen of Hearts Pair with Dealer Blackjack in Hearts: 100%
      Queen of Hearts Pair with Dealer Blackjack (Suited):  100%
      Queen of Hearts Pair with Dealer Blackjack:           10%
      Queen of Hearts Pair:                                 $200
      Matched 20:                                           $25
      Suited 20:                                            $10

  - id: LL/JP 4
    title: Lucky Ladies Jackpot
    games:
      lucky-ladies: {source: Appendix D, decks: [2]}
    rows:
      Queen of Hearts Pair with Dealer Blackjack (Suited): 100%
      Queen of Hearts Pair with Dealer Blackjack:          10%
      Queen of Hearts Pair:                                $200
      Matched 20:                                          $25
      Suited 20:                                           $10

  - id: LL/JP 5
    title: Lucky Ladies Jackpot
    games:
      ride-free-wa: {source: Appendix F, decks: [2]}
    rows:
      Queen of Hearts Pair with Dealer Blackjack in Hearts: 100%
      Queen of Hearts Pair with Dealer Blackjack (Suited):  100%
      Queen of Hearts Pair with Dealer Blackjack:           100%
      Queen of Hearts Pair:                                 $200
      Matched 20:                                           $25
      Suited 20:                                            $10

  - id: LL/JP 5
    title: Lucky Ladies Jackpot
    games:
      lucky-ladies: {source: Appendix D, decks: [2]}
    rows:
      Queen of Hearts Pair with Dealer Blackjack: 100%
      Queen of Hearts Pair:                       $200
      Matched 20:                                 $25
      Suited 20:                                  $10

  - id: LL/JP 7
    title: Lucky Ladies Jackpot
    games:
      ride-free-wa: {source: Appendix F, decks: [4, 5]}
    rows:
      Queen of Hearts Pair with Dealer Blackjack in Hearts: 100%
      Queen of Hearts Pair with Dealer Blackjack (Suited):  25%
      Queen of Hearts Pair with Dealer Blackjack:           10%
      Queen of Hearts Pair:                                 $150
      Matched 20:                                           {pays: $20, ruling: MATCHED_20_DIFFERS}
      Suited 20:                                            $9

  - id: LL/JP 7
    title: Lucky Ladies Jackpot
    games:
      lucky-ladies: {source: Appendix D, decks: [4, 5]}
    rows:
      Queen of Hearts Pair with Dealer Blackjack (Suit Specific): 100%
      Queen of Hearts Pair with Dealer Blackjack (Suited):        25%
      Queen of Hearts Pair with Dealer Blackjack:                 10%
      Queen of Hearts Pair:                                       $150
      Matched 20:                                                 {pays: $10, ruling: MATCHED_20_DIFFERS}
      Suited 20:                                                  $9

  - id: LL/JP 8
    title: Lucky Ladies Jackpot
    games:
      ride-free-wa: {source: Appendix F, decks: [4, 5]}
    rows:
      Queen of Hearts Pair with Dealer Blackjack in Hearts: 100%
      Queen of Hearts Pair with Dealer Blackjack (Suited):  100%
      Queen of Hearts Pair with Dealer Blackjack:           10%
      Queen of Hearts Pair:                                 $150
      Matched 20:                                           {pays: $20, ruling: MATCHED_20_DIFFERS}
      Suited 20:                                            $9

  - id: LL/JP 8
    title: Lucky Ladies Jackpot
    games:
      lucky-ladies: {source: Appendix D, decks: [4, 5]}
    rows:
      Queen of Hearts Pair with Dealer Blackjack (Suited): 100%
      Queen of Hearts Pair with Dealer Blackjack:          10%
      Queen of Hearts Pair:                                $150
      Matched 20:                                          {pays: $10, ruling: MATCHED_20_DIFFERS}
      Suited 20:                                           $9

  - id: LL/JP 9
    title: Lucky Ladies Jackpot
    games:
      ride-free-wa: {source: Appendix F, decks: [4, 5]}
    rows:
      Queen of Hearts Pair with Dealer Blackjack in Hearts: 100%
      Queen of Hearts Pair with Dealer Blackjack (Suited):  100%
      Queen of Hearts Pair with Dealer Blackjack:           100%
      Queen of Hearts Pair:                                 $150
      Matched 20:                                           {pays: $20, ruling: MATCHED_20_DIFFERS}
      Suited 20:                                            $9

  - id: LL/JP 9
    title: Lucky Ladies Jackpot
    games:
      lucky-ladies: {source: Appendix D, decks: [4, 5]}
    rows:
      Queen of Hearts Pair with Dealer Blackjack: 100%
      Queen of Hearts Pair:                       $150
      Matched 20:                                 {pays: $10, ruling: MATCHED_20_DIFFERS}
      Suited 20:                                  $9

  - id: LL/JP 11
    title: Lucky Ladies Jackpot
    games:
      ride-free-wa: {source: Appendix F, decks: [5, 6, 7, 8]}
    rows:
      Queen of Hearts Pair with Dealer Blackjack in Hearts: 100%
      Queen of Hearts Pair with Dealer Blackjack (Suited):  25%
      Queen of Hearts Pair with Dealer Blackjack:           10%
      Pair of Queens with Dealer Blackjack:                 $125
      Pair of Queens:                                       $25
      Matched 20:                                           $19
      Suited 20:                                            $9

  - id: LL/JP 11
    title: Lucky Ladies Jackpot
    games:
      lucky-ladies: {source: Appendix D, decks: [5, 6, 7, 8]}
    rows:
      Queen of Hearts Pair with Dealer Blackjack (Suit Specific): 100%
      Queen of Hearts Pair with Dealer Blackjack (Suited):        25%
      Queen of Hearts Pair with Dealer Blackjack:                 10%
      Pair of Queens with Dealer Blackjack:                       $125
      Pair of Queens:                                             $25
      Matched 20:                                                 $19
      Suited 20:                                                  $9

  - id: LL/JP 12
    title: Lucky Ladies Jackpot
    games:
      ride-free-wa: {source: Appendix F, decks: [5, 6, 7, 8]}
    rows:
      Queen of Hearts Pair with Dealer Blackjack in Hearts: 100%
      Queen of Hearts Pair with Dealer Blackjack (Suited):  100%
      Queen of Hearts Pair with Dealer Blackjack:           10%
      Pair of Queens with Dealer Blackjack:                 $125
      Pair of Queens:                                       $25
      Matched 20:                                           $19
      Suited 20:                                            $9

  - id: LL/JP 12
    title: Lucky Ladies Jackpot
    games:
      lucky-ladies: {source: Appendix D, decks: [5, 6, 7, 8]}
    rows:
      Queen of Hearts Pair with Dealer Blackjack (Suited): 100%
      Queen of Hearts Pair with Dealer Blackjack:          10%
      Pair of Queens with Dealer Blackjack:                $125
      Pair of Queens:                                      $25
      Matched 20:                                          $19
      Suited 20:                                           $9

  - id: LL/JP 13
    title: Lucky Ladies Jackpot
    games:
      ride-free-wa: {source: Appendix F, decks: [5, 6, 7, 8]}
    rows:
      Queen of Hearts Pair with Dealer Blackjack in Hearts: 100%
      Queen of Hearts Pair with Dealer Blackjack (Suited):  100%
      Queen of Hearts Pair with Dealer Blackjack:           100%
      Queen of Hearts Pair:                                 $200
      Pair of Queens with Dealer Blackjack:                 $125
      Pair of Queens:                                       $25
      Matched 20:                                           $19
      Suited 20:                                            $9

  - id: LL/JP 13
    title: Lucky Ladies Jackpot
    games:
      lucky-ladies: {source: Appendix D, decks: [5, 6, 7, 8]}
    rows:
      Queen of Hearts Pair with Dealer Blackjack: 100%
      Queen of Hearts Pair:                       $200
      Pair of Queens with Dealer Blackjack:       $125
      Pair of Queens:                             $25
      Matched 20:                                 $19
      Suited 20:                                  $9
