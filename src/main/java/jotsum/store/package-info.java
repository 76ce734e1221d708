/**
 * Files, settings, open tabs and rates. Every {@code IOException} that leaves this package has a
 * message fit to show.
 */
@NullMarked
package jotsum.store;

import org.jspecify.annotations.NullMarked;
