<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.saltern</groupId>
    <artifactId>saltern-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>saltern-cli</artifactId>
  <name>Saltern command line</name>
  <description>Commands, bundled cases and the runnable jar.</description>

  <properties>
    <saltern.moduleName>org.saltern.cli</saltern.moduleName>
    <saltern.mainClass>org.saltern.cli.Main</saltern.mainClass>
    <!-- The launcher builds under another name and renames, so that a running JVM keeps its jar. -->
    <saltern.jarName>saltern.jar</saltern.jarName>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.saltern</groupId>
      <artifactId>saltern-runner</artifactId>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
    </dependency>
    <dependency>
      <groupId>org.saltern</groupId>
      <artifactId>saltern-membranes</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.saltern</groupId>
      <artifactId>saltern-salt-processes</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.saltern</groupId>
      <artifactId>saltern-thermal</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.saltern</groupId>
      <artifactId>saltern-solvers-builtin</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>shade</goal>
            </goals>
            <configuration>
              <outputFile>${project.build.directory}/${saltern.jarName}</outputFile>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
