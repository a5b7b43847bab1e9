package dev.khrogen.emit.webgl;

import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.khrogen.emit.java.JavaNames;
import dev.khrogen.emit.java.Javadoc;
import dev.khrogen.emit.java.Specs;
import dev.khrogen.model.Field;
import java.util.List;

/** The getter and the setter of an attribute or a dictionary member. */
record Accessors(Field field, TypeName type) {
  MethodSpec.Builder getter(Javadoc doc) {
    return Specs.publicMethod(name("get"), type, doc);
  }

  MethodSpec.Builder setter(Javadoc doc) {
    return Specs.publicMethod(name("set"), TypeName.VOID, doc).addParameter(type, "value");
  }

  String getterErasure() {
    return Overload.erasure(name("get"), List.of());
  }

  String setterErasure() {
    return Overload.erasure(name("set"), List.of(type));
  }

  private String name(String prefix) {
    return JavaNames.method(prefix + JavaNames.capitalize(field.name()));
  }
}
