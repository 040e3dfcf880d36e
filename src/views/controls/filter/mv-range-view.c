/* A range filter: a histogram with two handles, over the two limits as text. */
#include "model/util/mv-parse.h"
#include "model/util/mv-sort.h"
#include "model/util/mv-text.h"
#include "views/base/mv-canvas.h"
#include "views/base/mv-widgets.h"
#include "views/controls/filter/mv-filter-card.h"

#include <glib/gi18n.h>
#include <math.h>

#define MAX_BINS 40
#define MAX_SAMPLES 5000
#define HEIGHT 56
#define MARGIN 7
#define GRIP 9
#define DAY 86400.0
/* If filtering takes longer than this, a drag is followed only when it pauses. */
#define SLOW_US 80000
#define PAUSE_MS 200

G_DECLARE_FINAL_TYPE (MvRangeView, mv_range_view, MV, RANGE_VIEW, MvCanvas)

struct _MvRangeView {
  MvCanvas parent_instance;
  MvFilterCard *card;
  GtkEditable *entries[2];
  MvColumn *column;

  /* The axis has room for the whole unit of each value, if they are whole numbers or days. */
  MvRange axis;
  double unit, before, after;
  guint n_bins, counts[MAX_BINS];

  double grabbed[2]; /* the handles' places when a drag began; NaN for one that stays */
  gboolean slow;
  guint timer;
};

G_DEFINE_FINAL_TYPE (MvRangeView, mv_range_view, MV_TYPE_CANVAS)

static double *
limit_of (MvRangeView *self, guint side)
{
  MvFilter *filter = mv_filter_card_get_filter (self->card);

  return side == 0 ? &filter->low : &filter->high;
}

static gboolean
counts_days (const MvRangeView *self)
{
  return self->column->kind == MV_KIND_DATE && self->unit == DAY;
}

/* How far above the least value a tenth of the greater ones have come. A log scale that is straight
 * up to there leaves no heap in its first bar. */
static double
find_low_step (const MvColumn *column, const double *values)
{
  g_autoptr (GArray) steps = g_array_new (FALSE, FALSE, sizeof (double));

  for (guint i = 0; i < column->n_rows; i += column->n_rows / MAX_SAMPLES + 1)
    if (values[i] > column->min)
      g_array_append_vals (steps, &(double){ values[i] - column->min }, 1);
  g_array_sort (steps, mv_compare_numbers);
  return steps->len > 0 ? g_array_index (steps, double, steps->len / 10) : INFINITY;
}

static void
count_bins (MvRangeView *self)
{
  const MvColumn *column = self->column;
  g_autofree double *values = mv_column_dup_numbers (column);
  double span = column->max - column->min;
  gboolean whole = TRUE;

  for (guint i = 0; i < column->n_rows; i++)
    whole &= isnan (values[i]) || values[i] == floor (values[i]);
  self->axis = mv_range_of (column);
  if (self->axis.knee > 0)
    self->axis.knee = fmin (self->axis.knee, fmax (find_low_step (column, values), span * 1e-6));
  self->unit = column->kind == MV_KIND_DATE && span > 7 * DAY ? DAY
               : whole || !(span > 0)
                   ? 1
                   : pow (10, floor (log10 (span)) - (self->axis.knee > 0 ? 4 : 2));
  self->before = self->after = whole && self->unit == 1 ? 0.5 : 0;
  self->axis.min -= self->before;
  self->axis.max += self->after;
  if (whole && span < MAX_BINS)
    self->axis.knee = 0;
  self->n_bins =
      whole && span < 4 * MAX_BINS ? (guint) ((span + 1) / ceil ((span + 1) / MAX_BINS)) : MAX_BINS;
  memset (self->counts, 0, sizeof self->counts);
  for (guint i = 0; i < column->n_rows; i++)
    if (!isnan (values[i]))
      self->counts[(guint) fmin (fmax (mv_range_place_of (self->axis, values[i]) * self->n_bins, 0),
                                 self->n_bins - 1)]++;
}

