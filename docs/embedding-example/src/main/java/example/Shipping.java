package example;

import java.time.Clock;
import java.time.Instant;
import java.time.ZoneId;
import jotsum.sheet.Answer;
import jotsum.sheet.Jotsum;

/** Prices an order with formulas that a shop's owner could have typed. */
public final class Shipping {
  private Shipping() {}

  public static void main(String[] args) {
    Jotsum shop =
        Jotsum.create()
            .withClock(Clock.fixed(Instant.parse("2026-07-02T12:00:00Z"), ZoneId.of("UTC")))
            .withUnit("crate", "24 kg")
            .withPhrase("{price} with tax", gaps -> gaps.get(0).multiply(1.2));

    String formula = "load * $0.50/kg";
    System.out.println(formula + " needs " + shop.namesNeededBy(formula));

    Jotsum order = shop.withVariable("load", "3 crate");
    String sheet =
        """
        freight = load * $0.50/kg
        freight with tax
        !set holidays US
        today + 3 workdays
        load + freight
        """;
    for (Answer answer : order.calculateSheet(sheet)) {
      System.out.println(
          switch (answer.kind()) {
            case VALUE -> answer.input() + " => " + answer.text();
            case ERROR -> answer.input() + " => error: " + answer.message();
            case TEXT -> answer.input();
          });
    }
  }
}
