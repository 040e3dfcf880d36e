/* Feeds bytes to a parser, and aborts if the outcome is neither a message nor a sound result. */
#pragma once
#include <glib.h>

/* `target` is the name of a folder in tests/fuzz/seeds. Returns whether the input was accepted. */
gboolean fuzz_one (const char *target, const char *data, gsize size);

/* libFuzzer's entry. It takes the target from MVNET_FUZZ. */
int LLVMFuzzerTestOneInput (const guint8 *data, size_t size);
