/** Components that the tools, the settings and the help share. */
@NullMarked
package jotsum.ui.parts;

import org.jspecify.annotations.NullMarked;
