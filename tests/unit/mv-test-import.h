/* Networks from text in the tests' source. */
#pragma once
#include "io/mv-open.h"

#include <glib/gstdio.h>

/* A new file with this content, which the caller removes. */
static inline char *
mv_test_write (const char *text)
{
  char *path = NULL;

  g_close (g_file_open_tmp ("mvnet-test-XXXXXX", &path, NULL), NULL);
  g_assert_true (g_file_set_contents_full (path, text, -1, G_FILE_SET_CONTENTS_NONE, 0600, NULL));
  return path;
}

/* `edges` may be NULL. */
static inline MvNetwork *
mv_test_import (const char *nodes, const char *edges)
{
  g_autofree char *first = mv_test_write (nodes), *second = edges ? mv_test_write (edges) : NULL;
  g_autoptr (GError) error = NULL;
  MvNetwork *network = mv_import ((const char *[]){ first, second, NULL }, NULL, &error);

  g_assert_no_error (error);
  g_unlink (first);
  if (second != NULL)
    g_unlink (second);
  return network;
}
