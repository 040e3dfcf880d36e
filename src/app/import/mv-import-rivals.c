#include "app/import/mv-import-rivals.h"

#include "app/import/mv-import-summary.h"
#include "app/import/mv-sketch.h"
#include "io/mv-open.h"
#include "io/mv-rivals.h"
#include "model/util/mv-job.h"
#include "views/base/mv-widgets.h"

#include <glib/gi18n.h>

#define MAX_CARDS 4

typedef struct {
  GtkWidget *button, *picture, *counts;
  MvImportOptions *choices;
} Card;

struct _MvImportRivals {
  GtkBox parent_instance;
  GtkWidget *row;
  Card cards[MAX_CARDS];
  guint n_cards;
  MvJobs *jobs;
  MvJob *job;
  MvRivalFunc func;
  gpointer owner;
};

G_DEFINE_FINAL_TYPE (MvImportRivals, mv_import_rivals, GTK_TYPE_BOX)

typedef struct {
  GStrv paths;
  MvNetwork *taken;   /* of the first card */
  GPtrArray *choices; /* MvImportOptions, for each card */
} Request;

typedef struct {
  char *counts[MAX_CARDS];
  MvSketch *sketches[MAX_CARDS];
} Outcome;

static void
request_free (gpointer data)
{
  Request *request = data;

  g_strfreev (request->paths);
  mv_network_unref (request->taken);
  g_ptr_array_unref (request->choices);
  g_free (request);
}

static void
outcome_free (gpointer data)
{
  Outcome *outcome = data;

  for (guint i = 0; i < MAX_CARDS; i++) {
    g_free (outcome->counts[i]);
    mv_sketch_free (outcome->sketches[i]);
  }
  g_free (outcome);
}

static gpointer
read_rivals (gconstpointer input, MvProgress *progress)
{
  const Request *request = input;
  Outcome *outcome = g_new0 (Outcome, 1);

  for (guint i = 0; i < request->choices->len; i++) {
    g_autoptr (MvImportOptions) choices = mv_import_options_new (request->choices->pdata[i], FALSE);
    g_autoptr (MvNetwork) network =
        i == 0 ? mv_network_ref (request->taken)
               : mv_import_with ((const char *const *) request->paths, choices, progress, NULL);

    outcome->counts[i] =
        network ? mv_import_summary_count (network) : g_strdup (_ ("Cannot be read that way"));
    outcome->sketches[i] = network ? mv_sketch_new (network) : NULL;
  }
  return outcome;
}

static void
on_read (gpointer owner, gpointer result)
{
  const MvImportRivals *self = owner;
  Outcome *outcome = result;

  for (guint i = 0; i < self->n_cards; i++) {
    gtk_label_set_text (GTK_LABEL (self->cards[i].counts), outcome->counts[i]);
    mv_widget_describe (self->cards[i].button, outcome->counts[i]);
    if (outcome->sketches[i] != NULL)
      mv_sketch_show (g_steal_pointer (&outcome->sketches[i]),
                      GTK_DRAWING_AREA (self->cards[i].picture));
  }
}

static void
on_toggled (MvImportRivals *self, GtkToggleButton *button)
{
  for (guint i = 0; i < self->n_cards; i++)
    if (self->cards[i].button == GTK_WIDGET (button) && gtk_toggle_button_get_active (button))
      self->func (self->owner, self->cards[i].choices);
}

