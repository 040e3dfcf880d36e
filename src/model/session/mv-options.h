/* A named group of a session's state, held as GObject properties.
 *
 * A subclass describes its properties in a table and stores nothing itself. Controls, `--set`, the
 * project file and undo are all derived from that table. Setting a property is the one way in which
 * a session changes. */
#pragma once
#include "model/data/mv-by-product.h"
#include "model/data/mv-column.h"

/* What a change affects. The session's "changed" signal carries a mask of these. */
typedef enum {
  MV_CHANGE_COLUMNS = 1 << 0,  /* the node columns, measures and clusters included */
  MV_CHANGE_GRAPH = 1 << 1,    /* the shown edges */
  MV_CHANGE_FEATURES = 1 << 2, /* the active attributes, their values or their scale */
  MV_CHANGE_SEED = 1 << 3,
  MV_CHANGE_SELECTION = 1 << 4,
  MV_CHANGE_HOVER = 1 << 5,
  MV_CHANGE_APPEARANCE = 1 << 6,
  MV_CHANGE_CAMERA = 1 << 7,
  MV_CHANGE_METHOD = 1 << 8, /* which layout is shown */
  MV_CHANGE_LAYOUT = 1 << 9, /* a parameter that makes its layout run again */
  MV_CHANGE_POSITIONS = 1 << 10,
  MV_CHANGE_MDS = 1 << 11,      /* the scatterplot's parameters */
  MV_CHANGE_KMEANS = 1 << 12,   /* k */
  MV_CHANGE_CLUSTERS = 1 << 13, /* the k-means result */
  MV_CHANGE_PANELS = 1 << 14,   /* how the bars and the table are sorted and opened */
  MV_CHANGE_HISTORY = 1 << 15,  /* what undo and redo would do, or the modified mark */
  MV_CHANGE_HIGHLIGHT = 1 << 16,
  MV_CHANGE_NODES = 1 << 17,   /* which nodes are shown, and so their numbers */
  MV_CHANGE_FILTERS = 1 << 18, /* the stack of filters */
  MV_CHANGE_PANES = 1 << 19,   /* how the window is divided */
  MV_CHANGE_ALL = (1 << 20) - 1,
} MvChange;

typedef enum {
  MV_OPTION_BOOL,
  MV_OPTION_INT,
  MV_OPTION_REAL,
  MV_OPTION_CHOICE,      /* a string: the id of one of `choices` */
  MV_OPTION_TEXT,        /* a string or NULL */
  MV_OPTION_NODE_COLUMN, /* a string: a column's name, or NULL for none */
  MV_OPTION_EDGE_COLUMN,
  MV_OPTION_NAMES, /* a GStrv or NULL */
  MV_OPTION_BOXED, /* an immutable MvNetwork, MvBitset, MvPositions or MvClustering, or NULL */
} MvOptionType;

typedef enum {
  MV_OPTION_NO_CONTROL = 1 << 0, /* no control is derived for it */
  MV_OPTION_ADVANCED = 1 << 1,   /* its control is folded away */
  MV_OPTION_GLANCE =
      1 << 2, /* a step that changes only such options leaves the session unmodified */
} MvOptionFlags;

typedef struct {
  const char *id;
  const char *label; /* marked with N_() */
} MvChoice;

/* The place of a choice in a list that ends with an empty one, or MV_NONE. */
guint mv_choices_find (const MvChoice *choices, const char *id);

/* The same for a word that the user has typed after `option`. Without a match it also sets
 * MV_ERROR_USAGE, which lists the choices. */
guint mv_choices_parse (const MvChoice *choices, const char *option, const char *word,
                        GError **error);

typedef struct {
  const char *name;
  MvOptionType type;
  MvChange change;
  const char *label; /* marked with N_(), as is `help` */
  const char *help;
  MvOptionFlags flags;
  double min, max, initial; /* numbers; `initial` for booleans too */
  const MvChoice *choices;  /* ends with an empty one; the first is the default */
  /* A mask of MV_KIND_BIT(). For a column, the kinds that will do, or 0 for any. Names that have it
   * are node columns of those kinds, and a text that has it is a list of numbers or dates. */
  guint kinds;
  GType (*get_boxed_type) (void);
  const char *unset; /* columns: what to call no column, if not "None"; marked with N_() */
} MvOptionSpec;

#define MV_TYPE_OPTIONS (mv_options_get_type ())
G_DECLARE_DERIVABLE_TYPE (MvOptions, mv_options, MV, OPTIONS, GObject)

typedef struct _MvSession MvSession;

struct _MvOptionsClass {
  GObjectClass parent_class;

  /* Called at the end of each undo step that the user makes, to set what follows from it, such as
   * marking a result stale. `changes` covers the whole session and `own` this group alone. Not
   * called for undo, redo or loading, which restore those consequences as well. Optional. */
  void (*follow) (MvOptions *self, MvSession *session, MvChange changes, MvChange own);

  /* What the positions among its options may carry. Optional. */
  const MvByProductKind *by_product;
};

/* Installs a property for each of `specs`, which must be static. Call it in class_init. */
void mv_options_class_add (MvOptionsClass *klass, const MvOptionSpec *specs, guint n_specs);

/* A group that needs no class of its own. */
typedef struct {
  const char *type_name;
  const MvOptionSpec *specs; /* with `n_specs`: write MV_SPECS (table) */
  guint n_specs;
  void (*follow) (MvOptions *self, MvSession *session, MvChange changes, MvChange own);
  const char *names[3];                              /* of its instances in a session */
  void (*notify) (GObject *self, GParamSpec *pspec); /* optional: an option has been set */
} MvGroupKind;

#define MV_SPECS(table) table, G_N_ELEMENTS (table)

/* `kind` must be static. */
MvOptions *mv_options_new (const MvGroupKind *kind);

/* The options in their declared order, those of the parent class first. */
guint mv_options_count (MvOptions *self);
const MvOptionSpec *mv_options_get_spec (MvOptions *self, guint index);
const MvOptionSpec *mv_options_find_spec (MvOptions *self, const char *name);

/* The name under which a session holds the group, and that session (NULL for a copy). */
const char *mv_options_get_name (MvOptions *self);
MvSession *mv_options_get_session (MvOptions *self);

/* Reading without a copy. Write with g_object_set(). */
const GValue *mv_options_peek (MvOptions *self, const char *name);
gboolean mv_options_get_bool (MvOptions *self, const char *name);
int mv_options_get_int (MvOptions *self, const char *name);
double mv_options_get_real (MvOptions *self, const char *name);
const char *mv_options_get_string (MvOptions *self, const char *name);
const char *const *mv_options_get_names (MvOptions *self, const char *name);
gconstpointer mv_options_get_boxed (MvOptions *self, const char *name);

/* The place of a choice in its list, so that the list can mirror an enum. */
guint mv_options_get_choice (MvOptions *self, const char *name);

/* Sets an option from command-line text. Names are separated by commas; the empty text is no
 * column. Fails with MV_ERROR_USAGE, saying what would be allowed. Does not check that a column
 * exists. */
gboolean mv_options_parse (MvOptions *self, const MvOptionSpec *spec, const char *text,
                           GError **error);

/* A frozen copy outside any session, for a worker to read. */
MvOptions *mv_options_copy (MvOptions *self);
