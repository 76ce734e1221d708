package jotsum.preprocess;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import org.jspecify.annotations.Nullable;

/** Applies the rules to a line's token kinds until one value is left, or no rule matches. */
final class Rewriter {
  /**
   * The outcome for one series of kinds.
   *
   * @param root the whole calculation; null when the rules got stuck
   * @param leftOver indexes of the tokens that no rule took up
   */
  record Plan(@Nullable Step root, List<Integer> leftOver) {}

  private record Item(Kind kind, Step step, int first, int last) {}

  private final Grammar grammar;
  private final List<Rule> rules;
  private final List<Integer> leftOver = new ArrayList<>();
  private boolean stuck;

  private Rewriter(Grammar grammar, BitSet present) {
    this.grammar = grammar;
    this.rules = grammar.candidates(present);
  }

  /** The brackets among the tokens must be balanced. */
  static Plan rewrite(Grammar grammar, List<Token> tokens) {
    BitSet present = new BitSet();
    for (Token token : tokens) {
      present.set(token.kind.index());
    }
    return new Rewriter(grammar, present).run(tokens);
  }

  private Plan run(List<Token> tokens) {
    List<Item> items = new ArrayList<>();
    Deque<Integer> openings = new ArrayDeque<>();
    for (int i = 0; i < tokens.size(); i++) {
      Kind kind = tokens.get(i).kind;
      if (kind.opens()) {
        boolean call = i > 0 && tokens.get(i - 1).kind == Kind.CALL;
        openings.push(items.size() - (call ? 1 : 0));
      }
      items.add(new Item(kind, Step.slot(i), i, i));
      if (kind.closes()) {
        reduceToOne(items.subList(openings.pop(), items.size()));
      }
    }
    reduceToOne(items);
    if (!stuck && !items.get(0).kind().isValue()) {
      return new Plan(null, List.of());
    }
    return new Plan(stuck ? null : items.get(0).step(), List.copyOf(leftOver));
  }

  /** Rewrites a bracket or the whole line. If that fails it carries on, to find all left over. */
  private void reduceToOne(List<Item> items) {
    boolean changed = true;
    while (changed) {
      changed = applyFirstRule(items);
    }
    if (items.size() != 1) {
      stuck = true;
      for (Item item : items) {
        if (item.first() == item.last()) {
          leftOver.add(item.first());
        }
      }
      Item failed = new Item(Kind.VALUE, Step.slot(0), -2, -1);
      items.clear();
      items.add(failed);
    }
  }

  private boolean applyFirstRule(List<Item> items) {
    char[] codes = new char[items.size()];
    BitSet present = new BitSet();
    for (int i = 0; i < codes.length; i++) {
      codes[i] = items.get(i).kind().code();
      present.set(items.get(i).kind().index());
    }
    String kinds = new String(codes);
    Rule best = null;
    int start = codes.length;
    int end = 0;
    for (Rule rule : rules) {
      if (best != null && rule.level != best.level) {
        break;
      }
      if (!rule.pattern.mayMatch(present)) {
        continue;
      }
      Matcher match = rule.pattern.matcher(kinds);
      for (int from = 0; from <= start && match.find(from); from = match.start() + 1) {
        boolean better = match.start() < start || (match.start() == start && match.end() > end);
        if (better && !waits(rule.level, items, match.start(), match.end())) {
          best = rule;
          start = match.start();
          end = match.end();
        }
      }
    }
    if (best != null) {
      replace(best, items.subList(start, end));
    }
    return best != null;
  }

  /** Whether an operand at the match's edge belongs to a tighter operator that is not ready yet. */
  private boolean waits(Level level, List<Item> items, int start, int end) {
    boolean rightToLeft = level == Level.POWER;
    if (start > 0 && items.get(start).kind().isValue()) {
      int order = grammar.binding(items.get(start - 1).kind()).compareTo(level);
      if (order < 0 || (order == 0 && !rightToLeft && level != Level.LAST)) {
        return true;
      }
    }
    if (end < items.size() && items.get(end - 1).kind().isValue()) {
      int order = grammar.binding(items.get(end).kind()).compareTo(level);
      return order < 0 || (order == 0 && rightToLeft);
    }
    return false;
  }

  private static void replace(Rule rule, List<Item> matched) {
    List<Step> operands = new ArrayList<>();
    for (Item item : matched) {
      if (item.kind().fillsSlot()) {
        operands.add(item.step());
      }
    }
    int first = matched.get(0).first();
    int last = matched.get(matched.size() - 1).last();
    Step step =
        rule.template().equals("a") ? operands.get(0) : Step.of(rule, operands, first, last);
    matched.clear();
    matched.add(new Item(rule.result, step, first, last));
  }
}
