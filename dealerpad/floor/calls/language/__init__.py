"""From the text of a call to its facts. `reader.py` runs the stages, and `kinds.py` lists what passes between them.

    words       vocabulary, error_words, lexicon, scanner, slips, spoken_numbers
    talk        non_facts, small_talk, errors_told, rows
    phrases     grammar, money_phrases, wager_phrases, card_phrases, and each game's own
    facts       seats, tokes, amounts, owners, hand_words, asked, meters, irregularities, and each game's own

Where words can be taken two ways, a stage forks or refuses. It never guesses.
"""
