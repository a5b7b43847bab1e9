package dev.khrogen.command;

import dev.khrogen.diagnostic.Diagnostics;
import dev.khrogen.diagnostic.InputException;
import dev.khrogen.fetch.Fetcher;
import dev.khrogen.fetch.Origin;
import dev.khrogen.registry.UpstreamFile;
import dev.khrogen.write.Changes;
import dev.khrogen.write.OutputFolder;
import dev.khrogen.write.Owner;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Downloads the upstream files in a lock, and removes those that it wrote for another. */
public record Fetch(Origin origin, Path output, List<UpstreamFile> files) implements Command {
  @Override
  public Outcome run(Diagnostics diagnostics) throws InputException, Stopped {
    Fetcher fetcher = new Fetcher(origin);
    OutputFolder folder = new OutputFolder(output, new Owner("fetch", Set.of()));
    try {
      fetcher.fetch(files, file -> output.resolve(file.localPath()), diagnostics);
    } finally {
      folder.remember(
          fetcher.written().stream()
              .collect(Collectors.toMap(UpstreamFile::localPath, UpstreamFile::sha256)));
    }
    if (diagnostics.hasErrors()) {
      throw new Stopped();
    }
    int written = fetcher.written().size();
    int removed =
        folder.keepOnly(
            files.stream().map(UpstreamFile::localPath).collect(Collectors.toSet()), diagnostics);
    return Outcome.done(
        "Fetched "
            + Outcome.count(files.size(), "file")
            + " into "
            + output
            + ": "
            + new Changes(written, files.size() - written, removed),
        written + removed > 0,
        diagnostics);
  }

  @Override
  public List<Path> inputs() {
    return List.of();
  }
}
