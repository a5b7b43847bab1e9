<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.khrogen</groupId>
    <artifactId>khrogen-webgl-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../parent</relativePath>
  </parent>

  <artifactId>khrogen-webgl-gwt</artifactId>
  <name>khrogen WebGL for GWT</name>
  <description>WebGL 1 and 2 with their extensions and texture validation, for GWT.</description>

  <dependencies>
    <dependency>
      <groupId>com.google.jsinterop</groupId>
      <artifactId>jsinterop-annotations</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>dev.khrogen</groupId>
        <artifactId>khrogen-maven-plugin</artifactId>
        <configuration>
          <target>jsinterop</target>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
