package jotsum.store.export;

import java.awt.Color;
import java.awt.Font;
import java.awt.geom.Rectangle2D;
import java.text.Bidi;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import jotsum.store.export.Row.Style;
import jotsum.value.Plot;
import jotsum.value.Table;

/** Sets a report's rows in type, as strips of a given width. */
final class Bands {
  private static final float LEADING = 1.4f;
  private static final float INDENT = 14;
  private static final float GUTTER = 14;
  private static final float PADDING = 4.5f;
  private static final Font BODY = Typefaces.regular().deriveFont(10f);
  private static final Font STRONG = Typefaces.bold().deriveFont(10f);
  static final Font SMALL = Typefaces.regular().deriveFont(8.5f);

  /** Text in one column, from {@code left} to {@code right}. */
  private record Cell(
      List<TextLine> lines, Color colour, float left, float right, boolean flushRight) {
    static Cell of(String text, Font font, Color colour, float left, float right) {
      return new Cell(TextLine.wrap(text, font, right - left), colour, left, right, false);
    }

    Cell toRight() {
      return new Cell(lines, colour, left, right, true);
    }

    Band.Mark mark(int index, float baseline) {
      TextLine line = lines.get(index);
      float x = flushRight ? right - line.width() : left;
      return (canvas, edge, top) -> canvas.text(line, edge + x, top + baseline, colour);
    }
  }

  private final List<Band> bands = new ArrayList<>();
  private final Report report;
  private final float width;
  private final float answerLeft;
  private final float formulaLeft;

  private Bands(Report report, float width) {
    this.report = report;
    this.width = width;
    answerLeft = width - Math.min(widest(Row::answer), width * 0.32f) - 1;
    float labels =
        Math.max(width * 0.2f, Math.min(widest(Row::label) + 2 * GUTTER, answerLeft / 2));
    formulaLeft = report.hasFormulas() ? labels : answerLeft;
  }

  static List<Band> of(Report report, float width) {
    return new Bands(report, width).all();
  }

  private List<Band> all() {
    if (!report.title().isEmpty()) {
      paragraph(report.title(), Typefaces.bold().deriveFont(20f), Ink.TEXT, 0, true);
      bands.add(Band.space(6, true));
      rule(Ink.ACCENT, 1.5f, true);
      bands.add(Band.space(12, true));
    }
    List<Row> rows = report.body();
    for (int i = 0; i < rows.size(); i++) {
      add(rows.get(i), i + 1 < rows.size() && rows.get(i + 1).style() == Style.TOTAL);
    }

    return bands;
  }

  private void add(Row row, boolean beforeTotal) {
    boolean words = row.style() == Style.PROSE || row.style() == Style.NOTE;
    if (words) {
      bands.add(Band.space(3, true));
    }
    switch (row.style()) {
      case GAP ->
          bands.add(Band.space(11, bands.isEmpty() || bands.get(bands.size() - 1).keepWithNext()));
      case HEADING -> {
        float size = row.depth() == 1 ? 15 : row.depth() == 2 ? 12.5f : 10.5f;
        bands.add(Band.space(8, true));
        paragraph(row.label(), Typefaces.bold().deriveFont(size), Ink.TEXT, 0, true);
        bands.add(Band.space(3, true));
      }
      case PROSE -> paragraph(row.label(), BODY, Ink.TEXT, indent(row), false);
      case NOTE -> paragraph(row.label(), SMALL, Ink.MUTED, indent(row), false);
      case TABLE -> table(row);
      case PLOT -> plot(row.plot());
      default -> item(row, beforeTotal);
    }
    if (!row.style().hasColumns()) {
      paragraph(row.remark(), SMALL, Ink.MUTED, indent(row), false);
    }
    if (words) {
      bands.add(Band.space(2, false));
    }
  }

