#define _GNU_SOURCE
#include "targets.h"

#include "io/export/mv-csv-write.h"
#include "io/mv-open.h"
#include "io/project/mv-project.h"
#include "io/source/mv-limits.h"
#include "layout/mv-layouts.h"
#include "model/expr/mv-expr.h"
#include "model/expr/mv-find.h"
#include "model/expr/mv-formula.h"
#include "model/filter/mv-filter.h"
#include "model/util/mv-parallel.h"

#include <archive.h>
#include <archive_entry.h>
#include <sys/mman.h>
#include <unistd.h>

/* An input that stands for several files has this line between them. */
#define DIVIDER "\n@@@@\n"
#define MAX_PARTS 6

typedef struct {
  const char *data;
  gsize size;
} Part;

static guint
split (const char *data, gsize size, Part *parts, guint most)
{
  const char *end = data + size, *next;
  guint n = 0;

  while (n + 1 < most && (next = memmem (data, end - data, DIVIDER, strlen (DIVIDER))) != NULL) {
    parts[n++] = (Part){ data, next - data };
    data = next + strlen (DIVIDER);
  }
  parts[n] = (Part){ data, end - data };
  return n + 1;
}

/* A file in memory, which lasts until the next call with this slot. */
static const char *
as_file (guint slot, const void *data, gsize size)
{
  static int files[2];
  static char paths[2][32];

  if (files[slot] == 0) {
    files[slot] = memfd_create ("input", MFD_CLOEXEC);
    g_snprintf (paths[slot], sizeof paths[slot], "/proc/self/fd/%d", files[slot]);
  }
  g_assert_no_errno (ftruncate (files[slot], 0));
  g_assert_cmpint (pwrite (files[slot], data, size, 0), ==, size);
  return paths[slot];
}

/* Random changes to a zip would never get past its checksums, so the input is what it holds. */
static const char *
as_zip (const char *data, gsize size, const char *const *names)
{
  Part parts[MAX_PARTS];
  guint n = split (data, size, parts, g_strv_length ((char **) names));
  gsize room = size + 4096, used = 0;
  g_autofree char *zip = g_malloc (room);
  struct archive *archive = archive_write_new ();

  archive_write_set_format_zip (archive);
  archive_write_zip_set_compression_store (archive);
  archive_write_open_memory (archive, zip, room, &used);
  for (guint i = 0; i < n; i++) {
    struct archive_entry *entry = archive_entry_new ();

    archive_entry_set_pathname (entry, names[i]);
    archive_entry_set_mode (entry, AE_IFREG | 0644);
    archive_entry_set_size (entry, (la_int64_t) parts[i].size);
    archive_write_header (archive, entry);
    archive_write_data (archive, parts[i].data, parts[i].size);
    archive_entry_free (entry);
  }
  archive_write_free (archive);
  return as_file (0, zip, used);
}

static gboolean
judge (gboolean accepted, const GError *error)
{
  g_assert_true (accepted ? error == NULL : error != NULL && *error->message != '\0');
  g_assert_true (accepted || g_utf8_validate (error->message, -1, NULL));
  return accepted;
}

static void
check_text (MvSession *session)
{
  g_autoptr (GString) text = g_string_new (NULL);

  mv_csv_append_nodes (text, mv_session_get_data (session), NULL, MV_CSV_EXACT);
  mv_csv_append_edges (text, mv_session_get_data (session), NULL, FALSE, MV_CSV_EXACT);
  g_assert_true (g_utf8_validate_len (text->str, text->len, NULL));
}

static void
check_saving (MvSession *session)
{
  g_autoptr (GPtrArray) groups = mv_session_copy_groups (session);
  g_autoptr (GBytes) bytes = mv_project_pack (groups, NULL);
  g_autoptr (MvSession) again = mv_layouts_new_session ();
  g_autoptr (GError) error = NULL;

  mv_project_read (again, as_file (0, g_bytes_get_data (bytes, NULL), g_bytes_get_size (bytes)),
                   NULL, &error);
  g_assert_no_error (error);
}

static gboolean
import (const char *first, const char *second)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (MvNetwork) network = mv_import ((const char *[]){ first, second, NULL }, NULL, &error);

  if (!judge (network != NULL, error))
    return FALSE;

  g_autoptr (MvSession) session = mv_session_new ();

  mv_session_start (session, network);
  check_text (session);
  /* Saving takes ten times as long as reading, so it is left to a share of the inputs. */
  if ((network->n_nodes + network->edges->n_edges + network->nodes->n_columns) % 5 == 0)
    check_saving (session);
  return TRUE;
}

static gboolean
fuzz_files (const char *data, gsize size)
{
  Part parts[2];
  guint n = split (data, size, parts, 2);

  return import (as_file (0, parts[0].data, parts[0].size),
                 n > 1 ? as_file (1, parts[1].data, parts[1].size) : NULL);
}

