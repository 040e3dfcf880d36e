#include "app/dialogs/mv-derive-dialog.h"

#include "analysis/derive/mv-paper-networks.h"
#include "app/window/mv-window.h"
#include "layout/layers/mv-spike-options.h"
#include "model/util/mv-text.h"
#include "views/base/mv-control.h"
#include "views/base/mv-widgets.h"

#include <glib/gi18n.h>

G_DECLARE_FINAL_TYPE (MvDeriveDialog, mv_derive_dialog, MV, DERIVE_DIALOG, AdwWindow)

struct _MvDeriveDialog {
  AdwWindow parent_instance;
  AdwWindowTitle *heading;
  GtkListBox *list;
  GtkLabel *outcome;
  GtkSpinner *spinner;
  GtkWidget *make;
  MvWorkspace *workspace;
  MvNetwork *source;
  MvOptions *recipe;
  MvJob *job;
};

G_DEFINE_FINAL_TYPE (MvDeriveDialog, mv_derive_dialog, ADW_TYPE_WINDOW)

/* The input and the result of the worker. The last one that was applied stays with the workspace,
 * so that a second try starts from the same source and settings. */
typedef struct {
  MvOptions *recipe;
  MvNetwork *source;
  gboolean building;
  MvRecipeCount count;
  MvNetwork *network;
  GError *error;
} Attempt;

static Attempt *
attempt_new (MvOptions *recipe, const MvNetwork *source, gboolean building)
{
  Attempt attempt = { mv_options_copy (recipe), mv_network_ref (source), building };

  return g_memdup2 (&attempt, sizeof attempt);
}

static void
attempt_free (gpointer data)
{
  Attempt *attempt = data;

  g_object_unref (attempt->recipe);
  mv_network_unref (attempt->source);
  g_clear_pointer (&attempt->network, mv_network_unref);
  g_clear_error (&attempt->error);
  g_free (attempt);
}

static gpointer
work (gconstpointer input, MvProgress *progress)
{
  const Attempt *order = input;
  Attempt *result = attempt_new (order->recipe, order->source, order->building);

  if (order->building || mv_options_get_choice (order->recipe, "method") == MV_RECIPE_TOPICS)
    result->network = mv_recipe_build (order->recipe, order->source, progress, &result->error);
  else
    mv_recipe_count (order->recipe, order->source, &result->count, progress, &result->error);
  return result;
}

static void
replace_edges (MvDeriveDialog *self, const MvNetwork *network)
{
  MvSession *session = mv_workspace_get_session (self->workspace);
  MvOptions *data = mv_session_get_group (session, MV_DATA),
            *appearance = mv_session_get_group (session, MV_APPEARANCE);
  Attempt *kept = attempt_new (self->recipe, self->source, TRUE);

  mv_session_begin (session, _ ("Make edges"), FALSE);
  if (!mv_table_same (network->nodes, mv_session_get_whole (session)->nodes))
    g_object_set (data, "attributes", NULL, NULL);
  g_object_set (data, "network", network, "weight",
                mv_table_find_role (network->edges->table, MV_ROLE_WEIGHT)->name, "relation-column",
                NULL, "relations", NULL, "least-weight", 0.0, "mutual", FALSE, NULL);
  if (mv_options_get_string (appearance, "size") == NULL)
    g_object_set (appearance, "size", "degree", NULL);
  mv_session_set (session, MV_GRAPH_CAMERA, "span", 0.0, NULL);
  mv_runner_restart (mv_workspace_get_runner (self->workspace));
  mv_session_end (session);
  kept->network = mv_network_ref (network);
  g_object_set_data_full (G_OBJECT (self->workspace), "mv-attempt", kept, attempt_free);
}

/* The topics that were last found in this window, unless they are gone. */
static const MvColumn *
find_topics (MvWorkspace *workspace)
{
  const MvColumn *made = g_object_get_data (G_OBJECT (workspace), "mv-topics");
  const MvColumn *column = mv_table_find (
      mv_session_get_data (mv_workspace_get_session (workspace))->nodes, made ? made->name : NULL);

  return column && column->kind == MV_KIND_CATEGORY ? column : NULL;
}

