/* Parallel coordinates. Dragging along an axis brushes a range; dragging its title moves it. */
#include "model/util/mv-text.h"
#include "render/charts/profiles/mv-profiles.h"
#include "views/base/mv-canvas.h"
#include "views/base/mv-control.h"
#include "views/base/mv-narrator.h"
#include "views/base/mv-picker.h"
#include "views/base/mv-tab-page.h"
#include "views/base/mv-widgets.h"

#include <glib/gi18n.h>
#include <math.h>

#define AXIS_SLACK 14
#define KEY_STEP 0.05
#define NO_SPAN ((MvSpan){ NAN, NAN })

G_DECLARE_FINAL_TYPE (MvProfilesView, mv_profiles_view, MV, PROFILES_VIEW, MvCanvas)

struct _MvProfilesView {
  MvCanvas parent_instance;
  MvProfiles *profiles; /* made on demand */
  guint cursor;         /* the axis that was pressed, or that the keyboard is on */
  gboolean on_title;
  MvSpan held; /* the span that a drag moves; NaN when it draws a new one */
  gboolean owns_hover;
};

G_DEFINE_FINAL_TYPE (MvProfilesView, mv_profiles_view, MV_TYPE_CANVAS)

static MvOptions *
group_of (MvProfilesView *self)
{
  return mv_session_get_group (mv_canvas_get_session (MV_CANVAS (self)), MV_PROFILES);
}

static const MvProfiles *
profiles_of (MvProfilesView *self)
{
  MvWorkspace *workspace = mv_canvas_get_workspace (MV_CANVAS (self));

  if (self->profiles == NULL)
    self->profiles =
        mv_profiles_new (mv_workspace_get_session (workspace), mv_workspace_get_style (workspace));
  return self->profiles;
}

static MvFrame
frame_of (MvProfilesView *self)
{
  return mv_profiles_frame (profiles_of (self), gtk_widget_get_width (GTK_WIDGET (self)),
                            gtk_widget_get_height (GTK_WIDGET (self)));
}

static guint
nearest_axis (MvProfilesView *self, double x)
{
  MvFrame frame = frame_of (self);

  return (guint) fmax (
      fmin (round ((x - frame.first) / frame.step), profiles_of (self)->n_axes - 1.0), 0);
}

static gboolean
is_on_title (MvProfilesView *self, MvPixel at)
{
  return profiles_of (self)->n_axes > 0 && at.y < frame_of (self).head - 8;
}

static gboolean
is_on_axis (MvProfilesView *self, MvPixel at)
{
  MvFrame frame = frame_of (self);

  return profiles_of (self)->n_axes > 0 &&
         fabs (frame.first + nearest_axis (self, at.x) * frame.step - at.x) < AXIS_SLACK;
}

/* The cross at the end of a title. */
static MvRect
remover_of (MvProfilesView *self, guint axis)
{
  MvFrame frame = frame_of (self);
  g_auto (MvPen) pen = mv_pen_make (NULL, mv_canvas_get_theme (MV_CANVAS (self)));
  double width =
      mv_pen_measure (&pen, profiles_of (self)->axes[axis].column->name,
                      MV_TEXT_SMALL | MV_TEXT_BOLD, fmin (frame.step, 2 * frame.first) - 36);

  return (MvRect){ round (frame.first + axis * frame.step + width / 2 + 2),
                   round (pen.theme->font_size - 8), 16, 16 };
}

static double
place_at (MvProfilesView *self, double y)
{
  MvFrame frame = frame_of (self);

  return (frame.foot - y) / (frame.foot - frame.head);
}

static void
changed (MvCanvas *canvas, guint news)
{
  if (news & (MV_NEWS_STYLE | MV_CHANGE_PANELS))
    g_clear_pointer (&MV_PROFILES_VIEW (canvas)->profiles, mv_profiles_free);
  if (news & (MV_NEWS_STYLE | MV_CHANGE_PANELS | MV_CHANGE_SELECTION | MV_CHANGE_HIGHLIGHT))
    mv_canvas_invalidate (canvas);
  if (news & MV_CHANGE_HOVER)
    gtk_widget_queue_draw (GTK_WIDGET (canvas));
}

