#include "io/tables/mv-workbook.h"

#include "io/source/mv-input-error.h"
#include "io/source/mv-limits.h"
#include "io/tables/mv-worksheet.h"
#include "model/util/mv-parse.h"

#include <archive.h>
#include <archive_entry.h>
#include <glib/gi18n.h>

#define BLOCK (1 << 16)

typedef struct archive Archive;

G_DEFINE_AUTOPTR_CLEANUP_FUNC (Archive, archive_free)

typedef struct {
  const MvSource *archive;
  GHashTable *targets; /* the paths of the parts, by the ids and the types of their relationships */
  GPtrArray *sheets;   /* a name and a relationship's id for each */
  MvWorkbookParts shared;
  GPtrArray *warnings;
  MvProgress *progress;
  char *folder;   /* of the part whose relationships are being read, from "/" */
  char *settings; /* the relationship's id of a hidden sheet "Misc", or NULL */
  gboolean has_edge_sheet;
} Reader;

static void
reader_clear (Reader *self)
{
  g_free (self->folder);
  g_free (self->settings);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Reader, reader_clear)

/* The names of parts are the same in any case, and some programs write backslashes. */
static gboolean
names_part (const char *entry, const char *path)
{
  if (entry == NULL)
    return FALSE;

  g_autofree char *name = g_strdelimit (g_strdup (entry), "\\", '/');

  return g_ascii_strcasecmp (name + (*name == '/'), path) == 0;
}

/* Leaves `text` empty if there is no such entry. */
static gboolean
read_entry (Reader *self, const char *path, GString *text, GError **error)
{
  g_autoptr (Archive) zip = archive_read_new ();
  g_autofree char *block = g_malloc (BLOCK);
  const char *file = self->archive->name;
  struct archive_entry *entry = NULL;
  la_ssize_t n = -1;

  archive_read_support_format_zip_seekable (zip);

  int result = archive_read_open_memory (zip, self->archive->text, self->archive->length);

  while (result == ARCHIVE_OK || result == ARCHIVE_WARN) {
    if (entry != NULL && names_part (archive_entry_pathname (entry), path)) {
      /* The size that the entry states refuses it at once, but may be a lie. */
      guint64 stated = MAX (archive_entry_size (entry), 0);

      while (mv_limit_check (MV_LIMIT_BYTES, self->shared.n_unpacked + MAX (stated, text->len),
                             file, 0, error) &&
             (n = archive_read_data (zip, block, BLOCK)) > 0)
        g_string_append_len (text, block, n);
      break;
    }
    result = archive_read_next_header (zip, &entry);
  }
  self->shared.n_unpacked += text->len;
  return n == 0 || result == ARCHIVE_EOF ||
         mv_input_error (error, file, 0, _ ("The archive is damaged or cut short"));
}

static MvSource *
unpack (Reader *self, const char *path, GError **error)
{
  g_autoptr (GString) text = g_string_new (NULL);
  g_autoptr (MvSource) part = g_new0 (MvSource, 1);

  if (!read_entry (self, path, text, error))
    return NULL;
  if (text->len == 0) {
    mv_input_error (error, self->archive->name, 0,
                    _ ("This archive is no .xlsx workbook, since it lacks “%s”. Unpack it, or save "
                       "it as .xlsx, CSV or GraphML"),
                    path);
    return NULL;
  }
  part->name = g_strdup_printf ("%s (%s)", self->archive->name, path);
  part->length = text->len;
  part->text = g_string_free (g_steal_pointer (&text), FALSE);
  return mv_source_decode (part, NULL, NULL, error) ? g_steal_pointer (&part) : NULL;
}

/* Calls `visit` for each element. A part whose path is NULL counts as empty. */
static gboolean
read_part (Reader *self, const char *path, void (*visit) (Reader *self, MvXml *xml), GError **error)
{
  g_autoptr (MvSource) part = path ? unpack (self, path, error) : NULL;
  MvXml xml;

  if (part == NULL)
    return path == NULL;
  if (mv_xml_open (&xml, part, self->progress))
    while (mv_xml_next_element (&xml, 0))
      visit (self, &xml);
  return mv_xml_close (&xml, error);
}

