package dev.khrogen.read.vulkan;

import dev.khrogen.diagnostic.Diagnostics;
import dev.khrogen.diagnostic.InputException;
import dev.khrogen.input.Limits;
import dev.khrogen.model.prose.Markup;
import dev.khrogen.model.vulkan.Declaration;
import dev.khrogen.model.vulkan.VulkanApi;
import dev.khrogen.read.c.CDeclarations;
import dev.khrogen.read.xml.Mixed;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads the commands, each alias as a command of its own. */
final class Commands {
  private final Map<String, Markup.Element> elements = new LinkedHashMap<>();

  Commands(List<VulkanXml> files) {
    files.stream()
        .flatMap(file -> file.commands.stream())
        .flatMap(section -> section.command.stream())
        .map(Mixed::markup)
        .filter(element -> VulkanXml.applies(element.attribute("api")))
        .forEach(element -> elements.put(Types.nameOf(element), element));
  }

  boolean isDefined(String name) {
    return elements.containsKey(name);
  }

  /** Returns the commands that some version or extension provides. */
  Map<String, VulkanApi.Command> read(
      Types types, Map<String, List<String>> providers, Diagnostics diagnostics) {
    Map<String, List<String>> families =
        elements.keySet().stream()
            .filter(providers::containsKey)
            .collect(Collectors.groupingBy(this::root));
    Map<String, VulkanApi.Command> commands = new HashMap<>();
    families.forEach(
        (root, names) -> {
          Markup.Element element = Objects.requireNonNull(elements.get(root));
          try {
            if (element.elements("proto").isEmpty()) {
              throw new InputException(
                  element.location(),
                  "the command " + root + " has no prototype, and is no alias of one that has");
            }
            Declaration result = types.declarations.of(element.elements("proto").get(0));
            List<Declaration> parameters = types.declarations.all(element, "param");
            for (String name : types.canPass(result, parameters) ? names : List.<String>of()) {
              Map<String, List<String>> sources = new LinkedHashMap<>();
              Stream.concat(Stream.of(name), names.stream())
                  .forEach(other -> sources.put(other, providers.getOrDefault(other, List.of())));
              commands.put(
                  name,
                  new VulkanApi.Command(
                      CDeclarations.checkedName(name, element.location()),
                      result,
                      parameters,
                      VulkanXml.list(element.attribute("successcodes")),
                      VulkanXml.list(element.attribute("errorcodes")),
                      sources));
            }
          } catch (InputException e) {
            diagnostics.error(e);
          }
        });
    return commands;
  }

  private String root(String name) {
    String root = name;
    for (int steps = 0; steps < Limits.TYPE_DEPTH; steps++) {
      String alias = Objects.requireNonNull(elements.get(root)).attribute("alias");
      if (!elements.containsKey(alias) || alias.isEmpty()) {
        break;
      }
      root = alias;
    }
    return root;
  }
}
