package jotsum.store;

import com.ibm.icu.text.CharsetDetector;
import com.ibm.icu.text.CharsetMatch;
import java.nio.charset.Charset;

/** Finds the legacy code page of bytes that are not Unicode. */
final class CodePages {
  private CodePages() {}

  static Charset detect(byte[] content) {
    CharsetMatch match = new CharsetDetector().setText(content).detect();
    return Charset.forName(match == null ? "windows-1252" : match.getName());
  }
}
