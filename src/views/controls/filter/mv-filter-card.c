#include "views/controls/filter/mv-filter-card.h"

#include "model/expr/mv-expr.h"
#include "model/util/mv-text.h"
#include "views/base/mv-widgets.h"
#include "views/controls/filter/mv-completer.h"

#include <glib/gi18n.h>

#define TYPING_PAUSE_MS 350

struct _MvFilterCard {
  GtkBox parent_instance;
  MvWorkspace *workspace;
  guint place;
  MvFilter *filter;
  gboolean updating;
  GtkWidget *check, *title, *body, *problem;
  GtkWidget *field; /* the entry or the spin button, if it has one */
  guint typing_timer;
};

G_DEFINE_FINAL_TYPE (MvFilterCard, mv_filter_card, GTK_TYPE_BOX)

static guint updated_signal;

static MvSession *
session_of (const MvFilterCard *self)
{
  return mv_workspace_get_session (self->workspace);
}

MvFilter *
mv_filter_card_get_filter (MvFilterCard *self)
{
  return self->filter;
}

const MvColumn *
mv_filter_card_get_column (MvFilterCard *self)
{
  const MvNetwork *network = mv_session_get_whole_snapshot (session_of (self))->network;
  const MvColumn *column = mv_table_find (
      self->filter->of_edges ? network->edges->table : network->nodes, self->filter->text);
  gboolean suits =
      column != NULL && (column->kind == MV_KIND_BINARY ||
                         mv_column_is_numeric (column) == (self->filter->kind == MV_FILTER_RANGE));

  return suits ? column : NULL;
}

void
mv_filter_card_commit (MvFilterCard *self, gboolean merge)
{
  MvSession *session = session_of (self);

  if (self->updating)
    return;
  mv_session_begin_keyed (session, _ ("Filter"), merge ? "filter" : NULL);
  mv_session_put_filter (session, self->place, self->filter);
  mv_session_end (session);
}

static char *
name_filter (const MvFilter *filter)
{
  guint n = g_strv_length (filter->names);

  switch (filter->kind) {
  case MV_FILTER_EXPRESSION:
    return g_strdup (filter->of_edges ? _ ("Condition on edges") : _ ("Condition"));
  case MV_FILTER_CORE:
    return g_strdup (_ ("k-core"));
  case MV_FILTER_COMPONENT:
    return g_strdup (_ ("Largest components"));
  case MV_FILTER_EGO:
    return n == 1 ? mv_text_phrase (_ ("Node %s"), filter->names[0])
                  : mv_text_plural ("%s node", "%s nodes", n);
  default:
    return filter->of_edges ? mv_text_phrase (_ ("Edges: %s"), filter->text)
                            : g_strdup (filter->text);
  }
}

static void
show_problem (MvFilterCard *self, const GError *error)
{
  gtk_label_set_text (GTK_LABEL (self->problem), error ? error->message : "");
  gtk_widget_set_visible (self->problem, error != NULL);
}

static gboolean
check_condition (MvFilterCard *self)
{
  const char *text = gtk_editable_get_text (GTK_EDITABLE (self->field));
  g_autoptr (MvTable) table = mv_network_dup_table (
      mv_session_get_whole_snapshot (session_of (self))->network, self->filter->of_edges);
  g_autoptr (GError) error = NULL;
  guint place = MV_NONE;
  g_autoptr (MvBitset) rows =
      *text ? mv_expr_select_rows (table, text, NULL, &place, &error) : NULL;

  mv_completer_mark (GTK_EDITABLE (self->field), place);
  show_problem (self, error);
  return rows != NULL || *text == '\0';
}

