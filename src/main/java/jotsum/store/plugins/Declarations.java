package jotsum.store.plugins;

import java.util.List;
import jotsum.sheet.Extensions;

/** What plugins have added. */
record Declarations(Extensions extensions, List<RateSource> rates) {
  static final Declarations NONE = new Declarations(Extensions.NONE, List.of());
}
