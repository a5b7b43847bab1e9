package dev.khrogen.command;

import dev.khrogen.diagnostic.Diagnostics;
import dev.khrogen.diagnostic.InputException;
import dev.khrogen.fetch.Fetcher;
import dev.khrogen.registry.UpstreamFile;
import dev.khrogen.write.Changes;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;

/** Downloads the upstream files in the lock. */
public record Fetch(URI base, Path output, Consumer<String> progress) implements Command {
  private static final Duration TIMEOUT = Duration.ofSeconds(20);

  @Override
  public Outcome run(Diagnostics diagnostics) throws InputException, Stopped {
    List<UpstreamFile> files = UpstreamFile.all();
    int written = new Fetcher(base, TIMEOUT, progress).fetch(files, output, diagnostics);
    if (diagnostics.hasErrors()) {
      throw new Stopped();
    }
    return Outcome.done(
        "Fetched "
            + Outcome.count(files.size(), "file")
            + " into "
            + output
            + ": "
            + new Changes(written, files.size() - written, 0),
        written > 0,
        diagnostics);
  }

  @Override
  public List<Path> inputs() {
    return List.of();
  }
}
