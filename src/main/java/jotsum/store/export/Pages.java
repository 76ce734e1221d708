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
  private final String title;

  /** Lays the report out for this part of the paper. */
  Pages(Report report, Rectangle2D.Float area) {
    this.area = area;
    this.title = report.title();
    List<Band> bands = Bands.of(report, area.width);
    for (int start = 0; start < bands.size(); ) {
      int end = pageEnd(bands, start);
      List<Band> page = bands.subList(start, end);
      if (pages.isEmpty() || page.stream().anyMatch(band -> !band.marks().isEmpty())) {
        pages.add(page);
      }
      start = end;
    }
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
    if (count() > 1) {
      float baseline = area.y + area.height - 3;
      TextLine number = TextLine.of((index + 1) + " / " + count(), Bands.SMALL);
      for (TextLine line :
          TextLine.wrap(title, Bands.SMALL, area.width * 0.8f).stream().limit(1).toList()) {
        canvas.text(line, area.x, baseline, Ink.MUTED);
      }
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
