/** Immutable values, their arithmetic, and the tables of units, currencies and places. */
@NullMarked
package jotsum.value;

import org.jspecify.annotations.NullMarked;
