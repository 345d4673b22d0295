from typing import get_args

import pytest

from dealerpad.floor.calls.language import reader
from dealerpad.floor.calls.language.blackjack import dialect
from dealerpad.floor.calls.language.kinds import Kind
from dealerpad.floor.calls.language.poker.phrases import PHRASES


@pytest.mark.parametrize("grammar", [*reader.GRAMMARS, *dialect.GRAMMARS, PHRASES])
def test_a_pattern_names_only_kinds_that_there_are(grammar):
    """A misspelled one would never match, and nothing else would say so."""
    assert {kind for parts, _ in grammar.rules for part in parts for kind in part.kinds} <= set(get_args(Kind))
