/** Themes, fonts and icons. */
@NullMarked
package jotsum.ui.look;

import org.jspecify.annotations.NullMarked;
