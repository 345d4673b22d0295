import pytest

from dealerpad.ui.widgets.colors import Color


def luminance(color):
    """As WCAG 2 defines it."""
    parts = [part / 12.92 if part <= 0.04045 else ((part + 0.055) / 1.055) ** 2.4 for part in color.q.getRgbF()[:3]]
    return 0.2126 * parts[0] + 0.7152 * parts[1] + 0.0722 * parts[2]


def contrast(light, dark):
    return (luminance(light) + 0.05) / (luminance(dark) + 0.05)


@pytest.mark.parametrize("ink", ["TEXT", "MUTED", "GOLD", "PAY", "TAKE", "PUSH", "WARNING", "FOCUS"])
def test_text_can_be_read_on_every_surface(ink):
    surfaces = ["BAR", "WINDOW", "PANEL", "RAISED", "FIELD", "GOLD_DIM", "PAY_DIM", "TAKE_DIM", "WARNING_DIM"]
    assert min(contrast(Color[ink], Color[surface]) for surface in surfaces) >= 4.5


def test_text_on_gold_and_the_outline_of_a_field_stand_out():
    assert contrast(Color.GOLD, Color.ON_GOLD) >= 4.5
    assert contrast(Color.EDGE, Color.PANEL) >= 3
