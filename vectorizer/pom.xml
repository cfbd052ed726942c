<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.equipoise</groupId>
    <artifactId>equipoise-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>equipoise-vectorizer</artifactId>
  <name>Equipoise vectorizer</name>
  <description>Writes the Vector API form of the solver's scalar kernels at compile time</description>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <!-- Keeps the compiler from loading this very processor before it is built. -->
          <proc>none</proc>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
