"""The window under Weston, which itself is a window of the test's display."""

import subprocess
import tempfile
import time
from pathlib import Path

import driver
import pytest


@pytest.fixture
def weston(monkeypatch):
    """A screen that is too small for the window's usual size."""
    # The path of a socket must be short.
    with tempfile.TemporaryDirectory() as folder:
        socket = Path(folder, "wayland")
        command = ["weston", "--backend=x11-backend.so", "--use-pixman", "--no-config"]
        command += ["--width=1280", "--height=800", "--socket=wayland"]
        usual = driver.environment
        wayland = {"GDK_BACKEND": "wayland", "XDG_RUNTIME_DIR": folder, "WAYLAND_DISPLAY": socket.name}
        monkeypatch.setattr(driver, "environment", lambda home: {**usual(home), **wayland})
        environment = {**usual(Path(folder)), "XDG_RUNTIME_DIR": folder}
        with subprocess.Popen(command, env=environment, stderr=subprocess.DEVNULL) as process:
            while not socket.exists():
                assert process.poll() is None
                time.sleep(0.05)
            yield
            process.terminate()


def test_the_window_fits_the_screen_and_takes_keys(weston, camps, tmp_path):
    app = driver.App(tmp_path, camps)
    try:
        app.root = app.wait(lambda: app.find_program(app.process), "the window")
        app.expect_status("30 nodes")
        app.wait(lambda: app._extents(app.root[0])[3] < 800, "the window to leave the panel free")
        app.wait(lambda: app.key("ctrl+a") or app.selected() == 30, "30 selected nodes")
    finally:
        app.stop()
