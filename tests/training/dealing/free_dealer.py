"""A dealer who picks at random among all the equally right orders and ways to pay.

It knows the procedure, and reads the felt, the signals and the engine's lines. It never asks the session what is due.
"""

from dataclasses import replace
from functools import partial
from itertools import chain, cycle, islice
from random import Random

from dealerpad.engine.bad_bets import bad_bets
from dealerpad.engine.cards import is_blackjack, total
from dealerpad.engine.chips import worth
from dealerpad.engine.events import Needs
from dealerpad.engine.games import RIDE_FREE_NV
from dealerpad.engine.moves import Move, Position, posted_against_double, why_not, wins_at_once
from dealerpad.engine.pays import EVEN_MONEY, THREE_TO_TWO, Percent
from dealerpad.engine.poker import best_hand
from dealerpad.engine.results import Outcome
from dealerpad.engine.rounds import Hand, Round, Seat
from dealerpad.engine.settle import settle
from dealerpad.engine.stakes import is_free_double, is_free_split
from dealerpad.engine.wagers import SENSORS, Wager
from dealerpad.layout.from_round import stack_of
from dealerpad.layout.layout import Signal, known_cards
from dealerpad.layout.spots import Area, Spot, hand_spot, wager_spot
from dealerpad.training.answers import Mode
from dealerpad.training.dealing.acts import Act, Verb, Word
from dealerpad.training.dealing.calls import Calls
from dealerpad.training.dealing.lean import Lean
from dealerpad.training.dealing.run import Run
from dealerpad.training.dealing.session import Session
from tests.training.dealing.cashier import change_money
from tests.training.dealing.houses import tables_of

DEALER = Spot(Area.DEALER)
MOVES = {Signal.TAP: Move.HIT, Signal.SCRATCH: Move.HIT, Signal.ONE_FINGER: Move.DOUBLE}
MOVES |= {Signal.TWO_FINGERS: Move.SPLIT, Signal.LINE: Move.SURRENDER}


def misses_in(game, rounds):
    """What was said against the dealer, in that many rounds at the game's tables."""
    runs = [Run(table, 7, None, lean=Lean(rare=True, share=0.04)) for table in tables_of(game)]
    modes = cycle([Mode.AUDITION, Mode.PRACTICE, Mode.LEARN, Mode.PRACTICE])
    for number, run in enumerate(islice(cycle(runs), rounds)):
        session = Session(run.next_deal(), next(modes))
        try:
            deal_freely(session, Random(number))
        except MarkedWrongError as error:
            yield f"round {number}: {error}"
        else:
            assert session.finished, session.step.prompt


def deal_freely(session, rng):
    (PokerDealer if session.round.table.game.is_poker else BlackjackDealer)(session, rng).deal()


class MarkedWrongError(Exception):
    pass


