/** The window: its tabs, menus and commands. */
@NullMarked
package jotsum.ui;

import org.jspecify.annotations.NullMarked;
