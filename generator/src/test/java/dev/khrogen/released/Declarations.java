package dev.khrogen.released;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.source.util.JavacTask;
import dev.khrogen.testing.Fixtures;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** Has javac parse Java sources and resolve their declarations, but not the bodies of methods. */
final class Declarations {
  /**
   * JDK 17 lacks this package, so empty types stand in for it. If they stayed unresolved, javac
   * would take some overloads for duplicates and drop them, and overlook true duplicates.
   */
  private static final String FOREIGN = "java.lang.foreign";

  private static final String FOREIGN_TYPES =
      "AddressLayout Arena FunctionDescriptor GroupLayout Linker MemoryLayout MemorySegment"
          + " PaddingLayout SegmentAllocator SequenceLayout StructLayout SymbolLookup UnionLayout"
          + " ValueLayout";
  private static final Map<String, String> NESTED_FOREIGN_TYPES =
      Map.of(
          "Linker", "Option",
          "MemoryLayout", "PathElement",
          "MemorySegment", "Scope",
          "ValueLayout", "OfBoolean OfByte OfChar OfDouble OfFloat OfInt OfLong OfShort");

  private Declarations() {}

  /** Hands the top-level types below a source root to a reader, and fails on any error of javac. */
  static <T> T read(Path sources, Function<List<TypeElement>, T> reader) {
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
    List<String> paths = List.copyOf(Fixtures.tree(sources, ".java").keySet());
    try (StandardJavaFileManager files = javac.getStandardFileManager(null, Locale.ROOT, UTF_8)) {
      List<JavaFileObject> units = new ArrayList<>();
      paths.forEach(path -> files.getJavaFileObjects(sources.resolve(path)).forEach(units::add));
      Stream.of(FOREIGN_TYPES.split(" ")).map(Declarations::standIn).forEach(units::add);
      List<String> options =
          List.of("--release", "17", "-proc:none", "-Xmaxerrs", "1000000", "-cp", libraries());
      JavacTask task = (JavacTask) javac.getTask(null, files, diagnostics, options, null, units);
      task.parse();
      assertNoErrors(diagnostics);

      List<TypeElement> types = new ArrayList<>();
      for (String path : paths) {
        String name = path.replace(".java", "").replace('/', '.');
        if (!name.endsWith("package-info")) {
          TypeElement type = task.getElements().getTypeElement(name);
          assertThat(type).as("the type that %s is named for", path).isNotNull();
          types.add(type);
        }
      }
      T result = reader.apply(types);
      // Javac works out the value of a constant only when the reader asks for it.
      assertNoErrors(diagnostics);
      return result;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void assertNoErrors(DiagnosticCollector<JavaFileObject> diagnostics) {
    assertThat(
            diagnostics.getDiagnostics().stream()
                .filter(diagnostic -> diagnostic.getKind() == Diagnostic.Kind.ERROR)
                .map(Object::toString)
                // The stand-ins have no members. The second line of an error quotes the source.
                .filter(error -> !error.contains("\nimport static " + FOREIGN + ".")))
        .as("errors of javac")
        .isEmpty();
  }

  /** Returns the class path without this module's classes, which would hide a missing source. */
  private static String libraries() {
    Path own = Path.of("target").toAbsolutePath();
    return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
        .filter(entry -> !entry.isEmpty() && !Path.of(entry).toAbsolutePath().startsWith(own))
        .collect(joining(File.pathSeparator));
  }

  private static JavaFileObject standIn(String type) {
    String nested =
        NESTED_FOREIGN_TYPES.getOrDefault(type, "").replaceAll("\\w+", "interface $0 {}");
    return new SimpleJavaFileObject(
        URI.create("memory:/" + type + ".java"), JavaFileObject.Kind.SOURCE) {
      @Override
      public CharSequence getCharContent(boolean ignoreEncodingErrors) {
        return "package %s; public interface %s { %s }".formatted(FOREIGN, type, nested);
      }
    };
  }
}
