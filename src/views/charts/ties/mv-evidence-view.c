#include "views/charts/ties/mv-evidence-view.h"

#include "model/util/mv-text.h"
#include "render/charts/ties/mv-evidence.h"
#include "render/text/mv-wording.h"
#include "views/base/mv-widgets.h"

#include <glib/gi18n.h>
#include <math.h>

G_DECLARE_FINAL_TYPE (MvEvidenceView, mv_evidence_view, MV, EVIDENCE_VIEW, MvCanvas)

struct _MvEvidenceView {
  MvCanvas parent_instance;
  gboolean of_selection;
  MvEvidence *evidence; /* made on demand */
  const char *notice;
  guint row, column; /* the keyboard's cursor */
  gboolean brushing, owns_hover;
  MvRect brush;
};

G_DEFINE_FINAL_TYPE (MvEvidenceView, mv_evidence_view, MV_TYPE_CANVAS)

static void
outdate (MvEvidenceView *self)
{
  g_clear_pointer (&self->evidence, mv_evidence_free);
  mv_canvas_invalidate (MV_CANVAS (self));
}

static const MvEvidence *
prepare (MvEvidenceView *self)
{
  MvWorkspace *workspace = mv_canvas_get_workspace (MV_CANVAS (self));
  MvResults *results = mv_workspace_get_results (workspace);
  MvRect area = { 0, 0, gtk_widget_get_width (GTK_WIDGET (self)),
                  gtk_widget_get_height (GTK_WIDGET (self)) };

  if (self->evidence != NULL && self->evidence->area.width == area.width &&
      self->evidence->area.height == area.height)
    return self->evidence;
  g_clear_pointer (&self->evidence, mv_evidence_free);
  if (self->of_selection) {
    const MvCohesion *cohesion = mv_results_get (results, &mv_cohesion_result);
    gboolean has_group =
        mv_bitset_count (mv_session_get_selection (mv_workspace_get_session (workspace))) > 1;

    self->notice = has_group
                       ? mv_results_explain (results, &mv_cohesion_result)
                       : _ ("Select two or more nodes in any view, to learn whether they stick "
                            "together more than random groups do.");
    if (has_group && cohesion != NULL && cohesion->n_nodes > 1)
      self->evidence =
          mv_evidence_new_cohesion (cohesion, mv_workspace_get_style (workspace), area);
  } else {
    const MvTies *ties = mv_results_get (results, &mv_ties_result);

    self->notice = "";
    if (ties != NULL)
      self->evidence = mv_evidence_new (ties, mv_workspace_get_style (workspace),
                                        mv_workspace_get_group (workspace, MV_TIES), area);
  }
  mv_canvas_describe (MV_CANVAS (self), self->evidence ? self->evidence->caption : self->notice);
  return self->evidence;
}

/* NULL unless it can be brushed. */
static const MvEvidence *
get_grid (gpointer self)
{
  const MvEvidence *evidence = prepare (self);

  return evidence != NULL && evidence->n_sides > 0 ? evidence : NULL;
}

static void
changed (MvCanvas *canvas, guint news)
{
  MvEvidenceView *self = MV_EVIDENCE_VIEW (canvas);

  if ((news & (MV_NEWS_STYLE | MV_CHANGE_PANELS)) ||
      ((news & MV_CHANGE_SELECTION) && self->of_selection))
    outdate (self);
  else if (self->evidence == NULL || self->evidence->points == NULL)
    return;
  else if (news & MV_CHANGE_SELECTION)
    mv_canvas_invalidate (canvas);
  else if (news & MV_CHANGE_HOVER)
    gtk_widget_queue_draw (GTK_WIDGET (self));
}

static void
draw (MvCanvas *canvas, cairo_t *cr, double width, double height)
{
  MvEvidenceView *self = MV_EVIDENCE_VIEW (canvas);
  const MvEvidence *evidence = prepare (self);
  g_auto (MvPen) pen = mv_pen_make (cr, mv_canvas_get_theme (canvas));

  mv_canvas_draw_notice (canvas, cr, width, height, evidence ? "" : self->notice);
  if (evidence != NULL)
    mv_evidence_draw (evidence, &pen, mv_session_get_selection (mv_canvas_get_session (canvas)));
}

