#include "model/mv-error.h"

G_DEFINE_QUARK (mv_error, mv_error)
