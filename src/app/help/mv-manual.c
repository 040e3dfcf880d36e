#include "app/help/mv-manual.h"

#include <string.h>

#define FOLDER "/org/example/MvNet/manual"

static GBytes *
look_up (const char *address)
{
  g_autofree char *path = g_strdup_printf (FOLDER "/%.*s", (int) strcspn (address, "#"), address);

  return g_resources_lookup_data (path, G_RESOURCE_LOOKUP_FLAGS_NONE, NULL);
}

const char *
mv_manual_get_text (const char *address)
{
  g_autoptr (GBytes) bytes = look_up (address);

  /* The resources are not compressed, so this points into the program, and a NUL follows. */
  return bytes ? g_bytes_get_data (bytes, NULL) : NULL;
}

GdkTexture *
mv_manual_load_picture (const char *address)
{
  g_autoptr (GBytes) bytes = look_up (address);

  return bytes ? gdk_texture_new_from_bytes (bytes, NULL) : NULL;
}

static void
clear_page (gpointer data)
{
  MvManualPage *page = data;

  g_free (page->address);
  g_free (page->title);
}

GArray *
mv_manual_list (void)
{
  GArray *pages = g_array_new (FALSE, FALSE, sizeof (MvManualPage));
  g_auto (GStrv) fields = g_strsplit_set (mv_manual_get_text ("contents"), "\t\n", -1);

  g_array_set_clear_func (pages, clear_page);
  for (guint i = 0; fields[i] != NULL && fields[i + 1] != NULL; i += 2) {
    MvManualPage page = { g_strdup (fields[i]), g_strdup (fields[i + 1]) };

    g_array_append_val (pages, page);
  }
  return pages;
}

char *
mv_manual_resolve (const char *from, const char *link)
{
  g_autofree char *base = g_strconcat ("file:///docs/", from, NULL);
  g_autofree char *whole = g_uri_resolve_relative (base, link, G_URI_FLAGS_NONE, NULL);

  if (whole == NULL || !g_str_has_prefix (whole, "file:///docs/"))
    return NULL;

  g_autofree char *address = g_uri_unescape_string (whole + strlen ("file:///docs/"), NULL);
  g_autoptr (GBytes) bytes = address ? look_up (address) : NULL;

  return bytes ? g_steal_pointer (&address) : NULL;
}

gboolean
mv_manual_matches (const char *address, const char *query)
{
  g_autofree char *text = g_utf8_casefold (mv_manual_get_text (address), -1);
  g_autofree char *folded = g_utf8_casefold (query, -1);
  g_auto (GStrv) words = g_strsplit (folded, " ", -1);

  for (guint i = 0; words[i] != NULL; i++)
    if (strstr (text, words[i]) == NULL)
      return FALSE;
  return TRUE;
}
