/** A value as text, for a locale. */
@NullMarked
package jotsum.format;

import org.jspecify.annotations.NullMarked;
