#include "app/help/mv-help-page.h"

#include "app/help/mv-manual.h"
#include "views/base/mv-widgets.h"

#include <adwaita.h>
#include <md4c.h>
#include <string.h>

#define SCHEME "manual:"

struct _MvHelpPage {
  GtkBox parent_instance;
  GHashTable *headings; /* by anchor */
};

G_DEFINE_FINAL_TYPE (MvHelpPage, mv_help_page, GTK_TYPE_BOX)

static guint follow_signal;

typedef struct {
  MvHelpPage *page;
  const char *address;
  GtkWidget *box;          /* that takes the next block */
  GString *markup, *plain; /* of the text since the last block */
  gboolean in_link;
  GArray *numbers; /* for each open list, that of its next item, or -1 for bullets */
  GtkGrid *table;
  int row, column;
} Builder;

static gboolean
on_link (MvHelpPage *self, const char *uri)
{
  if (!g_str_has_prefix (uri, SCHEME))
    return FALSE;
  g_signal_emit (self, follow_signal, 0, uri + strlen (SCHEME));
  return TRUE;
}

static void
forget_text (Builder *self)
{
  g_string_truncate (self->markup, 0);
  g_string_truncate (self->plain, 0);
}

/* A label of the text so far. `css_class` may be NULL. */
static GtkWidget *
take_label (Builder *self, const char *css_class)
{
  GtkWidget *label = g_object_new (GTK_TYPE_LABEL, "use-markup", TRUE, "label",
                                   g_strchomp (self->markup->str), "wrap", TRUE, "wrap-mode",
                                   PANGO_WRAP_WORD_CHAR, "xalign", 0.0, "yalign", 0.0, NULL);

  if (css_class != NULL)
    gtk_widget_add_css_class (label, css_class);
  /* Otherwise a screen reader would get the markup. */
  mv_widget_name (label, gtk_label_get_text (GTK_LABEL (label)), NULL);
  g_signal_connect_swapped (label, "activate-link", G_CALLBACK (on_link), self->page);
  forget_text (self);
  return label;
}

static void
end_paragraph (Builder *self)
{
  if (self->markup->len > 0)
    gtk_box_append (GTK_BOX (self->box), take_label (self, NULL));
}

static char *
make_anchor (const char *heading)
{
  GString *anchor = g_string_new (NULL);

  for (const char *p = heading; *p != '\0'; p = g_utf8_next_char (p)) {
    gunichar c = g_utf8_get_char (p);

    if (g_unichar_isalnum (c) || c == '-' || c == '_' || c == ' ')
      g_string_append_unichar (anchor, c == ' ' ? '-' : g_unichar_tolower (c));
  }
  return g_string_free (anchor, FALSE);
}

static void
end_heading (Builder *self, guint level)
{
  char *anchor = make_anchor (self->plain->str);
  GtkWidget *label = take_label (self, level == 1 ? "title-1" : level == 2 ? "title-3" : "heading");

  gtk_widget_set_margin_top (label, level == 1 ? 0 : 12);
  g_hash_table_insert (self->page->headings, anchor, label);
  gtk_box_append (GTK_BOX (self->box), label);
}

static void
end_code (Builder *self)
{
  GtkWidget *label = take_label (self, "code");

  gtk_label_set_selectable (GTK_LABEL (label), TRUE);
  gtk_box_append (GTK_BOX (self->box), label);
}

static void
end_cell (Builder *self, MD_ALIGN align)
{
  /* A column of short cells keeps its width when others must wrap. */
  int least = MIN (g_utf8_strlen (self->plain->str, -1), 7);
  GtkWidget *label = take_label (self, self->row == 0 ? "heading" : NULL);

  g_object_set (label, "hexpand", TRUE, "width-chars", least, "xalign",
                align == MD_ALIGN_RIGHT ? 1.0 : 0.0, NULL);
  gtk_grid_attach (self->table, label, self->column++, self->row, 1, 1);
}

static void
open_box (Builder *self, GtkOrientation orientation)
{
  GtkWidget *box = gtk_box_new (orientation, 6);

  gtk_widget_set_hexpand (box, TRUE);
  gtk_box_append (GTK_BOX (self->box), box);
  self->box = box;
}

