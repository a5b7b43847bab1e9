package dev.khrogen.cli;

import dev.khrogen.Khrogen;
import dev.khrogen.TextureRequest;
import dev.khrogen.TextureResult;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "textures",
    description = "Checks KTX, KTX 2 and DDS files, also inside glTF, against what browsers take.",
    footer = {
      "  khrogen textures src/main/resources",
      "  khrogen textures assets --webgl 1 --max-size 4096 --format json"
    })
final class TexturesCommand implements Callable<Integer> {
  enum Format {
    TEXT,
    JSON
  }

  @Parameters(paramLabel = "PATH", arity = "1..*", description = "Files, or folders to search.")
  private List<Path> paths = new ArrayList<>();

  @Option(names = "--webgl", paramLabel = "1|2", description = "The version. Default: 2.")
  private int webgl = 2;

  @Option(
      names = "--browsers",
      paramLabel = "LIST",
      split = ",",
      description = "Of chromium, firefox and webkit. Default: all.")
  private List<String> browsers = new ArrayList<>();

  @Option(
      names = "--max-size",
      paramLabel = "N",
      description = "The largest side that the devices allow. Default: ${DEFAULT-VALUE}.")
  private int maxSize = TextureRequest.DEFAULT_MAX_SIZE;

  @Option(names = "--format", paramLabel = "text|json", description = "Default: text.")
  private Format format = Format.TEXT;

  @Mixin private SelectionOptions selection = new SelectionOptions();
  @Mixin private Terminal terminal = new Terminal();

  @Override
  public Integer call() {
    TextureResult result =
        Khrogen.textures(
            terminal.checked(
                () ->
                    TextureRequest.builder(paths)
                        .selection(selection.selection())
                        .webgl(webgl)
                        .browsers(browsers)
                        .maxSize(maxSize)
                        .progress(terminal::progressIfWatched)
                        .build()));
    if (format == Format.JSON) {
      terminal.print(result.json());
    } else {
      result.inventory().forEach(terminal::print);
      result.findings().forEach(terminal::print);
    }
    result.diagnostics().forEach(problem -> terminal.progress(problem.toString()));
    if (format == Format.TEXT) {
      terminal.print(result.summary());
    }
    return result.succeeded() ? 0 : 1;
  }
}
