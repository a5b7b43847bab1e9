package dev.khrogen.family;

import dev.khrogen.catalog.StoredReader;
import dev.khrogen.emit.gl.NativeEmitter;
import dev.khrogen.emit.vulkan.VulkanEmitter;
import dev.khrogen.emit.webgl.WebGlEmitter;
import dev.khrogen.emit.webgl.jsinterop.JsInteropPlatform;
import dev.khrogen.emit.webgl.platform.PlainPlatform;
import dev.khrogen.emit.webgl.platform.Platform;
import dev.khrogen.emit.webgl.teavm.TeaVmPlatform;
import dev.khrogen.link.NativeLinker;
import dev.khrogen.link.VulkanLinker;
import dev.khrogen.link.WebGlLinker;
import dev.khrogen.model.Api;
import dev.khrogen.read.Contents;
import dev.khrogen.read.FormatReader;
import dev.khrogen.read.gl.GlAssembler;
import dev.khrogen.read.gl.GlReader;
import dev.khrogen.read.gl.HintsReader;
import dev.khrogen.read.spec.SpecReader;
import dev.khrogen.read.vulkan.VulkanAssembler;
import dev.khrogen.read.vulkan.VulkanReader;
import dev.khrogen.read.webgl.WebGlAssembler;
import dev.khrogen.read.webgl.WebGlReader;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The one place that knows every family of APIs. */
public final class Families {
  private static final Family OPENGL =
      new Family(
          "dev.khrogen.gl",
          List.of(new GlReader(), new SpecReader()),
          new GlAssembler(),
          (selected, known, diagnostics) -> NativeLinker.link(selected, diagnostics),
          List.of(
              new Family.Offer(Backend.PLAIN, gl(false)),
              new Family.Offer(Backend.FFM, gl(true), Set.of(Api.Kind.GLX, Api.Kind.WGL))));

  private static final Family WEBGL =
      new Family(
          "dev.khrogen.webgl",
          List.of(new WebGlReader()),
          new WebGlAssembler(),
          WebGlLinker::link,
          List.of(
              new Family.Offer(Backend.PLAIN, webGl(PlainPlatform::new)),
              new Family.Offer(Backend.TEAVM, webGl(TeaVmPlatform::new)),
              new Family.Offer(Backend.JSINTEROP, webGl(JsInteropPlatform::new))));

  private static final Family VULKAN =
      new Family(
          "dev.khrogen.vk",
          List.of(new VulkanReader()),
          new VulkanAssembler(),
          (selected, known, diagnostics) -> VulkanLinker.link(selected, diagnostics),
          List.of(
              new Family.Offer(
                  Backend.FFM,
                  (linked, out, mappings) ->
                      VulkanEmitter.emit(linked.registry().nativeApi().orElseThrow(), out))));

  /** A file, and a run, goes to the first family that claims it. */
  public static final List<Family> ALL = List.of(VULKAN, OPENGL, WEBGL);

  private Families() {}

  /** Returns the readers of the stored formats and of every family's. */
  public static List<FormatReader> formats() {
    return Stream.concat(
            Stream.of(new StoredReader()),
            ALL.stream().flatMap(family -> family.formats().stream()))
        .toList();
  }

  /** Returns the family that a run is about. */
  public static Family of(Contents contents, Optional<Api> api) {
    return ALL.stream()
        .filter(family -> family.assembler().claims(contents, api))
        .findFirst()
        .orElseThrow();
  }

  private static Family.Emitter gl(boolean foreign) {
    return (linked, out, mappings) ->
        NativeEmitter.emit(linked.registry(), linked.types(), HintsReader.bundled(), out, foreign);
  }

  private static Family.Emitter webGl(Supplier<Platform> platform) {
    return (linked, out, mappings) ->
        WebGlEmitter.emit(linked.registry(), linked.types(), out, platform.get(), mappings);
  }
}
