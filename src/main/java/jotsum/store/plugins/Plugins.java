package jotsum.store.plugins;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import jotsum.sheet.Extensions;
import jotsum.sheet.Source;
import jotsum.value.Rates;

/** What the Groovy files in the home's {@code plugins} folder add. */
public record Plugins(Extensions extensions, List<Rates> rates) {
  public static final Plugins NONE = new Plugins(Extensions.NONE, List.of());

  /** The folder's plugin files, in the order of their names. */
  public static List<Path> filesIn(Path folder, Consumer<String> problems) {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(file -> file.getFileName().toString().matches("[^.].*\\.groovy"))
          .sorted()
          .toList();
    } catch (IOException e) {
      problems.accept("The folder of plugins cannot be read: " + folder);
      return List.of();
    }
  }

  /** Runs the plugins, given as texts with their file names. A broken one adds nothing. */
  public static Plugins load(List<Source> sources, Consumer<String> problems) {
    Plugins loaded = NONE;
    for (Source source : sources) {
      loaded = PluginLoader.run(source, loaded, problems);
    }
    return loaded;
  }

  /** The plugins' rates, and the others where they have none. */
  public Rates over(Rates others) {
    Rates all = others;
    for (Rates source : rates) {
      all = source.over(all);
    }
    return all;
  }
}
