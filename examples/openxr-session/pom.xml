<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>com.example</groupId>
  <artifactId>openxr-session</artifactId>
  <version>1</version>
  <description>Runs a session of OpenXR on a small runtime of its own. Needs JDK 22 or later, gcc, and the headers, the loader and the core validation layer of OpenXR.</description>

  <properties>
    <khrogen.version>0.1.0-SNAPSHOT</khrogen.version>
    <maven.compiler.release>22</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <version>5.14.5</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>dev.khrogen</groupId>
        <artifactId>khrogen-maven-plugin</artifactId>
        <version>${khrogen.version}</version>
        <executions>
          <execution>
            <goals>
              <goal>generate</goal>
            </goals>
            <configuration>
              <registries>upstream</registries>
              <api>openxr=1.0</api>
              <extensions>XR_EXT_debug_utils, XR_EXT_conformance_automation, XR_MND_headless, XR_KHR_vulkan_enable, XR_META_performance_metrics</extensions>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <version>3.6.4</version>
        <executions>
          <execution>
            <phase>process-test-classes</phase>
            <goals>
              <goal>exec</goal>
            </goals>
            <configuration>
              <executable>gcc</executable>
              <commandlineArgs>-Wall -Werror -shared -fPIC -o target/test-classes/runtime.so src/test/c/runtime.c</commandlineArgs>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.3.1</version>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.14.1</version>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.5.4</version>
        <configuration>
          <argLine>--enable-native-access=ALL-UNNAMED</argLine>
          <environmentVariables>
            <XR_RUNTIME_JSON>${project.build.testOutputDirectory}/runtime.json</XR_RUNTIME_JSON>
            <XR_CORE_VALIDATION_EXPORT_TYPE>text</XR_CORE_VALIDATION_EXPORT_TYPE>
            <XR_CORE_VALIDATION_FILE_NAME>${project.build.directory}/validation.txt</XR_CORE_VALIDATION_FILE_NAME>
            <MALLOC_PERTURB_>85</MALLOC_PERTURB_>
          </environmentVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
