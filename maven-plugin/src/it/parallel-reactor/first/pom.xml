<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>com.example</groupId>
    <artifactId>parallel-reactor</artifactId>
    <version>1</version>
  </parent>
  <artifactId>first</artifactId>
  <description>Two executions share a folder, and a third writes test sources.</description>

  <dependencies>
    <dependency>
      <groupId>com.example</groupId>
      <artifactId>registry</artifactId>
      <version>1</version>
      <scope>provided</scope>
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
            <id>one</id>
            <goals>
              <goal>generate</goal>
            </goals>
            <configuration>
              <outputDirectory>target/größe und maß</outputDirectory>
              <packageName>one</packageName>
              <registries>com.example:registry:1</registries>
            </configuration>
          </execution>
          <execution>
            <id>two</id>
            <goals>
              <goal>generate</goal>
            </goals>
            <configuration>
              <outputDirectory>target/größe und maß</outputDirectory>
              <packageName>two</packageName>
              <extensions>EXT_sRGB</extensions>
            </configuration>
          </execution>
          <execution>
            <id>three</id>
            <goals>
              <goal>generate-test</goal>
            </goals>
            <configuration>
              <packageName>three</packageName>
              <statuses>rejected</statuses>
              <excludes>WEBGL_*</excludes>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
