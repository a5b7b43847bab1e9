package com.example;

import com.example.gl.ACMECompressedTextureStrip;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.List;

/** The binding's side of the extension. One method is enough; the overloads lead to it. */
final class PrefetchQueue implements ACMECompressedTextureStrip {
  final List<String> requests = new ArrayList<>();

  @Override
  public void prefetchACME(IntBuffer levels, int priority) {
    while (levels.hasRemaining()) {
      requests.add("level " + levels.get() + " at priority " + priority);
    }
  }
}
