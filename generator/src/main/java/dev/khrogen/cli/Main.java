package dev.khrogen.cli;

import dev.khrogen.Khrogen;
import java.io.PrintWriter;
import java.nio.charset.Charset;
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
    subcommands = {
      GenerateCommand.class,
      CatalogCommand.class,
      SiteCommand.class,
      CheckCommand.class,
      ShowCommand.class,
      DiffCommand.class,
      FetchCommand.class
    },
    footerHeading = "%nExamples:%n",
    footer = {
      "  khrogen generate --output src/generated/java",
      "  khrogen generate --help",
      "",
      "Exit status: 0 done, 1 the input has errors, 2 wrong usage."
    })
public final class Main {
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
    return new CommandLine(new Main())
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

  static final class VersionLine implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"khrogen " + Khrogen.version()};
    }
  }
}
