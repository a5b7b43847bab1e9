package dev.khrogen.read.texture;

import dev.khrogen.input.Limits;
import dev.khrogen.model.asset.Finding;
import dev.khrogen.model.asset.TextureFile;
import java.io.IOException;
import java.math.BigInteger;
import java.net.URLDecoder;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;

/** Finds the textures in a .glb or a .gltf file, and reads each. It follows no URL. */
public final class GltfReader {
  private static final String MAGIC = "glTF";
  private static final int JSON_CHUNK = 0x4E4F534A;
  private static final int BINARY_CHUNK = 0x004E4942;
  private static final int HEADER = 12;
  private static final int CHUNK_HEADER = 8;
  private static final Pattern URL = Pattern.compile("(?s)([A-Za-z][A-Za-z0-9+.-]*:|[/\\\\]).*");

  private final Path file;
  private final TextureReader textures;
  private Optional<ByteSource> binary = Optional.empty();

  /** What to do with some bytes while their file is open. */
  private interface Use {
    TextureFile of(ByteSource bytes) throws IOException, Unreachable;
  }

  /** An image cannot be had. */
  private static final class Unreachable extends Exception {
    private static final long serialVersionUID = 1L;

    final transient Finding finding;

    Unreachable(Finding finding) {
      this.finding = finding;
    }
  }

  private GltfReader(Path file, TextureReader textures) {
    this.file = file;
    this.textures = textures;
  }

  /** Returns whether a name promises a model. */
  public static boolean isNamedLikeOne(Path file) {
    return String.valueOf(file.getFileName()).matches("(?is).*\\.gl(b|tf)");
  }

  /**
   * Returns each texture of a model, or else the model with its damage. Other images are passed
   * over.
   */
  public static List<TextureFile> read(Path file, TextureReader textures) {
    Finding problem;
    try (FileChannel channel = FileChannel.open(file)) {
      return new GltfReader(file, textures).read(ByteSource.of(channel));
    } catch (Damage damage) {
      problem = damage.finding;
    } catch (IOException e) {
      problem = TextureReader.unreadable(file, e);
    }
    return List.of(new TextureFile(file, Optional.empty(), List.of(problem)));
  }

  private List<TextureFile> read(ByteSource whole) throws IOException, Damage {
    Bytes in = new Bytes(whole);
    String start = in.text(0, TextureReader.PEEK);
    boolean packed = start.startsWith(MAGIC);
    if (start.matches("(?s)(\\xFF\\xFE|\\xFE\\xFF|\\{\\x00|\\x00\\{).*")) {
      throw new Damage(0, "the JSON is in UTF-16, but glTF needs UTF-8");
    }
    if (!packed && !start.matches("(?s)(\\xEF\\xBB\\xBF)?\\s*(\\{.*|\\s)")) {
      throw new Damage(0, TextureReader.whatItIs(start, "no glTF model"));
    }
    if (packed && in.u32(MAGIC.length()) == 1) {
      return List.of();
    }
    long offset = packed ? HEADER + CHUNK_HEADER : 0;
    GltfText text = new GltfText(packed ? chunks(in, whole) : whole, offset);
    GltfModel model;
    try {
      model = new GltfModel(text.reader());
    } catch (IOException e) {
      throw new Damage(offset, "the JSON is damaged: " + place(String.valueOf(e.getMessage())));
    }
    Map<Long, Set<BasisRules.Use>> basis = model.basisImages();
    SortedSet<Long> wanted = new TreeSet<>(basis.keySet());
    wanted.addAll(model.ddsImages());
    for (int i = 0; i < model.images.size(); i++) {
      GltfModel.Image image = model.images.get(i);
      if ((image.mimeType() + " " + image.uri())
          .matches("(?is)(image/|.* data:image/)(ktx2?|vnd-ms\\.dds)[ ;].*|.*\\.(ktx2?|dds)")) {
        wanted.add((long) i);
      }
    }
    return wanted.stream()
        .map(index -> image(index, model, text, Optional.ofNullable(basis.get(index))))
        .toList();
  }

  /** Gson's advice to programmers is of no use here. */
  private static String place(String message) {
    return message.lines().findFirst().orElse("").replaceFirst("^Use JsonReader.* to accept ", "");
  }

