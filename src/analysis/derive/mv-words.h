/* The words of a text column, counted for each row. */
#pragma once
#include "analysis/derive/mv-sparse.h"
#include "model/data/mv-column.h"
#include "model/util/mv-progress.h"

/* Puts the next word at or after `*text` into `word`, in lower case, and moves past it. FALSE if
 * there is none. A word is two or more letters and digits, not digits alone. Chinese and Japanese
 * have no spaces, so there every two neighbouring characters make a word. */
gboolean mv_words_next (const char **text, GString *word);

typedef struct {
  const char *stop_words; /* a text, whose words are left out */
  const char *ignored;    /* likewise, in all their forms; may be NULL */
  const char *language;   /* of the stemmer; an unknown one stems nothing */
  guint least_documents;
  double greatest_share;
  guint most_words;
  gboolean tf_idf; /* multiplies counts by 1 + ln((1 + rows) / (1 + rows that have the word)) */
} MvWordRules;

/* A row for each word that the rules keep, those in the most documents first, and a column for each
 * document. `names` receives each word's commonest form. Costs O(text). NULL once cancelled. */
MvSparse *mv_words_count (const MvColumn *column, const MvWordRules *rules, char ***names,
                          MvProgress *progress);
