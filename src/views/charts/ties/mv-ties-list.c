#include "views/charts/ties/mv-ties-list.h"

#include "render/charts/ties/mv-evidence.h"
#include "render/charts/ties/mv-ties-rows.h"
#include "render/charts/ties/mv-ties-words.h"
#include "views/base/mv-widgets.h"

#include <glib/gi18n.h>

G_DECLARE_FINAL_TYPE (MvTiesList, mv_ties_list, MV, TIES_LIST, MvRows)

struct _MvTiesList {
  MvRows parent_instance;
  gboolean ranking;
  MvTies *ties;
  const MvInsight *insight; /* these two are chosen */
  const MvTie *tie;
};

G_DEFINE_FINAL_TYPE (MvTiesList, mv_ties_list, MV_TYPE_ROWS)

static MvOptions *
options_of (gpointer self)
{
  return mv_session_get_group (mv_canvas_get_session (self), MV_TIES);
}

static const MvStyle *
style_of (gpointer self)
{
  return mv_workspace_get_style (mv_canvas_get_workspace (self));
}

static guint
prepare (MvRows *rows, const char **notice)
{
  MvTiesList *self = MV_TIES_LIST (rows);
  MvResults *results = mv_canvas_get_results (MV_CANVAS (self));
  const MvTies *ties = mv_results_get (results, &mv_ties_result);

  g_clear_pointer (&self->ties, mv_ties_unref);
  *notice = mv_results_explain (results, &mv_ties_result);
  if (ties == NULL)
    return 0;
  self->ties = mv_ties_ref (ties);
  mv_evidence_choose (ties, options_of (self), &self->insight, &self->tie);
  *notice = _ ("The nodes have no attributes.");
  return self->ranking ? ties->homophily->n_rows : ties->insights->len;
}

static void
changed (MvCanvas *canvas, guint news)
{
  if (news & (MV_NEWS_STYLE | MV_CHANGE_PANELS))
    mv_rows_outdate (MV_ROWS (canvas));
}

static void
draw_heading (MvRows *rows, MvPen *pen, MvRect line)
{
  MvTiesList *self = MV_TIES_LIST (rows);

  (self->ranking ? mv_ties_draw_ranking_heading : mv_ties_draw_findings_heading) (self->ties, pen,
                                                                                  line);
}

static void
draw_row (MvRows *rows, MvPen *pen, guint row, MvRect line)
{
  MvTiesList *self = MV_TIES_LIST (rows);

  if (self->ranking ? self->tie == &self->ties->homophily->rows[row]
                    : self->insight == mv_ties_get_insight (self->ties, row))
    mv_pen_box (pen, line, 0, pen->theme->accent, 0.14);
  if (self->ranking)
    mv_ties_draw_rank (self->ties, pen, row, line);
  else
    mv_ties_draw_finding (self->ties, style_of (self), pen, row, line);
}

static char *
describe (MvRows *rows, guint row)
{
  MvTiesList *self = MV_TIES_LIST (rows);

  if (self->ranking)
    return mv_ties_explain_tie (self->ties, &self->ties->homophily->rows[row]);
  return mv_ties_headline (self->ties, mv_ties_get_insight (self->ties, row), style_of (self));
}

static char *
tooltip (MvCanvas *canvas, MvPixel at)
{
  guint row = mv_rows_pick (MV_ROWS (canvas), at.y);

  if (row != MV_NONE)
    return describe (MV_ROWS (canvas), row);
  if (at.y > mv_theme_get_row_height (mv_canvas_get_theme (canvas)))
    return NULL;
  return g_strdup (
      _ ("r is the assortativity: 1 if linked nodes are always alike, and below 0 if they "
         "tend to differ. Grey is r with the values shuffled among the nodes. p says how "
         "often a shuffle is as extreme, and q corrects it for the number of attributes. "
         "A q below 0.05 counts as beyond chance."));
}

/* The network shows the evidence too: by its colours, or by a selection. */
static void
activate (MvTiesList *self, guint row)
{
  MvSession *session = mv_canvas_get_session (MV_CANVAS (self));
  const MvInsight *insight = self->ranking ? NULL : mv_ties_get_insight (self->ties, row);
  const MvTie *tie = insight ? insight->tie : &self->ties->homophily->rows[row];
  const MvBitset *selection = mv_session_get_selection (session);
  g_autoptr (MvBitset) none = mv_bitset_new (selection->size);

  mv_session_begin (session, _ ("Evidence"), FALSE);
  if (insight != NULL && insight->nodes != NULL)
    mv_session_select (session, insight->nodes, MV_ORIGIN_STRUCTURE, NULL);
  else if (self->insight && self->insight->nodes &&
           mv_bitset_equal (self->insight->nodes, selection))
    mv_session_select (session, none, MV_ORIGIN_STRUCTURE, NULL);
  if (tie != NULL)
    mv_session_set (session, MV_APPEARANCE, "colour", tie->column->name, NULL);
  g_object_set (options_of (self), "evidence", tie && !insight ? tie->column->name : NULL,
                "finding", insight ? row + 1 : 1, NULL);
  mv_session_end (session);
}

static void
release (MvCanvas *canvas, const MvPointer *pointer)
{
  guint row = mv_rows_pick (MV_ROWS (canvas), pointer->start.y);

  if (pointer->button == GDK_BUTTON_PRIMARY && row < mv_rows_count (MV_ROWS (canvas))) {
    mv_rows_set_cursor (MV_ROWS (canvas), row);
    activate (MV_TIES_LIST (canvas), row);
  }
}

static gboolean
key (MvCanvas *canvas, guint value, GdkModifierType modifiers)
{
  guint row = mv_rows_get_cursor (MV_ROWS (canvas));

  if (value != GDK_KEY_Return && value != GDK_KEY_space)
    return MV_CANVAS_CLASS (mv_ties_list_parent_class)->key (canvas, value, modifiers);
  if (row != MV_NONE)
    activate (MV_TIES_LIST (canvas), row);

  return TRUE;
}

static void
finalize (GObject *object)
{
  g_clear_pointer (&MV_TIES_LIST (object)->ties, mv_ties_unref);
  G_OBJECT_CLASS (mv_ties_list_parent_class)->finalize (object);
}

static void
mv_ties_list_class_init (MvTiesListClass *klass)
{
  MvCanvasClass *canvas_class = MV_CANVAS_CLASS (klass);
  MvRowsClass *rows_class = MV_ROWS_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = finalize;
  canvas_class->changed = changed;
  canvas_class->release = release;
  canvas_class->key = key;
  canvas_class->tooltip = tooltip;
  rows_class->prepare = prepare;
  rows_class->draw_heading = draw_heading;
  rows_class->draw_row = draw_row;
  rows_class->describe = describe;
}

static void
mv_ties_list_init (MvTiesList *self)
{
}

GtkWidget *
mv_ties_list_new (MvWorkspace *workspace, gboolean ranking)
{
  MvTiesList *self = g_object_new (mv_ties_list_get_type (), "workspace", workspace, NULL);

  self->ranking = ranking;
  mv_canvas_watch (MV_CANVAS (self), &mv_ties_result, G_CALLBACK (mv_rows_outdate));
  return mv_widget_name (GTK_WIDGET (self),
                         ranking ? _ ("Ranking by assortativity") : _ ("Findings about ties"),
                         NULL);
}
