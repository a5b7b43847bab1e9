<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.khrogen</groupId>
    <artifactId>khrogen-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>khrogen-registry-xml</artifactId>
  <name>khrogen registry data</name>
  <description>The bundled WebGL catalog, the errata and their schemas.</description>

  <properties>
    <module.name>dev.khrogen.registry</module.name>
  </properties>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-source-plugin</artifactId>
      </plugin>
      <plugin>
        <artifactId>maven-javadoc-plugin</artifactId>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <!-- Packs the folder that "khrogen fetch" wrote into a jar with the classifier "upstream". -->
      <id>upstream</id>
      <activation>
        <property>
          <name>khrogen.fetched</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-jar-plugin</artifactId>
            <executions>
              <execution>
                <id>upstream</id>
                <goals>
                  <goal>jar</goal>
                </goals>
                <configuration>
                  <classifier>upstream</classifier>
                  <classesDirectory>${khrogen.fetched}</classesDirectory>
                  <includes>
                    <include>webgl/**/extension.xml</include>
                    <include>webgl/specs/latest/*/webgl*.idl</include>
                    <include>opengl/xml/*.xml</include>
                    <include>egl/api/egl.xml</include>
                    <include>vulkan/registry/*.xml</include>
                    <include>openxr/specification/registry/xr.xml</include>
                    <include>opencl/xml/cl.xml</include>
                    <include>angle/scripts/*_angle_ext.xml</include>
                  </includes>
                  <excludes>
                    <exclude>**/template/**</exclude>
                  </excludes>
                  <archive>
                    <manifestEntries>
                      <Automatic-Module-Name>dev.khrogen.upstream</Automatic-Module-Name>
                    </manifestEntries>
                  </archive>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <!-- Hands that jar to the sample builds. -->
            <artifactId>maven-invoker-plugin</artifactId>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
