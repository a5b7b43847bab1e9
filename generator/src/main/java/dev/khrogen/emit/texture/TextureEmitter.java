package dev.khrogen.emit.texture;

import com.palantir.javapoet.ClassName;
import dev.khrogen.emit.java.JavaNames;
import dev.khrogen.emit.java.JavaPackage;
import dev.khrogen.emit.java.ShippedClass;
import dev.khrogen.model.Extension;
import dev.khrogen.model.Registry;
import dev.khrogen.model.texture.TextureFormat;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Emits everything about compressed textures. */
public final class TextureEmitter {
  private static final List<ShippedClass> SHIPPED =
      ShippedClass.of(
          "texture",
          "TextureValidator",
          "WebGLBrowser",
          "TextureBrowsers",
          "TextureShortcut",
          "TextureSettings",
          "TextureTable",
          "TextureOrder",
          "TextureCall",
          "TextureArguments",
          "TextureChecker",
          "TextureRules",
          "TextureCheck",
          "TextureExplanation");

  /** A format of one extension, with its constant in the enum. Extensions may share a format. */
  record Entry(Extension extension, TextureFormat format, String constant) {}

  private final JavaPackage out;
  private final ClassName formats;
  private final ClassName tables;

  /** Claims the names, which must come before any from the registry. */
  public TextureEmitter(JavaPackage out) {
    this.out = out;
    formats = out.claim("CompressedFormat");
    tables = out.claim("TextureTables");
    SHIPPED.forEach(shipped -> out.claim(shipped.name()));
  }

  /** Adds the files to the package. */
  public void emit(Registry registry) {
    JavaNames names = JavaNames.forVariables();
    Map<List<Object>, String> constants = new HashMap<>();
    List<Entry> entries = new ArrayList<>();
    for (Extension extension : registry.extensions()) {
      for (TextureFormat format : extension.behavior().formats()) {
        String name = format.token().name();

        entries.add(
            new Entry(
                extension,
                format,
                constants.computeIfAbsent(
                    List.of(format.token(), format.footprint()),
                    key -> names.claimEnumConstant(name))));
      }
    }
    out.add(new FormatEnumEmitter(formats).emit(entries));
    out.add(new RuleTableEmitter(tables, formats, entries).emit(registry));
    SHIPPED.forEach(out::add);
  }
}
