package dev.khrogen.emit.c;

import dev.khrogen.emit.java.Javadoc;
import dev.khrogen.emit.plan.JavaType;
import freemarker.template.ObjectWrapper;
import freemarker.template.SimpleNumber;
import freemarker.template.SimpleScalar;
import freemarker.template.TemplateBooleanModel;
import freemarker.template.TemplateHashModel;
import freemarker.template.TemplateMethodModelEx;
import freemarker.template.TemplateModel;
import freemarker.template.TemplateModelException;
import freemarker.template.TemplateScalarModel;
import freemarker.template.TemplateSequenceModel;
import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Shows records to templates, in a fraction of the time that Freemarker's own wrapper takes.
 *
 * <p>A record's public methods are its keys, and {@code kind} is the simple name of its class, by
 * which a template finds the macro for it. A key that does not exist is an error, even in a test
 * with {@code ??}, which is for an empty Optional. A type or a comment is its text in Java.
 *
 * @param annotated whether types have JSpecify's annotations
 */
record RecordWrapper(boolean annotated) implements ObjectWrapper {
  private static final ClassValue<Keys> KEYS =
      new ClassValue<>() {
        @Override
        protected Keys computeValue(Class<?> type) {
          Map<String, Method> methods = new HashMap<>();
          for (Method method : type.getMethods()) {
            if (method.getParameterCount() == 0
                || List.of(method.getParameterTypes()).equals(List.of(String.class))) {
              method.setAccessible(true);
              methods.put(method.getName(), method);
            }
          }
          return new Keys(new SimpleScalar(type.getSimpleName()), methods);
        }
      };

  private record Keys(SimpleScalar kind, Map<String, Method> methods) {}

  @Override
  public @Nullable TemplateModel wrap(@Nullable Object value) {
    if (value instanceof String text) {
      return new SimpleScalar(text);
    }
    if (value instanceof Boolean truth) {
      return truth ? TemplateBooleanModel.TRUE : TemplateBooleanModel.FALSE;
    }
    if (value instanceof JavaType type) {
      return new SimpleScalar(type.spelling(annotated));
    }
    if (value instanceof Record record) {
      return new Fields(this, record, KEYS.get(record.getClass()));
    }
    if (value instanceof List<?> list) {
      return new Items(this, list);
    }
    if (value instanceof Optional<?> optional) {
      return wrap(optional.orElse(null));
    }
    if (value instanceof Javadoc doc) {
      return new SimpleScalar(doc.comment());
    }
    if (value instanceof Number number) {
      return new SimpleNumber(number);
    }
    return value == null ? null : new SimpleScalar(value.toString());
  }

  private record Items(RecordWrapper wrapper, List<?> list) implements TemplateSequenceModel {
    @Override
    public @Nullable TemplateModel get(int index) {
      return index < list.size() ? wrapper.wrap(list.get(index)) : null;
    }

    @Override
    public int size() {
      return list.size();
    }
  }

  private record Fields(RecordWrapper wrapper, Record record, Keys keys)
      implements TemplateHashModel {
    @Override
    public @Nullable TemplateModel get(String key) throws TemplateModelException {
      Method method = keys.methods.get(key);
      if (method != null) {
        return method.getParameterCount() == 0
            ? call(method)
            : (TemplateMethodModelEx)
                arguments -> call(method, ((TemplateScalarModel) arguments.get(0)).getAsString());
      }
      // Freemarker asks the root for each name before it tries its shared variables.
      if (key.equals("kind") || record instanceof Templates.Root) {
        return key.equals("kind") ? keys.kind : null;
      }
      throw new TemplateModelException(keys.kind + " has no " + key);
    }

    @Override
    public boolean isEmpty() {
      return false;
    }

    private @Nullable TemplateModel call(Method method, Object... arguments)
        throws TemplateModelException {
      try {
        return wrapper.wrap(method.invoke(record, arguments));
      } catch (ReflectiveOperationException e) {
        throw new TemplateModelException(e);
      }
    }
  }
}
