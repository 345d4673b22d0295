"""How the felt looks: each game's color, and the user's choices."""

from typing import NamedTuple

# Each game's cloth under the lamp, and at the rail.
_CLOTHS = {
    "ride-free-wa": ("#1d62a6", "#0a2850"),
    "ride-free-nv": ("#13818a", "#05363e"),
    "lucky-ladies": ("#7d2f7f", "#33103c"),
    "players-edge-21": ("#1a7d48", "#06361e"),
    "daredevil-poker": ("#8c2530", "#380b12"),
}


def cloth_of(game_key: str) -> tuple[str, str]:
    """Green, for a game with no color of its own."""
    return _CLOTHS.get(game_key, _CLOTHS["players-edge-21"])


class Look(NamedTuple):
    four_color: bool = False
    show_paytables: bool = True
    animations: bool = True
