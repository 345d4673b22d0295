import pytest

from tests.ui.screens.tables.pit_boss import PitBoss


@pytest.fixture
def user(window, dialogs):
    yield PitBoss(window, dialogs)
    assert not dialogs.answers, "A question that was expected was never asked."