/* A second try replaces the first. */
static void
keep_topics (MvDeriveDialog *self, const MvColumn *found)
{
  MvSession *session = mv_workspace_get_session (self->workspace);
  const MvColumn *earlier = find_topics (self->workspace);
  g_autofree char *fresh = mv_table_unique_name (mv_session_get_data (session)->nodes, found->name);
  MvColumn *column = mv_column_copy_as (found, earlier ? earlier->name : fresh, found->role);

  mv_session_begin (session, _ ("Find topics"), FALSE);
  mv_session_put_column (session, column);
  mv_session_set (session, MV_APPEARANCE, "colour", column->name, NULL);
  mv_session_set (session, "columns", "group", column->name, NULL);
  mv_session_end (session);
  g_object_set_data_full (G_OBJECT (self->workspace), "mv-topics", column,
                          (GDestroyNotify) mv_column_unref);
}

/* Opens the network of tags in a new window. Counts by a category show as spikes. */
static void
present_tags (MvDeriveDialog *self, const MvNetwork *network)
{
  const char *counted = mv_options_get_string (self->recipe, "count-by");
  MvSession *session =
      mv_window_present_network (network, mv_options_get_string (self->recipe, "tags"));

  if (counted == NULL)
    return;

  g_autofree char *family = g_strconcat (counted, ": *", NULL);

  mv_session_begin (session, _ ("Spikes"), FALSE);
  mv_session_set (session, MV_SPIKES, "weights", (const char *[]){ family, NULL }, NULL);
  if (mv_table_find (network->nodes, counted) != NULL)
    mv_session_set (session, MV_APPEARANCE, "colour", counted, NULL);
  mv_session_end (session);
}

static char *
describe_count (const MvDeriveDialog *self, const MvRecipeCount *count)
{
  guint n_present =
      mv_session_get_whole (mv_workspace_get_session (self->workspace))->edges->n_edges;
  guint n_edges = (guint) count->n_edges;
  GString *text = g_string_new (NULL);

  mv_text_add_plural (text, "%s node", "%s nodes", count->n_nodes);
  mv_text_add_plural (text, "%s attribute", "%s attributes", count->n_attributes);
  mv_text_add_plural (text, "%s edge", "%s edges", n_edges);
  if (mv_options_get_choice (self->recipe, "method") == MV_RECIPE_TAG_NODES)
    g_string_append_printf (text, " · %s", _ ("opens in a new window"));
  else if (n_present > 0)
    mv_text_add_plural (text, "replaces the %s present edge", "replaces the %s present edges",
                        n_present);
  return g_string_free (text, FALSE);
}

static const MvColumn *
topics_of (const Attempt *attempt)
{
  return attempt->network->nodes->columns[attempt->network->nodes->n_columns - 1];
}

static void
on_done (gpointer owner, gpointer result)
{
  MvDeriveDialog *self = owner;
  const Attempt *attempt = result;

  if (attempt->network == NULL || !attempt->building) {
    g_autofree char *text = attempt->error     ? g_strdup (attempt->error->message)
                            : attempt->network ? g_strjoinv (" · ", topics_of (attempt)->levels)
                                               : describe_count (self, &attempt->count);

    gtk_spinner_stop (self->spinner);
    mv_label_show (self->outcome, text, attempt->error ? "error" : "heading");
    gtk_widget_set_sensitive (self->make, attempt->error == NULL);
    gtk_widget_set_sensitive (GTK_WIDGET (self->list), TRUE);
    return;
  }
  if (mv_options_get_choice (self->recipe, "method") == MV_RECIPE_TAG_NODES)
    present_tags (self, attempt->network);
  else if (mv_options_get_choice (self->recipe, "method") == MV_RECIPE_TOPICS)
    keep_topics (self, topics_of (attempt));
  else
    replace_edges (self, attempt->network);
  gtk_window_destroy (GTK_WINDOW (self));
}

static void
start (MvDeriveDialog *self, gboolean building)
{
  gtk_spinner_start (self->spinner);
  gtk_widget_add_css_class (GTK_WIDGET (self->outcome), "dim-label");
  gtk_widget_set_sensitive (self->make, !building);
  gtk_widget_set_sensitive (GTK_WIDGET (self->list), !building);
  mv_job_start (self->job, attempt_new (self->recipe, self->source, building));
}

