<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>lehr</groupId>
    <artifactId>lehr</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>lehr-aircraft</artifactId>
  <description>Cargo aircraft for SAE AeroDesign: geometry, aerodynamics, structure, performance, rules</description>

  <properties>
    <test.compilers>-XX:TieredStopAtLevel=4</test.compilers>
  </properties>

  <dependencies>
    <dependency>
      <groupId>lehr</groupId>
      <artifactId>lehr-anneal</artifactId>
    </dependency>
    <dependency>
      <groupId>lehr</groupId>
      <artifactId>lehr-files</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ejml</groupId>
      <artifactId>ejml-ddense</artifactId>
    </dependency>
    <dependency>
      <groupId>org.locationtech.jts</groupId>
      <artifactId>jts-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.hipparchus</groupId>
      <artifactId>hipparchus-core</artifactId>
    </dependency>
  </dependencies>
</project>
