# The Seven-Card Linked jackpot: the best five of the player's seven cards.
# Pays are "for 1", on a $1 wager. Envy goes to each other seat on the sensor.
paytables:
  - id: PT-BJS-7CL-01
    title: Seven-Card Linked Jackpot
    games:
      daredevil-poker: {source: Appendix H, decks: [1]}
    rows:
      5-Card Royal Flush:    100%
      5-Card Straight Flush: $500
      Four-of-a-Kind:        $100
      Full House:            $5
      5-Card Flush:          $2

  - id: PT-BJS-7CL-02
    title: Seven-Card Linked Jackpot
    games:
      daredevil-poker: {source: Appendix H, decks: [1]}
    rows:
      5-Card Royal Flush:    100%
      5-Card Straight Flush: $250
      Four-of-a-Kind:        $75
      Full House:            $10
      5-Card Flush:          $1

  - id: PT-BJS-7CL-03
    title: Seven-Card Linked Jackpot
    games:
      daredevil-poker: {source: Appendix H, decks: [1]}
    rows:
      5-Card Royal Flush:    100%
      5-Card Straight Flush: $1000
      Four-of-a-Kind:        $50
      Full House:            $5
      5-Card Flush:          $1

  - id: PT-BJS-7CL-04
    title: Seven-Card Linked Jackpot
    games:
      daredevil-poker: {source: Appendix H, decks: [1]}
    rows:
      5-Card Royal Flush:    100%
      5-Card Straight Flush: $500
      Four-of-a-Kind:        $75
      Full House:            $5
      5-Card Flush:          $2

  - id: PT-BJS-7CL-05
    title: Seven-Card Linked Jackpot
    games:
      daredevil-poker: {source: Appendix H, decks: [1]}
    rows:
      5-Card Royal Flush:    100%
      5-Card Straight Flush: $250
      Four-of-a-Kind:        $125
      Full House:            $7
      5-Card Flush:          $2

  - id: PT-BJS-7CL-06
    title: Seven-Card Linked Jackpot
    games:
      daredevil-poker: {source: Appendix H, decks: [1]}
    rows:
      5-Card Royal Flush:    100%
      5-Card Straight Flush: $200
      Four-of-a-Kind:        $100
      Full House:            $10
      5-Card Flush:          $2

  - id: PT-BJS-7CL-E01
    title: Seven-Card Linked Jackpot
    games:
      daredevil-poker: {source: Appendix H, decks: [1]}
    rows:
      5-Card Royal Flush:    {pays: 100%, envy: $250}
      5-Card Straight Flush: $500
      Four-of-a-Kind:        $100
      Full House:            $5
      5-Card Flush:          $2

  - id: PT-BJS-7CL-E02
    title: Seven-Card Linked Jackpot
    games:
      daredevil-poker: {source: Appendix H, decks: [1]}
    rows:
      5-Card Royal Flush:    {pays: 100%, envy: $250}
      5-Card Straight Flush: $250
      Four-of-a-Kind:        $75
      Full House:            $10
      5-Card Flush:          $1

  - id: PT-BJS-7CL-E03
    title: Seven-Card Linked Jackpot
    games:
      daredevil-poker: {source: Appendix H, decks: [1]}
    rows:
      5-Card Royal Flush:    {pays: 100%, envy: $100}
      5-Card Straight Flush: $500
      Four-of-a-Kind:        $75
      Full House:            $5
      5-Card Flush:          $2

  - id: PT-BJS-7CL-E04
    title: Seven-Card Linked Jackpot
    games:
      daredevil-poker: {source: Appendix H, decks: [1]}
    rows:
      5-Card Royal Flush:    {pays: 100%, envy: $250}
      5-Card Straight Flush: $200
      Four-of-a-Kind:        $100
      Full House:            $10
      5-Card Flush:          $2
