package dev.khrogen.emit.java;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import java.util.Optional;
import java.util.function.Supplier;

/** The package that a run generates: it names the types, and passes them on. */
public final class JavaPackage {
  /** Takes what the emitters make. */
  public interface Sink {
    /** Takes a type, with the extension whose interface or constants it holds. */
    void type(String packageName, TypeSpec type, Optional<String> extension);

    /** Takes the Java of an extension in short, which only the site asks for. */
    void outline(String extension, Supplier<String> outline);

    /** Takes a source without its header, and may get it later and on another thread. */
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

  /** Returns whether what may be null is annotated. */
  public boolean marksNull() {
    return jspecify;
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

  /** Adds the interface or the constants of an extension or a context, given by its name. */
  public void addFor(String extension, TypeSpec type) {
    sink.type(name, type, Optional.of(extension));
  }

  /** Adds a source that is not made with JavaPoet. It may be asked for on another thread. */
  public void addSource(String className, Supplier<String> source) {
    sink.source(name, className, source);
  }

  /** Adds the public members of an extension, for a package of such sources. */
  public void addOutline(String extension, Supplier<String> outline) {
    sink.outline(extension, outline);
  }

  /** Adds another file to the package's folder. */
  public void addResource(String fileName, String content) {
    sink.resource(name, fileName, content);
  }
}
