package jotsum.store.export;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import jotsum.value.Table;

/** One web page that needs no other file, runs no script and fetches nothing. */
final class HtmlExport {
  private static final String HEAD =
      """
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
      """;

  private final StringBuilder html = new StringBuilder();

  private HtmlExport() {}

  static String of(List<Report> reports) throws IOException {
    HtmlExport export = new HtmlExport();
    StringBuilder html = export.html;
    html.append(
        "<!DOCTYPE html>\n<html lang=\"" + reports.get(0).locale().toLanguageTag() + "\">\n");
    String title = reports.get(0).title();
    html.append(
        "<head>\n" + HEAD + "<title>" + escape(title.isEmpty() ? "Sheet" : title) + "</title>\n");
    html.append("<style>\n" + styleSheet() + "</style>\n</head>\n<body>\n");
    reports.forEach(export::append);
    return html.append("</body>\n</html>\n").toString();
  }

  private static String styleSheet() throws IOException {
    try (InputStream in = HtmlExport.class.getResourceAsStream("report.css")) {
      return new String(Objects.requireNonNull(in).readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  /** One table holds the whole sheet, so that its columns line up from top to bottom. */
  private void append(Report report) {
    html.append("<article>\n").append(element("h1", report.title()));
    html.append("\n<table class=\"sheet\">\n");
    boolean formulas = report.hasFormulas();
    for (Row row : report.body()) {
      html.append("<tr class=\"" + row.style().name().toLowerCase(Locale.ROOT) + "\">");
      boolean indented = row.depth() > 0 && row.style() != Row.Style.HEADING;
      String indent = indented ? " style=\"--depth:" + row.depth() + "\"" : "";
      String remark = element("small", row.remark());
      if (row.style().hasColumns()) {
        html.append(
            "<th scope=\"row\"" + indent + ">" + element("span", row.label()) + remark + "</th>");
        html.append(formulas ? "<td class=\"formula\">" + escape(row.formula()) + "</td>" : "");
        String fit = row.answer().length() > 28 ? " long" : "";
        html.append("<td class=\"answer" + fit + "\">" + escape(row.answer()) + "</td>");
      } else {
        html.append("<td colspan=\"" + (formulas ? 3 : 2) + "\"" + indent + ">");
        html.append(wide(row, report) + remark + "</td>");
      }
      html.append("</tr>\n");
    }
    html.append("</table>\n").append(element("footer", report.ratesNote()));
    html.append("\n</article>\n");
  }

  private static String wide(Row row, Report report) {
    return switch (row.style()) {
      case HEADING -> element("h" + Math.min(row.depth() + 1, 6), row.label());
      case TABLE -> table(row);
      case PLOT ->
          "<img alt=\""
              + escape(row.answer())
              + "\" src=\""
              + Charts.forPaper(report.locale()).dataAddress(row.plot())
              + "\">";
      default -> element("p", row.label());
    };
  }

  private static String table(Row row) {
    StringBuilder table = new StringBuilder("<table class=\"names\">\n");
    for (Table.Row cells : row.table().rows()) {
      table.append("<tr><th scope=\"row\">" + element("span", cells.name()) + "</th>");
      table.append("<td class=\"formula\">" + escape(cells.remark()) + "</td>");
      table.append(
          "<td class=\"answer\">" + escape(row.result().show(cells.value())) + "</td></tr>\n");
    }
    return table.append("</table>").toString();
  }

  /** An element around the user's text, which sets its own direction; nothing without text. */
  private static String element(String tag, String text) {
    return text.isEmpty() ? "" : "<" + tag + " dir=\"auto\">" + escape(text) + "</" + tag + ">";
  }

  private static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }
}