static void
close_box (Builder *self)
{
  end_paragraph (self);
  self->box = gtk_widget_get_parent (self->box);
}

static void
open_list (Builder *self, int first)
{
  g_array_append_val (self->numbers, first);
  open_box (self, GTK_ORIENTATION_VERTICAL);
}

static void
open_item (Builder *self)
{
  int *number = &g_array_index (self->numbers, int, self->numbers->len - 1);
  g_autofree char *mark = *number < 0 ? g_strdup ("•") : g_strdup_printf ("%d.", (*number)++);

  open_box (self, GTK_ORIENTATION_HORIZONTAL);
  gtk_box_append (GTK_BOX (self->box), g_object_new (GTK_TYPE_LABEL, "label", mark, "width-chars",
                                                     2, "yalign", 0.0, NULL));
  open_box (self, GTK_ORIENTATION_VERTICAL);
}

static int
enter_block (MD_BLOCKTYPE type, void *detail, void *data)
{
  Builder *self = data;

  /* The items of a tight list have text outside any paragraph. */
  end_paragraph (self);
  if (type == MD_BLOCK_UL || type == MD_BLOCK_OL) {
    open_list (self, type == MD_BLOCK_UL ? -1 : (int) ((const MD_BLOCK_OL_DETAIL *) detail)->start);
  } else if (type == MD_BLOCK_LI) {
    open_item (self);
  } else if (type == MD_BLOCK_QUOTE) {
    open_box (self, GTK_ORIENTATION_VERTICAL);
    gtk_widget_add_css_class (self->box, "quote");
  } else if (type == MD_BLOCK_HR) {
    gtk_box_append (GTK_BOX (self->box), gtk_separator_new (GTK_ORIENTATION_HORIZONTAL));
  } else if (type == MD_BLOCK_TABLE) {
    self->table = GTK_GRID (gtk_grid_new ());
    self->row = self->column = 0;
    gtk_box_append (GTK_BOX (self->box), GTK_WIDGET (self->table));
  }
  return 0;
}

static int
leave_block (MD_BLOCKTYPE type, void *detail, void *data)
{
  Builder *self = data;

  switch (type) {
  case MD_BLOCK_H:
    end_heading (self, ((const MD_BLOCK_H_DETAIL *) detail)->level);
    break;
  case MD_BLOCK_CODE:
    end_code (self);
    break;
  case MD_BLOCK_TH:
  case MD_BLOCK_TD:
    end_cell (self, ((const MD_BLOCK_TD_DETAIL *) detail)->align);
    break;
  case MD_BLOCK_TR:
    self->row++;
    self->column = 0;
    break;
  case MD_BLOCK_TABLE:
    self->table = NULL;
    break;
  case MD_BLOCK_UL:
  case MD_BLOCK_OL:
    g_array_set_size (self->numbers, self->numbers->len - 1);
    close_box (self);
    break;
  case MD_BLOCK_LI:
    close_box (self);
    close_box (self);
    break;
  case MD_BLOCK_QUOTE:
    close_box (self);
    break;
  default:
    end_paragraph (self);
  }
  return 0;
}

/* A link to a file of the source tree stays plain text. */
static void
open_link (Builder *self, const MD_ATTRIBUTE *href)
{
  g_autofree char *link = g_strndup (href->text, href->size);
  g_autofree char *address = mv_manual_resolve (self->address, link);

  self->in_link = address != NULL || g_uri_peek_scheme (link) != NULL;
  if (!self->in_link)
    return;

  g_autofree char *tag = g_markup_printf_escaped ("<a href=\"%s%s\">", address ? SCHEME : "",
                                                  address ? address : link);

  g_string_append (self->markup, tag);
}

