package dev.khrogen.emit.java;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeSpec;
import dev.khrogen.model.Extension;
import java.util.Optional;

/** The package that a run generates: it names the types, and passes them on. */
public final class JavaPackage {
  /** Takes what the emitters make. */
  public interface Sink {
    /** Takes a type, with the extension whose interface or constants it holds. */
    void type(String packageName, TypeSpec type, Optional<String> extension);

    /** Takes a class that is the same for every registry. */
    void shipped(String packageName, ShippedClass shipped);

    /** Takes another file of the package's folder. */
    void resource(String packageName, String fileName, String content);
  }

  private final String name;
  private final Sink sink;
  private final JavaNames typeNames = JavaNames.forTypes();

  /** Creates an empty package. */
  public JavaPackage(String name, Sink sink) {
    this.name = name;
    this.sink = sink;
  }

  /** Returns the name of the package. */
  public String name() {
    return name;
  }

  /** Returns a class name that no other type of the package has, in any letter case. */
  public ClassName claim(String wanted) {
    return ClassName.get(name, typeNames.claim(wanted));
  }

  /** Adds a type. */
  public void add(TypeSpec type) {
    sink.type(name, type, Optional.empty());
  }

  /** Adds a class that is the same for every registry. */
  public void add(ShippedClass shipped) {
    sink.shipped(name, shipped);
  }

  /** Adds the interface or the constants of an extension. */
  public void addFor(Extension extension, TypeSpec type) {
    sink.type(name, type, Optional.of(extension.name()));
  }

  /** Adds another file to the package's folder. */
  public void addResource(String fileName, String content) {
    sink.resource(name, fileName, content);
  }
}
