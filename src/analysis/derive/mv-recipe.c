#include "analysis/derive/mv-recipe.h"

#include "analysis/derive/mv-stop-words.h"
#include "analysis/derive/mv-words.h"
#include "model/session/mv-settings.h"
#include "model/util/mv-parse.h"

#include <glib/gi18n.h>

#define SAMPLED_ROWS 200
#define SAMPLED_BYTES 2000
#define DEFAULT_STRONGEST 5

/* clang-format off */
static const MvChoice methods[] = {
  { "words", N_ ("Link texts that share words") }, { "shared-tags", N_ ("Link rows that share tags") },
  { "tag-nodes", N_ ("Make the tags the nodes") }, { "nearest", N_ ("Link each row to its nearest") },
  { "topics", N_ ("Sort texts into topics") }, { NULL },
};

#define STOP_LANGUAGES \
  { "english", N_ ("English") }, { "dutch", N_ ("Dutch") }, { "french", N_ ("French") }, \
  { "german", N_ ("German") }, { "italian", N_ ("Italian") }, { "portuguese", N_ ("Portuguese") }, \
  { "spanish", N_ ("Spanish") }

static const MvChoice stop_lists[] = { STOP_LANGUAGES, { "none", N_ ("None") }, { NULL } };

static const MvChoice stemmers[] = {
  STOP_LANGUAGES, { "arabic", N_ ("Arabic") }, { "catalan", N_ ("Catalan") },
  { "danish", N_ ("Danish") }, { "finnish", N_ ("Finnish") }, { "greek", N_ ("Greek") },
  { "hindi", N_ ("Hindi") }, { "hungarian", N_ ("Hungarian") }, { "indonesian", N_ ("Indonesian") },
  { "norwegian", N_ ("Norwegian") }, { "romanian", N_ ("Romanian") }, { "russian", N_ ("Russian") },
  { "swedish", N_ ("Swedish") }, { "turkish", N_ ("Turkish") }, { "none", N_ ("None") }, { NULL },
};

static const MvChoice similarities[] = {
  { "overlap", N_ ("Amount in common") }, { "cosine", N_ ("Cosine, from 0 to 1") }, { NULL },
};

#define TAG_KINDS (MV_KIND_BIT (MV_KIND_TAGS) | MV_KIND_BIT (MV_KIND_CATEGORY))

static const MvOptionSpec specs[] = {
  { "method", MV_OPTION_CHOICE, 0, N_ ("Method"), N_ ("What the nodes are, and what links them"),
    .choices = methods },
  { "text", MV_OPTION_NODE_COLUMN, 0, N_ ("Text"), N_ ("The column whose words are counted"),
    .kinds = TAG_KINDS | MV_KIND_BIT (MV_KIND_TEXT) },
  { "tags", MV_OPTION_NODE_COLUMN, 0, N_ ("Tags"),
    N_ ("The column that lists each row's authors, keywords or the like"), .kinds = TAG_KINDS },
  { "count-by", MV_OPTION_NODE_COLUMN, 0, N_ ("Count rows by"),
    N_ ("Give each tag a column for each level of this category, with its number of rows there"),
    .kinds = TAG_KINDS },
  { "topics", MV_OPTION_INT, 0, N_ ("Topics"), N_ ("How many topics to find. The edges stay as they are"),
    0, 2, 24, 8 },
  { "stop-words", MV_OPTION_CHOICE, 0, N_ ("Stop words"),
    N_ ("Leave out this language's small words, such as “the” and “of”"), .choices = stop_lists },
  { "ignore", MV_OPTION_TEXT, 0, N_ ("Also leave out"),
    N_ ("Further words to leave out, separated by spaces or commas"), MV_OPTION_ADVANCED },
  { "stemming", MV_OPTION_CHOICE, 0, N_ ("Join word forms"),
    N_ ("Count “link”, “links” and “linked” as one word, by this language's rules"),
    .choices = stemmers },
  { "least-documents", MV_OPTION_INT, 0, N_ ("Least documents per word"),
    N_ ("Leave out the words that occur in fewer documents than this"), 0, 1, 1000000, 2 },
  { "greatest-share", MV_OPTION_REAL, 0, N_ ("Greatest share of documents"),
    N_ ("Leave out the words that occur in a greater share of the documents than this"),
    0, 0, 1, 0.5 },
  { "most-words", MV_OPTION_INT, 0, N_ ("Most words"),
    N_ ("Keep only this many words, those that occur in the most documents"),
    MV_OPTION_ADVANCED, 1, 100000, 2000 },
  { "tf-idf", MV_OPTION_BOOL, 0, N_ ("Favour rare words"),
    N_ ("Weigh each count by how rare the word is (TF-IDF)") },
  { "least-rows", MV_OPTION_INT, 0, N_ ("Least rows per tag"),
    N_ ("Leave out the tags that fewer rows have than this"), 0, 1, 1000000, 1 },
  { "similarity", MV_OPTION_CHOICE, 0, N_ ("Edge weight"),
    N_ ("How alike two nodes are. The cosine does not favour long texts or lists"),
    .choices = similarities },
  { "strongest", MV_OPTION_INT, 0, N_ ("Strongest edges per node"),
    N_ ("Keep an edge only if it is among this many strongest of one of its nodes; 0 keeps all"),
    0, 0, 100, DEFAULT_STRONGEST },
  { "threshold", MV_OPTION_REAL, 0, N_ ("Least edge weight"),
    N_ ("Leave out the edges that weigh less than this"), 0, 0, 1000000, 0 },
  { "neighbours", MV_OPTION_INT, 0, N_ ("Neighbours"),
    N_ ("Link each row to this many rows whose attributes are most like its own"), 0, 1, 100, 5 },
  { "scale", MV_OPTION_CHOICE, 0, N_ ("Scale numbers"),
    N_ ("How numbers are made comparable before rows are compared"), .choices = mv_scale_choices },
  { "attributes", MV_OPTION_NAMES, 0, N_ ("Attributes"),
    N_ ("The columns by which rows are compared"), MV_OPTION_NO_CONTROL },
};

