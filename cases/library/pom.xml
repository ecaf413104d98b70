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

  <artifactId>saltern-library</artifactId>
  <name>Saltern library</name>
  <description>The bundled cases and publications, with the technologies and solvers that they need.</description>

  <properties>
    <saltern.moduleName>org.saltern.library</saltern.moduleName>
    <!-- The release in .ci/api-baseline does not have this module. -->
    <japicmp.skip>true</japicmp.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.saltern</groupId>
      <artifactId>saltern-runner</artifactId>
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
  </dependencies>
</project>