static void
visit_relationship (Reader *self, MvXml *xml)
{
  const char *id = mv_xml_get (xml, "Id"), *type = mv_xml_get (xml, "Type"),
             *target = mv_xml_get (xml, "Target");

  if (id == NULL || type == NULL || target == NULL || strrchr (type, '/') == NULL)
    return;

  g_autofree char *plain = g_uri_unescape_string (target, NULL);
  g_autofree char *slashed = g_strdelimit (
      g_strdup (plain && g_utf8_validate (plain, -1, NULL) ? plain : target), "\\", '/');
  g_autofree char *path = g_canonicalize_filename (slashed, self->folder);

  g_hash_table_insert (self->targets,
                       g_strdup (g_str_has_suffix (type, "/worksheet") ? id : strrchr (type, '/')),
                       g_strdup (path + strspn (path, "/")));
}

static void
visit_book (Reader *self, MvXml *xml)
{
  const char *name = mv_xml_get (xml, "name"), *id = mv_xml_get (xml, "id"),
             *state = mv_xml_get (xml, "state"), *epoch = mv_xml_get (xml, "date1904");

  if (epoch != NULL)
    self->shared.from_1904 = mv_parse_is_one_of (epoch, "1 true");
  if (!mv_xml_is (xml, "sheet") || name == NULL || id == NULL)
    return;

  g_autofree char *table = g_strconcat (self->archive->name, "/", name, NULL);

  self->has_edge_sheet |= g_str_equal (name, "Edges");
  if (state != NULL && !g_str_equal (state, "visible")) {
    if (self->settings == NULL && g_str_equal (name, "Misc"))
      self->settings = g_strdup (id);
    mv_input_warning (self->warnings, table, 0, _ ("Skipped, because the sheet is hidden"));
    return;
  }
  g_ptr_array_add (self->sheets, g_steal_pointer (&table));
  g_ptr_array_add (self->sheets, g_strdup (id));
  mv_limit_check (MV_LIMIT_SHEETS, self->sheets->len / 2, self->archive->name, 0, &xml->error);
}

static void
visit_string (Reader *self, MvXml *xml)
{
  if (!mv_xml_is (xml, "si"))
    return;

  GString *text = g_string_new (NULL);

  mv_worksheet_read_string (xml, text);
  g_ptr_array_add (self->shared.strings, g_string_free (text, FALSE));
}

/* Letters in quotes or brackets, or after a backslash, are no part of a date. An elapsed time such
 * as [h]:mm is a number of days. */
static MvCellFormat
classify_code (const char *code)
{
  MvCellFormat format = MV_FORMAT_NUMBER;

  for (const char *p = code; *p != '\0' && *p != ';'; p += *p != '\0') {
    if (*p == '[' && p[1] != '\0' && strchr ("hHsS", p[1]) != NULL)
      return MV_FORMAT_NUMBER;
    if (*p == '"' || *p == '[')
      p += 1 + strcspn (p + 1, *p == '"' ? "\"" : "]");
    else if (*p == '\\' || *p == '_' || *p == '*')
      p++;
    else if (strchr ("dDyY", *p) != NULL)
      return MV_FORMAT_DATE;
    else if (strchr ("hHsS", *p) != NULL)
      format = MV_FORMAT_TIME;
  }
  return format;
}

static MvCellFormat
classify_built_in (guint64 id)
{
  if ((id >= 18 && id <= 21) || id == 45 || id == 47)
    return MV_FORMAT_TIME;
  return (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58)
             ? MV_FORMAT_DATE
             : MV_FORMAT_NUMBER;
}

static void
visit_styles (Reader *self, MvXml *xml)
{
  g_autoptr (GHashTable) codes = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, g_free);

  /* The formats stand before the styles that use them. */
  do {
    gboolean of_cells = mv_xml_is (xml, "cellXfs"), of_formats = mv_xml_is (xml, "numFmts");

    for (int depth = mv_xml_get_depth (xml); mv_xml_next_element (xml, depth);) {
      const char *id = mv_xml_get (xml, "numFmtId") ? mv_xml_get (xml, "numFmtId") : "0";

      if (of_formats) {
        g_hash_table_insert (codes, g_strdup (id), g_strdup (mv_xml_get (xml, "formatCode")));
      } else if (of_cells && mv_xml_is (xml, "xf")) {
        const char *code = g_hash_table_lookup (codes, id);
        MvCellFormat format =
            code ? classify_code (code) : classify_built_in (g_ascii_strtoull (id, NULL, 10));

        g_array_append_val (self->shared.formats, format);
      }
    }
  } while (mv_xml_next_element (xml, 0));
}

