import java.io.File;
import org.teavm.tooling.ConsoleTeaVMToolLog;
import org.teavm.tooling.TeaVMProblemRenderer;
import org.teavm.tooling.TeaVMTargetType;
import org.teavm.tooling.TeaVMTool;

/** Compiles app.Host, from the class path, into a file of the folder js. */
public final class Build {
  private Build() {}

  public static void main(String[] args) throws Exception {
    TeaVMTool tool = new TeaVMTool();
    tool.setMainClass("app.Host");
    tool.setTargetDirectory(new File("js"));
    tool.setTargetFileName(args[0]);
    if (args[0].endsWith(".wasm")) {
      tool.setTargetType(TeaVMTargetType.WEBASSEMBLY_GC);
    }
    tool.setStrict(true);
    tool.setObfuscated(false);
    tool.setClassPath(
        java.util.Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
            .map(File::new)
            .toList());
    tool.generate();
    TeaVMProblemRenderer.describeProblems(
        tool.getDependencyInfo().getCallGraph(),
        tool.getProblemProvider(),
        new ConsoleTeaVMToolLog(false));
    System.exit(tool.getProblemProvider().getProblems().isEmpty() ? 0 : 1);
  }
}
