package dev.khrogen.emit.webgl;

import com.palantir.javapoet.ClassName;
import dev.khrogen.emit.java.JavaNames;
import dev.khrogen.emit.java.JavaPackage;
import dev.khrogen.model.Extension;
import java.util.ArrayList;
import java.util.List;

/** An extension with the names of its interface, its constants class and its enum constant. */
record NamedExtension(
    Extension extension, ClassName type, ClassName constants, String enumConstant) {
  static List<NamedExtension> claim(List<Extension> extensions, JavaPackage out) {
    JavaNames enumConstants = JavaNames.forVariables();
    List<NamedExtension> named = new ArrayList<>();
    for (Extension extension : extensions) {
      String name = extension.name();
      String camel = JavaNames.camelCase(name);

      named.add(
          new NamedExtension(
              extension,
              out.claimFor(name, camel),
              out.claimFor(name, camel + "Constants"),
              enumConstants.claimEnumConstant(name)));
    }
    return named;
  }
}
