"""Finding the drawn nodes on the screen, by their colours."""

import numpy as np
from driver import GRAPH
from scipy import ndimage

# The first two colours of the light palette: Okabe and Ito's blue and orange.
BLUE, ORANGE = (0x00, 0x72, 0xB2), (0xE6, 0x9F, 0x00)


def spots(app, colour, name=GRAPH):
    """The screen positions of the patches of a colour, without the legend's."""
    left, top, width, height = app.box(name)
    mask = (np.asarray(app.picture(name)) == colour).all(axis=2)
    mask[height - 150 :, width - 150 :] = False
    labels, count = ndimage.label(ndimage.binary_erosion(mask))
    centres = ndimage.center_of_mass(mask, labels, range(1, count + 1))
    return [(left + 3 + round(x), top + 3 + round(y)) for y, x in centres]


def around(points, margin=12):
    """Two corners of a rectangle round the points."""
    xs, ys = zip(*points)
    return (min(xs) - margin, min(ys) - margin), (max(xs) + margin, max(ys) + margin)
