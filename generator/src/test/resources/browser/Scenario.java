package app;

import dev.khrogen.webgl.ACMEMock;
import dev.khrogen.webgl.ANGLEInstancedArrays;
import dev.khrogen.webgl.CompressedFormat;
import dev.khrogen.webgl.ConstantNames;
import dev.khrogen.webgl.EXTDisjointTimerQuery;
import dev.khrogen.webgl.EXTDisjointTimerQueryConstants;
import dev.khrogen.webgl.EXTSRGB;
import dev.khrogen.webgl.FormatSupport;
import dev.khrogen.webgl.FormatUse;
import dev.khrogen.webgl.OESVertexArrayObject;
import dev.khrogen.webgl.Options;
import dev.khrogen.webgl.Sizes;
import dev.khrogen.webgl.TextureValidator;
import dev.khrogen.webgl.WebGL1Constants;
import dev.khrogen.webgl.WebGL2Constants;
import dev.khrogen.webgl.WebGLCompressedTextureAstc;
import dev.khrogen.webgl.WebGLDrawBuffers;
import dev.khrogen.webgl.WebGLDrawBuffersConstants;
import dev.khrogen.webgl.WebGLExtension;
import dev.khrogen.webgl.WebGLLoseContext;
import dev.khrogen.webgl.WebGLMultiDraw;
import dev.khrogen.webgl.WebGLTimerQueryEXT;
import dev.khrogen.webgl.WebGLVertexArrayObjectOES;
import java.util.Arrays;
import java.util.Optional;
import java.util.Random;

/** The same program for both compilers. Host holds the little that differs. */
final class Scenario {
  private Scenario() {}

  static void say(String key, Object value) {
    Host.js("results.push(`" + key + "=" + value + "`)");
  }

  static void run() {
    Everything.check();
    mocks();
    conversions();
    absent();
    formats();
    Host.queries();
    Host.transfers();
    draws();
    uploads();
    timer();
  }

  private static void mocks() {
    Host.js("mock(/^MOZ_OES_vertex_array_object$|^WEBKIT_WEBGL_lose_context$/)");
    say(
        "lookup",
        (OESVertexArrayObject.get(Host.gl()) != null)
            + " "
            + (WebGLLoseContext.get(Host.gl()) != null)
            + " "
            + EXTSRGB.get(Host.gl()));
    say(
        "registry",
        WebGLExtension.byNumber(29).get().errors().get(0).name()
            + ConstantNames.of(0x93B4)
            + WebGL2Constants.TIMEOUT_IGNORED);
    Host.js(
        "mock(/ACME/, {later: () => Promise.resolve(['a', 'b']), ticks: () => 2 ** 40, maybe: yes"
            + " => yes ? 'text' : null, each: f => f(20), age: 5})");
    ACMEMock mock = ACMEMock.get(Host.gl());
    Options options = Options.create();
    options.setMood("calm");
    mock.take(1L << 40, new int[] {1, 2});
    mock.take(3, Host.ints(4), options);
    mock.default_("x", 1, 2);
    say("calls", Host.js("taken()"));
    say(
        "results",
        (long) mock.ticks()
            + " "
            + mock.maybe(true)
            + " "
            + mock.maybe(false)
            + " "
            + mock.each(n -> n + 1)
            + " "
            + mock.getAge());
    Host.await(mock, names -> say("promise", names));
  }

  private static void conversions() {
    Host.js(
        "mock(/ACME/, {mask: 2 ** 32 - 1, index: () => 2 ** 32 - 1, level: () => 200, indices: ()"
            + " => [2 ** 32 - 1, 2], rows: () => [['a', 'b']], query: () => 2 ** 33 + 1})");
    ACMEMock mock = ACMEMock.require(Host.gl());
    say(
        "unsigned",
        (mock.index() == -1)
            + " "
            + (mock.getMask() == WebGL2Constants.INVALID_INDEX)
            + " "
            + mock.level()
            + " "
            + Arrays.toString(Optional.ofNullable(mock.indices()).orElse(new int[0]))
            + " "
            + Optional.of(mock.rows()).get()[0][1]);
    Sizes sizes = Sizes.create();
    sizes.setMost(7);
    mock.limit(5);
    mock.limit(null);
    mock.give(sizes);
    mock.fill((int[]) null);
    say("eased", Host.js("taken()"));
    say("big", mock.queryAsLong() + " " + mock.queryAsInt());
    say("own", Host.ownConversions(mock));
  }

  private static void absent() {
    Host.js("mock(/ACME/, {maybe() {}, indices() {}, rows() {}, query() {}})");
    ACMEMock mock = ACMEMock.require(Host.gl());
    say(
        "undefined",
        (mock.maybe(true) == null)
            + " "
            + (mock.indices() == null)
            + " "
            + (mock.rows() == null)
            + " "
            + (mock.query() == null)
            + " "
            + (mock.queryAsString() == null)
            + " "
            + (Options.create().getMood() == null)
            + " "
            + (Sizes.create().getExtra() == null));
  }

  private static void formats() {
    FormatSupport support = FormatSupport.webgl1().withExtensions("OES_texture_float");
    int rgb = WebGL1Constants.RGB;
    int rgba = WebGL1Constants.RGBA;
    say(
        "formats",
        support.texture(FormatUse.RENDER, rgba, rgba, WebGL1Constants.FLOAT)
            + " "
            + support.texture(FormatUse.FILTER, rgba, rgba, WebGL1Constants.FLOAT)
            + " "
            + support.explainTexture(FormatUse.RENDER, rgb, rgb, WebGL1Constants.FLOAT));
  }

  /** Reports what a query of the wrong kind throws. */
  static void refused(Runnable... queries) {
    for (Runnable query : queries) {
      try {
        query.run();
      } catch (IllegalArgumentException e) {
        say("wrong", e.getMessage().split(";")[0]);
      }
    }
  }

