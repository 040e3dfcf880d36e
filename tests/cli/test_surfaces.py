"""Pictures of surfaces, comparisons and glyphs."""

import numpy as np
import pytest
from PIL import Image

PLAIN = ["--set=legend=no", "--set=label-density=0", "--set=colour=", "--size=300x300"]


@pytest.fixture
def row(write):
    """Three nodes in a row, of which the first alone has a value."""
    nodes = write("id,a,kind\nx,1,p\ny,0,q\nz,0,q\n", "nodes.csv")
    return [nodes, write("source,target,relation\nx,y,r\ny,z,s\n", "edges.csv")]


def redness(path):
    pixels = np.asarray(Image.open(path).convert("RGB")).astype(int)
    return (pixels[..., 0] - pixels[..., 2]).clip(0)


def test_a_hill_rises_with_its_height_and_spreads_with_its_radius(cli, row, tmp_path):
    def extent(*settings):
        options = ["--set=angle=side", "--set=perspective=no", "--set=surfaces=a", *settings]
        cli.run("export", *row, "--method=landscape", *PLAIN, *options, "-o", tmp_path / "a.png")
        rows, columns = np.nonzero(redness(tmp_path / "a.png") > 12)
        return np.ptp(columns), np.ptp(rows)

    width, height = extent("--set=surface-height=0.5")
    assert extent("--set=surface-height=1") == pytest.approx((width, 2 * height), rel=0.08)
    half = extent("--set=surface-height=0.5", "--set=surface-radius=0.5")
    assert half == pytest.approx((width / 2, height), rel=0.1)


def test_a_map_lies_under_a_flat_layout_on_request(cli, row, tmp_path):
    for name, wanted in ("off.png", "no"), ("on.png", "yes"):
        options = ["--set=surfaces=kind = p", f"--set=surface-map={wanted}"]
        cli.run("export", *row, *PLAIN, *options, "-o", tmp_path / name)
    assert redness(tmp_path / "off.png").max() == 0
    assert (redness(tmp_path / "on.png") > 20).sum() > 500


def test_vector_files_hold_the_surfaces_and_both_sides(cli, row, tmp_path):
    options = ["--method=landscape", "--set=compare=side", "--set=stars=yes", "--set=taper=yes"]
    options += ["--set=surface-model=delaunay", "--set=stems=yes", "--size=500x300"]
    for name in "a.svg", "a.pdf":
        cli.run("export", *row, *options, "-o", tmp_path / name)
    assert (tmp_path / "a.svg").read_text().count("<image") >= 2
    assert (tmp_path / "a.pdf").read_bytes().count(b"/Subtype /Image") >= 2


@pytest.mark.parametrize(
    "settings, message",
    [
        (["surfaces=kind = pp"], "Did you mean “kind = p”?"),
        (["surface-styles=dotted"], "filled, wire, contours"),
        (["rays=kind"], "no number column “kind”"),
        (["compare=side", "second=t"], "“relation” has no level “t”"),
        (["compare=side", "compare-by=a", "first=2..1"], "LOW..HIGH"),
        (["compare=overlay", "compare-by=relatoin"], "Did you mean “relation”?"),
    ],
)
def test_mistakes_are_named(cli, row, tmp_path, settings, message):
    options = [f"--set={setting}" for setting in settings]
    assert message in cli.refuses("export", *row, *options, "-o", tmp_path / "a.png", status=2)