/* Of a matrix: a scatterplot has its cells for the keyboard alone. */
static gboolean
pick_cell (const MvEvidence *evidence, const MvPixel *at, guint *row, guint *column)
{
  for (*row = 0; at != NULL && evidence->points == NULL && *row < evidence->n_sides; ++*row)
    for (*column = 0; *column < evidence->n_sides; ++*column)
      if (mv_rect_has (evidence->kind->locate (evidence, *row, *column), at->x, at->y))
        return TRUE;
  return FALSE;
}

static void
outline (const MvPen *pen, MvRect box, double radius, MvColour colour)
{
  mv_pen_box_path (pen, box, radius);
  mv_pen_stroke (pen, 1.5, colour, 1);
}

static void
draw_overlay (MvCanvas *canvas, cairo_t *cr)
{
  MvEvidenceView *self = MV_EVIDENCE_VIEW (canvas);
  const MvEvidence *evidence = get_grid (self);
  const MvPen pen = { cr, mv_canvas_get_theme (canvas) };
  guint node = mv_session_get_hover (mv_canvas_get_session (canvas)), row, column;

  if (evidence == NULL)
    return;
  if (self->brushing) {
    mv_pen_box (&pen, self->brush, 0, pen.theme->accent, 0.12);
    outline (&pen, self->brush, 0, pen.theme->accent);
  } else if (pick_cell (evidence, mv_canvas_get_pointer (canvas), &row, &column)) {
    outline (&pen, evidence->kind->locate (evidence, row, column), 2, pen.theme->text);
  } else if (evidence->points != NULL && node != MV_NONE && !isnan (evidence->points[node].x)) {
    MvPixel at = mv_evidence_locate_node (evidence, node);

    outline (&pen, (MvRect){ at.x - 6, at.y - 6, 12, 12 }, 6, pen.theme->text);
  }
  if (gtk_widget_has_visible_focus (GTK_WIDGET (self)))
    outline (&pen,
             evidence->kind->locate (evidence, MIN (self->row, evidence->n_sides - 1),
                                     MIN (self->column, evidence->n_sides - 1)),
             2, pen.theme->accent);
}

