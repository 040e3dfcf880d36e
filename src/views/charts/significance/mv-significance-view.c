/* The tab Significance: a sentence above the table. */
#include "layout/mv-layouts.h"
#include "render/charts/significance/mv-significance-rows.h"
#include "render/charts/significance/mv-verdict.h"
#include "views/base/mv-narrator.h"
#include "views/base/mv-rows.h"
#include "views/base/mv-tab-page.h"
#include "views/base/mv-widgets.h"

#include <glib/gi18n.h>

G_DECLARE_FINAL_TYPE (MvSignificanceView, mv_significance_view, MV, SIGNIFICANCE_VIEW, MvRows)

struct _MvSignificanceView {
  MvRows parent_instance;
  MvSignificanceRows *contrasts;
  GtkInscription *sentence;
};

G_DEFINE_FINAL_TYPE (MvSignificanceView, mv_significance_view, MV_TYPE_ROWS)

static guint
prepare (MvRows *rows, const char **notice)
{
  MvSignificanceView *self = MV_SIGNIFICANCE_VIEW (rows);
  MvResults *results = mv_canvas_get_results (MV_CANVAS (self));
  const MvComparison *comparison = mv_results_get (results, &mv_significance_result);

  g_clear_pointer (&self->contrasts, mv_significance_rows_free);
  *notice =
      comparison ? _ ("The nodes have no attributes to compare.") : _ ("Reading the attributes…");
  if (comparison == NULL)
    return 0;
  self->contrasts =
      mv_significance_rows_new (mv_canvas_get_session (MV_CANVAS (self)),
                                mv_workspace_get_style (mv_canvas_get_workspace (MV_CANVAS (self))),
                                comparison, mv_results_get (results, &mv_mds_result));
  return self->contrasts->n_rows;
}

static void
update_sentence (MvSignificanceView *self)
{
  MvWorkspace *workspace = mv_canvas_get_workspace (MV_CANVAS (self));
  MvSession *session = mv_workspace_get_session (workspace);
  const MvComparison *comparison =
      mv_results_get (mv_workspace_get_results (workspace), &mv_significance_result);
  const MvEmbedding *embedding =
      mv_results_get (mv_workspace_get_results (workspace), &mv_mds_result);

  if (comparison == NULL)
    return;

  const char *weights =
      mv_layout_is_linear (mv_layouts_get_shown (session))
          ? _ ("The weights below say how much each attribute shapes the layout.")
      : embedding && embedding->n_loadings > 0
          ? _ ("The weights below say how much each attribute shapes the similarity plot.")
          : NULL;
  g_autofree char *summary = mv_verdict_summarise (session, comparison);
  /* Translators: “Ties” is the name of a tab */
  const char *hint = _ ("The Ties tab says which attributes the edges follow.");
  g_autofree char *text =
      g_strjoin (" ", summary, comparison->n_selected == 0 ? hint : NULL, weights, NULL);

  g_autoptr (PangoAttrList) look = pango_attr_list_new ();
  double line = mv_workspace_get_style (workspace)->theme.font_size * 1.3;

  /* Lines in taller scripts must fit too. */
  pango_attr_list_insert (look, pango_attr_line_height_new_absolute ((int) (line * PANGO_SCALE)));
  gtk_inscription_set_attributes (self->sentence, look);
  gtk_inscription_set_text (self->sentence, text);
  gtk_widget_set_tooltip_text (GTK_WIDGET (self->sentence), text);
}

static void
on_result (MvSignificanceView *self)
{
  update_sentence (self);
  mv_rows_outdate (MV_ROWS (self));
}

static void
changed (MvCanvas *canvas, guint news)
{
  gboolean projected = mv_layout_is_linear (mv_layouts_get_shown (mv_canvas_get_session (canvas)));

  if (news & MV_CHANGE_METHOD)
    update_sentence (MV_SIGNIFICANCE_VIEW (canvas));
  if (news &
      (MV_NEWS_STYLE | MV_CHANGE_PANELS | MV_CHANGE_METHOD | (projected ? MV_NEWS_FRAME : 0)))
    mv_rows_outdate (MV_ROWS (canvas));
}

static void
draw_heading (MvRows *rows, MvPen *pen, MvRect line)
{
  mv_significance_rows_draw_heading (MV_SIGNIFICANCE_VIEW (rows)->contrasts, pen, line);
}

static MvOptions *
panels_of (MvSignificanceView *self)
{
  return mv_session_get_group (mv_canvas_get_session (MV_CANVAS (self)), MV_PANELS);
}

