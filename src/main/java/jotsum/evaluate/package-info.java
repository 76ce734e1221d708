/** Compiles and runs the Groovy that the rules write. */
@NullMarked
package jotsum.evaluate;

import org.jspecify.annotations.NullMarked;
