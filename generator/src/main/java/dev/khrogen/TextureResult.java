package dev.khrogen;

import dev.khrogen.command.Outcome;
import dev.khrogen.diagnostic.Diagnostic;
import dev.khrogen.model.asset.TextureFile;
import dev.khrogen.report.texture.JsonReport;
import dev.khrogen.report.texture.TextReport;
import java.util.List;

/** What a check of texture files found. Immutable. */
public final class TextureResult {
  private final Outcome outcome;
  private final List<TextureFile> files;

  TextureResult(Outcome outcome, List<TextureFile> files) {
    this.outcome = outcome;
    this.files = List.copyOf(files);
  }

  /** Returns whether there was no error. */
  public boolean succeeded() {
    return outcome.succeeded();
  }

  /** Returns each file with its header and its findings. */
  public List<TextureFile> files() {
    return files;
  }

  /** Returns a line for each file, with its size, its format and the extension that it needs. */
  public List<String> inventory() {
    return TextReport.inventory(files);
  }

  /** Returns the findings of all files: the warnings, and then the errors. */
  public List<Diagnostic> findings() {
    return TextReport.findings(files);
  }

  /** Returns the problems of the registries and of the paths, which belong to no texture. */
  public List<Diagnostic> diagnostics() {
    return outcome.diagnostics();
  }

  /** Returns the closing count. */
  public String summary() {
    return outcome.summary();
  }

  /** Returns {@link #files} as JSON. */
  public String json() {
    return JsonReport.of(files);
  }
}
