package dev.khrogen.read.texture;

import dev.khrogen.diagnostic.InputException;
import dev.khrogen.model.asset.Container;
import dev.khrogen.model.asset.Finding;
import dev.khrogen.model.asset.TextureFile;
import dev.khrogen.model.asset.TextureHeader;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds out what a file is from its first bytes, and reads it. */
public record TextureReader(StoredFormats formats) {
  private static final String KTX = "\u00ABKTX 11\u00BB\r\n\u001A\n";
  private static final String KTX2 = "\u00ABKTX 20\u00BB\r\n\u001A\n";
  private static final String DDS = "DDS ";
  static final int PEEK = 64;

  /** What else people find under a texture's name, by a pattern for its start. */
  private static final Map<Pattern, String> OTHERS =
      Map.of(
          Pattern.compile("version https://(git-lfs|hawser)"),
              "a Git LFS pointer, not the texture; run git lfs pull",
          Pattern.compile("\\x89PNG"), "a PNG image, not a texture file; convert it",
          Pattern.compile("\\xFF\\xD8\\xFF"), "a JPEG image, not a texture file; convert it",
          Pattern.compile("(?s)RIFF....WEBP"), "a WebP image, not a texture file; convert it",
          Pattern.compile("\\x1F\\x8B"), "compressed with gzip; unpack it",
          Pattern.compile("PVR\\x03"), "a PVR file; convert it to KTX or KTX 2",
          Pattern.compile("sB\\x13"), "a .basis file; convert it to KTX 2",
          Pattern.compile("(?i)\\s*<(!doctype html|html)"),
              "a web page, not the texture; download it again",
          Pattern.compile("(?s).{1,3}KTX (11|20)"),
              "KTX with a damaged identifier, as after a copy as text; turn off resource filtering"
                  + " and line-end conversion for it");

  /** Returns whether a name promises a kind of texture file that is not read. */
  public static boolean isOfAnotherKind(Path file) {
    return String.valueOf(file.getFileName()).matches("(?is).*\\.(pvr|basis|astc|pkm|crn)");
  }

  /** Returns whether a name promises a texture. */
  public static boolean isNamedLikeOne(Path file) {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    return Stream.of(Container.values()).anyMatch(kind -> name.endsWith("." + kind.id()));
  }

  /**
   * Reads a file.
   *
   * @param expected whether it must be a texture; if not, one that is none gives nothing
   */
  public Optional<TextureFile> read(Path file, boolean expected) {
    try (FileChannel channel = FileChannel.open(file)) {
      return read(file, new Bytes(ByteSource.of(channel)), expected, Optional.empty());
    } catch (IOException e) {
      Finding problem = unreadable(file, e);
      return Optional.of(
          new TextureFile(
              file,
              Optional.empty(),
              List.of(expected ? problem : Finding.warning(problem.message()))));
    }
  }

  /** Reads an image of a model. If textures of KHR_texture_basisu use it, their rules hold too. */
  TextureFile readImage(Path model, ByteSource bytes, Optional<Set<BasisRules.Use>> uses)
      throws IOException {
    return read(model, new Bytes(bytes), true, uses).orElseThrow();
  }

  static Finding unreadable(Path file, IOException e) {
    return Finding.error(new InputException(file.toString(), "read", e).diagnostic().message());
  }

  private Optional<TextureFile> read(
      Path file, Bytes in, boolean expected, Optional<Set<BasisRules.Use>> uses)
      throws IOException {
    Optional<TextureHeader> header = Optional.empty();
    try {
      String start = in.text(0, PEEK);
      ContainerReader reader;
      if (start.startsWith(KTX)) {
        reader = new KtxReader(in, formats);
      } else if (start.startsWith(KTX2)) {
        reader = new Ktx2Reader(in, formats);
      } else if (start.startsWith(DDS)
          && (expected
              || (start.length() == PEEK && in.u32(DdsReader.SIZE) == DdsReader.HEADER_BYTES))) {
        reader = new DdsReader(in, formats);
      } else if (expected) {
        throw new Damage(0, whatItIs(start, "not KTX, KTX 2 or DDS"));
      } else {
        return Optional.empty();
      }
      header = Optional.of(reader.header());
      reader.checkLevels(header.get());
      if (uses.isPresent()) {
        new BasisRules(in, header.get(), uses.get()).check();
      }
    } catch (Damage damage) {
      in.findings.add(damage.finding);
    }
    return Optional.of(new TextureFile(file, header, in.findings));
  }

  static String whatItIs(String start, String otherwise) {
    if (start.isEmpty()) {
      return "the file is empty";
    }
    if (Stream.of(KTX, KTX2, DDS).anyMatch(identifier -> identifier.startsWith(start))) {
      return "the file is cut short inside its identifier";
    }
    return "the file is "
        + OTHERS.entrySet().stream()
            .filter(other -> other.getKey().matcher(start).lookingAt())
            .map(Map.Entry::getValue)
            .findFirst()
            .orElse(otherwise);
  }
}
