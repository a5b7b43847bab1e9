package dev.khrogen.emit.plan;

import static dev.khrogen.emit.plan.JavaType.Named.SEGMENT;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.khrogen.diagnostic.InputException;
import dev.khrogen.diagnostic.Location;
import dev.khrogen.emit.java.JavaNames;
import dev.khrogen.emit.plan.JavaType.Scalar;
import dev.khrogen.emit.plan.gl.GlPlanner;
import dev.khrogen.emit.plan.structs.StructsPlanner;
import dev.khrogen.model.Api;
import dev.khrogen.model.Dependencies;
import dev.khrogen.model.Listing;
import dev.khrogen.model.Status;
import dev.khrogen.model.c.CApi;
import dev.khrogen.model.c.Command;
import dev.khrogen.model.c.Declaration;
import dev.khrogen.model.c.Definition;
import dev.khrogen.model.c.Dialect;
import dev.khrogen.model.c.Dialects;
import dev.khrogen.model.c.Feature;
import dev.khrogen.model.c.Length;
import dev.khrogen.model.c.Primitive;
import dev.khrogen.model.c.Types;
import dev.khrogen.read.c.CParser;
import dev.khrogen.read.c.Evaluator;
import dev.khrogen.read.c.HintsReader;
import dev.khrogen.read.c.Lengths;
import dev.khrogen.read.c.PlatformTypes;
import dev.khrogen.registry.BundledFile;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Plans from records to records, with no file and no template in between. */
class PlanTest {
  private static final ValueType INT = new ValueType.Numeric(Scalar.INT, Primitive.UINT32, false);

  /** Takes parameters such as "const float *v @ count*4". */
  private static Command command(
      String result, String name, List<String> codes, String... parameters) throws InputException {
    List<Declaration> all = new ArrayList<>();
    for (String parameter : parameters) {
      String[] parts = parameter.split(" @ ", -1);
      Optional<Length> length =
          Stream.of(parts).skip(1).findFirst().map(len -> Lengths.parse(len, Evaluator.NO_NAMES));
      all.add(
          CParser.PLAIN
              .declaration(parts[0], Location.NONE)
              .with(Declaration.Usage.of(length, Optional.empty())));
    }
    return new Command(
        name,
        CParser.PLAIN.declaration(result, Location.NONE).type(),
        all,
        codes,
        List.of(),
        Location.NONE);
  }

  private static CApi api(String name, Command command, Definition... own) {
    Map<String, Definition> types = new HashMap<>(PlatformTypes.ALL.byName());
    Stream.of(own).forEach(type -> types.put(type.name(), type));
    Feature version =
        Feature.of(
                "VERSION_1_0",
                new Listing(Status.COMMUNITY, OptionalInt.empty(), Optional.empty()),
                Dependencies.NONE,
                Location.NONE)
            .with(new Feature.Declared(List.of(), List.of(command), List.of()));
    return new CApi(
        Api.parse(name), List.of(version), List.of(), new Types(types), Map.of(), Map.of());
  }

  private static List<Form> overloads(String name, String... parameters) throws InputException {
    CApi api = api("gl", command("void", name, List.of(), parameters));
    return GlPlanner.plan(
            api,
            Dialects.openGl(Api.Kind.GL),
            HintsReader.read(BundledFile.NATIVE_HINTS),
            true,
            UnaryOperator.identity())
        .versions()
        .get(0)
        .functions()
        .get(0)
        .defaults();
  }

  private static Form javaForm(List<String> codes, String... parameters) throws InputException {
    CApi api =
        api(
            "vulkan",
            command("int32_t", "vkRun", codes, parameters),
            new Definition.Handle("VkThing", Optional.empty(), ""));
    return StructsPlanner.plan(
            api,
            Dialects.VULKAN,
            HintsReader.read(BundledFile.VULKAN_HINTS),
            Map.of(),
            UnaryOperator.identity())
        .commands()
        .get(0)
        .entries()
        .get(0)
        .forms()
        .get(0);
  }

  private static String head(Form form) {
    Head head = form.head();
    return head.parameters().stream()
        .map(parameter -> parameter.type().spelling(false))
        .collect(joining(", ", head.result().spelling(false) + " " + head.name() + "(", ")"));
  }

  private static List<Role> roles(Dialect dialect, Command command) {
    ValueTypes values = new ValueTypes(PlatformTypes.ALL, Map.of(), Set.of(), Set.of());
    return new Roles(values, dialect, HintsReader.read(BundledFile.NATIVE_HINTS))
        .parameters(command, JavaNames.forVariables()).stream().map(Variable::role).toList();
  }

