package dev.khrogen.sweep;

import java.lang.reflect.InvocationTargetException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import javax.xml.parsers.DocumentBuilderFactory;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/**
 * Checks each struct and command of the package vk against a vk.xml, which it reads by itself. It
 * prints every fault, and then how many cases of each kind there were.
 */
public final class VulkanSweep {
  private final Map<String, Integer> cases = new TreeMap<>();
  private final Element root;

  /** One case, which throws if it fails. */
  interface Case {
    void run() throws ReflectiveOperationException;
  }

  private VulkanSweep(Element root) {
    this.root = root;
  }

  /** Takes the path of the registry. */
  public static void main(String[] args) throws Exception {
    VulkanSweep sweep =
        new VulkanSweep(
            DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(Path.of(args[0]).toFile())
                .getDocumentElement());
    new StructSweep(sweep).run();
    new CommandSweep(sweep).run();
    sweep.formats();
    sweep.cases.forEach((kind, count) -> System.out.println(count + " " + kind));
  }

  void check(String kind, String subject, Case test) {
    cases.merge(kind, 1, Integer::sum);
    try {
      test.run();
    } catch (ReflectiveOperationException | RuntimeException | AssertionError e) {
      System.out.println(
          "FAULT " + kind + ": " + subject + ": " + (e.getCause() == null ? e : e.getCause()));
    }
  }

  static void same(Object expected, Object actual) {
    if (!String.valueOf(expected).equals(String.valueOf(actual))) {
      throw new AssertionError(actual + " is not " + expected);
    }
  }

  static void throwsWith(String message, Case use) throws ReflectiveOperationException {
    try {
      use.run();
    } catch (InvocationTargetException e) {
      if (String.valueOf(e.getCause().getMessage()).contains(message)) {
        return;
      }
      throw e;
    }
    throw new AssertionError("nothing throws with " + message);
  }

  static Optional<Class<?>> generated(String name) {
    try {
      return Optional.of(Class.forName("vk." + name));
    } catch (ClassNotFoundException e) {
      return Optional.empty();
    }
  }

  List<Element> all(String section, String tag) {
    return children(root, section).stream()
        .flatMap(parent -> children(parent, tag).stream())
        .toList();
  }

  /** Leaves out those of Vulkan SC. */
  static List<Element> children(Element parent, String tag) {
    List<Element> all = new ArrayList<>();
    for (Node node = parent.getFirstChild(); node != null; node = node.getNextSibling()) {
      if (node instanceof Element child
          && child.getTagName().equals(tag)
          && !child.getAttribute("api").equals("vulkansc")) {
        all.add(child);
      }
    }
    return all;
  }

  static String text(Element parent, String tag) {
    return children(parent, tag).stream()
        .map(Node::getTextContent)
        .findFirst()
        .orElse(parent.getAttribute(tag));
  }

  static Object call(Object target, String method) throws ReflectiveOperationException {
    return target.getClass().getMethod(method).invoke(target);
  }

  private void formats() {
    Class<?> type = generated("VkFormat").orElseThrow();
    for (Element format : all("formats", "format")) {
      String name = format.getAttribute("name");
      check(
          "formats",
          name,
          () -> {
            Object constant = type.getField(name.substring("VK_FORMAT_".length())).get(null);
            same(
                generated("VulkanConstants").orElseThrow().getField(name).get(null),
                call(constant, "value"));
            same(format.getAttribute("blockSize"), call(constant, "blockSize"));
            same(
                format.hasAttribute("blockExtent") ? format.getAttribute("blockExtent") : "1,1,1",
                call(constant, "blockWidth")
                    + ","
                    + call(constant, "blockHeight")
                    + ","
                    + call(constant, "blockDepth"));
            same(
                format.hasAttribute("compressed"),
                ((Optional<?>) call(constant, "compression")).isPresent());
            same(
                children(format, "component").size(),
                ((List<?>) call(constant, "components")).size());
            same(children(format, "plane").size(), ((List<?>) call(constant, "planes")).size());
          });
    }
  }
}
