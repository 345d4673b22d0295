"""Words a finished round as a supervisor might, leaving facts out at random. It shares nothing with the reader."""

from dealerpad.engine.cards import ACE, KING, RANK_NAMES, Suit, is_blackjack, is_one_color, is_suited, total
from dealerpad.engine.events import Needs
from dealerpad.engine.events.seven_cards import commoner_color, longest_straight_flush
from dealerpad.engine.poker import Category, best_hand, by_suit
from dealerpad.engine.results import Outcome
from dealerpad.engine.stakes import is_free_double, stakes
from dealerpad.engine.wagers import Wager

ORDINALS = ("first", "second", "third", "fourth")
RESULTS = {Outcome.WIN: "won", Outcome.LOSE: "lost", Outcome.PUSH: "pushed"}
CATEGORIES = {
    Category.HIGH_CARD: ("high card", "{} high"),
    Category.PAIR: ("one pair", "a pair of {}s"),
    Category.TWO_PAIR: ("two pair", "two pair, {}s and {}s"),
    Category.TRIPS: ("trips", "trip {}s"),
    Category.STRAIGHT: ("a straight", "a {}-high straight"),
    Category.FLUSH: ("a 5-card flush", "a {}-high flush"),
    Category.FULL_HOUSE: ("a boat", "{}s full"),
    Category.QUADS: ("quads", "quad {}s"),
}


