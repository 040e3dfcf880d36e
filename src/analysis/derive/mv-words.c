#include "analysis/derive/mv-words.h"

#include "io/tables/mv-dictionary.h"

#include <libstemmer.h>
#include <math.h>

/* Anything longer is a hash or encoded data. */
#define MAX_WORD_BYTES 80

static gboolean
is_unspaced (gunichar c)
{
  return (c >= 0x3041 && c <= 0x30ff && c != 0x30fb) || (c >= 0x3400 && c <= 0x9fff) ||
         (c >= 0x20000 && c <= 0x3134f);
}

/* Reads a run of letters and digits, which may be empty. Returns whether it makes a word. */
static gboolean
read_run (const char **text, GString *word)
{
  guint n_characters = 0, n_letters = 0, n_marks = 0;
  const char *p = *text;

  for (;; n_characters++) {
    if (g_ascii_isalnum (*p)) {
      n_letters += *p > '9';
      g_string_append_c (word, *p++ | 0x20);
      continue;
    }

    gunichar c = (guchar) *p < 0x80 ? 0 : g_utf8_get_char (p);

    if (c == 0 || is_unspaced (c) ||
        !(g_unichar_isalnum (c) || (n_letters > 0 && g_unichar_ismark (c))))
      break;
    n_letters += g_unichar_isalpha (c);
    n_marks += g_unichar_ismark (c) || (c >= 0xfb00 && c <= 0xff5a);
    g_string_append_unichar (word, g_unichar_tolower (c));
    p = g_utf8_next_char (p);
  }
  *text = p;
  if (n_characters < 2 || n_letters == 0 || word->len > MAX_WORD_BYTES)
    return FALSE;
  /* Loose accents, and the ligatures of text from PDF files. */
  if (n_marks > 0) {
    g_autofree char *normal = g_utf8_normalize (word->str, -1, G_NORMALIZE_NFKC);

    g_string_assign (word, normal);
  }
  return TRUE;
}

gboolean
mv_words_next (const char **text, GString *word)
{
  while (**text != '\0') {
    const char *start = *text;

    if ((guchar) *start < 0x80 && !g_ascii_isalnum (*start)) {
      (*text)++;
      continue;
    }
    if (read_run (text, g_string_truncate (word, 0)))
      return TRUE;
    if (*text > start)
      continue;
    *text = g_utf8_next_char (start);
    if (is_unspaced (g_utf8_get_char (start)) && is_unspaced (g_utf8_get_char (*text))) {
      g_string_append_len (word, start, g_utf8_next_char (*text) - start);
      return TRUE;
    }
  }
  return FALSE;
}

/* A word as it is spelt. */
typedef struct {
  guint32 stem; /* MV_NONE for a stop word */
  guint32 count;
} Form;

typedef struct {
  guint32 code;
  guint32 n_documents;
  guint32 last_row; /* plus 1 */
  gsize last_entry;
  guint32 best_form;
  gboolean ignored;
  const char *name;
} Stem;

typedef struct {
  struct sb_stemmer *stemmer;
  MvDictionary *spellings, *stem_texts;
  GArray *forms, *stems;
  GArray *indices, *values;
} Counter;

static Form *
find_form (Counter *self, const GString *word)
{
  guint code = mv_dictionary_add (self->spellings, word->str);

  if (code == self->forms->len) {
    const sb_symbol *cut =
        self->stemmer
            ? sb_stemmer_stem (self->stemmer, (const sb_symbol *) word->str, (int) word->len)
            : NULL;
    g_autofree char *stem =
        cut ? g_strndup ((const char *) cut, sb_stemmer_length (self->stemmer)) : NULL;
    Form form = { mv_dictionary_add (self->stem_texts, stem ? stem : word->str) };
    Stem fresh = { .code = form.stem, .best_form = code };

    g_array_append_val (self->forms, form);
    if (form.stem == self->stems->len)
      g_array_append_val (self->stems, fresh);
  }
  return &g_array_index (self->forms, Form, code);
}

static void
count_text (Counter *self, const char *text, guint row, GString *word)
{
  while (mv_words_next (&text, word)) {
    Form *form = find_form (self, word);

    if (form->stem == MV_NONE)
      continue;

    Stem *stem = &g_array_index (self->stems, Stem, form->stem);

    form->count++;
    if (stem->last_row != row + 1) {
      stem->last_row = row + 1;
      stem->last_entry = self->values->len;
      stem->n_documents++;
      g_array_append_val (self->indices, form->stem);
      g_array_set_size (self->values, self->values->len + 1);
    }
    g_array_index (self->values, double, stem->last_entry)++;
  }
}

