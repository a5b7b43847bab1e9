package com.example;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Counts LWJGL's methods on primitives, arrays and strings that exist here with the same types. */
class LwjglSignaturesTest {
  private static boolean isPlain(Class<?> type) {
    return type.isArray()
        ? isPlain(type.componentType())
        : type.isPrimitive() || CharSequence.class.isAssignableFrom(type);
  }

  private static Set<String> signatures(Stream<Method> methods) {
    return methods
        .filter(
            method -> method.getName().matches("gl(?!X)[A-Z].*") && isPlain(method.getReturnType()))
        .filter(
            method -> Stream.of(method.getParameterTypes()).allMatch(LwjglSignaturesTest::isPlain))
        .map(
            method ->
                method.getReturnType()
                    + " "
                    + method.getName()
                    + List.of(method.getParameterTypes()))
        .map(text -> text.replaceAll("class |interface ", ""))
        .collect(Collectors.toCollection(TreeSet::new));
  }

  @ParameterizedTest
  @CsvSource({
    "org.lwjgl.opengles.GLES, GLES\\d\\d, com.example.gles.NativeGLES",
    "org.lwjgl.opengles.GLES, (?!GLES)\\w+, com.example.gles.NativeGLES",
    "org.lwjgl.opengl.GL, GL\\d\\dC?, com.example.gl.NativeGL",
    "org.lwjgl.opengl.GL, (?!GL\\d)\\w+, com.example.gl.NativeGL"
  })
  void nineInTenExist(String entry, String classes, Class<?> ours) throws Exception {
    ClassLoader loader = getClass().getClassLoader();
    Class<?> root = loader.loadClass(entry);
    List<Method> methods = new ArrayList<>();
    try (JarFile jar =
        new JarFile(new File(root.getProtectionDomain().getCodeSource().getLocation().toURI()))) {
      for (JarEntry file : Collections.list(jar.entries())) {
        String name = file.getName().replace('/', '.').replaceFirst("\\.class$", "");
        if (name.matches(root.getPackageName() + "\\." + classes)) {
          methods.addAll(List.of(loader.loadClass(name).getMethods()));
        }
      }
    }
    Set<String> missing = signatures(methods.stream());
    int all = missing.size();
    missing.removeAll(signatures(Stream.of(ours.getMethods())));
    System.out.printf("%s %s: %d of %d%n", entry, classes, all - missing.size(), all);
    assertTrue(all > 400 && missing.size() * 10 <= all, missing::toString);
  }
}
