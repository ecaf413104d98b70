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

  <artifactId>saltern-example-checks</artifactId>
  <name>Saltern example checks</name>
  <description>Puts the examples, whose own builds stand alone, through the linter and the type checks.</description>

  <properties>
    <examples>${maven.multiModuleProjectDirectory}/docs/examples</examples>
    <saltern.moduleName>com.example</saltern.moduleName>
    <maven.install.skip>true</maven.install.skip>
    <maven.deploy.skip>true</maven.deploy.skip>
    <maven.source.skip>true</maven.source.skip>
    <maven.javadoc.skip>true</maven.javadoc.skip>
    <maven.test.skip>true</maven.test.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.saltern</groupId>
      <artifactId>saltern-runner</artifactId>
    </dependency>
  </dependencies>

  <build>
    <!-- The linter reads all of it, tests included. -->
    <sourceDirectory>${examples}</sourceDirectory>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <includes>
            <include>*/src/main/java/**/*.java</include>
          </includes>
          <excludes>
            <exclude>**/module-info.java</exclude>
          </excludes>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