/* `table` is NULL where it goes without saying. */
static const Card *
add_card (MvImportRivals *self, const char *title, const char *table,
          const MvImportOptions *choices)
{
  Card *card = &self->cards[self->n_cards];
  GtkWidget *heading = mv_paragraph_new (title, "heading");
  GtkWidget *words = mv_box_new (GTK_ORIENTATION_VERTICAL, 2, heading, NULL);
  g_autofree char *name = table ? g_strdup_printf ("%s: %s", table, title) : g_strdup (title);

  card->choices = mv_import_options_new (choices, FALSE);
  card->counts = mv_paragraph_new (_ ("Reading…"), NULL);
  card->picture =
      g_object_new (GTK_TYPE_DRAWING_AREA, "content-width", 96, "content-height", 72, "valign",
                    GTK_ALIGN_CENTER, "accessible-role", GTK_ACCESSIBLE_ROLE_PRESENTATION, NULL);
  g_object_set (heading, "lines", 3, "ellipsize", PANGO_ELLIPSIZE_END, NULL);
  g_object_set (words, "valign", GTK_ALIGN_CENTER, "hexpand", TRUE, NULL);
  if (table != NULL)
    gtk_box_prepend (GTK_BOX (words), mv_label_new (table, "caption"));
  gtk_box_append (GTK_BOX (words), card->counts);
  card->button = g_object_new (
      GTK_TYPE_TOGGLE_BUTTON, "child",
      mv_box_new (GTK_ORIENTATION_HORIZONTAL, 10, card->picture, words, NULL), "group",
      self->n_cards > 0 ? self->cards[0].button : NULL, "active", self->n_cards == 0, NULL);
  g_signal_connect_swapped (card->button, "toggled", G_CALLBACK (on_toggled), self);
  gtk_box_append (GTK_BOX (self->row), mv_widget_name (card->button, name, NULL));
  self->n_cards++;
  return card;
}

static void
forget_cards (MvImportRivals *self)
{
  while (self->n_cards > 0)
    mv_import_options_free (self->cards[--self->n_cards].choices);
}

void
mv_import_rivals_show (MvImportRivals *self, const MvReading *reading)
{
  const MvImportOptions *found = reading->import_options;
  gboolean several = found->previews->len > 1;

  mv_job_cancel (self->job);
  forget_cards (self);
  mv_box_clear (self->row);
  gtk_widget_set_visible (GTK_WIDGET (self), reading->network != NULL && found->rivals->len > 0);
  if (!gtk_widget_get_visible (GTK_WIDGET (self)))
    return;

  const MvRival *first = found->rivals->pdata[0];
  Request request = { g_strdupv (reading->paths), mv_network_ref (reading->network),
                      g_ptr_array_new_with_free_func ((GDestroyNotify) mv_import_options_free) };

  add_card (self, first->taken, several ? first->table : NULL, found);
  for (guint i = 0; i < found->rivals->len && self->n_cards < MAX_CARDS; i++) {
    const MvRival *rival = found->rivals->pdata[i];

    mv_rival_apply (rival,
                    add_card (self, rival->title, several ? rival->table : NULL, found)->choices);
  }
  for (guint i = 0; i < self->n_cards; i++)
    g_ptr_array_add (request.choices, mv_import_options_new (self->cards[i].choices, FALSE));
  mv_job_start (self->job, g_memdup2 (&request, sizeof request));
}

static void
dispose (GObject *object)
{
  MvImportRivals *self = MV_IMPORT_RIVALS (object);

  g_clear_pointer (&self->job, mv_job_free);
  g_clear_object (&self->jobs);
  forget_cards (self);
  G_OBJECT_CLASS (mv_import_rivals_parent_class)->dispose (object);
}

static void
mv_import_rivals_class_init (MvImportRivalsClass *klass)
{
  G_OBJECT_CLASS (klass)->dispose = dispose;
}

static void
mv_import_rivals_init (MvImportRivals *self)
{
  static const MvJobKind reading = { .label = N_ ("Reading…"),
                                     .run = read_rivals,
                                     .done = on_read,
                                     .free_input = request_free,
                                     .free_result = outcome_free };

  self->jobs = mv_jobs_new ();
  self->job = mv_job_new (self->jobs, &reading, self);
  self->row = g_object_new (GTK_TYPE_BOX, "spacing", 12, "homogeneous", TRUE, NULL);
  g_object_set (self, "orientation", GTK_ORIENTATION_VERTICAL, "spacing", 8, NULL);
  gtk_widget_add_css_class (GTK_WIDGET (self), "rivals");
  gtk_box_append (GTK_BOX (self), mv_label_new (_ ("Which of these networks is meant?"), NULL));
  gtk_box_append (GTK_BOX (self), self->row);
}

MvImportRivals *
mv_import_rivals_new (MvRivalFunc func, gpointer owner)
{
  MvImportRivals *self = g_object_new (MV_TYPE_IMPORT_RIVALS, NULL);

  self->func = func;
  self->owner = owner;
  return self;
}
