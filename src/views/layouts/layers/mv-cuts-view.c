#include "views/layouts/layers/mv-cuts-view.h"

#include "layout/mv-ruler.h"
#include "model/util/mv-text.h"
#include "render/scene/mv-labels.h"
#include "render/text/mv-wording.h"
#include "views/base/mv-widgets.h"

#include <glib/gi18n.h>
#include <math.h>

#define HEIGHT 92
#define INSET 7
#define N_BINS 32
#define SLACK 8

G_DECLARE_FINAL_TYPE (MvCutsView, mv_cuts_view, MV, CUTS_VIEW, MvCanvas)

struct _MvCutsView {
  MvCanvas parent_instance;
  MvLayersLayout *layout;
  guint current; /* the cut that the keyboard has */
  gboolean holding;
  double offset; /* from the pointer to the cut that it holds */
};

G_DEFINE_FINAL_TYPE (MvCutsView, mv_cuts_view, MV_TYPE_CANVAS)

typedef struct {
  const MvColumn *column; /* NULL if the layers have no cuts */
  double cuts[MV_DIVISION_MAX];
  guint n_cuts;
  double low, high, width;
  double knee; /* where the scale turns from linear to logarithmic; 0 for linear throughout */
  gboolean whole;
} Axis;

static Axis
get_axis (MvCutsView *self)
{
  const MvDivision *layers = mv_layers_layout_get_layers (self->layout);
  const MvColumn *column = layers->column;

  if (layers->cuts == NULL)
    return (Axis){ NULL };

  Axis axis = { column,
                .n_cuts = layers->cuts->len,
                column->min,
                column->max,
                MAX (gtk_widget_get_width (GTK_WIDGET (self)) - 2 * INSET, 1),
                .whole = mv_ruler_make (column, FALSE).whole };

  for (guint k = 0; k < axis.n_cuts; k++)
    axis.cuts[k] = g_array_index (layers->cuts, double, k);
  axis.high += axis.whole || axis.high == axis.low;
  if (mv_cuts_want_log (column))
    axis.knee =
        fmax ((column->mean - column->min) / 8, axis.whole ? 1.5 : (axis.high - axis.low) * 1e-6);
  return axis;
}

static double
x_of (const Axis *axis, double value)
{
  double ahead = fmax (value - axis->low, 0), span = axis->high - axis->low;

  return INSET + axis->width * fmin (axis->knee > 0
                                         ? log1p (ahead / axis->knee) / log1p (span / axis->knee)
                                         : ahead / span,
                                     1);
}

static double
value_at (const Axis *axis, double x)
{
  double share = CLAMP ((x - INSET) / axis->width, 0, 1), span = axis->high - axis->low;

  return axis->low +
         (axis->knee > 0 ? axis->knee * expm1 (share * log1p (span / axis->knee)) : share * span);
}

static double
round_value_at (const Axis *axis, double x)
{
  double slack = (value_at (axis, x + 1) - value_at (axis, x - 1)) / 2;

  return fmin (mv_cuts_round (axis->column, value_at (axis, x), slack), axis->column->max);
}

static guint
cut_near (const Axis *axis, double x)
{
  guint best = MV_NONE;
  double least = SLACK;

  for (guint k = 0; k < axis->n_cuts; k++)
    if (fabs (x_of (axis, axis->cuts[k]) - x) < least) {
      least = fabs (x_of (axis, axis->cuts[k]) - x);
      best = k;
    }
  return best;
}

/* Bars are equally wide, unless that would split whole numbers. Their height is on a log scale when
 * the axis is, so that the few hubs can be seen. */
