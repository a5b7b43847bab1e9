package dev.khrogen.emit.webgl;

import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.khrogen.emit.java.Javadoc;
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
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Emits static methods for a context type that is not ours: the typed queries, and the calls whose
 * unsigned or 64-bit values such a type gets wrong.
 */
record CallsEmitter(JavaTypes types, Conversions conversions, QueryFacts facts, TokenIndex index) {
  private static final String RECEIVER = "gl";

  /** Returns the class, unless every context is generated. */
  Optional<TypeSpec> emit(ClassName name) {
    List<Core> foreign =
        facts.registry().cores().stream()
            .filter(core -> core.context().isPresent())
            .filter(
                core ->
                    types.generated().stream()
                        .noneMatch(type -> type.name().equals(Core.contextName(core.version()))))
            .toList();
    if (foreign.isEmpty()) {
      return Optional.empty();
    }
    TypeSpec.Builder type =
        Specs.staticClass(name)
            .addJavadoc(
                Javadoc.of(
                        "Typed queries on another library's context, and the calls that have"
                            + " unsigned or 64-bit values.")
                    .build());
    Set<String> taken = new HashSet<>();
    for (Core core : foreign) {
      TypeDefinition.Interface context = core.context().orElseThrow();
      for (Core declaring :
          facts.registry().cores().stream()
              .filter(other -> other.version().compareTo(core.version()) <= 0)
              .toList()) {
        TypeDefinition.Interface body = declaring.context().orElseThrow();
        for (Function function : body.members().functions()) {
          methods(
                  function,
                  Overloads.of(body, types),
                  context,
                  SpecDocs.of(declaring, index),
                  taken)
              .forEach(type::addMethod);
        }
      }
    }
    return Optional.of(type.build());
  }

  private List<MethodSpec> methods(
      Function function,
      Overloads overloads,
      TypeDefinition.Interface context,
      SpecDocs spec,
      Set<String> taken) {
    List<QueryForm> forms = QueryForm.of(function, facts.of(context.name()), types);
    boolean wide =
        function.result().spelling().equals("GLuint")
            || function.parameters().stream()
                .anyMatch(p -> p.type().spelling().matches("GLu?int64"));
    List<MethodSpec> methods = new ArrayList<>();
    FunctionDocs docs = new FunctionDocs(spec, function, forms);
    for (Overload overload :
        wide || !forms.isEmpty() ? overloads.of(function) : List.<Overload>of()) {
      if (wide && taken.add(overload.erasure())) {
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
        if (taken.add(Overload.erasure(form.method(function.name()), overload.types()))) {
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
    TypeName any = conversions.binding().context();
    return Specs.publicMethod(name, result, doc)
        .addModifiers(STATIC)
        .addParameter(any.equals(ClassName.OBJECT) ? any : types.name(context.name()), RECEIVER)
        .addParameters(overload.declared(types))
        .addStatement(statement)
        .build();
  }
}