class Dealer:
    def __init__(self, session, rng):
        self.session, self.rng, self.round, self.table = session, rng, session.round, session.round.table
        self.left = list(settle(self.round).lines)
        self.seats = [seat.number for seat in self.round.seats]
        self.tokes = [line for line in settle(self.round).lines_and_tokes if line.toke]
        self.floor_seats = set()

    def do(self, verb, spot=None, amount=None, **more):
        verdict = self.session.act(Act(verb, spot, amount, **more), 0)
        if not verdict.right:
            raise MarkedWrongError(f"{verb} {spot} {amount}: {verdict.words}")

    def felt(self, seat):
        return self.session.layout(amounts=True).seat(seat)

    def toss(self):
        return self.rng.random() < 0.5

    def shuffled(self, things):
        things = list(things)
        return self.rng.sample(things, len(things))

    def in_any_order(self, *deeds):
        for deed in self.shuffled(deeds):
            deed()

    def lines(self, *wagers, seat=None):
        return [line for line in self.left if line.wager in wagers and seat in (None, line.seat)]

    def close_betting(self):
        if self.session.floor_says or self.toss():
            self.do(Verb.CLEAR_HANDS)
        change_money(self)
        for number in self.shuffled(self.seats):
            laid = self.felt(number)
            bets = {Wager.MAIN: laid.hands[0].bet, **laid.bets}
            seat = Seat(number, {wager: bet.amount for wager, bet in bets.items() if bet.amount})
            for bad in bad_bets(Round(self.table, seats=(seat,)))[:1]:
                self.do(Verb.CORRECT, wager_spot(number, bad.wager))
        self.do(Verb.CLOSE_BETS)
        self.originals = {number: self.felt(number).hands[0].bet.stacks for number in self.seats}

    def needs_floor(self, line):
        is_large = line.paid > 10000 or line.paid >= (self.table.floor_call or 10001)
        return bool(line.paid) and (is_large or isinstance(line.pay, Percent) or line.wager is Wager.SUPER_BONUS)

    def settle(self, line):
        self.left.remove(line)
        spot = wager_spot(line.seat, line.wager, line.hand)
        if line.paid:
            self.pay(line, spot)
        elif line.wager in SENSORS or not line.stake:  # nothing lies there, and a reach does no harm
            if self.toss():
                self.do(Verb.TAKE if line.wager in SENSORS or self.toss() else Verb.PUSH, spot)
        elif line.outcome in (Outcome.SURRENDER, Outcome.RESCUE):
            ways = [[(Verb.TAKE, line.taken)], [(Verb.TAKE, None), (Verb.PAY, line.stake - line.taken)]]
            ways += [[(Verb.PUSH, None), (Verb.TAKE, None)]] * (line.outcome is Outcome.RESCUE)
            for verb, amount in self.rng.choice(ways):
                self.do(verb, spot, amount)
        else:
            self.do(Verb.TAKE if line.taken else Verb.PUSH, spot)
        if any(toke[:2] == line[:2] for toke in self.tokes) and self.toss():
            self.settle_tokes()

    def settle_tokes(self):
        while self.tokes:
            line = self.tokes.pop()
            spot = Spot(Area.TOKE, line.seat, line.wager)
            self.do(Verb.PAY if line.paid else Verb.TAKE if line.taken else Verb.PUSH, spot, line.paid or None)
            if line.paid:
                self.do(Verb.PUT_AWAY, Spot(Area.TOKE_BOX))

    def pay(self, line, spot):
        if self.needs_floor(line):
            self.floor_seats.add(line.seat)
            self.do(Verb.CALL_FLOOR)
        if isinstance(line.pay, Percent) or line.paid > 10000:
            self.do(Verb.PAY, spot, line.paid)
            return
        laid = self.felt(line.seat)
        bet = laid.hands[line.hand - 1].bet if line.hand else laid.bets.get(line.wager)
        parts = [(stack, False) for stack in bet.stacks] if bet and line.pay == EVEN_MONEY else []
        parts += [(self.originals[line.seat][0], True)] * line.lammers if line.hand else []
        if sum(worth(stack) for stack, _ in parts) != line.paid:
            parts = [(stack_of(line.paid), False)]
        parts = self.shuffled(parts)
        while parts:
            count = self.rng.randint(1, len(parts))
            these, parts = parts[:count], parts[count:]
            chips = tuple(chain.from_iterable(stack for stack, _ in these))
            is_by_lammer = any(is_lammer for _, is_lammer in these) and self.toss()
            place = Spot(Area.LAMMERS, line.seat, hand=line.hand) if is_by_lammer else spot
            if count == 1 and not parts and not line.hand and worth(chips) != line.paid:
                self.do(Verb.PAY, place, line.paid)
            else:
                self.do(Verb.PAY, place, chips=chips) if self.toss() else self.do(Verb.PAY, place, worth(chips))

    def finish(self):
        self.settle_tokes()
        for line in self.shuffled(self.lines(Wager.ENVY)):
            self.settle(line)
        for number in self.shuffled(self.seats):
            laid = self.felt(number)
            for at, hand in enumerate(laid.hands, 1):
                if hand.bet.lammers:
                    self.do(Verb.COLLECT_LAMMERS, Spot(Area.LAMMERS, number, hand=at))
            if any(bet.lammers for bet in laid.bets.values()):
                self.do(Verb.COLLECT_LAMMERS, Spot(Area.SILVER_STACK_LAMMERS, number))
        self.do(Verb.SWEEP)
        assert not self.left


