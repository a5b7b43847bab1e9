package dev.khrogen.link;

import dev.khrogen.diagnostic.Diagnostics;
import dev.khrogen.diagnostic.Topic;
import dev.khrogen.link.texture.FormatFinder;
import dev.khrogen.model.Core;
import dev.khrogen.model.Extension;
import dev.khrogen.model.Registry;
import dev.khrogen.model.behavior.Behavior;
import dev.khrogen.model.behavior.TokenUse;
import dev.khrogen.model.prose.SpecText;
import dev.khrogen.model.type.Members;
import dev.khrogen.model.type.TypeDefinition;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Links a WebGL selection. */
public final class WebGlLinker {
  private WebGlLinker() {}

  /**
   * Links the selected extensions.
   *
   * @param known every extension that was read, as a selected one may borrow types and tokens
   */
  public static Linked link(Registry selected, List<Extension> known, Diagnostics diagnostics) {

    List<Core> cores = new ArrayList<>();
    TypeScope coreScope = new TypeScope();
    for (Core core : selected.cores()) {
      cores.add(link(core, coreScope, diagnostics));
    }

    Map<String, TypeDefinition> borrowable = new HashMap<>();
    for (Extension other : known) {
      other
          .types()
          .forEach(
              type ->
                  borrowable.merge(
                      type.name(), type, (a, b) -> a instanceof TypeDefinition.Opaque ? b : a));
      borrowable.putIfAbsent(
          other.name(), new TypeDefinition.Opaque(other.name(), other.location()));
    }
    Vocabulary vocabulary = Vocabulary.of(cores, known);
    TypeScope all = coreScope.copy();
    List<Extension> extensions = new ArrayList<>();
    for (Extension extension : selected.extensions()) {
      Declarations declared =
          new TypeLinker(coreScope, borrowable, true, diagnostics)
              .link(new Declarations(extension.members(), extension.types(), extension.location()));
      Extension linked = extension.withDeclarations(declared.members(), declared.types());
      if (all.addAll(linked.types(), diagnostics)) {
        extensions.add(withProse(linked, vocabulary.seenFrom(linked), diagnostics));
      }
    }
    return new Linked(new Registry(cores, extensions, selected.errata()), all.table());
  }

  /** Links a core version, and adds its types to a scope. */
  private static Core link(Core core, TypeScope scope, Diagnostics diagnostics) {
    List<TypeDefinition> context = List.copyOf(core.context().stream().toList());
    Declarations declared =
        new TypeLinker(scope, Map.of(), false, diagnostics)
            .link(
                new Declarations(
                    new Members(List.of(), core.constants(), List.of(), List.of()),
                    core.types().stream().filter(type -> !context.contains(type)).toList(),
                    core.location()));
    declared.types().forEach(scope::add);
    // Old editions have functions with undefined types, which must not fail a run for an extension.
    Diagnostics leftOut = new Diagnostics();
    List<TypeDefinition> more =
        new TypeLinker(scope, Map.of(), false, leftOut)
            .link(new Declarations(Members.NONE, context, core.location()))
            .types();
    more.forEach(scope::add);
    leftOut
        .toList()
        .forEach(
            problem ->
                diagnostics
                    .about(problem.topic())
                    .warning(
                        problem.location(),
                        problem.message() + "; the context goes without this member"));
    return new Core(
        core.version(),
        declared.members().constants(),
        core.entryPoints(),
        Stream.concat(declared.types().stream(), more.stream())
            .sorted(Comparator.comparing(TypeDefinition::name))
            .toList(),
        core.behavior(),
        core.location());
  }

  private static Extension withProse(
      Extension extension, Vocabulary vocabulary, Diagnostics diagnostics) {
    if (extension.text().equals(SpecText.NONE)) {
      return extension;
    }
    List<TokenUse> uses = TokenUseFinder.find(extension, vocabulary);
    return extension.withBehavior(
        new Behavior(
            uses,
            ErrorFinder.find(extension.text(), vocabulary, diagnostics),
            FormatFinder.find(extension, uses, diagnostics.about(Topic.TEXTURE_RULE))));
  }
}
