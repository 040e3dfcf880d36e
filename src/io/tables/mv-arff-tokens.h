/* Splits ARFF text into lines of tokens, undoing quotes and escapes and dropping comments. */
#pragma once
#include "io/source/mv-input-error.h"
#include "io/source/mv-source.h"

typedef enum {
  MV_TOKEN_WORD,
  MV_TOKEN_QUOTED,
  MV_TOKEN_OPEN,  /* { */
  MV_TOKEN_CLOSE, /* } */
  MV_TOKEN_END,   /* any token beyond the last */
} MvTokenType;

typedef struct {
  MvTokenType type;
  guint n_commas;    /* between it and the token before */
  const char *start; /* in the source */
  guint32 length;
} MvToken;

typedef struct {
  const MvSource *source;
  const char *next;
  guint line;       /* of the present tokens */
  GArray *tokens;   /* MvToken */
  MvTally cut;      /* lines where a comment starts in the middle of a word */
  GString *scratch; /* private */
} MvArffTokens;

MvArffTokens *mv_arff_tokens_new (const MvSource *source);
void mv_arff_tokens_free (MvArffTokens *self);

/* Moves to the next line that has tokens. FALSE at the end, and with `error` set after a faulty
 * quote. */
gboolean mv_arff_tokens_next (MvArffTokens *self, GError **error);

MvTokenType mv_arff_tokens_get_type (const MvArffTokens *self, guint index);

/* A token's text, which lasts until the next call; empty beyond the last token. */
const char *mv_arff_tokens_get (MvArffTokens *self, guint index);

/* From `first` on, makes one token of words that only spaces part, as in: New York,Boston */
void mv_arff_tokens_join_words (MvArffTokens *self, guint first);

static inline const MvToken *
mv_arff_tokens_peek (const MvArffTokens *self, guint index)
{
  return &g_array_index (self->tokens, MvToken, index);
}

static inline gboolean
mv_arff_tokens_is_value (const MvArffTokens *self, guint index)
{
  return mv_arff_tokens_get_type (self, index) <= MV_TOKEN_QUOTED;
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (MvArffTokens, mv_arff_tokens_free)