static int
compare_stems (const void *a, const void *b)
{
  const Stem *x = a, *y = b;

  if (x->n_documents != y->n_documents)
    return x->n_documents > y->n_documents ? -1 : 1;
  return strcmp (x->name, y->name);
}

/* Names the stems, and leaves only those that the rules keep, in order. */
static void
choose_stems (Counter *self, const MvWordRules *rules, guint n_rows)
{
  const Form *forms = (const Form *) self->forms->data;
  Stem *stems = (Stem *) self->stems->data;
  guint n_kept = 0;

  for (guint code = 0; code < self->forms->len; code++)
    if (forms[code].stem != MV_NONE &&
        forms[code].count > forms[stems[forms[code].stem].best_form].count)
      stems[forms[code].stem].best_form = code;
  for (guint i = 0; i < self->stems->len; i++) {
    stems[i].name = mv_dictionary_get (self->spellings, stems[i].best_form);
    if (!stems[i].ignored && stems[i].n_documents >= MAX (rules->least_documents, 1) &&
        stems[i].n_documents <= rules->greatest_share * n_rows)
      stems[n_kept++] = stems[i];
  }
  g_array_sort (g_array_set_size (self->stems, n_kept), compare_stems);
  g_array_set_size (self->stems, MIN (n_kept, rules->most_words));
}

static MvSparse *
finish (Counter *self, const MvSparse *documents, const MvWordRules *rules, char ***names)
{
  g_autoptr (MvSparse) all = mv_sparse_transpose (documents);

  choose_stems (self, rules, documents->n_rows);

  guint n = self->stems->len;
  g_autofree guint32 *kept = g_new0 (guint32, n + 1);

  *names = g_new0 (char *, n + 1);
  for (guint i = 0; i < n; i++) {
    kept[i] = g_array_index (self->stems, Stem, i).code;
    (*names)[i] = g_strdup (g_array_index (self->stems, Stem, i).name);
  }

  MvSparse *words = mv_sparse_take_rows (all, kept, n);

  for (guint i = 0; rules->tf_idf && i < n; i++) {
    double rarity = 1 + log ((1.0 + documents->n_rows) / (1.0 + mv_sparse_row_length (words, i)));

    for (gsize k = words->offsets[i]; k < words->offsets[i + 1]; k++)
      words->values[k] *= rarity;
  }
  return words;
}

MvSparse *
mv_words_count (const MvColumn *column, const MvWordRules *rules, char ***names,
                MvProgress *progress)
{
  g_autoptr (MvDictionary) spellings = mv_dictionary_new ();
  g_autoptr (MvDictionary) stem_texts = mv_dictionary_new ();
  g_autoptr (GArray) forms = g_array_new (FALSE, FALSE, sizeof (Form));
  g_autoptr (GArray) stems = g_array_new (FALSE, FALSE, sizeof (Stem));
  g_autoptr (GArray) indices = g_array_new (FALSE, FALSE, sizeof (guint32));
  g_autoptr (GArray) values = g_array_new (FALSE, TRUE, sizeof (double));
  g_autoptr (GString) word = g_string_new (NULL);
  g_autofree gsize *offsets = g_new0 (gsize, (gsize) column->n_rows + 1);
  Counter self = {
    sb_stemmer_new (rules->language, "UTF_8"), spellings, stem_texts, forms, stems, indices, values
  };
  const Form stopped = { MV_NONE };

  for (const char *p = rules->stop_words; mv_words_next (&p, word);)
    if (mv_dictionary_add (spellings, word->str) == forms->len)
      g_array_append_val (forms, stopped);
  for (const char *p = rules->ignored; p != NULL && mv_words_next (&p, word);) {
    guint stem = find_form (&self, word)->stem;

    if (stem != MV_NONE)
      g_array_index (stems, Stem, stem).ignored = TRUE;
  }
  for (guint row = 0; row < column->n_rows && !mv_progress_is_cancelled (progress); row++) {
    guint n_codes;
    const guint32 *codes = mv_column_get_codes (column, row, &n_codes);

    for (guint k = 0; k < n_codes; k++)
      count_text (&self, column->levels[codes[k]], row, word);
    offsets[row + 1] = indices->len;
  }
  sb_stemmer_delete (self.stemmer);
  if (mv_progress_is_cancelled (progress))
    return NULL;

  MvSparse documents = { column->n_rows, stems->len, offsets, (guint32 *) indices->data,
                         (double *) values->data };

  return finish (&self, &documents, rules, names);
}
