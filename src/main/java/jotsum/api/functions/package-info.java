/** The built-in functions and constants, one file per family. */
@NullMarked
package jotsum.api.functions;

import org.jspecify.annotations.NullMarked;
