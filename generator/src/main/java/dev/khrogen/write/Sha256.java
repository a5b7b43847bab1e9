package dev.khrogen.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** The hash by which khrogen recognises content. */
public final class Sha256 {
  private final MessageDigest digest;

  /** Starts a hash of several parts. */
  public Sha256() {
    try {
      digest = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Returns the hash of some bytes, in hexadecimal. */
  public static String of(byte[] bytes) {
    Sha256 hash = new Sha256();
    hash.digest.update(bytes);
    return hash.hex();
  }

  /** Adds a part. Its length counts too, so that parts cannot run into each other. */
  public Sha256 add(ByteBuffer part) {
    digest.update(ByteBuffer.allocate(Integer.BYTES).putInt(part.remaining()).flip());
    digest.update(part);
    return this;
  }

  /** Adds a part. */
  public Sha256 add(String part) {
    return add(UTF_8.encode(part));
  }

  /** Ends the hash, and returns it in hexadecimal. */
  public String hex() {
    return HexFormat.of().formatHex(digest.digest());
  }
}
