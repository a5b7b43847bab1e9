package dev.khrogen.emit.webgl;

import static javax.lang.model.element.Modifier.DEFAULT;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.khrogen.emit.java.Javadoc;
import dev.khrogen.emit.java.Specs;
import dev.khrogen.emit.webgl.mapping.JavaTypes;
import dev.khrogen.emit.webgl.platform.JsBinding;
import java.util.Locale;
import java.util.function.Consumer;

/** The methods that report the events of a context. */
enum ContextListener {
  LOST("Lost", "Reports each loss of the context, and lets the browser restore it."),
  RESTORED("Restored", "Reports that the context is back, without its objects and extensions.");

  static final String EVENT = "WebGLContextEvent";

  private final String event;
  private final String meaning;

  ContextListener(String event, String meaning) {
    this.event = event;
    this.meaning = meaning;
  }

  /** Returns the method of a generated context. */
  MethodSpec onOwn(JavaTypes types, JsBinding binding) {
    return finish(
        start(Javadoc.of("%s", meaning)).addModifiers(DEFAULT).addAnnotations(binding.overlay()),
        "this",
        types,
        binding);
  }

  /** Returns the static method for another library's context. */
  MethodSpec onForeign(TypeName context, String name, JavaTypes types, JsBinding binding) {
    return finish(
        start(Javadoc.of("%s", meaning).param(name, "the context"))
            .addModifiers(STATIC)
            .addParameter(context, name),
        name,
        types,
        binding);
  }

  private MethodSpec.Builder start(Javadoc doc) {
    return Specs.publicMethod(
        "onContext" + event, TypeName.VOID, doc.param("listener", "gets the event"));
  }

  private MethodSpec finish(
      MethodSpec.Builder method, String context, JavaTypes types, JsBinding binding) {
    TypeName type =
        binding.event().orElseGet(() -> types.has(EVENT) ? types.name(EVENT) : types.any());
    return method
        .addParameter(Specs.generic(Consumer.class, type), "listener")
        .addStatement(
            "$T.listen($L, $S, listener)",
            binding.values(),
            context,
            "webglcontext" + event.toLowerCase(Locale.ROOT))
        .build();
  }
}