static void
show_filter (MvFilterCard *self, gboolean new_text)
{
  const MvFilter *filter = self->filter;
  g_autofree char *name = name_filter (filter);
  /* Ticks say which levels show, whichever way round the list is. */
  g_autofree char *title = filter->inverted && filter->kind != MV_FILTER_LEVELS
                               ? mv_text_phrase (_ ("Not: %s"), name)
                               : g_strdup (name);
  g_autoptr (GError) error = NULL;

  self->updating = TRUE;
  gtk_label_set_text (GTK_LABEL (self->title), title);
  mv_widget_name (self->check, title, _ ("Switch this filter on or off"));
  gtk_check_button_set_active (GTK_CHECK_BUTTON (self->check), !filter->off);
  gtk_widget_set_opacity (self->body, filter->off ? 0.5 : 1);
  if (filter->kind == MV_FILTER_EXPRESSION) {
    if (new_text)
      gtk_editable_set_text (GTK_EDITABLE (self->field), filter->text);
    check_condition (self);
  } else {
    if (self->field != NULL)
      gtk_spin_button_set_value (GTK_SPIN_BUTTON (self->field), filter->count);
    gtk_widget_set_visible (
        self->body,
        mv_filter_check (filter, mv_session_get_whole_snapshot (session_of (self)), &error));
    show_problem (self, error);
  }
  g_signal_emit (self, updated_signal, 0);
  self->updating = FALSE;
}

gboolean
mv_filter_card_update (MvFilterCard *self)
{
  g_autoptr (MvFilter) filter =
      mv_filter_read (mv_session_get_filters (session_of (self))[self->place]);
  gboolean new_text = !g_str_equal (filter->text, self->filter->text);

  if (filter->kind != self->filter->kind || filter->of_edges != self->filter->of_edges ||
      (new_text && filter->kind != MV_FILTER_EXPRESSION))
    return FALSE;

  /* The copy keeps its address, since a control may be in the middle of changing it. */
  MvFilter old = *self->filter;

  *self->filter = *filter;
  *filter = old;
  show_filter (self, new_text);
  return TRUE;
}

static void
on_toggled (MvFilterCard *self)
{
  self->filter->off = !gtk_check_button_get_active (GTK_CHECK_BUTTON (self->check));
  mv_filter_card_commit (self, FALSE);
}

static void
on_count (MvFilterCard *self)
{
  self->filter->count = gtk_spin_button_get_value_as_int (GTK_SPIN_BUTTON (self->field));
  mv_filter_card_commit (self, TRUE);
}

/* A condition that is not finished leaves the last good one at work. */
static void
apply_condition (gpointer data)
{
  MvFilterCard *self = data;

  g_clear_handle_id (&self->typing_timer, g_source_remove);
  if (!check_condition (self))
    return;
  g_free (self->filter->text);
  self->filter->text = g_strdup (gtk_editable_get_text (GTK_EDITABLE (self->field)));
  mv_filter_card_commit (self, TRUE);
}

static void
on_typed (MvFilterCard *self)
{
  g_clear_handle_id (&self->typing_timer, g_source_remove);
  if (!self->updating)
    self->typing_timer = g_timeout_add_once (TYPING_PAUSE_MS, apply_condition, self);
}

static GtkWidget *
create_body (MvFilterCard *self)
{
  MvFilterKind kind = self->filter->kind;
  gboolean of_edges = self->filter->of_edges;

  if (kind == MV_FILTER_RANGE)
    return mv_range_view_new (self->workspace, self);
  if (kind == MV_FILTER_LEVELS)
    return mv_level_list_new (self);
  if (kind == MV_FILTER_EXPRESSION) {
    self->field =
        g_object_new (GTK_TYPE_ENTRY, "placeholder-text",
                      /* Translators: an example in the search language; "and" is not translated */
                      of_edges ? _ ("weight > 2") : _ ("degree > 2 and …"), NULL);
    mv_widget_name (self->field, _ ("Condition to meet"), NULL);
    g_signal_connect_swapped (self->field, "changed", G_CALLBACK (on_typed), self);
    g_signal_connect_swapped (self->field, "activate", G_CALLBACK (apply_condition), self);
    return mv_completer_new (self->workspace, self->field,
                             MV_COMPLETE_WHOLE | (of_edges ? MV_COMPLETE_EDGES : 0));
  }

  const char *label = kind == MV_FILTER_CORE  ? _ ("Neighbours")
                      : kind == MV_FILTER_EGO ? _ ("Steps away")
                                              : _ ("How many");

  self->field =
      mv_widget_name (gtk_spin_button_new_with_range (kind != MV_FILTER_EGO, 9999, 1), label, NULL);
  g_signal_connect_swapped (self->field, "value-changed", G_CALLBACK (on_count), self);
  return mv_box_new (GTK_ORIENTATION_HORIZONTAL, 6, mv_label_new (label, NULL), self->field, NULL);
}

