"""Says a call back, in words that read as the same call."""

from collections.abc import Iterator

from dealerpad.engine.cards import ACE, RANK_NAMES, Card, Suit
from dealerpad.engine.money import dollars
from dealerpad.engine.moves import Move
from dealerpad.engine.plurals import counted
from dealerpad.engine.poker import Category
from dealerpad.engine.results import Outcome
from dealerpad.engine.tables import Table
from dealerpad.engine.wagers import Wager
from dealerpad.floor.calls.facts import (
    ANY_RANK,
    ANY_SUIT,
    BLACK,
    BUST,
    NO_QUALIFIER,
    QUALIFIES,
    RED,
    STANDING,
    TEN_VALUES,
    Asked,
    Call,
    Doubled,
    Ladder,
    Named,
    Points,
    SaidCard,
    SaidHand,
    SaidSeat,
    Shape,
    Step,
    Suits,
)

_RESULTS = {Outcome.WIN: "won", Outcome.LOSE: "lost", Outcome.PUSH: "pushed"}
_CATEGORIES = {
    Category.HIGH_CARD: ("high card", "{0} high"),
    Category.PAIR: ("one pair", "a pair of {0}s"),
    Category.TWO_PAIR: ("two pair", "{0}s up"),
    Category.TRIPS: ("trips", "trip {0}s"),
    Category.STRAIGHT: ("a straight", "a {0}-high straight"),
    Category.FLUSH: ("a flush", "a {0}-high flush"),
    Category.FULL_HOUSE: ("a full house", "{0}s full"),
    Category.QUADS: ("quads", "quad {0}s"),
    Category.STRAIGHT_FLUSH: ("a straight flush", "a {0}-high straight flush"),
}
_MADE_OF = {Category.HIGH_CARD: 1, Category.PAIR: 2, Category.TRIPS: 3, Category.TWO_PAIR: 4, Category.QUADS: 4}


def wager_name(table: Table, wager: Wager) -> str:
    """A sensor goes by its jackpot, unless the other has the same."""
    titles = [sensor.paytable.title for sensor in table.jackpots]
    sensor = table.sensors.get(wager)
    return sensor.paytable.title if sensor and len(set(titles)) == len(titles) else wager.label


def in_words(call: Call, table: Table) -> str:
    """ "Player K-Q, suits not given. Lucky Ladies $10." """
    hands = [(seat, list(_seat(seat, call.names_seats, table))) for seat in call.seats]
    dealer = _sentence("Dealer", _hand(call.dealer, is_dealer=True, table=table))
    if len(hands) == 1:
        sentences = [*hands[0][1], dealer, *_wagers(call.seats[0], call, table)]
    else:
        sentences = [*(each for seat, own in hands for each in (*own, *_wagers(seat, call, table))), dealer]
    return " ".join(f"{each}." for each in sentences if each)


def _sentence(subject: str, parts: list[str]) -> str:
    return f"{subject} {', '.join(parts)}" if parts else ""


def _seat(seat: SaidSeat, is_numbered: bool, table: Table) -> Iterator[str]:
    who = f"Seat {seat.number}:" if is_numbered else "Player"
    rows = [words for each in seat.named if not each.wager and (words := _row(each, seat))]
    deal = [f"all three {look.likeness}" for look in seat.deal.looks]
    deal += [f"all three {_suits(seat.deal.suits)}"] * (seat.deal.suits != ANY_SUIT)
    lammers = [counted(seat.lammers, "lammer")] if seat.lammers is not None else []
    if seat.split:
        how = {True: "free split", False: "paid split", None: "split"}[seat.free_split]
        pair = _hand(seat.hand, table=table)[:1] if any(card.ranks != ANY_RANK for card in seat.hand.cards) else []
        yield _sentence(who, [" ".join([how, *pair]), f"{len(seat.split)} hands", *lammers, *deal, *rows])
        for number, hand in enumerate(seat.split, 1):
            yield _sentence(f"Hand {number}:", _hand(_without_lead(hand), table=table, is_split=True))
        return
    parts = [*_hand(seat.hand, table=table), *deal, *lammers, *rows]
    if play := _hand(seat.play._replace(result=None, length=None), table=table):
        parts.append(f"played {', '.join(play)}")
    if seat.play.length and seat.play.length != len(seat.play.cards):
        parts.append(f"{counted(seat.play.length, 'card')} played")
    parts += [_RESULTS[seat.play.result]] if seat.play.result else []
    yield _sentence(who, parts) or who.removesuffix(":") * is_numbered


