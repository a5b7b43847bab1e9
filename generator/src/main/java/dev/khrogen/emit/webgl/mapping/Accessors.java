package dev.khrogen.emit.webgl.mapping;

import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.khrogen.emit.java.JavaNames;
import dev.khrogen.emit.java.Javadoc;
import dev.khrogen.emit.java.Specs;
import dev.khrogen.model.type.Field;
import dev.khrogen.model.type.TypeRef;
import java.util.List;

/** The getter and the setter of an attribute or a dictionary member. */
public record Accessors(Field field, TypeName type) {
  /** Starts the getter. */
  public MethodSpec.Builder getter(Javadoc doc, JavaTypes types) {
    // A member of a dictionary is absent until it is set, unless it has a default.
    boolean absent =
        (field.kind() == Field.Kind.OPTIONAL || field.kind() == Field.Kind.REQUIRED)
            && field.defaultValue().isEmpty();
    return Specs.publicMethod(
        name("get"),
        types.declared(absent ? new TypeRef.OrNull(field.type()) : field.type(), type),
        doc);
  }

  /** Starts the setter. */
  public MethodSpec.Builder setter(Javadoc doc, JavaTypes types) {
    return Specs.publicMethod(setterName(), TypeName.VOID, doc)
        .addParameter(types.declared(field.type(), type), "value");
  }

  /** Returns the name of the setter. */
  public String setterName() {
    return name("set");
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
