package dev.khrogen.cli;

import dev.khrogen.Selection;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that choose registries and extensions. */
final class SelectionOptions {
  @Option(
      names = "--registry",
      paramLabel = "PATH",
      description =
          "A checkout, folder, zip, jar or file; 'upstream', which downloads the locked files once;"
              + " or 'bundled', the default. Repeatable: of two definitions, the later wins.")
  private List<Path> registries = new ArrayList<>();

  @Option(
      names = "--status",
      paramLabel = "LIST",
      description =
          "Of ratified, community, draft, proposal and rejected; or all. Default: the first three.")
  private List<String> statuses = new ArrayList<>();

  @Option(
      names = "--extensions",
      paramLabel = "LIST",
      description =
          "Names or globs, a file of them, or none. Those they require come too. Default: all.")
  private List<String> extensions = new ArrayList<>();

  @Option(names = "--exclude", paramLabel = "LIST", description = "Names or globs to leave out.")
  private List<String> excludes = new ArrayList<>();

  @Option(
      names = "--api",
      paramLabel = "API",
      description =
          "A native API: gl, gles1, gles2, glsc2, egl, glx, wgl, vulkan, openxr or opencl, as in"
              + " gl:core=4.6. Default: the latest version. generate takes several.")
  private List<String> apis = new ArrayList<>();

  @Option(
      names = "--base-url",
      paramLabel = "URL",
      description = "A mirror for 'upstream'. Default: $KHROGEN_BASE_URL, or GitHub.")
  private @Nullable String baseUrl;

  @Option(
      names = "--cache",
      paramLabel = "DIR",
      description = "The cache for 'upstream'. Default: $KHROGEN_CACHE, or the platform's.")
  private @Nullable Path cache;

  @Option(names = "--offline", description = "Take 'upstream' from the cache alone.")
  private boolean offline;

  @Mixin private Terminal terminal = new Terminal();

  @Option(
      names = "--keep-going",
      description = "Report what is broken, leave it out, and do the rest.")
  private boolean keepGoing;

  Selection selection() {
    Selection.Builder builder = Selection.builder().offline(offline).progress(terminal::progress);
    if (baseUrl != null) {
      builder.baseUrl(Selection.address(baseUrl));
    }
    if (cache != null) {
      builder.cache(cache);
    }
    return (apis.isEmpty() ? builder : builder.api(String.join(",", apis)))
        .registries(registries)
        .statusNames(statuses)
        .extensions(extensions)
        .excludes(excludes)
        .keepGoing(keepGoing)
        .build();
  }
}
