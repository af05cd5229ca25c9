<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.pmtool</groupId>
    <artifactId>pm-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>pm-analysis</artifactId>
  <description>Finds the faults of a layout on a device, and compares layouts. No I/O.</description>

  <dependencies>
    <dependency>
      <groupId>dev.pmtool</groupId>
      <artifactId>pm-model</artifactId>
    </dependency>
  </dependencies>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-enforcer-plugin</artifactId>
          <configuration>
            <rules>
              <bannedDependencies>
                <includes>
                  <include>dev.pmtool:pm-model</include>
                </includes>
              </bannedDependencies>
            </rules>
          </configuration>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>
</project>
