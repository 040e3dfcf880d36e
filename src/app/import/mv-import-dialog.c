#include "app/import/mv-import-dialog.h"

#include "app/import/mv-import-grid.h"
#include "app/import/mv-import-rivals.h"
#include "app/import/mv-import-rows.h"
#include "app/import/mv-import-summary.h"
#include "io/mv-open.h"
#include "io/mv-rivals.h"
#include "model/util/mv-job.h"
#include "model/util/mv-text.h"
#include "views/base/mv-widgets.h"

#include <glib/gi18n.h>

#define MAX_WARNINGS 50

G_DECLARE_FINAL_TYPE (MvImportDialog, mv_import_dialog, MV, IMPORT_DIALOG, AdwWindow)

struct _MvImportDialog {
  AdwWindow parent_instance;

  GtkWidget *accept, *tables, *outcome, *warnings, *warnings_area, *spinner, *reset, *extent;
  GtkScrolledWindow *rows_area, *grid_area;
  AdwBin *rivals_area;
  MvImportRivals *rivals;
  MvImportRows *rows;
  MvImportGrid *grid;

  MvReading *reading;       /* that is shown */
  MvImportOptions *choices; /* may be ahead of it */
  char *table;              /* that is shown */
  gboolean card_picked;     /* the choices are a rival's, so the cards stay as they are */
  MvJobs *jobs;
  MvJob *job;
  MvReadingFunc func;
};

G_DEFINE_FINAL_TYPE (MvImportDialog, mv_import_dialog, ADW_TYPE_WINDOW)

static void
reading_clear (MvReading *self)
{
  g_clear_pointer (&self->paths, g_strfreev);
  g_clear_pointer (&self->import_options, mv_import_options_free);
  g_clear_pointer (&self->network, mv_network_unref);
  g_clear_error (&self->error);
}

void
mv_reading_free (MvReading *self)
{
  reading_clear (self);
  g_free (self);
}

static MvReading *
reading_new (GStrv paths, const MvImportOptions *choices)
{
  return g_memdup2 (&(MvReading){ g_strdupv (paths), mv_import_options_new (choices, TRUE) },
                    sizeof (MvReading));
}

static const MvPreview *
get_preview (const MvImportDialog *self, guint place)
{
  return self->reading->import_options->previews->pdata[place];
}

static void
show_table (MvImportDialog *self, guint place)
{
  const MvPreview *preview = get_preview (self, place);
  g_autoptr (GString) extent = g_string_new (NULL);

  if (preview->n_rows > 0) {
    mv_text_add_plural (extent, "%s row", "%s rows", preview->n_rows);
    mv_text_add_plural (extent, "%s column", "%s columns", preview->names->len);
  }
  g_free (self->table);
  self->table = g_strdup (preview->table);
  gtk_label_set_text (GTK_LABEL (self->extent), extent->str);
  mv_import_rows_show (self->rows, self->reading->import_options, preview);
  mv_import_grid_show (self->grid, self->reading->import_options, preview);
}

static void
on_table (MvImportDialog *self, GtkToggleButton *button)
{
  if (gtk_toggle_button_get_active (button))
    show_table (self, GPOINTER_TO_UINT (g_object_get_data (G_OBJECT (button), "place")));
}

/* Stays with the table that was shown; else starts at the first that needs a look. */
static guint
find_table (const MvImportDialog *self)
{
  const MvImportOptions *import_options = self->reading->import_options;

  for (guint i = 0; i < import_options->previews->len; i++)
    if (g_strcmp0 (get_preview (self, i)->table, self->table) == 0)
      return i;
  for (guint i = 0; i < import_options->previews->len; i++)
    if (self->reading->error
            ? g_str_has_prefix (self->reading->error->message, get_preview (self, i)->table)
            : mv_import_options_has_doubts (import_options, get_preview (self, i)->table))
      return i;
  return 0;
}

