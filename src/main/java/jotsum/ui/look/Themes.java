package jotsum.ui.look;

import com.formdev.flatlaf.FlatLaf;
import com.formdev.flatlaf.FlatPropertiesLaf;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.regex.Pattern;
import javax.swing.UIManager;
import org.jspecify.annotations.Nullable;

/** The built-in themes and the user's own, each a file of FlatLaf properties. */
public final class Themes {
  public static final String DEFAULT = "light";
  private static final List<String> BUILT_IN = List.of(DEFAULT, "dark", "paper", "high-contrast");
  private static final String SUFFIX = ".properties";
  private static final Pattern HEX_COLOUR =
      Pattern.compile("#(\\p{XDigit}{3,4}|\\p{XDigit}{6}|\\p{XDigit}{8})");

  private Themes() {}

  /** The built-in themes' names, then those of the files in the user's folder. */
  public static List<String> names(Path userFolder) {
    Set<String> names = new LinkedHashSet<>(BUILT_IN);
    String[] files = userFolder.toFile().list();
    if (files != null) {
      Arrays.stream(files)
          .filter(file -> file.endsWith(SUFFIX) && file.length() > SUFFIX.length())
          .sorted()
          .forEach(file -> names.add(file.substring(0, file.length() - SUFFIX.length())));
    }
    return List.copyOf(names);
  }

  /** A theme's name as lists show it. */
  public static String title(String name) {
    return Labels.title(name);
  }

  /**
   * Switches every open window to a theme, or to the default one if that cannot be used.
   *
   * @return what was wrong with the theme, if anything
   */
  public static Optional<String> apply(String name, Path userFolder) {
    Fonts.install();
    String problem;
    try {
      Path own = userFolder.resolve(name + SUFFIX);
      problem = install(name, Files.exists(own) ? parse(Files.readString(own)) : builtIn(name));
    } catch (IOException | IllegalArgumentException e) {
      problem = "its file is missing or unreadable";
    }
    if (problem == null) {
      return Optional.empty();
    }
    if (!name.equals(DEFAULT) || Files.exists(userFolder.resolve(name + SUFFIX))) {
      try {
        install(DEFAULT, builtIn(DEFAULT));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return Optional.of("The theme “" + name + "” cannot be used: " + problem + ".");
  }

  /** A theme need name only what differs from the light or dark theme. */
  private static @Nullable String install(String name, Properties theme) throws IOException {
    Properties all = builtIn("shared");
    boolean dark = theme.getProperty("@baseTheme", "").strip().equalsIgnoreCase("dark");
    all.putAll(builtIn(dark ? "dark" : DEFAULT));
    for (String key : theme.stringPropertyNames()) {
      String value = theme.getProperty(key).strip();
      if (value.startsWith("#") && !HEX_COLOUR.matcher(value).matches()) {
        return value + " is not a colour";
      }
      all.setProperty(key, value);
    }
    if (!FlatLaf.setup(new FlatPropertiesLaf(name, all))) {
      return "FlatLaf refused it";
    }
    for (String key : all.stringPropertyNames()) {
      if (key.startsWith("Jotsum.") && UIManager.getColor(key) == null) {
        return "it gives no colour for " + key;
      }
    }
    FlatLaf.updateUI();
    return null;
  }

  private static Properties builtIn(String name) throws IOException {
    try (InputStream in = Themes.class.getResourceAsStream("/jotsum/themes/" + name + SUFFIX)) {
      if (in == null) {
        throw new IOException("No theme " + name);
      }
      return parse(new String(in.readAllBytes(), StandardCharsets.UTF_8));
    }
  }

  private static Properties parse(String text) throws IOException {
    Properties properties = new Properties();
    properties.load(new StringReader(text.replace("\uFEFF", "")));
    return properties;
  }
}
