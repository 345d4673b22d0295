# Silver Stack: one lammer for each free split and each free double at the seat.
paytables:
  - id: PT-FLT-SB2-01
    title: Silver Stack
    games:
      ride-free-wa: {source: Appendix B, decks: [1, 2, 3, 4, 5, 6, 7, 8]}
      ride-free-nv: {source: Appendix B, decks: [1, 2, 6, 8]}
    rows:
      7 Lammers: 1000 to 1
      6 Lammers: 300 to 1
      5 Lammers: 100 to 1
      4 Lammers: 60 to 1
      3 Lammers: 30 to 1
      2 Lammers: 10 to 1
      1 Lammer:  3 to 1

  - id: PT-FLT-SB2-02
    title: Silver Stack
    games:
      ride-free-wa:
        source: Appendix B
        decks: [1, 2, 3, 4, 5, 6, 7, 8]
        misprint: Washington's rules print this column as a second PT-FLT-SB2-01. Nevada's rules call it PT-FLT-SB2-02.
      ride-free-nv: {source: Appendix B, decks: [1, 2, 6, 8]}
    rows:
      7 Lammers: 100 to 1
      6 Lammers: 100 to 1
      5 Lammers: 100 to 1
      4 Lammers: 50 to 1
      3 Lammers: 30 to 1
      2 Lammers: 12 to 1
      1 Lammer:  3 to 1