  /** Returns the JSON of a .glb, and notes its binary chunk. */
  private ByteSource chunks(Bytes in, ByteSource whole) throws IOException, Damage {
    in.require(0, BigInteger.valueOf(HEADER + CHUNK_HEADER), "the header");
    if (in.u32(MAGIC.length()) != 2) {
      throw new Damage(MAGIC.length(), "the version is " + in.u32(MAGIC.length()) + ", not 2");
    }
    long end = in.require(0, BigInteger.valueOf(in.u32(8)), "the model");
    if (in.u32(HEADER + 4) != JSON_CHUNK) {
      throw new Damage(HEADER + 4, "the first chunk is not JSON");
    }
    long next = in.require(HEADER + CHUNK_HEADER, BigInteger.valueOf(in.u32(HEADER)), "the JSON");
    if (next + CHUNK_HEADER <= end && in.u32(next + 4) == BINARY_CHUNK) {
      in.require(next + CHUNK_HEADER, BigInteger.valueOf(in.u32(next)), "the binary chunk");
      binary = Optional.of(whole.slice(next + CHUNK_HEADER, in.u32(next)));
    }
    return whole.slice(HEADER + CHUNK_HEADER, in.u32(HEADER));
  }

  private TextureFile image(
      long index, GltfModel model, GltfText text, Optional<Set<BasisRules.Use>> uses) {
    String label = "image " + index;
    Finding problem;
    try {
      GltfModel.Image image = element(model.images, index, "image");
      String name =
          image.name().isEmpty() && !image.uri().startsWith("data:") ? image.uri() : image.name();
      label += name.isEmpty() ? "" : " (" + shorten(name) + ")";
      Use check = bytes -> textures.readImage(file, bytes, uses);
      return (image.view() < 0
              ? open(image.uri(), text, check)
              : inView(element(model.views, image.view(), "buffer view"), model, text, check))
          .asImage(label);
    } catch (Unreachable e) {
      problem = e.finding;
    } catch (IOException e) {
      problem = TextureReader.unreadable(file, e);
    }
    return new TextureFile(file, Optional.empty(), List.of(problem), Optional.of(label));
  }

  private TextureFile inView(GltfModel.View view, GltfModel model, GltfText text, Use check)
      throws IOException, Unreachable {
    String uri = element(model.buffers, view.buffer(), "buffer");
    Use part =
        bytes -> {
          if (view.offset() + view.length() > bytes.size()) {
            throw error(
                "its buffer view takes "
                    + view.length()
                    + " bytes from offset "
                    + view.offset()
                    + ", but the buffer ends at "
                    + bytes.size());
          }
          return check.of(bytes.slice(view.offset(), view.length()));
        };
    return uri.isEmpty()
        ? part.of(
            binary.orElseThrow(() -> error("its buffer has no URI, and the model no binary chunk")))
        : open(uri, text, part);
  }

  private TextureFile open(String uri, GltfText text, Use use) throws IOException, Unreachable {
    Optional<ByteSource> data = text.data(uri);
    if (data.isPresent()) {
      return use.of(data.get());
    }
    if (uri.isEmpty() || uri.startsWith("data:")) {
      throw error(
          uri.isEmpty()
              ? "it has neither a URI nor a buffer view"
              : "its data URI is not in Base64");
    }
    // Decoded, a relative name must still be one.
    String name = decode(uri);
    if (URL.matcher(uri).matches() || name.startsWith("/") || name.startsWith("\\")) {
      throw new Unreachable(
          Finding.warning("it is not checked, as " + shorten(uri) + " is no relative file"));
    }
    Path other;
    try {
      other = file.resolveSibling(name);
    } catch (InvalidPathException e) {
      throw error(shorten(uri) + " is no name of a file");
    }
    if (!Files.isRegularFile(other)) {
      throw error("the file " + shorten(name) + " is missing");
    }
    try (FileChannel channel = FileChannel.open(other)) {
      return use.of(ByteSource.of(channel));
    }
  }

  /** Tools leave spaces, plus signs and even percent signs as they are. */
  private static String decode(String uri) {
    return URLDecoder.decode(
        uri.replaceAll("%(?!\\p{XDigit}{2})", "%25").replace("+", "%2B"), StandardCharsets.UTF_8);
  }

  private static String shorten(String name) {
    return name.length() <= Limits.NAME_LENGTH
        ? name
        : name.substring(0, Limits.NAME_LENGTH) + "...";
  }

  private static <T> T element(List<T> all, long index, String kind) throws Unreachable {
    if (index < 0 || index >= all.size()) {
      throw error("the model has no " + kind + (index < 0 ? " for it" : " " + index));
    }
    return all.get((int) index);
  }

  private static Unreachable error(String message) {
    return new Unreachable(Finding.error(message));
  }
}
