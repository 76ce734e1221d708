package jotsum.ui.editor;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds and replaces text in a sheet. A match lies within one line. */
public final class Finder {
  private record Match(int start, int end) {}

  private final SheetArea area;

  Finder(SheetArea area) {
    this.area = area;
  }

  /** Marks every match of a text; an empty one clears the marks. */
  public void seek(String text, boolean matchCase) {
    int flags = Pattern.LITERAL | (matchCase ? 0 : Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
    area.setSought(text.isEmpty() ? null : Pattern.compile(text, flags));
  }

  /** Selects the next match (1), the one before (-1), or the first from the selection on (0). */
  public void select(int step) {
    List<Match> matches = matches();
    if (!matches.isEmpty()) {
      int from = step > 0 ? area.getSelectionEnd() : area.getSelectionStart();
      int before = (int) matches.stream().filter(match -> match.start() < from).count();
      Match match = matches.get(Math.floorMod(step < 0 ? before - 1 : before, matches.size()));
      area.select(match.start(), match.end());
    }
  }

  public boolean hasMatch() {
    return !matches().isEmpty();
  }

  /** "2 of 5", or the like. */
  public String position() {
    List<Match> matches = matches();
    int index = matches.indexOf(selection());
    if (matches.isEmpty()) {
      return area.sought() == null ? "" : "Not found";
    }
    return index < 0 ? matches.size() + " found" : (index + 1) + " of " + matches.size();
  }

  /** Replaces the selected match, if there is one, and goes to the next. */
  public void replace(String replacement) {
    if (matches().contains(selection())) {
      area.atomically(() -> area.replaceSelection(replacement));
    }
    select(1);
  }

  /** Says how many were replaced. */
  public int replaceAll(String replacement) {
    List<Match> matches = matches();
    Collections.reverse(matches);
    if (!matches.isEmpty()) {
      area.atomically(
          () ->
              matches.forEach(match -> area.replaceRange(replacement, match.start(), match.end())));
    }
    return matches.size();
  }

  private Match selection() {
    return new Match(area.getSelectionStart(), area.getSelectionEnd());
  }

  private List<Match> matches() {
    List<Match> matches = new ArrayList<>();
    Pattern sought = area.sought();
    for (int i = 0; sought != null && i < area.sheet().lineCount(); i++) {
      for (Matcher match = sought.matcher(area.sheet().line(i).text()); match.find(); ) {
        int start = area.sheet().start(i);
        matches.add(new Match(start + match.start(), start + match.end()));
      }
    }
    return matches;
  }
}