static void
draw_bars (const Axis *axis, const MvPen *pen, double top, double base)
{
  g_autofree double *values = mv_column_dup_numbers (axis->column);
  double limits[N_BINS + 1];
  guint counts[N_BINS] = { 0 }, most = 1;

  for (guint b = 0; b <= N_BINS; b++) {
    limits[b] = value_at (axis, INSET + axis->width * b / N_BINS);
    limits[b] = axis->whole ? round (limits[b]) : limits[b];
  }
  for (guint i = 0; i < axis->column->n_rows; i++) {
    guint b = 0;

    for (guint step = N_BINS / 2; step > 0; step /= 2)
      b += values[i] >= limits[b + step] ? step : 0;
    counts[b] += !isnan (values[i]);
    most = MAX (most, counts[b]);
  }
  for (guint b = 0; b < N_BINS; b++) {
    double height = (base - top) *
                    (axis->knee > 0 ? log1p (counts[b]) / log1p (most) : (double) counts[b] / most);
    double left = round (x_of (axis, limits[b])), right = round (x_of (axis, limits[b + 1]));

    if (counts[b] > 0)
      mv_pen_box (pen,
                  (MvRect){ left, base - ceil (height), fmax (right - left - 1, 1), ceil (height) },
                  0, pen->theme->muted, 1);
  }
}

static void
draw_value (const Axis *axis, MvPen *pen, GArray *taken, double value, double y, MvColour colour,
            MvTextFlags flags)
{
  g_autofree char *text = mv_wording_value (axis->column, value);
  double width = mv_pen_measure (pen, text, flags, 100);
  double x = fmax (fmin (x_of (axis, value) - width / 2, axis->width + 2 * INSET - width - 3), 3);

  if (mv_labels_claim (taken, (MvRect){ x - 1, y, width + 2, 1 }))
    mv_pen_text (pen, text, x, y, colour, flags, 100);
}

static void
draw (MvCanvas *canvas, cairo_t *cr, double width, double height)
{
  MvCutsView *self = MV_CUTS_VIEW (canvas);
  Axis axis = get_axis (self);
  g_auto (MvPen) pen = mv_pen_make (cr, mv_canvas_get_theme (canvas));
  g_autoptr (GArray) taken = g_array_new (FALSE, FALSE, sizeof (MvRect));
  double line = round (pen.theme->font_size * 1.3), base = height - line;

  mv_pen_background (&pen);
  if (axis.column == NULL)
    return;
  draw_bars (&axis, &pen, line + 8, base);
  mv_pen_line (&pen, INSET, base + 0.5, width - INSET, base + 0.5, 1, pen.theme->dim);
  draw_value (&axis, &pen, taken, axis.column->min, base + line / 2, pen.theme->dim, MV_TEXT_SMALL);
  draw_value (&axis, &pen, taken, axis.column->max, base + line / 2, pen.theme->dim, MV_TEXT_SMALL);
  if (axis.knee > 0)
    mv_pen_text (&pen, _ ("log scales"), width / 2, base + line / 2, pen.theme->dim,
                 MV_TEXT_SMALL | MV_TEXT_CENTRE, width / 2);
  for (guint i = 0; i < axis.n_cuts; i++) {
    guint k = (self->current + i) % axis.n_cuts;
    double x = round (x_of (&axis, axis.cuts[k]));

    mv_pen_box (&pen, (MvRect){ x, line + 4, width - INSET - x, base - line - 4 }, 0,
                pen.theme->accent, 0.25 / (axis.n_cuts + 1));
    mv_pen_line (&pen, x, line + 4, x, base, 2, pen.theme->accent);
    mv_marks_disc (&(MvMarks){ &pen }, x, line + 5, 5, 0, pen.theme->accent, 1);
    draw_value (&axis, &pen, taken, axis.cuts[k], line / 2, pen.theme->accent,
                MV_TEXT_SMALL | MV_TEXT_BOLD);
  }
}

static void
draw_overlay (MvCanvas *canvas, cairo_t *cr)
{
  MvCutsView *self = MV_CUTS_VIEW (canvas);
  Axis axis = get_axis (self);
  MvPen pen = { cr, mv_canvas_get_theme (canvas) };

  if (gtk_widget_has_visible_focus (GTK_WIDGET (self)) && self->current < axis.n_cuts)
    mv_marks_disc (&(MvMarks){ &pen }, round (x_of (&axis, axis.cuts[self->current])),
                   round (pen.theme->font_size * 1.3) + 5, 8, 6, pen.theme->text, 1);
}

