#include "analysis/derive/mv-links.h"

#include "model/util/mv-parallel.h"

#define N_PIECES 64

/* Beyond this many, links are only counted until it is known that they are within the limit. */
#define UNCHECKED_LINKS 2000000

typedef struct {
  double score; /* 0 for an empty place */
  guint32 row;
} Choice;

typedef struct {
  const MvScorer *scorer;
  const MvLinkRules *rules;
  MvProgress *progress;
  guint grain;
  _Atomic guint n_done;
  _Atomic guint64 n_links;

  guint64 room; /* for links in `pieces` */
  GArray *pieces[N_PIECES];
  Choice *choices; /* `strongest` for each row, best first */
} Search;

static gboolean
beats (Choice a, Choice b, guint row)
{
  if (a.score != b.score)
    return a.score > b.score;

  guint x = MAX (a.row, row) - MIN (a.row, row), y = MAX (b.row, row) - MIN (b.row, row);

  return x != y ? x < y : a.row < b.row;
}

static void
offer (Choice *best, guint k, Choice choice, guint row)
{
  guint place = k;

  for (; place > 0 && beats (choice, best[place - 1], row); place--)
    if (place < k)
      best[place] = best[place - 1];
  if (place < k)
    best[place] = choice;
}

static void
search_rows (guint begin, guint end, gpointer data)
{
  Search *self = data;
  guint n = self->scorer->n_rows, k = self->rules->strongest;
  g_autofree double *scores = g_new0 (double, n);
  g_autofree guint32 *found = g_new0 (guint32, n);
  GArray *piece = self->pieces[begin / self->grain];

  for (guint row = begin; row < end && self->n_links <= self->rules->limit; row++) {
    guint n_found = mv_scorer_score (self->scorer, row, k > 0 ? 0 : row + 1, scores, found),
          n_links = 0;
    Choice *best = k > 0 ? self->choices + (gsize) row * k : NULL;
    gboolean storing = self->n_links < self->room;
    double least = MAX (self->rules->threshold, G_MINDOUBLE);

    for (guint i = 0; i < n_found; i++) {
      MvLink link = { row, found[i], scores[found[i]] };

      scores[link.target] = 0;
      if (!(link.weight >= least) || link.target == row)
        continue;
      if (best != NULL) {
        offer (best, k, (Choice){ link.weight, link.target }, row);
        least = MAX (least, best[k - 1].score);
        continue;
      }
      n_links++;
      if (storing)
        g_array_append_val (piece, link);
    }
    self->n_links += n_links;
    if (!mv_progress_update (self->progress, (double) ++self->n_done / n))
      return;
  }
}

static gboolean
has_chosen (const Search *self, guint row, guint other)
{
  const Choice *best = self->choices + (gsize) row * self->rules->strongest;

  for (guint i = 0; i < self->rules->strongest && best[i].score > 0; i++)
    if (best[i].row == other)
      return TRUE;
  return FALSE;
}

/* A pair that both its rows have chosen makes one link. */
static guint64
unite_choices (const Search *self, GArray *links)
{
  guint k = self->rules->strongest;
  guint64 n_links = 0;

  for (gsize place = 0; place < (gsize) self->scorer->n_rows * k; place++) {
    Choice choice = self->choices[place];
    guint row = place / k;
    MvLink link = { MIN (row, choice.row), MAX (row, choice.row), choice.score };

    if (choice.score == 0 || (choice.row < row && has_chosen (self, choice.row, row)))
      continue;
    n_links++;
    if (links != NULL)
      g_array_append_val (links, link);
  }
  return n_links;
}

static guint64
search (const MvScorer *scorer, const MvLinkRules *rules, guint64 room, GArray *links,
        MvProgress *progress)
{
  g_autofree Choice *choices = g_new0 (Choice, (gsize) scorer->n_rows * rules->strongest + 1);
  Search self = { scorer,       rules,
                  progress,     scorer->n_rows / N_PIECES + 1,
                  .room = room, .choices = choices };

  for (guint i = 0; i < N_PIECES; i++)
    self.pieces[i] = g_array_new (FALSE, FALSE, sizeof (MvLink));
  mv_parallel_for (scorer->n_rows, self.grain, search_rows, &self);
  for (guint i = 0; i < N_PIECES; i++) {
    if (links != NULL && self.n_links < room)
      g_array_append_vals (links, self.pieces[i]->data, self.pieces[i]->len);
    g_array_unref (self.pieces[i]);
  }
  if (rules->strongest == 0)
    return self.n_links;

  guint64 n_links = unite_choices (&self, NULL);

  return links != NULL && n_links <= rules->limit ? unite_choices (&self, links) : n_links;
}

static int
compare_links (const void *a, const void *b)
{
  const MvLink *x = a, *y = b;
  guint64 first = (guint64) x->source << 32 | x->target,
          second = (guint64) y->source << 32 | y->target;

  return (first > second) - (first < second);
}

guint64
mv_links_find (const MvScorer *scorer, const MvLinkRules *rules, GArray *links,
               MvProgress *progress)
{
  /* Each link is chosen at most twice. */
  guint64 n_choices = (guint64) scorer->n_rows * rules->strongest,
          room = links ? MIN (UNCHECKED_LINKS, rules->limit + 1) : 0;

  if (n_choices / 2 > rules->limit)
    return n_choices / 2;

  guint64 n_links = search (scorer, rules, room, links, progress);

  if (links == NULL || n_links > rules->limit)
    return n_links;
  if (rules->strongest == 0 && n_links >= room)
    search (scorer, rules, G_MAXUINT64, links, progress);
  g_array_sort (links, compare_links);
  return n_links;
}
