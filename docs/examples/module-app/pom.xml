<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>com.example</groupId>
  <artifactId>module-app</artifactId>
  <version>1.0</version>
  <description>An application on the module path: it solves a case file and writes the reports.</description>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <saltern.version>0.1.0-SNAPSHOT</saltern.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.saltern</groupId>
      <artifactId>saltern-runner</artifactId>
      <version>${saltern.version}</version>
    </dependency>
    <!-- Plugins are found at run time, so nothing is compiled against them. -->
    <dependency>
      <groupId>org.saltern</groupId>
      <artifactId>saltern-membranes</artifactId>
      <version>${saltern.version}</version>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.saltern</groupId>
      <artifactId>saltern-solvers-builtin</artifactId>
      <version>${saltern.version}</version>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.saltern</groupId>
      <artifactId>saltern-salt-processes</artifactId>
      <version>${saltern.version}</version>
      <scope>runtime</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.5.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.16.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.6.1</version>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <version>3.5.1</version>
      </plugin>
      <!-- Gathers the module path in target/lib. -->
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.8.1</version>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>copy-dependencies</goal>
            </goals>
            <configuration>
              <outputDirectory>${project.build.directory}/lib</outputDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
