#include "app/dialogs/mv-dialogs.h"

#include "io/mv-formats.h"
#include "model/session/mv-options.h"
#include "model/util/mv-text.h"

#include <adwaita.h>
#include <glib/gi18n.h>

typedef struct {
  GtkWidget *owner;
  MvFilesFunc on_files;
  MvAnswerFunc on_answer;
} Question;

static Question *
question_new (GtkWidget *owner, MvFilesFunc on_files, MvAnswerFunc on_answer)
{
  return g_memdup2 (&(Question){ g_object_ref (owner), on_files, on_answer }, sizeof (Question));
}

static void
question_free (gpointer data, GClosure *closure)
{
  g_object_unref (((Question *) data)->owner);
  g_free (data);
}

static GtkWindow *
window_of (GtkWidget *widget)
{
  return GTK_WINDOW (gtk_widget_get_root (widget));
}

static void
on_chosen (GtkNativeDialog *chooser, int response, const Question *question)
{
  g_autoptr (GListModel) files = response == GTK_RESPONSE_ACCEPT
                                     ? gtk_file_chooser_get_files (GTK_FILE_CHOOSER (chooser))
                                     : NULL;

  question->on_files (question->owner,
                      files && g_list_model_get_n_items (files) > 0 ? files : NULL);
  g_object_unref (chooser);
}

static void
add_filter (GtkFileChooser *chooser, const char *name, const char *endings)
{
  g_autoptr (GtkFileFilter) filter = gtk_file_filter_new ();
  g_auto (GStrv) list = g_strsplit (endings, " ", -1);

  gtk_file_filter_set_name (filter, name);
  for (guint i = 0; list[i] != NULL; i++)
    gtk_file_filter_add_suffix (filter, list[i]);
  if (list[0] == NULL)
    gtk_file_filter_add_pattern (filter, "*");
  gtk_file_chooser_add_filter (chooser, filter);
}

void
mv_dialogs_choose (GtkWidget *owner, MvFiles kind, const char *near, const char *name,
                   MvFilesFunc func)
{
  static const struct {
    const char *title, *filter, *endings;
    GtkFileChooserAction action;
  } kinds[] = {
    { N_ ("Open a Network, or Its Node Table and Edge List Together"), N_ ("Networks and Projects"),
      NULL, GTK_FILE_CHOOSER_ACTION_OPEN },
    { N_ ("Open a Folder of Text Files"), NULL, NULL, GTK_FILE_CHOOSER_ACTION_SELECT_FOLDER },
    { N_ ("Choose a Table to Join"), N_ ("Tables"), "csv tsv txt xlsx xlsm ods",
      GTK_FILE_CHOOSER_ACTION_OPEN },
    { N_ ("Save Project"), N_ ("MvNet Projects"), "mvnet", GTK_FILE_CHOOSER_ACTION_SAVE },
    { N_ ("Export Picture"), N_ ("Pictures (PNG, SVG, PDF)"), "png svg pdf",
      GTK_FILE_CHOOSER_ACTION_SAVE },
    { N_ ("Save As"), NULL, NULL, GTK_FILE_CHOOSER_ACTION_SAVE },
  };
  GtkFileChooserNative *native = gtk_file_chooser_native_new (
      _ (kinds[kind].title), window_of (owner), kinds[kind].action, NULL, NULL);
  GtkFileChooser *chooser = GTK_FILE_CHOOSER (native);

  if (kinds[kind].filter != NULL) {
    g_autofree char *readable = mv_formats_dup_endings ();

    add_filter (chooser, _ (kinds[kind].filter),
                kind == MV_FILES_NETWORK ? readable : kinds[kind].endings);
    add_filter (chooser, _ ("All Files"), "");
  }
  if (near != NULL) {
    g_autofree char *path = g_path_get_dirname (near);
    g_autoptr (GFile) folder = g_file_new_for_path (path);

    gtk_file_chooser_set_current_folder (chooser, folder, NULL);
  }
  if (name != NULL)
    gtk_file_chooser_set_current_name (chooser, name);
  gtk_file_chooser_set_select_multiple (chooser, kind == MV_FILES_NETWORK);
  gtk_native_dialog_set_modal (GTK_NATIVE_DIALOG (native), TRUE);
  g_signal_connect_data (native, "response", G_CALLBACK (on_chosen),
                         question_new (owner, func, NULL), question_free, 0);
  gtk_native_dialog_show (GTK_NATIVE_DIALOG (native));
}

void
mv_dialogs_show_error (GtkWidget *parent, const char *heading, const char *body)
{
  g_autofree char *valid = g_utf8_make_valid (body, -1);
  GtkWidget *dialog = adw_message_dialog_new (window_of (parent), heading, valid);

  adw_message_dialog_add_response (ADW_MESSAGE_DIALOG (dialog), "close", _ ("_Close"));
  gtk_window_present (GTK_WINDOW (dialog));
}

