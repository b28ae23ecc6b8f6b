<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.github.vqhull</groupId>
    <artifactId>vqhull-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>vqhull-bench</artifactId>
  <name>VQhull benchmark</name>
  <description>Measures VQhull against its targets and its peers.</description>

  <properties>
    <!-- Javadoc needs the module too. -->
    <additionalJOption>--add-modules=jdk.incubator.vector</additionalJOption>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.github.vqhull</groupId>
      <artifactId>vqhull</artifactId>
    </dependency>
    <dependency>
      <groupId>io.github.vqhull</groupId>
      <artifactId>vqhull-cli</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.github.vqhull</groupId>
      <artifactId>vqhull-jts</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.duckdb</groupId>
      <artifactId>duckdb_jdbc</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <compilerArgs combine.children="append">
            <arg>--add-modules=jdk.incubator.vector</arg>
          </compilerArgs>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