/* From 0 to 1. */
static double
place_of (MvRangeView *self, guint side)
{
  double limit = *limit_of (self, side) + (side == 0 ? -self->before : self->after);

  return limit <= self->axis.min   ? 0
         : limit >= self->axis.max ? 1
                                   : mv_range_place_of (self->axis, limit);
}

static void
show_limits (MvRangeView *self)
{
  for (guint side = 0; side < 2; side++) {
    double limit = *limit_of (self, side);
    double value = isinf (limit) ? (side == 0 ? self->column->min : self->column->max) : limit;
    g_autoptr (GString) text = g_string_new (NULL);
    char digits[G_ASCII_DTOSTR_BUF_SIZE];

    if (self->column->kind == MV_KIND_DATE)
      mv_text_append_date (text, floor (value / self->unit) * self->unit);
    else if (!isinf (limit))
      mv_text_append_number (text, value);
    else if (!isnan (value))
      g_string_append (text, g_ascii_formatd (digits, sizeof digits, "%.7g", value));
    if (self->column->kind != MV_KIND_DATE)
      mv_text_localise (text);
    gtk_editable_set_text (self->entries[side], isinf (limit) ? "" : text->str);
    gtk_entry_set_placeholder_text (GTK_ENTRY (self->entries[side]),
                                    isinf (limit) ? text->str : NULL);
    gtk_widget_remove_css_class (GTK_WIDGET (self->entries[side]), "error");
  }
  mv_canvas_invalidate (MV_CANVAS (self));
}

static void
on_updated (MvRangeView *self)
{
  const MvColumn *column = mv_filter_card_get_column (self->card);

  if (column != NULL && column != self->column) {
    g_clear_pointer (&self->column, mv_column_unref);
    self->column = mv_column_ref (column);
    count_bins (self);
  }
  if (self->column != NULL)
    show_limits (self);
}

static void
draw_bars (const MvRangeView *self, const MvPen *pen, MvRect box, MvColour colour, double alpha)
{
  double most = 1, width = box.width / self->n_bins;

  for (guint b = 0; b < self->n_bins; b++)
    most = fmax (most, self->counts[b]);
  for (guint b = 0; b < self->n_bins; b++) {
    double height = self->counts[b] > 0 ? fmax (round (box.height * self->counts[b] / most), 2) : 0;
    double x = round (box.x + b * width);

    mv_pen_box (
        pen,
        (MvRect){ x, box.y + box.height - height, round (box.x + (b + 1) * width) - x - 1, height },
        0, colour, alpha);
  }
}

static void
draw (MvCanvas *canvas, cairo_t *cr, double width, double height)
{
  MvRangeView *self = MV_RANGE_VIEW (canvas);
  g_auto (MvPen) pen = mv_pen_make (cr, mv_canvas_get_theme (canvas));
  MvRect box = { MARGIN, 2, width - 2 * MARGIN, height - 11 };

  if (self->column == NULL)
    return;

  double ends[2] = { round (box.x + box.width * place_of (self, 0)),
                     round (box.x + box.width * place_of (self, 1)) };
  double base = box.y + box.height + 2;

  for (int inside = 0; inside <= 1; inside++) {
    gboolean shows = inside != mv_filter_card_get_filter (self->card)->inverted;

    cairo_save (cr);
    cairo_set_fill_rule (cr, CAIRO_FILL_RULE_EVEN_ODD);
    cairo_rectangle (cr, ends[0], 0, ends[1] - ends[0], height);
    if (!inside)
      cairo_rectangle (cr, 0, 0, width, height);
    cairo_clip (cr);
    draw_bars (self, &pen, box, shows ? pen.theme->accent : pen.theme->muted, shows ? 0.8 : 0.5);
    mv_pen_line (&pen, box.x, base, box.x + box.width, base, 2,
                 shows ? pen.theme->accent : pen.theme->muted);
    cairo_restore (cr);
  }
  if (self->axis.knee > 0)
    mv_pen_text (&pen, _ ("log scale"), width - MARGIN - 4, 8, pen.theme->dim,
                 MV_TEXT_SMALL | MV_TEXT_RIGHT, width / 2);
  for (guint side = 0; side < 2; side++) {
    mv_pen_box (&pen, (MvRect){ ends[side] - 0.5, box.y, 1, box.height }, 0, pen.theme->accent,
                0.5);
    mv_pen_box (&pen, (MvRect){ ends[side] - 6, base - 6, 12, 12 }, 6, pen.theme->accent, 1);
    mv_pen_box (&pen, (MvRect){ ends[side] - 4, base - 4, 8, 8 }, 4, pen.theme->background, 1);
  }
}

