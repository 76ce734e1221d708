package jotsum.sheet;

import java.util.List;
import java.util.Map;
import jotsum.preprocess.Grammar;
import jotsum.preprocess.Rule;
import jotsum.value.Value;
import org.jspecify.annotations.Nullable;

/** The functions, units and phrases that plugins or an embedding program add. Immutable. */
public final class Extensions {
  public static final Extensions NONE = new Extensions(Map.of(), List.of(), List.of());

  private final Map<String, Value> names;
  private final List<Rule> phrases;
  private final List<HelpEntry> help;
  private volatile @Nullable Grammar grammar;

  private Extensions(Map<String, Value> names, List<Rule> phrases, List<HelpEntry> help) {
    this.names = names;
    this.phrases = phrases;
    this.help = help;
  }

  /** Functions and units by their spellings. */
  Map<String, Value> names() {
    return names;
  }

  List<HelpEntry> help() {
    return help;
  }

  Grammar grammar() {
    Grammar known = grammar;
    if (known == null) {
      known = Grammar.standard().with(phrases);
      grammar = known;
    }
    return known;
  }
}
