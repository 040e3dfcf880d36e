"""What can happen to a view, for App.expect_changes(). Each test takes the pictures before and
after. Most are about the network `camps`, whose two camps are orange and blue.
"""

import numpy as np
from driver import ROW
from PIL import ImageChops
from spots import BLUE, ORANGE

# The next two of Okabe and Ito's colours, and their vermilion, in which negative effects are drawn.
GREEN, PINK, VERMILION = (0x00, 0x9E, 0x73), (0xCC, 0x79, 0xA7), (0xD5, 0x5E, 0x00)
# The end of the ramp viridis.
PURPLE = (0x44, 0x01, 0x54)
# The bars of the selection and of all nodes, and the colour of text.
ACCENT, GREY, DARK = (0x1C, 0x71, 0xD8), (0xBC, 0xC0, 0xC7), (0x2E, 0x31, 0x36)


def ink(picture, colour, tolerance=40):
    """The pixels that have about this colour: the scatterplot's nodes are slightly translucent."""
    return (abs(np.asarray(picture).astype(int) - colour) <= tolerance).all(axis=2)


def places(picture, colour):
    """Their x and y, without the legend's."""
    mask = ink(picture, colour)
    mask[-150:, -150:] = False
    return np.argwhere(mask)[:, ::-1]


def warmth(picture):
    """How much more red than blue each pixel is."""
    pixels = np.asarray(picture).astype(int)
    return pixels[..., 0] - pixels[..., 2]


def all_of(*tests):
    return lambda before, after: all(test(before, after) for test in tests)


def gains(colour, pixels=100):
    return lambda before, after: ink(after, colour).sum() >= ink(before, colour).sum() + pixels


def loses(colour, share=0.6):
    return lambda before, after: ink(after, colour).sum() < (1 - share) * ink(before, colour).sum()


def keeps(colour, share=0.4):
    return lambda before, after: ink(after, colour).sum() > share * ink(before, colour).sum()


def emphasises(camp):
    return all_of(keeps(camp), loses(BLUE if camp == ORANGE else ORANGE))


def moves(colour):
    """The colour is still there, but has left over a quarter of its places."""

    def left(before, after):
        return (ink(before, colour) & ink(after, colour)).sum() < 0.75 * ink(before, colour).sum()

    return all_of(keeps(colour), left)


rearranges = all_of(moves(ORANGE), moves(BLUE))


def shifts(colour, right=0, down=0):
    """The middle of the colour goes at least so many pixels in each direction that is given."""

    def test(before, after):
        start, end = places(before, colour), places(after, colour)
        way = end.mean(axis=0) - start.mean(axis=0) if len(end) else (0, 0)
        return all(gone >= least for gone, least in zip(way, (right, down)) if least)

    return test


def stretches(colour, least, most=np.inf):
    """The height that the colour spans is multiplied by a factor within these limits."""

    def test(before, after):
        start, end = places(before, colour), places(after, colour)
        return len(end) > 0 and least < np.ptp(end[:, 1]) / np.ptp(start[:, 1]) < most

    return test


def only_within(left=0, top=0, right=1, bottom=1):
    """Something changes inside these fractions of the view, and nothing outside."""

    def test(before, after):
        box = ImageChops.difference(before, after).getbbox()
        x0, y0, x1, y1 = np.divide(box or (-1,) * 4, before.size * 2)
        return left <= x0 and top <= y0 and x1 <= right and y1 <= bottom

    return test


def tints_row(row):
    """A list marks a row's share of the selection in pale blue, from its left end."""
    y = (row + 1) * ROW
    return lambda before, after: (warmth(after)[y, 40:200] < -15).mean() > 0.5


def drops_arrowheads(before, after):
    """They are the only strong colour besides the nodes, which stay."""
    strong = [(abs(warmth(picture)) > 60).sum() for picture in (before, after)]
    return strong[1] < 0.9 * strong[0] and keeps(ORANGE, 0.9)(before, after)


def has_three_colours(before, after):
    found = [ink(after, colour, 0).any() for colour in (BLUE, ORANGE, GREEN, PINK)]
    return found == [True, True, True, False]
