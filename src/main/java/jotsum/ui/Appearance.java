package jotsum.ui;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Dimension;
import java.awt.Frame;
import java.awt.GraphicsEnvironment;
import java.awt.Image;
import java.awt.KeyboardFocusManager;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import javax.swing.JFrame;
import javax.swing.KeyStroke;
import javax.swing.ToolTipManager;
import jotsum.store.Setting;
import jotsum.store.Settings;
import jotsum.store.Setup;
import jotsum.ui.look.Icons;
import jotsum.ui.look.Themes;

/** The window's theme, zoom, size and place, and the settings that remember them. */
final class Appearance {
  private static final Setting<Boolean> ON_TOP = Setting.flag("window.on-top", false);
  private static final Setting<Boolean> MAXIMIZED = Setting.flag("window.maximized", false);

  /** Left, top, width and height. */
  private static final Setting<String> BOUNDS = Setting.text("window.bounds", "");

  private final MainWindow window;
  private final Setup setup;
  private final Settings settings;

  Appearance(MainWindow window) {
    this.window = window;
    setup = window.setup();
    settings = setup.settings();
  }

  static void applyTheme(Setup setup) {
    Themes.apply(theme(setup), setup.home().resolve("themes"))
        .ifPresent(setup.home().problems()::report);
  }

  private static String theme(Setup setup) {
    String chosen = setup.settings().get(Settings.THEME);
    return chosen.isEmpty() ? Themes.DEFAULT : chosen;
  }

  /** Sizes the frame, and follows the settings from here on. */
  void dress() {
    JFrame frame = window.frame();
    frame.setMinimumSize(UIScale.scale(new Dimension(640, 420)));
    frame.setBounds(bounds());
    frame.setExtendedState(settings.get(MAXIMIZED) ? Frame.MAXIMIZED_BOTH : Frame.NORMAL);
    frame.setAlwaysOnTop(settings.get(ON_TOP));
    // Frees Ctrl+Tab for the sheets.
    frame.setFocusTraversalKeys(
        KeyboardFocusManager.FORWARD_TRAVERSAL_KEYS, Set.of(KeyStroke.getKeyStroke("TAB")));
    frame.setFocusTraversalKeys(
        KeyboardFocusManager.BACKWARD_TRAVERSAL_KEYS, Set.of(KeyStroke.getKeyStroke("shift TAB")));
    ToolTipManager.sharedInstance().setDismissDelay(30_000);
    settings.addListener(Settings.THEME, name -> switchTheme());
    settings.addListener(Settings.FONT_SIZE, size -> restyleEditors());
    settings.addListener(ON_TOP, frame::setAlwaysOnTop);
  }

  void loadIcons() {
    List<Image> images = new ArrayList<>();
    for (int size : new int[] {32, 128}) {
      images.add(Icons.inOwnColours("jotsum").derive(size, size).getImage());
    }
    window.frame().setIconImages(images);
  }

  List<Command> themes() {
    return Themes.names(setup.home().resolve("themes")).stream()
        .map(
            name ->
                new Command(Themes.title(name), () -> choose(name))
                    .ticked(name.equals(theme(setup))))
        .toList();
  }

  Command keepOnTop() {
    boolean on = settings.get(ON_TOP);
    return new Command("Keep on Top", () -> settings.set(ON_TOP, !on)).ticked(on);
  }

  void zoom(int steps) {
    int size = settings.get(Settings.FONT_SIZE);
    settings.set(Settings.FONT_SIZE, size + steps * (size + steps > 24 ? 4 : 1));
  }

  void resetZoom() {
    settings.set(Settings.FONT_SIZE, Settings.FONT_SIZE.initial());
  }

  void rememberBounds() {
    boolean maximized = (window.frame().getExtendedState() & Frame.MAXIMIZED_BOTH) != 0;
    settings.set(MAXIMIZED, maximized);
    if (!maximized) {
      Rectangle now = window.frame().getBounds();
      settings.set(BOUNDS, now.x + " " + now.y + " " + now.width + " " + now.height);
    }
  }

  /** Choosing the same theme again reads its file anew, for whoever is editing it. */
  private void choose(String name) {
    if (name.equals(settings.get(Settings.THEME))) {
      switchTheme();
    }
    settings.set(Settings.THEME, name);
  }

  private void switchTheme() {
    applyTheme(setup);
    restyleEditors();
  }

  private void restyleEditors() {
    window.tabs().all().forEach(tab -> tab.editor().applyLook(settings.get(Settings.FONT_SIZE)));
  }

  /** Where the window was, if that is still on a screen; otherwise the middle of the main one. */
  private Rectangle bounds() {
    GraphicsEnvironment screens = GraphicsEnvironment.getLocalGraphicsEnvironment();
    String stored = settings.get(BOUNDS);
    if (stored.matches("-?\\d{1,6} -?\\d{1,6} \\d{1,5} \\d{1,5}")) {
      int[] n = Arrays.stream(stored.split(" ")).mapToInt(Integer::parseInt).toArray();
      if (Arrays.stream(screens.getScreenDevices())
          .anyMatch(
              screen ->
                  screen
                      .getDefaultConfiguration()
                      .getBounds()
                      .contains(n[0] + n[2] / 2, n[1] + 20))) {
        return new Rectangle(n[0], n[1], n[2], n[3]);
      }
    }
    Rectangle screen = screens.getMaximumWindowBounds();
    int width = Math.min(UIScale.scale(1180), screen.width);
    int height = Math.min(UIScale.scale(740), screen.height);
    return new Rectangle(
        screen.x + (screen.width - width) / 2,
        screen.y + (screen.height - height) / 2,
        width,
        height);
  }
}
