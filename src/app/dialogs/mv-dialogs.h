/* File choosers and messages. The calls that newer GTK and libadwaita releases deprecate are here.
 */
#pragma once
#include <gtk/gtk.h>

typedef enum {
  MV_FILES_NETWORK, /* one or more, to open */
  MV_FILES_FOLDER,
  MV_FILES_TABLE,
  MV_FILES_PROJECT, /* this and the rest are to save */
  MV_FILES_PICTURE,
  MV_FILES_EXPORT,
} MvFiles;

/* `files` holds GFile, and is NULL if the user has cancelled. */
typedef void (*MvFilesFunc) (gpointer owner, GListModel *files);

/* `near` is a file whose folder to start in, and `name` the name to offer; either may be NULL. The
 * owner is held until `func` has run. */
void mv_dialogs_choose (GtkWidget *owner, MvFiles kind, const char *near, const char *name,
                        MvFilesFunc func);

/* The path of one of those files. One that has none gives its address, for the message with which
 * it will fail. */
char *mv_dialogs_dup_path (GListModel *files, guint place);

void mv_dialogs_show_error (GtkWidget *parent, const char *heading, const char *body);

/* `func` gets "save", "discard" or "cancel". */
typedef void (*MvAnswerFunc) (gpointer owner, const char *answer);

void mv_dialogs_ask_to_save (GtkWidget *owner, const char *name, MvAnswerFunc func);

/* `func` gets "replace", "save-as" or "cancel". */
void mv_dialogs_ask_to_replace (GtkWidget *owner, const char *name, MvAnswerFunc func);

/* `func` gets "replace", "both" or "cancel". */
void mv_dialogs_ask_about_version (GtkWidget *owner, const char *added, const char *open,
                                   MvAnswerFunc func);

/* `func` gets "recover", "discard" or "cancel". */
void mv_dialogs_ask_to_recover (GtkWidget *owner, const char *name, const char *when,
                                MvAnswerFunc func);

/* An error with a way out, whose button has `label`. `func` gets "accept" or "cancel". */
void mv_dialogs_offer (GtkWidget *owner, const char *heading, const char *body, const char *label,
                       MvAnswerFunc func);

/* `damage` says what is lost. The answer is "open" or "cancel". */
void mv_dialogs_ask_to_salvage (GtkWidget *owner, const char *damage, MvAnswerFunc func);
