"""A lesson says what its own round does, in words that its trainee has been given."""

import re
from functools import cache

import pytest

from dealerpad.engine.games import GAMES
from dealerpad.engine.wagers import SIDE_WAGERS
from dealerpad.training.dealing.lessons import course
from dealerpad.training.dealing.syllabus import syllabus
from tests.training.dealing.dealt_lesson import DealtLesson
from tests.training.dealing.lesson_claims import BLACKJACK, DAREDEVIL
from tests.training.dealing.scripts import library

LESSONS = [(key, topic.title) for key, game in GAMES.items() for topic in syllabus(game)]
every_lesson = pytest.mark.parametrize(("game", "title"), LESSONS)

# A term, and the words that explain it.
TERMS = {
    "lammer": "a marker from your rack",
    "peek": "check your hole card without showing it",
    "push": "nobody wins, and the wager stays",
    "sensor": "a spot that lights up",
    "envy": "a prize for another player's hand",
    "for 1": "the wager is gone",
    "meter": "the jackpot amount on the sign",
    "seed": "starting amount",
    "floor": "your supervisor",
    "shoe": "the box of cards",
    "burn": "discard it unseen",
    "up-card": "face up for you",
    "hole card": "one face down",
    "even money": "as much as the wager",
    "ten-value": "a card that counts 10",
    "bust": "a total over 21",
    "insurance": "a bet of up to half the wager",
    "side wager": "an extra bet beside the main one",
    "suited": "all of one suit",
    "double": "To double is",
    "split": "To split is",
    "kicker": "a spare card that decides",
    "qualif": "count against the players",
}
_RIDE_FREE = ("ride-free-wa", "ride-free-nv")
_BLACKJACK = (*_RIDE_FREE, "lucky-ladies", "players-edge-21")
ONLY_IN = {
    r"lammer|free (double|split|bet)": _RIDE_FREE,
    r"queens (that|wait|of hearts|pay)": ("ride-free-wa", "lucky-ladies"),
    r"Super Bonus|Bonus 21|rescue|7-7-7": ("players-edge-21",),
    r"envy": ("players-edge-21", "daredevil-poker"),
    r"shoe|blackjack|hole card|up-card|insurance|peek|bust|split|double": _BLACKJACK,
    r"Ante\b|kicker|qualif|Don't Play": ("daredevil-poker",),
    r"Nevada": ("ride-free-nv",),
    r"Washington": tuple(key for key in GAMES if key != "ride-free-nv"),
}


@cache
def lessons_of(game):
    return {lesson.title: (lesson.text, DealtLesson(lesson)) for lesson in course(GAMES[game], library())}


def claims_of(game):
    return DAREDEVIL if GAMES[game].is_poker else BLACKJACK


@every_lesson
def test_every_sentence_has_a_claim_listed(game, title):
    text, _ = lessons_of(game)[title]
    sentences, claims = re.split(r"(?<=\.) (?=[A-Z])", text), claims_of(game).get(title, {})
    assert len(sentences) == len(claims)
    assert [words for words, sentence in zip(claims, sentences, strict=True) if words not in sentence] == []
    assert any(claims.values())


@every_lesson
def test_the_round_does_what_the_lesson_says(game, title):
    _, dealt = lessons_of(game)[title]
    checks = [
        (words, check)
        for words, listed in claims_of(game)[title].items()
        for check in (listed if isinstance(listed, tuple) else [listed])
    ]
    assert [(words, check) for words, check in checks if not dealt.holds(check)] == [], dealt.words


@pytest.mark.parametrize(
    "check",
    [
        "pay 3.1/main 1",
        "pay 3 > take 5",
        "call_total 5 >> call_total",
        "no take 5",
        "2 x deal dealer",
        "3/main = 15",
        "4/main = 0",
    ],
)
def test_a_false_claim_does_not_hold(check):
    assert not lessons_of("lucky-ladies")["Your first round"][1].holds(check)


def test_no_claim_outlives_its_lesson():
    assert {*BLACKJACK, *DAREDEVIL} == {title for _, title in LESSONS}


@every_lesson
def test_the_text_fits_its_strip(game, title):
    assert len(lessons_of(game)[title][0]) < 400


@pytest.mark.parametrize("game", GAMES)
def test_a_term_is_explained_in_the_first_lesson_that_uses_it(game):
    said = [(text, " ".join(step.prompt for step in dealt.shown)) for text, dealt in lessons_of(game).values()]
    firsts = {term: next((text for text, steps in said if term in f"{text} {steps}".lower()), "") for term in TERMS}
    assert {term: text for term, text in firsts.items() if text and TERMS[term] not in text} == {}


@every_lesson
def test_nothing_comes_from_another_game_or_table(game, title):
    text, dealt = lessons_of(game)[title]
    steps = (f"{step.prompt} {step.why} {step.says} {step.result} {step.too_soon}" for step in dealt.steps)
    words = " ".join((title, text, *steps))
    foreign = [
        found[0] for each, games in ONLY_IN.items() if game not in games and (found := re.search(each, words, re.I))
    ]
    # "Flush" is also a poker hand.
    absent = [wager.label for wager in SIDE_WAGERS - set(dealt.table.wagers) if "Flush" not in wager.label]
    assert foreign + [name for name in absent if re.search(rf"{re.escape(name)}(?! Jackpot)", words)] == []
    assert dealt.table.jackpots or not re.search(r"\b(sensor|jackpot|meter)", words, re.I)
    assert {wager for seat in dealt.round.seats for wager in seat.bets} <= set(dealt.table.wagers)