static void
make (MvDeriveDialog *self)
{
  /* A number that was typed counts once its field loses the focus. */
  gtk_widget_grab_focus (self->make);
  start (self, TRUE);
}

static void
on_recipe_changed (MvDeriveDialog *self)
{
  gboolean topics = mv_options_get_choice (self->recipe, "method") == MV_RECIPE_TOPICS;
  GtkListBoxRow *row;

  gtk_window_set_title (GTK_WINDOW (self), topics ? _ ("Find Topics") : _ ("Make Edges"));
  adw_window_title_set_title (self->heading, gtk_window_get_title (GTK_WINDOW (self)));
  adw_window_title_set_subtitle (self->heading, topics ? _ ("From the words of a text column")
                                                       : _ ("From texts, tags or attributes"));
  for (int i = 0; (row = gtk_list_box_get_row_at_index (self->list, i)) != NULL; i++)
    gtk_widget_set_visible (
        GTK_WIDGET (row),
        mv_recipe_applies (self->recipe, g_object_get_data (G_OBJECT (row), "mv-option")));
  start (self, FALSE);
}

static GtkWidget *
create_row (MvOptions *recipe, const MvOptionSpec *spec)
{
  GtkWidget *control = mv_control_new (recipe, spec->name);
  GtkWidget *row = g_object_new (ADW_TYPE_ACTION_ROW, "title", _ (spec->label), "subtitle",
                                 _ (spec->help), NULL);

  if (spec->type == MV_OPTION_BOOL) {
    gtk_check_button_set_label (GTK_CHECK_BUTTON (control), NULL);
    mv_widget_name (control, _ (spec->label), NULL);
    adw_action_row_set_activatable_widget (ADW_ACTION_ROW (row), control);
  } else {
    gtk_widget_set_size_request (control, g_str_equal (spec->name, "method") ? 250 : 180, -1);
  }
  if (GTK_IS_SCALE (control))
    g_object_set (control, "draw-value", TRUE, "value-pos", GTK_POS_LEFT, "digits", 2, NULL);
  g_object_set (control, "valign", GTK_ALIGN_CENTER, "hexpand", FALSE, "has-tooltip", FALSE, NULL);
  g_object_set_data (G_OBJECT (row), "mv-option", (gpointer) spec->name);
  adw_action_row_add_suffix (ADW_ACTION_ROW (row), control);
  return row;
}

static void
take_paper_network (MvDeriveDialog *self, const MvPaperNetwork *kind)
{
  g_object_set (self->recipe, "method", kind->method, "tags",
                mv_paper_network_find_column (kind, self->source->nodes)->name, NULL);
}

static void
on_paper_network_clicked (MvDeriveDialog *self, GObject *button)
{
  take_paper_network (self, g_object_get_data (button, "mv-paper-network"));
}

/* A button for each usual network of papers. Adds nothing if the table allows none. */
static void
add_paper_row (MvDeriveDialog *self)
{
  g_autoptr (GtkWidget) row =
      g_object_ref_sink (g_object_new (ADW_TYPE_ACTION_ROW, "title", _ ("Networks of papers"),
                                       "subtitle", _ ("Each sets the method and the tags"), NULL));
  gboolean any = FALSE;

  for (const MvPaperNetwork *kind = mv_paper_networks; kind->label != NULL; kind++) {
    gboolean possible = mv_paper_network_find_column (kind, self->source->nodes) != NULL;
    GtkWidget *button = g_object_new (GTK_TYPE_BUTTON, "label", _ (kind->label), "valign",
                                      GTK_ALIGN_CENTER, "sensitive", possible, NULL);

    if (!possible)
      gtk_widget_set_tooltip_text (button, _ ("The export has no column for this"));
    g_object_set_data (G_OBJECT (button), "mv-paper-network", (gpointer) kind);
    g_signal_connect_swapped (button, "clicked", G_CALLBACK (on_paper_network_clicked), self);
    adw_action_row_add_suffix (ADW_ACTION_ROW (row), button);
    any |= possible;
  }
  /* It shows whenever the row for the method does. */
  g_object_set_data (G_OBJECT (row), "mv-option", (gpointer) "method");
  if (any)
    gtk_list_box_append (self->list, row);
}

