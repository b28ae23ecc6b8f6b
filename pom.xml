<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.github.vqhull</groupId>
    <artifactId>vqhull-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>modules/pom.xml</relativePath>
  </parent>

  <artifactId>vqhull</artifactId>
  <name>VQhull</name>
  <description>The exact convex hull of points in the plane, vectorised and parallel.</description>

  <properties>
    <vqhull.root>${project.basedir}</vqhull.root>
    <arrow.version>19.0.0</arrow.version>
    <!-- Arrow's allocator needs these; the library does not. -->
    <module.test.flags>--add-opens=java.base/java.nio=ALL-UNNAMED --sun-misc-unsafe-memory-access=allow</module.test.flags>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.locationtech.jts</groupId>
      <artifactId>jts-core</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.arrow</groupId>
      <artifactId>arrow-vector</artifactId>
      <version>${arrow.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.arrow</groupId>
      <artifactId>arrow-memory-unsafe</artifactId>
      <version>${arrow.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
