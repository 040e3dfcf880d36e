#include "views/controls/measures/mv-degrees-view.h"

#include "views/base/mv-widgets.h"

#include <glib/gi18n.h>
#include <math.h>

/* Up to this degree each has a bar. Otherwise bars double in width: 0, 1, 2 to 3, 4 to 7… */
#define MAX_SINGLE 20
#define MAX_BARS 34

G_DECLARE_FINAL_TYPE (MvDegreesView, mv_degrees_view, MV, DEGREES_VIEW, MvCanvas)

struct _MvDegreesView {
  MvCanvas parent_instance;
  guint cursor;
};

G_DEFINE_FINAL_TYPE (MvDegreesView, mv_degrees_view, MV_TYPE_CANVAS)

typedef struct {
  const MvGraph *graph;
  gboolean doubling;
  guint n_bars, highest;
  guint counts[MAX_BARS];
} Bars;

static guint
bar_of (const Bars *bars, guint node)
{
  guint degree = mv_graph_degree (bars->graph, node);

  return bars->doubling && degree > 0 ? g_bit_storage (degree) : degree;
}

static guint
start_of (const Bars *bars, guint bar)
{
  return bars->doubling && bar > 0 ? 1U << (bar - 1) : bar;
}

static Bars
count (MvCanvas *canvas)
{
  const MvSnapshot *snapshot = mv_session_get_snapshot (mv_canvas_get_session (canvas));
  Bars bars = { snapshot->graph, mv_table_find (snapshot->measures, "degree")->max > MAX_SINGLE, 1,
                1 };

  for (guint i = 0; i < bars.graph->n_nodes; i++) {
    guint bar = bar_of (&bars, i);

    bars.counts[bar]++;
    bars.highest = MAX (bars.highest, bars.counts[bar]);
    bars.n_bars = MAX (bars.n_bars, bar + 1);
  }
  return bars;
}

static guint
pick (MvCanvas *canvas, const Bars *bars, double x)
{
  return (guint) fmin (fmax (x / gtk_widget_get_width (GTK_WIDGET (canvas)) * bars->n_bars, 0),
                       bars->n_bars - 1);
}

static char *
describe (const Bars *bars, guint bar)
{
  guint first = start_of (bars, bar), last = start_of (bars, bar + 1) - 1, n = bars->counts[bar];

  if (first == last)
    return g_strdup_printf (ngettext ("Degree %u: %u node", "Degree %u: %u nodes", n), first, n);
  return g_strdup_printf (ngettext ("Degree %u to %u: %u node", "Degree %u to %u: %u nodes", n),
                          first, last, n);
}

static void
draw (MvCanvas *canvas, cairo_t *cr, double width, double height)
{
  g_auto (MvPen) pen = mv_pen_make (cr, mv_canvas_get_theme (canvas));
  Bars bars = count (canvas);
  double em = pen.theme->font_size, pitch = width / bars.n_bars, foot = round (height - em * 1.3);
  guint stride = (guint) ceil (em * 1.7 / pitch);

  mv_pen_text (&pen, _ ("Nodes by degree"), 0, em * 0.6, pen.theme->dim, MV_TEXT_SMALL, width);
  for (guint bar = 0; bar < bars.n_bars; bar++) {
    double size = ceil ((foot - em * 1.5) * bars.counts[bar] / bars.highest);
    g_autofree char *text = g_strdup_printf ("%u", start_of (&bars, bar));
    gboolean marked =
        gtk_widget_has_focus (GTK_WIDGET (canvas)) && bar == MV_DEGREES_VIEW (canvas)->cursor;

    mv_pen_box (&pen, (MvRect){ round (bar * pitch), foot - size, round (pitch) - 1, size }, 1,
                marked ? pen.theme->accent : pen.theme->muted, 1);
    if (bar % stride == 0)
      mv_pen_text (&pen, text, (bar + 0.5) * pitch, foot + em * 0.7, pen.theme->dim,
                   MV_TEXT_SMALL | MV_TEXT_CENTRE, em * 4);
  }
  mv_pen_line (&pen, 0, foot + 0.5, width, foot + 0.5, 1, pen.theme->muted);
}

static void
changed (MvCanvas *canvas, guint news)
{
  if (news & MV_NEWS_STYLE)
    mv_canvas_invalidate (canvas);
}

static char *
tooltip (MvCanvas *canvas, MvPixel at)
{
  Bars bars = count (canvas);

  return describe (&bars, pick (canvas, &bars, at.x));
}

static void
select_bars (MvCanvas *canvas, const Bars *bars, guint from, guint to, GdkModifierType modifiers)
{
  g_autoptr (MvBitset) nodes = mv_bitset_new (bars->graph->n_nodes);

  for (guint i = 0; i < nodes->size; i++)
    if (bar_of (bars, i) >= MIN (from, to) && bar_of (bars, i) <= MAX (from, to))
      mv_bitset_add (nodes, i);
  MV_DEGREES_VIEW (canvas)->cursor = to;
  mv_canvas_invalidate (canvas);
  mv_workspace_pick (mv_canvas_get_workspace (canvas), nodes, modifiers, MV_ORIGIN_COLUMN,
                     "degree");
}

static void
release (MvCanvas *canvas, const MvPointer *pointer)
{
  Bars bars = count (canvas);

  if (pointer->button == GDK_BUTTON_PRIMARY)
    select_bars (canvas, &bars, pick (canvas, &bars, pointer->start.x),
                 pick (canvas, &bars, pointer->at.x), pointer->modifiers);
}

static gboolean
key (MvCanvas *canvas, guint value, GdkModifierType modifiers)
{
  MvDegreesView *self = MV_DEGREES_VIEW (canvas);
  int step = (value == GDK_KEY_Right) - (value == GDK_KEY_Left);

  if (step == 0 && value != GDK_KEY_Return)
    return FALSE;

  Bars bars = count (canvas);

  self->cursor = CLAMP ((int) self->cursor + step, 0, (int) bars.n_bars - 1);

  g_autofree char *text = describe (&bars, self->cursor);

  mv_canvas_describe (canvas, text);
  mv_canvas_invalidate (canvas);
  if (step == 0)
    select_bars (canvas, &bars, self->cursor, self->cursor, modifiers);
  return TRUE;
}

static void
mv_degrees_view_class_init (MvDegreesViewClass *klass)
{
  MvCanvasClass *canvas_class = MV_CANVAS_CLASS (klass);

  canvas_class->changed = changed;
  canvas_class->draw = draw;
  canvas_class->tooltip = tooltip;
  canvas_class->release = release;
  canvas_class->key = key;
}

static void
mv_degrees_view_init (MvDegreesView *self)
{
  g_object_set (self, "height-request", 84, "vexpand", FALSE, NULL);
  g_signal_connect (self, "notify::has-focus", G_CALLBACK (mv_canvas_invalidate), NULL);
}

GtkWidget *
mv_degrees_view_new (MvWorkspace *workspace)
{
  return mv_widget_name (g_object_new (mv_degrees_view_get_type (), "workspace", workspace, NULL),
                         _ ("Degree distribution"), NULL);
}
