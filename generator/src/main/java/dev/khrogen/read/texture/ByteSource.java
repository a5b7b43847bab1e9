package dev.khrogen.read.texture;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.Base64;

/** Bytes that can be read from anywhere: a file, a part of one, or text in Base64. */
interface ByteSource {
  long size() throws IOException;

  /** Fills a buffer from an offset, as far as there are bytes. */
  void read(ByteBuffer into, long offset) throws IOException;

  static ByteSource of(FileChannel channel) {
    return new OfFile(channel);
  }

  /** Returns a part, which must lie inside. */
  default ByteSource slice(long start, long length) {
    return new Part(this, start, length);
  }

  /** A whole file. */
  record OfFile(FileChannel channel) implements ByteSource {
    @Override
    public long size() throws IOException {
      return channel.size();
    }

    @Override
    public void read(ByteBuffer into, long offset) throws IOException {
      int first = into.position();
      for (int read = 0; read >= 0 && into.hasRemaining(); ) {
        read = channel.read(into, offset + into.position() - first);
      }
    }
  }

  /** A part of other bytes. */
  record Part(ByteSource whole, long start, long size) implements ByteSource {
    @Override
    public void read(ByteBuffer into, long offset) throws IOException {
      if (offset < size) {
        whole.read(
            into.limit((int) Math.min(into.limit(), into.position() + size - offset)),
            start + offset);
      }
    }
  }

  /**
   * What a string of JSON encodes.
   *
   * @param escaped whether it has backslashes, as some tools write before each slash
   */
  record Base64Text(ByteSource text, long size, boolean escaped) implements ByteSource {
    @Override
    public void read(ByteBuffer into, long offset) throws IOException {
      int count = (int) Math.min(into.remaining(), size - offset);
      if (count <= 0) {
        return;
      }
      int lead = (int) (offset % 3);
      byte[] decoded;
      try {
        decoded =
            Base64.getDecoder().decode(characters(offset / 3 * 4, (lead + count + 2) / 3 * 4));
      } catch (IllegalArgumentException e) {
        throw new IOException("its data URI is no valid Base64", e);
      }
      into.put(decoded, lead, Math.max(0, Math.min(count, decoded.length - lead)));
    }

    private byte[] characters(long first, int count) throws IOException {
      ByteArrayOutputStream found = new ByteArrayOutputStream();
      ByteBuffer block = ByteBuffer.allocate(escaped ? 1 << 16 : count);
      long skip = escaped ? first : 0;
      for (long at = first - skip;
          found.size() < count && at < text.size();
          at += block.capacity()) {
        text.read(block.clear(), at);
        for (int i = 0; i < block.position() && found.size() < count; i++) {
          if (block.get(i) != '\\' && skip-- <= 0) {
            found.write(block.get(i));
          }
        }
      }
      return found.toByteArray();
    }
  }
}
