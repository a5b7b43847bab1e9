package dev.khrogen.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** Generated code, compiled with every warning as an error, and loaded. */
public final class Compiled {
  private static final AtomicInteger COUNTER = new AtomicInteger();

  private final Path classes;
  private final String packageName;
  private final ClassLoader loader;

  private Compiled(Path classes, String packageName) {
    this.classes = classes;
    this.packageName = packageName;
    loader = loader(classes, Compiled.class.getClassLoader());
  }

  /** Generates WebGL code below a scratch folder, and compiles it. */
  public static Compiled generate(Path scratch, Object... args) {
    Path sources = scratch.resolve("sources" + COUNTER.incrementAndGet());
    Run.generate(sources, args).exits(0);
    return of(sources, "dev.khrogen.webgl");
  }

  /** Compiles a source root as Java 8, into a folder beside it. */
  public static Compiled of(Path sources, String packageName) {
    Path classes = sources.resolveSibling(sources.getFileName() + "-classes");
    // TeaVM's own class files mention an annotation that it does not depend on.
    javac(
        sources,
        classes,
        "--release",
        "8",
        "-Xlint:all,-options,-classfile",
        "-Xdoclint:all/protected",
        "-Werror",
        "-encoding",
        "US-ASCII",
        "-cp",
        libraries());
    return new Compiled(classes, packageName);
  }

  /** Returns the folder of the class files. */
  public Path classes() {
    return classes;
  }

  /** Returns a generated type. */
  public Class<?> type(String simpleName) {
    try {
      return loader.loadClass(packageName + "." + simpleName);
    } catch (ClassNotFoundException e) {
      throw new AssertionError(e);
    }
  }

  /** Returns the value of a static field. */
  public Object constant(String type, String name) {
    try {
      return type(type).getField(name).get(null);
    } catch (ReflectiveOperationException e) {
      throw new AssertionError(e);
    }
  }

  /** Returns a type's own public methods, each as "int name(int, float[])". */
  public List<String> methods(String type) {
    return Stream.of(type(type).getDeclaredMethods())
        .filter(m -> Modifier.isPublic(m.getModifiers()))
        .map(
            m ->
                m.getGenericReturnType().getTypeName()
                    + " "
                    + m.getName()
                    + Stream.of(m.getGenericParameterTypes())
                        .map(t -> t.getTypeName())
                        .collect(joining(", ", "(", ")")))
        .map(signature -> signature.replaceAll("([a-z]+\\.)+", ""))
        .toList();
  }

  /** Compiles statements as a user of the generated package would write them, and runs them. */
  public <T> T eval(Class<T> resultType, String statements) {
    Path folder = classes.resolveSibling("user" + COUNTER.incrementAndGet());
    Fixtures.write(
        folder.resolve("User.java"),
        "import "
            + packageName
            + ".*; import java.util.*; import java.nio.*;\n"
            + "public class User { public static "
            + resultType.getName()
            + " run() throws Exception {\n"
            + statements
            + "\n} }");
    javac(folder, folder, "-cp", classes + File.pathSeparator + libraries());
    try {
      return resultType.cast(
          loader(folder, loader).loadClass("User").getMethod("run").invoke(null));
    } catch (ReflectiveOperationException e) {
      throw new AssertionError(e);
    }
  }

  /** Compiles the members of a class that uses the generated package, without running them. */
  public void compiles(String members) {
    Path folder = classes.resolveSibling("user" + COUNTER.incrementAndGet());
    Fixtures.write(
        folder.resolve("User.java"),
        "import " + packageName + ".*; import java.nio.*;\nclass User {\n" + members + "\n}");
    javac(folder, folder, "-cp", classes + File.pathSeparator + libraries());
  }

  /** Returns the values of some Java expressions, each as a string. */
  public List<String> values(String... expressions) {
    return List.of(
        eval(
                String.class,
                "return "
                    + Stream.of(expressions)
                        .map(e -> "String.valueOf(" + e + ")")
                        .collect(joining(" + '\\0' + "))
                    + ";")
            .split("\0", -1));
  }

  /** Returns the jars that the browser targets compile against. */
  private static String libraries() {
    return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
        .filter(
            jar ->
                jar.matches(
                    ".*(jspecify|teavm-(jso|interop)|jsinterop-annotations(?!.*sources))[^/]*[.]jar"))
        .collect(joining(File.pathSeparator, "", File.pathSeparator + "."));
  }

  /** Compiles a folder, and fails on any message. */
  public static void javac(Path sources, Path classes, String... options) {
    ByteArrayOutputStream messages = new ByteArrayOutputStream();
    String[] args =
        Stream.of(
                Stream.of(options),
                Stream.of("-proc:none", "-implicit:none", "-d", classes.toString()),
                Fixtures.tree(sources, ".java").keySet().stream()
                    .map(path -> sources.resolve(path).toString()))
            .flatMap(s -> s)
            .toArray(String[]::new);
    int status = ToolProvider.getSystemJavaCompiler().run(null, messages, messages, args);
    assertThat(messages.toString(UTF_8)).isEmpty();
    assertThat(status).isZero();
  }

  private static ClassLoader loader(Path folder, ClassLoader parent) {
    try {
      return new URLClassLoader(new URL[] {folder.toUri().toURL()}, parent);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
