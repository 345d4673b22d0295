import pytest

from dealerpad.records import roster
from dealerpad.records.database import Database


@pytest.fixture
def database(home):
    return Database(home)


@pytest.fixture
def ann(database):
    return database.write(roster.add, "Ann Sample", "Monday")