static void
changed (MvCanvas *canvas, guint news)
{
  if (news & MV_NEWS_STYLE)
    mv_canvas_invalidate (canvas);
}

static double
count_pixels (MvRangeView *self)
{
  return fmax (gtk_widget_get_width (GTK_WIDGET (self)) - 2 * MARGIN, 1);
}

/* Between two handles that are both set, a drag moves the pair. Elsewhere it takes the nearer. */
static void
press (MvCanvas *canvas, const MvPointer *pointer)
{
  MvRangeView *self = MV_RANGE_VIEW (canvas);
  double at = (pointer->start.x - MARGIN) / count_pixels (self), grip = GRIP / count_pixels (self);
  double low = place_of (self, 0), high = place_of (self, 1);
  gboolean both = at > low + grip && at < high - grip && (low > 0 || high < 1);
  gboolean lower = at < (low + high) / 2;

  self->grabbed[0] = both ? low : lower ? at : (double) NAN;
  self->grabbed[1] = both ? high : lower ? (double) NAN : at;
  mv_session_seal (mv_canvas_get_session (canvas));
}

static void
commit (gpointer data)
{
  MvRangeView *self = data;
  gint64 start = g_get_monotonic_time ();

  g_clear_handle_id (&self->timer, g_source_remove);
  mv_filter_card_commit (self->card, TRUE);
  self->slow = g_get_monotonic_time () - start > SLOW_US;
}

static void
move_handle (MvRangeView *self, guint side, double place)
{
  double value = mv_range_value_at (self->axis, CLAMP (place, 0, 1)) +
                 (side == 0 ? self->before : -self->after);
  /* Dividing by a whole number gives the double nearest to a short decimal. */
  double limit = self->unit < 1 ? round (value / self->unit) / round (1 / self->unit)
                                : round (value / self->unit) * self->unit;

  limit += side == 1 && counts_days (self) ? DAY - 1 : 0;
  if (side == 0)
    *limit_of (self, 0) = place <= 0 || !(limit > self->column->min)
                              ? -INFINITY
                              : fmin (fmin (limit, self->column->max), *limit_of (self, 1));
  else
    *limit_of (self, 1) = place >= 1 || !(limit < self->column->max)
                              ? INFINITY
                              : fmax (fmax (limit, self->column->min), *limit_of (self, 0));
}

static void
drag (MvCanvas *canvas, const MvPointer *pointer)
{
  MvRangeView *self = MV_RANGE_VIEW (canvas);
  double shift = (pointer->at.x - pointer->start.x) / count_pixels (self);

  if (!isnan (self->grabbed[0] + self->grabbed[1])) {
    shift = CLAMP (shift, -self->grabbed[0], 1 - self->grabbed[1]);
    *limit_of (self, 1) = INFINITY;
  }
  for (guint side = 0; side < 2; side++)
    if (!isnan (self->grabbed[side]))
      move_handle (self, side, self->grabbed[side] + shift);
  show_limits (self);
  g_clear_handle_id (&self->timer, g_source_remove);
  if (self->slow)
    self->timer = g_timeout_add_once (PAUSE_MS, commit, self);
  else
    commit (self);
}

static void
release (MvCanvas *canvas, const MvPointer *pointer)
{
  drag (canvas, pointer);
  commit (canvas);
}