static void
describe (MvCutsView *self)
{
  Axis axis = get_axis (self);

  if (self->current >= axis.n_cuts)
    return;

  g_autofree char *value = mv_wording_value (axis.column, axis.cuts[self->current]);
  g_autofree char *text =
      mv_text_phrase (_ ("Cut %u of %u, at %s"), self->current + 1, axis.n_cuts, value);

  mv_canvas_describe (MV_CANVAS (self), text);
}

/* Hidden layers go by their numbers, which another number of cuts would shift. */
static void
store (MvCutsView *self, const Axis *axis, gboolean recounted)
{
  MvSession *session = mv_canvas_get_session (MV_CANVAS (self));
  g_autofree char *text = mv_cuts_write (axis->column, axis->cuts, axis->n_cuts);

  mv_session_begin_keyed (session, _ ("Cuts"), "cuts");
  g_object_set (self->layout, "cuts", text, NULL);
  if (recounted)
    mv_layers_layout_set_hidden (self->layout, 0);
  mv_session_end (session);
  describe (self);
}

/* It cannot pass its neighbours. Returns whether it has moved. */
static gboolean
move_cut (MvCutsView *self, Axis *axis, double value)
{
  guint k = self->current;

  if (k >= axis->n_cuts || value == axis->cuts[k] ||
      value <= (k > 0 ? axis->cuts[k - 1] : axis->low) ||
      (k + 1 < axis->n_cuts && value >= axis->cuts[k + 1]))
    return FALSE;
  axis->cuts[k] = value;
  store (self, axis, FALSE);
  return TRUE;
}

static gboolean
add_cut (MvCutsView *self, Axis *axis, double value)
{
  guint k = 0;

  while (k < axis->n_cuts && axis->cuts[k] < value)
    k++;
  if (axis->n_cuts + 1 >= MV_DIVISION_MAX || value <= axis->low ||
      (k < axis->n_cuts && axis->cuts[k] == value))
    return FALSE;
  memmove (axis->cuts + k + 1, axis->cuts + k, (axis->n_cuts++ - k) * sizeof (double));
  axis->cuts[k] = value;
  self->current = k;
  store (self, axis, TRUE);
  return TRUE;
}

static void
remove_cut (MvCutsView *self, Axis *axis)
{
  guint k = self->current;

  if (axis->n_cuts < 2 || k >= axis->n_cuts)
    return;
  memmove (axis->cuts + k, axis->cuts + k + 1, (--axis->n_cuts - k) * sizeof (double));
  self->current = MIN (k, axis->n_cuts - 1);
  store (self, axis, TRUE);
}

static void
hover (MvCanvas *canvas, const MvPixel *at)
{
  Axis axis = get_axis (MV_CUTS_VIEW (canvas));

  gtk_widget_set_cursor_from_name (
      GTK_WIDGET (canvas), at && cut_near (&axis, at->x) != MV_NONE ? "col-resize" : "crosshair");
}

static void
press (MvCanvas *canvas, const MvPointer *pointer)
{
  MvCutsView *self = MV_CUTS_VIEW (canvas);
  Axis axis = get_axis (self);
  guint near = cut_near (&axis, pointer->start.x);

  mv_session_seal (mv_canvas_get_session (canvas));
  self->holding = near != MV_NONE;
  self->offset = self->holding ? x_of (&axis, axis.cuts[near]) - pointer->start.x : 0;
  if (self->holding)
    self->current = near;
  else if (axis.column != NULL && pointer->button == GDK_BUTTON_PRIMARY)
    self->holding = add_cut (self, &axis, round_value_at (&axis, pointer->start.x));
}

static void
drag (MvCanvas *canvas, const MvPointer *pointer)
{
  MvCutsView *self = MV_CUTS_VIEW (canvas);
  Axis axis = get_axis (self);

  if (self->holding && axis.column != NULL && pointer->button == GDK_BUTTON_PRIMARY)
    move_cut (self, &axis, round_value_at (&axis, pointer->at.x + self->offset));
}

