package dev.khrogen.emit.webgl.mapping;

import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.khrogen.emit.java.JavaNames;
import dev.khrogen.emit.java.Javadoc;
import dev.khrogen.emit.java.Specs;
import dev.khrogen.model.type.Field;
import java.util.List;

/** The getter and the setter of an attribute or a dictionary member. */
public record Accessors(Field field, TypeName type) {
  /** Starts the getter. */
  public MethodSpec.Builder getter(Javadoc doc) {
    return Specs.publicMethod(name("get"), type, doc);
  }

  /** Starts the setter. */
  public MethodSpec.Builder setter(Javadoc doc) {
    return Specs.publicMethod(name("set"), TypeName.VOID, doc).addParameter(type, "value");
  }

  /** Returns what Java tells the getter from other methods by. */
  public String getterErasure() {
    return Overload.erasure(name("get"), List.of());
  }

  /** Returns the same for the setter. */
  public String setterErasure() {
    return Overload.erasure(name("set"), List.of(type));
  }

  private String name(String prefix) {
    return JavaNames.method(prefix + JavaNames.capitalize(field.name()));
  }
}
