package jotsum.store.export;

import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Set;
import jotsum.value.Plot;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.common.PDRectangle;

/** A PDF on the paper of the locale's country. */
final class PdfExport {
  private static final float MARGIN = 56;
  private static final Set<String> LETTER_COUNTRIES =
      Set.of("US", "CA", "MX", "PH", "CL", "CO", "VE", "PR");

  private PdfExport() {}

  static void write(List<Report> reports, OutputStream out) throws IOException {
    try (PDDocument document = new PDDocument()) {
      OutlineFonts fonts = new OutlineFonts(document);
      for (Report report : reports) {
        append(report, document, fonts);
      }
      fonts.finish();
      document.getDocumentInformation().setTitle(reports.get(0).title());
      document.getDocumentInformation().setCreator("Jotsum");
      document.getDocumentCatalog().setLanguage(reports.get(0).locale().toLanguageTag());
      document.save(out);
    }
  }

  private static void append(Report report, PDDocument document, OutlineFonts fonts)
      throws IOException {
    boolean letter = LETTER_COUNTRIES.contains(report.locale().getCountry());
    PDRectangle paper = letter ? PDRectangle.LETTER : PDRectangle.A4;
    float width = paper.getWidth() - 2 * MARGIN;
    float height = paper.getHeight() - 1.7f * MARGIN;
    Pages pages = new Pages(report, new Rectangle2D.Float(MARGIN, MARGIN, width, height));
    PDResources resources = new PDResources();
    resources.getCOSObject().setItem(COSName.FONT, fonts.byName());
    for (int index = 0; index < pages.count(); index++) {
      PDPage page = new PDPage(paper);
      document.addPage(page);
      OnPage canvas = new OnPage(document, resources, fonts, paper.getHeight(), new PdfCode());
      pages.draw(index, canvas);
      page.setResources(resources);
      page.getCOSObject().setItem(COSName.CONTENTS, canvas.code().stream(document));
    }
  }

  /** A PDF's y runs up from the foot of the page. */
  private record OnPage(
      PDDocument document,
      PDResources resources,
      OutlineFonts fonts,
      float pageHeight,
      PdfCode code)
      implements Canvas {
    @Override
    public void text(TextLine line, float x, float baseline, Color colour) {
      use(colour);
      for (TextLine.Run run : line.runs()) {
        fonts.show(run, code, x + run.x(), pageHeight - baseline);
      }
    }

    @Override
    public void fill(Rectangle2D.Float area, Color colour) {
      use(colour);
      code.add("re f", area.x, pageHeight - area.y - area.height, area.width, area.height);
    }

    @Override
    public void plot(Charts charts, Plot plot, Rectangle2D.Float area) throws IOException {
      PdfBoxGraphics2D graphics =
          new PdfBoxGraphics2D(document, Charts.PAPER_WIDTH, Charts.PAPER_HEIGHT);
      charts.paint(plot, graphics, Charts.PAPER_WIDTH, Charts.PAPER_HEIGHT);
      graphics.dispose();
      float scale = area.width / Charts.PAPER_WIDTH;
      code.add("q").add("cm", scale, 0, 0, scale, area.x, pageHeight - area.y - area.height);
      code.add("/" + resources.add(graphics.getXFormObject()).getName() + " Do Q");
    }

    private void use(Color colour) {
      code.add("rg", colour.getRed() / 255f, colour.getGreen() / 255f, colour.getBlue() / 255f);
    }
  }
}
