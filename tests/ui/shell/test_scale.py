import json
import os
import subprocess
import sys

import pytest

from dealerpad.ui.shell.scale import fitting_share

ASK = """
from dealerpad.ui.shell.app import make_window
app, window = make_window()
print(window.screen().size().width(), window.devicePixelRatioF())
"""


@pytest.mark.parametrize(
    ("width", "height", "scale", "share"),
    [(1366, 768, 1, 1), (1920, 1080, 2, 1), (960, 540, 2, 0.75), (1024, 600, 1, 1), (819, 614, 1.25, 0.8)],
)
def test_only_a_scale_that_leaves_too_little_room_is_reduced(width, height, scale, share):
    assert fitting_share(width, height, scale) == share


def test_a_full_hd_display_at_200_percent_gets_the_window_at_150(tmp_path):
    display = {"name": "display", "x": 0, "y": 0, "width": 1920, "height": 1080, "logicalDpi": 96, "dpr": 1}
    (tmp_path / "display.json").write_text(json.dumps({"screens": [display]}), encoding="utf-8")
    settings = {"QT_QPA_PLATFORM": "offscreen:configfile=display.json", "QT_SCALE_FACTOR": "2"}
    output = subprocess.check_output([sys.executable, "-c", ASK], cwd=tmp_path, env=os.environ | settings, text=True)
    assert output.split() == ["1280", "1.5"]
