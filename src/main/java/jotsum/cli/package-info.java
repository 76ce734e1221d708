/** The terminal: commands, options and exit statuses. It calculates nothing itself. */
@NullMarked
package jotsum.cli;

import org.jspecify.annotations.NullMarked;
