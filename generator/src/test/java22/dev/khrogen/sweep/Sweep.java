package dev.khrogen.sweep;

import java.io.IOException;
import java.lang.foreign.Arena;
import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.MemoryLayout;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToLongFunction;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.SAXException;

/**
 * Tries generated code against a registry, which it reads by itself. It prints every fault, and
 * then how many cases of each kind there were.
 */
@SuppressWarnings("restricted")
final class Sweep {
  private final Map<String, Integer> cases = new TreeMap<>();
  private final Element root;

  /** One case, which throws if it fails. */
  interface Case {
    void run() throws ReflectiveOperationException;
  }

  Sweep(String registry) throws IOException, ParserConfigurationException, SAXException {
    root =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(Path.of(registry).toFile())
            .getDocumentElement();
  }

  void report() {
    cases.forEach((kind, count) -> System.out.println(count + " " + kind));
  }

  /** Makes a function of C that takes some integers or addresses. */
  static MemorySegment upcall(int words, ToLongFunction<long[]> body) {
    try {
      MethodHandle target =
          MethodHandles.lookup()
              .findVirtual(
                  ToLongFunction.class,
                  "applyAsLong",
                  MethodType.methodType(long.class, Object.class))
              .bindTo(body)
              .asType(MethodType.methodType(long.class, long[].class))
              .asCollector(long[].class, words);
      MemoryLayout[] layouts =
          Collections.nCopies(words, ValueLayout.JAVA_LONG).toArray(MemoryLayout[]::new);
      return Linker.nativeLinker()
          .upcallStub(
              target, FunctionDescriptor.of(ValueLayout.JAVA_LONG, layouts), Arena.global());
    } catch (ReflectiveOperationException e) {
      throw new AssertionError(e);
    }
  }

  static Optional<Class<?>> generated(String name) {
    try {
      return Optional.of(Class.forName("api." + name));
    } catch (ClassNotFoundException e) {
      return Optional.empty();
    }
  }

  static MemorySegment at(long address, long bytes) {
    return MemorySegment.ofAddress(address).reinterpret(bytes);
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
}
