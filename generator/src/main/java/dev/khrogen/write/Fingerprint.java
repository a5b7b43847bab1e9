package dev.khrogen.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;

/**
 * A 64-bit checksum that tells whether a run can be skipped. It notices edits, not forgeries, so
 * whatever decides on deleting or trusting a file uses {@link Sha256}. That is far slower in a JVM
 * that has just started, which computes CRCs with processor instructions.
 */
public final class Fingerprint {
  private final CRC32 high = new CRC32();
  private final CRC32C low = new CRC32C();

  /** Starts a checksum of several parts. */
  public Fingerprint() {}

  /** Adds a part. Its length counts too, so that parts cannot run into each other. */
  public Fingerprint add(byte[] part) {
    update(ByteBuffer.allocate(Integer.BYTES).putInt(part.length).array());
    update(part);
    return this;
  }

  /** Adds a part. */
  public Fingerprint add(String part) {
    return add(part.getBytes(UTF_8));
  }

  /** Returns the checksum in hexadecimal. */
  public String hex() {
    return HexFormat.of().toHexDigits(high.getValue() << Integer.SIZE | low.getValue());
  }

  private void update(byte[] bytes) {
    high.update(bytes);
    low.update(bytes);
  }
}
