"""What is measured in these tests is set in a real font."""

from PySide6.QtGui import QFont, QFontInfo, QFontMetrics


def test_plain_text_has_a_proportional_font_with_a_bold_face_and_the_signs_of_the_screens(qapp):
    plain, bold = QFont(), QFont()
    bold.setBold(True)
    width = QFontMetrics(plain).horizontalAdvance
    assert QFontInfo(plain).family()
    assert width("iiii") < width("WWWW") < QFontMetrics(bold).horizontalAdvance("WWWW")
    assert all(QFontMetrics(plain).inFontUcs4(ord(sign)) for sign in "♠♥♦♣×−›")
