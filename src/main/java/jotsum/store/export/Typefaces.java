package jotsum.store.export;

import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.GraphicsEnvironment;
import java.awt.font.FontRenderContext;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The report's own typeface, and the system's for the scripts that it lacks. */
final class Typefaces {
  static final FontRenderContext UNHINTED = new FontRenderContext(null, true, true);

  private static final Map<Integer, Optional<Font>> FALLBACKS = new ConcurrentHashMap<>();

  private Typefaces() {}

  static Font regular() {
    return Bundled.REGULAR;
  }

  static Font bold() {
    return Bundled.BOLD;
  }

  /** The wanted font if it has this character; otherwise one that does, in that size and weight. */
  static Font covering(int character, Font wanted) {
    if (wanted.canDisplay(character)) {
      return wanted;
    }
    int style = wanted.getFontName(Locale.ROOT).contains("Bold") ? Font.BOLD : Font.PLAIN;
    return FALLBACKS
        .computeIfAbsent(character, Typefaces::search)
        .map(font -> font.deriveFont(style, wanted.getSize2D()))
        .orElse(wanted);
  }

  /** One font for a whole text, for a library that takes no more. */
  static Font covering(String text, Font wanted) {
    int lacking = wanted.canDisplayUpTo(text);
    return lacking < 0 ? wanted : covering(text.codePointAt(lacking), wanted);
  }

  /** Names the characters that would come out as boxes, or gives nothing. */
  static String warning(List<Report> reports) {
    String lacking =
        reports.stream()
            .flatMap(
                report ->
                    Stream.concat(
                        Stream.of(report.title()),
                        Entry.all(report).stream().flatMap(entry -> entry.cells().stream())))
            .flatMapToInt(String::codePoints)
            .distinct()
            .filter(c -> !isInvisible(c) && !covering(c, regular()).canDisplay(c))
            .limit(8)
            .mapToObj(Character::toString)
            .collect(Collectors.joining(" "));
    return lacking.isEmpty()
        ? ""
        : "No font on this computer has "
            + lacking
            + ", so the PDF shows boxes for them. Install one that does, or export a web page.";
  }

  static boolean isInvisible(int character) {
    return Character.isISOControl(character)
        || Character.getType(character) == Character.FORMAT
        || (character >= 0xFE00 && character <= 0xFE0F);
  }

  private static Optional<Font> search(int character) {
    Font usual = new Font(Font.SANS_SERIF, Font.PLAIN, 12);
    if (hasOutline(usual, character)) {
      return Optional.of(usual);
    }
    return Stream.of(GraphicsEnvironment.getLocalGraphicsEnvironment().getAllFonts())
        .filter(font -> hasOutline(font, character))
        .findFirst();
  }

  /** Colour emoji fonts claim characters but hold only bitmaps. */
  private static boolean hasOutline(Font font, int character) {
    return font.canDisplay(character)
        && (Character.isSpaceChar(character)
            || !font.createGlyphVector(UNHINTED, Character.toChars(character))
                .getOutline()
                .getBounds2D()
                .isEmpty());
  }

  private static final class Bundled {
    static final Font REGULAR = load("Inter-Regular.otf");
    static final Font BOLD = load("Inter-SemiBold.otf");

    private static Font load(String name) {
      String path = "/com/formdev/flatlaf/fonts/inter/" + name;
      try (InputStream in = Typefaces.class.getResourceAsStream(path)) {
        return Font.createFont(Font.TRUETYPE_FONT, Objects.requireNonNull(in));
      } catch (IOException | FontFormatException e) {
        // Java unpacks the font into a temporary file, for which there may be no room.
        return new Font(Font.SANS_SERIF, name.contains("Bold") ? Font.BOLD : Font.PLAIN, 1);
      }
    }
  }
}
