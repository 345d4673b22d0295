"""A run of rounds at one table: one shoe, the same players, and meters that carry on. A seed repeats it."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from random import Random

from dealerpad.engine.money import ZERO, Money
from dealerpad.engine.rounds import Round, Seat
from dealerpad.engine.settle import settle
from dealerpad.engine.tables import JackpotType, Table
from dealerpad.engine.wagers import Wager
from dealerpad.simulation.bets import Betting, new_player
from dealerpad.simulation.play_out import Playing
from dealerpad.simulation.shoe import Shoe
from dealerpad.training.answers import MAIN_GAME, PROCEDURE, Skill
from dealerpad.training.dealing.deals import Deal, FaceUpCard
from dealerpad.training.dealing.duties import Duty
from dealerpad.training.dealing.given_rounds import without_needless_draws
from dealerpad.training.dealing.incidents import draw_incidents
from dealerpad.training.dealing.lean import PICKED, Lean, calls_for, example_for, head_start

_TRIES = 40  # at a round that calls for a skill, before an honest one is dealt instead
_FACE_UP_CARDS = 0.015  # of blackjack rounds


class Run:
    def __init__(
        self, table: Table, seed: int, players: int | None = 3, *, lean: Lean | None = None, incidents: bool = True
    ) -> None:
        """With `players` as None, each round seats anywhere from one player to a full table."""
        self.table, self.players, self.lean = table, players, lean
        self.shows_cut_card = False  # and ends the round in which it comes out with the shuffle
        self._has_incidents = incidents
        self._rng = Random(seed)
        self._betting = Betting(table, self._rng)
        self._shoe = Shoe(table, self._rng)
        self._meters: Mapping[Wager, Money] = {wager: sensor.meter for wager, sensor in table.sensors.items()}
        numbers = range(1, table.game.seats + 1)
        in_turn = self._rng.sample(numbers, len(numbers))
        if players in (1, 2):  # with the table to themselves, people sit facing the dealer
            in_turn.sort(key=lambda number: number not in numbers[2:-2])
        self._regulars = {number: new_player(self._rng) for number in in_turn}

    @property
    def notice(self) -> str:
        """Says so, if the run is leaned."""
        return self.lean.notice(self.table) if self.lean else ""

    def next_deal(self) -> Deal:
        deal = self._leaned() or self._from_shoe(self._shoe)
        if self.table.jackpots and self.table.jackpot_type is JackpotType.PROGRESSIVE:
            self._meters = settle(deal.round).meters
        return deal

    def _from_shoe(self, shoe: Shoe) -> Deal:
        rng, is_blackjack_game = self._rng, not self.table.game.is_poker
        seats = self._seated(())
        shoe.start_round(len(seats))
        shoe_left, new_shoe = len(shoe), shoe.is_fresh and is_blackjack_game
        if new_shoe:
            shoe.draw()  # the burn
        is_face_up = self._has_incidents and is_blackjack_game and rng.random() < _FACE_UP_CARDS
        face_up = (FaceUpCard(shoe.draw()),) if is_face_up else ()
        round = self._locked_in(Playing(shoe, rng, self._regulars, self._betting).finish(Round(self.table, (), seats)))
        incidents = draw_incidents(round, rng) if self._has_incidents else ()
        deal = Deal(round, (*face_up, *incidents), new_shoe, shoe_left, self._meters, rng.getrandbits(32))
        if self.shows_cut_card and is_blackjack_game and shoe.is_spent(len(seats)):
            shoe.shuffle()
            shoe.draw()
            return deal._replace(cut_card=True)
        return deal

    def _leaned(self) -> Deal | None:
        """A round for one of the lean's skills. It comes from a shoe of its own, so the run's shoe stays honest."""
        targets = self.lean.targets(self.table) if self.lean and self._rng.random() < self.lean.share else []
        if not targets:
            return None
        skill = self._rng.choice(targets)
        for _ in range(_TRIES):
            deal = self._built_for(skill)
            if deal is None and skill.group not in (MAIN_GAME, PROCEDURE):
                return None  # no hand reaches this row here, as three suited 8s in a single deck
            deal = deal or self._from_shoe(Shoe(self.table, self._rng))
            if calls_for(deal, skill):
                new_shoe = skill == Duty.BURN.skill(self.table)
                return deal._replace(new_shoe=new_shoe, shoe_left=len(self._shoe), notice=PICKED)
        return None

    def _built_for(self, skill: Skill) -> Deal | None:
        """One seat is set up for the skill, and the others join it."""
        table, rng, players = self.table, self._rng, self._regulars
        number = rng.choice(list(players)[: self.players])
        if start := example_for(table, skill, number, rng):
            players = {other: player for other, player in players.items() if other != number}
        else:
            start = head_start(table, skill, Seat(number, self._betting.opening(players[number], ())), rng)
        if start is None:
            return None
        playing = Playing(Shoe(table, rng, start.cards), rng, players, self._betting)
        round = without_needless_draws(playing.finish(replace(start, seats=self._seated(start.seats))))
        return Deal(self._locked_in(round), meters_before=self._meters, seed=rng.getrandbits(32))

    def _seated(self, already: tuple[Seat, ...]) -> tuple[Seat, ...]:
        """These seats, and enough regulars with their wagers down to make up the table."""
        wanted = self.players or self._rng.randint(1, len(self._regulars))
        seats = {seat.number: seat for seat in already}
        for number, player in self._regulars.items():
            if len(seats) < wanted and number not in seats:
                seats[number] = Seat(number, self._betting.opening(player, seats.values()))
        return tuple(seats[number] for number in sorted(seats))

    def _locked_in(self, round: Round) -> Round:
        """The round at a table whose meters show this round's wagers."""
        sensors = []
        for wager, sensor in self.table.sensors.items():
            wagered = sum((seat.bets.get(wager, ZERO) for seat in round.seats), ZERO)
            rise = sensor.contribution.of(wagered) if self.table.jackpot_type is JackpotType.PROGRESSIVE else ZERO
            sensors.append(sensor._replace(meter=self._meters[wager] + rise))
        return replace(round, table=replace(self.table, jackpots=tuple(sensors)))


def rounds(table: Table, seed: int, players: int | None = None) -> Iterator[Round]:
    """Finished rounds, without end."""
    run = Run(table, seed, players, incidents=False)
    while True:
        yield run.next_deal().round
