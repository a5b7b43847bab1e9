package dev.khrogen.emit.java;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.khrogen.model.Extension;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** The package that a run generates: it names the types, and passes them on. */
public final class JavaPackage {
  /** Takes what the emitters make. */
  public interface Sink {
    /** Takes a type, with the extension whose interface or constants it holds. */
    void type(String packageName, TypeSpec type, Optional<String> extension);

    /** Takes a type that is written as text, perhaps later and on another thread. */
    void text(ClassName name, Consumer<JavaText> writer, Optional<String> extension);

    /** Takes a source file that is not made with JavaPoet, without its header. */
    void source(String packageName, String className, Supplier<String> source);

    /** Takes another file of the package's folder. */
    void resource(String packageName, String fileName, String content);
  }

  private static final ClassName NULLABLE = ClassName.get("org.jspecify.annotations", "Nullable");

  private final String name;
  private final boolean jspecify;
  private final Sink sink;
  private final JavaNames typeNames = JavaNames.forTypes();

  /** Creates a package, with JSpecify's annotations or without. */
  public JavaPackage(String name, boolean jspecify, Sink sink) {
    this.jspecify = jspecify;
    this.name = name;
    this.sink = sink;
    if (jspecify) {
      sink.source(
          name,
          "package-info",
          () ->
              "/** Generated bindings. Only what is marked as nullable may be null. */\n"
                  + "@NullMarked\n"
                  + "package "
                  + name
                  + ";\n\nimport "
                  + NULLABLE.packageName()
                  + ".NullMarked;\n");
    }
  }

  /** Returns the name of the package. */
  public String name() {
    return name;
  }

  /** Returns a class name that no other type of the package has, in any letter case. */
  public ClassName claim(String wanted) {
    return ClassName.get(name, typeNames.claim(wanted));
  }

  /** Returns a type as it is declared where it may be null. */
  public TypeName nullable(TypeName type) {
    return !jspecify || type.isPrimitive() || type.equals(TypeName.VOID)
        ? type
        : type.annotated(AnnotationSpec.builder(NULLABLE).build());
  }

  /** Adds a type. */
  public void add(TypeSpec type) {
    sink.type(name, type, Optional.empty());
  }

  /** Adds a class that is the same for every registry. */
  public void add(ShippedClass shipped) {
    sink.source(name, shipped.name(), () -> shipped.source(name, jspecify));
  }

  /** Adds the interface or the constants of an extension. */
  public void addFor(Extension extension, TypeSpec type) {
    sink.type(name, type, Optional.of(extension.name()));
  }

  /** Adds a type that is written as text. The writer may run on another thread. */
  public void add(ClassName type, Consumer<JavaText> writer) {
    sink.text(type, writer, Optional.empty());
  }

  /** Adds the interface or the constants of an extension in that way. */
  public void addFor(Extension extension, ClassName type, Consumer<JavaText> writer) {
    sink.text(type, writer, Optional.of(extension.name()));
  }

  /** Adds another file to the package's folder. */
  public void addResource(String fileName, String content) {
    sink.resource(name, fileName, content);
  }
}
