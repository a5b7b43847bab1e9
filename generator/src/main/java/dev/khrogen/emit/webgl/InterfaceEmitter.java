package dev.khrogen.emit.webgl;

import static javax.lang.model.element.Modifier.ABSTRACT;
import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.TypeSpec;
import dev.khrogen.emit.java.ConstantField;
import dev.khrogen.emit.java.Html;
import dev.khrogen.emit.java.Javadoc;
import dev.khrogen.emit.java.Specs;
import dev.khrogen.emit.webgl.docs.ExtensionDocs;
import dev.khrogen.emit.webgl.docs.FunctionDocs;
import dev.khrogen.emit.webgl.docs.SpecDocs;
import dev.khrogen.emit.webgl.mapping.Accessors;
import dev.khrogen.emit.webgl.mapping.Conversions;
import dev.khrogen.emit.webgl.mapping.JavaTypes;
import dev.khrogen.emit.webgl.mapping.NamedExtension;
import dev.khrogen.emit.webgl.mapping.Overload;
import dev.khrogen.emit.webgl.platform.JsBinding;
import dev.khrogen.model.Core;
import dev.khrogen.model.Extension;
import dev.khrogen.model.type.Field;
import dev.khrogen.model.type.Function;
import dev.khrogen.model.type.Members;
import dev.khrogen.model.type.Parameter;
import dev.khrogen.model.type.TypeDefinition;
import java.util.List;
import java.util.Optional;

/** Emits the interface of an extension or an object type. */
record InterfaceEmitter(JavaTypes types, Optional<Conversions> conversions, QueryFacts facts) {
  TypeSpec extension(NamedExtension named, SpecDocs docs) {
    Extension extension = named.extension();
    TypeSpec.Builder type =
        start(named.type(), ExtensionDocs.whole(named), false)
            .addField(
                FieldSpec.builder(String.class, "NAME", PUBLIC, STATIC, FINAL)
                    .addJavadoc(Javadoc.of("The name to pass to {@code getExtension}.").build())
                    .addAnnotations(overlay())
                    .initializer("$S", extension.name())
                    .build());
    MemberEmitter members = new MemberEmitter(type, types, conversions, docs);
    types
        .binding()
        .ifPresent(
            binding -> new Factories(types, binding).ofExtension(named).forEach(members::reserve));
    members.add(
        new TypeDefinition.Interface(extension.name(), extension.members(), extension.location()),
        facts);
    return type.build();
  }

  TypeSpec object(TypeDefinition.Interface definition, SpecDocs docs) {
    TypeSpec.Builder type = start(types.name(definition.name()), docs.type(definition), false);
    ConstantField.of(definition.members().constants(), types.table())
        .forEach(
            field ->
                type.addField(
                    field
                        .declare(docs.constant(field.constant(), List.of()))
                        .addAnnotations(overlay())
                        .build()));
    MemberEmitter members = new MemberEmitter(type, types, conversions, docs);
    for (Core core : facts.registry().cores()) {
      if (Core.contextName(core.version()).equals(definition.name())) {
        types
            .binding()
            .ifPresent(
                binding ->
                    new Factories(types, binding)
                        .ofContext(core, definition)
                        .forEach(members::reserve));
      }
    }
    members.add(definition, facts);
    return type.build();
  }

  TypeSpec opaque(TypeDefinition definition) {
    return start(
            types.name(definition.name()),
            Javadoc.of(
                "Stands for %s, a type that the registry uses but does not define.",
                Html.code(definition.name())),
            false)
        .build();
  }

  TypeSpec callback(TypeDefinition.Callback callback, SpecDocs docs) {
    Function signature = callback.signature();
    // A lambda needs exactly one method, so unions stay whole and nothing is optional.
    Overload call =
        new Overload(
            new Function("call", signature.result(), signature.parameters(), signature.location()),
            "call",
            types.of(signature.result()),
            signature.parameters().stream()
                .map(
                    p ->
                        p.arity() == Parameter.Arity.VARIADIC
                            ? ArrayTypeName.of(types.of(p.type()))
                            : types.of(p.type()))
                .toList());
    return start(types.name(callback.name()), docs.type(callback), true)
        .addAnnotation(FunctionalInterface.class)
        .addMethod(
            Specs.publicMethod(
                    "call",
                    types.declared(signature.result(), call.result()),
                    new FunctionDocs(docs, call.function(), List.of()).of(call, Optional.empty()))
                .addModifiers(ABSTRACT)
                .addParameters(call.declared(types))
                .varargs(call.isVarargs())
                .build())
        .build();
  }

  /** In a browser, a dictionary is a plain object, and so an interface too. */
  TypeSpec dictionary(TypeDefinition.Dictionary dictionary, SpecDocs docs, JsBinding binding) {
    TypeSpec.Builder type = start(types.name(dictionary.name()), docs.type(dictionary), false);
    MemberEmitter members = new MemberEmitter(type, types, conversions, docs);
    members.reserve(new Factories(types, binding).ofDictionary(dictionary));
    List<Field> fields =
        DictionaryEmitter.accessors(dictionary, types).stream().map(Accessors::field).toList();
    members.add(
        new TypeDefinition.Interface(
            dictionary.name(),
            new Members(dictionary.parents(), List.of(), List.of(), fields),
            dictionary.location()),
        facts);
    return type.build();
  }

  private List<AnnotationSpec> overlay() {
    return types.binding().map(JsBinding::overlay).orElse(List.of());
  }

  private TypeSpec.Builder start(ClassName name, Javadoc doc, boolean isFunction) {
    TypeSpec.Builder type =
        TypeSpec.interfaceBuilder(name).addJavadoc(doc.build()).addModifiers(PUBLIC);
    types.binding().ifPresent(binding -> binding.markType(type, isFunction));
    return type;
  }
}