/* The text so far is the picture's description. */
static void
end_picture (Builder *self, const MD_ATTRIBUTE *source)
{
  g_autofree char *link = g_strndup (source->text, source->size);
  g_autofree char *address = mv_manual_resolve (self->address, link);
  g_autoptr (GdkTexture) texture = address ? mv_manual_load_picture (address) : NULL;

  if (texture == NULL)
    return;

  GtkWidget *picture = g_object_new (GTK_TYPE_PICTURE, "paintable", texture, "alternative-text",
                                     self->plain->str, NULL);
  int width = gdk_texture_get_width (texture);

  mv_widget_name (picture, self->plain->str, NULL);
  gtk_box_append (GTK_BOX (self->box),
                  g_object_new (ADW_TYPE_CLAMP, "maximum-size", width, "tightening-threshold",
                                width, "child", picture, NULL));
  forget_text (self);
}

static const char *
name_tag (MD_SPANTYPE type)
{
  return type == MD_SPAN_EM ? "i" : type == MD_SPAN_STRONG ? "b" : "tt";
}

static int
enter_span (MD_SPANTYPE type, void *detail, void *data)
{
  Builder *self = data;

  if (type == MD_SPAN_A)
    open_link (self, &((const MD_SPAN_A_DETAIL *) detail)->href);
  else if (type == MD_SPAN_IMG)
    end_paragraph (self);
  else
    g_string_append_printf (self->markup, "<%s>", name_tag (type));
  return 0;
}

static int
leave_span (MD_SPANTYPE type, void *detail, void *data)
{
  Builder *self = data;

  if (type == MD_SPAN_A)
    g_string_append (self->markup, self->in_link ? "</a>" : "");
  else if (type == MD_SPAN_IMG)
    end_picture (self, &((const MD_SPAN_IMG_DETAIL *) detail)->src);
  else
    g_string_append_printf (self->markup, "</%s>", name_tag (type));
  return 0;
}

static int
add_text (MD_TEXTTYPE type, const MD_CHAR *text, MD_SIZE size, void *data)
{
  Builder *self = data;

  /* The manual's only HTML is comments, which are for those who edit it. */
  if (type == MD_TEXT_HTML)
    return 0;

  g_autofree char *plain = type == MD_TEXT_SOFTBR ? g_strdup (" ") : g_strndup (text, size);

  /* md4c leaves the backslash of a table's "\|" in a code span. */
  if (type == MD_TEXT_CODE && self->table != NULL)
    for (char *p = strstr (plain, "\\|"); p != NULL; p = strstr (p, "\\|"))
      memmove (p, p + 1, strlen (p));

  g_autofree char *escaped = g_markup_escape_text (plain, -1);

  g_string_append (self->plain, plain);
  g_string_append (self->markup, escaped);
  return 0;
}

static void
finalize (GObject *object)
{
  g_hash_table_unref (MV_HELP_PAGE (object)->headings);
  G_OBJECT_CLASS (mv_help_page_parent_class)->finalize (object);
}

static void
mv_help_page_class_init (MvHelpPageClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = finalize;
  follow_signal = g_signal_new ("follow", MV_TYPE_HELP_PAGE, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                G_TYPE_NONE, 1, G_TYPE_STRING);
}

static void
mv_help_page_init (MvHelpPage *self)
{
  self->headings = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  gtk_widget_add_css_class (GTK_WIDGET (self), "help-page");
}

MvHelpPage *
mv_help_page_new (const char *address)
{
  static const MD_PARSER parser = {
    0, MD_FLAG_TABLES, enter_block, leave_block, enter_span, leave_span, add_text,
  };
  MvHelpPage *self = g_object_new (MV_TYPE_HELP_PAGE, "orientation", GTK_ORIENTATION_VERTICAL,
                                   "spacing", 12, "valign", GTK_ALIGN_START, NULL);
  const char *text = mv_manual_get_text (address);
  g_autoptr (GString) markup = g_string_new (NULL);
  g_autoptr (GString) plain = g_string_new (NULL);
  g_autoptr (GArray) numbers = g_array_new (FALSE, FALSE, sizeof (int));
  Builder builder = { self, address, GTK_WIDGET (self), markup, plain, FALSE, numbers };

  md_parse (text, strlen (text), &parser, &builder);
  return self;
}

GtkWidget *
mv_help_page_find_heading (MvHelpPage *self, const char *anchor)
{
  return g_hash_table_lookup (self->headings, anchor);
}
