package jotsum.store.export;

import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** A report broken into pages, which the PDF and the printer draw alike. */
final class Pages {
  private static final float FOOTER_HEIGHT = 26;

  private final List<List<Band>> pages = new ArrayList<>();
  private final Rectangle2D.Float area;
  private final String footnote;

  /** Lays the report out for this part of the paper. */
  Pages(Report report, Rectangle2D.Float area) {
    this.area = area;

    List<Band> bands = Bands.of(report, area.width);
    for (int start = 0; start < bands.size(); ) {
      int end = pageEnd(bands, start);
      List<Band> page = bands.subList(start, end);
      if (page.stream().anyMatch(band -> !band.marks().isEmpty())) {
        pages.add(page);
      }
      start = end;
    }
    if (pages.isEmpty()) {
      pages.add(List.of());
    }
    // The rates' date goes at the foot of every page, so that it never needs a page to itself.
    footnote = report.ratesNote().isEmpty() && count() > 1 ? report.title() : report.ratesNote();
  }

  int count() {
    return pages.size();
  }

  void draw(int index, Canvas canvas) throws IOException {
    float top = area.y;
    for (Band band : pages.get(index)) {
      for (Band.Mark mark : band.marks()) {
        mark.draw(canvas, area.x, top);
      }
      top += band.height();
    }
    float baseline = area.y + area.height - 3;
    List<TextLine> note = TextLine.wrap(footnote, Bands.SMALL, area.width * 0.88f);
    if (!note.isEmpty()) {
      canvas.text(note.get(0), area.x, baseline, Ink.MUTED);
    }
    if (count() > 1) {
      TextLine number = TextLine.of((index + 1) + " / " + count(), Bands.SMALL);
      canvas.text(number, area.x + area.width - number.width(), baseline, Ink.MUTED);
    }
  }

  /** The last good break that fits; or, if that would waste half the page, the last that fits. */
  private int pageEnd(List<Band> bands, int start) {
    float room = area.height - FOOTER_HEIGHT;
    float used = 0;
    int goodEnd = -1;
    for (int i = start; i < bands.size(); i++) {
      used += bands.get(i).height();
      if (used > room && i > start) {
        return goodEnd < 0 ? i : goodEnd;
      }
      goodEnd = !bands.get(i).keepWithNext() && used > room / 2 ? i + 1 : goodEnd;
    }
    return bands.size();
  }
}
