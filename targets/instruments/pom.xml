<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>binnacle</groupId>
    <artifactId>binnacle-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>instruments</artifactId>
  <description>A flight state in, OpenGL SC calls out.</description>

  <dependencies>
    <dependency>
      <groupId>binnacle</groupId>
      <artifactId>sc-core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>binnacle</groupId>
      <artifactId>flight-data</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
