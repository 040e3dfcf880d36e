"""A window with three controls that have no name, for proving that the audit finds them."""

import gi

gi.require_version("Gtk", "4.0")
from gi.repository import GLib, Gtk  # noqa: E402

Gtk.init()
box = Gtk.Box()
box.append(Gtk.Button(label="Named"))
box.append(Gtk.Button(child=Gtk.Image(icon_name="edit-copy-symbolic")))
box.append(Gtk.Scale())
box.append(Gtk.DrawingArea(focusable=True))
Gtk.Window(title="Unnamed", child=box).present()
GLib.MainLoop().run()
