package jotsum.sheet;

import java.util.List;

/**
 * How a line became its answer.
 *
 * @param tokens each token as its kind, a space and its text
 * @param groovy a script that gives the answer on the {@code CalculatorAPI} base script
 */
public record Explanation(List<String> tokens, String groovy, LineResult result) {}
