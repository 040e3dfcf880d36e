/* Each limit admits input that just reaches it, and refuses more. */
#include "io/source/mv-limits.h"
#include "mv-test-import.h"

#include <gio/gio.h>

#define GRAPHML(body) "<graphml><graph>" body "</graph></graphml>"
#define ARFF "@relation r\n@attribute a string\n"

typedef struct {
  const char *name;
  MvLimit limit;
  guint64 needed;
  const char *text;
} Case;

/* clang-format off */
static const Case cases[] = {
  { "bytes", MV_LIMIT_BYTES, 7, "id\na\nb\n" },
  { "nodes/table", MV_LIMIT_NODES, 3, "id\na\nb\nc\n" },
  { "nodes/ends", MV_LIMIT_NODES, 4, "from,to\na,b\nc,d\n" },
  { "nodes/graphml", MV_LIMIT_NODES, 2, GRAPHML ("<node id='a'/><node id='b'/>") },
  { "nodes/graphml-ends", MV_LIMIT_NODES, 2, GRAPHML ("<edge source='a' target='b'/>") },
  { "nodes/gexf", MV_LIMIT_NODES, 2, "<gexf><graph><node id='a'/><node id='b'/></graph></gexf>" },
  { "nodes/gml", MV_LIMIT_NODES, 2, "graph [ node [ id 1 ] node [ id 2 ] ]" },
  { "nodes/json", MV_LIMIT_NODES, 2, "{\"nodes\": [1, 2]}" },
  { "nodes/pajek", MV_LIMIT_NODES, 5, "*Vertices 5\n" },
  { "edges/table", MV_LIMIT_EDGES, 2, "from,to\na,b\na,b\n" },
  { "edges/matrix", MV_LIMIT_EDGES, 4, ",a,b\na,1,2\nb,3,4\n" },
  { "edges/lists", MV_LIMIT_EDGES, 4, "a: b c\nb: c a\n" },
  { "edges/arff", MV_LIMIT_EDGES, 2, ARFF "@data\nx\ny\n" },
  { "edges/json", MV_LIMIT_EDGES, 2, "[[1, 2], [1, 2]]" },
  { "edges/pajek", MV_LIMIT_EDGES, 3, "*Vertices 2\n*Arcslist\n1 2 2 1\n" },
  { "edges/pajek-matrix", MV_LIMIT_EDGES, 3, "*Vertices 2\n*Matrix\n1 2\n3 0\n" },
  { "columns/table", MV_LIMIT_COLUMNS, 3, "id,v,w\na,1,2\n" },
  { "columns/arff", MV_LIMIT_COLUMNS, 2, ARFF "@attribute b real\n@data\nx,1\n" },
  { "columns/graphml", MV_LIMIT_COLUMNS, 2,
    GRAPHML ("<node id='a'><data key='v'>1</data><data key='w'>1</data></node>") },
  { "columns/json", MV_LIMIT_COLUMNS, 2, "[{\"v\": 1}, {\"w\": 1}]" },
  { "cell/table", MV_LIMIT_CELL, 5, "id,v\na,\"hello\"\n" },
  { "cell/arff", MV_LIMIT_CELL, 5, ARFF "@data\nhello\n" },
  { "cell/graphml", MV_LIMIT_CELL, 5, GRAPHML ("<node id='a'><data key='v'>hello</data></node>") },
  { "cell/id", MV_LIMIT_CELL, 5, "graph [ node [ id \"hello\" ] ]" },
  { "cell/pajek", MV_LIMIT_CELL, 5, "*Vertices 1\n1 hello\n" },
  { "nesting/xml", MV_LIMIT_NESTING, 3, GRAPHML ("<node id='a'><graph/></node>") },
  { "nesting/gml", MV_LIMIT_NESTING, 2, "graph [ node [ id 1 a [ b [ c 1 ] ] ] ]" },
  { "nesting/json", MV_LIMIT_NESTING, 3, "[{\"a\": {\"b\": 1}}]" },
  { "path/gml", MV_LIMIT_PATH, 6, "graph [ node [ id 1 place [ c 1 ] ] ]" },
  { "path/json", MV_LIMIT_PATH, 6, "[{\"place\": {\"c\": 1}}]" },
  { "gaps/table", MV_LIMIT_GAPS, 2, "id,v,w\na,5,6\nb,7,8\nc\n" },
  { "gaps/json", MV_LIMIT_GAPS, 2, "[{\"v\": 1}, {\"w\": 1}]" },
  { "unlisted", MV_LIMIT_UNLISTED, 7, "*Vertices 20\n" },
};
/* clang-format on */

static void
test_limit (gconstpointer data)
{
  const Case *self = data;
  g_autofree char *path = mv_test_write (self->text), *name = g_path_get_basename (path);
  g_autofree char *stated = g_strdup_printf ("than %u ", (guint) self->needed - 1);
  const char *const paths[] = { path, NULL };
  guint64 usual = mv_limit_get (self->limit);
  g_autoptr (GError) error = NULL;

  mv_limit_set (self->limit, self->needed);

  g_autoptr (MvNetwork) network = mv_import (paths, NULL, &error);

  g_assert_no_error (error);
  mv_limit_set (self->limit, self->needed - 1);
  g_assert_null (mv_import (paths, NULL, &error));
  g_assert_true (g_str_has_prefix (error->message, name));
  g_assert_nonnull (strstr (error->message, stated));
  mv_limit_set (self->limit, usual);
  g_unlink (path);
}

static void
test_gzip (void)
{
  g_autoptr (GZlibCompressor) zlib = g_zlib_compressor_new (G_ZLIB_COMPRESSOR_FORMAT_GZIP, 9);
  g_autofree char *path = mv_test_write (""), *text = g_strnfill (300000, '\n');
  const char *const paths[] = { path, NULL };
  guint64 usual = mv_limit_get (MV_LIMIT_BYTES);
  g_autoptr (GError) error = NULL;
  char packed[2000];
  gsize read, written;

  g_strlcpy (text + 300000 - 4, "id\na", 5);
  g_assert_cmpint (g_converter_convert (G_CONVERTER (zlib), text, 300000, packed, sizeof packed,
                                        G_CONVERTER_INPUT_AT_END, &read, &written, NULL),
                   ==, G_CONVERTER_FINISHED);
  g_assert_true (g_file_set_contents (path, packed, (gssize) written, NULL));
  mv_limit_set (MV_LIMIT_BYTES, 300000);

  g_autoptr (MvNetwork) network = mv_import (paths, NULL, &error);

  g_assert_no_error (error);
  g_assert_cmpstr (mv_network_get_id (network, 0), ==, "a");
  mv_limit_set (MV_LIMIT_BYTES, 299999);
  g_assert_null (mv_import (paths, NULL, &error));
  g_assert_nonnull (strstr (error->message, "more than 299999 bytes"));
  mv_limit_set (MV_LIMIT_BYTES, usual);
  g_unlink (path);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  for (guint i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_autofree char *path = g_strconcat ("/limits/", cases[i].name, NULL);

    g_test_add_data_func (path, &cases[i], test_limit);
  }
  g_test_add_func ("/limits/gzip", test_gzip);
  return g_test_run ();
}
