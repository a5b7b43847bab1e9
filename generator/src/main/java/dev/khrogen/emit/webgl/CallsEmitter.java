package dev.khrogen.emit.webgl;

import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.khrogen.emit.java.JavaPackage;
import dev.khrogen.emit.java.Javadoc;
import dev.khrogen.emit.java.Outlines;
import dev.khrogen.emit.java.Specs;
import dev.khrogen.emit.webgl.docs.FunctionDocs;
import dev.khrogen.emit.webgl.docs.SpecDocs;
import dev.khrogen.emit.webgl.docs.TokenIndex;
import dev.khrogen.emit.webgl.mapping.Conversions;
import dev.khrogen.emit.webgl.mapping.JavaTypes;
import dev.khrogen.emit.webgl.mapping.Overload;
import dev.khrogen.emit.webgl.mapping.Overloads;
import dev.khrogen.emit.webgl.mapping.QueryForm;
import dev.khrogen.model.Core;
import dev.khrogen.model.type.Function;
import dev.khrogen.model.type.TypeDefinition;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Emits static methods for a context type that is not ours, which may lack part of the IDL, or get
 * its unsigned and 64-bit values wrong.
 */
record CallsEmitter(JavaTypes types, Conversions conversions, QueryFacts facts, TokenIndex index) {
  private static final String RECEIVER = "gl";

  /** Adds the class, unless every context is generated. */
  void emit(JavaPackage out) {
    ClassName name = out.claim("WebGLCalls");
    List<Core> foreign =
        facts.registry().cores().stream()
            .filter(core -> core.context().isPresent())
            .filter(
                core ->
                    types.generated().stream()
                        .noneMatch(type -> type.name().equals(Core.contextName(core.version()))))
            .toList();
    if (foreign.isEmpty()) {
      return;
    }
    TypeSpec.Builder type =
        Specs.staticClass(name)
            .addJavadoc(
                Javadoc.of(
                        "Every operation of WebGL, and the typed queries, on another library's"
                            + " context.")
                    .build());
    Set<String> earlier = new HashSet<>();
    Map<TypeName, Set<String>> byReceiver = new HashMap<>();
    for (Core core : foreign) {
      TypeDefinition.Interface context = core.context().orElseThrow();
      Taken taken =
          new Taken(earlier, byReceiver.computeIfAbsent(receiver(context), key -> new HashSet<>()));
      List<MethodSpec> methods = methods(core, taken);
      if (core.equals(foreign.get(0))) {
        for (ContextListener listener : ContextListener.values()) {
          methods.add(
              listener.onForeign(receiver(context), RECEIVER, types, conversions.binding()));
        }
      }
      type.addMethods(methods);
      out.addOutline(
          context.name(),
          () -> Outlines.of(out.name(), Specs.staticClass(name).addMethods(methods).build()));
    }
    out.add(type.build());
  }

  /** The signatures that there are, without the context: on any context, and on this one's type. */
  private record Taken(Set<String> anywhere, Set<String> here) {}

  private List<MethodSpec> methods(Core core, Taken taken) {
    List<MethodSpec> methods = new ArrayList<>();
    for (Core declaring : facts.registry().cores()) {
      if (declaring.version().compareTo(core.version()) <= 0) {
        TypeDefinition.Interface body = declaring.context().orElseThrow();
        for (Function function : body.members().functions()) {
          methods.addAll(
              methods(
                  function,
                  Overloads.of(body, types),
                  core.context().orElseThrow(),
                  SpecDocs.of(declaring, index),
                  taken));
        }
      }
    }
    return methods;
  }

  private TypeName receiver(TypeDefinition context) {
    TypeName any = conversions.binding().context();
    return any.equals(ClassName.OBJECT) ? any : types.name(context.name());
  }

  private List<MethodSpec> methods(
      Function function,
      Overloads overloads,
      TypeDefinition.Interface context,
      SpecDocs spec,
      Taken taken) {
    List<QueryForm> forms = QueryForm.of(function, facts.of(context.name()), types);
    List<MethodSpec> methods = new ArrayList<>();
    FunctionDocs docs = new FunctionDocs(spec, function, forms);
    // A context that adds forms of a function gets the older ones again, or null would be
    // ambiguous.
    boolean declares =
        context.members().functions().stream().anyMatch(own -> own.name().equals(function.name()));
    for (Overload overload : overloads.of(function)) {
      boolean isNew = taken.anywhere.add(overload.erasure());
      if ((isNew || declares) && taken.here.add(overload.erasure())) {
        methods.add(
            method(
                overload.javaName(),
                types.declared(function.result(), overload.result()),
                docs.of(overload, Optional.of(RECEIVER)),
                context,
                overload,
                conversions.call(overload, RECEIVER)));
      }
      for (QueryForm form : forms) {
        if (taken.anywhere.add(Overload.erasure(form.method(function.name()), overload.types()))) {
          methods.add(
              method(
                  form.method(function.name()),
                  types.nullable(form.type()),
                  docs.query(overload, form, Optional.of(RECEIVER)),
                  context,
                  overload,
                  conversions.query(overload, form, RECEIVER)));
        }
      }
    }
    return methods;
  }

  private MethodSpec method(
      String name,
      TypeName result,
      Javadoc doc,
      TypeDefinition context,
      Overload overload,
      CodeBlock statement) {
    return Specs.publicMethod(name, result, doc)
        .addModifiers(STATIC)
        .addParameter(receiver(context), RECEIVER)
        .addParameters(overload.declared(types))
        .addStatement(statement)
        .build();
  }
}
