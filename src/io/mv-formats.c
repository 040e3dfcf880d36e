#include "io/mv-formats.h"

#include "io/papers/mv-paper-readers.h"
#include "io/project/mv-zip.h"
#include "io/source/mv-archive.h"
#include "io/source/mv-input-error.h"
#include "io/source/mv-sniff.h"
#include "io/tables/mv-arff.h"
#include "io/tables/mv-ods.h"
#include "io/tables/mv-workbook.h"
#include "model/util/mv-parse.h"

#include <glib/gi18n.h>

static gboolean
is_workbook (const MvSource *source)
{
  return mv_archive_has (source, "xl/") || mv_archive_has (source, "[Content_Types].xml") ||
         mv_archive_has (source, "_rels/.rels");
}

static gboolean
is_archive (const MvSource *source)
{
  return mv_archive_is_zip (source) || mv_archive_is_tar (source);
}

static gboolean
is_xml (const MvSource *source)
{
  g_autofree char *root = mv_sniff_xml_root (source->text);

  return root != NULL;
}

/* The pattern lets a file that is damaged in its header get GML's error. */
static gboolean
is_gml (const MvSource *source)
{
  return mv_gml_recognise (source) ||
         mv_sniff_starts_like (mv_sniff_skip_comments (source->text),
                               "creator\\s+\"[^\"]*(\"\\s+(version|graph)\\b|$)|"
                               "(version\\s+\\S+\\s+)?graph\\s*\\[");
}

static gboolean
refuse_json (MvPendingNetwork *pending, const MvSource *source, MvProgress *progress,
             GError **error)
{
  return mv_input_error (error, source->name, 0,
                         _ ("This JSON is not in node-link form, which has the lists “nodes” and "
                            "“links” or “edges”"));
}

static gboolean
refuse_markdown (MvPendingNetwork *pending, const MvSource *source, MvProgress *progress,
                 GError **error)
{
  return mv_input_error (
      error, source->name, 1,
      _ ("The data stands in a block of Markdown. Remove the lines that start with ```"));
}

