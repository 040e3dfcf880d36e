/* The commands. Each appends to `out` what goes to standard output, so that a failure prints none.
 */
#pragma once
#include "cli/mv-request.h"

typedef gboolean MvCommandFunc (MvSession *session, const MvRequest *request, GString *out,
                                GError **error);

MvCommandFunc mv_command_info;
MvCommandFunc mv_command_nodes;
MvCommandFunc mv_command_edges;
MvCommandFunc mv_command_layout;
MvCommandFunc mv_command_measure;
MvCommandFunc mv_command_result; /* any result of the registry */
MvCommandFunc mv_command_export;

/* These check what can be checked before the files are read. */
gboolean mv_command_measure_check (const MvRequest *request, GError **error);
gboolean mv_command_export_check (const MvRequest *request, GError **error);
