package dev.khrogen.emit.webgl;

import static java.util.stream.Collectors.joining;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import dev.khrogen.emit.java.JavaLiterals;
import dev.khrogen.emit.java.Javadoc;
import dev.khrogen.emit.java.Specs;
import dev.khrogen.emit.webgl.mapping.Accessors;
import dev.khrogen.emit.webgl.mapping.JavaTypes;
import dev.khrogen.emit.webgl.mapping.NamedExtension;
import dev.khrogen.emit.webgl.platform.JsBinding;
import dev.khrogen.model.Core;
import dev.khrogen.model.type.Literal;
import dev.khrogen.model.type.TypeDefinition;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The methods by which a program in a browser comes by a context, an extension or a dictionary. */
record Factories(JavaTypes types, JsBinding binding) {
  private static final String ATTRIBUTES = "WebGLContextAttributes";

  List<MethodSpec> ofExtension(NamedExtension named) {
    List<CodeBlock> names =
        Stream.concat(
                Stream.of(CodeBlock.of("NAME")),
                named.extension().listing().aliases().stream()
                    .map(alias -> CodeBlock.of("$S", alias)))
            .toList();
    Supplier<Javadoc> doc =
        () ->
            Javadoc.of("Enables the extension, under its name, an alias or an old vendor prefix.")
                .param("context", "a WebGL 1 or WebGL 2 rendering context");
    return getAndRequire(
        named.type(),
        doc,
        List.of(ParameterSpec.builder(binding.context(), "context").build()),
        CodeBlock.of("$T.find(context,$W$L)", binding.lookup(), CodeBlock.join(names, ",$W")),
        "this browser or its driver does not offer "
            + named.extension().name()
            + ", or the context is lost");
  }

  List<MethodSpec> ofContext(Core core, TypeDefinition.Interface context) {
    ClassName type = types.name(context.name());
    String id = "webgl" + (core.version().major() == 1 ? "" : core.version().major());
    String absent =
        "this browser has no WebGL "
            + core.version().major()
            + ", or the canvas has a context of another kind";
    Supplier<Javadoc> doc =
        () ->
            Javadoc.of("Returns the context of a canvas, and creates it at the first call.")
                .param("canvas", "a canvas element of any library, or an OffscreenCanvas");
    ParameterSpec canvas = ParameterSpec.builder(Object.class, "canvas").build();
    List<MethodSpec> methods =
        new ArrayList<>(
            getAndRequire(
                type,
                doc,
                List.of(canvas),
                CodeBlock.of("$T.context(canvas, $S, null)", binding.values(), id),
                absent));
    if (types.has(ATTRIBUTES)) {
      methods.addAll(
          getAndRequire(
              type,
              () -> doc.get().param("attributes", "count only at the first call"),
              List.of(canvas, ParameterSpec.builder(types.name(ATTRIBUTES), "attributes").build()),
              CodeBlock.of("$T.context(canvas, $S, attributes)", binding.values(), id),
              absent));
    }
    if (types.has(ContextListener.EVENT)
        && context.parents().stream().noneMatch(types::isExtensible)) {
      for (ContextListener listener : ContextListener.values()) {
        methods.add(listener.onOwn(types, binding));
      }
    }
    return methods;
  }

  MethodSpec ofDictionary(TypeDefinition.Dictionary dictionary) {
    ClassName name = types.name(dictionary.name());
    MethodSpec.Builder create =
        start(
                "create",
                name,
                Javadoc.of("Creates a dictionary with the default values.").returns("a new object"))
            .addStatement("$1T dictionary = ($1T) $2L", name, binding.newObject());
    for (var level = Optional.of(dictionary);
        level.isPresent();
        level = DictionaryEmitter.parent(level.get(), types)) {
      for (Accessors member : DictionaryEmitter.accessors(level.get(), types)) {
        member
            .field()
            .defaultValue()
            .flatMap(value -> literal(value, member))
            .ifPresent(
                value -> create.addStatement("dictionary.$N($L)", member.setterName(), value));
      }
    }
    return create.addStatement("return dictionary").build();
  }

  private Optional<CodeBlock> literal(Literal value, Accessors member) {
    TypeName type = types.of(types.table().resolve(member.field().type()), false);
    if (value == Literal.Keyword.EMPTY_SEQUENCE) {
      return type instanceof ArrayTypeName && !type.toString().contains("<")
          ? Optional.of(CodeBlock.of("new $T {}", type))
          : Optional.empty();
    }
    return JavaLiterals.of(value, value == Literal.Keyword.NULL ? member.type() : type);
  }

  private List<MethodSpec> getAndRequire(
      ClassName type,
      Supplier<Javadoc> doc,
      List<ParameterSpec> parameters,
      CodeBlock lookup,
      String absent) {
    return List.of(
        start("get", types.nullable(type), doc.get().returns("null if %s", absent))
            .addParameters(parameters)
            .addStatement("return ($T) $L", type, lookup)
            .build(),
        start(
                "require",
                type,
                doc.get()
                    .returns("never null")
                    .throwsIf(UnsupportedOperationException.class, "if %s", absent))
            .addParameters(parameters)
            .addStatement(
                "$T found = get($L)",
                type,
                parameters.stream().map(ParameterSpec::name).collect(joining(", ")))
            .beginControlFlow("if (found == null)")
            .addStatement("throw new $T($S)", UnsupportedOperationException.class, absent)
            .endControlFlow()
            .addStatement("return found")
            .build());
  }

  private MethodSpec.Builder start(String name, TypeName result, Javadoc doc) {
    return Specs.publicMethod(name, result, doc)
        .addModifiers(STATIC)
        .addAnnotations(binding.overlay());
  }
}
