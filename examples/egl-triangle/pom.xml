<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>com.example</groupId>
  <artifactId>egl-triangle</artifactId>
  <version>1</version>
  <description>Draws with OpenGL ES on a surfaceless EGL context. Needs JDK 22 or later and Mesa.</description>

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
            <id>egl</id>
            <goals>
              <goal>generate</goal>
            </goals>
            <configuration>
              <registries>upstream</registries>
              <api>egl</api>
              <target>ffm</target>
              <packageName>com.example.egl</packageName>
              <extensions>EGL_MESA_platform_surfaceless</extensions>
            </configuration>
          </execution>
          <execution>
            <id>gles</id>
            <goals>
              <goal>generate</goal>
            </goals>
            <configuration>
              <registries>upstream</registries>
              <target>ffm</target>
              <api>gles2=3.2</api>
              <packageName>com.example.gles</packageName>
              <extensions>GL_NV_path_rendering, GL_APPLE_sync, GL_KHR_robustness</extensions>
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
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
