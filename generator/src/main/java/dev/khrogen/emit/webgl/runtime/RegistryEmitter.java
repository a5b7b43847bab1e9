package dev.khrogen.emit.webgl.runtime;

import dev.khrogen.emit.java.ConstantField;
import dev.khrogen.emit.java.ConstantNamesEmitter;
import dev.khrogen.emit.java.JavaPackage;
import dev.khrogen.emit.webgl.mapping.NamedExtension;
import dev.khrogen.model.Core;
import dev.khrogen.model.Registry;
import dev.khrogen.model.type.TypeTable;
import java.util.List;
import java.util.stream.Stream;

/** Emits the registry at run time. */
public final class RegistryEmitter {
  private final JavaPackage out;
  private final RuntimeNames names;

  /** Claims the names, which must come before any from the registry. */
  public RegistryEmitter(JavaPackage out) {
    this.out = out;
    names = RuntimeNames.claim(out);
  }

  /** Adds the types to the package. */
  public void emit(Registry registry, List<NamedExtension> extensions, TypeTable table) {
    new RuntimeTypesEmitter(names).emit(registry.cores()).forEach(out::add);
    out.add(new ExtensionEnumEmitter(names).emit(extensions));
    out.add(new BrowserVersionsEmitter(names).products());
    out.add(new BrowserVersionsEmitter(names).table(extensions));
    out.add(new ExtensionFactsEmitter(names, registry.cores()).emit(extensions));
    out.add(
        ConstantNamesEmitter.emit(
            names.constantNames(),
            Stream.concat(
                    registry.cores().stream().map(Core::constants),
                    registry.extensions().stream().map(e -> e.members().constants()))
                .flatMap(constants -> ConstantField.of(constants, table).stream())
                .toList()));
  }
}
