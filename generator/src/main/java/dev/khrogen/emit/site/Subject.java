package dev.khrogen.emit.site;

import static java.util.stream.Collectors.joining;

import dev.khrogen.model.BrowserDifference;
import dev.khrogen.model.Core;
import dev.khrogen.model.Extension;
import dev.khrogen.model.GlslExtension;
import dev.khrogen.model.Listed;
import dev.khrogen.model.Registry;
import dev.khrogen.model.RuleTable;
import dev.khrogen.model.Status;
import dev.khrogen.model.c.Command;
import dev.khrogen.model.c.Definition;
import dev.khrogen.model.c.Feature;
import dev.khrogen.model.c.Types;
import dev.khrogen.model.c.Value;
import dev.khrogen.model.type.Constant;
import dev.khrogen.model.type.Field;
import dev.khrogen.model.type.Function;
import dev.khrogen.model.type.Members;
import dev.khrogen.model.type.NamedValue;
import dev.khrogen.model.type.Token;
import dev.khrogen.model.type.TypeDefinition;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * An extension with what its kind of API adds to its page.
 *
 * @param status empty where the registry states none
 * @param language of the declarations
 * @param shaders what it adds to the shading language, in words
 * @param differences between browsers, in words
 */
public record Subject(
    Listed extension,
    Optional<Status> status,
    List<Token> constants,
    String language,
    String declarations,
    List<String> shaders,
    List<String> differences) {
  /** Returns an extension of WebGL. */
  public static Subject of(Extension extension, Registry registry) {
    List<String> shaders = new ArrayList<>();
    for (GlslExtension glsl : extension.glsl()) {
      shaders.add("Shaders enable " + glsl.name());
      glsl.builtins().forEach(builtin -> shaders.add(builtin.declaration()));
    }
    List<String> differences =
        extension.behavior().formats().stream()
            .flatMap(
                format ->
                    BrowserDifference.of(registry, new RuleTable.Entry(extension.name(), format))
                        .stream())
            .map(difference -> difference + ". " + difference.reason())
            .distinct()
            .toList();
    return new Subject(
        extension,
        Optional.of(extension.listing().status()),
        tokens(extension.members().constants()),
        "IDL",
        idl(extension),
        shaders,
        differences);
  }

  /** Returns a version of WebGL, with what it adds to the one before. */
  public static Subject of(Core core) {
    return new Subject(
        new CoreContext(core),
        Optional.empty(),
        tokens(core.constants()),
        "IDL",
        Stream.concat(
                core.types().stream()
                    .filter(type -> !(type instanceof TypeDefinition.Opaque))
                    .sorted(
                        Comparator.comparing(type -> core.context().filter(type::equals).isEmpty()))
                    .map(Subject::idl),
                Stream.of(
                    core.constants().stream().map(Constant::declaration).collect(joining("\n"))))
            .collect(joining("\n\n")),
        List.of(),
        List.of());
  }

  /** Returns an extension of an API in C. */
  public static Subject of(Feature extension, Types types) {
    Stream<String> definitions =
        extension.declared().types().stream()
            .map(types::definition)
            .filter(
                type -> !(type instanceof Definition.Scalar || type instanceof Definition.Opaque))
            .map(Definition::declaration);
    String header =
        Stream.of(
                extension.values().stream().map(Value::declaration),
                definitions,
                extension.commands().stream().map(Command::declaration))
            .flatMap(lines -> lines)
            .collect(joining("\n"));
    return new Subject(
        extension,
        extension.statedStatus(),
        tokens(extension.values()),
        "C",
        header,
        List.of(),
        List.of());
  }

  private static List<Token> tokens(List<? extends NamedValue> constants) {
    return constants.stream().flatMap(constant -> constant.token().stream()).toList();
  }

  private static String idl(Extension extension) {
    TypeDefinition own =
        new TypeDefinition.Interface(extension.name(), extension.members(), extension.location());
    return Stream.concat(extension.types().stream(), Stream.of(own))
        .filter(type -> !(type instanceof TypeDefinition.Opaque))
        .map(Subject::idl)
        .collect(joining("\n\n"));
  }

  private static String idl(TypeDefinition type) {
    if (type instanceof TypeDefinition.Dictionary bag) {
      return block(type.declaration(), new Members(List.of(), List.of(), List.of(), bag.fields()));
    }
    return type instanceof TypeDefinition.Interface object
        ? block(type.declaration(), object.members())
        : type.declaration();
  }

  private static String block(String head, Members members) {
    return Stream.of(
            members.constants().stream().map(Constant::declaration),
            members.attributes().stream().map(Field::declaration),
            members.functions().stream().map(Function::declaration))
        .flatMap(lines -> lines)
        .map(line -> "  " + line + "\n")
        .collect(joining("", head + " {\n", "};"));
  }
}