/* The options of each method. */
static const char *const applicable[] = {
  ("method text stop-words ignore stemming least-documents greatest-share most-words tf-idf "
   "similarity strongest threshold"),
  "method tags similarity strongest threshold",
  "method tags count-by least-rows similarity strongest threshold",
  "method neighbours scale attributes",
  "method text topics stop-words ignore stemming least-documents greatest-share most-words",
};
/* clang-format on */

/* Nearly all texts share some word, whereas every shared tag means something. */
static void
notify (GObject *object, GParamSpec *pspec)
{
  gboolean words = mv_options_get_choice (MV_OPTIONS (object), "method") == MV_RECIPE_WORDS;

  if (g_str_equal (pspec->name, "method"))
    g_object_set (object, "strongest", words ? DEFAULT_STRONGEST : 0, "threshold", 0.0, NULL);
}

const MvGroupKind mv_recipe_group = { "MvRecipe", MV_SPECS (specs), .notify = notify };

gboolean
mv_recipe_applies (MvOptions *self, const char *option)
{
  return mv_parse_is_one_of (option, applicable[mv_options_get_choice (self, "method")]);
}

/* The words at the start of some evenly spread cells. */
static GPtrArray *
sample_words (const MvColumn *column, guint *n_cells)
{
  GPtrArray *words = g_ptr_array_new_with_free_func (g_free);
  g_autoptr (GString) word = g_string_new (NULL);

  *n_cells = 0;
  for (guint row = 0; row < column->n_rows; row += 1 + column->n_rows / SAMPLED_ROWS) {
    if (column->codes[row] == MV_NONE)
      continue;

    const char *start = column->levels[column->codes[row]], *p = start;

    while (p - start < SAMPLED_BYTES && mv_words_next (&p, word))
      g_ptr_array_add (words, g_strdup (word->str));
    (*n_cells)++;
  }
  return words;
}

/* Sets the wordiest column and its language, and returns its mean number of words. */
static double
choose_text (MvOptions *self, const MvTable *nodes)
{
  double most = 0;

  for (MV_EACH_COLUMN (column, nodes)) {
    guint n_cells;

    if (column->kind != MV_KIND_TEXT || column->role == MV_ROLE_ID)
      continue;

    g_autoptr (GPtrArray) words = sample_words (column, &n_cells);
    double mean = (double) words->len / MAX (n_cells, 1);

    if (mean > most) {
      const char *language = mv_stop_words_guess_language (words);

      most = mean;
      g_object_set (self, "text", column->name, "stop-words", language, "stemming", language, NULL);
    }
  }
  return most;
}

/* The first tags column, else the category with the most levels. */
static const MvColumn *
find_tags (const MvTable *nodes)
{
  const MvColumn *best = NULL;

  for (MV_EACH_COLUMN (column, nodes)) {
    if (column->kind == MV_KIND_TAGS)
      return column;
    if (column->kind == MV_KIND_CATEGORY && (best == NULL || column->n_levels > best->n_levels))
      best = column;
  }
  return best;
}

MvOptions *
mv_recipe_new (const MvNetwork *source)
{
  MvOptions *self = mv_options_new (&mv_recipe_group);
  const MvColumn *tags = find_tags (source->nodes);
  double n_words = choose_text (self, source->nodes);
  gboolean tagged = tags != NULL && tags->kind == MV_KIND_TAGS, numbers = FALSE;

  for (MV_EACH_COLUMN (column, source->nodes))
    numbers |= mv_column_is_numeric (column);

  /* Prose comes before tags, and tags before titles. */
  MvRecipeMethod method = n_words >= (tagged    ? 20
                                      : numbers ? 4
                                                : 1) &&
                                  (n_words >= 4 || tags == NULL)
                              ? MV_RECIPE_WORDS
                          : tagged ? MV_RECIPE_SHARED_TAGS
                                   : MV_RECIPE_NEAREST;

  g_object_set (self, "method", methods[method].id, "tags", tags ? tags->name : NULL, NULL);
  /* In a handful of documents, a word that links any is in a large share of them. */
  if (source->n_nodes < 20)
    g_object_set (self, "greatest-share", 1.0, NULL);
  return self;
}