class PokerDealer(Dealer):
    def deal(self):
        self.close_betting()
        for spot in (*map(hand_spot, self.seats), DEALER):
            self.do(Verb.DEAL, spot)
        for number in self.shuffled(self.seats):
            if not 1 <= len(self.felt(number).play) <= 5:
                self.do(Verb.REFUSE, Spot(Area.PLAY, number))
        self.do(Verb.TURN, DEALER)
        best = best_hand(known_cards(self.session.layout().dealer))
        self.do(Verb.PICK, cards=tuple(self.shuffled(best.cards)))
        self.in_any_order(
            partial(self.do, Verb.NAME_HAND, category=best.category),
            partial(self.do, Verb.QUALIFY, qualifies=best.qualifies),
        )
        for number in reversed(self.seats):
            down = [Area.PLAY, Area.DONT_PLAY]
            while lines := [line for line in self.left if line.seat == number and line.wager is not Wager.ENVY]:
                is_ante_known = Area.PLAY not in down or not best.qualifies
                known = [line for line in lines if not down or (line.wager is Wager.ANTE and is_ante_known)]
                if (choice := self.rng.choice([*known, *down])) in down:
                    down.remove(choice)
                    self.do(Verb.TURN, Spot(choice, number))
                else:
                    self.settle(choice)
        self.finish()


