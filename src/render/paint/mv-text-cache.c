#include "render/paint/mv-text-cache.h"

#define MOST_LINES 600

/* When the newer lines are too many, they become the older ones. */
typedef struct {
  PangoContext *context;
  GHashTable *newer, *older;
  GString *key;
} Cache;

static GHashTable *
lines_new (void)
{
  return g_hash_table_new_full (g_str_hash, g_str_equal, g_free, g_object_unref);
}

static void
cache_free (gpointer data)
{
  Cache *self = data;

  g_hash_table_unref (self->newer);
  g_hash_table_unref (self->older);
  g_object_unref (self->context);
  g_string_free (self->key, TRUE);
  g_free (self);
}

static Cache *
get_cache (void)
{
  static GPrivate own = G_PRIVATE_INIT (cache_free);

  if (g_private_get (&own) != NULL)
    return g_private_get (&own);

  Cache self = { pango_font_map_create_context (pango_cairo_font_map_get_default ()), lines_new (),
                 lines_new (), g_string_new (NULL) };
  cairo_font_options_t *options = cairo_font_options_create ();

  /* Text then takes the same room at every scale and in every kind of file. */
  cairo_font_options_set_hint_metrics (options, CAIRO_HINT_METRICS_OFF);
  cairo_font_options_set_hint_style (options, CAIRO_HINT_STYLE_SLIGHT);
  cairo_font_options_set_antialias (options, CAIRO_ANTIALIAS_GRAY);
  pango_cairo_context_set_font_options (self.context, options);
  cairo_font_options_destroy (options);
  pango_context_set_round_glyph_positions (self.context, TRUE);
  g_private_set (&own, g_memdup2 (&self, sizeof self));
  return g_private_get (&own);
}

void
mv_text_cache_set_text (PangoLayout *layout, const char *text, int length)
{
  g_autoptr (GString) drawable = g_string_new (NULL);

  for (const char *p = text; p < text + length; p = g_utf8_next_char (p)) {
    gunichar c = g_utf8_get_char (p);

    g_string_append_unichar (drawable,
                             (c & 0xfffe) == 0xfffe || (c >= 0xfdd0 && c <= 0xfdef) ? 0xfffd : c);
  }
  pango_layout_set_text (layout, drawable->str, -1);
}

static PangoLayout *
shape (PangoContext *context, MvFace face, const char *text, int length)
{
  PangoLayout *layout = pango_layout_new (context);
  PangoFontDescription *font = pango_font_description_new ();

  pango_font_description_set_family (font, face.family);
  pango_font_description_set_absolute_size (font, face.size * PANGO_SCALE);
  pango_font_description_set_weight (font, face.bold ? PANGO_WEIGHT_BOLD : PANGO_WEIGHT_NORMAL);
  pango_layout_set_font_description (layout, font);
  pango_font_description_free (font);
  pango_layout_set_single_paragraph_mode (layout, TRUE);
  pango_layout_set_auto_dir (layout, FALSE);
  pango_layout_set_ellipsize (layout, face.ellipsize);
  pango_layout_set_width (layout, face.width);
  mv_text_cache_set_text (layout, text, length);
  return layout;
}

PangoLayout *
mv_text_cache_get_line (MvFace face, const char *text, int length)
{
  Cache *self = get_cache ();
  gpointer key = NULL, layout;

  g_string_printf (self->key, "%d %d %d %d %s\n%.*s", (int) (face.size * PANGO_SCALE), face.bold,
                   face.ellipsize, face.width, face.family, length, text);
  if ((layout = g_hash_table_lookup (self->newer, self->key->str)) != NULL)
    return layout;
  if (!g_hash_table_steal_extended (self->older, self->key->str, &key, &layout)) {
    key = g_strdup (self->key->str);
    layout = shape (self->context, face, text, length);
  }
  if (g_hash_table_size (self->newer) == MOST_LINES) {
    g_hash_table_unref (self->older);
    self->older = self->newer;
    self->newer = lines_new ();
  }
  g_hash_table_insert (self->newer, key, layout);
  return layout;
}
