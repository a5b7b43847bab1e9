package dev.khrogen.sweep;

import static dev.khrogen.sweep.Sweep.call;
import static dev.khrogen.sweep.Sweep.children;
import static dev.khrogen.sweep.Sweep.generated;
import static dev.khrogen.sweep.Sweep.same;

import java.util.List;
import java.util.Optional;
import org.w3c.dom.Element;

/** Checks each struct and command of the package api against a vk.xml. */
public final class VulkanSweep {
  private VulkanSweep() {}

  /** Takes the path of the registry. */
  public static void main(String[] args) throws Exception {
    Sweep sweep = new Sweep(args[0]);
    new StructSweep(sweep).run();
    new CommandSweep(sweep).run();
    formats(sweep);
    sweep.report();
  }

  private static void formats(Sweep sweep) {
    Class<?> type = generated("VkFormat").orElseThrow();
    for (Element format : sweep.all("formats", "format")) {
      String name = format.getAttribute("name");
      sweep.check(
          "formats",
          name,
          () -> {
            Object constant = type.getField(name.substring("VK_FORMAT_".length())).get(null);
            same(
                generated("VulkanConstants").orElseThrow().getField(name).get(null),
                call(constant, "value"));
            same(format.getAttribute("blockSize"), call(constant, "blockSize"));
            same(
                format.hasAttribute("blockExtent") ? format.getAttribute("blockExtent") : "1,1,1",
                call(constant, "blockWidth")
                    + ","
                    + call(constant, "blockHeight")
                    + ","
                    + call(constant, "blockDepth"));
            same(
                format.hasAttribute("compressed"),
                ((Optional<?>) call(constant, "compression")).isPresent());
            same(
                children(format, "component").size(),
                ((List<?>) call(constant, "components")).size());
            same(children(format, "plane").size(), ((List<?>) call(constant, "planes")).size());
          });
    }
  }
}
