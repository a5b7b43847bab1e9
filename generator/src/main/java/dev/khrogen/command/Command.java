package dev.khrogen.command;

import dev.khrogen.diagnostic.Diagnostics;
import dev.khrogen.diagnostic.InputException;
import dev.khrogen.diagnostic.Location;
import java.nio.file.Path;
import java.util.List;

/** One thing that khrogen does, with its options. */
public interface Command {
  /** Goes through the stages. */
  Outcome run(Diagnostics diagnostics) throws InputException, Stopped;

  /** Returns the paths that it reads. */
  List<Path> inputs();

  /** Runs the command, and turns bad input into a failed outcome. */
  default Outcome execute() {
    Diagnostics diagnostics = new Diagnostics();
    try {
      return run(diagnostics);
    } catch (InputException e) {
      diagnostics.error(e);
      return Outcome.failed(diagnostics);
    } catch (Stopped e) {
      return Outcome.failed(diagnostics);
    } catch (OutOfMemoryError e) {
      // Input within every limit can still outgrow a small heap. What filled it is garbage by now.
      diagnostics = new Diagnostics();
      diagnostics.error(
          inputs().size() == 1 ? Location.of(inputs().get(0).toString()) : Location.NONE,
          "the input needs more than Java's "
              + (Runtime.getRuntime().maxMemory() >> 20)
              + " MiB of memory; allow more with -Xmx in JDK_JAVA_OPTIONS");
      return Outcome.failed(diagnostics);
    }
  }
}