static void
release (MvCanvas *canvas, const MvPointer *pointer)
{
  MvCutsView *self = MV_CUTS_VIEW (canvas);
  Axis axis = get_axis (self);

  if (self->holding &&
      (pointer->button == GDK_BUTTON_SECONDARY || fabs (pointer->at.y - HEIGHT / 2.0) > HEIGHT))
    remove_cut (self, &axis);
  else if (pointer->at.x != pointer->start.x)
    drag (canvas, pointer); /* A step of one may be too short to count as a drag. */
  self->holding = FALSE;
  mv_session_seal (mv_canvas_get_session (canvas));
}

static gboolean
key (MvCanvas *canvas, guint value, GdkModifierType modifiers)
{
  MvCutsView *self = MV_CUTS_VIEW (canvas);
  Axis axis = get_axis (self);

  if (axis.n_cuts == 0 || (modifiers & (GDK_CONTROL_MASK | GDK_ALT_MASK)))
    return FALSE;
  self->current = MIN (self->current, axis.n_cuts - 1);

  double x = x_of (&axis, axis.cuts[self->current]);
  double next = self->current + 1 < axis.n_cuts ? x_of (&axis, axis.cuts[self->current + 1])
                                                : INSET + axis.width;

  if (value == GDK_KEY_Left || value == GDK_KEY_Right) {
    for (int step = 3;
         step < axis.width &&
         !move_cut (self, &axis,
                    round_value_at (&axis, x + (value == GDK_KEY_Left ? -step : step)));
         step++)
      continue;
  } else if (value == GDK_KEY_Page_Up || value == GDK_KEY_Page_Down) {
    self->current =
        (self->current + (value == GDK_KEY_Page_Up ? 1 : axis.n_cuts - 1)) % axis.n_cuts;
  } else if (value == GDK_KEY_Insert || value == GDK_KEY_plus) {
    add_cut (self, &axis, round_value_at (&axis, (x + next) / 2));
  } else if (value == GDK_KEY_Delete || value == GDK_KEY_BackSpace) {
    remove_cut (self, &axis);
  } else {
    return FALSE;
  }
  describe (self);
  gtk_widget_queue_draw (GTK_WIDGET (self));
  return TRUE;
}

static char *
tooltip (MvCanvas *canvas, MvPixel at)
{
  return g_strdup (_ ("Drag a cut to move it. Click to add one, and right-click to remove one"));
}

static void
changed (MvCanvas *canvas, guint news)
{
  if (news & (MV_CHANGE_LAYOUT | MV_CHANGE_COLUMNS | MV_CHANGE_GRAPH | MV_NEWS_STYLE))
    mv_canvas_invalidate (canvas);
}

static void
mv_cuts_view_class_init (MvCutsViewClass *klass)
{
  MvCanvasClass *canvas_class = MV_CANVAS_CLASS (klass);

  canvas_class->changed = changed;
  canvas_class->draw = draw;
  canvas_class->draw_overlay = draw_overlay;
  canvas_class->hover = hover;
  canvas_class->press = press;
  canvas_class->drag = drag;
  canvas_class->release = release;
  canvas_class->key = key;
  canvas_class->tooltip = tooltip;
}

static void
mv_cuts_view_init (MvCutsView *self)
{
}

GtkWidget *
mv_cuts_view_new (MvWorkspace *workspace, MvLayersLayout *layout)
{
  MvCutsView *self =
      g_object_new (mv_cuts_view_get_type (), "workspace", workspace, "height-request", HEIGHT,
                    "vexpand", FALSE, "overflow", GTK_OVERFLOW_HIDDEN, NULL);

  self->layout = layout;
  gtk_widget_add_css_class (GTK_WIDGET (self), "card");
  return mv_widget_name (GTK_WIDGET (self), _ ("Histogram of cuts"), NULL);
}
