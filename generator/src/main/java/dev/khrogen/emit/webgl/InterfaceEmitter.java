package dev.khrogen.emit.webgl;

import static javax.lang.model.element.Modifier.ABSTRACT;
import static javax.lang.model.element.Modifier.DEFAULT;
import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.khrogen.emit.java.ConstantField;
import dev.khrogen.emit.java.Html;
import dev.khrogen.emit.java.Javadoc;
import dev.khrogen.emit.java.Specs;
import dev.khrogen.emit.webgl.docs.ExtensionDocs;
import dev.khrogen.emit.webgl.docs.SpecDocs;
import dev.khrogen.emit.webgl.mapping.Accessors;
import dev.khrogen.emit.webgl.mapping.Delegation;
import dev.khrogen.emit.webgl.mapping.JavaTypes;
import dev.khrogen.emit.webgl.mapping.NamedExtension;
import dev.khrogen.emit.webgl.mapping.Overload;
import dev.khrogen.emit.webgl.platform.JsBinding;
import dev.khrogen.model.Extension;
import dev.khrogen.model.type.Field;
import dev.khrogen.model.type.Function;
import dev.khrogen.model.type.Members;
import dev.khrogen.model.type.Parameter;
import dev.khrogen.model.type.TypeDefinition;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Emits the interface of an extension or an object type. */
final class InterfaceEmitter {
  private final JavaTypes types;

  InterfaceEmitter(JavaTypes types) {
    this.types = types;
  }

  TypeSpec extension(NamedExtension named) {
    Extension extension = named.extension();
    TypeSpec.Builder type =
        start(named.type(), ExtensionDocs.whole(named))
            .addField(
                FieldSpec.builder(String.class, "NAME", PUBLIC, STATIC, FINAL)
                    .addJavadoc(Javadoc.of("The name to pass to {@code getExtension}.").build())
                    .addAnnotations(overlay())
                    .initializer("$S", extension.name())
                    .build());
    types.binding().ifPresent(binding -> type.addMethod(getter(named, binding)));
    return addMembers(type, extension.members(), SpecDocs.of(extension)).build();
  }

  TypeSpec object(TypeDefinition.Interface definition, SpecDocs docs) {
    TypeSpec.Builder type = start(types.name(definition.name()), docs.type(definition));
    ConstantField.of(definition.members().constants(), types.table())
        .forEach(
            field ->
                type.addField(
                    field
                        .declare(docs.constant(field.constant(), List.of()))
                        .addAnnotations(overlay())
                        .build()));
    return addMembers(type, definition.members(), docs).build();
  }

  TypeSpec opaque(TypeDefinition definition) {
    return start(
            types.name(definition.name()),
            Javadoc.of(
                "Stands for %s, a type that the registry uses but does not define.",
                Html.code(definition.name())))
        .build();
  }

  TypeSpec callback(TypeDefinition.Callback callback, SpecDocs docs) {
    Function signature = callback.signature();
    // A lambda needs exactly one method, so unions stay whole and nothing is optional.
    Overload call =
        new Overload(
            new Function("call", signature.result(), signature.parameters(), signature.location()),
            "call",
            signature.parameters().stream()
                .map(
                    p ->
                        p.arity() == Parameter.Arity.VARIADIC
                            ? ArrayTypeName.of(types.of(p.type()))
                            : types.of(p.type()))
                .toList());
    return start(types.name(callback.name()), docs.type(callback), true)
        .addAnnotation(FunctionalInterface.class)
        .addMethod(method(call, docs).addModifiers(ABSTRACT).build())
        .build();
  }

  /** In a browser, a dictionary is a plain object, and so an interface too. */
  TypeSpec dictionary(TypeDefinition.Dictionary dictionary, SpecDocs docs, JsBinding binding) {
    ClassName name = types.name(dictionary.name());
    TypeSpec.Builder type =
        start(name, docs.type(dictionary))
            .addMethod(
                Specs.publicMethod(
                        "create",
                        name,
                        Javadoc.of("Creates an empty dictionary; the browser applies the defaults.")
                            .returns("a new object"))
                    .addModifiers(STATIC)
                    .addAnnotations(overlay())
                    .addStatement("return ($T) $L", name, binding.newObject())
                    .build());
    return addMembers(
            type,
            new Members(
                dictionary.parents(),
                List.of(),
                List.of(),
                DictionaryEmitter.accessors(dictionary, types).stream()
                    .map(Accessors::field)
                    .toList()),
            docs)
        .build();
  }

