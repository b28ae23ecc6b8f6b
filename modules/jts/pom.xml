<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.github.vqhull</groupId>
    <artifactId>vqhull-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>vqhull-jts</artifactId>
  <name>VQhull for JTS</name>
  <description>An exact and faster replacement for the convex hull of a JTS geometry.</description>

  <dependencies>
    <dependency>
      <groupId>io.github.vqhull</groupId>
      <artifactId>vqhull</artifactId>
    </dependency>
    <dependency>
      <groupId>org.locationtech.jts</groupId>
      <artifactId>jts-core</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <manifestEntries>
              <Automatic-Module-Name>io.github.vqhull.jts</Automatic-Module-Name>
            </manifestEntries>
          </archive>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
