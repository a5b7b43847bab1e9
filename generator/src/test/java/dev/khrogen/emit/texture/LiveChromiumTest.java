package dev.khrogen.emit.texture;

import static org.assertj.core.api.Assertions.assertThat;

import dev.khrogen.testing.Browser;
import dev.khrogen.testing.Compiled;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compares the validator with a running browser, on calls that the recording does not have. */
@Tag("conformance")
class LiveChromiumTest {
  private static final int CALLS = 30_000;
  private static final long[][] FORMATS = {
    {0x83F0, 4, 4, 8},
    {0x8C4F, 4, 4, 16},
    {0x8DBB, 4, 4, 8},
    {0x8E8C, 4, 4, 16},
    {0x9274, 4, 4, 8},
    {0x93B3, 6, 5, 16},
    {0x8D64, 4, 4, 8}
  };
  private static final String SCRIPT =
      """
      const contexts = {webgl1: 'webgl', webgl2: 'webgl2'};
      for (const key in contexts) {
        const gl = contexts[key] = document.createElement('canvas').getContext(contexts[key]);
        gl.getSupportedExtensions().forEach(name => gl.getExtension(name));
      }
      const data = length => new Uint8Array(length);
      const methods = {
        texImage2D: (gl, f, l, w, h, n) => gl.compressedTexImage2D(gl.TEXTURE_2D, l, f, w, h, 0, data(n)),
        texImage3D: (gl, t, f, l, w, h, d, n) => gl.compressedTexImage3D(t, l, f, w, h, d, 0, data(n)),
        texSubImage2D: (gl, f, l, x, y, w, h, lw, lh, n) => gl.compressedTexSubImage2D(gl.TEXTURE_2D, l, x, y, w, h, f, data(n)),
        texSubImage3D: (gl, t, f, l, x, y, z, w, h, d, lw, lh, ld, n) => gl.compressedTexSubImage3D(t, l, x, y, z, w, h, d, f, data(n)),
        texImage2DFromBuffer: (gl, f, l, w, h, n, offset, size) => {
          const buffer = gl.createBuffer();
          gl.bindBuffer(gl.PIXEL_UNPACK_BUFFER, buffer);
          gl.bufferData(gl.PIXEL_UNPACK_BUFFER, size, gl.STATIC_DRAW);
          gl.compressedTexImage2D(gl.TEXTURE_2D, l, f, w, h, 0, n, offset);
          gl.deleteBuffer(buffer);
        }};
      report(cases.map(([key, target, steps]) => {
        const gl = contexts[key], texture = gl.createTexture();
        gl.bindTexture(target, texture);
        const errors = steps.map(([method, args]) => (methods[method](gl, ...args), gl.getError()));
        gl.deleteTexture(texture);
        return errors.join(' ');
      }).join('\\n'));
      """;

  /** A sub-image comes after the upload of its level. */
  private record Case(long target, List<Upload> steps) {
    @Override
    public String toString() {
      return "['"
          + steps.get(0).validator()
          + "',"
          + target
          + ","
          + steps.stream()
              .map(step -> "['" + step.method() + "'," + step.arguments() + "]")
              .toList()
          + "]";
    }
  }

  private final Random random = new Random(2026);

  @Test
  void agreesOnRandomCalls(@TempDir Path scratch) throws ReflectiveOperationException {
    Compiled code = Compiled.generate(scratch);
    List<Case> cases = Stream.generate(this::randomCase).limit(CALLS).toList();
    List<String> answers =
        Browser.run(scratch, "const cases = " + cases + ";", SCRIPT).lines().toList();
    assertThat(answers).hasSize(CALLS);
    List<String> differences = new ArrayList<>();
    for (int i = 0; i < CALLS; i++) {
      String[] errors = answers.get(i).split(" ");
      // A sub-image is compared only where its level exists.
      for (int step = 0; step < errors.length && (step == 0 || errors[0].equals("0")); step++) {
        Upload upload = cases.get(i).steps.get(step);
        Object validator = code.type("TextureValidator").getMethod(upload.validator()).invoke(null);
        if (!upload.call(validator, "").toString().equals(errors[step])) {
          differences.add(
              upload + " gave " + errors[step] + ", not " + upload.call(validator, "explain"));
        }
      }
    }

    assertThat(differences.stream().limit(5)).isEmpty();
  }

  private Case randomCase() {
    long[] format = FORMATS[random.nextInt(FORMATS.length)];
    String context = random.nextInt(4) == 0 ? "webgl1" : "webgl2";
    int kind = random.nextInt(context.equals("webgl1") ? 2 : 5);
    boolean sub = kind == 1 || kind == 4;
    boolean layered = kind > 2;
    long target = layered ? pick(0x8C1A, 0x8C1A, 0x806F) : 0x0DE1;
    long level = random.nextInt(3);
    long[] whole = {pick(2, 6, 8, 16, 24), pick(8, 16, 20), layered ? 3 : 1};
    long[] at = {
      rarely(-format[1], pick(0, 0, format[1], 1)), pick(0, 0, format[2]), pick(0, 0, 1)
    };
    long width =
        rarely(
            -4,
            sub
                ? pick(format[1], Math.abs(whole[0] - at[0]), whole[0], 0, 3)
                : pick(0, 3, 4, 6, 8, 12, 16));
    long height = sub ? pick(format[2], whole[1] - at[1]) : pick(4, 5, 8, 16);
    long depth = layered ? rarely(-1, pick(0, 1, 2, 3)) : 1;
    long length = size(format, width, height, depth) + pick(0, 0, 0, 1, format[3]);
    long f = rarely(0x1234, format[0]);
    long l = rarely(-1, level);
    long t = rarely(0x0DE1, target);
    long offset = rarely(-1, pick(0, 1, 16));
    Upload first = levelUpload(context, target, format, level, whole);
    return new Case(
        target,
        switch (kind) {
          case 0 -> List.of(Upload.of(context, "texImage2D", f, l, width, height, length));
          case 1 ->
              List.of(
                  first,
                  Upload.of(
                      context,
                      "texSubImage2D",
                      f,
                      l,
                      at[0],
                      at[1],
                      width,
                      height,
                      whole[0],
                      whole[1],
                      length));
          case 2 ->
              List.of(
                  Upload.of(
                      context,
                      "texImage2DFromBuffer",
                      f,
                      l,
                      width,
                      height,
                      length,
                      offset,
                      Math.max(0, offset + length + pick(0, 5, -1))));
          case 3 ->
              List.of(Upload.of(context, "texImage3D", t, f, l, width, height, depth, length));
          default ->
              List.of(
                  first,
                  Upload.of(
                      context,
                      "texSubImage3D",
                      t,
                      f,
                      l,
                      at[0],
                      at[1],
                      at[2],
                      width,
                      height,
                      depth,
                      whole[0],
                      whole[1],
                      whole[2],
                      length));
        });
  }

  private static Upload levelUpload(
      String context, long target, long[] format, long level, long[] size) {
    long length = size(format, size[0], size[1], size[2]);
    return size[2] == 1
        ? Upload.of(context, "texImage2D", format[0], level, size[0], size[1], length)
        : Upload.of(
            context, "texImage3D", target, format[0], level, size[0], size[1], size[2], length);
  }

  private static long size(long[] format, long width, long height, long depth) {
    return (Math.abs(width) + format[1] - 1)
        / format[1]
        * ((height + format[2] - 1) / format[2])
        * format[3]
        * Math.abs(depth);
  }

  private long pick(long... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private long rarely(long wrong, long usual) {
    return random.nextInt(25) == 0 ? wrong : usual;
  }
}