  private static void draws() {
    Host.js("fresh('webgl'); points([0, 1, 2, 3])");
    say(
        "profiles",
        String.join(
            ",",
            Optional.ofNullable(WebGLCompressedTextureAstc.get(Host.gl()).getSupportedProfiles())
                .orElse(new String[0])));
    ANGLEInstancedArrays instanced = ANGLEInstancedArrays.get(Host.gl());
    instanced.drawElementsInstancedANGLE(
        WebGL1Constants.POINTS, 1, WebGL1Constants.UNSIGNED_BYTE, 2L, 1);
    say("offset", Host.js("row()"));
    WebGLMultiDraw.get(Host.gl())
        .multiDrawArraysWEBGL(
            WebGL1Constants.POINTS, new int[] {9, 0, 3}, 1, Host.ints(1, 1), 0, 2);
    say("multi", Host.js("row()"));
    instanced.vertexAttribDivisorANGLE(0, 1);
    instanced.drawArraysInstancedANGLE(WebGL1Constants.POINTS, 0, 1, 3);
    say("instanced", Host.js("row()"));

    OESVertexArrayObject arrays = OESVertexArrayObject.get(Host.gl());
    WebGLVertexArrayObjectOES array = arrays.createVertexArrayOES();
    arrays.bindVertexArrayOES(array);
    String enabled = "gl.getVertexAttrib(0, gl.VERTEX_ATTRIB_ARRAY_ENABLED)";
    String inside = Host.js(enabled);
    arrays.bindVertexArrayOES(null);
    say("vao", arrays.isVertexArrayOES(array) + " " + inside + " " + Host.js(enabled));

    WebGLDrawBuffers.get(Host.gl()).drawBuffersWEBGL(new int[] {WebGL1Constants.NONE});
    instanced.drawArraysInstancedANGLE(WebGL1Constants.POINTS, 0, 1, 3);
    say(
        "drawBuffers",
        Host.js(
            "gl.getParameter("
                + WebGLDrawBuffersConstants.DRAW_BUFFER0_WEBGL
                + ") + ' ' + row() + ' ' + gl.getError()"));
  }

  private static void uploads() {
    Random random = new Random(5);
    int wrong = 0;
    int refused = 0;
    for (String kind : new String[] {"webgl", "webgl2"}) {
      String[] names =
          Host.js(
                  "fresh('"
                      + kind
                      + "').getSupportedExtensions().filter(name => gl.getExtension(name))")
              .split(",");
      TextureValidator validator =
          (kind.equals("webgl") ? TextureValidator.webgl1() : TextureValidator.webgl2())
              .withExtensions(names);
      for (int i = 0; i < 1000; i++) {
        CompressedFormat format =
            CompressedFormat.values()[random.nextInt(CompressedFormat.values().length)];
        int level = random.nextInt(3);
        int width = random.nextInt(5) * (1 + random.nextInt(4));
        int height = 1 << random.nextInt(5);
        long length = format.byteLength(width, height) + random.nextInt(5) / 4;
        int error = validator.texImage2D(format.value(), level, width, height, length);
        wrong +=
            Host.js(
                        "upload("
                            + format.value()
                            + ","
                            + level
                            + ","
                            + width
                            + ","
                            + height
                            + ","
                            + length
                            + ")")
                    .equals("" + error)
                ? 0
                : 1;
        refused +=
            validator.explainTexImage2D(format.value(), level, width, height, length).isEmpty()
                ? 0
                : 1;
      }
    }
    say("uploads", wrong + " wrong, some refused: " + (refused > 100 && refused < 1900));
  }

  private static void timer() {
    Host.js("fresh('webgl'); points([0])");
    EXTDisjointTimerQuery timer = EXTDisjointTimerQuery.get(Host.gl());
    WebGLTimerQueryEXT query = timer.createQueryEXT();
    timer.beginQueryEXT(EXTDisjointTimerQueryConstants.TIME_ELAPSED_EXT, query);
    Host.js("gl.drawArrays(gl.POINTS, 0, 1)");
    say(
        "current",
        timer.getQueryEXTAsWebGLTimerQueryEXT(
                EXTDisjointTimerQueryConstants.TIME_ELAPSED_EXT,
                EXTDisjointTimerQueryConstants.CURRENT_QUERY_EXT)
            == query);
    timer.endQueryEXT(EXTDisjointTimerQueryConstants.TIME_ELAPSED_EXT);
    when(
        () ->
            timer.getQueryObjectEXTAsBoolean(
                query, EXTDisjointTimerQueryConstants.QUERY_RESULT_AVAILABLE_EXT),
        () -> {
          say(
              "timer",
              timer.isQueryEXT(query)
                  + " "
                  + (timer.getQueryObjectEXTAsLong(
                          query, EXTDisjointTimerQueryConstants.QUERY_RESULT_EXT)
                      >= 0));
          loseAndRestore();
        });
  }

  private static void loseAndRestore() {
    Host.js("window.lost = false");
    Host.onLost(() -> Host.js("window.lost = true"));
    WebGLLoseContext lose = WebGLLoseContext.get(Host.gl());
    lose.loseContext();
    when(
        () -> Host.js("window.lost && gl.isContextLost()").equals("true"),
        () -> {
          lose.restoreContext();
          when(
              () -> Host.js("gl.isContextLost()").equals("false"),
              () -> {
                say("restored", true);
                Host.js("report(results.join('\\n'))");
              });
        });
  }

  private static void when(java.util.function.BooleanSupplier ready, Runnable then) {
    Host.later(
        () -> {
          if (ready.getAsBoolean()) {
            then.run();
          } else {
            when(ready, then);
          }
        });
  }
}
