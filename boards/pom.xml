<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>pilogic</groupId>
    <artifactId>pilogic-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>pilogic-boards</artifactId>
  <description>Which terminal is which pin, and the YAML reader that all files share</description>

  <dependencies>
    <dependency>
      <groupId>pilogic</groupId>
      <artifactId>pilogic-hal</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.dataformat</groupId>
      <artifactId>jackson-dataformat-yaml</artifactId>
      <exclusions>
        <!-- Only the streaming parser is used, which keeps the position of every value. -->
        <exclusion>
          <groupId>com.fasterxml.jackson.core</groupId>
          <artifactId>jackson-databind</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
  </dependencies>
</project>
