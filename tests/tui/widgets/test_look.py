import colorsys
from itertools import combinations

import numpy as np
import pytest
from rich.color import ColorSystem

from tui.widgets.look import look_for

# Viénot, Brettel and Mollon's projections of linear RGB, for protanopia and deuteranopia.
DICHROMATS = [
    [[0.11238, 0.88762, 0], [0.11238, 0.88762, 0], [0.00401, -0.00401, 1]],
    [[0.29275, 0.70725, 0], [0.29275, 0.70725, 0], [-0.02234, 0.02234, 1]],
]


def linear(color):
    srgb = np.array(color.get_truecolor()) / 255
    return np.where(srgb <= 0.04045, srgb / 12.92, ((srgb + 0.055) / 1.055) ** 2.4)


@pytest.mark.parametrize("dark", [True, False])
def test_all_text_has_a_contrast_of_4_5_or_more(dark):
    look = look_for(dark=dark, few_colors=False)
    for style in (look.text, look.muted, look.accent, look.good, look.bad, *look.hues):
        levels = [
            linear(each) @ (0.2126, 0.7152, 0.0722) + 0.05 for each in (style.color, style.bgcolor)
        ]
        assert max(levels) / min(levels) >= 4.5


@pytest.mark.parametrize("dark", [True, False])
@pytest.mark.parametrize(
    ("few", "system"), [(False, ColorSystem.EIGHT_BIT), (True, ColorSystem.STANDARD)]
)
def test_the_hues_stay_distinct_with_fewer_colors(dark, few, system):
    hues = look_for(dark=dark, few_colors=few).hues
    assert len({style.color.downgrade(system).get_ansi_codes() for style in hues}) == len(hues)


@pytest.mark.parametrize("dark", [True, False])
@pytest.mark.parametrize("projection", DICHROMATS)
def test_the_hues_stay_distinct_for_red_green_color_blindness(dark, projection):
    hues = look_for(dark=dark, few_colors=False).hues
    seen = [
        255 * (np.array(projection) @ linear(style.color)).clip(0) ** (1 / 2.2) for style in hues
    ]
    assert min(np.linalg.norm(one - other) for one, other in combinations(seen, 2)) > 20


@pytest.mark.parametrize("dark", [True, False])
@pytest.mark.parametrize("few", [True, False])
def test_no_class_is_red_like_a_fault(dark, few):
    for style in look_for(dark=dark, few_colors=few).hues:
        hue, saturation, _ = colorsys.rgb_to_hsv(*style.color.get_truecolor())
        assert saturation < 0.2 or 25 < 360 * hue < 310, style