static void
show_tables (MvImportDialog *self)
{
  const MvImportOptions *import_options = self->reading->import_options;
  guint shown = find_table (self);
  GtkWidget *first = NULL;

  mv_box_clear (self->tables);
  for (guint i = 0; i < import_options->previews->len; i++) {
    const char *name = get_preview (self, i)->table;
    GtkWidget *content = mv_box_new (GTK_ORIENTATION_HORIZONTAL, 6, gtk_label_new (name), NULL);
    GtkWidget *button = g_object_new (GTK_TYPE_TOGGLE_BUTTON, "child", content, "group", first,
                                      "active", i == shown, "has-frame", FALSE, NULL);

    if (mv_import_options_has_doubts (import_options, name))
      gtk_box_append (GTK_BOX (content),
                      g_object_new (GTK_TYPE_IMAGE, "icon-name", "dialog-warning-symbolic",
                                    "css-classes", (const char *[]){ "warning", NULL },
                                    "tooltip-text", _ ("Something here is a guess"), NULL));
    first = first ? first : button;
    g_object_set_data (G_OBJECT (button), "place", GUINT_TO_POINTER (i));
    g_signal_connect_swapped (button, "toggled", G_CALLBACK (on_table), self);
    gtk_box_append (GTK_BOX (self->tables), mv_widget_name (button, name, NULL));
  }
  if (import_options->previews->len > 0)
    show_table (self, shown);
}

static void
show_reading (MvImportDialog *self)
{
  const MvNetwork *network = self->reading->network;
  g_autofree char *outcome = network ? mv_import_summary_count (network)
                                     : g_utf8_make_valid (self->reading->error->message, -1);
  g_autoptr (GString) warnings = g_string_new (NULL);

  for (guint i = 0; network != NULL && network->warnings[i] != NULL && i <= MAX_WARNINGS; i++)
    if (!mv_rivals_gave_warning (self->reading->import_options, network->warnings[i]))
      g_string_append_printf (warnings, warnings->len > 0 ? "\n%s" : "%s",
                              i < MAX_WARNINGS ? network->warnings[i] : "…");
  mv_label_show (self->outcome, outcome, network ? "heading" : "error");
  gtk_label_set_text (GTK_LABEL (self->warnings), warnings->str);
  gtk_widget_set_visible (self->warnings_area, warnings->len > 0);
  gtk_widget_set_sensitive (self->accept, network != NULL);
  gtk_widget_set_sensitive (self->reset, self->choices->choices->len > 0);
  gtk_widget_set_visible (self->spinner, FALSE);
  show_tables (self);
  if (!self->card_picked)
    mv_import_rivals_show (self->rivals, self->reading);
}

static gpointer
read_files (gconstpointer input, MvProgress *progress)
{
  const MvReading *asked = input;
  MvReading *reading = reading_new (asked->paths, asked->import_options);

  reading->network = mv_import_with ((const char *const *) reading->paths, reading->import_options,
                                     progress, &reading->error);
  return reading;
}

static void
on_read (gpointer owner, gpointer result)
{
  MvImportDialog *self = owner;
  MvReading earlier = *self->reading;

  /* The job frees what it is left with. */
  *self->reading = *(MvReading *) result;
  *(MvReading *) result = earlier;
  show_reading (self);
}

static void
read_again (MvImportDialog *self, gboolean card_picked)
{
  self->card_picked = card_picked;
  gtk_widget_set_sensitive (self->accept, FALSE);
  gtk_widget_set_visible (self->spinner, TRUE);
  mv_job_start (self->job, reading_new (self->reading->paths, self->choices));
}

static void
on_choice (gpointer owner, MvQuestion question, const char *table, const char *column,
           const char *value)
{
  MvImportDialog *self = owner;

  /* These give the table other columns. */
  if (question <= MV_ASK_HEADER)
    mv_import_options_forget_columns (self->choices, table);
  mv_import_options_choose (self->choices, question, table, column, value);
  read_again (self, FALSE);
}

static void
on_rival (gpointer owner, const MvImportOptions *choices)
{
  MvImportDialog *self = owner;

  mv_import_options_free (self->choices);
  self->choices = mv_import_options_new (choices, FALSE);
  read_again (self, TRUE);
}

static void
on_reset (MvImportDialog *self)
{
  mv_import_options_free (self->choices);
  self->choices = mv_import_options_new (NULL, FALSE);
  gtk_widget_child_focus (GTK_WIDGET (self->rows), GTK_DIR_TAB_FORWARD);
  read_again (self, FALSE);
}

