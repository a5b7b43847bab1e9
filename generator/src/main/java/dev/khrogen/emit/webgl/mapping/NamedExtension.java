package dev.khrogen.emit.webgl.mapping;

import com.palantir.javapoet.ClassName;
import dev.khrogen.emit.java.JavaNames;
import dev.khrogen.emit.java.JavaPackage;
import dev.khrogen.model.Extension;
import java.util.ArrayList;
import java.util.List;

/** An extension with the names of its interface, its constants class and its enum constant. */
public record NamedExtension(
    Extension extension, ClassName type, ClassName constants, String enumConstant) {
  /** Claims the names for some extensions. */
  public static List<NamedExtension> claim(List<Extension> extensions, JavaPackage out) {
    JavaNames enumConstants = JavaNames.forVariables();
    List<NamedExtension> named = new ArrayList<>();
    for (Extension extension : extensions) {
      String name = extension.name();
      String camel = JavaNames.camelCase(name);

      named.add(
          new NamedExtension(
              extension,
              out.claim(camel),
              out.claim(camel + "Constants"),
              enumConstants.claimEnumConstant(name)));
    }
    return named;
  }
}
