package dev.khrogen.read.structs;

import static java.util.Objects.requireNonNull;

import dev.khrogen.diagnostic.Diagnostics;
import dev.khrogen.model.c.Declaration;
import dev.khrogen.model.c.Definition;
import dev.khrogen.model.c.Types;
import dev.khrogen.model.prose.Markup;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Ties structs to the headers that they start with, and may be passed as. */
record Parents(Map<String, Markup.Element> elements, Types types, Diagnostics diagnostics) {
  /** Returns the structs that have a parent, with it. */
  Map<String, Definition> adopt() {
    Set<String> stated =
        elements.values().stream()
            .map(type -> type.attribute("parentstruct"))
            .collect(Collectors.toSet());
    Map<String, Definition> children = new HashMap<>();
    for (Definition.Struct child : types.all(Definition.Struct.class)) {
      Markup.Element element = requireNonNull(elements.get(child.name()));
      // For some headers, xr.xml says that the children extend them as links of a chain do.
      Optional<String> name =
          Stream.concat(
                  Stream.of(element.attribute("parentstruct")).filter(one -> !one.isEmpty()),
                  child.extended().stream()
                      .filter(one -> one.contains("BaseHeader") && !stated.contains(one)))
              .findFirst();
      if (name.isEmpty()) {
        continue;
      }
      if (types.unaliased(name.get()) instanceof Definition.Struct parent
          && startsWith(child, parent)) {
        children.put(
            child.name(),
            new Definition.Struct(
                child.name(),
                false,
                child.members(),
                child.extended().stream()
                    .filter(head -> stated.contains(head) || !head.equals(parent.name()))
                    .toList(),
                Optional.of(parent.name()),
                child.size(),
                child.alignment()));
      } else {
        diagnostics.warning(
            element.location(),
            child.name()
                + " does not start with a header "
                + name.get()
                + ", so it is no subtype of that");
      }
    }
    return children;
  }

  /** A header leaves its type open, and each child fixes it. A member may have another name. */
  private static boolean startsWith(Definition.Struct child, Definition.Struct parent) {
    List<Definition.Member> own = child.members();
    List<Definition.Member> inherited = parent.members();
    if (child.union()
        || parent.union()
        || inherited.size() < 2
        || own.size() < inherited.size()
        || own.get(0).fixed().isEmpty()
        || inherited.get(0).fixed().isPresent()) {
      return false;
    }
    List<String> names = inherited.stream().map(member -> member.declared().name()).toList();
    for (int i = 0; i < own.size(); i++) {
      int namesake = names.indexOf(own.get(i).declared().name());
      if ((namesake >= 0 && namesake != i)
          || (i < inherited.size() && !shape(own.get(i)).equals(shape(inherited.get(i))))) {
        return false;
      }
    }
    return true;
  }

  private static List<Object> shape(Definition.Member member) {
    Declaration declared = member.declared();
    return List.of(
        declared.type().spelling().replace("const ", ""),
        declared.bits(),
        declared.usage().length());
  }
}
