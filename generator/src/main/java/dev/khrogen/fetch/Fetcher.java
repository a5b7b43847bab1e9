package dev.khrogen.fetch;

import dev.khrogen.diagnostic.Diagnostics;
import dev.khrogen.diagnostic.InputException;
import dev.khrogen.diagnostic.Location;
import dev.khrogen.registry.UpstreamFile;
import dev.khrogen.write.AtomicFile;
import dev.khrogen.write.Sha256;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;

/** Downloads upstream files, and keeps only those whose hash is the lock's. */
public final class Fetcher {
  private static final Duration TIME_LIMIT = Duration.ofMinutes(1);
  private static final int ATTEMPTS = 3;
  private static final int MAX_FAILURES_IN_A_ROW = 3;
  private static final Duration PAUSE = Duration.ofMillis(250);

  private final Origin origin;
  private final Http http;
  private final Consumer<Duration> sleep;
  private final List<UpstreamFile> written = new ArrayList<>();

  /** What the server has asked for, which also holds for the next file. */
  private Duration pause = Duration.ZERO;

  /** Creates a fetcher for a server that has each file at base/repository/commit/path. */
  public Fetcher(Origin origin) {
    this(origin, TIME_LIMIT, Fetcher::sleep);
  }

  Fetcher(Origin origin, Duration timeLimit, Consumer<Duration> sleep) {
    this.origin = origin;
    this.sleep = sleep;
    http = new Http(origin, timeLimit);
  }

  /** Returns the files that were written, also by a run that gave up. */
  public List<UpstreamFile> written() {
    return List.copyOf(written);
  }

  /**
   * Brings files up to date in their places, reports those that fail, and returns the content of
   * the others.
   */
  public Map<UpstreamFile, byte[]> fetch(
      List<UpstreamFile> files, Function<UpstreamFile, Path> place, Diagnostics diagnostics)
      throws InputException {
    Map<UpstreamFile, byte[]> contents = new LinkedHashMap<>();
    int failures = 0;
    for (int i = 0; i < files.size(); i++) {
      UpstreamFile file = files.get(i);
      Path target = place.apply(file);
      try {
        byte[] content =
            AtomicFile.read(target)
                .filter(present -> Sha256.of(present).equals(file.sha256()))
                .orElse(null);
        if (content == null) {
          URI address = address(file, target);
          origin.progress().accept("[" + (i + 1) + "/" + files.size() + "] " + file.localPath());
          content = download(address, file.sha256());
          AtomicFile.write(target, content);
          written.add(file);
          failures = 0;
        }
        contents.put(file, content);
      } catch (Failure e) {
        diagnostics.error(
            Location.of(target.toString()),
            "cannot fetch " + Origin.shown(address(file, target)) + ": " + e.getMessage());
        failures = e.kind == Failure.Kind.UNAVAILABLE ? failures + 1 : 0;
        if (i + 1 < files.size()
            && (failures == MAX_FAILURES_IN_A_ROW || e.kind == Failure.Kind.FINAL)) {
          throw new InputException(
              Location.NONE,
              "gave up"
                  + (failures > 0 ? " after " + failures + " files in a row failed" : "")
                  + "; a later run goes on from here");
        }
      } catch (IOException e) {
        throw new InputException(target.toString(), "write", e);
      }
    }
    return contents;
  }

  private URI address(UpstreamFile file, Path target) throws InputException {
    if (origin.offline()) {
      throw new InputException(
          Location.of(target.toString()),
          "not in the cache, and this run is offline; run it once with the network, or pass your"
              + " own checkout of "
              + file.repository()
              + " as the registry");
    }
    return URI.create(
        origin.server().toString().replaceFirst("/*$", "/")
            + file.repository()
            + "/"
            + file.commit()
            + "/"
            + file.path());
  }

  private byte[] download(URI address, String sha256) throws Failure, InputException {
    for (int attempt = 0; ; attempt++) {
      if (pause.compareTo(Duration.ZERO) > 0) {
        origin.progress().accept("Waiting " + pause.toSeconds() + " s, as the server asks");
      }
      sleep.accept(Collections.max(List.of(pause, PAUSE.multipliedBy(attempt))));
      pause = Duration.ZERO;
      try {
        byte[] content = http.get(address);
        if (!Sha256.of(content).equals(sha256)) {
          throw new Failure(
              Failure.Kind.DAMAGED,
              "the SHA-256 hash of its " + content.length + " bytes is not the one in the lock");
        }
        return content;
      } catch (Failure e) {
        pause = e.pause;
        if (attempt + 1 == ATTEMPTS
            || e.kind == Failure.Kind.REFUSED
            || e.kind == Failure.Kind.FINAL) {
          throw e;
        }
      }
    }
  }

  private static void sleep(Duration time) {
    try {
      Thread.sleep(time.toMillis());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
