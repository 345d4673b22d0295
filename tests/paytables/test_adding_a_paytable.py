import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

import dealerpad

NEW = """
  - id: PT-SAMPLE-01
    title: Hedge 22
    games:
      ride-free-wa: {source: Appendix Z, decks: [6]}
    rows:
      Dealer 22 (Other): 13 to 1
"""


def test_adding_a_paytable_is_a_yaml_edit_alone(tmp_path):
    """In a copy of the product, so that nothing read from the real paytables is remembered."""
    root = Path(dealerpad.__file__).parent.parent
    for folder in ("dealerpad", "paytables"):
        shutil.copytree(root / folder, tmp_path / folder)
    with (tmp_path / "paytables" / "hedge-22.yaml").open("a", encoding="utf-8") as file:
        file.write(NEW)

    def answer(*arguments):
        command = [sys.executable, "-m", "dealerpad", *arguments, "--json"]
        copy = os.environ | {"PYTHONPATH": str(tmp_path)}
        return json.loads(subprocess.run(command, cwd=tmp_path, env=copy, capture_output=True, check=True).stdout)

    assert "PT-SAMPLE-01" in [paytable["id"] for paytable in answer("paytables", "ride-free-wa")]
    paid = answer(
        "pay", "ride-free-wa", "Th 8c", "-d", "6h Tc 6d", "-b", "10", "-b", "hedge-22=5", "--paytable=SAMPLE-01"
    )
    _, hedge = paid["seats"][0]["wagers"]
    assert (hedge["net"], hedge["source"]) == ("65.00", "Ride Free, Washington, Appendix Z")
