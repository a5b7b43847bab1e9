package dev.khrogen.emit.webgl;

import com.palantir.javapoet.ClassName;
import dev.khrogen.emit.GeneratedFile;
import dev.khrogen.emit.java.ConstantField;
import dev.khrogen.emit.java.ConstantNamesEmitter;
import dev.khrogen.emit.java.JavaPackage;
import dev.khrogen.emit.texture.TextureEmitter;
import dev.khrogen.model.Core;
import dev.khrogen.model.Registry;
import dev.khrogen.model.TypeTable;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Emits the whole package for a WebGL registry. */
public final class WebGlEmitter {
  private WebGlEmitter() {}

  /** Returns the files, each path once. */
  public static List<GeneratedFile> emit(
      Registry registry,
      TypeTable table,
      String packageName,
      Platform platform,
      Map<String, ClassName> mappings) {
    JavaPackage out = new JavaPackage(packageName);
    // The order of claims decides who keeps a contested name: fixed types, extensions, IDL types.
    RuntimeNames runtime = RuntimeNames.claim(out);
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
      out.add(new InterfaceEmitter(types).extension(extension));
      out.add(ConstantsEmitter.extension(extension, table));
    }
    new DefinitionEmitter(types, registry).emit().forEach(out::add);
    new RuntimeTypesEmitter(runtime).emit(registry.cores()).forEach(out::add);
    out.add(new ExtensionEnumEmitter(runtime).emit(extensions));
    out.add(new ExtensionFactsEmitter(runtime, registry.cores()).emit(extensions));
    out.add(
        ConstantNamesEmitter.emit(
            runtime.constantNames(),
            Stream.concat(
                    registry.cores().stream().map(Core::constants),
                    registry.extensions().stream().map(e -> e.members().constants()))
                .flatMap(constants -> ConstantField.of(constants, table).stream())
                .toList()));
    platform.finish(out);
    return out.files();
  }
}
