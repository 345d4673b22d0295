"""A rectangle on the felt."""

from typing import NamedTuple


class Box(NamedTuple):
    """A rectangle that can be hashed, as Qt's cannot."""

    x: float
    y: float
    width: float
    height: float

    @property
    def right(self) -> float:
        return self.x + self.width

    @property
    def bottom(self) -> float:
        return self.y + self.height

    @property
    def middle(self) -> tuple[float, float]:
        return self.x + self.width / 2, self.y + self.height / 2

    def holds(self, x: float, y: float) -> bool:
        return self.x <= x < self.x + self.width and self.y <= y < self.y + self.height

    def overlaps(self, other: "Box") -> bool:
        return self.x < other.right and other.x < self.right and self.y < other.bottom and other.y < self.bottom

    def cut_top(self, height: float) -> tuple["Box", "Box"]:
        x, y, width, whole = self
        return Box(x, y, width, height), Box(x, y + height, width, whole - height)

    def cut_bottom(self, height: float) -> tuple["Box", "Box"]:
        return self.cut_top(self.height - height)

    def cut_left(self, width: float) -> tuple["Box", "Box"]:
        x, y, whole, height = self
        return Box(x, y, width, height), Box(x + width, y, whole - width, height)

    def columns(self, count: int) -> list["Box"]:
        width = self.width / count
        return [Box(self.x + index * width, self.y, width, self.height) for index in range(count)]

    def rows(self, count: int) -> list["Box"]:
        height = self.height / count
        return [Box(self.x, self.y + index * height, self.width, height) for index in range(count)]

    def at_most(self, width: float, height: float, down: float = 0.5) -> "Box":
        """A box no larger than this inside it, centered across; `down` runs from 0, the top, to 1, the bottom."""
        width, height = min(width, self.width), min(height, self.height)
        return Box(self.x + (self.width - width) / 2, self.y + (self.height - height) * down, width, height)

    def inset(self, by: float) -> "Box":
        by = min(by, self.width / 4, self.height / 4)
        return Box(self.x + by, self.y + by, self.width - 2 * by, self.height - 2 * by)


def around(*boxes: Box) -> Box:
    left, top = min(box.x for box in boxes), min(box.y for box in boxes)
    return Box(left, top, max(box.right for box in boxes) - left, max(box.bottom for box in boxes) - top)
