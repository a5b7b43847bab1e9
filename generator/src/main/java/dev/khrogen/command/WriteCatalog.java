package dev.khrogen.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.khrogen.catalog.Catalog;
import dev.khrogen.diagnostic.Diagnostics;
import dev.khrogen.diagnostic.InputException;
import dev.khrogen.diagnostic.Location;
import dev.khrogen.family.Model;
import dev.khrogen.read.xml.XmlDocument;
import dev.khrogen.write.AtomicFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Writes a catalog. The file is replaced only if it is empty or a catalog itself. */
public record WriteCatalog(Scope scope, Path output) implements Command {
  @Override
  public Outcome run(Diagnostics diagnostics) throws InputException, Stopped {
    Model model = new Stages(scope, diagnostics).load();
    boolean written = write(model.catalog());
    return Outcome.done(
        "Catalog of "
            + Outcome.describe(model)
            + " in "
            + output
            + (written ? ": written" : ": unchanged"),
        written,
        diagnostics);
  }

  @Override
  public List<Path> inputs() {
    return scope.registries();
  }

  private boolean write(String catalog) throws InputException {
    try {
      String present = new String(AtomicFile.read(output).orElse(new byte[0]), UTF_8);
      boolean replaceable =
          present.isBlank()
              || XmlDocument.of(present, Location.NONE)
                  .filter(xml -> xml.rootName().equals(Catalog.ROOT))
                  .isPresent();
      if (!replaceable || (Files.exists(output) && !Files.isRegularFile(output))) {
        throw new InputException(
            Location.of(output.toString()), "this is no catalog file, so it is not overwritten");
      }
      return AtomicFile.write(output, catalog.getBytes(UTF_8));
    } catch (IOException e) {
      throw new InputException(output.toString(), "write the catalog", e);
    }
  }
}
