package dev.khrogen.emit.webgl;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeSpec;
import dev.khrogen.emit.java.JavaPackage;
import dev.khrogen.emit.texture.FormatSupportEmitter;
import dev.khrogen.emit.texture.TextureEmitter;
import dev.khrogen.emit.webgl.docs.SpecDocs;
import dev.khrogen.emit.webgl.docs.TokenIndex;
import dev.khrogen.emit.webgl.mapping.Conversions;
import dev.khrogen.emit.webgl.mapping.JavaTypes;
import dev.khrogen.emit.webgl.mapping.NamedExtension;
import dev.khrogen.emit.webgl.platform.Platform;
import dev.khrogen.emit.webgl.runtime.RegistryEmitter;
import dev.khrogen.model.Core;
import dev.khrogen.model.FormatTable;
import dev.khrogen.model.Registry;
import dev.khrogen.model.type.TypeTable;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Emits the whole package for a WebGL registry. */
public final class WebGlEmitter {
  private WebGlEmitter() {}

  /** Fills a package. */
  public static void emit(
      Registry registry,
      TypeTable table,
      List<FormatTable> formats,
      JavaPackage out,
      Platform platform,
      Map<String, ClassName> mappings) {
    // The order of claims decides who keeps a contested name: fixed types, extensions, IDL types.
    RegistryEmitter runtime = new RegistryEmitter(out);
    TextureEmitter textures = new TextureEmitter(out);
    FormatSupportEmitter support = new FormatSupportEmitter(out);
    platform.start(out, mappings);
    List<ClassName> coreNames =
        registry.cores().stream()
            .map(core -> out.claim("WebGL" + core.version().major() + "Constants"))
            .toList();
    List<NamedExtension> extensions = NamedExtension.claim(registry.extensions(), out);
    JavaTypes types = new JavaTypes(table, registry, extensions, out, platform, mappings);
    Optional<Conversions> conversions =
        platform.binding().map(binding -> new Conversions(types, binding, out));
    TokenIndex index = new TokenIndex(registry, coreNames, extensions, types);
    QueryFacts facts = new QueryFacts(registry);
    InterfaceEmitter interfaces = new InterfaceEmitter(types, conversions, facts);

    textures.emit(registry);
    support.emit(formats);

    for (NamedExtension extension : extensions) {
      out.addFor(
          extension.extension().name(),
          interfaces.extension(extension, SpecDocs.of(extension.extension(), index)));
      out.addFor(extension.extension().name(), ConstantsEmitter.extension(extension, table, index));
    }
    conversions.ifPresent(all -> new CallsEmitter(types, all, facts, index).emit(out));
    new DefinitionEmitter(interfaces, registry, index).emit(out);
    List<TypeSpec> constants = ConstantsEmitter.cores(registry.cores(), coreNames, table, index);
    for (int i = 0; i < constants.size(); i++) {
      out.addFor(Core.contextName(registry.cores().get(i).version()), constants.get(i));
    }
    conversions.ifPresent(all -> all.emit().forEach(out::add));
    runtime.emit(registry, extensions, table);
    platform.finish(out);
  }
}
