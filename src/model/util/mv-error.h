/* MvNet's error domain, whose codes decide the exit status of mvnet-cli. */
#pragma once
#include <glib.h>

#define MV_ERROR (mv_error_quark ())

typedef enum {
  MV_ERROR_INPUT,   /* a file or its data is at fault; mvnet-cli exits with 1 */
  MV_ERROR_USAGE,   /* an option, a name or an expression is at fault; mvnet-cli exits with 2 */
  MV_ERROR_DAMAGED, /* as MV_ERROR_INPUT, for a project of which the rest can be opened */
} MvError;

GQuark mv_error_quark (void);

/* Sets MV_ERROR_USAGE and returns FALSE. */
gboolean mv_usage_error (GError **error, const char *format, ...) G_GNUC_PRINTF (2, 3);
