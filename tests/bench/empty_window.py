"""A window that only changes one number with each movement of the pointer, and logs as MvNet does."""

import gi

gi.require_version("Gtk", "4.0")
from gi.repository import GLib, Gtk  # noqa: E402

moments = {"input": 0, "start": 0}
label = Gtk.Label(halign=Gtk.Align.START, valign=Gtk.Align.START)
window = Gtk.Window(child=label, maximized=True, default_width=1440, default_height=900)
motion = Gtk.EventControllerMotion()


def on_motion(*_: object) -> None:
    moments["input"] = 1000 * motion.get_current_event_time()
    label.set_text(str(moments["input"]))


def after_paint(*_: object) -> None:
    now = GLib.get_monotonic_time()
    latency = (now - moments["input"]) % (1000 << 32) if moments["input"] else -1
    print("frame", moments["start"], now - moments["start"], latency, flush=True)
    moments["input"] = 0


motion.connect("motion", on_motion)
window.add_controller(motion)
window.present()
window.get_frame_clock().connect(
    "before-paint", lambda _: moments.update(start=GLib.get_monotonic_time())
)
window.get_frame_clock().connect("after-paint", after_paint)
print("all views are filled", flush=True)
GLib.MainLoop().run()