static void
draw (MvCanvas *canvas, cairo_t *cr, double width, double height)
{
  MvProfilesView *self = MV_PROFILES_VIEW (canvas);
  MvSession *session = mv_canvas_get_session (canvas);
  const MvBitset *highlight = mv_session_get_highlight (session);
  MvFrame frame = mv_profiles_frame (profiles_of (self), width, height);

  mv_profiles_draw (profiles_of (self), &frame, cr, group_of (self),
                    highlight ? highlight : mv_session_get_selection (session));
}

static void
draw_overlay (MvCanvas *canvas, cairo_t *cr)
{
  MvProfilesView *self = MV_PROFILES_VIEW (canvas);
  const MvPixel *pointer = mv_canvas_get_pointer (canvas);
  const MvPen pen = { cr, mv_canvas_get_theme (canvas) };
  guint node = mv_session_get_hover (mv_canvas_get_session (canvas));
  MvFrame frame = frame_of (self);

  if (node != MV_NONE)
    mv_profiles_draw_node (profiles_of (self), &frame, cr, node);
  if (gtk_widget_has_visible_focus (GTK_WIDGET (self)) && self->cursor < profiles_of (self)->n_axes)
    mv_pen_box (&pen,
                (MvRect){ frame.first + self->cursor * frame.step - AXIS_SLACK, 3, 2 * AXIS_SLACK,
                          frame.height - 6 },
                6, pen.theme->accent, 0.15);
  if (pointer != NULL && is_on_title (self, *pointer)) {
    MvRect box = remover_of (self, nearest_axis (self, pointer->x));

    mv_pen_box (&pen, box, 8, pen.theme->grid, 1);
    mv_pen_line (&pen, box.x + 5, box.y + 5, box.x + 11, box.y + 11, 1.5, pen.theme->text);
    mv_pen_line (&pen, box.x + 11, box.y + 5, box.x + 5, box.y + 11, 1.5, pen.theme->text);
  }
}

static void
set_hover (MvProfilesView *self, guint node)
{
  if (node != MV_NONE || self->owns_hover)
    mv_session_set_hover (mv_canvas_get_session (MV_CANVAS (self)), node);
  self->owns_hover = node != MV_NONE;
}

static guint
node_at (MvProfilesView *self, MvPixel at)
{
  MvFrame frame = frame_of (self);

  if (is_on_title (self, at) || is_on_axis (self, at))
    return MV_NONE;
  return mv_profiles_pick (profiles_of (self), &frame,
                           mv_session_get_selection (mv_canvas_get_session (MV_CANVAS (self))), at);
}