/* clang-format off */
const MvFormat mv_formats[] = {
  { N_ ("MvNet project"), "mvnet", MV_PROJECT_MIME_TYPE, MV_STORAGE_PROJECT },
  { N_ ("Excel workbook"), "xlsx xlsm", NULL, MV_STORAGE_ARCHIVE,
    .recognise = is_workbook, .read_sheets = mv_workbook_read },
  { N_ ("OpenDocument spreadsheet"), "ods", NULL, MV_STORAGE_ARCHIVE,
    .recognise = mv_ods_recognise, .read_sheets = mv_ods_read },
  { N_ ("Archive of files"), "zip tar tgz", NULL, MV_STORAGE_ARCHIVE, .recognise = is_archive },

  { "GraphML", "graphml graphmlz xml", "application/graphml+xml",
    .xml_root = "graphml", .read_graph = mv_graphml_read },
  { "GEXF", "gexf", "application/gexf+xml", .xml_root = "gexf", .read_graph = mv_gexf_read },
  { "XGMML", "xgmml", "application/x-xgmml",
    .xml_root = "graph", .recognise = mv_xgmml_recognise, .read_graph = mv_xgmml_read },
  /* GraphML's reader names the root of any other XML, or says where it is damaged. */
  { .recognise = is_xml, .read_graph = mv_graphml_read },

  { "Matrix Market", "mtx", "text/x-matrix-market",
    .recognise = mv_matrix_market_recognise, .read_graph = mv_matrix_market_read },
  { "UCINET DL", "dl", "text/x-ucinet-dl",
    .start = "dl[\\s,]+((n[rcm]?[\\s=]+\\d)|format\\s*=|((row|col\\w*)\\s+)?labels\\s*(:|embedded))",
    .read_graph = mv_dl_read },
  { "VNA", "vna", "text/x-vna",
    .start = "\\*\\s*(node|tie)\\s+(data|properties)", .read_graph = mv_vna_read },
  { "GDF", "gdf", "text/x-gdf", .start = "(node|edge)def>", .read_graph = mv_gdf_read },
  { "DOT", "dot gv",
    .start = "(strict\\s+)?(di)?graph\\b\\s*(\"(\\\\.|[^\"\\\\])*\"|[^\\s{\\[\",;]+)?\\s*(\\{|/[/*])",
    .read_graph = mv_dot_read },
  { "Pajek", "net paj clu vec", "text/x-pajek",
    .start = "\\*(vertices|network|partition|vector|permutation|cluster)\\s", .read_graph = mv_pajek_read },
  { "GML", "gml", .recognise = is_gml, .read_graph = mv_gml_read },

  { "CX, CX2", "cx cx2", .recognise = mv_cx_recognise, .read_graph = mv_cx_read },
  { "VOSviewer JSON", "json",
    .start = "\\{", .recognise = mv_vosviewer_json_recognise, .read_graph = mv_vosviewer_json_read },
  { "Kumu JSON", "json", .start = "\\{", .recognise = mv_kumu_recognise, .read_graph = mv_kumu_read },
  { "OpenAlex JSON", "json jsonl",
    .start = "[\\[{]", .recognise = mv_openalex_json_recognise, .read_graph = mv_openalex_json_read },
  /* Scripts and Python's dictionaries come here too, so that the error shows what is not JSON. */
  { N_ ("Node-link JSON"), "json cyjs",
    .start = "((var|let|const)\\s+\\w+\\s*=\\s*)?(\\{\\s*([\"'}]|\\w+\\s*:)|\\[\\s*[\\[{])",
    .read_graph = mv_node_link_read },
  { .start = "\\[\\s*(\\]\\s*$|(\"[^\"]*\"|-?[\\d.]+)\\s*(,|\\]\\s*$))", .read_graph = refuse_json },
  { .start = "```", .read_graph = refuse_markdown },

  { N_ ("Web of Science plain text"), "txt ciw isi",
    .start = "FN [^\\r\\n]*\\s+(VR \\d|PT )|PT [A-Z] *[\\r\\n]+(AU|AF|BA|BE|CA|GP|TI|AN) ",
    .read_graph = mv_wos_read },
  { N_ ("Web of Science table"), "txt",
    .start = "PT(\\t[A-Z][A-Z0-9]){2}\\s", .read_graph = mv_wos_tabs_read, .is_table_too = TRUE },
  { "Scopus CSV", "csv",
    .recognise = mv_scopus_recognise, .read_graph = mv_scopus_read, .is_table_too = TRUE },
  { "OpenAlex CSV", "csv", .recognise = mv_openalex_csv_recognise,
    .read_graph = mv_openalex_csv_read, .is_table_too = TRUE },

  { "ARFF", "arff", "text/x-arff", .start = "@(relation|attribute)\\s", .read_tables = mv_arff_read },
  { N_ ("Delimited table"), "csv tsv txt dat edges edgelist adjlist sif" },
};
/* clang-format on */

const guint mv_n_formats = G_N_ELEMENTS (mv_formats);

const MvFormat *
mv_formats_recognise (const MvSource *source, MvStorage storage)
{
  g_autofree char *root = storage == MV_STORAGE_TEXT ? mv_sniff_xml_root (source->text) : NULL;
  const char *start = mv_sniff_skip_comments (source->text);

  for (const MvFormat *format = mv_formats; format < mv_formats + mv_n_formats; format++)
    if (format->storage == storage &&
        (format->xml_root == NULL || (root && mv_parse_is_one_of (root, format->xml_root))) &&
        (format->start == NULL || mv_sniff_starts_like (start, format->start)) &&
        (format->recognise == NULL || format->recognise (source)))
      return format;
  return NULL;
}

const MvFormat *
mv_formats_find_by_ending (const char *name)
{
  const char *dot = strrchr (name, '.');

  for (guint i = mv_n_formats; dot != NULL && i-- > 0;)
    if (mv_formats[i].endings != NULL && mv_parse_is_one_of (dot + 1, mv_formats[i].endings))
      return &mv_formats[i];
  return NULL;
}

char *
mv_formats_dup_endings (void)
{
  GString *endings = g_string_new ("gz");

  for (guint i = 0; i < mv_n_formats; i++)
    if (mv_formats[i].endings != NULL)
      g_string_append_printf (endings, " %s", mv_formats[i].endings);
  return g_string_free (endings, FALSE);
}

void
mv_formats_describe (GString *out)
{
  for (guint i = 0; i < mv_n_formats; i++) {
    if (mv_formats[i].name == NULL)
      continue;

    const char *name = _ (mv_formats[i].name);
    g_autoptr (GString) endings = g_string_new (mv_formats[i].endings);

    g_string_replace (endings, " ", " .", 0);
    g_string_append_printf (out, "  %s%*s.%s\n", name, (int) MAX (28 - g_utf8_strlen (name, -1), 1),
                            "", endings->str);
  }
}
