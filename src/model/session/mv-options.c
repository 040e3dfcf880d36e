#include "model/session/mv-options-private.h"

typedef struct {
  char *name;
  MvSession *session;
  GPtrArray *properties; /* shared by the class */
  GValue *values;
} MvOptionsPrivate;

G_DEFINE_ABSTRACT_TYPE_WITH_PRIVATE (MvOptions, mv_options, G_TYPE_OBJECT)

static GQuark
spec_quark (void)
{
  return g_quark_from_static_string ("mv-option-spec");
}

/* The properties of a type, those that it inherits first. A property's id is its place plus 1. */
static GPtrArray *
properties_of (GType type)
{
  for (; type != G_TYPE_OBJECT; type = g_type_parent (type)) {
    GPtrArray *properties = g_type_get_qdata (type, spec_quark ());

    if (properties != NULL)
      return properties;
  }
  return NULL;
}

gboolean
mv_option_values_equal (const GValue *a, const GValue *b)
{
  if (G_VALUE_HOLDS_BOOLEAN (a))
    return g_value_get_boolean (a) == g_value_get_boolean (b);
  if (G_VALUE_HOLDS_INT (a))
    return g_value_get_int (a) == g_value_get_int (b);
  if (G_VALUE_HOLDS_DOUBLE (a))
    return g_value_get_double (a) == g_value_get_double (b);
  if (G_VALUE_HOLDS_STRING (a))
    return g_strcmp0 (g_value_get_string (a), g_value_get_string (b)) == 0;

  gconstpointer x = g_value_get_boxed (a), y = g_value_get_boxed (b);

  if (x != NULL && y != NULL && G_VALUE_HOLDS (a, G_TYPE_STRV))
    return g_strv_equal (x, y);
  if (x != NULL && y != NULL && G_VALUE_HOLDS (a, MV_TYPE_BITSET))
    return mv_bitset_equal (x, y);
  return x == y;
}

static void
get_property (GObject *object, guint id, GValue *value, GParamSpec *pspec)
{
  MvOptionsPrivate *priv = mv_options_get_instance_private (MV_OPTIONS (object));

  g_value_copy (&priv->values[id - 1], value);
}

static void
set_property (GObject *object, guint id, const GValue *value, GParamSpec *pspec)
{
  MvOptions *self = MV_OPTIONS (object);
  MvOptionsPrivate *priv = mv_options_get_instance_private (self);
  GValue *slot = &priv->values[id - 1];

  if (mv_option_values_equal (slot, value))
    return;

  g_auto (GValue) before = *slot;

  *slot = (GValue) G_VALUE_INIT;
  g_value_copy (value, g_value_init (slot, pspec->value_type));
  if (priv->session != NULL)
    mv_session_record (priv->session, self, mv_options_get_spec (self, id - 1), &before);
  g_object_notify_by_pspec (object, pspec);
}

static GParamSpec *
create_pspec (const MvOptionSpec *spec)
{
  GParamFlags flags = G_PARAM_READWRITE | G_PARAM_EXPLICIT_NOTIFY | G_PARAM_STATIC_STRINGS;
  const char *name = spec->name, *label = spec->label, *help = spec->help;

  switch (spec->type) {
  case MV_OPTION_BOOL:
    return g_param_spec_boolean (name, label, help, spec->initial != 0, flags);
  case MV_OPTION_INT:
    return g_param_spec_int (name, label, help, (int) spec->min, (int) spec->max,
                             (int) spec->initial, flags);
  case MV_OPTION_REAL:
    return g_param_spec_double (name, label, help, spec->min, spec->max, spec->initial, flags);
  case MV_OPTION_NAMES:
    return g_param_spec_boxed (name, label, help, G_TYPE_STRV, flags);
  case MV_OPTION_BOXED:
    return g_param_spec_boxed (name, label, help, spec->get_boxed_type (), flags);
  default:
    return g_param_spec_string (name, label, help, spec->choices ? spec->choices->id : NULL, flags);
  }
}

void
mv_options_class_add (MvOptionsClass *klass, const MvOptionSpec *specs, guint n_specs)
{
  GObjectClass *object_class = G_OBJECT_CLASS (klass);
  GPtrArray *inherited = properties_of (G_TYPE_FROM_CLASS (klass));
  GPtrArray *properties = inherited ? g_ptr_array_copy (inherited, NULL, NULL) : g_ptr_array_new ();

  object_class->get_property = get_property;
  object_class->set_property = set_property;
  for (guint i = 0; i < n_specs; i++) {
    GParamSpec *pspec = create_pspec (&specs[i]);

    g_param_spec_set_qdata (pspec, spec_quark (), (gpointer) &specs[i]);
    g_ptr_array_add (properties, pspec);
    g_object_class_install_property (object_class, properties->len, pspec);
  }
  g_type_set_qdata (G_TYPE_FROM_CLASS (klass), spec_quark (), properties);
}