static void
on_answer (AdwMessageDialog *dialog, const char *answer, const Question *question)
{
  question->on_answer (question->owner, answer);
}

/* Besides "cancel", the dialog has the response `destructive`, unless that is NULL, and then the
 * response `suggested`. Each is an id and a label. */
static void
ask (GtkWidget *owner, const char *heading, const char *body, const char *cancel,
     const MvChoice *destructive, MvChoice suggested, MvAnswerFunc func)
{
  g_autofree char *valid = g_utf8_make_valid (body, -1);
  AdwMessageDialog *dialog =
      ADW_MESSAGE_DIALOG (adw_message_dialog_new (window_of (owner), heading, valid));

  adw_message_dialog_add_response (dialog, "cancel", cancel);
  if (destructive != NULL) {
    adw_message_dialog_add_response (dialog, destructive->id, destructive->label);
    adw_message_dialog_set_response_appearance (dialog, destructive->id, ADW_RESPONSE_DESTRUCTIVE);
  }
  adw_message_dialog_add_response (dialog, suggested.id, suggested.label);
  adw_message_dialog_set_response_appearance (dialog, suggested.id, ADW_RESPONSE_SUGGESTED);
  adw_message_dialog_set_default_response (dialog, suggested.id);
  adw_message_dialog_set_close_response (dialog, "cancel");
  g_signal_connect_data (dialog, "response", G_CALLBACK (on_answer),
                         question_new (owner, NULL, func), question_free, 0);
  gtk_window_present (GTK_WINDOW (dialog));
}

void
mv_dialogs_ask_to_save (GtkWidget *owner, const char *name, MvAnswerFunc func)
{
  g_autofree char *body =
      mv_text_phrase (_ ("Your work on “%s” will be lost unless you save it as a project."), name);

  ask (owner, _ ("Save Changes?"), body, _ ("_Cancel"), &(MvChoice){ "discard", _ ("_Discard") },
       (MvChoice){ "save", _ ("_Save") }, func);
}

void
mv_dialogs_ask_to_replace (GtkWidget *owner, const char *name, MvAnswerFunc func)
{
  g_autofree char *body = mv_text_phrase (_ ("“%s” has been changed elsewhere since it was opened "
                                             "here. Replacing it would lose those changes."),
                                          name);

  ask (owner, _ ("Replace the Changed File?"), body, _ ("_Cancel"),
       &(MvChoice){ "replace", _ ("_Replace") }, (MvChoice){ "save-as", _ ("Save _As…") }, func);
}

void
mv_dialogs_ask_about_version (GtkWidget *owner, const char *added, const char *open,
                              MvAnswerFunc func)
{
  g_autofree char *body = g_strdup_printf (_ ("“%s” looks like another version of “%s”. With both "
                                              "files, the edges that they share count twice."),
                                           added, open);

  ask (owner, _ ("Replace the Open File?"), body, _ ("_Cancel"),
       &(MvChoice){ "both", _ ("Use _Both") }, (MvChoice){ "replace", _ ("_Replace") }, func);
}

void
mv_dialogs_ask_to_recover (GtkWidget *owner, const char *name, const char *when, MvAnswerFunc func)
{
  g_autofree char *body = mv_text_phrase (
      _ ("MvNet was stopped before your work on “%s” was saved. There is a draft from %s."), name,
      when);

  ask (owner, _ ("Recover Unsaved Work?"), body, _ ("_Later"),
       &(MvChoice){ "discard", _ ("_Discard") }, (MvChoice){ "recover", _ ("_Recover") }, func);
}

void
mv_dialogs_ask_to_salvage (GtkWidget *owner, const char *damage, MvAnswerFunc func)
{
  g_autofree char *valid = g_utf8_make_valid (damage, -1);
  g_autofree char *body = mv_text_phrase (_ ("%s.\n\nThe file will stay as it is."), valid);

  ask (owner, _ ("Open What Is Intact?"), body, _ ("_Cancel"), NULL,
       (MvChoice){ "open", _ ("_Open") }, func);
}

void
mv_dialogs_offer (GtkWidget *owner, const char *heading, const char *body, const char *label,
                  MvAnswerFunc func)
{
  ask (owner, heading, body, _ ("_Close"), NULL, (MvChoice){ "accept", label }, func);
}

char *
mv_dialogs_dup_path (GListModel *files, guint place)
{
  g_autoptr (GFile) file = g_list_model_get_item (files, place);

  return g_file_peek_path (file) ? g_file_get_path (file) : g_file_get_uri (file);
}
