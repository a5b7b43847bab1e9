package dev.khrogen.read.texture;

import dev.khrogen.model.asset.TextureHeader;
import java.io.IOException;

/** Reads one file in two steps, so that damage among the levels leaves the header known. */
interface ContainerReader {
  TextureHeader header() throws IOException, Damage;

  /** Checks that the levels have their lengths, and lie in the file. */
  void checkLevels(TextureHeader header) throws IOException, Damage;
}