static void
hover (MvCanvas *canvas, const MvPixel *at)
{
  MvProfilesView *self = MV_PROFILES_VIEW (canvas);

  set_hover (self, at ? node_at (self, *at) : MV_NONE);
  gtk_widget_set_cursor_from_name (GTK_WIDGET (self), at == NULL                ? NULL
                                                      : is_on_title (self, *at) ? "grab"
                                                      : is_on_axis (self, *at)  ? "crosshair"
                                                                                : NULL);
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

static char *
tooltip (MvCanvas *canvas, MvPixel at)
{
  MvProfilesView *self = MV_PROFILES_VIEW (canvas);
  guint node = node_at (self, at);

  if (is_on_title (self, at))
    return mv_text_phrase (_ ("%s\nDrag to reorder the axes"),
                           profiles_of (self)->axes[nearest_axis (self, at.x)].column->name);
  if (is_on_axis (self, at))
    return g_strdup (_ ("Drag to select a range; click to clear it"));
  return node != MV_NONE ? mv_style_dup_name (profiles_of (self)->style, node) : NULL;
}

static void
set_span (MvProfilesView *self, MvSpan span)
{
  MvSession *session = mv_canvas_get_session (MV_CANVAS (self));
  const MvProfiles *profiles = profiles_of (self);
  const MvColumn *only;

  mv_session_begin_keyed (session, _ ("Selection"), "select");
  mv_profiles_set_span (group_of (self), profiles->axes[self->cursor].column, span);

  g_autoptr (MvBitset) nodes = mv_profiles_select (profiles, group_of (self), &only);

  mv_session_select (session, nodes, only ? MV_ORIGIN_COLUMN : MV_ORIGIN_FEATURES,
                     only ? only->name : NULL);
  mv_session_end (session);
}

static MvSpan
span_of_cursor (MvProfilesView *self)
{
  return mv_profiles_get_span (group_of (self), profiles_of (self)->axes[self->cursor].column);
}

static MvSpan
shift_span (MvSpan span, double by)
{
  by = fmin (fmax (by, -span.low), 1 - span.high);
  return (MvSpan){ span.low + by, span.high + by };
}

/* Takes out the axis `from` and puts `name` in at `to`; MV_NONE and NULL leave out either half. */
static void
edit_axes (MvProfilesView *self, guint from, guint to, const char *name)
{
  MvSession *session = mv_canvas_get_session (MV_CANVAS (self));
  const MvProfiles *profiles = profiles_of (self);
  g_autoptr (GPtrArray) names = g_ptr_array_new ();

  mv_session_begin_keyed (session, _ ("Axes"), from != MV_NONE && name ? "move-axis" : NULL);
  for (guint a = 0; a < profiles->n_axes; a++)
    if (a != from)
      g_ptr_array_add (names, profiles->axes[a].column->name);
  if (name != NULL)
    g_ptr_array_insert (names, (int) MIN (to, names->len), (gpointer) name);
  else if (!isnan (span_of_cursor (self).low))
    set_span (self, NO_SPAN);
  g_ptr_array_add (names, NULL);
  g_object_set (group_of (self), "axes", names->pdata, NULL);
  mv_session_end (session);
}

static void
move_axis (MvProfilesView *self, guint to)
{
  guint from = self->cursor;

  self->cursor = to;
  if (to != from)
    edit_axes (self, from, to, profiles_of (self)->axes[from].column->name);
}

static void
press (MvCanvas *canvas, const MvPointer *pointer)
{
  MvProfilesView *self = MV_PROFILES_VIEW (canvas);
  double place = place_at (self, pointer->start.y);

  if (profiles_of (self)->n_axes == 0)
    return;
  self->cursor = nearest_axis (self, pointer->start.x);
  self->on_title = is_on_title (self, pointer->start);
  self->held = span_of_cursor (self);
  if (!(place > self->held.low && place < self->held.high) || !is_on_axis (self, pointer->start))
    self->held = NO_SPAN;
}

static void
drag (MvCanvas *canvas, const MvPointer *pointer)
{
  MvProfilesView *self = MV_PROFILES_VIEW (canvas);
  double from = place_at (self, pointer->start.y), to = place_at (self, pointer->at.y);

  set_hover (self, MV_NONE);
  if (self->cursor >= profiles_of (self)->n_axes || pointer->button != GDK_BUTTON_PRIMARY)
    return;
  if (self->on_title)
    move_axis (self, nearest_axis (self, pointer->at.x));
  else if (!isnan (self->held.low))
    set_span (self, shift_span (self->held, to - from));
  else
    set_span (self, (MvSpan){ CLAMP (MIN (from, to), 0, 1), CLAMP (MAX (from, to), 0, 1) });
}

static void
release (MvCanvas *canvas, const MvPointer *pointer)
{
  MvProfilesView *self = MV_PROFILES_VIEW (canvas);
  g_autoptr (MvBitset) nodes = mv_bitset_new (pointer->before->size);
  guint node = node_at (self, pointer->at);

  if (pointer->moved || self->cursor >= profiles_of (self)->n_axes ||
      pointer->button != GDK_BUTTON_PRIMARY)
    return;
  if (node != MV_NONE)
    mv_bitset_add (nodes, node);
  if (self->on_title && mv_rect_has (remover_of (self, self->cursor), pointer->at.x, pointer->at.y))
    edit_axes (self, self->cursor, 0, NULL);
  else if (!self->on_title && is_on_axis (self, pointer->at))
    set_span (self, NO_SPAN);
  else if (!self->on_title)
    mv_workspace_pick (mv_canvas_get_workspace (canvas), nodes, pointer->modifiers,
                       MV_ORIGIN_STRUCTURE, NULL);
}

static void
step_span (MvProfilesView *self, double step, gboolean resizing)
{
  MvSpan span = span_of_cursor (self);

  if (isnan (span.low))
    set_span (self, step > 0 ? (MvSpan){ 0.75, 1 } : (MvSpan){ 0, 0.25 });
  else if (!resizing)
    set_span (self, shift_span (span, step));
  else if (span.high - span.low + 2 * step > 0)
    set_span (self, (MvSpan){ fmax (span.low - step, 0), fmin (span.high + step, 1) });
}

static gboolean
key (MvCanvas *canvas, guint value, GdkModifierType modifiers)
{
  MvProfilesView *self = MV_PROFILES_VIEW (canvas);
  int last = (int) profiles_of (self)->n_axes - 1;
  int dx = (value == GDK_KEY_Right) - (value == GDK_KEY_Left);
  int dy = (value == GDK_KEY_Up) - (value == GDK_KEY_Down);

  if (last < 0)
    return FALSE;
  self->cursor = MIN (self->cursor, (guint) last);

  guint next = CLAMP ((int) self->cursor + dx, 0, last);

  mv_canvas_describe (canvas, profiles_of (self)->axes[next].column->name);
  if (dx != 0 && (modifiers & GDK_CONTROL_MASK))
    move_axis (self, next);
  else if (dx != 0)
    self->cursor = next;
  else if (dy != 0)
    step_span (self, dy * KEY_STEP, (modifiers & GDK_SHIFT_MASK) != 0);
  else if (value == GDK_KEY_BackSpace)
    set_span (self, NO_SPAN);
  else if (value == GDK_KEY_Delete)
    edit_axes (self, self->cursor, 0, NULL);
  else
    return FALSE;
  gtk_widget_queue_draw (GTK_WIDGET (self));
  return TRUE;
}

static void
finalize (GObject *object)
{
  g_clear_pointer (&MV_PROFILES_VIEW (object)->profiles, mv_profiles_free);
  G_OBJECT_CLASS (mv_profiles_view_parent_class)->finalize (object);
}

static void
mv_profiles_view_class_init (MvProfilesViewClass *klass)
{
  MvCanvasClass *canvas_class = MV_CANVAS_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = finalize;
  canvas_class->draw = draw;
  canvas_class->draw_overlay = draw_overlay;
  canvas_class->changed = changed;
  canvas_class->hover = hover;
  canvas_class->tooltip = tooltip;
  canvas_class->press = press;
  canvas_class->drag = drag;
  canvas_class->release = release;
  canvas_class->key = key;
}

static void
mv_profiles_view_init (MvProfilesView *self)
{
  mv_widget_name (GTK_WIDGET (self), _ ("Parallel coordinates"), NULL);
}

static GStrv
list_unused (gpointer data)
{
  const MvProfiles *profiles = profiles_of (data);
  const MvTable *table = profiles->style->snapshot->network->nodes;
  g_autoptr (GStrvBuilder) builder = g_strv_builder_new ();

  for (MV_EACH_COLUMN (column, table)) {
    gboolean unused = (MV_KIND_BIT (column->kind) & MV_PROFILES_KINDS) != 0;

    for (guint a = 0; a < profiles->n_axes; a++)
      unused &= profiles->axes[a].column != column;
    if (unused)
      g_strv_builder_add (builder, column->name);
  }
  return g_strv_builder_end (builder);
}

static void
add_axis (MvProfilesView *self, guint place, const char *name)
{
  edit_axes (self, MV_NONE, MV_NONE, name);
}

MvTabPageFunc mv_profiles_page_new;

MvTabPage
mv_profiles_page_new (MvWorkspace *workspace)
{
  GtkWidget *self = g_object_new (mv_profiles_view_get_type (), "workspace", workspace, NULL);
  GtkWidget *means = mv_control_new (mv_workspace_get_group (workspace, MV_PROFILES), "means");
  GtkWidget *picker = mv_picker_new (_ ("Add an Axis"), list_unused, self);
  GtkWidget *tools = mv_box_new (GTK_ORIENTATION_HORIZONTAL, 6, means, picker, NULL);

  /* The label must give way to the tabs in a small window. */
  gtk_label_set_ellipsize (GTK_LABEL (gtk_widget_get_last_child (means)), PANGO_ELLIPSIZE_END);
  mv_picker_set_icon (MV_PICKER (picker), "list-add-symbolic");
  gtk_widget_set_tooltip_text (picker, _ ("Add an Axis"));
  g_signal_connect_object (picker, "picked", G_CALLBACK (add_axis), self, G_CONNECT_SWAPPED);
  gtk_widget_set_halign (tools, GTK_ALIGN_END);
  mv_narrator_follow_selection (self, workspace);
  return (MvTabPage){ self, tools };
}