/* Only the pursuit layout has axes for a row to stand for. */
static gboolean
is_focused (MvSignificanceView *self, guint row)
{
  g_autofree char *name =
      self->contrasts->pursued
          ? mv_significance_rows_dup_cell (self->contrasts, row, MV_FIELD_ATTRIBUTE)
          : NULL;

  return name != NULL && g_strcmp0 (name, mv_options_get_string (panels_of (self), "focus")) == 0;
}

static void
focus_row (MvSignificanceView *self, guint row)
{
  MvSession *session = mv_canvas_get_session (MV_CANVAS (self));
  g_autofree char *name = mv_significance_rows_dup_cell (self->contrasts, row, MV_FIELD_ATTRIBUTE);

  mv_session_begin_keyed (session, _ ("Chosen attribute"), "focus");
  g_object_set (panels_of (self), "focus", name, NULL);
  mv_session_end (session);
}

static void
draw_row (MvRows *rows, MvPen *pen, guint row, MvRect line)
{
  if (is_focused (MV_SIGNIFICANCE_VIEW (rows), row))
    mv_pen_box (pen, line, 0, pen->theme->accent, 0.18);
  else if (row % 2 == 1)
    mv_pen_box (pen, line, 0, pen->theme->text, 0.025);
  mv_significance_rows_draw_row (MV_SIGNIFICANCE_VIEW (rows)->contrasts, pen, row, line);
}

static char *
describe (MvRows *rows, guint row)
{
  const MvSignificanceRows *contrasts = MV_SIGNIFICANCE_VIEW (rows)->contrasts;
  MvField fields[MV_N_FIELDS];
  guint n_fields = mv_significance_rows_list_fields (contrasts, fields);
  GString *text = g_string_new (NULL);

  for (guint i = 0; i < n_fields; i++) {
    g_autofree char *cell = mv_significance_rows_dup_cell (contrasts, row, fields[i]);

    if (i > 0)
      g_string_append_printf (text, i == 1 ? "\n%s " : " · %s ",
                              mv_significance_rows_get_title (contrasts, fields[i]));
    g_string_append (text, cell);
  }
  return g_string_free (text, FALSE);
}

/* MV_N_FIELDS outside the heading. */
static MvField
heading_at (MvSignificanceView *self, MvPixel at)
{
  MvRect line = mv_rows_locate (MV_ROWS (self), 0);

  if (at.y >= line.height || mv_rows_count (MV_ROWS (self)) == 0)
    return MV_N_FIELDS;
  return mv_significance_rows_pick_field (self->contrasts, mv_canvas_get_theme (MV_CANVAS (self)),
                                          line.width, at.x);
}

static char *
tooltip (MvCanvas *canvas, MvPixel at)
{
  MvField field = heading_at (MV_SIGNIFICANCE_VIEW (canvas), at);
  guint row = mv_rows_pick (MV_ROWS (canvas), at.y);

  if (field != MV_N_FIELDS)
    return g_strdup (mv_field_get_help (field));
  return row != MV_NONE ? describe (MV_ROWS (canvas), row) : NULL;
}

static void
sort_by (MvSignificanceView *self, MvField field)
{
  MvSession *session = mv_canvas_get_session (MV_CANVAS (self));
  MvOptions *panels = panels_of (self);

  mv_session_begin (session, _ ("Order of the table"), FALSE);
  g_object_set (
      panels, "table-order", mv_options_find_spec (panels, "table-order")->choices[field + 1].id,
      "table-reversed", field == self->contrasts->order && !self->contrasts->reversed, NULL);
  mv_session_end (session);
}

static void
activate (MvSignificanceView *self, guint row, gboolean selecting)
{
  MvWorkspace *workspace = mv_canvas_get_workspace (MV_CANVAS (self));
  MvAttribute attribute = self->contrasts->rows[row].contrast->attribute;

  if (self->contrasts->pursued && !selecting && !is_focused (self, row)) {
    focus_row (self, row);
  } else if (selecting || self->contrasts->rows[row].node != MV_NONE) {
    g_autoptr (MvBitset) nodes = mv_significance_rows_select (self->contrasts, row);

    mv_workspace_pick_by (workspace, nodes, 0, attribute.column);
  } else {
    g_object_set (mv_workspace_get_group (workspace, MV_APPEARANCE), "colour",
                  attribute.column->name, NULL);
  }
}

static void
release (MvCanvas *canvas, const MvPointer *pointer)
{
  MvSignificanceView *self = MV_SIGNIFICANCE_VIEW (canvas);
  MvField field = heading_at (self, pointer->start);
  guint row = mv_rows_pick (MV_ROWS (self), pointer->start.y);

  if (pointer->button != GDK_BUTTON_PRIMARY)
    return;
  if (field != MV_N_FIELDS) {
    sort_by (self, field);
  } else if (row != MV_NONE) {
    mv_rows_set_cursor (MV_ROWS (self), row);
    activate (self, row, (pointer->modifiers & (GDK_SHIFT_MASK | GDK_CONTROL_MASK)) != 0);
  }
}

