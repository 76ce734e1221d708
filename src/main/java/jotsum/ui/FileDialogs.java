package jotsum.ui;

import java.awt.Component;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import javax.swing.JFileChooser;
import javax.swing.JOptionPane;
import javax.swing.filechooser.FileNameExtensionFilter;
import jotsum.store.FilePaths;
import org.jspecify.annotations.Nullable;

/** Asks for files to open and to write. */
final class FileDialogs {
  private FileDialogs() {}

  static List<Path> toOpen(Component owner, @Nullable Path folder) {
    JFileChooser chooser = chooser(folder);
    chooser.setMultiSelectionEnabled(true);
    chooser.setFileFilter(
        new FileNameExtensionFilter("Sheets, text and tables", "jotsum", "txt", "csv", "tsv"));
    return chooser.showOpenDialog(owner) == JFileChooser.APPROVE_OPTION
        ? Arrays.stream(chooser.getSelectedFiles())
            .map(file -> FilePaths.of(file.getPath()))
            .toList()
        : List.of();
  }

  /** A file that is new or that the user agrees to replace, or null if they cancel. */
  static @Nullable Path toSave(
      Component owner, String title, @Nullable Path folder, String name, String... extensions) {
    JFileChooser chooser = chooser(folder);
    chooser.setDialogTitle(title);
    for (String extension : extensions) {
      FileNameExtensionFilter filter =
          new FileNameExtensionFilter("." + extension + " files", extension);
      chooser.addChoosableFileFilter(filter);
      if (extension.equals(extensions[0])) {
        chooser.setFileFilter(filter);
      }
    }
    chooser.setSelectedFile(
        new File(chooser.getCurrentDirectory(), name.replaceAll("[/\\\\:]", "-")));
    while (chooser.showSaveDialog(owner) == JFileChooser.APPROVE_OPTION) {
      String typed = chooser.getSelectedFile().getPath();
      String usual =
          chooser.getFileFilter() instanceof FileNameExtensionFilter filter
              ? filter.getExtensions()[0]
              : extensions[0];
      boolean hasExtension =
          chooser.getSelectedFile().getName().matches(".+\\.[A-Za-z][A-Za-z0-9]{0,5}");
      Path file = FilePaths.of(hasExtension ? typed : typed + "." + usual);
      if (!Files.exists(file) || agreesToReplace(owner, file)) {
        return file;
      }
    }
    return null;
  }

  private static boolean agreesToReplace(Component owner, Path file) {
    String[] choices = {"Replace", "Cancel"};
    String question = "“" + FilePaths.name(file) + "” already exists.";
    return JOptionPane.showOptionDialog(
            owner,
            question,
            "Replace the file?",
            JOptionPane.DEFAULT_OPTION,
            JOptionPane.WARNING_MESSAGE,
            null,
            choices,
            choices[1])
        == 0;
  }

  private static JFileChooser chooser(@Nullable Path folder) {
    return new JFileChooser(folder == null ? null : FilePaths.text(folder));
  }
}
