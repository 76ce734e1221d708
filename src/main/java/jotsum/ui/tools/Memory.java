package jotsum.ui.tools;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import jotsum.sheet.LineResult;
import jotsum.store.tools.NamedValue;
import jotsum.store.tools.ToolFiles;
import jotsum.ui.parts.Field;
import org.jspecify.annotations.Nullable;

/** The memory: one stored value, with its unit and all its digits. */
final class Memory {
  private static final String UNCHANGED = "The memory is unchanged. ";

  /** The memory as shown and as it is edited; both are empty when it is. */
  record Content(String shown, String exact) {}

  private final ToolContext context;
  private final Shelf<NamedValue> shelf;
  private final List<Consumer<Content>> contentListeners = new ArrayList<>();
  private Consumer<String> refusalListener = why -> {};

  Memory(ToolContext context) {
    this.context = context;
    shelf = context.shelf(ToolFiles::memory);
    shelf.onChange(this::announce);
  }

  void onContent(Consumer<Content> listener) {
    contentListeners.add(listener);
  }

  /** Hears why a command did nothing, or an empty text after one that worked. */
  void onRefusal(Consumer<String> listener) {
    refusalListener = listener;
  }

  /** Reads the memory afresh and tells the listeners. */
  void announce() {
    Calculator calculator = context.calculator();
    context
        .worker()
        .run(
            () ->
                source()
                    .map(
                        source ->
                            new Content(calculator.shown(source), calculator.exactText(source)))
                    .orElse(new Content("", "")),
            content -> contentListeners.forEach(listener -> listener.accept(content)));
  }

  void run(MemoryCommand command, Runnable then) {
    Consumer<String> finish =
        refusal -> {
          refusalListener.accept(refusal);
          if (!refusal.isEmpty()) {
            context.host().showMessage(refusal);
          }
          then.run();
        };
    // Every command waits for the results, so that none overtakes one that needs them.
    context
        .host()
        .withResults(
            results ->
                run(command, ToolContext.lineInView(results, context.host().caretLine()), finish));
  }

  /** Puts what a field holds in the memory, or marks the field. */
  void edit(Field field) {
    Entries entries = new Entries(context.calculator(), List.of(field));
    context
        .worker()
        .run(
            () -> {
              if (entries.text(field).isEmpty()) {
                shelf.write(old -> List.of());
              } else {
                entries.value(field).ifPresent(this::keep);
              }
              return entries;
            },
            Entries::markFields);
  }

  private void run(MemoryCommand command, @Nullable LineResult line, Consumer<String> finish) {
    Calculator calculator = context.calculator();
    switch (command) {
      case CLEAR -> {
        shelf.change(old -> List.of());
        finish.accept("");
      }
      case RECALL ->
          context
              .worker()
              .run(
                  () -> source().map(calculator::exactText).orElse(""),
                  text -> {
                    if (!text.isEmpty()) {
                      context.typeOperand(Calculator.operand(text));
                    }
                    finish.accept(text.isEmpty() ? "The memory is empty." : "");
                  });
      default -> context.worker().run(() -> combine(calculator, command, line), finish);
    }
  }

  /** Gives the reason if it changes nothing. */
  private String combine(Calculator calculator, MemoryCommand command, @Nullable LineResult line) {
    if (line == null || line.kind() != LineResult.Kind.VALUE) {
      return UNCHANGED + "This line has no answer.";
    }
    String operand = "(" + line.source() + ")";
    Optional<String> held = source();
    if (held.isEmpty() && (command == MemoryCommand.MULTIPLY || command == MemoryCommand.DIVIDE)) {
      return "The memory is empty. Add an answer to it first.";
    }
    if (Calculator.objection(calculator.calculate(line.source())).isPresent()) {
      return UNCHANGED
          + "It cannot hold "
          + line.answer()
          + ", which means something only in this sheet.";
    }
    // The language would read 10% + 100 as 10,010%.
    boolean adding = command == MemoryCommand.ADD || command == MemoryCommand.SUBTRACT;
    if (adding
        && held.filter(source -> source.endsWith("%")).isPresent()
        && !line.plainUnit().equals("%")) {
      return UNCHANGED + "It holds a percentage, and " + line.answer() + " is not one.";
    }
    String sum =
        held.map(source -> "(" + source + ") " + command.sign + " " + operand)
            .orElse(command == MemoryCommand.ADD ? line.source() : "-" + operand);
    LineResult result = calculator.calculate(sum);
    Optional<String> objection = Calculator.objection(result);
    if (objection.isEmpty()) {
      keep(result);
    }
    return objection.map(why -> UNCHANGED + why).orElse("");
  }

  private void keep(LineResult result) {
    NamedValue value = new NamedValue("memory", result.source());
    shelf.write(old -> List.of(value));
  }

  private Optional<String> source() {
    return shelf.read().stream().findFirst().map(NamedValue::source);
  }
}