  private static MethodSpec getter(NamedExtension named, JsBinding binding) {
    List<CodeBlock> names =
        Stream.concat(
                Stream.of(CodeBlock.of("NAME")),
                named.extension().listing().aliases().stream()
                    .map(alias -> CodeBlock.of("$S", alias)))
            .toList();
    Javadoc doc =
        Javadoc.of("Enables the extension, under its name, an alias or an old vendor prefix.")
            .param("context", "a WebGL 1 or WebGL 2 rendering context")
            .returns("the extension; null if the context does not offer it");
    return Specs.publicMethod("get", named.type(), doc)
        .addModifiers(STATIC)
        .addAnnotations(binding.overlay())
        .addParameter(binding.context(), "context")
        .addStatement(
            "return ($T) $T.find(context,$W$L)",
            named.type(),
            binding.lookup(),
            CodeBlock.join(names, ",$W"))
        .build();
  }

  private List<AnnotationSpec> overlay() {
    return types.binding().map(JsBinding::overlay).orElse(List.of());
  }

  private List<AnnotationSpec> property(Field field) {
    return types.binding().stream().map(binding -> binding.property(field.name())).toList();
  }

  private TypeSpec.Builder start(ClassName name, Javadoc doc) {
    return start(name, doc, false);
  }

  private TypeSpec.Builder start(ClassName name, Javadoc doc, boolean isFunction) {
    TypeSpec.Builder type =
        TypeSpec.interfaceBuilder(name).addJavadoc(doc.build()).addModifiers(PUBLIC);
    types.binding().ifPresent(binding -> binding.markType(type, isFunction));
    return type;
  }

  private TypeSpec.Builder addMembers(TypeSpec.Builder type, Members members, SpecDocs docs) {
    types
        .parents(members.parents())
        .forEach(parent -> type.addSuperinterface(types.name(parent.name())));
    // IDL tells apart what Java cannot, such as GLint and GLuint; the first signature stays.
    Set<String> taken = new HashSet<>();
    inherit(members, taken);
    for (Function function : members.functions()) {
      List<Overload> overloads =
          Overload.of(function, types).stream()
              .filter(overload -> taken.add(overload.erasure()))
              .toList();
      for (Overload overload : overloads) {
        MethodSpec.Builder method = method(overload, docs);
        types
            .binding()
            .flatMap(
                binding ->
                    binding.call(overload.javaName(), function.name(), overload.types().size()))
            .ifPresent(method::addAnnotation);
        // A browser takes every overload as it is.
        Delegation.body(overload, types.binding().isPresent() ? List.of() : overloads, types)
            .ifPresentOrElse(
                body -> method.addModifiers(DEFAULT).addStatement(body),
                () -> method.addModifiers(ABSTRACT));
        type.addMethod(method.build());
      }
    }
    for (Field attribute : members.attributes()) {
      Accessors accessors = new Accessors(attribute, types.of(attribute.type()));
      if (taken.add(accessors.getterErasure())) {
        type.addMethod(
            accessors
                .getter(docs.getter(attribute, types))
                .addAnnotations(property(attribute))
                .addModifiers(ABSTRACT)
                .build());
      }
      if (attribute.kind() != Field.Kind.READONLY && taken.add(accessors.setterErasure())) {
        type.addMethod(
            accessors
                .setter(docs.setter(attribute, types))
                .addAnnotations(property(attribute))
                .addModifiers(ABSTRACT)
                .build());
      }
    }
    return type;
  }

  private void inherit(Members members, Set<String> taken) {
    for (TypeDefinition parent : types.parents(members.parents())) {
      if (parent instanceof TypeDefinition.Interface object) {
        object
            .members()
            .functions()
            .forEach(
                function ->
                    Overload.of(function, types)
                        .forEach(overload -> taken.add(overload.erasure())));
        object
            .members()
            .attributes()
            .forEach(
                attribute ->
                    taken.add(
                        new Accessors(attribute, types.of(attribute.type())).getterErasure()));
        inherit(object.members(), taken);
      }
    }
  }

  private MethodSpec.Builder method(Overload overload, SpecDocs docs) {
    return Specs.publicMethod(
            overload.javaName(),
            types.of(overload.function().result()),
            docs.function(overload, types))
        .addParameters(overload.parameters())
        .varargs(overload.isVarargs());
  }
}