  @Test
  void eachParameterGetsItsRole() throws InputException {
    Command command =
        command(
            "void",
            "glAPointer",
            List.of(),
            "GLuint n",
            "GLuint *names @ n*2",
            "const GLchar *label",
            "const GLchar *const *texts @ n",
            "const void *pointer",
            "void *userParam",
            "Display *display",
            "GLsync sync");
    assertThat(roles(Dialects.openGl(Api.Kind.GL), command))
        .containsExactly(
            new Role.Value(INT),
            new Role.Array(
                INT, new Extent.Counted("n", 0, 2, 1), new Role.Access(true, false, false)),
            new Role.Text(new Extent.Unstated()),
            new Role.Texts(new Extent.Counted("n", 0, 1, 1)),
            new Role.Array(
                new ValueType.Untyped(),
                new Extent.Unstated(),
                new Role.Access(false, true, false)),
            new Role.Address(true),
            new Role.Address(false),
            new Role.Value(new ValueType.Address()));
  }

  @Test
  void onlyExactLengthsCountThroughAPointer() throws InputException {
    Command command =
        command("void", "list", List.of(), "uint32_t *count", "uint32_t *all @ count");
    assertThat(
            Stream.of(Dialects.VULKAN, Dialects.openGl(Api.Kind.GL))
                .map(dialect -> ((Role.Memory) roles(dialect, command).get(1)).extent()))
        .containsExactly(new Extent.Pointed("count"), new Extent.Unstated());
  }

  /** LWJGL has these signatures. */
  @Test
  void aFunctionOfOpenGlGetsItsOverloads() throws InputException {
    assertThat(overloads("glGenBuffers", "GLsizei n", "GLuint *buffers @ n"))
        .map(PlanTest::head)
        .containsExactly(
            "void glGenBuffers(int[])", "void glGenBuffers(IntBuffer)", "int glGenBuffers()");
    assertThat(overloads("glGetFloatv", "GLenum pname", "GLfloat *data"))
        .map(PlanTest::head)
        .containsExactly(
            "void glGetFloatv(int, float[])",
            "void glGetFloatv(int, FloatBuffer)",
            "float glGetFloat(int)");
    assertThat(
            overloads(
                "glGetShaderInfoLog",
                "GLuint shader",
                "GLsizei size",
                "GLsizei *length @ 1",
                "GLchar *log @ size"))
        .map(PlanTest::head)
        .contains("String glGetShaderInfoLog(int, int)", "String glGetShaderInfoLog(int)");
  }

  @Test
  void aCountComesFromItsArrayInUnitsOfTheFactor() throws InputException {
    Form form = overloads("glUniform4fv", "GLsizei count", "const GLfloat *value @ count*4").get(0);
    assertThat(form.locals())
        .containsExactly(new Form.Local(SEGMENT, "value$", new Expression.Copy("value", false)));
    assertThat(((Expression.Call) ((Form.Runs) form.ending()).call()).arguments())
        .containsExactly(
            new Expression.Count("value$", 16, false, "glUniform4fv", "value"),
            new Expression.Given("value$"));
    assertThat(form.scratch()).isPresent();
    assertThat(
            overloads("glUniform4fv", "GLsizei count", "const GLfloat *value @ count*4")
                .get(1)
                .scratch())
        .isEmpty();
  }

  @Test
  void aCommandReturnsWhatItWritesAndTheCodeOnlyIfThereIsAChoice() throws InputException {
    List<String> one = List.of("VK_SUCCESS");
    List<String> two = List.of("VK_SUCCESS", "VK_INCOMPLETE");
    assertThat(head(javaForm(one, "uint32_t n", "const VkThing *things @ n")))
        .isEqualTo("void run(List<VkThing>)");
    assertThat(head(javaForm(two, "const char *name"))).isEqualTo("int run(String)");
    assertThat(head(javaForm(one, "VkThing *made"))).isEqualTo("VkThing run()");
    assertThat(head(javaForm(two, "uint32_t *index"))).isEqualTo("Outcome<Integer> run()");
    Form list = javaForm(two, "uint32_t *n", "VkThing *things @ n");
    assertThat(head(list)).isEqualTo("List<VkThing> run()");
    assertThat(list.ending()).isInstanceOf(Form.Lists.class);
  }
}