static void
act (GtkWidget *widget, const char *action, GVariant *parameter)
{
  MvFilterCard *self = MV_FILTER_CARD (widget);
  MvSession *session = session_of (self);

  if (g_str_equal (action, "filter.invert")) {
    self->filter->inverted = !self->filter->inverted;
    mv_filter_card_commit (self, FALSE);
  } else if (g_str_equal (action, "filter.remove")) {
    mv_session_put_filter (session, self->place, NULL);
  } else {
    g_auto (GStrv) stack = g_strdupv ((char **) mv_session_get_filters (session));
    char *own = stack[self->place];

    stack[self->place] = stack[self->place - 1];
    stack[self->place - 1] = own;
    mv_session_set (session, MV_FILTERS, "stack", stack, NULL);
  }
}

static void
dispose (GObject *object)
{
  g_clear_handle_id (&MV_FILTER_CARD (object)->typing_timer, g_source_remove);
  MV_FILTER_CARD (object)->updating = TRUE;
  G_OBJECT_CLASS (mv_filter_card_parent_class)->dispose (object);
}

static void
finalize (GObject *object)
{
  mv_filter_free (MV_FILTER_CARD (object)->filter);
  g_object_unref (MV_FILTER_CARD (object)->workspace);
  G_OBJECT_CLASS (mv_filter_card_parent_class)->finalize (object);
}

/* A card that has been taken out no longer stands for its place, though it may yet lose the focus.
 */
static void
unroot (GtkWidget *widget)
{
  MV_FILTER_CARD (widget)->updating = TRUE;
  GTK_WIDGET_CLASS (mv_filter_card_parent_class)->unroot (widget);
}

static void
mv_filter_card_class_init (MvFilterCardClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = dispose;
  G_OBJECT_CLASS (klass)->finalize = finalize;
  widget_class->unroot = unroot;
  gtk_widget_class_install_action (widget_class, "filter.invert", NULL, act);
  gtk_widget_class_install_action (widget_class, "filter.raise", NULL, act);
  gtk_widget_class_install_action (widget_class, "filter.remove", NULL, act);
  updated_signal = g_signal_new ("updated", MV_TYPE_FILTER_CARD, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                 NULL, G_TYPE_NONE, 0);
}

static void
mv_filter_card_init (MvFilterCard *self)
{
  g_autoptr (GMenu) menu = g_menu_new ();

  g_menu_append (menu, _ ("_Invert"), "filter.invert");
  g_menu_append (menu, _ ("Move _Up"), "filter.raise");
  g_object_set (self, "orientation", GTK_ORIENTATION_VERTICAL, "spacing", 3, NULL);
  gtk_widget_add_css_class (GTK_WIDGET (self), "filter");
  self->title = mv_label_new (NULL, "heading");
  self->check = g_object_new (GTK_TYPE_CHECK_BUTTON, "child", self->title, "hexpand", TRUE, NULL);
  self->problem = mv_paragraph_new (NULL, "error");
  g_signal_connect_swapped (self->check, "toggled", G_CALLBACK (on_toggled), self);
  gtk_box_append (
      GTK_BOX (self),
      mv_box_new (
          GTK_ORIENTATION_HORIZONTAL, 0, self->check,
          mv_menu_button_new ("view-more-symbolic", _ ("Filter Menu"), G_MENU_MODEL (menu)),
          mv_icon_button_new ("window-close-symbolic", _ ("Remove Filter"), "filter.remove"),
          NULL));
}

GtkWidget *
mv_filter_card_new (MvWorkspace *workspace, guint place)
{
  MvFilterCard *self = g_object_new (MV_TYPE_FILTER_CARD, NULL);

  self->workspace = g_object_ref (workspace);
  self->place = place;
  self->filter = mv_filter_read (mv_session_get_filters (session_of (self))[place]);
  self->body = create_body (self);
  gtk_box_append (GTK_BOX (self), self->body);
  gtk_box_append (GTK_BOX (self), self->problem);
  gtk_widget_action_set_enabled (GTK_WIDGET (self), "filter.raise", place > 0);
  show_filter (self, TRUE);
  return GTK_WIDGET (self);
}
