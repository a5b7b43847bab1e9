package dev.khrogen.emit.webgl;

import static javax.lang.model.element.Modifier.ABSTRACT;
import static javax.lang.model.element.Modifier.DEFAULT;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.khrogen.emit.java.JavaNames;
import dev.khrogen.emit.java.Javadoc;
import dev.khrogen.emit.java.Specs;
import dev.khrogen.emit.webgl.docs.FunctionDocs;
import dev.khrogen.emit.webgl.docs.SpecDocs;
import dev.khrogen.emit.webgl.mapping.Accessors;
import dev.khrogen.emit.webgl.mapping.Conversions;
import dev.khrogen.emit.webgl.mapping.Delegation;
import dev.khrogen.emit.webgl.mapping.JavaTypes;
import dev.khrogen.emit.webgl.mapping.Overload;
import dev.khrogen.emit.webgl.mapping.Overloads;
import dev.khrogen.emit.webgl.mapping.QueryForm;
import dev.khrogen.model.behavior.Behavior;
import dev.khrogen.model.type.Field;
import dev.khrogen.model.type.Function;
import dev.khrogen.model.type.TypeDefinition;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Adds the functions and attributes of one interface, each Java signature once. */
final class MemberEmitter {
  private final TypeSpec.Builder type;
  private final JavaTypes types;
  private final Optional<Conversions> conversions;
  private final SpecDocs docs;

  /** IDL tells apart what Java cannot, such as GLint and GLuint; the first signature stays. */
  private final Set<String> taken = new HashSet<>();

  private final Set<String> inherited = new HashSet<>();

  MemberEmitter(
      TypeSpec.Builder type, JavaTypes types, Optional<Conversions> conversions, SpecDocs docs) {
    this.type = type;
    this.types = types;
    this.conversions = conversions;
    this.docs = docs;
  }

  /** Keeps the IDL's functions from a signature that the interface has for itself. */
  void reserve(MethodSpec method) {
    type.addMethod(method);
    taken.add(
        Overload.erasure(
            method.name(),
            method.parameters().stream().map(p -> p.type().withoutAnnotations()).toList()));
  }

  /**
   * Adds members and parents.
   *
   * @param facts gives what is known of the results of an interface's queries, by its name
   */
  void add(TypeDefinition.Interface object, QueryFacts facts) {
    List<TypeDefinition.Interface> bodies = new ArrayList<>(List.of(object));
    List<TypeDefinition.Interface> ancestors = new ArrayList<>();
    for (int i = 0; i < bodies.size(); i++) {
      for (String name : bodies.get(i).parents()) {
        TypeDefinition parent = types.table().definitions().get(name);
        if (types.isExtensible(name)) {
          extend(name);
          inherit(parent, facts, ancestors);
        } else if (parent instanceof TypeDefinition.Interface mapped && !bodies.contains(mapped)) {
          // A class of the user's cannot be extended, so its members are declared again.
          bodies.add(mapped);
        }
      }
    }
    for (TypeDefinition.Interface body : bodies) {
      Overloads overloads = Overloads.of(body, types);
      body.members()
          .functions()
          .forEach(function -> function(function, overloads, facts.of(object.name())));
      body.members().attributes().forEach(this::attribute);
    }
    for (TypeDefinition.Interface body :
        Stream.concat(bodies.stream(), ancestors.stream()).toList()) {
      Overloads overloads = Overloads.of(body, types);
      body.members()
          .functions()
          .forEach(function -> queries(function, overloads, facts.of(object.name())));
    }
  }

  private void extend(String parent) {
    if (taken.add(parent)) {
      type.addSuperinterface(types.name(parent));
    }
  }

  private void inherit(
      @Nullable TypeDefinition parent, QueryFacts facts, List<TypeDefinition.Interface> ancestors) {
    if (!(parent instanceof TypeDefinition.Interface object)
        || !types.generated().contains(parent)) {
      return;
    }
    ancestors.add(object);
    Overloads overloads = Overloads.of(object, types);
    for (Function function : object.members().functions()) {
      List<QueryForm> forms = QueryForm.of(function, facts.of(object.name()), types);
      for (Overload overload : overloads.of(function)) {
        inherited.add(overload.erasure());
        forms.forEach(
            form ->
                inherited.add(Overload.erasure(form.method(function.name()), overload.types())));
      }
    }
    object
        .members()
        .attributes()
        .forEach(
            attribute -> {
              Accessors accessors = new Accessors(attribute, types.of(attribute.type()));
              inherited.add(accessors.getterErasure());
              if (attribute.kind() != Field.Kind.READONLY) {
                inherited.add(accessors.setterErasure());
              }
            });
    object
        .parents()
        .forEach(name -> inherit(types.table().definitions().get(name), facts, ancestors));
  }

  private boolean isNew(String erasure) {
    return !inherited.contains(erasure) && taken.add(erasure);
  }

