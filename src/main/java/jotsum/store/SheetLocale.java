package jotsum.store;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import jotsum.sheet.LineResult;

/** Finds the locale that a sheet has chosen for itself. */
public final class SheetLocale {
  private static final Pattern SET = Pattern.compile("(?i)\\s*!set\\s+locale\\s+([\\w-]+)");

  private SheetLocale() {}

  /** The locale in force after these lines. */
  public static Locale after(List<LineResult> results, Locale initial) {
    Locale locale = initial;
    for (LineResult result : results) {
      if (result.role() == LineResult.Role.DIRECTIVE && result.problem() == null) {
        Matcher set = SET.matcher(result.input());
        locale = set.lookingAt() ? Locale.forLanguageTag(set.group(1).replace('_', '-')) : locale;
      }
    }
    return locale;
  }
}
