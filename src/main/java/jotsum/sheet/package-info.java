/** Lines, names, totals and groups, and the entry point for embedding. */
@NullMarked
package jotsum.sheet;

import org.jspecify.annotations.NullMarked;
