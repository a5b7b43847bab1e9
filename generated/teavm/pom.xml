<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.khrogen</groupId>
    <artifactId>khrogen-webgl-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../parent</relativePath>
  </parent>

  <artifactId>khrogen-webgl-teavm</artifactId>
  <name>khrogen WebGL for TeaVM</name>
  <description>WebGL's extensions, typed queries and texture validation for TeaVM.</description>

  <dependencies>
    <dependency>
      <groupId>org.teavm</groupId>
      <artifactId>teavm-jso-apis</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>dev.khrogen</groupId>
        <artifactId>khrogen-maven-plugin</artifactId>
        <configuration>
          <target>teavm</target>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