static void
on_accept (MvImportDialog *self)
{
  GtkWindow *parent = gtk_window_get_transient_for (GTK_WINDOW (self));
  MvReading *reading = g_steal_pointer (&self->reading);
  MvReadingFunc func = self->func;

  /* A button that is activated by a key clicks a moment later, perhaps after another choice. */
  if (reading == NULL || reading->network == NULL || mv_job_is_running (self->job)) {
    self->reading = reading;
    return;
  }
  gtk_window_destroy (GTK_WINDOW (self));
  func (parent, reading);
}

static void
dispose (GObject *object)
{
  MvImportDialog *self = MV_IMPORT_DIALOG (object);

  g_clear_pointer (&self->job, mv_job_free);
  g_clear_object (&self->jobs);
  g_clear_pointer (&self->reading, mv_reading_free);
  g_clear_pointer (&self->choices, mv_import_options_free);
  g_clear_pointer (&self->table, g_free);
  G_OBJECT_CLASS (mv_import_dialog_parent_class)->dispose (object);
}

static void
mv_import_dialog_class_init (MvImportDialogClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = dispose;
  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/example/MvNet/mv-import-dialog.ui");
  gtk_widget_class_bind_template_child (widget_class, MvImportDialog, accept);
  gtk_widget_class_bind_template_child (widget_class, MvImportDialog, tables);
  gtk_widget_class_bind_template_child (widget_class, MvImportDialog, outcome);
  gtk_widget_class_bind_template_child (widget_class, MvImportDialog, warnings);
  gtk_widget_class_bind_template_child (widget_class, MvImportDialog, warnings_area);
  gtk_widget_class_bind_template_child (widget_class, MvImportDialog, spinner);
  gtk_widget_class_bind_template_child (widget_class, MvImportDialog, reset);
  gtk_widget_class_bind_template_child (widget_class, MvImportDialog, extent);
  gtk_widget_class_bind_template_child (widget_class, MvImportDialog, rivals_area);
  gtk_widget_class_bind_template_child (widget_class, MvImportDialog, rows_area);
  gtk_widget_class_bind_template_child (widget_class, MvImportDialog, grid_area);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
}

static void
mv_import_dialog_init (MvImportDialog *self)
{
  static const MvJobKind reading = { .label = N_ ("Reading…"),
                                     .run = read_files,
                                     .done = on_read,
                                     .free_input = (GDestroyNotify) mv_reading_free,
                                     .free_result = (GDestroyNotify) mv_reading_free };

  gtk_widget_init_template (GTK_WIDGET (self));
  self->jobs = mv_jobs_new ();
  self->job = mv_job_new (self->jobs, &reading, self);
  self->rivals = mv_import_rivals_new (on_rival, self);
  adw_bin_set_child (self->rivals_area, GTK_WIDGET (self->rivals));
  self->rows = mv_import_rows_new (on_choice, self);
  self->grid = mv_import_grid_new (on_choice, self);
  gtk_scrolled_window_set_child (self->rows_area, GTK_WIDGET (self->rows));
  gtk_scrolled_window_set_child (self->grid_area, GTK_WIDGET (self->grid));
  for (guint i = 0; i < 2; i++)
    g_object_set (gtk_scrolled_window_get_child (i == 0 ? self->rows_area : self->grid_area),
                  "scroll-to-focus", TRUE, NULL);
  gtk_scrollable_set_hscroll_policy (
      GTK_SCROLLABLE (gtk_scrolled_window_get_child (self->grid_area)), GTK_SCROLL_NATURAL);
  g_signal_connect_swapped (self->accept, "clicked", G_CALLBACK (on_accept), self);
  g_signal_connect_swapped (self->reset, "clicked", G_CALLBACK (on_reset), self);
}

void
mv_import_dialog_present (GtkWindow *parent, MvReading *first, MvReadingFunc func)
{
  MvImportDialog *self = g_object_new (mv_import_dialog_get_type (), "transient-for", parent, NULL);

  self->reading = first;
  self->choices = mv_import_options_new (first->import_options, FALSE);
  self->func = func;
  show_reading (self);
  if (first->network != NULL)
    gtk_window_set_focus (GTK_WINDOW (self), self->accept);
  gtk_window_present (GTK_WINDOW (self));
}