static void
hover (MvCanvas *canvas, const MvPixel *at)
{
  MvEvidenceView *self = MV_EVIDENCE_VIEW (canvas);
  const MvEvidence *evidence = at ? get_grid (self) : NULL;
  guint node = evidence ? mv_evidence_pick_node (evidence, *at) : MV_NONE;

  if (node != MV_NONE || self->owns_hover)
    mv_session_set_hover (mv_canvas_get_session (canvas), node);
  self->owns_hover = node != MV_NONE;
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

static char *
tooltip (MvCanvas *canvas, MvPixel at)
{
  const MvEvidence *evidence = get_grid (canvas);
  guint row, column, node = evidence ? mv_evidence_pick_node (evidence, at) : MV_NONE;

  if (node != MV_NONE) {
    g_autofree char *name = mv_style_dup_name (evidence->style, node);
    g_autofree char *own = mv_wording_cell (evidence->column, node);
    g_autofree char *mean = mv_wording_mean (
        evidence->column, mv_ruler_value_at (&evidence->y, evidence->points[node].y));

    return mv_text_phrase (_ ("%s: %s, and its neighbours average %s"), name, own, mean);
  }
  if (evidence != NULL && pick_cell (evidence, &at, &row, &column))
    return evidence->kind->describe (evidence, row, column);
  return NULL;
}

static void
drag (MvCanvas *canvas, const MvPointer *pointer)
{
  MvEvidenceView *self = MV_EVIDENCE_VIEW (canvas);
  const MvEvidence *evidence = get_grid (self);
  MvPixel a = pointer->start, b = pointer->at;

  if (evidence == NULL || pointer->button != GDK_BUTTON_PRIMARY)
    return;

  g_autoptr (MvBitset) nodes = evidence->kind->select (evidence, a, b);

  if (!self->brushing)
    mv_session_seal (mv_canvas_get_session (canvas));
  self->brushing = TRUE;
  self->brush = (MvRect){ fmin (a.x, b.x), fmin (a.y, b.y), fabs (b.x - a.x), fabs (b.y - a.y) };
  gtk_widget_queue_draw (GTK_WIDGET (self));
  if (pointer->before->size == nodes->size)
    mv_workspace_brush (mv_canvas_get_workspace (canvas), pointer->before, nodes,
                        pointer->modifiers, MV_ORIGIN_COLUMN, evidence->column->name);
}

static void
pick (MvCanvas *canvas, const MvEvidence *evidence, MvPixel from, MvPixel to,
      GdkModifierType modifiers)
{
  g_autoptr (MvBitset) nodes = evidence->kind->select (evidence, from, to);

  mv_workspace_pick_by (mv_canvas_get_workspace (canvas), nodes, modifiers, evidence->column);
}

static void
release (MvCanvas *canvas, const MvPointer *pointer)
{
  MvEvidenceView *self = MV_EVIDENCE_VIEW (canvas);

  self->brushing = FALSE;
  gtk_widget_queue_draw (GTK_WIDGET (self));
  if (!pointer->moved && pointer->button == GDK_BUTTON_PRIMARY && get_grid (self) != NULL)
    pick (canvas, self->evidence, pointer->start, pointer->start, pointer->modifiers);
}

static gboolean
key (MvCanvas *canvas, guint value, GdkModifierType modifiers)
{
  MvEvidenceView *self = MV_EVIDENCE_VIEW (canvas);
  int down = (value == GDK_KEY_Down) - (value == GDK_KEY_Up);
  int right = (value == GDK_KEY_Right) - (value == GDK_KEY_Left);
  gboolean taking = value == GDK_KEY_Return || value == GDK_KEY_space;
  const MvEvidence *evidence = get_grid (self);

  if (evidence == NULL || (down == 0 && right == 0 && !taking))
    return FALSE;
  self->row = CLAMP ((int) self->row + down, 0, (int) evidence->n_sides - 1);
  self->column = CLAMP ((int) self->column + right, 0, (int) evidence->n_sides - 1);

  g_autofree char *text = evidence->kind->describe (evidence, self->row, self->column);
  MvRect cell = evidence->kind->locate (evidence, self->row, self->column);

  mv_canvas_describe (canvas, text);
  gtk_widget_queue_draw (GTK_WIDGET (self));
  if (taking)
    pick (canvas, evidence, (MvPixel){ cell.x + 1e-6, cell.y + 1e-6 },
          (MvPixel){ cell.x + cell.width - 1e-6, cell.y + cell.height - 1e-6 }, modifiers);
  return TRUE;
}

static void
finalize (GObject *object)
{
  g_clear_pointer (&MV_EVIDENCE_VIEW (object)->evidence, mv_evidence_free);
  G_OBJECT_CLASS (mv_evidence_view_parent_class)->finalize (object);
}

static void
mv_evidence_view_class_init (MvEvidenceViewClass *klass)
{
  MvCanvasClass *canvas_class = MV_CANVAS_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = finalize;
  canvas_class->changed = changed;
  canvas_class->draw = draw;
  canvas_class->draw_overlay = draw_overlay;
  canvas_class->hover = hover;
  canvas_class->tooltip = tooltip;
  canvas_class->drag = drag;
  canvas_class->release = release;
  canvas_class->key = key;
}

static void
mv_evidence_view_init (MvEvidenceView *self)
{
  g_signal_connect (self, "state-flags-changed", G_CALLBACK (gtk_widget_queue_draw), NULL);
}

GtkWidget *
mv_evidence_view_new (MvWorkspace *workspace, gboolean of_selection)
{
  MvEvidenceView *self = g_object_new (mv_evidence_view_get_type (), "workspace", workspace, NULL);

  self->of_selection = of_selection;
  mv_canvas_watch (MV_CANVAS (self), of_selection ? &mv_cohesion_result : &mv_ties_result,
                   G_CALLBACK (outdate));
  return mv_widget_name (GTK_WIDGET (self),
                         of_selection ? _ ("Cohesion of the selection") : _ ("Evidence"), NULL);
}