class Speaker:
    def __init__(self, rng, round, wager, lines):
        self.rng, self.round, self.wager, self.lines = rng, round, wager, lines
        self.table, self.seat = round.table, round.seats[0]

    def call(self, with_stake, with_meter):
        is_poker = self.table.game.is_poker
        player, dealer = (self.seven(), self.dealers_seven()) if is_poker else (self.player(), self.dealer())
        is_deal_read = self.table.needs(self.wager) in (Needs.UP_CARD, Needs.HOLE_CARD)
        if not dealer and is_deal_read and len(self.seat.hand.cards) in (3, 4):
            dealer = f"{self.round.dealer[0].corner} up"  # or the last of them would be read as the dealer's
        parts = [player and f"player {player}", dealer and f"dealer {dealer}", self.bet(with_stake, with_meter)]
        return "; ".join(filter(None, parts if with_stake else [parts[2], *parts[:2]]))

    def bet(self, with_stake, with_meter):
        if sensor := self.table.sensors.get(self.wager):
            return self.wager.label + (f", meter ${sensor.meter}" if with_meter else "")
        return f"{self.wager.label} ${self.seat.bets[self.wager]}" if with_stake else f"on the {self.wager.label}"

    def maybe(self, words, chance=0.3):
        return words if self.rng.random() < chance else ""

    def cards(self, cards):
        """All with suits, none, or some."""
        kept = self.rng.choice((0, 0, 0.5, 1))
        return [str(card) if self.rng.random() < kept else card.corner for card in cards]

    def run(self, cards):
        words = self.cards(cards)
        bare = sum(word[-1] not in "shdc" for word in words)
        if bare in (0, len(words)):
            return ("-" if bare else " ").join(words)
        return ", ".join([*words[:-1], str(cards[-1])])  # "4 3s" could be four threes, and a last "8" could be money

    def suits(self, cards):
        color = "all red" if cards[0].is_red else "all black"
        if is_suited(cards):
            is_row = len(cards) == 3 and cards[0].suit is Suit.DIAMONDS  # "7-7-7 suited" would name the lower row
            return self.maybe(self.rng.choice((" suited", f" all {cards[0].suit.word}", f" {color}")[is_row:]))
        return self.maybe(f" {color}" if is_one_color(cards) and self.rng.random() < 0.5 else " offsuit")

    def player(self):
        seat, needs = self.seat, self.table.needs(self.wager)
        if needs is Needs.LAMMERS and self.rng.random() < 0.3:
            return f"{sum(stake.lammers for stake in stakes(self.table, seat))} lammers"
        if self.wager is not Wager.MAIN and needs is not Needs.LAMMERS:
            if self.rng.random() < 0.25:
                return ""
            if needs is not Needs.DEALER_HAND and self.rng.random() < 0.6:
                return self.run(seat.first_two) + self.suits(seat.first_two)
        return self.split() if seat.split else self.hand(seat.hand, self.lines[0])

    def split(self):
        first, second = self.seat.first_two
        pair = (
            self.maybe(f" {RANK_NAMES[first.rank]}s", 0.7) if self.is_one_rank() else self.maybe(f" {first} {second}")
        )
        lines = self.lines if self.wager is Wager.MAIN else self.lines * len(self.seat.split)
        hands = (
            self.hand(hand, line) or self.points(hand.cards) for hand, line in zip(self.seat.split, lines, strict=True)
        )
        return f"split{pair}, " + ", ".join(f"{nth} hand {words}" for nth, words in zip(ORDINALS, hands, strict=False))

    def is_one_rank(self):
        return len({hand.cards[0].rank for hand in self.seat.split}) == 1

    def hand(self, hand, line):
        ending = f" {hand.ending}" if hand.ending else ""
        is_first_two_read = self.table.needs(self.wager) in (Needs.UP_CARD, Needs.PEEK, Needs.HOLE_CARD)
        if self.rng.random() < 0.4 or (is_first_two_read and (len(hand.cards) > 2 or self.seat.split)):
            return self.by_cards(hand) + ending
        if hand.doubles:
            return self.doubled(hand) + ending
        if ending:
            return self.maybe(self.points(hand.cards), 0.5) + ending
        if is_blackjack(hand.cards) and not self.seat.split:
            return "blackjack"
        if self.rng.random() < 0.25:
            return self.maybe(RESULTS[line.outcome], 0.6) if self.wager is Wager.MAIN else ""
        if hand.total.points == 21 and 2 < len(hand.cards) < 8 and self.rng.random() < 0.5:
            return f"{len(hand.cards)} card 21"
        return self.points(hand.cards)

    def points(self, cards):
        points, soft = total(cards)
        if points > 21:
            return self.rng.choice(("busts", f"busts with {points}"))
        return f"{'soft' if soft else 'hard'} {points}" if points < 12 or self.rng.random() < 0.3 else str(points)

    def by_cards(self, hand):
        if not hand.doubles:
            return self.run(hand.cards) + self.suits(hand.cards)
        doubles = [f"{self.double(hand, each)}, got {self.cards([hand.cards[each.after]])[0]}" for each in hand.doubles]
        return ", ".join([self.run(hand.cards[: hand.doubles[0].after]), *doubles])

    def double(self, hand, double):
        if double.amount:
            return f"doubled for less ${double.amount}"
        is_free = is_free_double(self.table, hand.cards[: double.after])
        return self.maybe("free " if is_free else "", 0.5) + "doubled"

    def doubled(self, hand):
        first = hand.doubles[0]
        start = self.maybe(f"on {self.points(hand.cards[: first.after])}, ", 0.5)
        end = "busts" if hand.total.busted else f"to {hand.total.points}"
        return start + ", ".join(self.double(hand, each) for each in hand.doubles) + self.maybe(f", {end}", 0.8)

    def dealer(self):
        dealer = self.round.dealer
        up = f"{self.cards(dealer[:1])[0]} up"
        is_tie = is_blackjack(dealer) and is_blackjack(self.seat.cards)
        ways = [up, self.run(dealer), self.run(dealer[:2]), *([] if is_tie else [""])]
        if is_blackjack(dealer):
            ways += ["blackjack" + self.suits(dealer), f"{up}, blackjack"]
        elif not self.table.dealer_must_hit(dealer):
            points = self.points(dealer)
            ways += [points, points + self.suits(dealer), f"{up}, {points}", self.run(dealer) + self.suits(dealer)]
        return self.rng.choice([*ways, *([] if is_blackjack(dealer) else ["no blackjack"])])

    def by_name(self, cards):
        best = best_hand(cards)
        if best.category is Category.STRAIGHT_FLUSH:
            return f"a {longest_straight_flush(cards).length}-card straight flush"
        names = CATEGORIES[best.category][best.category is Category.FLUSH :]
        return self.rng.choice(names).format(*(RANK_NAMES[card.rank] for card in best.cards[::2]))

    def some_of(self, cards, counts):
        return self.run(self.rng.sample(cards, self.rng.choice(counts)))

    def seven(self):
        cards, play = self.seat.cards, self.seat.play
        if self.wager is Wager.ANTE:
            count = f"played {len(play)} cards"
            named = f"played {self.by_name(play)}"
            ways = ["", count, f"played {self.run(play)}", named, f"{named}, {count}"]
            return self.rng.choice([*ways, f"{self.run(cards)}, played {' '.join(map(str, play))}"])
        ways = ["", self.run(cards), self.some_of(cards, (3, 4, 5, 6))]
        length, top = longest_straight_flush(cards)
        if length > 2 and not (length > 4 and top == ACE):
            ways.append(f"has a {length}-card straight flush")
        if length < 5:
            ways.append(f"has {self.by_name(cards)}" if best_hand(cards).category is not Category.FLUSH else "")
            if (longest := max(map(len, by_suit(cards)))) > 3 and self.wager is Wager.FLUSH:
                ways.append(f"has a {longest}-card flush")
        if len(alike := commoner_color(cards)) > 4:
            ways.append(f"has {len(alike)} {'red' if alike[0].is_red else 'black'} cards")
        return self.rng.choice(ways)

    def dealers_seven(self):
        dealer, best = self.round.dealer, best_hand(self.round.dealer)
        qualifies = "qualifies" if best.strength >= (Category.HIGH_CARD, KING) else "does not qualify"
        ways = [self.run(dealer), self.some_of(dealer, (2, 4, 6)), " ".join(map(str, best.cards))]
        return self.rng.choice(["", qualifies, f"has {self.by_name(dealer)}", *ways])