static void
sort_by_neighbour (MvSignificanceView *self, int step)
{
  MvField fields[MV_N_FIELDS];
  guint n_fields = mv_significance_rows_list_fields (self->contrasts, fields), place = 0;

  while (place + 1 < n_fields && fields[place] != self->contrasts->order)
    place++;
  place = (place + n_fields + step) % n_fields;
  mv_canvas_describe (MV_CANVAS (self),
                      mv_significance_rows_get_title (self->contrasts, fields[place]));
  sort_by (self, fields[place]);
}

static gboolean
key (MvCanvas *canvas, guint value, GdkModifierType modifiers)
{
  MvSignificanceView *self = MV_SIGNIFICANCE_VIEW (canvas);
  guint row = mv_rows_get_cursor (MV_ROWS (self));

  if (row == MV_NONE)
    return FALSE;
  if (value == GDK_KEY_Left || value == GDK_KEY_Right)
    sort_by_neighbour (self, value == GDK_KEY_Right ? 1 : -1);
  else if (value == GDK_KEY_space)
    sort_by (self, self->contrasts->order);
  else if (value == GDK_KEY_Return)
    activate (self, row, modifiers != 0);
  else
    return MV_CANVAS_CLASS (mv_significance_view_parent_class)->key (canvas, value, modifiers);
  return TRUE;
}

static void
finalize (GObject *object)
{
  g_clear_pointer (&MV_SIGNIFICANCE_VIEW (object)->contrasts, mv_significance_rows_free);
  g_object_unref (MV_SIGNIFICANCE_VIEW (object)->sentence);
  G_OBJECT_CLASS (mv_significance_view_parent_class)->finalize (object);
}

static void
mv_significance_view_class_init (MvSignificanceViewClass *klass)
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
mv_significance_view_init (MvSignificanceView *self)
{
  mv_widget_name (GTK_WIDGET (self), _ ("Significance table"), NULL);
  /* An inscription keeps its size whatever it says, so the table does not jump during a brush. */
  self->sentence = g_object_ref_sink (g_object_new (GTK_TYPE_INSCRIPTION, "min-lines", 2,
                                                    "nat-lines", 2, "text-overflow",
                                                    GTK_INSCRIPTION_OVERFLOW_ELLIPSIZE_END, NULL));
  gtk_widget_add_css_class (GTK_WIDGET (self->sentence), "sentence");
}

static void
update_caution (GtkInscription *label, guint news, MvWorkspace *workspace)
{
  const char *caution = mv_verdict_get_caution (mv_workspace_get_session (workspace));

  if (!(news & MV_CHANGE_SELECTION))
    return;
  gtk_inscription_set_text (label, caution ? caution : "");
  gtk_widget_set_tooltip_text (
      GTK_WIDGET (label), caution
                              ? _ ("The nodes were picked by their attributes, so they are bound "
                                   "to differ in them. Read p as a ranking, not as proof.")
                              : NULL);
}

/* Says when p is optimistic, and is otherwise empty. */
static GtkWidget *
create_caution (MvWorkspace *workspace)
{
  GtkWidget *label = g_object_new (GTK_TYPE_INSCRIPTION, "hexpand", TRUE, "xalign", 1.0, "valign",
                                   GTK_ALIGN_CENTER, "text-overflow",
                                   GTK_INSCRIPTION_OVERFLOW_ELLIPSIZE_END, NULL);

  gtk_widget_add_css_class (label, "warning");
  mv_workspace_observe (workspace, update_caution, label);
  update_caution (GTK_INSCRIPTION (label), MV_CHANGE_SELECTION, workspace);
  return label;
}

MvTabPageFunc mv_table_page_new;

MvTabPage
mv_table_page_new (MvWorkspace *workspace)
{
  MvSignificanceView *self =
      g_object_new (mv_significance_view_get_type (), "workspace", workspace, NULL);

  mv_workspace_watch (workspace, &mv_significance_result, self, G_CALLBACK (on_result));
  mv_workspace_watch (workspace, &mv_mds_result, self, G_CALLBACK (on_result));
  mv_narrator_follow_text (GTK_WIDGET (self), self->sentence);
  return (MvTabPage){ mv_box_new (GTK_ORIENTATION_VERTICAL, 0, self->sentence,
                                  mv_scroller_new (GTK_WIDGET (self)), NULL),
                      create_caution (workspace) };
}