class BlackjackDealer(Dealer):
    def deal(self):
        self.free = {}  # what may be done at any time from now, by name
        self.close_betting()
        while says := self.felt(self.seats[0]).says:
            if "face up" in says:
                self.do(Verb.CALL_FLOOR)
            self.do(Verb.DEAL, Spot(Area.DISCARDS))
        for spot in (*map(hand_spot, self.seats), DEALER) * 2:
            self.do(Verb.DEAL, spot)
        if not self.open_round():
            for number in self.seats:
                self.play(number)
            self.dealers_hand()
        self.last_pass()
        self.finish()

    def call(self, spot, *, is_asked=True):
        """A call that the trainer does not ask for is made half the time. It names no hand."""
        felt = self.session.layout()
        hands = felt.seat(spot.seat).hands if spot.seat else ()
        cards = known_cards(hands[spot.hand - 1].cards if hands else felt.dealer)
        (points, soft), word = total(cards), None
        if is_blackjack(cards) and len(hands) < 2:
            word = Word.BLACKJACK
        elif points > 21:
            word = Word.PUSH_22 if points == 22 and self.table.game.is_ride_free and not hands else Word.TOO_MANY
        if is_asked or self.session.deal.calls is not Calls.FINISHED or self.toss():
            said = {"word": word} if word else {"total": points, "soft": soft and points < 21}
            self.do(Verb.CALL_TOTAL, spot if self.session.deal.calls is Calls.FINISHED else None, **said)

    def now_and_then(self):
        for name in self.shuffled(self.free):
            if self.rng.random() < 0.2:
                self.by_now(name)

    def by_now(self, name):
        if deed := self.free.pop(name, None):
            deed()

    def across(self, lines):
        """From the right: seat by seat, or one kind of wager at a time."""
        lines = self.shuffled(lines)
        kinds = list(dict.fromkeys(line.wager for line in lines)) if self.toss() else None
        for line in sorted(lines, key=lambda line: (kinds.index(line.wager) if kinds else 0, -line.seat)):
            self.now_and_then()
            self.settle(line)

    def open_round(self):
        """Returns whether the dealer has a blackjack."""
        round, up = self.round, self.round.dealer[0]
        as_dealt = tuple(Seat(seat.number, seat.bets, Hand(seat.first_two)) for seat in round.seats)
        pending = {line[:2] for line in settle(replace(round, dealer=(up,), seats=as_dealt)).lines if line.net is None}
        first = [
            line for line in self.left if self.table.needs(line.wager) in (Needs.UP_CARD, Needs.PEEK, Needs.HOLE_CARD)
        ]
        peeks_first = up.points != 1 and (up.points != 10 or self.toss())
        if peeks_first:
            self.peek()
        self.across(line for line in first if line[:2] not in pending)
        if up.points == 1:
            self.insurance()
        if not peeks_first:
            self.peek()
        queens = [line for line in first if line in self.left and self.table.needs(line.wager) is Needs.PEEK]
        self.across([*queens, *self.lines(Wager.INSURANCE)])
        self.waiting = {line.seat for line in first if line in self.left}
        return is_blackjack(round.dealer)

    def insurance(self):
        has_even_money = self.table.options.blackjack_pays == THREE_TO_TWO and not self.table.game.is_players_edge
        blackjacks = [seat.number for seat in self.round.seats if has_even_money and is_blackjack(seat.first_two)]
        offers = (partial(self.even_money, number) for number in blackjacks)
        self.in_any_order(partial(self.do, Verb.OFFER_INSURANCE), *offers)
        self.do(Verb.CLOSE_INSURANCE)

    def even_money(self, number):
        self.do(Verb.EVEN_MONEY, Spot(Area.SEAT, number))
        if self.felt(number).says == "Even money":
            main, insurance = (self.lines(wager, seat=number)[0] for wager in (Wager.MAIN, Wager.INSURANCE))
            self.left = [line for line in self.left if line not in (main, insurance)]
            even = main._replace(outcome=Outcome.WIN, net=main.stake, pay=EVEN_MONEY)
            self.pay(even, wager_spot(number, Wager.MAIN))
            self.played_out(number)

    def peek(self):
        if self.round.dealer[0].points in (1, 10):
            self.do(Verb.PEEK)
        if is_blackjack(self.round.dealer):
            self.do(Verb.TURN, DEALER)
            self.call(DEALER, is_asked=False)
            return
        if Wager.BUST_BONUS in self.table.paytables:
            self.free["offer"] = partial(self.do, Verb.OFFER_BUST_BONUS)
        for line in self.lines(Wager.MAIN):
            seat = self.round.seat(line.seat)
            if len(seat.cards) == 2 and wins_at_once(self.table, seat, 1):
                self.free[line.seat] = partial(self.pay_at_once, line)

    def pay_at_once(self, line):
        self.played_out(line.seat)
        self.call(hand_spot(line.seat), is_asked=False)
        self.settle(line)

    def played_out(self, number):
        for line in self.lines(Wager.SILVER_STACK, seat=number):
            if not line.lammers:
                self.free[line] = partial(self.settle, line)

    def play(self, number):
        at = 1
        while at <= len(self.round.seat(number).hands):
            self.now_and_then()
            laid, spot = self.felt(number), hand_spot(number, at)
            hand, said = laid.hands[at - 1], laid.says.lower()
            if said and (laid.signal is None or (self.session.deal.by_hand and "free" not in said and self.toss())):
                self.do(Verb.ASK_SIGNAL)
                continue
            cards, move = (
                known_cards(hand.cards),
                MOVES.get(laid.signal if laid.signal_hand == at else None, Move.STAND),
            )
            if move is Move.SURRENDER and any(card.sideways for card in hand.cards):
                move = Move.RESCUE
            position = Position(cards, sum(card.sideways for card in hand.cards), len(laid.hands))
            barred = move is Move.DOUBLE and posted_against_double(self.table, cards, len(laid.hands))
            if len(cards) == 1:
                self.do(Verb.DEAL, spot)
            elif "free" in said or barred or (move is not Move.STAND and why_not(self.table, position, move)):
                self.do(Verb.REFUSE, Spot(Area.SEAT, number))
            elif move is Move.SPLIT:
                self.call(spot, is_asked=False)
                if cards[0].points == 10:
                    self.alert()
                lammer = [partial(self.do, Verb.LAMMER, spot)] * is_free_split(self.table, cards)
                self.in_any_order(partial(self.do, Verb.SPLIT, spot), *lammer)
            elif move in (Move.HIT, Move.DOUBLE):
                self.call(spot, is_asked=False)
                if move is Move.DOUBLE:
                    self.before_a_double(spot, cards)
                self.do(Verb.DEAL, spot, sideways=move is Move.DOUBLE)
            else:
                self.finish_hand(number, at, cards, move)
                at += 1
        mains = self.lines(Wager.MAIN, seat=number)
        if len(mains) == 1 and self.felt(number).hands[0].under_wager:  # and every free hand has busted too
            self.free[mains[0]] = partial(self.settle, mains[0])

    def before_a_double(self, spot, cards):
        if is_free_double(self.table, cards):
            self.do(Verb.LAMMER, spot)
            return
        *before, last = map(worth, self.felt(spot.seat).hands[spot.hand - 1].bet.stacks)
        is_less = last < (before[0] if before else worth(self.originals[spot.seat][0]))
        if is_less or (total(cards).points >= 12 and not total(cards).soft):
            self.alert()

    def alert(self):
        if self.session.deal.calls is not Calls.FINISHED or self.toss():
            self.do(Verb.ALERT)

    def finish_hand(self, number, at, cards, move):
        seat, spot = self.round.seat(number), hand_spot(number, at)
        call = partial(self.call, spot)
        lines = [line for line in self.lines(Wager.MAIN, Wager.SUPER_BONUS, seat=number) if line.hand in (None, at)]
        money = [partial(self.settle, line) for line in lines]
        if at == len(seat.hands):
            self.played_out(number)
            self.now_and_then()
        if len(seat.cards) == 2 and wins_at_once(self.table, seat, 1):
            self.by_now(number)
        elif move is not Move.STAND:
            self.call(spot, is_asked=False)
            self.in_any_order(*money)
        elif total(cards).busted and at == 1 and seat.split and is_free_split(self.table, seat.first_two):
            self.in_any_order(call, partial(self.do, Verb.TUCK, spot))
            return
        elif total(cards).busted or wins_at_once(self.table, seat, at):
            self.in_any_order(call, *money)
        else:
            call()
            return
        self.now_and_then()
        has_seven = self.table.options.sevens_envy and any(card.rank == 7 for card in cards)
        is_needed = {Wager.HEDGE_22, Wager.BUST_BONUS} & set(self.felt(number).bets)
        if not (has_seven or is_needed or number in self.waiting | self.floor_seats):
            self.do(Verb.DISCARD, spot)

    def dealers_hand(self):
        has_cards = any(hand.cards for number in self.seats for hand in self.felt(number).hands)
        self.by_now("offer") if has_cards else self.free.pop("offer", None)
        self.do(Verb.TURN, DEALER)
        is_live = any(line.event != "Bust" for line in self.lines(Wager.MAIN))
        matters = is_live or self.lines(Wager.HEDGE_22, Wager.BUST_BONUS)
        while matters and self.table.dealer_must_hit(known_cards(self.session.layout().dealer)):
            self.call(DEALER, is_asked=False)
            self.do(Verb.DEAL, DEALER)
        self.call(DEALER, is_asked=matters)

    def last_pass(self):
        self.free.clear()
        self.floor_seats |= {line.seat for line in self.left if self.needs_floor(line)}
        kinds = sorted(self.shuffled(Wager), key=lambda wager: wager is not Wager.BUST_BONUS) if self.toss() else None
        while lines := [line for line in self.left if line.wager is not Wager.ENVY]:
            turn = min((kinds.index(line.wager) if kinds else 0, -line.seat) for line in lines)
            due = [line for line in lines if (kinds.index(line.wager) if kinds else 0, -line.seat) == turn]
            line = self.rng.choice([line for line in due if not self.must_wait(line)])
            self.clear_seat(line.seat, line)
            self.settle(line)
            self.clear_seat(line.seat)
        for number in self.shuffled(self.seats):
            self.clear_seat(number, is_last=True)

    def must_wait(self, line):
        if line.wager is not Wager.MAIN:
            return False
        is_original = self.felt(line.seat).hands[line.hand - 1].under_wager
        free_hands_first = is_original and len(self.lines(Wager.MAIN, seat=line.seat)) > 1
        return free_hands_first or bool(self.lines(Wager.BUST_BONUS, seat=line.seat))

    def clear_seat(self, number, in_hand=None, *, is_last=False):
        """Whatever lammers and cards may go by now. `in_hand` is the wager that is about to be settled."""
        laid, mains = self.felt(number), {line.hand: line for line in self.lines(Wager.MAIN, seat=number)}
        has_stack = Wager.SILVER_STACK in self.round.seat(number).bets
        on_the_cards = [
            line for line in self.left if line.seat == number and not line.hand and line.wager != "silver-stack"
        ]
        for at, hand in self.shuffled(enumerate(laid.hands, 1)):
            line = mains.get(at)
            is_spent = line is not None and line is in_hand and line.outcome is not Outcome.WIN
            if self.table.game is RIDE_FREE_NV:
                may_go = not mains or (is_spent and not line.stake)
            else:
                may_go = line is None or is_spent
            if hand.bet.lammers and may_go and (self.toss() or (is_last and has_stack)):
                self.do(Verb.MOVE_LAMMERS if has_stack else Verb.COLLECT_LAMMERS, Spot(Area.LAMMERS, number, hand=at))
            if hand.cards and not (line or on_the_cards or number in self.floor_seats) and self.rng.random() < 0.2:
                self.do(Verb.DISCARD, hand_spot(number, at))
