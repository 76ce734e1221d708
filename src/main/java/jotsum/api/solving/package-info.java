/** The numerics behind equations, goals and plots. */
@NullMarked
package jotsum.api.solving;

import org.jspecify.annotations.NullMarked;