  private void function(Function function, Overloads overloads, List<Behavior> facts) {
    FunctionDocs comments = new FunctionDocs(docs, function, QueryForm.of(function, facts, types));
    List<Overload> added = new ArrayList<>();
    for (Overload overload : overloads.of(function)) {
      // A browser takes every overload as it is.
      Optional<CodeBlock> delegation =
          conversions.isPresent() ? Optional.empty() : Delegation.body(overload, added, types);
      // In a later context, a function that has gained parameters needs only its longest form.
      boolean overrides =
          delegation.isPresent()
              && overloads.context()
              && inherited.contains(overload.erasure())
              && taken.add(overload.erasure());
      if (overrides || isNew(overload.erasure())) {
        added.add(overload);
        MethodSpec.Builder method =
            Specs.publicMethod(
                overload.javaName(),
                types.declared(function.result(), overload.result()),
                comments.of(overload, Optional.empty()));
        type.addMethod(
            body(overrides ? method.addAnnotation(Override.class) : method, overload, delegation)
                .varargs(overload.isVarargs())
                .build());
      }
    }
    for (Overload overload : added) {
      for (int i = 0; i < overload.types().size(); i++) {
        if (overloads.ambiguousNull(function, i).equals(Optional.of(overload.types().get(i)))) {
          without(overload, i, comments);
        }
      }
    }
  }

  private MethodSpec.Builder body(
      MethodSpec.Builder method, Overload overload, Optional<CodeBlock> delegation) {
    Optional<CodeBlock> body =
        conversions
            .filter(all -> all.isNeededFor(overload))
            .map(all -> all.call(overload, "this"))
            .or(() -> delegation);
    if (body.isPresent()) {
      return java(method.addParameters(overload.declared(types)), body.get());
    }
    conversions
        .flatMap(
            all ->
                all.binding()
                    .call(overload.javaName(), overload.function().name(), overload.types().size()))
        .ifPresent(method::addAnnotation);
    return method
        .addModifiers(ABSTRACT)
        .addParameters(
            conversions
                .map(all -> all.parameters(overload))
                .orElseGet(() -> overload.declared(types)));
  }

  private void without(Overload overload, int index, FunctionDocs comments) {
    Function function = overload.function();
    String name =
        JavaNames.method(
            function.name()
                + "Without"
                + JavaNames.capitalize(function.parameters().get(index).name()));
    List<TypeName> others = new ArrayList<>(overload.types());
    others.remove(index);
    if (isNew(Overload.erasure(name, others))) {
      List<ParameterSpec> parameters = new ArrayList<>(overload.declared(types));
      List<CodeBlock> arguments =
          parameters.stream()
              .map(p -> CodeBlock.of("$N", p))
              .collect(Collectors.toCollection(ArrayList::new));
      arguments.set(index, CodeBlock.of("($T) null", overload.types().get(index)));
      parameters.remove(index);
      type.addMethod(
          java(
                  Specs.publicMethod(
                          name,
                          types.declared(function.result(), overload.result()),
                          comments.without(overload, index))
                      .addParameters(parameters)
                      .varargs(overload.isVarargs()),
                  CodeBlock.of(
                      "$Lthis.$N($L)",
                      overload.result().equals(TypeName.VOID) ? "" : "return ",
                      overload.javaName(),
                      CodeBlock.join(arguments, ",$W")))
              .build());
    }
  }

  private void queries(Function function, Overloads overloads, List<Behavior> facts) {
    for (QueryForm form : QueryForm.of(function, facts, types)) {
      for (Overload overload : overloads.of(function)) {
        if (isNew(Overload.erasure(form.method(function.name()), overload.types()))) {
          Javadoc doc =
              new FunctionDocs(docs, function, List.of()).query(overload, form, Optional.empty());
          type.addMethod(
              java(
                      Specs.publicMethod(
                              form.method(function.name()), types.nullable(form.type()), doc)
                          .addParameters(overload.declared(types))
                          .varargs(overload.isVarargs()),
                      conversions.orElseThrow().query(overload, form, "this"))
                  .build());
        }
      }
    }
  }

  private void attribute(Field attribute) {
    Accessors accessors = new Accessors(attribute, types.of(attribute.type()));
    if (isNew(accessors.getterErasure())) {
      accessor(
          accessors.getter(docs.getter(attribute), types),
          attribute,
          conversions
              .filter(all -> all.isNeededFor(attribute.type()))
              .map(all -> all.get(accessors)));
    }
    if (attribute.kind() == Field.Kind.READONLY || !isNew(accessors.setterErasure())) {
      return;
    }
    accessor(
        accessors.setter(docs.setter(attribute), types),
        attribute,
        conversions
            .filter(all -> all.isNeededForSetting(accessors))
            .map(all -> all.set(accessors)));
    Accessors primitive =
        new Accessors(attribute, types.of(types.table().resolve(attribute.type()), false));
    if (conversions.isPresent()
        && primitive.type().isPrimitive()
        && isNew(primitive.setterErasure())) {
      type.addMethod(
          java(
                  primitive.setter(docs.setter(attribute), types),
                  CodeBlock.of(
                      "this.$N($L)",
                      accessors.setterName(),
                      conversions.get().binding().box(CodeBlock.of("value"), primitive.type())))
              .build());
    }
  }

  private void accessor(MethodSpec.Builder method, Field attribute, Optional<CodeBlock> body) {
    if (body.isEmpty()) {
      method.addModifiers(ABSTRACT);
      conversions.ifPresent(all -> method.addAnnotation(all.binding().property(attribute.name())));
    }
    type.addMethod(body.map(statement -> java(method, statement)).orElse(method).build());
  }

  /** Gives a method a body, which then exists only in Java. */
  private MethodSpec.Builder java(MethodSpec.Builder method, CodeBlock statement) {
    conversions.ifPresent(all -> method.addAnnotations(all.binding().overlay()));

    return method.addModifiers(DEFAULT).addStatement(statement);
  }
}
