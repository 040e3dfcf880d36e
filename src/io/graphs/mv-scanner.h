/* Splits the lines of a text into words, for the formats that are made of those. */
#pragma once
#include "io/source/mv-source.h"

typedef struct {
  const MvSource *source;
  MvProgress *progress;
  GError **error;         /* not NULL; once it is set, there are no more words or lines */
  const char *separators; /* besides spaces and tabs */
  const char *next;
  guint line;
  GString *word;
  gboolean quoted; /* the word stood in double quotes */
  guint n_steps;   /* private */
} MvScanner;

MvScanner mv_scanner_start (const MvSource *source, const char *separators, MvProgress *progress,
                            GError **error);
void mv_scanner_clear (MvScanner *self);

/* Passes separators and empty lines. FALSE at the end of the text. */
gboolean mv_scanner_find_word (MvScanner *self);

/* Reads the next word of this line; and the next word on any line. */
gboolean mv_scanner_next_in_line (MvScanner *self);
gboolean mv_scanner_next (MvScanner *self);

/* Moves to the end of this line; and to a later `place`. */
void mv_scanner_skip_line (MvScanner *self);
void mv_scanner_skip_to (MvScanner *self, const char *place);

/* Whether the word is one of the space-separated `words`, in any case and without quotes. */
gboolean mv_scanner_is (const MvScanner *self, const char *words);

/* Takes the word as a whole number in this range, or sets the error. */
gboolean mv_scanner_get_count (MvScanner *self, guint least, guint most, guint *count);

/* Sets the error at this line, and returns FALSE. A %s in `cause` stands for the word. */
gboolean mv_scanner_fail (MvScanner *self, const char *cause);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (MvScanner, mv_scanner_clear)
