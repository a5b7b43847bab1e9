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
import dev.khrogen.model.type.TypeRef;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What TeaVM and JsInterop share. */
public abstract class BrowserPlatform implements Platform, JsBinding {
  private @Nullable ClassName lookup;

  @Override
  public void start(JavaPackage out, Map<String, ClassName> mappings) {
    lookup = out.claim("ExtensionLookup");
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
                .returns(object)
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
