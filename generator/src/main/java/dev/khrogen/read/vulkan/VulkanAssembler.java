package dev.khrogen.read.vulkan;

import dev.khrogen.diagnostic.Diagnostics;
import dev.khrogen.diagnostic.InputException;
import dev.khrogen.diagnostic.Location;
import dev.khrogen.model.Api;
import dev.khrogen.read.Assembler;
import dev.khrogen.read.Contents;
import dev.khrogen.read.RegistryReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Joins vk.xml and video.xml. */
public final class VulkanAssembler implements Assembler {
  @Override
  public boolean claims(Contents contents, Optional<Api> api) {
    int own = contents.parts(VulkanReader.Unparsed.class).size();
    return api.map(chosen -> chosen.kind() == Api.Kind.VULKAN)
        .orElse(own > 0 && own == contents.parts(Contents.Part.class).size());
  }

  @Override
  public Contents assemble(
      Contents given,
      Optional<Api> api,
      List<String> names,
      RegistryReader reader,
      Diagnostics diagnostics)
      throws InputException {
    List<VulkanXml> files = new ArrayList<>();
    for (VulkanReader.Unparsed file : given.parts(VulkanReader.Unparsed.class)) {
      files.add(file.parse(diagnostics));
    }
    if (files.isEmpty()) {
      throw new InputException(
          Location.NONE,
          "Vulkan is chosen, but no registry has vk.xml; add --registry upstream"
              + " (<registries>upstream</registries> in the plugin), or the path of that file");
    }
    if (!given.candidates().isEmpty()) {
      throw new InputException(
          Location.NONE,
          "vk.xml cannot be combined with WebGL files or a catalog; make one run for each");
    }
    return new Features(files, diagnostics).read(api.flatMap(Api::version), names);
  }
}
