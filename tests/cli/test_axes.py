"""The axes layout, against its formulas."""

import numpy as np
import pytest


def places(cli, files, *settings):
    options = [word for setting in settings for word in ("--set", setting)]
    rows = cli.records("layout", *files, "--method", "axes", *options)
    return np.array([[float(row["x"]), float(row["y"])] for row in rows]).T


@pytest.fixture
def table(write):
    rows = [f"n{i},{i},{2 ** i},{'abc'[i % 3]},{i or ''}\n" for i in range(30)]
    return write("id,step,power,kind,gappy\n" + "".join(rows), "n.csv"), write(
        "source,target\nn0,n1\n"
    )


def test_scales(cli, table):
    even = np.linspace(0, 1, 30)
    x, y = places(cli, table, "x=step", "y=power")
    assert x / x.max() == pytest.approx(even)
    assert y == pytest.approx((2.0 ** np.arange(30) - 1) / (2**29 - 1))
    x, y = places(cli, table, "x=gappy", "y=power", "log-y=true")
    assert y == pytest.approx(even)
    assert x[0] < x[1] == 0


def test_jitter_stays_within_a_category(cli, table):
    middles = (np.arange(30) % 3 + 0.5) / 3
    assert places(cli, table, "y=kind", "jitter=0")[1] == pytest.approx(middles)
    shifts = places(cli, table, "y=kind", "jitter=0.5")[1] - middles
    assert len(set(shifts)) == 30 and 0.05 < abs(shifts).max() <= 0.25 / 3


def test_a_roll_up_merges_the_nodes_of_a_cell(cli, table):
    x, y = places(cli, table, "x=kind", "y=step", "roll-up=true")
    assert len(set(zip(x, y))) == 3 * 6
    assert y == pytest.approx((np.arange(30) // 5 + 0.5) / 6)


@pytest.mark.parametrize(
    "values, label",
    [
        ("0.037 0.4 3.3 47 812", "0.02–"),
        ("-176.6 -31.5 -2.5 -0.3", "−200 to −"),
        ("-124.2 -101.5 -88.1 -67.9", "−130 to −120<"),
    ],
)
def test_logarithmic_bins_are_round_and_part_the_values(cli, write, tmp_path, values, label):
    rows = "".join(f"n{i},{value}\n" for i, value in enumerate(values.split()))
    files = write("id,v\n" + rows, "n.csv"), write("source,target\nn0,n1\n")
    settings = ["y=v", "log-y=true", "roll-up=true"]
    assert (np.diff(places(cli, files, *settings)[1]) > 0).all()
    options = ["--method=axes", *(f"--set={setting}" for setting in settings)]
    cli.run("export", *files, *options, "-o", tmp_path / "a.svg")
    assert ">" + label in (tmp_path / "a.svg").read_text()


@pytest.mark.parametrize(
    "dates, cells, label",
    [
        ("2004-05-06 2005-12-31 2006-01-01 2015-12-28", [0, 0, 1, 5], "From 2006<"),
        ("2020-02-10 2020-03-31 2020-04-01 2021-03-01", [0, 0, 1, 4], "From 2020-04<"),
    ],
)
def test_dates_roll_up_by_the_calendar(cli, write, tmp_path, dates, cells, label):
    rows = "".join(f"n{i},{date}\n" for i, date in enumerate(dates.split()))
    files = write("id,day\n" + rows, "n.csv"), write("source,target\nn0,n1\n")
    _, y = places(cli, files, "y=day", "roll-up=true")
    assert y == pytest.approx((np.array(cells) + 0.5) / (cells[-1] + 1))
    options = ["--method=axes", "--set=y=day", "--set=roll-up=true"]
    cli.run("export", *files, *options, "-o", tmp_path / "a.svg")
    assert label in (tmp_path / "a.svg").read_text()


def test_airports_become_a_map(cli, real):
    nodes = cli.records("nodes", *real("airports"))
    known = [i for i, row in enumerate(nodes) if row["longitude"]]
    east, north = (np.array([float(nodes[i][k]) for i in known]) for k in ("longitude", "latitude"))
    x, y = places(cli, real("airports"))[:, known]
    squeeze = np.cos(np.radians(north.mean()))
    assert y == pytest.approx((north - north.min()) / np.ptp(north))
    assert x == pytest.approx((east - east.min()) * squeeze / np.ptp(north))
