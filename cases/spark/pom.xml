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

  <artifactId>saltern-spark</artifactId>
  <name>Saltern on Spark</name>
  <description>Solves the points of a study on an Apache Spark cluster.</description>

  <properties>
    <saltern.moduleName>org.saltern.spark</saltern.moduleName>
    <saltern.mainClass>org.saltern.cli.Main</saltern.mainClass>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.saltern</groupId>
      <artifactId>saltern-runner</artifactId>
    </dependency>
    <dependency>
      <groupId>org.saltern</groupId>
      <artifactId>saltern-cli</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.spark</groupId>
      <artifactId>spark-core_2.13</artifactId>
      <version>4.3.0</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- Spark's jars have no valid module names, so Javadoc must use the class path. -->
      <plugin>
        <artifactId>maven-javadoc-plugin</artifactId>
        <configuration>
          <legacyMode>true</legacyMode>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>shade</goal>
            </goals>
            <configuration>
              <outputFile>${project.build.directory}/saltern-spark.jar</outputFile>
              <!-- Spark's own versions of these would come first on the class path. -->
              <relocations>
                <relocation>
                  <pattern>org.snakeyaml.engine</pattern>
                  <shadedPattern>org.saltern.spark.internal.org.snakeyaml.engine</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>com.google.common</pattern>
                  <shadedPattern>org.saltern.spark.internal.com.google.common</shadedPattern>
                </relocation>
              </relocations>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <!-- The cluster of the test runs on these jars. -->
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.8.1</version>
        <executions>
          <execution>
            <phase>pre-integration-test</phase>
            <goals>
              <goal>copy-dependencies</goal>
            </goals>
            <configuration>
              <includeScope>compile</includeScope>
              <excludeGroupIds>org.saltern,com.google.inject,org.snakeyaml,org.dhatim</excludeGroupIds>
              <outputDirectory>${project.build.directory}/spark-jars</outputDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <executions>
          <!-- The cluster's test needs the packaged jar, also when -Dtest names it. -->
          <execution>
            <id>default-test</id>
            <phase>none</phase>
          </execution>
          <execution>
            <id>cluster</id>
            <phase>integration-test</phase>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <includes>
                <include>**/*IT.java</include>
                <include>**/*Test.java</include>
              </includes>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
