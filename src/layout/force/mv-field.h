/* The repulsion among n charges, by Barnes and Hut's method in O(n log n).
 *
 * At body i the field is Σ qⱼ (xᵢ − xⱼ) / r³ with r² = |xᵢ − xⱼ|² + softening², which falls as the
 * square of the distance. The tree splits at medians, so it is balanced in two or three dimensions
 * and whatever points coincide. The 16 bodies of a leaf share one walk of it, and are the lanes of
 * one vector loop. */
#pragma once
#include "layout/force/mv-springs.h"

typedef struct _MvField MvField;

/* Borrows `charges`. */
MvField *mv_field_new (guint n_bodies, const float *charges);
void mv_field_free (MvField *self);

/* Borrows `traits`, one for each body. Each term of the field is then multiplied by `kinship` plus
 * the difference between the two bodies. A cell carries the blend of its bodies' traits. */
void mv_field_set_traits (MvField *self, const MvTraits *traits, float kinship);

/* Sorts the bodies into the tree. Measuring stays right as they move on, but grows slower. */
void mv_field_sort (MvField *self, const MvVector *points);

/* Sets out[i] to the field at body i, with Σ qⱼ / r³ over the others as its fourth entry: a measure
 * of how fast the field changes there. A cell counts as one charge when its radius is less than
 * `theta` times its distance; 0 is exact. `softening` is positive. */
void mv_field_measure (MvField *self, const MvVector *points, float softening, float theta,
                       MvVector *out);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (MvField, mv_field_free)