def _row(named: Named, seat: SaidSeat | None = None) -> str:
    if not named.is_exact:
        is_any = named.event.startswith("1 Unsuited")
        return (
            ("a match" if is_any else "two matches" if named.event[0] == "2" else "a suited match")
            if named.is_met
            else ("no match" if is_any else "an offsuit match")
        )
    is_told = seat is not None and (
        seat.hand.shapes or seat.play.shapes or named.event.startswith(("Dealer 22", "Bust with"))
    )
    return "" if is_told else f"“{named.event}”"


def _without_lead(hand: SaidHand) -> SaidHand:
    return hand if len(hand.leading) > 1 and hand.leading[0].ranks != ANY_RANK else hand._replace(steps=hand.steps[1:])


def _wagers(seat: SaidSeat, call: Call, table: Table) -> Iterator[str]:
    for asked in seat.wagers:
        rows = [_row(each) for each in seat.named if each.wager is asked.wager]
        meter = [f"meter {dollars(figure)}" for wager, figure in call.meters if wager is asked.wager]
        yield ", ".join([_wager(asked, table), *rows, *meter, *["even money"] * asked.even_money])


def _wager(asked: Asked, table: Table) -> str:
    row = f"“{asked.row}”" if asked.row else _RESULTS[asked.result] if asked.result else ""
    stake = dollars(asked.stake) if asked.stake and asked.wager not in table.sensors else ""
    return " ".join(filter(None, (wager_name(table, asked.wager), row, stake)))


def _suits(suits: Suits) -> str:
    if suits in (RED, BLACK):
        return "red" if suits == RED else "black"
    return suits[0].word if len(suits) == 1 else ", ".join(f"not {suit.word}" for suit in Suit if suit not in suits)


def _card(said: SaidCard) -> str:
    if said.card:
        return said.card.face
    rank = (
        Card(said.rank, Suit.SPADES).corner if said.rank else "ten-value" if said.ranks == TEN_VALUES else "face card"
    )
    if said.ranks == ANY_RANK:
        return f"one {said.suit.word[:-1]}" if said.suit else ""
    return (
        rank
        if said.suits == ANY_SUIT
        else f"{rank} of {said.suit.word}"
        if said.suit
        else f"a {_suits(said.suits)} {rank}"
    )


def _cards(cards: list[SaidCard]) -> str:
    is_bare = all(card.rank and card.suits == ANY_SUIT for card in cards)
    return ("-" if is_bare else " " if all(card.card for card in cards) else ", ").join(map(_card, cards))


def points_words(points: Points) -> str:
    if points.exactly is not None:
        soft = points.soft if points.soft is not None or points.least > 10 else False
        return {True: "soft ", False: "hard ", None: ""}[soft] + str(points.least)
    names = {BUST: "busts", STANDING: "does not bust"}
    return names.get(points) or (
        "stiff" if points.soft is False else "hit" if points.least == 2 else f"{points.most} or less"
    )


def _step(step: Step, before: Step | None, following: Step | None) -> str:
    if isinstance(step, Doubled):
        how = {True: "free ", False: "paid ", None: ""}[step.free]
        return f"{how}double" + " for less" * step.for_less + (f" {dollars(step.amount)}" if step.amount else "")
    if isinstance(step, Points):
        is_move = following is Move.HIT or isinstance(following, Doubled)
        link = (
            "to " if before is not None and not isinstance(before, SaidCard) else "on " * (is_move and step.most > 11)
        )
        return points_words(step) if step.exactly is None else link + points_words(step)
    return str(step)


