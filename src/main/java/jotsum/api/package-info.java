/** The Groovy base script and the families of functions behind it. */
@NullMarked
package jotsum.api;

import org.jspecify.annotations.NullMarked;
