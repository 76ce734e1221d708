/** Runs the user's own Groovy plugins: the only place where their code runs. */
@NullMarked
package jotsum.store.plugins;

import org.jspecify.annotations.NullMarked;
