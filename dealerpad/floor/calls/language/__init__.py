"""From the text of a call to its facts: words, then phrases, then wagers and hands."""
