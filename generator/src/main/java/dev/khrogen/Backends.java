package dev.khrogen;

import static java.util.stream.Collectors.joining;

import com.palantir.javapoet.ClassName;
import dev.khrogen.diagnostic.InputException;
import dev.khrogen.diagnostic.Location;
import dev.khrogen.emit.GeneratedFile;
import dev.khrogen.emit.gl.NativeEmitter;
import dev.khrogen.emit.webgl.Platform;
import dev.khrogen.emit.webgl.WebGlEmitter;
import dev.khrogen.link.Linked;
import dev.khrogen.model.Api;
import dev.khrogen.model.NativeApi;
import dev.khrogen.model.Registry;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Chooses the Java emitter for a registry and a target. */
final class Backends {
  private Backends() {}

  static List<GeneratedFile> emit(
      Linked linked, Target target, String packageName, Map<String, ClassName> mappings)
      throws InputException {
    Registry registry = linked.registry();
    if (registry.nativeApi().isEmpty()) {
      Platform platform =
          switch (target) {
            case PLAIN -> Platform.plain();
            case TEAVM -> Platform.teavm();
            case JSINTEROP -> Platform.jsinterop();
            case FFM ->
                throw lacking("WebGL", target, Target.PLAIN, Target.TEAVM, Target.JSINTEROP);
          };
      return WebGlEmitter.emit(registry, linked.types(), packageName, platform, mappings);
    }
    NativeApi api = registry.nativeApi().get();
    Api.Kind kind = api.api().kind();
    if (target != Target.PLAIN && (kind == Api.Kind.GLX || kind == Api.Kind.WGL)) {
      throw lacking(kind.id(), target, Target.PLAIN);
    }
    if (target != Target.PLAIN && target != Target.FFM) {
      throw lacking(kind.id(), target, Target.PLAIN, Target.FFM);
    }
    return NativeEmitter.emit(
        api, registry.extensions(), linked.types(), packageName, target == Target.FFM);
  }

  private static InputException lacking(String api, Target wanted, Target... offered) {
    return new InputException(
        Location.NONE,
        api
            + " has no target "
            + wanted.id()
            + "; choose from "
            + Stream.of(offered).map(Target::id).collect(joining(", ")));
  }
}
