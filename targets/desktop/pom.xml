<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>binnacle</groupId>
    <artifactId>binnacle-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>desktop</artifactId>
  <description>A window for the binnacle command, which finds it as a service.</description>

  <dependencies>
    <dependency>
      <groupId>binnacle</groupId>
      <artifactId>cockpit</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
