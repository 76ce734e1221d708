/** The settings dialog. */
@NullMarked
package jotsum.ui.settings;

import org.jspecify.annotations.NullMarked;
