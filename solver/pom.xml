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

  <artifactId>pm-solver</artifactId>
  <description>Resolves rules, solves them with Choco, and explains the result. No I/O.</description>

  <dependencies>
    <dependency>
      <groupId>dev.pmtool</groupId>
      <artifactId>pm-model</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.pmtool</groupId>
      <artifactId>pm-analysis</artifactId>
    </dependency>
    <dependency>
      <groupId>org.choco-solver</groupId>
      <artifactId>choco-solver</artifactId>
      <!-- These serve constraints and tools that pm does not use. -->
      <exclusions>
        <exclusion>
          <groupId>org.ehcache</groupId>
          <artifactId>*</artifactId>
        </exclusion>
        <exclusion>
          <groupId>org.jgrapht</groupId>
          <artifactId>*</artifactId>
        </exclusion>
        <exclusion>
          <groupId>dk.brics.automaton</groupId>
          <artifactId>*</artifactId>
        </exclusion>
        <exclusion>
          <groupId>org.slf4j</groupId>
          <artifactId>*</artifactId>
        </exclusion>
        <exclusion>
          <groupId>args4j</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <!-- Only for javac, which warns of Choco's annotations without it. -->
      <groupId>args4j</groupId>
      <artifactId>args4j</artifactId>
      <scope>provided</scope>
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
                  <include>org.choco-solver:choco-solver</include>
                </includes>
              </bannedDependencies>
            </rules>
          </configuration>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>
</project>
