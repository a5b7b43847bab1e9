package dev.khrogen.fetch;

import dev.khrogen.diagnostic.Diagnostics;
import dev.khrogen.diagnostic.InputException;
import dev.khrogen.diagnostic.Location;
import dev.khrogen.input.Limits;
import dev.khrogen.registry.UpstreamFile;
import dev.khrogen.write.AtomicFile;
import dev.khrogen.write.Sha256;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;

/** Downloads upstream files, and keeps only those whose hash is the lock's. */
public final class Fetcher {
  private static final int ATTEMPTS = 3;
  private static final int MAX_FAILURES_IN_A_ROW = 3;
  private static final Duration PAUSE = Duration.ofMillis(250);

  private final String base;
  private final Duration timeout;
  private final Consumer<String> progress;

  /** Creates a fetcher for a server that has each file at base/repository/commit/path. */
  public Fetcher(URI base, Duration timeout, Consumer<String> progress) {
    this.base = base.toString().replaceFirst("/*$", "/");
    this.timeout = timeout;
    this.progress = progress;
  }

  /**
   * Brings the files in a folder up to date, reports those that fail, and returns how many it
   * wrote.
   */
  public int fetch(List<UpstreamFile> files, Path folder, Diagnostics diagnostics)
      throws InputException {
    int written = 0;
    int failures = 0;
    for (int i = 0; i < files.size(); i++) {
      UpstreamFile file = files.get(i);
      Path target = folder.resolve(file.localPath());
      try {
        if (!AtomicFile.read(target).map(Sha256::of).equals(Optional.of(file.sha256()))) {
          progress.accept("[" + (i + 1) + "/" + files.size() + "] " + file.localPath());
          Optional<byte[]> content = download(file, target, diagnostics);
          written += content.isPresent() && AtomicFile.write(target, content.get()) ? 1 : 0;
          failures = content.isPresent() ? 0 : failures + 1;
        }
      } catch (IOException e) {
        throw new InputException(target.toString(), "write", e);
      }
      if (failures == MAX_FAILURES_IN_A_ROW) {
        throw new InputException(
            Location.NONE,
            "gave up after " + failures + " files in a row failed; a later run goes on from here");
      }
    }
    return written;
  }

  private Optional<byte[]> download(UpstreamFile file, Path target, Diagnostics diagnostics) {
    URI address = URI.create(base + file.repository() + "/" + file.commit() + "/" + file.path());
    String problem = "";
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
      LockSupport.parkNanos(PAUSE.multipliedBy(attempt).toNanos());
      try {
        byte[] content = get(address);
        if (Sha256.of(content).equals(file.sha256())) {
          return Optional.of(content);
        }
        problem = "its SHA-256 hash is not the one in the lock";
      } catch (IOException e) {
        problem = e.toString().replaceFirst("^[\\w.]*\\.(IOException: )?", "");
      }
    }
    diagnostics.error(
        Location.of(target.toString()),
        "cannot fetch " + address + " in " + ATTEMPTS + " attempts: " + problem);
    return Optional.empty();
  }

  /** Unlike HttpClient's, this connection's time-out also covers a body that stalls. */
  private byte[] get(URI address) throws IOException {
    HttpURLConnection connection = (HttpURLConnection) address.toURL().openConnection();
    connection.setConnectTimeout((int) timeout.toMillis());
    connection.setReadTimeout((int) timeout.toMillis());
    if (connection.getResponseCode() != HttpURLConnection.HTTP_OK) {
      connection.disconnect();
      throw new IOException("the server answers " + connection.getResponseCode());
    }
    try (InputStream in = connection.getInputStream()) {
      return in.readNBytes(Limits.FILE_BYTES);
    }
  }
}
