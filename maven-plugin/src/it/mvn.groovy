// Gives a function that runs Maven again in the project, checks its status and returns its log.
return { int status, String... args ->
  def script = System.getProperty('os.name').startsWith('Windows') ? 'mvn.cmd' : 'mvn'
  def builder = new ProcessBuilder(["$innerMavenHome/bin/$script", '-B', "-Dmaven.repo.local=$localRepositoryPath",
      '-s', new File(basedir.parentFile, 'interpolated-invoker-settings.xml').path, *args]*.toString())
  builder.environment().put('JAVA_HOME', innerJavaHome)
  builder.environment().put('MAVEN_OPTS', '-XX:TieredStopAtLevel=1')
  def process = builder.directory(basedir).redirectErrorStream(true).start()
  def log = process.inputStream.text
  assert process.waitFor() == status : log
  log
}