static void
constructed (GObject *object)
{
  MvOptionsPrivate *priv = mv_options_get_instance_private (MV_OPTIONS (object));

  G_OBJECT_CLASS (mv_options_parent_class)->constructed (object);
  priv->properties = properties_of (G_OBJECT_TYPE (object));
  priv->values = g_new0 (GValue, priv->properties->len);
  for (guint i = 0; i < priv->properties->len; i++) {
    GParamSpec *pspec = priv->properties->pdata[i];

    g_param_value_set_default (pspec, g_value_init (&priv->values[i], pspec->value_type));
  }
}

static void
finalize (GObject *object)
{
  MvOptionsPrivate *priv = mv_options_get_instance_private (MV_OPTIONS (object));

  for (guint i = 0; i < priv->properties->len; i++)
    g_value_unset (&priv->values[i]);
  g_free (priv->values);
  g_free (priv->name);
  G_OBJECT_CLASS (mv_options_parent_class)->finalize (object);
}

static void
mv_options_class_init (MvOptionsClass *klass)
{
  G_OBJECT_CLASS (klass)->constructed = constructed;
  G_OBJECT_CLASS (klass)->finalize = finalize;
}

static void
mv_options_init (MvOptions *self)
{
}

static void
group_class_init (gpointer klass, gpointer data)
{
  const MvGroupKind *kind = data;

  mv_options_class_add (klass, kind->specs, kind->n_specs);
  MV_OPTIONS_CLASS (klass)->follow = kind->follow;
  G_OBJECT_CLASS (klass)->notify = kind->notify;
}

MvOptions *
mv_options_new (const MvGroupKind *kind)
{
  static GMutex registering;
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&registering);
  GTypeInfo info = { .class_size = sizeof (MvOptionsClass),
                     .class_init = group_class_init,
                     .class_data = kind,
                     .instance_size = sizeof (MvOptions) };

  if (g_type_from_name (kind->type_name) == 0)
    g_type_register_static (MV_TYPE_OPTIONS, kind->type_name, &info, G_TYPE_FLAG_FINAL);
  return g_object_new (g_type_from_name (kind->type_name), NULL);
}

static MvOptionsPrivate *
private_of (MvOptions *self)
{
  return mv_options_get_instance_private (self);
}

void
mv_options_attach (MvOptions *self, const char *name, MvSession *session)
{
  char *copy = g_strdup (name);

  g_free (private_of (self)->name);
  private_of (self)->name = copy;
  private_of (self)->session = session;
}

const char *
mv_options_get_name (MvOptions *self)
{
  return private_of (self)->name;
}

MvSession *
mv_options_get_session (MvOptions *self)
{
  return private_of (self)->session;
}

guint
mv_options_count (MvOptions *self)
{
  return private_of (self)->properties->len;
}

const MvOptionSpec *
mv_options_get_spec (MvOptions *self, guint index)
{
  return g_param_spec_get_qdata (private_of (self)->properties->pdata[index], spec_quark ());
}

static guint
find_index (MvOptions *self, const char *name)
{
  const GPtrArray *properties = private_of (self)->properties;

  for (guint i = 0; i < properties->len; i++)
    if (g_str_equal (((GParamSpec *) properties->pdata[i])->name, name))
      return i;
  return MV_NONE;
}

const MvOptionSpec *
mv_options_find_spec (MvOptions *self, const char *name)
{
  guint index = find_index (self, name);

  return index != MV_NONE ? mv_options_get_spec (self, index) : NULL;
}

const GValue *
mv_options_peek (MvOptions *self, const char *name)
{
  guint index = find_index (self, name);

  g_assert (index != MV_NONE);
  return &private_of (self)->values[index];
}

gboolean
mv_options_get_bool (MvOptions *self, const char *name)
{
  return g_value_get_boolean (mv_options_peek (self, name));
}

int
mv_options_get_int (MvOptions *self, const char *name)
{
  return g_value_get_int (mv_options_peek (self, name));
}

double
mv_options_get_real (MvOptions *self, const char *name)
{
  return g_value_get_double (mv_options_peek (self, name));
}

const char *
mv_options_get_string (MvOptions *self, const char *name)
{
  return g_value_get_string (mv_options_peek (self, name));
}

const char *const *
mv_options_get_names (MvOptions *self, const char *name)
{
  return g_value_get_boxed (mv_options_peek (self, name));
}

gconstpointer
mv_options_get_boxed (MvOptions *self, const char *name)
{
  return g_value_get_boxed (mv_options_peek (self, name));
}

guint
mv_choices_find (const MvChoice *choices, const char *id)
{
  for (guint i = 0; choices[i].id != NULL; i++)
    if (g_strcmp0 (choices[i].id, id) == 0)
      return i;
  return MV_NONE;
}

guint
mv_options_get_choice (MvOptions *self, const char *name)
{
  guint index = mv_choices_find (mv_options_find_spec (self, name)->choices,
                                 mv_options_get_string (self, name));

  return index != MV_NONE ? index : 0;
}

MvOptions *
mv_options_copy (MvOptions *self)
{
  MvOptions *copy = g_object_new (G_OBJECT_TYPE (self), NULL);

  mv_options_attach (copy, private_of (self)->name, NULL);
  for (guint i = 0; i < mv_options_count (self); i++)
    g_value_copy (&private_of (self)->values[i], &private_of (copy)->values[i]);
  return copy;
}
