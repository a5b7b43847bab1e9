package dev.khrogen.read.texture;

import dev.khrogen.input.Limits;
import dev.khrogen.model.asset.Container;
import dev.khrogen.model.asset.Dimensions;
import dev.khrogen.model.asset.Finding;
import dev.khrogen.model.asset.TextureHeader;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Checks what KHR_texture_basisu asks of an image beyond KTX 2. */
record BasisRules(Bytes in, TextureHeader header, Set<BasisRules.Use> uses) {
  private static final int PRIMARIES = 13;
  private static final int TRANSFER = 14;
  private static final int FLAGS = 15;
  private static final int BT709 = 1;
  private static final int LINEAR = 1;
  private static final int SRGB = 2;
  private static final int BASIS_LZ = 1;
  private static final Map<String, String> METADATA =
      Map.of("KTXswizzle", "rgba", "KTXorientation", "rd");

  /** How the textures of a model use an image. */
  enum Use {
    IN_MATERIAL,
    AS_COLORS,
    AS_NUMBERS,
    WITH_MIPMAPS
  }

  void check() throws IOException, Damage {
    String name = header.encoding().name();
    if (header.container() != Container.KTX2 || !List.of("ETC1S", "UASTC").contains(name)) {
      error("KTX 2 in ETC1S or UASTC, but this is " + header.container().id() + " in " + name);
      return;
    }
    long scheme = in.u32(Ktx2Reader.SUPERCOMPRESSION);
    if (name.equals("ETC1S") ? scheme != BASIS_LZ : scheme != 0 && scheme != Ktx2Reader.ZSTANDARD) {
      error(
          (name.equals("ETC1S") ? "BasisLZ" : "Zstandard or no supercompression")
              + " for "
              + name
              + ", but the scheme is "
              + scheme);
    }
    Dimensions size = header.size();
    if (size.width() % 4 != 0 || size.height() % 4 != 0) {
      error("sides that are multiples of 4, but the image is " + size.sides());
    }
    if (uses.contains(Use.IN_MATERIAL)
        && (in.u32(Ktx2Reader.DEPTH) > 0 || in.u32(Ktx2Reader.LAYERS) > 0 || size.faces() > 1)) {
      error("a plain 2D image for a material, not a cube map, an array or a volume");
    }
    if (uses.contains(Use.WITH_MIPMAPS) && size.levels() == 1 && size.fullChain() > 1) {
      in.findings.add(
          Finding.warning(
              "KHR_texture_basisu recommends all "
                  + size.fullChain()
                  + " levels unless the sampler does without mipmaps, but the image has 1"));
    }
    colors(in.u32(Ktx2Reader.DESCRIPTOR));
    metadata();
  }

  /** The wrong transfer function shows in every viewer, while most ignore the primaries. */
  private void colors(long descriptor) throws IOException, Damage {
    int transfer = in.u8(descriptor + TRANSFER);
    int primaries = in.u8(descriptor + PRIMARIES);
    if (uses.contains(Use.AS_COLORS) && transfer != SRGB) {
      error("the sRGB transfer function for colours, but the image has another");
    } else if (uses.contains(Use.AS_NUMBERS) && transfer != LINEAR) {
      error(
          "the linear transfer function for normals and other numbers, but the image has another");
    } else if ((uses.contains(Use.AS_COLORS) && primaries != BT709)
        || (uses.contains(Use.AS_NUMBERS) && primaries != 0)) {
      in.findings.add(
          Finding.warning(
              "KHR_texture_basisu needs the primaries of BT.709 for colours and unspecified ones"
                  + " for numbers, but the image has "
                  + primaries));
    }
    if (uses.contains(Use.IN_MATERIAL) && (in.u8(descriptor + FLAGS) & 1) != 0) {
      error("alpha that is not premultiplied for a material");
    }
  }

  private void metadata() throws IOException, Damage {
    long start = in.u32(Ktx2Reader.KEY_VALUES);
    long end = start + in.u32(Ktx2Reader.KEY_VALUES + 4);
    for (long at = start, count = 0; at + Integer.BYTES < end && count < Limits.ENTRIES; count++) {
      long length = in.u32(at);
      List<String> pair =
          List.of(in.text(at + Integer.BYTES, (int) Math.min(length, 64)).split("\0", -1));
      String wanted = METADATA.get(pair.get(0));
      if (wanted != null && !(pair.size() > 1 && pair.get(1).equals(wanted))) {
        error(pair.get(0) + " to be " + wanted + " or absent");
      }
      at += Integer.BYTES + ((length + 3) & ~3L);
    }
  }

  private void error(String needs) {
    in.findings.add(Finding.error("KHR_texture_basisu needs " + needs));
  }
}
