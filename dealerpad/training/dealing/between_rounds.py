"""The steps between rounds: cash and chips that change hands, a stack to be read, and the tray's count."""

from functools import partial
from typing import Any

from dealerpad.engine.chips import Chip, Stack, worth
from dealerpad.engine.money import ZERO, Money, dollars
from dealerpad.layout.from_round import stack_of
from dealerpad.layout.layout import Heap, Layout, Pile, Signal, TraySlip
from dealerpad.layout.spots import Area, Spot
from dealerpad.training.dealing import heaps
from dealerpad.training.dealing.acts import Act, Verb
from dealerpad.training.dealing.deals import Exchange, Shift, StackToRead, TrayCount
from dealerpad.training.dealing.duties import Duty
from dealerpad.training.dealing.felt_changes import call_floor
from dealerpad.training.dealing.heaps import INCOMING, OUTGOING, by_color, in_colors, worked
from dealerpad.training.dealing.step_plan import Plan
from dealerpad.training.dealing.steps import Change, Gate, Step

APPROVAL_FROM = Money(100)
READING_TIME = 10_000  # milliseconds


def write_between_rounds(plan: Plan) -> Gate:
    writer = _Writer(plan)
    if plan.deal.coming_on and not plan.deal.taken_over:
        with plan.scene():
            writer.gate = (clear_hands(plan, (), "Take the table, please."),)
    for incident in plan.deal.incidents:
        with plan.scene():
            if isinstance(incident, StackToRead):
                writer.read(incident)
            elif isinstance(incident, Exchange):
                writer.exchange(incident)
            elif isinstance(incident, TrayCount):
                writer.count(incident)
    return writer.gate


def clear_hands(plan: Plan, after: Gate, floor_says: str, *changes: Change, **more: Any) -> Step:
    prompt = "Clear your hands: show the camera both sides, fingers spread."
    if_missed = "Your hands are cleared for the camera on coming to the table, and on leaving it."
    act = Act(Verb.CLEAR_HANDS)
    return plan.add(Duty.CLEAR_HANDS, act, prompt, after, *changes, floor_says=floor_says, if_missed=if_missed, **more)


def _laid(layout: Layout, **fields: Any) -> Layout:
    return layout._replace(**fields)


def _amounts(chips: Stack) -> dict[Chip, Money]:
    return {pile.chips[0]: worth(pile.chips) for pile in by_color(chips)}


def _offer(seat: int, heap: Heap) -> Change:
    return lambda layout: layout.with_seat(seat, offer=heap)


