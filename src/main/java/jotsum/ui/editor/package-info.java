/** One sheet's editor: its text, line numbers and answers, and the edits that it can make. */
@NullMarked
package jotsum.ui.editor;

import org.jspecify.annotations.NullMarked;
