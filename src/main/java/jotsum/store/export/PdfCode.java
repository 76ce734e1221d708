package jotsum.store.export;

import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdmodel.PDDocument;

/**
 * A stream of PDF operators. PDFBox's own writer cannot show text in a Type 3 font. Users' text
 * reaches it only as the numbers of glyphs.
 */
final class PdfCode {
  private final StringBuilder code = new StringBuilder();

  PdfCode add(String operator, float... operands) {
    for (float operand : operands) {
      BigDecimal rounded = BigDecimal.valueOf(Math.round(operand * 1000.0), 3);
      code.append(rounded.stripTrailingZeros().toPlainString()).append(' ');
    }
    code.append(operator).append('\n');
    return this;
  }

  PdfCode fill(Shape shape) {
    float[] p = new float[6];
    float x = 0;
    float y = 0;
    PathIterator path = shape.getPathIterator(null);
    if (path.isDone()) {
      return this;
    }
    for (; !path.isDone(); path.next()) {
      int last = 0;
      switch (path.currentSegment(p)) {
        case PathIterator.SEG_MOVETO -> add("m", p[0], p[1]);
        case PathIterator.SEG_LINETO -> add("l", p[0], p[1]);
        case PathIterator.SEG_QUADTO -> {
          add(
              "c",
              third(x, p[0]),
              third(y, p[1]),
              third(p[2], p[0]),
              third(p[3], p[1]),
              p[2],
              p[3]);
          last = 2;
        }
        case PathIterator.SEG_CUBICTO -> {
          add("c", p);
          last = 4;
        }
        default -> add("h");
      }
      x = p[last];
      y = p[last + 1];
    }
    return add("f");
  }

  COSStream stream(PDDocument document) throws IOException {
    COSStream stream = document.getDocument().createCOSStream();
    try (OutputStream out = stream.createOutputStream(COSName.FLATE_DECODE)) {
      out.write(code.toString().getBytes(StandardCharsets.US_ASCII));
    }
    return stream;
  }

  /** PDF has only cubic curves: their handles lie two thirds of the way to a quadratic's. */
  private static float third(float end, float handle) {
    return end + 2 * (handle - end) / 3;
  }
}
