"""An audition's rounds: honest ones, picked so that between them they hold the game's hard moments."""

from collections.abc import Callable, Iterator
from functools import partial
from random import Random

from dealerpad.engine.cards import is_blackjack
from dealerpad.engine.moves import Move
from dealerpad.engine.results import Decider, Line, Outcome
from dealerpad.engine.rounds import Round
from dealerpad.engine.settle import settle_unchecked
from dealerpad.engine.tables import Table
from dealerpad.engine.wagers import SIDE_WAGERS, Wager
from dealerpad.training.dealing import happenings
from dealerpad.training.dealing.calls import Calls
from dealerpad.training.dealing.deals import BadSetting, Deal, FaceUpCard, Incident
from dealerpad.training.dealing.happenings import Happening
from dealerpad.training.dealing.incidents import bad_requests, bad_wagers
from dealerpad.training.dealing.run import Run
from dealerpad.training.dealing.standing_errors import spare_card
from dealerpad.training.line_skill import skill_of
from dealerpad.training.skills import Sum

ROUNDS, PLAYERS = 8, 3
_MOST_ROUNDS = 3000  # that are looked through; a house's limits may rule a moment out

HardMoment = Callable[[Round, Line], bool]


def _hand(round: Round, line: Line) -> tuple[bool, bool]:
    """Of a main wager: whether its seat split, and whether it was doubled."""
    seat = round.seat(line.seat)
    if seat is None or line.wager is not Wager.MAIN:
        return False, False
    return bool(seat.split), bool(seat.hands[(line.hand or 1) - 1].doubles)


def _odd_blackjack(round: Round, line: Line) -> bool:
    seat = round.seat(line.seat)
    is_even_money = seat is not None and Wager.INSURANCE in seat.bets
    return line.event == Decider.BLACKJACK and line.stake % 2 == 1 and not is_even_money


def _for_less(round: Round, line: Line) -> bool:
    seat = round.seat(line.seat)
    return seat is not None and any(double.amount for hand in seat.hands for double in hand.doubles)


def hard_moments(table: Table) -> dict[str, HardMoment]:
    """The rarest first."""
    game, moments = table.game, dict[str, HardMoment]()
    if game.is_poker:
        moments["a kicker that decides"] = lambda round, line: skill_of(round, line).name == Sum.KICKERS
        moments["no qualifier"] = lambda _, line: line.event == Decider.NO_QUALIFIER
        moments["an Ante at odds"] = lambda _, line: line.wager is Wager.ANTE and line.paid > line.stake
        moments["Odds that win"] = lambda _, line: line.wager is Wager.ODDS and line.outcome is Outcome.WIN
    elif game.is_ride_free:
        moments["a free split, doubled free"] = lambda round, line: _hand(round, line) == (True, True) and _free(line)
        moments["a dealer 22"] = lambda _, line: line.event == Decider.DEALER_22 and line.wager is Wager.MAIN
        moments["a free double"] = lambda round, line: _hand(round, line) == (False, True) and _free(line)
    else:
        moments["a double for less"] = _for_less
        moments["a split"] = lambda round, line: _hand(round, line)[0]
        moments["a double"] = lambda round, line: _hand(round, line)[1] and line.outcome is Outcome.WIN
    if game.is_players_edge:
        moments["a rescue"] = lambda _, line: line.outcome is Outcome.RESCUE
        moments["a 21"] = lambda round, line: line.event == Decider.TWENTY_ONE
        if table.options.double_double:  # which allows no double for less
            del moments["a double for less"]
    if not game.is_poker:
        moments["a blackjack on an odd amount"] = _odd_blackjack
        moments["insurance"] = lambda _, line: line.wager is Wager.INSURANCE
    if SIDE_WAGERS & set(table.wagers):
        moments["a side wager that wins"] = lambda _, line: line.wager in SIDE_WAGERS and line.outcome is Outcome.WIN
    return moments


def _free(line: Line) -> bool:
    return line.lammers > 0 and line.outcome is Outcome.WIN


def audition_deals(table: Table, seed: int) -> list[Deal]:
    rng, run = Random(seed), Run(table, seed, PLAYERS, incidents=False)
    shoe = (run.next_deal() for _ in range(_MOST_ROUNDS))
    irregular = next(filter(None, (_irregular(deal, rng) for deal in shoe)))
    deals = _picked(shoe, list(hard_moments(table).values()))
    deals += [run.next_deal() for _ in range(ROUNDS - 1 - len(deals))]
    for happening in _happenings(table, rng):
        for at in rng.sample(range(len(deals)), len(deals)):
            if happened := happening(deals[at], rng):
                deals[at] = happened
                break
    deals.append(irregular)
    rng.shuffle(deals)
    return [
        deal._replace(
            new_shoe=False,
            shoe_left=None,
            meters_before={},
            seed=deal.seed % 10**9,  # as many digits as a sheet can read back
            calls=Calls.EVERY,
            by_hand=True,
            coming_on=deal.taken_over or not at,
        )
        for at, deal in enumerate(deals)
    ]


def _picked(shoe: Iterator[Deal], wanted: list[HardMoment]) -> list[Deal]:
    """A round for each moment, but one round may serve two where there are more moments than rounds."""
    deals: list[Deal] = []
    for deal in shoe:
        lines = settle_unchecked(deal.round).lines
        held = [moment for moment in wanted if any(moment(deal.round, line) for line in lines)]
        needed = 1 + (len(wanted) > ROUNDS - 1 - len(deals))
        if len(held) >= needed:
            deals.append(deal)
            wanted = [moment for moment in wanted if moment not in held[:needed]]
        if not wanted:
            break
    return deals


def _irregular(deal: Deal, rng: Random) -> Deal | None:
    if deal.round.table.game.is_poker or rng.random() < 0.75:
        return happenings.take_over(deal, rng)
    return deal._replace(incidents=(FaceUpCard(spare_card(deal.round, rng)),))


def _happenings(table: Table, rng: Random) -> list[Happening]:
    every_game: list[Happening] = [
        partial(happenings.buy_in, is_large=True),
        rng.choice((happenings.change, happenings.color_up)),
        _bad_wager,
        _forbidden,
        happenings.toke,
    ]
    spoken = [partial(happenings.speaker, move=move) for move in (Move.HIT, Move.STAND)]
    return [*every_game, *spoken, partial(happenings.speaker, against_signal=True)]


def _slip(deal: Deal, slips: list[Incident], rng: Random) -> Deal | None:
    return deal.with_incident(rng.choice(slips)) if slips else None


def _bad_wager(deal: Deal, rng: Random) -> Deal | None:
    return _slip(deal, [*bad_wagers(deal.round.table, rng.choice(deal.round.seats))], rng)


def _forbidden(deal: Deal, rng: Random) -> Deal | None:
    round = deal.round
    if round.table.game.is_poker:
        return _slip(deal, [BadSetting(seat.number, played) for seat in round.seats for played in (0, 6)], rng)
    return None if is_blackjack(round.dealer) else _slip(deal, [*bad_requests(round)], rng)