class _Writer:
    def __init__(self, plan: Plan) -> None:
        self._plan = plan
        self.gate: Gate = ()

    def _then(self, duty: Duty, act: Act, prompt: str, *changes: Change, **fields: Any) -> None:
        self.gate = (self._plan.add(duty, act, prompt, self.gate, *changes, **fields),)

    def read(self, stack: StackToRead) -> None:
        seat, amount = stack.seat, worth(stack.chips)
        self._then(
            Duty.READ_STACK,
            Act(Verb.CALL_AMOUNT, Spot(Area.OFFER, seat), amount),
            f"Read the stack at seat {seat}, and call {dollars(amount)}.",
            _offer(seat, Heap()),
            cues=(_offer(seat, Heap(piles=(Pile(stack.chips),))),),
            question="Call what the stack comes to.",
            says="How much is that?",
            working=f"From the bottom up: {worked(stack.chips)}.",
            if_missed=f"Seat {seat} has asked what a stack comes to, and needs only to be told.",
            time_allowed=READING_TIME,
        )

    def exchange(self, exchange: Exchange) -> None:
        seat, bills, chips, wants, _ = exchange
        duty, amount = exchange.duty, exchange.amount
        voice = {"speaker": seat, "says": heaps.asked_for(wants) if wants else "Color me up, please"}
        self._bring_in(exchange, voice)
        brought_in = self.gate
        self._prove(INCOMING, chips, voice)
        act, what = Act(Verb.CALL_AMOUNT, INCOMING, amount), "cash" if bills else "chips"
        self._then(
            duty,
            act,
            f"Call the amount: {dollars(amount)}.",
            question="Call the amount.",
            why="The player, the floor and the camera all hear the amount before a chip leaves the tray.",
            working=f"{' + '.join(map(dollars, bills))} = {dollars(amount)}." if bills else f"{worked(chips)}.",
            if_missed=f"You have not called what the {what} on your left {'comes' if bills else 'come'} to.",
            **voice,
        )
        approved = (self._approval(brought_in, "Change of $100 or more"),) if wants and amount >= APPROVAL_FROM else ()
        going_out = wants or stack_of(amount)
        self._cut_out(duty, going_out, voice, is_asked=bool(wants))
        self.gate += approved
        self._then(
            duty,
            Act(Verb.PASS),
            f"Pass the chips to seat {seat}.",
            partial(_laid, outgoing=Heap(), floor_called=False),
            _offer(seat, Heap(piles=by_color(going_out))),
            why="Stack them up again, and slide them across the felt. Nothing passes from hand to hand.",
            if_missed="The chips on your right are proved, and the player does not have them yet.",
        )
        self._then(
            duty,
            Act(Verb.PUT_AWAY, Spot(Area.DROP_BOX if bills else Area.TRAY)),
            "Drop the cash into the drop box." if bills else "Put the chips that came in into the tray.",
            partial(_laid, incoming=Heap()),
            _offer(seat, Heap()),
            why="What came in stays in view until the player has the chips, so that a doubt can still be settled.",
            if_missed=f"The {what} on your left must go into the {'drop box' if bills else 'tray'} before you go on.",
        )

    def _bring_in(self, exchange: Exchange, voice: dict[str, Any]) -> None:
        seat, bills, chips, wants, from_hand = exchange
        if from_hand:
            self._then(
                exchange.duty,
                Act(Verb.REFUSE, Spot(Area.SEAT, seat)),
                f"Seat {seat} holds out cash. Refuse it, and have it set on the felt.",
                says="Here you are",
                signal=Signal.CASH,
                why="Nothing passes from hand to hand, where the camera cannot see it.",
                if_missed=f"Seat {seat} is holding out cash. Refuse it: nothing passes from hand to hand.",
                result="The player sets the cash on the felt.",
            )
        offered = {"cues": (_offer(seat, Heap(bills, by_color(chips))),)}
        if not wants:
            self.gate, offered = (self._approval(self.gate, "Color coming in", **offered, **voice),), {}
        self._then(
            exchange.duty,
            Act(Verb.BRING_IN, Spot(Area.OFFER, seat)),
            f"Bring seat {seat}'s {'cash in and spread it' if bills else 'chips in and stack them by color'}.",
            _offer(seat, Heap()),
            partial(_laid, incoming=Heap(bills, heaps.to_prove(chips))),
            why="What comes in lies on your left, where the camera can read every bill and chip.",
            if_missed=f"Seat {seat} has put {'cash' if bills else 'chips'} out, to be brought in on your left.",
            **offered,
            **voice,
        )

    def _approval(self, after: Gate, what: str, **fields: Any) -> Step:
        return self._plan.add(
            Duty.APPROVAL,
            Act(Verb.CALL_FLOOR),
            f"{what}: call the floor, and wait for its answer.",
            after,
            call_floor,
            result="The floor looks, and says: “Go ahead.”",
            if_missed=f"{what} waits for the floor's approval. Call it with its light, and wait.",
            **fields,
        )

    def _cut_out(self, duty: Duty, chips: Stack, voice: dict[str, Any], *, is_asked: bool) -> None:
        rule = "The player gets the colors asked for" if is_asked else "A color-up is paid in the fewest chips"
        self._then(
            duty,
            Act(Verb.CUT_OUT, chips=chips),
            f"Cut {in_colors(chips)} from the tray, on your right.",
            partial(_laid, outgoing=Heap(piles=heaps.to_prove(chips))),
            question="Cut the player's chips.",
            why=f"{rule}. What goes out is set on your right, apart from what came in.",
            working=f"{rule}: {worked(chips)}.",
            if_missed="No chips have been cut for the player yet. They go on your right.",
            **voice,
        )
        self._prove(OUTGOING, chips, {})

    def _prove(self, spot: Spot, chips: Stack, voice: dict[str, Any]) -> None:
        for index, pile in enumerate(heaps.to_prove(chips)):
            if not pile.is_proved:
                chip, place = pile.chips[0], spot._replace(card=index)
                piles = heaps.PILES_OF[chip.proved_in]
                self._then(
                    Duty.PROVE,
                    Act(Verb.PROVE, place, piles_of=chip.proved_in),
                    f"Prove the {chip.color} chips: cut them in {piles}.",
                    partial(heaps.prove, place),
                    question=f"Prove the {chip.color} chips.",
                    working=f"{dollars(chip.value)} chips are cut in {piles}, so that each pile is an even "
                    f"{dollars(chip.value * chip.proved_in)}.",
                    if_missed=f"The {chip.color} chips have not been proved, so the camera cannot count them.",
                    **voice,
                )

    def count(self, count: TrayCount) -> None:
        shift, piles = count.shift, by_color(count.chips)
        lines = tuple(_amounts(count.on_slip).items())
        slip, place = TraySlip(shift.value, lines), INCOMING if shift is Shift.FILL else Spot(Area.COUNT)
        heap = Heap(piles=piles)
        out: dict[str, Any] = {"incoming": heap} if shift is Shift.FILL else {"tray_count": heap, "seats": ()}
        stood_out = {"cues": (partial(_laid, slip=slip, **out),)}
        seats = self._plan.first_layout().seats  # nobody plays at a table that is being opened or closed
        cleared = partial(_laid, slip=None, incoming=Heap(), tray_count=Heap(), floor_called=False, seats=seats)
        if shift is Shift.OPENING:
            self.gate, stood_out = (clear_hands(self._plan, self.gate, "Come on and open up.", **stood_out),), {}
        for index, (chips, _) in enumerate(piles):
            turned = [partial(_laid, slip=slip._replace(face_up=True))] * (index == len(piles) - 1)
            self._count_color(place._replace(card=index), chips, shift, *turned, **stood_out)
            stood_out = {}
        self._check(count, slip)
        if shift is Shift.CLOSING:
            self.gate = (clear_hands(self._plan, self.gate, "That is all. You can go.", cleared),)
        elif count.is_right:
            act, prompt = Act(Verb.PUT_AWAY, Spot(Area.TRAY)), "Put the chips into the tray."
            if_missed = "The slip is signed, and the chips are still out of the tray."
            self._then(Duty.COUNT_TRAY, act, prompt, cleared, if_missed=if_missed)
        else:
            self.gate[0].changes += (cleared,)

    def _count_color(self, place: Spot, chips: Stack, shift: Shift, *changes: Change, **fields: Any) -> None:
        color, amount = chips[0].color, worth(chips)
        self._then(
            Duty.COUNT_TRAY,
            Act(Verb.CALL_AMOUNT, place, amount),
            f"Count the {color} chips, and call {dollars(amount)}.",
            *changes,
            question=f"Count the {color} chips.",
            floor_says=f"{shift.value}: what do you have in {color}?",
            working=f"{heaps.in_stacks(chips)}.",
            why=f"A full stack is 20 chips, so {dollars(chips[0].value * 20)} in {color}. {Duty.COUNT_TRAY.why}",
            if_missed=f"The floor is waiting for your count of the {color} chips.",
            **fields,
        )

    def _check(self, count: TrayCount, slip: TraySlip) -> None:
        counted = _amounts(count.chips)
        told = ", ".join(f"{chip.color} {dollars(amount)}" for chip, amount in counted.items())
        fields = {"floor_says": f"You counted {told}. Here is the slip."}
        if count.is_right:
            signed = partial(_laid, slip=slip._replace(face_up=True, is_signed=True))
            if_missed = "The slip agrees with your count in every color, so you sign it."
            prompt = "The slip agrees with your count. Sign it."
            self._then(Duty.COUNT_TRAY, Act(Verb.SIGN), prompt, signed, if_missed=if_missed, **fields)
            return
        written = dict(slip.lines)
        chip = next(chip for chip in (*counted, *written) if counted.get(chip) != written.get(chip))
        has, says = (dollars(amounts.get(chip, ZERO)) for amounts in (counted, written))
        self._then(
            Duty.COUNT_TRAY,
            Act(Verb.CALL_FLOOR),
            f"The slip has {says} in {chip.color}, and you counted {has}. Do not sign: call the floor.",
            if_missed=f"The slip has {says} in {chip.color}, and you counted {has}. Never sign a wrong slip.",
            result="The floor counts it again, and has a new slip written.",
            **fields,
        )
