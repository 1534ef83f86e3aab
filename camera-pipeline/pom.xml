<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.midge</groupId>
    <artifactId>midge</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>camera-pipeline</artifactId>
  <description>Frame sources and vision elements</description>

  <dependencies>
    <dependency>
      <groupId>dev.midge</groupId>
      <artifactId>dft-runtime</artifactId>
      <version>${project.version}</version>
    </dependency>
  <dependency>
      <groupId>com.github.sarxos</groupId>
      <artifactId>webcam-capture</artifactId>
      <version>0.3.12</version>
      <exclusions>
        <exclusion><groupId>com.google.android.tools</groupId><artifactId>dx</artifactId></exclusion>
      </exclusions>
    </dependency>
  </dependencies>
</project>
