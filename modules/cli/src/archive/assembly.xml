<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
          xsi:schemaLocation="http://maven.apache.org/ASSEMBLY/2.2.0 https://maven.apache.org/xsd/assembly-2.2.0.xsd">
  <id>command</id>
  <formats>
    <format>tar.gz</format>
  </formats>
  <fileSets>
    <fileSet>
      <directory>src/archive/bin</directory>
      <outputDirectory>bin</outputDirectory>
      <fileMode>0755</fileMode>
    </fileSet>
    <fileSet>
      <directory>src/archive</directory>
      <outputDirectory>.</outputDirectory>
      <includes>
        <include>THIRD-PARTY.txt</include>
        <include>licenses/*</include>
      </includes>
    </fileSet>
    <fileSet>
      <directory>${vqhull.root}</directory>
      <outputDirectory>.</outputDirectory>
      <includes>
        <include>LICENSE</include>
        <include>docs/cli.md</include>
        <include>docs/demo.svg</include>
      </includes>
    </fileSet>
    <fileSet>
      <!-- Whichever kernels were built. -->
      <directory>${vqhull.root}/target</directory>
      <outputDirectory>lib</outputDirectory>
      <includes>
        <include>vqhull-${project.version}-*-*.jar</include>
      </includes>
    </fileSet>
  </fileSets>
  <dependencySets>
    <dependencySet>
      <outputDirectory>lib</outputDirectory>
    </dependencySet>
  </dependencySets>
</assembly>