/* Reads the part that the package calls its document, and that part's relationships. */
static gboolean
read_book (Reader *self, GError **error)
{
  self->folder = g_strdup ("/");
  read_part (self, "_rels/.rels", visit_relationship, NULL);

  const char *stated = g_hash_table_lookup (self->targets, "/officeDocument");
  g_autofree char *book = g_strconcat ("/", stated ? stated : "xl/workbook.xml", NULL);
  g_autofree char *name = g_path_get_basename (book);

  g_free (self->folder);
  self->folder = g_path_get_dirname (book);

  g_autofree char *links =
      g_strconcat (self->folder, self->folder[1] ? "/" : "", "_rels/", name, ".rels", NULL);

  return read_part (self, book + 1, visit_book, error) &&
         read_part (self, links + 1, visit_relationship, error);
}

/* NodeXL keeps the direction in its hidden sheet "Misc". Its networks are undirected by default. */
static const char *
find_direction (Reader *self, const GPtrArray *grids)
{
  const char *path = self->settings ? g_hash_table_lookup (self->targets, self->settings) : NULL;
  g_autoptr (MvSource) part = path && self->has_edge_sheet ? unpack (self, path, NULL) : NULL;
  g_autoptr (MvSource) settings =
      part ? mv_worksheet_read (part, "Misc", &self->shared, NULL, self->progress, NULL) : NULL;

  if (settings != NULL && strstr (settings->text, "Graph Directedness\t") != NULL)
    return strstr (settings->text, "Graph Directedness\tDirected") ? "directed" : "undirected";
  for (guint i = 0; i < grids->len && self->has_edge_sheet; i++) {
    const char *text = ((const MvSource *) grids->pdata[i])->text;

    if (g_strstr_len (text, 2000, "Vertex 1\tVertex 2\t") &&
        g_strstr_len (text, 2000, "\tVisibility"))
      return "undirected";
  }
  return NULL;
}

GPtrArray *
mv_workbook_read (const MvSource *archive, GPtrArray *warnings, MvProgress *progress,
                  GError **error)
{
  g_autoptr (GHashTable) targets = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, g_free);
  g_autoptr (GPtrArray) sheets = g_ptr_array_new_with_free_func (g_free),
                        strings = g_ptr_array_new_with_free_func (g_free),
                        grids = g_ptr_array_new_with_free_func ((GDestroyNotify) mv_source_free);
  g_autoptr (GArray) formats = g_array_new (FALSE, FALSE, sizeof (MvCellFormat));
  g_auto (Reader) self = { archive, targets, sheets, { strings, formats }, warnings, progress };

  if (!read_book (&self, error) ||
      !read_part (&self, g_hash_table_lookup (targets, "/sharedStrings"), visit_string, error) ||
      !read_part (&self, g_hash_table_lookup (targets, "/styles"), visit_styles, error))
    return NULL;
  for (guint i = 0; i < sheets->len; i += 2) {
    /* A chart has none. */
    const char *path = g_hash_table_lookup (targets, sheets->pdata[i + 1]);
    g_autoptr (MvSource) part = path ? unpack (&self, path, error) : NULL;
    g_autoptr (MvSource) grid =
        part ? mv_worksheet_read (part, sheets->pdata[i], &self.shared, warnings, progress, error)
             : NULL;

    if (path != NULL && grid == NULL)
      return NULL;
    if (grid != NULL && grid->length > 0)
      g_ptr_array_add (grids, g_steal_pointer (&grid));
  }

  const char *direction = find_direction (&self, grids);

  for (guint i = 0; i < grids->len; i++)
    ((MvSource *) grids->pdata[i])->stated_direction = direction;
  if (grids->len > 0)
    return g_steal_pointer (&grids);
  mv_input_error (error, archive->name, 0, _ ("The workbook has no visible cells"));
  return NULL;
}
