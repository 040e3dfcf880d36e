/* A small dialog of labelled fields, which says what would happen, or what is wrong, while they are
 * filled in. */
#pragma once
#include "views/controls/filter/mv-completer.h"

#define MV_TYPE_FORM (mv_form_get_type ())
G_DECLARE_FINAL_TYPE (MvForm, mv_form, MV, FORM, AdwMessageDialog)

/* Tries the fields, and with `accepted` acts on them. Returns a note on the outcome, or NULL. The
 * form cannot be accepted while it sets `error`. */
typedef char *(*MvFormFunc) (MvForm *form, gboolean accepted, GError **error);

/* `verb` labels the button. `help` may be NULL. */
MvForm *mv_form_new (GtkWidget *parent, MvWorkspace *workspace, const char *heading,
                     const char *help, const char *verb, MvFormFunc func);

/* Fields are numbered in the order in which they are added. `choices` ends with NULL. */
void mv_form_add_entry (MvForm *self, const char *label, const char *text);
void mv_form_add_formula (MvForm *self, const char *label, MvCompleteFlags flags);
void mv_form_add_choice (MvForm *self, const char *label, const char *const *choices, guint chosen);

/* What the form is about. `free_func` may be NULL. */
void mv_form_set_subject (MvForm *self, gpointer subject, GDestroyNotify free_func);
gpointer mv_form_get_subject (MvForm *self);

void mv_form_present (MvForm *self);

MvWorkspace *mv_form_get_workspace (MvForm *self);
MvSession *mv_form_get_session (MvForm *self);
GtkWidget *mv_form_get_field (MvForm *self, guint field);

/* An entry's text without the spaces around it, or the chosen text; and the choice's place. */
char *mv_form_dup_text (MvForm *self, guint field);
guint mv_form_get_choice (MvForm *self, guint field);
