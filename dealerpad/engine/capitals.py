"""A phrase's first letter alone: `str.capitalize` would also make "K-Q" into "K-q"."""


def capital(words: str) -> str:
    return words[:1].upper() + words[1:]


def small(words: str) -> str:
    return words[:1].lower() + words[1:]
