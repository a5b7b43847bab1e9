package dev.khrogen.emit.webgl;

import com.palantir.javapoet.ClassName;
import dev.khrogen.emit.java.JavaPackage;
import dev.khrogen.emit.texture.TextureEmitter;
import dev.khrogen.emit.webgl.mapping.JavaTypes;
import dev.khrogen.emit.webgl.mapping.NamedExtension;
import dev.khrogen.emit.webgl.platform.Platform;
import dev.khrogen.emit.webgl.runtime.RegistryEmitter;
import dev.khrogen.model.Registry;
import dev.khrogen.model.type.TypeTable;
import java.util.List;
import java.util.Map;

/** Emits the whole package for a WebGL registry. */
public final class WebGlEmitter {
  private WebGlEmitter() {}

  /** Fills a package. */
  public static void emit(
      Registry registry,
      TypeTable table,
      JavaPackage out,
      Platform platform,
      Map<String, ClassName> mappings) {
    // The order of claims decides who keeps a contested name: fixed types, extensions, IDL types.
    RegistryEmitter runtime = new RegistryEmitter(out);
    TextureEmitter textures = new TextureEmitter(out);
    platform.start(out, mappings);
    List<ClassName> coreNames =
        registry.cores().stream()
            .map(core -> out.claim("WebGL" + core.version().major() + "Constants"))
            .toList();
    List<NamedExtension> extensions = NamedExtension.claim(registry.extensions(), out);
    JavaTypes types = new JavaTypes(table, extensions, out, platform, mappings);

    textures.emit(registry);
    ConstantsEmitter.cores(registry.cores(), coreNames, table).forEach(out::add);
    for (NamedExtension extension : extensions) {
      out.addFor(extension.extension(), new InterfaceEmitter(types).extension(extension));
      out.addFor(extension.extension(), ConstantsEmitter.extension(extension, table));
    }
    new DefinitionEmitter(types, registry).emit().forEach(out::add);
    runtime.emit(registry, extensions, table);
    platform.finish(out);
  }
}
