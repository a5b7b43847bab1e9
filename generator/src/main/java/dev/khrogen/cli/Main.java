package dev.khrogen.cli;

import dev.khrogen.Khrogen;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The {@code khrogen} command. */
@Command(
    name = "khrogen",
    description = "Generates Java from the Khronos registries.",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    versionProvider = Main.VersionLine.class,
    sortOptions = false,
    abbreviateSynopsis = true,
    footerHeading = "%nExamples:%n",
    footer = {
      "  khrogen generate --output src/generated/java",
      "  khrogen generate --help",
      "",
      "Exit status: 0 done, 1 the input has errors, 2 wrong usage."
    })
public final class Main {
  private static final List<Class<?>> COMMANDS =
      List.of(
          GenerateCommand.class,
          CatalogCommand.class,
          SiteCommand.class,
          CheckCommand.class,
          TexturesCommand.class,
          ShowCommand.class,
          DiffCommand.class,
          FetchCommand.class);

  private Main() {}

  /** Runs a command and exits. */
  public static void main(String[] args) {
    System.exit(
        run(
            new PrintWriter(System.out, true, Charset.defaultCharset()),
            new PrintWriter(System.err, true, Charset.defaultCharset()),
            args));
  }

  /** Runs a command, and returns its exit status. */
  public static int run(PrintWriter out, PrintWriter err, String... args) {
    return commandLine(args)
        .setOut(out)
        .setErr(err)
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setParameterExceptionHandler(
            (e, given) -> {
              err.println("khrogen: error: " + e.getMessage());
              CommandLine.UnmatchedArgumentException.printSuggestions(e, err);
              err.println(
                  "Try '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
              return CommandLine.ExitCode.USAGE;
            })
        .execute(args);
  }

  static CommandLine commandLine(String... args) {
    CommandLine commandLine = new CommandLine(new Main());
    commandsFor(args).forEach(commandLine::addSubcommand);
    return commandLine;
  }

  /** Reading a command's annotations takes time, so only the one that is named is read. */
  private static List<Class<?>> commandsFor(String... args) {
    for (Class<?> command : COMMANDS) {
      if (args.length > 0 && args[0].equals(command.getAnnotation(Command.class).name())) {
        return List.of(command);
      }
    }
    return COMMANDS;
  }

  static final class VersionLine implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"khrogen " + Khrogen.version()};
    }
  }
}