static gboolean
fuzz_workbook (const char *data, gsize size)
{
  static const char *const names[] = { "xl/workbook.xml",
                                       "xl/_rels/workbook.xml.rels",
                                       "xl/sharedStrings.xml",
                                       "xl/styles.xml",
                                       "xl/worksheets/sheet1.xml",
                                       "xl/worksheets/sheet2.xml",
                                       NULL };

  return import (as_zip (data, size, names), NULL);
}

static gboolean
fuzz_archive (const char *data, gsize size, const char *const *names)
{
  return import (as_zip (data, size, names), NULL);
}

static gboolean
fuzz_project (const char *data, gsize size)
{
  g_autoptr (MvSession) session = mv_layouts_new_session ();
  g_autoptr (GError) error = NULL;
  gboolean opened = mv_project_salvage (
      session, as_zip (data, size, (const char *[]){ "project.json", "arrays.bin", NULL }), NULL,
      &error);

  if (!judge (opened, error))
    return FALSE;
  check_text (session);
  check_saving (session);
  return TRUE;
}

static const MvSnapshot *
get_sample (void)
{
  static const char nodes[] = "id,label,size,rare,kind,tags,born\na,Zoë,0.1,0,x,p;q,1999-12-31\n"
                              "b,Bo,1e+20,0,y,q,\nc,Cy,,1,x,,2020-03-04T10:30:00\n";
  static const char edges[] = "source,target,weight\na,b,2.5\nc,c,\n";
  static MvSession *session;

  if (session == NULL) {
    const char *paths[] = { as_file (0, nodes, strlen (nodes)), as_file (1, edges, strlen (edges)),
                            NULL };

    g_assert_true (mv_open (session = mv_session_new (), paths, NULL, NULL, NULL));
  }
  return mv_session_get_snapshot (session);
}

/* With all that is done to an expression while it is typed, and to a filter. */
static gboolean
fuzz_expression (const char *text)
{
  const MvNetwork *network = get_sample ()->network;
  g_autoptr (GError) error = NULL;
  g_autoptr (MvBitset) nodes = mv_expr_select (network, text, NULL, &error);
  g_autoptr (MvBitset) found = mv_find_text (network, NULL, text);
  g_autoptr (MvFilter) typed = mv_filter_parse (text, get_sample (), NULL);
  g_autoptr (MvFilter) stored = mv_filter_read (text);
  gsize start;

  g_strfreev (mv_find_completions (network->nodes, text, FALSE, 5, &start));
  g_free (mv_expr_rename (network->nodes, text, "size", "a b"));
  mv_filter_check (stored, get_sample (), NULL);
  g_assert_cmpuint (found->size, ==, network->n_nodes);
  return judge (nodes != NULL, error) || typed != NULL;
}

static gboolean
fuzz_formula (const char *text)
{
  const MvNetwork *network = get_sample ()->network;
  g_autoptr (GError) error = NULL;
  g_autoptr (MvColumn) column = mv_formula_compute (network, FALSE, "new", text, NULL, &error);
  g_autoptr (MvColumn) of_edges = mv_formula_compute (network, TRUE, "new", text, NULL, NULL);
  gsize start;

  g_strfreev (mv_find_completions (network->nodes, text, TRUE, 5, &start));
  return judge (column != NULL, error) || of_edges != NULL;
}

gboolean
fuzz_one (const char *target, const char *data, gsize size)
{
  /* Input within the real limits may take seconds and gigabytes, which a fuzzer calls a fault. */
  mv_limit_set (MV_LIMIT_BYTES, 5000000);
  mv_limit_set (MV_LIMIT_NODES, 5000);
  mv_limit_set (MV_LIMIT_EDGES, 20000);
  mv_limit_set (MV_LIMIT_COLUMNS, 2000);
  mv_limit_set (MV_LIMIT_UNLISTED, 1000);
  mv_limit_set (MV_LIMIT_GAPS, 100000);
  mv_parallel_set_threads (1);
  if (g_str_equal (target, "project"))
    return fuzz_project (data, size);
  if (g_str_equal (target, "xlsx"))
    return fuzz_workbook (data, size);
  if (g_str_equal (target, "ods"))
    return fuzz_archive (data, size, (const char *[]){ "mimetype", "content.xml", NULL });
  if (g_str_equal (target, "zip"))
    return fuzz_archive (data, size,
                         (const char *[]){ "a/n.csv", "a/e.txt", "b/n.csv", "notes", NULL });
  if (!g_str_equal (target, "expression") && !g_str_equal (target, "formula"))
    return fuzz_files (data, size);

  g_autofree char *text = g_utf8_make_valid (size > 0 ? data : "", (gssize) size);

  return g_str_equal (target, "formula") ? fuzz_formula (text) : fuzz_expression (text);
}

int
LLVMFuzzerTestOneInput (const guint8 *data, size_t size)
{
  g_log_set_always_fatal (G_LOG_LEVEL_CRITICAL | G_LOG_LEVEL_WARNING);
  fuzz_one (g_getenv ("MVNET_FUZZ"), (const char *) data, size);
  return 0;
}
