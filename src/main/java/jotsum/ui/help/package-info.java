/** The searchable help, drawn from the engine's catalogue. */
@NullMarked
package jotsum.ui.help;

import org.jspecify.annotations.NullMarked;
