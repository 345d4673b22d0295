"""How the felt looks: each game's color, and the user's choices."""

from dataclasses import dataclass

# Each game's cloth under the lamp, and at the rail.
CLOTHS = {
    "ride-free-wa": ("#1d62a6", "#0a2850"),
    "ride-free-nv": ("#13818a", "#05363e"),
    "lucky-ladies": ("#7d2f7f", "#33103c"),
    "players-edge-21": ("#1a7d48", "#06361e"),
    "daredevil-poker": ("#8c2530", "#380b12"),
}


@dataclass(frozen=True)
class Look:
    four_color: bool = False
    show_paytables: bool = True
    animations: bool = True
