/** From a line of text to Groovy: the scanner and the rewrite rules. */
@NullMarked
package jotsum.preprocess;

import org.jspecify.annotations.NullMarked;
