from PySide6.QtGui import QImage

from dealerpad.cli.main import main
from dealerpad.engine.settle import settle
from dealerpad.files.rounds import read_round
from dealerpad.layout.from_round import lay_out
from dealerpad.ui.felt import picture
from dealerpad.ui.felt.view import FeltView

ROUND = "{table: ride-free-wa, dealer: 9s 8d, seats: [{seat: 1, bets: {main: 35, hedge-22: 7}, cards: Kh Qs}]}"


def test_the_report_command_draws_the_plan_that_the_window_does(qtbot, tmp_path, monkeypatch):
    drawn, paint = [], picture.paint
    monkeypatch.setattr(picture, "paint", lambda *given: (drawn.append((given[1].getRect(), given[3])), paint(*given)))
    (tmp_path / "round.yaml").write_text(ROUND, encoding="utf-8")
    assert main(["report", str(tmp_path / "round.yaml"), "-o", str(tmp_path / "felt.png")]) == 0
    felt, round = FeltView(), read_round(ROUND)
    qtbot.addWidget(felt)
    felt.resize(QImage(str(tmp_path / "felt.png")).size())
    felt.show_layout(lay_out(round, settle(round))._replace(meters=dict.fromkeys(round.table.sensors)))  # none was read
    assert set(drawn) == {(piece.box, piece.art) for piece in (*felt.plan.printed, *felt.plan.pieces)}
