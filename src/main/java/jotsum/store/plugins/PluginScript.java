package jotsum.store.plugins;

import groovy.lang.Closure;
import groovy.lang.Script;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import jotsum.sheet.Extensions;
import org.jspecify.annotations.Nullable;

/**
 * The base script of plugins: what they can declare. Help text follows the name, or is given as
 * {@code help: "…"}.
 */
public abstract class PluginScript extends Script {
  private String file = "";
  private Extensions extensions = Extensions.NONE;
  private final List<RateSource> sources = new ArrayList<>();
  private Consumer<String> problems = problem -> {};

  /** Runs the script, and gives what the plugins before it and this one declare. */
  final Declarations declare(String name, Declarations sofar, Consumer<String> report) {
    file = name;
    problems = report;
    extensions = sofar.extensions();
    sources.addAll(sofar.rates());
    // Standard output holds answers, which a program may be reading.
    getBinding().setVariable("out", System.err);
    run();
    return new Declarations(extensions, List.copyOf(sources));
  }

  public final void function(String name, Closure<?> body) {
    function(name, "", body);
  }

  public final void function(Map<String, ?> named, String name, Closure<?> body) {
    function(name, help(named), body);
  }

  public final void function(String name, String help, Closure<?> body) {
    Class<?>[] types = body.getParameterTypes();
    boolean any = types.length > 0 && types[types.length - 1].isArray();
    int count = any ? Extensions.ANY_COUNT : types.length;
    extensions =
        extensions.withFunction(name, count, help, figures -> call(body, figures.toArray()));
  }

  public final void phrase(String wording, Closure<?> body) {
    phrase(wording, "", body);
  }

  public final void phrase(Map<String, ?> named, String wording, Closure<?> body) {
    phrase(wording, help(named), body);
  }

  public final void phrase(String wording, String help, Closure<?> body) {
    long gaps = wording.chars().filter(c -> c == '{').count();
    if (gaps > 0 && gaps != body.getMaximumNumberOfParameters()) {
      throw new IllegalArgumentException("the phrase's closure needs one parameter for each {gap}");
    }
    extensions = extensions.withPhrase(wording, help, figures -> call(body, figures.toArray()));
  }

  public final void unit(String name, String worth) {
    unit(name, worth, "");
  }

  public final void unit(String name, String worth, String help) {
    extensions = extensions.withUnit(name, worth, help);
  }

  /** A unit with help, and with {@code toBase:} and {@code fromBase:} a non-linear one. */
  public final void unit(Map<String, ?> named, String name, String worthOrBase) {
    if (named.get("toBase") instanceof Closure<?> there
        && named.get("fromBase") instanceof Closure<?> back) {
      extensions =
          extensions.withCurvedUnit(
              name, worthOrBase, help(named), n -> call(there, n), n -> call(back, n));
    } else if (Set.of("help").containsAll(named.keySet())) {
      unit(name, worthOrBase, help(named));
    } else {
      throw new IllegalArgumentException(
          "a non-linear unit needs the closures toBase and fromBase");
    }
  }

  /** A source of rates: from a currency's code to what one euro buys, or to null. */
  public final void rates(Closure<?> source) {
    sources.add(new RateSource(file, source, problems));
  }

  private static String help(Map<String, ?> named) {
    return Objects.toString(named.get("help"), "");
  }

  private @Nullable Object call(Closure<?> body, Object... arguments) {
    return PluginLoader.call(file, body, arguments);
  }
}
