#include "io/tables/mv-names.h"

#include "model/util/mv-parse.h"

#define MAX_FOLDED 40

/* Lower case, without punctuation. A name too long to be a keyword becomes empty. */
static char *
fold (const char *name, char *out)
{
  guint n = 0;

  for (; *name != '\0' && n < MAX_FOLDED; name++)
    if (g_ascii_isalnum (*name) || (guchar) *name >= 0x80)
      out[n++] = g_ascii_tolower (*name);
  out[*name == '\0' ? n : 0] = '\0';
  return out;
}

gboolean
mv_name_is (const char *name, const char *words)
{
  char folded[MAX_FOLDED + 1];

  return mv_parse_is_one_of (fold (name, folded), words);
}

gboolean
mv_name_has_word (const char *name, const char *words)
{
  for (const char *p = name; *p != '\0';) {
    char word[MAX_FOLDED + 1];
    guint n = 0;

    while (n < MAX_FOLDED && (g_ascii_isalpha (*p) || (guchar) *p >= 0x80) &&
           !(n > 0 && g_ascii_isupper (*p) && g_ascii_islower (p[-1])))
      word[n++] = *p++;
    word[n] = '\0';
    if (n == 0)
      p++;
    else if (mv_parse_is_one_of (word, words))
      return TRUE;
  }
  return FALSE;
}

gboolean
mv_names_count_on (const char *first, const char *second)
{
  gsize n = 0;

  while (first[n] != '\0' && first[n] == second[n])
    n++;
  return first[n] != '\0' && second[n] == first[n] + 1 &&
         g_str_equal (first + n + 1, second + n + 1);
}

guint
mv_name_rank_key (const char *name)
{
  if (mv_name_is (name, "id"))
    return 3;
  if (mv_name_is (name, "nodeid vertexid idid node vertex key identifier index"))
    return 2;
  return mv_name_is (name, "name label nodename sharedname");
}

gboolean
mv_name_is_identifier (const char *name)
{
  gsize n = strlen (name);

  if (mv_name_is (name, "id suid osmid uuid guid uid pmid nodeid userid index"))
    return TRUE;
  return n > 2 && g_ascii_strcasecmp (name + n - 2, "id") == 0 &&
         (strchr ("_-. ", name[n - 3]) != NULL ||
          (name[n - 2] == 'I' && g_ascii_islower (name[n - 3])));
}

/* Whether the name is one of `words`, perhaps with "node" or "id" added. */
static gboolean
names_end (const char *name, const char *words)
{
  static const char *const endings[] = { "id", "name", "node", "vertex" };
  char folded[MAX_FOLDED + 1];

  fold (name, folded);
  for (guint i = 0; i < G_N_ELEMENTS (endings); i++)
    if (g_str_has_suffix (folded, endings[i]))
      folded[strlen (folded) - strlen (endings[i])] = '\0';
  return mv_parse_is_one_of (folded, words);
}

/* Whether the names differ only in counting on, as 1 and 2 or A and B do. `stem` receives the rest.
 */
static gboolean
counts_on (const char *first, const char *second, char *stem)
{
  char next[MAX_FOLDED + 1] = "";
  gsize n = strlen (fold (first, stem));

  if (n < 3 || strlen (fold (second, next)) != n || strncmp (stem, next, n - 1) != 0 ||
      next[n - 1] != stem[n - 1] + 1)
    return FALSE;
  stem[n - 1] = '\0';
  return TRUE;
}

/* protein1 and protein2 at the start, or BioGRID's Interactor A and Interactor B anywhere; but not
 * the item1, item2 and item3 of a survey. */
static gboolean
starts_pair (const char *const *names, guint n_names, guint c)
{
  char stem[MAX_FOLDED + 1] = "";

  if ((c + 2 < n_names && counts_on (names[c + 1], names[c + 2], stem)) ||
      !counts_on (names[c], names[c + 1], stem))
    return FALSE;
  return g_str_has_suffix (stem, "interactor") ||
         (c == 0 &&
          mv_parse_is_one_of (stem, "id node nodeid vertex name person actor user userid gene "
                                    "protein author character item word entity country"));
}

static guint
find_end (const char *const *names, guint n_names, const char *words)
{
  guint found = n_names;

  /* "source" wins over "source name". */
  for (guint c = 0; c < n_names; c++) {
    if (mv_name_is (names[c], words))
      return c;
    if (found == n_names && names_end (names[c], words))
      found = c;
  }
  return found;
}

gboolean
mv_names_find_ends (const char *const *names, guint n_names, guint *source, guint *target)
{
  static const char *const pairs[][2] = {
    { "source src", "target tgt trg dst dest destination" },
    { "from", "to" },
    { "origin sender citing ego parent follower",
      "destination dest target receiver recipient cited alter child followed followee" },
  };
  gboolean keyed = n_names > 0 && mv_name_rank_key (names[0]) > 0;

  for (guint i = 0; i < G_N_ELEMENTS (pairs); i++) {
    *source = find_end (names, n_names, pairs[i][0]);
    *target = find_end (names, n_names, pairs[i][1]);
    /* After a key, "parent" and "child" are rather attributes of nodes. */
    if (*source < n_names && *target < n_names && !(keyed && i == 2))
      return TRUE;
  }
  for (*source = 0, *target = 1; *target < n_names; (*source)++, (*target)++)
    if (starts_pair (names, n_names, *source))
      return TRUE;
  *source = 0;
  *target = 1;
  return n_names >= 2 && mv_name_is (names[0], "start startid startnode") &&
         mv_name_is (names[1], "end endid endnode");
}

gboolean
mv_names_are_header (const char *const *names, guint n_names)
{
  guint source, target;

  for (guint c = 0; c < n_names; c++)
    if (mv_name_rank_key (names[c]) > (c < 2 ? 0 : 2))
      return TRUE;
  return mv_names_find_ends (names, n_names, &source, &target);
}
