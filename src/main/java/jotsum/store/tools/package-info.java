/** What the tool tabs keep: memory, constants, units, dates and the history. */
@NullMarked
package jotsum.store.tools;

import org.jspecify.annotations.NullMarked;
