<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.khrogen</groupId>
    <artifactId>khrogen-webgl-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>parent</relativePath>
  </parent>

  <artifactId>khrogen-webgl</artifactId>
  <name>khrogen WebGL</name>
  <description>Typed interfaces, constants and texture validation for WebGL and its extensions.</description>

  <build>
    <plugins>
      <plugin>
        <groupId>dev.khrogen</groupId>
        <artifactId>khrogen-maven-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
