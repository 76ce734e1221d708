package jotsum.store.export;

import java.io.IOException;
import java.util.List;

/**
 * A strip across the page that no page break can part.
 *
 * @param keepWithNext whether a break after it should be avoided, as after a heading
 */
record Band(float height, boolean keepWithNext, List<Mark> marks) {
  /** Something drawn in a band, given the band's top left corner. */
  interface Mark {
    void draw(Canvas canvas, float left, float top) throws IOException;
  }

  static Band space(float height, boolean keepWithNext) {
    return new Band(height, keepWithNext, List.of());
  }
}
