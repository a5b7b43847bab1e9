package dev.khrogen.cli;

import static java.util.Objects.requireNonNull;

import dev.khrogen.Annotations;
import dev.khrogen.GenerateRequest;
import dev.khrogen.Khrogen;
import dev.khrogen.Target;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "generate",
    description = "Writes Java sources.",
    footer = {
      "  khrogen generate --output gen",
      "  khrogen generate --output gen --registry upstream --api gles2 --target ffm",
      "  khrogen generate --output gen --package com.example.gl --extensions 'OES_*'",
      "  khrogen generate --output gen --registry WebGL --status all --keep-going"
    })
final class GenerateCommand implements Callable<Integer> {
  @Option(
      names = "--output",
      paramLabel = "DIR",
      required = true,
      description = "The source root to write to. Required.")
  private @Nullable Path output;

  @Option(
      names = "--package",
      paramLabel = "NAME",
      description = "Default: dev.khrogen. and then webgl, gl, vk, xr or cl.")
  private @Nullable String packageName;

  @Option(
      names = "--target",
      paramLabel = "TARGET",
      description =
          "The platform: plain (the default), teavm or jsinterop for WebGL, ffm for GL, GLES and"
              + " EGL. Vulkan, OpenXR and OpenCL have ffm alone.")
  private String target = Target.PLAIN.id();

  @Option(
      names = "--type-mapping",
      paramLabel = "IDL=CLASS",
      split = ",",
      description =
          "Use your own class for an IDL type, such as WebGLTexture=elemental2.webgl.WebGLTexture."
              + " Repeatable.")
  private Map<String, String> typeMappings = new HashMap<>();

  @Option(
      names = "--annotations",
      paramLabel = "KIND",
      description = "jspecify, to mark what may be null; or none, the default.")
  private String annotations = "none";

  @Option(
      names = "--adopt",
      description = "Take over files with khrogen's header that no manifest lists.")
  private boolean adopt;

  @Mixin private SelectionOptions selection = new SelectionOptions();
  @Mixin private Terminal terminal = new Terminal();

  @Override
  public Integer call() {
    return terminal.report(Khrogen.generate(terminal.checked(this::request)));
  }

  private GenerateRequest request() {
    GenerateRequest.Builder request =
        GenerateRequest.builder(requireNonNull(output))
            .selection(selection.selection())
            .typeMappings(typeMappings)
            .adopt(adopt)
            .annotations(Annotations.byId(annotations));
    if (terminal.wasGiven("--target")) {
      request.target(Target.byId(target));
    }
    return (packageName == null ? request : request.packageName(packageName)).build();
  }
}
