"""A hand on a real felt: clicks, drags and chips from the tray, by the real mouse."""

from collections import Counter

from PySide6.QtCore import QPoint, Qt
from PySide6.QtTest import QTest

from dealerpad.layout.spots import Area, Spot
from tests.layout.aim import point_of

LEFT, RIGHT = Qt.MouseButton.LeftButton, Qt.MouseButton.RightButton


class Hands:
    def __init__(self, felt, made=None):
        self.felt, self.made = felt, Counter() if made is None else made

    def point(self, place):
        return place if isinstance(place, QPoint) else point_of(self.felt, place)

    def click(self, place, button=LEFT):
        QTest.mouseClick(self.felt, button, pos=self.point(place))
        self.made["gestures"] += 1

    def drag(self, *places):
        first, *rest = map(self.point, places)
        QTest.mousePress(self.felt, LEFT, pos=first)
        for point in rest:
            QTest.mouseMove(self.felt, point)
        QTest.mouseRelease(self.felt, LEFT, pos=rest[-1])
        self.made["gestures"] += 1

    def nudge(self, place, across, down):
        self.drag(place, self.point(place) + QPoint(across, down))

    def tube(self, chip):
        tray = self.felt.rect_of(Spot(Area.TRAY))
        points = (QPoint(x, tray.center().y()) for x in range(tray.left() + 4, tray.right(), 4))
        return next(point for point in points if self.felt.touch_at(point).chip == chip) + QPoint(4, 0)

    def cut(self, chips):
        for chip, count in chips.piles:
            for _ in range(count):
                self.click(self.tube(chip))
