<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>binnacle</groupId>
    <artifactId>binnacle-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>board-io</artifactId>
  <description>Buttons, knobs, touch, buzzer, backlight and watchdog of a Linux board.</description>

  <dependencies>
    <dependency>
      <groupId>binnacle</groupId>
      <artifactId>display-fb</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.pi4j</groupId>
      <artifactId>pi4j-core</artifactId>
      <version>4.0.2</version>
    </dependency>
    <!-- Pi4J logs every step. What goes wrong reaches us as an exception, and is reported in our own words. -->
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <version>2.0.17</version>
      <scope>runtime</scope>
    </dependency>
  </dependencies>
</project>
