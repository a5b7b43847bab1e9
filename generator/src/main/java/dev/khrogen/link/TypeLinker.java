package dev.khrogen.link;

import dev.khrogen.diagnostic.Diagnostics;
import dev.khrogen.diagnostic.Location;
import dev.khrogen.diagnostic.Topic;
import dev.khrogen.model.type.Members;
import dev.khrogen.model.type.TypeDefinition;
import dev.khrogen.model.type.TypeRef;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Gives each type name in one extension a definition. What it takes from other extensions or from
 * the web platform is added to the extension's own types, so that the result stands alone.
 */
final class TypeLinker {
  /** Names that are certain to be web platform types. Any other gets a warning. */
  private static final Pattern WEB_TYPE =
      Pattern.compile(
          "HTML\\w*Element|Event(Target|Init|Listener)?|Function|Image(Data|Bitmap)|OffscreenCanvas|Video(Frame|ColorSpace)|DOM\\w+|Blob|WebGL2?RenderingContext");

  /** An enum of HTML, and so a string. */
  private static final String WEB_ENUM = "PredefinedColorSpace";

  /** Names that the registry itself would have to define. */
  private static final Pattern REGISTRY_TYPE = Pattern.compile("(Web)?GL.*|[^A-Z].*|.* .*");

  private final TypeScope outer;
  private final Map<String, TypeDefinition> borrowable;
  private final boolean warnOfOpaque;
  private final Diagnostics diagnostics;

  TypeLinker(
      TypeScope outer,
      Map<String, TypeDefinition> borrowable,
      boolean warnOfOpaque,
      Diagnostics diagnostics) {
    this.outer = outer;
    this.borrowable = borrowable;
    this.warnOfOpaque = warnOfOpaque;
    this.diagnostics = diagnostics;
  }

  Declarations link(Declarations declared) {
    List<TypeDefinition> types = complete(declared);
    // Leaving out a definition can break another that uses it, so this repeats until all fit.
    while (true) {
      TypeScope scope = outer.copy();
      List<TypeDefinition> added =
          types.stream().filter(type -> fits(type, scope.add(type))).toList();
      List<TypeDefinition> bounded =
          added.stream().filter(type -> fits(type, scope.expansionProblem(type.name()))).toList();
      if (bounded.size() < types.size()) {
        types = bounded;
        continue;
      }
      MemberChecker checker = new MemberChecker(scope.table(), diagnostics);
      List<TypeDefinition> checked =
          types.stream().flatMap(type -> checker.check(type).stream()).toList();
      if (checked.size() == types.size()) {
        return new Declarations(
            checker.check(declared.members(), declared.location()),
            checked.stream().sorted(Comparator.comparing(TypeDefinition::name)).toList(),
            declared.location());
      }
      types = checked;
    }
  }

  private boolean fits(TypeDefinition type, Optional<String> problem) {
    problem.ifPresent(text -> diagnostics.error(type.location(), text));
    return problem.isEmpty();
  }

  /** Returns the declared types, and definitions for the names that have none in scope. */
  private List<TypeDefinition> complete(Declarations declared) {
    List<TypeDefinition> types = new ArrayList<>(declared.types());
    Set<String> defined = new HashSet<>(outer.names());
    types.forEach(type -> defined.add(type.name()));
    BiConsumer<Stream<TypeRef>, Location> supply =
        (refs, location) ->
            refs.flatMap(TypeRef::names)
                .filter(defined::add)
                .forEach(name -> definitionOf(name, location).ifPresent(types::add));
    Members members = declared.members();
    members
        .functions()
        .forEach(function -> supply.accept(function.typeRefs(), function.location()));
    members.attributes().forEach(field -> supply.accept(Stream.of(field.type()), field.location()));
    supply.accept(members.typeRefs(), declared.location());
    for (int i = 0; i < types.size(); i++) {
      supply.accept(types.get(i).typeRefs(), types.get(i).location());
    }
    return types;
  }

  private Optional<TypeDefinition> definitionOf(String name, Location use) {
    TypeDefinition borrowed = borrowable.get(name);
    if (borrowed != null) {
      return Optional.of(borrowed);
    }
    if (name.equals(WEB_ENUM)) {
      return Optional.of(new TypeDefinition.Typedef(name, TypeRef.Builtin.DOM_STRING, use));
    }
    if (!WEB_TYPE.matcher(name).matches()) {
      if (REGISTRY_TYPE.matcher(name).matches()) {
        return Optional.empty();
      }
      if (warnOfOpaque) {
        diagnostics
            .about(Topic.UNKNOWN_TYPE)
            .warning(use, name + " is defined nowhere; taken as a type of the web platform");
      }
    }
    return Optional.of(new TypeDefinition.Opaque(name, use));
  }
}
