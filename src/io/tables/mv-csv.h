/* Splits delimited text into records, without copying it. */
#pragma once
#include "io/source/mv-input-error.h"
#include "io/source/mv-source.h"

typedef struct {
  const char *start; /* inside the quotes, or after leading spaces */
  guint32 length;
  char escaped; /* what stands before each quote inside it: a quote, a backslash, or 0 if it has
                   none */
} MvCsvField;

typedef struct {
  const MvSource *source;
  char separator; /* a space stands for any run of spaces and tabs */
  const char *next;
  guint next_line;
  const char *comment; /* the last comment line that was passed, after its mark; or NULL */
  guint comment_line;
  MvTally data_comments; /* those that hold the separator, and so might have been meant as data */

  /* The present record. */
  guint line;
  guint n_fields;
  guint n_used; /* without the blank fields at its end */
  MvCsvField *fields;

  gsize longest;    /* private */
  guint capacity;   /* private */
  GString *scratch; /* private */
} MvCsv;

/* Takes the separator from a "sep=" line, or else finds the one that splits the first records most
 * evenly: a tab, a semicolon, a comma, a bar or spaces. `import_options` may choose another, and
 * the line to start from. */
MvCsv *mv_csv_new (const MvSource *source, MvImportOptions *import_options);

/* Takes this separator, unless one was chosen. */
void mv_csv_prefer (MvCsv *self, MvImportOptions *import_options, char separator);
void mv_csv_free (MvCsv *self);

/* Goes on reading at `place`, which is on `line`. */
void mv_csv_seek (MvCsv *self, const char *place, guint line);

/* Moves to the next record that is neither blank nor a comment. FALSE at the end, and with `error`
 * set after a quote that is never closed, or beyond a limit. */
gboolean mv_csv_next (MvCsv *self, GError **error);

/* Splits a record of one field again at spaces, if that gives exactly `n_fields`. */
void mv_csv_split_at_spaces (MvCsv *self, guint n_fields);

/* A field's text, which lasts until the next call; empty beyond the last field. */
const char *mv_csv_get (MvCsv *self, guint field);
char **mv_csv_dup_record (MvCsv *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (MvCsv, mv_csv_free)
