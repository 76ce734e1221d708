/** The tool tabs beside the sheet. Each builds a line of the language and asks the engine. */
@NullMarked
package jotsum.ui.tools;

import org.jspecify.annotations.NullMarked;
