package dev.khrogen.emit.vulkan;

import com.palantir.javapoet.ClassName;
import dev.khrogen.emit.ffm.Downcalls;
import dev.khrogen.emit.ffm.Shape;
import dev.khrogen.emit.java.Html;
import dev.khrogen.emit.java.JavaNames;
import dev.khrogen.emit.java.JavaPackage;
import dev.khrogen.emit.java.JavaText;
import dev.khrogen.emit.java.Javadoc;
import dev.khrogen.model.vulkan.Declaration;
import dev.khrogen.model.vulkan.VulkanApi;
import dev.khrogen.model.vulkan.VulkanType;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Writes the three classes of commands: those that need nothing, an instance, and a device. */
final class CommandsEmitter {
  private static final String INSTANCE = "VkInstance";
  private static final String DEVICE = "VkDevice";
  private static final String DEVICE_LOOK_UP = "vkGetDeviceProcAddr|VK_VERSION_1_0";

  private enum Level {
    GLOBAL,
    INSTANCE,
    DEVICE
  }

  private final JavaPackage out;
  private final Downcalls downcalls;
  private final Map<Level, ClassName> classes = new EnumMap<>(Level.class);

  /** Claims the names, which must come before any from the registry. */
  CommandsEmitter(JavaPackage out) {
    this.out = out;
    downcalls = new Downcalls(out);
    classes.put(Level.GLOBAL, out.claim("Vulkan"));
    classes.put(Level.INSTANCE, out.claim("InstanceCommands"));
    classes.put(Level.DEVICE, out.claim("DeviceCommands"));
  }

  void emit(VulkanNames names) {
    Map<Level, List<RawCommand>> byLevel =
        names.api.commands().values().stream()
            .map(command -> new RawCommand(command, names, downcalls))
            .collect(Collectors.groupingBy(raw -> level(raw.command, names.api)));
    classes.forEach(
        (level, name) ->
            out.add(
                name,
                text ->
                    write(
                        level,
                        name.simpleName(),
                        byLevel.getOrDefault(level, List.of()),
                        names,
                        text)));
    downcalls.emit(out);
  }

  /** The first parameter decides, by whether it descends from a device. */
  private static Level level(VulkanApi.Command command, VulkanApi api) {
    Optional<String> type =
        command.parameters().stream()
            .limit(1)
            .filter(first -> first.isValue() && api.type(first.type()) instanceof VulkanType.Handle)
            .map(Declaration::type)
            .findFirst();
    if (type.isEmpty()) {
      return Level.GLOBAL;
    }
    for (int steps = 0;
        type.isPresent() && !type.get().equals(DEVICE) && steps < api.types().size();
        steps++) {
      type =
          api.type(type.get()) instanceof VulkanType.Handle handle
              ? handle.parent()
              : Optional.empty();
    }
    return type.isPresent() ? Level.DEVICE : Level.INSTANCE;
  }

  private static void write(
      Level level, String name, List<RawCommand> commands, VulkanNames names, JavaText text) {
    String owner =
        level == Level.GLOBAL
            ? "that need no instance"
            : level == Level.INSTANCE
                ? "of one instance and its physical devices"
                : "of one device, its queues and its command buffers";
    text.member(
            Javadoc.of("The commands %s.", owner)
                .paragraph(
                    "Each is looked up at its first call, under its own name and then its aliases."
                        + " If it is missing, the call throws {@link"
                        + " UnsupportedOperationException}."))
        .open("public final class " + name)
        .line("private final CommandTable table;");
    text.type(Shape.SEGMENT);
    if (level == Level.GLOBAL) {
      text.member(Javadoc.of("Opens the loader that is installed."))
          .open("public " + name + "()")
          .line("this(CommandTable.installed());")
          .close()
          .member(
              Javadoc.of("Takes another loader.")
                  .param("lookUp", "the address of its vkGetInstanceProcAddr"))
          .open("public " + name + "(MemorySegment lookUp)")
          .line("table = new CommandTable(lookUp, 0, " + commands.size() + ");")
          .close();
      next(INSTANCE, "InstanceCommands", "table.lookUp", names, text);
    } else {
      text.member()
          .open(name + "(MemorySegment lookUp, long owner)")
          .line("table = new CommandTable(lookUp, owner, " + commands.size() + ");")
          .close();
    }
    if (level == Level.INSTANCE) {
      next(
          DEVICE,
          "DeviceCommands",
          "table.find(" + JavaText.quote(DEVICE_LOOK_UP) + ")",
          names,
          text);
    }
    JavaNames methods = JavaNames.forVariables("check", "commands");
    commands.forEach(raw -> methods.claim(raw.method()));
    for (int i = 0; i < commands.size(); i++) {
      RawCommand raw = commands.get(i);
      raw.write(i, text);
      String bare = raw.command.name().replaceFirst("^[a-z]+(?=[A-Z])", "");
      new JavaCommand(raw, names, text)
          .write(
              methods.claim(
                  JavaNames.method(Character.toLowerCase(bare.charAt(0)) + bare.substring(1))));
    }
    Optional<String> codes =
        commands.stream()
            .map(raw -> raw.command)
            .filter(command -> !command.successCodes().isEmpty())
            .map(command -> command.result().type())
            .filter(type -> names.api.type(type) instanceof VulkanType.Enumeration)
            .findFirst();
    text.member()
        .open("private static int check(String command, int result)")
        .open("if (result < 0)")
        .line(
            "throw new VulkanException(command, result, "
                + codes
                    .map(type -> names.of(type).simpleName() + ".name")
                    .orElse("Integer.toString")
                + "(result));")
        .close()
        .line("return result;")
        .close()
        .close();
  }

  private static void next(
      String handle, String type, String lookUp, VulkanNames names, JavaText text) {
    if (names.api.type(handle) instanceof VulkanType.Handle) {
      text.member(
              Javadoc.of(
                      "Returns the commands of a %s. Keep them for as long as it lives.",
                      Html.link(names.of(handle)))
                  .param("owner", "for which they are looked up")
                  .returns("its commands"))
          .open("public " + type + " commands(" + names.of(handle).simpleName() + " owner)")
          .line(
              "return new "
                  + type
                  + "("
                  + lookUp
                  + ", Pointers.required(Pointers.of(owner), "
                  + VulkanNames.quoted("commands", handle)
                  + "));")
          .close();
    }
  }
}
