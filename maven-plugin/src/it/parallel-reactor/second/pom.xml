<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>com.example</groupId>
    <artifactId>parallel-reactor</artifactId>
    <version>1</version>
  </parent>
  <artifactId>second</artifactId>
  <description>Needs no configuration.</description>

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
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