static void
dispose (GObject *object)
{
  MvDeriveDialog *self = MV_DERIVE_DIALOG (object);

  if (self->recipe != NULL)
    g_signal_handlers_disconnect_by_data (self->recipe, self);
  g_clear_pointer (&self->job, mv_job_free);
  g_clear_object (&self->recipe);
  g_clear_pointer (&self->source, mv_network_unref);
  g_clear_object (&self->workspace);
  G_OBJECT_CLASS (mv_derive_dialog_parent_class)->dispose (object);
}

static void
mv_derive_dialog_class_init (MvDeriveDialogClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = dispose;
  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/example/MvNet/mv-derive-dialog.ui");
  gtk_widget_class_bind_template_child (widget_class, MvDeriveDialog, heading);
  gtk_widget_class_bind_template_child (widget_class, MvDeriveDialog, list);
  gtk_widget_class_bind_template_child (widget_class, MvDeriveDialog, outcome);
  gtk_widget_class_bind_template_child (widget_class, MvDeriveDialog, spinner);
  gtk_widget_class_bind_template_child (widget_class, MvDeriveDialog, make);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
}

static void
mv_derive_dialog_init (MvDeriveDialog *self)
{
  static const MvJobKind kind = { .label = N_ ("Linking the rows…"),
                                  .run = work,
                                  .done = on_done,
                                  .free_input = attempt_free,
                                  .free_result = attempt_free };
  g_autoptr (MvJobs) jobs = mv_jobs_new ();

  gtk_widget_init_template (GTK_WIDGET (self));
  self->job = mv_job_new (jobs, &kind, self);
  g_signal_connect_swapped (self->make, "clicked", G_CALLBACK (make), self);
}

static void
present (GtkWindow *parent, MvWorkspace *workspace, gboolean for_topics)
{
  MvDeriveDialog *self = g_object_new (mv_derive_dialog_get_type (), "transient-for", parent, NULL);
  MvSession *session = mv_workspace_get_session (workspace);
  const Attempt *last = g_object_get_data (G_OBJECT (workspace), "mv-attempt");
  const MvNetwork *data = mv_session_get_whole (session);
  gboolean again = last != NULL && (data == last->network || data == last->source);

  self->workspace = g_object_ref (workspace);
  self->source = mv_network_ref (again ? last->source : data);
  self->recipe = again ? mv_options_copy (last->recipe) : mv_recipe_new (data);

  MvOptions *recipe = self->recipe;

  if (!again || data == last->source)
    g_object_set (recipe, "attributes",
                  mv_options_get_names (mv_session_get_group (session, MV_DATA), "attributes"),
                  NULL);
  if (!again && find_topics (workspace) != NULL)
    g_object_set (recipe, "count-by", find_topics (workspace)->name, NULL);
  if (for_topics)
    g_object_set (recipe, "method", "topics", NULL);
  else
    add_paper_row (self);
  if (!for_topics && !again && mv_paper_networks_suggest (data) != NULL)
    take_paper_network (self, mv_paper_networks_suggest (data));
  mv_control_use_network (recipe, self->source);
  for (guint advanced = 0; advanced <= MV_OPTION_ADVANCED; advanced += MV_OPTION_ADVANCED)
    for (guint i = 0; i < mv_options_count (recipe); i++)
      if (mv_options_get_spec (recipe, i)->flags == advanced)
        gtk_list_box_append (self->list, create_row (recipe, mv_options_get_spec (recipe, i)));
  g_signal_connect_swapped (recipe, "notify", G_CALLBACK (on_recipe_changed), self);
  on_recipe_changed (self);
  gtk_window_set_focus (GTK_WINDOW (self), self->make);
  gtk_window_present (GTK_WINDOW (self));
}

void
mv_derive_dialog_present (GtkWindow *parent, MvWorkspace *workspace)
{
  present (parent, workspace, FALSE);
}

void
mv_derive_dialog_present_topics (GtkWindow *parent, MvWorkspace *workspace)
{
  present (parent, workspace, TRUE);
}
