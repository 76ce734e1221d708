/** A calculated sheet as text, a spreadsheet, a page or a chart. */
@NullMarked
package jotsum.store.export;

import org.jspecify.annotations.NullMarked;
