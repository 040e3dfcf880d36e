/* Other ways to read the files of an import, each with the choices that select it. */
#pragma once
#include "io/mv-import-options.h"

typedef struct {
  char *table;
  char *taken, *title; /* what the table was read as, and what the rival reads it as */
  MvImportOptions *choices;
  char *warning; /* that names it, or NULL */
} MvRival;

/* The import options own the rival. */
MvRival *mv_rivals_add (MvImportOptions *import_options, const char *table, const char *taken,
                        const char *title);
void mv_rival_free (MvRival *self);

/* Adds a choice about the rival's table. */
void mv_rival_choose (MvRival *self, MvQuestion question, const char *value);

/* Puts the answer to `question` in doubt, and warns with the options that select the rival. */
void mv_rival_raise (MvRival *self, MvImportOptions *import_options, MvQuestion question,
                     GPtrArray *warnings);
gboolean mv_rivals_gave_warning (const MvImportOptions *import_options, const char *warning);

/* Adds the rival's choices to `choices`. */
void mv_rival_apply (const MvRival *self, MvImportOptions *choices);

/* A choice as it is typed in a shell, such as "--table a.csv:nodes". */
char *mv_rivals_spell_option (MvQuestion question, const char *table, const char *value);
