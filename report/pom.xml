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

  <artifactId>pm-report</artifactId>
  <description>Shows maps, findings and differences as text, HTML, SVG and JSON.</description>

  <dependencies>
    <dependency>
      <groupId>dev.pmtool</groupId>
      <artifactId>pm-model</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.pmtool</groupId>
      <artifactId>pm-analysis</artifactId>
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
                  <include>dev.pmtool:pm-analysis</include>
                </includes>
              </bannedDependencies>
            </rules>
          </configuration>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>
</project>
