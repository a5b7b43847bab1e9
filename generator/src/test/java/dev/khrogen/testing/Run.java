package dev.khrogen.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.khrogen.cli.Main;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;

/** A finished run of the command line. */
public record Run(int status, String out, String err) {
  /** Runs the command line in this JVM. */
  public static Run khrogen(Object... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status =
        Main.run(
            new PrintWriter(out, true),
            new PrintWriter(err, true),
            strings(args).toArray(String[]::new));
    return new Run(status, out.toString(), err.toString());
  }

  /** Runs {@code generate} into a folder. */
  public static Run generate(Path output, Object... args) {
    return khrogen("generate", "--output", output, args);
  }

  /** Runs the command line in a JVM of its own. */
  public static Run forked(Path folder, List<String> jvmOptions, Object... args) {
    return process(
        folder,
        Path.of(System.getProperty("java.home"), "bin", "java"),
        jvmOptions.toArray(),
        "-XX:TieredStopAtLevel=1",
        "-cp",
        System.getProperty("java.class.path"),
        Main.class.getName(),
        args);
  }

  /** Runs any program. */
  public static Run process(Path folder, Object... command) {
    try {
      Process process =
          new ProcessBuilder(strings(command).toList()).directory(folder.toFile()).start();
      CompletableFuture<String> err =
          CompletableFuture.supplyAsync(
              () -> text(process.getErrorStream()), task -> new Thread(task).start());
      String out = text(process.getInputStream());
      return new Run(process.waitFor(), out, err.join());
    } catch (IOException | InterruptedException e) {
      throw new AssertionError(e);
    }
  }

  /** Asserts the exit status, and that no stack trace was printed. */
  public Run exits(int expected) {
    assertThat(status).as("exit status after: %s%s", out, err).isEqualTo(expected);
    assertThat(err).doesNotContain("\tat ");
    return this;
  }

  /** Asserts a success without any diagnostic. */
  public Run isClean() {
    assertThat(exits(0).err).isEmpty();
    return this;
  }

  private static String text(InputStream in) {
    try (in) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Stream<String> strings(Object[] args) {
    return Stream.of(args)
        .flatMap(arg -> arg instanceof Object[] more ? strings(more) : Stream.of(arg.toString()));
  }
}
