package dev.khrogen.emit.webgl.platform;

import static java.util.Objects.requireNonNull;
import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.khrogen.emit.java.JavaPackage;
import dev.khrogen.emit.java.Javadoc;
import dev.khrogen.emit.java.ShippedClass;
import dev.khrogen.model.type.TypeRef;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What TeaVM and JsInterop share. */
public abstract class BrowserPlatform implements Platform, JsBinding {
  private @Nullable ClassName lookup;
  private final ShippedClass values;
  private @Nullable JavaPackage out;

  /** Takes the package of the platform's shipped classes. */
  protected BrowserPlatform(String group) {
    values = new ShippedClass(group, "JsValues");
  }

  @Override
  public void start(JavaPackage out, Map<String, ClassName> mappings) {
    this.out = out;
    lookup = out.claim("ExtensionLookup");
    ship(values);
    ShippedClass.of("browser", "QueryKinds", "PixelArrays").forEach(this::ship);
  }

  /** Claims the name of a class, and copies it into the package that has been started. */
  protected final void ship(ShippedClass shipped) {
    requireNonNull(out).claim(shipped.name());
    out.add(shipped);
  }

  @Override
  public final ClassName values() {
    return lookup().peerClass(values.name());
  }

  @Override
  public final CodeBlock box(CodeBlock value, TypeName primitive) {
    return CodeBlock.of("$T.valueOf($L)", boxed(primitive), value);
  }

  /** A Java long would cross as a BigInt or as an emulated object. Callers may still pass one. */
  @Override
  public final TypeName wideInteger() {
    return TypeName.DOUBLE;
  }

  @Override
  public final Optional<JsBinding> binding() {
    return Optional.of(this);
  }

  @Override
  public final ClassName lookup() {
    return requireNonNull(lookup);
  }

  /** Starts the lookup class, given an expression for the context that has getExtension. */
  protected final TypeSpec.Builder lookupClass(CodeBlock receiver) {
    TypeName object = object(TypeRef.Builtin.ANY).orElseThrow();
    return TypeSpec.classBuilder(lookup())
        .addModifiers(FINAL)
        .addJavadoc(
            Javadoc.of("Asks a context for an extension under each name that it may have.").build())
        .addMethod(MethodSpec.constructorBuilder().addModifiers(PRIVATE).build())
        .addMethod(
            MethodSpec.methodBuilder("find")
                .addModifiers(STATIC)
                .returns(requireNonNull(out).nullable(object))
                .addParameter(context(), "context")
                .addParameter(String[].class, "names")
                .varargs()
                .addCode(
                    """
                    for (String prefix : new String[] {"", "WEBKIT_", "MOZ_"}) {
                      for (String name : names) {
                        $T extension = $L.getExtension(prefix + name);
                        if (extension != null) {
                          return extension;
                        }
                      }
                    }
                    return null;
                    """,
                    object,
                    receiver)
                .build());
  }
}
