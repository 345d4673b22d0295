"""How much input is read before it is refused. Each limit is far above real use."""

LARGEST_DOCUMENT = 1_000_000  # characters in one document; a file may hold any number of documents
MOST_VALUES = 50_000  # in one document, with its aliases written out
DEEPEST_NESTING = 20
MOST_ALIASES = 1_000
LONGEST_HAND = 40  # cards
LONGEST_CALL = 1_000  # characters
LONGEST_NAME = 100  # characters
LONGEST_ODDS = 1_000_000  # to 1
MOST_PROBLEMS = 50  # reported for one document
