package jotsum.store.plugins;

import groovy.lang.Closure;
import groovy.lang.GroovyShell;
import groovy.lang.MissingMethodException;
import groovy.lang.MissingPropertyException;
import java.util.Arrays;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import jotsum.sheet.Figure;
import jotsum.sheet.Source;
import jotsum.value.CalcException;
import org.codehaus.groovy.control.CompilerConfiguration;
import org.codehaus.groovy.control.MultipleCompilationErrorsException;
import org.codehaus.groovy.control.messages.SyntaxErrorMessage;
import org.jspecify.annotations.Nullable;

/** Compiles and runs one plugin, and puts its failures into words with a file and line. */
final class PluginLoader {
  /** Any file name must do, and Groovy makes a class name of the one it is given. */
  private static final String SCRIPT = "JotsumPlugin.groovy";

  private PluginLoader() {}

  static Declarations run(Source source, Declarations sofar, Consumer<String> problems) {
    CompilerConfiguration configuration = new CompilerConfiguration();
    configuration.setScriptBaseClass(PluginScript.class.getName());
    configuration.addCompilationCustomizers(OperatorRewriter.customizer());
    try {
      GroovyShell shell = new GroovyShell(PluginScript.class.getClassLoader(), configuration);
      if (!(shell.parse(source.text(), SCRIPT) instanceof PluginScript script)) {
        throw new IllegalArgumentException(
            "a plugin is a script that calls function, phrase, unit or rates");
      }
      return script.declare(source.name(), sofar, problems);
    } catch (Exception | Error failure) {
      problems.accept(describe(source.name(), failure) + ". This plugin is not loaded");
      return sofar;
    }
  }

  /** Calls a plugin's closure, and turns its failure into the error of the line that needed it. */
  static @Nullable Object call(String file, Closure<?> body, Object... arguments) {
    try {
      return body.call(arguments);
    } catch (CalcException | CancellationException | VirtualMachineError handledByEngine) {
      throw handledByEngine;
    } catch (Exception | Error failure) {
      throw new CalcException(describe(file, failure), failure);
    }
  }

  /** {@code file:line: cause}. */
  private static String describe(String file, Throwable failure) {
    if (failure instanceof MultipleCompilationErrorsException errors
        && errors.getErrorCollector().getError(0) instanceof SyntaxErrorMessage syntax) {
      return file
          + ":"
          + syntax.getCause().getStartLine()
          + ": "
          + firstLine(syntax.getCause().getOriginalMessage());
    }
    int line =
        Arrays.stream(failure.getStackTrace())
            .filter(frame -> SCRIPT.equals(frame.getFileName()) && frame.getLineNumber() > 0)
            .mapToInt(StackTraceElement::getLineNumber)
            .findFirst()
            .orElse(1);
    return file + ":" + line + ": " + cause(failure);
  }

  private static String cause(Throwable failure) {
    if (failure instanceof MissingMethodException missing) {
      boolean figures = Arrays.stream(missing.getArguments()).anyMatch(Figure.class::isInstance);
      return missing.getMethod().equals("doCall")
          ? "a closure's parameters do not fit its arguments. Leave out their types"
          : "there is no "
              + missing.getMethod()
              + "() that takes these arguments"
              + (figures ? ". A figure's number() gives a plain number" : "");
    }
    if (failure instanceof MissingPropertyException missing) {
      return missing.getProperty() + " is not defined";
    }
    if (failure instanceof StackOverflowError) {
      return "it calls itself without end";
    }
    return failure.getMessage() == null
        ? "it stopped with an error"
        : firstLine(failure.getMessage());
  }

  private static String firstLine(String message) {
    return message.strip().lines().findFirst().orElse("").strip();
  }
}
