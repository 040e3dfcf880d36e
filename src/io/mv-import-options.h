/* What the user has chosen about an import, and what the readers found or guessed.
 *
 * Both are answers to the same questions about tables. A table is named after its file, without the
 * folder. The sheets of a workbook are "book.xlsx/Sheet", and the two tables of a graph file are
 * "net.gml/nodes" and "net.gml/edges". The functions that readers call do nothing for NULL. */
#pragma once
#include "model/session/mv-options.h"

typedef enum {
  MV_ASK_TABLE,
  MV_ASK_ENCODING,
  MV_ASK_SEPARATOR,
  MV_ASK_HEADER, /* "yes", "no", or its line */
  MV_ASK_ID,     /* this and the next four name a column */
  MV_ASK_SOURCE,
  MV_ASK_TARGET,
  MV_ASK_TIES,   /* or several, with commas between; empty if every row is an edge */
  MV_ASK_WEIGHT, /* empty for none */
  MV_ASK_DIRECTION,
  MV_ASK_PREFIX,
  MV_ASK_CLASH,
  MV_ASK_MERGE, /* this and the next are about the whole network */
  MV_ASK_KEEP,
  MV_ASK_DECIMAL, /* this and the rest may be about one column */
  MV_ASK_DATES,
  MV_ASK_KIND,
  MV_N_QUESTIONS
} MvQuestion;

typedef struct {
  const char *id;           /* the option of mvnet-cli */
  const char *label, *help; /* marked with N_(), as is `argument` */
  const char *argument;
  const MvChoice *values; /* the usual answers, ending with an empty one; or NULL */
} MvQuestionSpec;

extern const MvQuestionSpec mv_questions[MV_N_QUESTIONS];

typedef struct {
  MvQuestion question;
  char *table, *column; /* NULL for all */
  char *value;
  char *doubt;   /* of a reader's answer: why the user should look at it, or NULL */
  gboolean used; /* of a choice */
} MvAnswer;

typedef struct {
  GPtrArray *choices, *answers; /* MvAnswer */
  GPtrArray *previews;          /* MvPreview; NULL if none are wanted */
  GPtrArray *rivals;            /* MvRival */
  GError *misfit;               /* about the first chosen kind that its cells do not fit */
} MvImportOptions;

/* Has the choices of `earlier`, which may be NULL, and none of the readers' answers. It serves one
 * import. */
MvImportOptions *mv_import_options_new (const MvImportOptions *earlier, gboolean with_previews);
void mv_import_options_free (MvImportOptions *self);

/* Replaces any earlier choice about the same thing. */
void mv_import_options_choose (MvImportOptions *self, MvQuestion question, const char *table,
                               const char *column, const char *value);

/* Drops the choices about this table that name its columns. */
void mv_import_options_forget_columns (MvImportOptions *self, const char *table);

/* Makes a choice from [FILE:][COLUMN=]VALUE, where FILE is one of `paths`. Fails with
 * MV_ERROR_USAGE. */
gboolean mv_import_options_parse (MvImportOptions *self, MvQuestion question, const char *text,
                                  const char *const *paths, GError **error);

/* The value of the most specific choice, or NULL. The second marks it as used. */
const char *mv_import_options_peek (const MvImportOptions *self, MvQuestion question,
                                    const char *table, const char *column);
const char *mv_import_options_use (MvImportOptions *self, MvQuestion question, const char *table,
                                   const char *column);

/* Fails with MV_ERROR_USAGE if a choice has applied to nothing. */
gboolean mv_import_options_check_used (const MvImportOptions *self, GError **error);

/* Records what a reader has found, in place of an earlier one, whose doubt stays unless there is a
 * new one. */
void mv_import_options_note (MvImportOptions *self, MvQuestion question, const char *table,
                             const char *value, const char *doubt);

/* Puts a doubt on what has been found, or will be. The second drops all doubts about a table. */
void mv_import_options_doubt (MvImportOptions *self, MvQuestion question, const char *table,
                              const char *doubt);
void mv_import_options_drop_doubts (MvImportOptions *self, const char *table);

const MvAnswer *mv_import_options_recall (const MvImportOptions *self, MvQuestion question,
                                          const char *table);

/* Whether a reader's answer about this table, or about any for NULL, is in doubt. */
gboolean mv_import_options_has_doubts (const MvImportOptions *self, const char *table);

/* A separator's character, and the other way round. */
char mv_separator_from_id (const char *id);
char *mv_separator_dup_id (char separator);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (MvImportOptions, mv_import_options_free)