static char *
tooltip (MvCanvas *canvas, MvPixel at)
{
  return g_strdup (_ ("Drag the ends of the range, or type them below. Once there is a limit, rows "
                      "without a value are outside it."));
}

static void
on_entered (GtkEditable *entry, MvRangeView *self)
{
  guint side = entry == self->entries[1];
  const char *text = gtk_editable_get_text (entry);
  double limit = side == 0 ? -INFINITY : INFINITY;
  gboolean date = self->column != NULL && self->column->kind == MV_KIND_DATE;

  if (*text != '\0' &&
      !(date ? mv_parse_date (text, TRUE, &limit) : mv_text_read_number (text, &limit))) {
    gtk_widget_add_css_class (GTK_WIDGET (entry), "error");
    mv_workspace_notify_user (mv_canvas_get_workspace (MV_CANVAS (self)),
                              date ? _ ("A limit is a date like 2020-03-04")
                                   /* Translators: use your decimal mark */
                                   : _ ("A limit is a number like 2.5"));
    return;
  }
  gtk_widget_remove_css_class (GTK_WIDGET (entry), "error");
  *limit_of (self, side) = limit + (date && side == 1 && strchr (text, ':') == NULL ? DAY - 1 : 0);
  mv_filter_card_commit (self->card, FALSE);
}

static void
on_left (GtkEventController *focus, MvRangeView *self)
{
  if (gtk_widget_get_mapped (GTK_WIDGET (self)))
    on_entered (GTK_EDITABLE (gtk_event_controller_get_widget (focus)), self);
}

static void
dispose (GObject *object)
{
  g_clear_handle_id (&MV_RANGE_VIEW (object)->timer, g_source_remove);
  g_clear_pointer (&MV_RANGE_VIEW (object)->column, mv_column_unref);
  G_OBJECT_CLASS (mv_range_view_parent_class)->dispose (object);
}

static void
mv_range_view_class_init (MvRangeViewClass *klass)
{
  MvCanvasClass *canvas_class = MV_CANVAS_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = dispose;
  canvas_class->changed = changed;
  canvas_class->draw = draw;
  canvas_class->press = press;
  canvas_class->drag = drag;
  canvas_class->release = release;
  canvas_class->tooltip = tooltip;
}

static void
mv_range_view_init (MvRangeView *self)
{
  g_object_set (self, "height-request", HEIGHT, "vexpand", FALSE, "focusable", FALSE, NULL);
  mv_widget_name (GTK_WIDGET (self), _ ("Histogram of the range"), NULL);
}

GtkWidget *
mv_range_view_new (MvWorkspace *workspace, MvFilterCard *card)
{
  MvRangeView *self = g_object_new (mv_range_view_get_type (), "workspace", workspace, NULL);

  self->card = card;
  for (guint side = 0; side < 2; side++) {
    GtkWidget *entry = g_object_new (GTK_TYPE_ENTRY, "width-chars", 4, "max-width-chars", 4,
                                     "hexpand", TRUE, "xalign", (double) side, NULL);
    GtkEventController *focus = gtk_event_controller_focus_new ();

    self->entries[side] = GTK_EDITABLE (
        mv_widget_name (entry, side == 0 ? _ ("Least value") : _ ("Greatest value"), NULL));
    g_signal_connect_object (entry, "activate", G_CALLBACK (on_entered), self, 0);
    g_signal_connect_object (focus, "leave", G_CALLBACK (on_left), self, 0);
    gtk_widget_add_controller (entry, focus);
  }
  g_signal_connect_object (card, "updated", G_CALLBACK (on_updated), self, G_CONNECT_SWAPPED);

  GtkWidget *limits =
      mv_box_new (GTK_ORIENTATION_HORIZONTAL, 6, self->entries[0], self->entries[1], NULL);

  gtk_box_set_homogeneous (GTK_BOX (limits), TRUE);
  return mv_box_new (GTK_ORIENTATION_VERTICAL, 3, self, limits, NULL);
}