  private void item(Row row, boolean beforeTotal) {
    Font font = row.style().isStrong() ? STRONG : BODY;
    Color ink = row.style() == Style.UNCOUNTED ? Ink.MUTED : Ink.TEXT;
    float labelRight = (row.formula().isEmpty() ? answerLeft : formulaLeft) - GUTTER;
    if (row.style() == Style.TOTAL) {
      rule(Ink.TEXT, 0.75f, true);
    }
    bands.add(Band.space(PADDING, true));
    Color answerInk = row.style() == Style.ERROR ? Ink.ERROR : ink;
    columns(
        BODY,
        true,
        Cell.of(row.label(), font, ink, indent(row), labelRight),
        Cell.of(row.formula(), SMALL, Ink.MUTED, formulaLeft, answerLeft - GUTTER),
        Cell.of(row.answer(), font, answerInk, answerLeft, width).toRight());
    columns(SMALL, true, Cell.of(row.remark(), SMALL, Ink.MUTED, indent(row), answerLeft - GUTTER));
    boolean ruled = row.style() != Style.TOTAL && !beforeTotal;
    bands.add(Band.space(PADDING, ruled || beforeTotal));
    if (ruled) {
      rule(Ink.RULE, 0.5f, row.style() == Style.GROUP);
    }
  }

  private void table(Row row) {
    bands.add(Band.space(6, false));
    for (Table.Row cells : row.table().rows()) {
      int first = bands.size();
      bands.add(Band.space(PADDING, true));
      columns(
          BODY,
          true,
          Cell.of(cells.name(), BODY, Ink.TEXT, 10, width * 0.35f - GUTTER),
          Cell.of(cells.remark(), SMALL, Ink.MUTED, width * 0.35f, width * 0.7f - GUTTER),
          Cell.of(row.result().show(cells.value()), BODY, Ink.TEXT, width * 0.7f, width - 10)
              .toRight());
      bands.add(Band.space(PADDING, true));
      bands.subList(first, bands.size()).replaceAll(this::shaded);
      rule(Ink.RULE, 1, false);
    }
    bands.add(Band.space(6, false));
  }

  /** The shade runs a little into the next band, or viewers show hairlines between them. */
  private Band shaded(Band band) {
    List<Band.Mark> marks = new ArrayList<>(band.marks());
    marks.add(0, box(band.height() + 0.5f, Ink.SHADE));
    return new Band(band.height(), band.keepWithNext(), marks);
  }

  private void plot(Plot plot) {
    float height = width * Charts.PAPER_HEIGHT / Charts.PAPER_WIDTH;
    Charts charts = Charts.forPaper(report.locale());
    Band.Mark mark =
        (canvas, left, top) ->
            canvas.plot(charts, plot, new Rectangle2D.Float(left, top + 6, width, height));
    bands.add(new Band(height + 12, false, List.of(mark)));
  }

  private void paragraph(String text, Font font, Color colour, float left, boolean keep) {
    Cell cell = Cell.of(text, font, colour, left, width);
    boolean rightToLeft = !new Bidi(text, Bidi.DIRECTION_DEFAULT_LEFT_TO_RIGHT).baseIsLeftToRight();
    columns(font, keep, rightToLeft ? cell.toRight() : cell);
  }

  /** A band for each line of the tallest cell. The font sets their height and shared baseline. */
  private void columns(Font font, boolean keep, Cell... cells) {
    int count = Stream.of(cells).mapToInt(cell -> cell.lines().size()).max().orElse(0);
    for (int i = 0; i < count; i++) {
      List<Band.Mark> marks = new ArrayList<>();
      for (Cell cell : cells) {
        if (i < cell.lines().size()) {
          marks.add(cell.mark(i, font.getSize2D() * 1.06f));
        }
      }
      bands.add(new Band(font.getSize2D() * LEADING, keep, marks));
    }
  }

  private void rule(Color colour, float thickness, boolean keep) {
    bands.add(new Band(thickness, keep, List.of(box(thickness, colour))));
  }

  private Band.Mark box(float height, Color colour) {
    return (canvas, left, top) ->
        canvas.fill(new Rectangle2D.Float(left, top, width, height), colour);
  }

  private float indent(Row row) {
    return row.style() == Style.HEADING ? 0 : Math.min(row.depth() * INDENT, width * 0.15f);
  }

  private float widest(Function<Row, String> column) {
    float widest = 0;
    for (Row row : report.rows()) {
      if (row.style().hasColumns()) {
        String text = column.apply(row);
        float own = text.length() > 100 ? width : TextLine.of(text, STRONG).width();
        widest = Math.max(widest, own + (text.equals(row.label()) ? indent(row) : 0));
      }
    }
    return widest;
  }
}
