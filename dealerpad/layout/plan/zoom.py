"""How far someone has leaned in on the table, and over which part of it."""

from typing import NamedTuple

from dealerpad.layout.plan.box import Box

CLOSEST = 6.0


class Zoom(NamedTuple):
    """A point of the plan is seen at that point times the scale, plus x and y."""

    scale: float = 1.0
    x: float = 0.0
    y: float = 0.0

    def on_plan(self, x: float, y: float) -> tuple[float, float]:
        return (x - self.x) / self.scale, (y - self.y) / self.scale

    def seen(self, box: Box) -> Box:
        scale = self.scale
        return Box(box.x * scale + self.x, box.y * scale + self.y, box.width * scale, box.height * scale)

    def moved(self, across: float, down: float, view: Box) -> "Zoom":
        """The table always fills the view."""
        x = min(max(self.x + across, view.width * (1 - self.scale)), 0)
        y = min(max(self.y + down, view.height * (1 - self.scale)), 0)
        return Zoom(self.scale, round(x), round(y))

    def about(self, x: float, y: float, factor: float, view: Box) -> "Zoom":
        """What is seen at this point stays there."""
        scale = min(self.scale * factor, CLOSEST) if self.scale * factor > 1.001 else 1.0
        there_x, there_y = self.on_plan(x, y)
        return Zoom(scale, x - there_x * scale, y - there_y * scale).moved(0, 0, view)

    def showing(self, box: Box, view: Box) -> "Zoom":
        """Moved no further than it takes to see this part of the plan."""
        seen = self.seen(box)
        across = max(-seen.x, 0) or min(view.width - seen.right, 0)
        down = max(-seen.y, 0) or min(view.height - seen.bottom, 0)
        return self.moved(across, down, view)

    @classmethod
    def onto(cls, box: Box, view: Box) -> "Zoom":
        scale = max(1.0, min(view.width / box.width * 0.94, view.height / box.height * 0.9, CLOSEST))
        x, y = box.middle
        return cls(scale, view.width / 2 - x * scale, view.height / 2 - y * scale).moved(0, 0, view)
