package dev.khrogen.emit.java;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.TypeSpec;
import dev.khrogen.emit.GeneratedFile;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Turns types into source files. */
public final class SourceFiles implements JavaPackage.Sink {

  private final Renderer renderer = new Renderer();

  @Override
  public void type(String packageName, TypeSpec type, Optional<String> extension) {
    renderer.add(
        () ->
            java(
                packageName,
                type.name(),
                JavaFile.builder(packageName, type)
                    .addFileComment(GeneratedFile.HEADER)
                    .skipJavaLangImports(true)
                    .build()
                    .toString()));
  }

  @Override
  public void source(String packageName, String className, Supplier<String> source) {
    renderer.add(
        () -> java(packageName, className, "// " + GeneratedFile.HEADER + "\n" + source.get()));
  }

  @Override
  public void outline(String extension, Supplier<String> outline) {}

  @Override
  public void resource(String packageName, String fileName, String content) {
    renderer.add(() -> file(packageName, fileName, content));
  }

  /** Returns the files in the order in which they were added. */
  public List<GeneratedFile> files() {
    return renderer.finish();
  }

  private static GeneratedFile java(String packageName, String className, String source) {
    return file(packageName, className + ".java", ascii(source));
  }

  private static GeneratedFile file(String packageName, String fileName, String content) {
    return new GeneratedFile(packageName.replace('.', '/') + "/" + fileName, content);
  }

  /** Returns the source in ASCII, so that it compiles under any encoding. */
  static String ascii(String source) {
    // Only half of a surrogate pair takes one byte too, and no reader lets one through.
    if (source.getBytes(UTF_8).length == source.length()) {
      return source;
    }
    StringBuilder out = new StringBuilder();
    for (int i = 0; i < source.length(); i++) {
      char c = source.charAt(i);
      out.append(c > '~' ? "\\u" + HexFormat.of().toHexDigits(c) : c);
    }
    return out.toString();
  }
}
