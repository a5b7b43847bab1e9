package dev.khrogen.emit.webgl.platform;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.khrogen.emit.java.Specs;
import dev.khrogen.model.type.TypeRef;
import java.math.BigInteger;
import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.nio.LongBuffer;
import java.nio.ShortBuffer;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletionStage;

/** Plain Java: java.nio buffers and the JDK's own types. */
public final class PlainPlatform implements Platform {
  @Override
  public TypeName wideInteger() {
    return TypeName.LONG;
  }

  @Override
  public Optional<TypeName> object(TypeRef.Builtin type) {
    Class<?> java =
        switch (type) {
          case ANY -> Object.class;
          case BIGINT -> BigInteger.class;
          case ARRAY_BUFFER_VIEW, BUFFER_SOURCE, ALLOW_SHARED_BUFFER_SOURCE -> Buffer.class;
          case ARRAY_BUFFER,
              SHARED_ARRAY_BUFFER,
              DATA_VIEW,
              INT8_ARRAY,
              UINT8_ARRAY,
              UINT8_CLAMPED_ARRAY ->
              ByteBuffer.class;
          case INT16_ARRAY, UINT16_ARRAY, FLOAT16_ARRAY -> ShortBuffer.class;
          case INT32_ARRAY, UINT32_ARRAY -> IntBuffer.class;
          case BIG_INT64_ARRAY, BIG_UINT64_ARRAY -> LongBuffer.class;
          case FLOAT32_ARRAY -> FloatBuffer.class;
          case FLOAT64_ARRAY -> DoubleBuffer.class;
          default -> null;
        };
    return Optional.ofNullable(java).map(ClassName::get);
  }

  @Override
  public TypeName boxed(TypeName primitive) {
    return primitive.box();
  }

  @Override
  public ClassName promise() {
    return ClassName.get(CompletionStage.class);
  }

  @Override
  public TypeName mapping(TypeName value) {
    return Specs.generic(Map.class, ClassName.get(String.class), value);
  }

  @Override
  public Optional<JsBinding> binding() {
    return Optional.empty();
  }
}