def _hand(hand: SaidHand, table: Table, is_dealer: bool = False, is_split: bool = False) -> list[str]:
    steps = hand.steps[:-1] if hand.blackjack and hand.points else hand.steps
    parts: list[str] = []
    run: list[SaidCard] = []
    for at, step in enumerate((*steps, None)):
        if isinstance(step, SaidCard):
            run.append(step)
            continue
        if run:
            parts.append(
                _run(run, is_first=not parts, is_dealer=is_dealer and not table.game.is_poker, is_split=is_split)
            )
            parts += [str(look.likeness) for look in hand.looks if look.cards == len(run) and len(parts) == 1]
            run = []
        if step is not None:
            parts.append(_step(step, steps[at - 1] if at else None, steps[at + 1] if at + 1 < len(steps) else None))
    parts += {True: ["blackjack"], False: ["no blackjack"], None: []}[hand.blackjack]
    parts += [f"not {hand.but_not}"] * bool(hand.but_not) + [counted(hand.length or 0, "card")] * bool(hand.length)
    for likeness, count in hand.looks:
        if count is None or count != len(hand.leading):
            parts.append(
                f"first two {likeness}"
                if count
                else f"all {likeness}"
                if len(hand.leading) > 1 and len(steps) > len(hand.leading)
                else str(likeness)
            )
    if hand.suits != ANY_SUIT:
        parts.append(("all " if len(hand.suits) < 3 else "") + _suits(hand.suits))
    parts += map(shape_words, hand.shapes)
    if (
        len(hand.cards) > 1
        and not is_dealer
        and not is_split
        and not hand.looks
        and all(card.suits == ANY_SUIT for card in hand.cards)
        and hand.suits == ANY_SUIT
    ):
        parts.append("suits not given")
    return [*filter(None, parts), *([_RESULTS[hand.result]] if hand.result else [])]


def _run(cards: list[SaidCard], is_first: bool, is_dealer: bool, is_split: bool) -> str:
    if is_dealer and is_first and cards[0] == SaidCard():
        return ", ".join(filter(None, (f"{_card(cards[1])} in the hole", _cards(cards[2:]))))
    words = _cards(cards)
    if len(cards) == 1 and is_dealer and is_first:
        return f"{words} up"
    article = ("an " if words[0] in "8A" else "a ") * (
        len(cards) == 1 and not cards[0].card and words[:2] != "a " and words[:3] != "one"
    )
    return f"{'' if is_first and not (is_split and len(cards) == 1) else 'got '}{article}{words}"


def shape_words(shape: Shape) -> str:
    ladder, least, _, suits = shape
    if shape in (QUALIFIES, NO_QUALIFIER):
        return "qualifies" if shape == QUALIFIES else "does not qualify"
    if ladder is Ladder.COLOR:
        return f"{least[0]} cards " + ("of one color" if suits == ANY_SUIT else _suits(suits))
    if ladder is Ladder.SUIT:
        return f"{least[0]}-card flush" if suits == ANY_SUIT else f"{least[0]} cards in {suits[0].word}"
    if ladder is Ladder.RUN:
        top = f", {RANK_NAMES[least[1]]} high" if len(least) > 1 else ""
        return (
            f"{least[0]}-card royal" if least[1:] == (ACE,) and least[0] > 4 else f"{least[0]}-card straight flush{top}"
        )
    category, ranks = Category(least[0]), [RANK_NAMES[rank] for rank in least[1:]]
    if least == (Category.STRAIGHT_FLUSH, ACE):
        return "a royal"
    words = _CATEGORIES[category][bool(ranks)].format(*ranks).replace("a ace", "an ace").replace("a 8", "an 8")
    if category is Category.FULL_HOUSE and len(ranks) > 3:
        return f"{words} of {ranks[3]}s"
    if category is Category.TWO_PAIR and len(ranks) > 2:
        words = f"two pair, {ranks[0]}s and {ranks[2]}s"
    return f"{words}, {ranks[-1]} kicker" if len(ranks) > _MADE_OF.get(category, 5) else words
