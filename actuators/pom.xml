<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.midge</groupId>
    <artifactId>midge</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>actuators</artifactId>
  <description>PWM back ends, motor types and mixers</description>

  <dependencies>
    <dependency>
      <groupId>dev.midge</groupId>
      <artifactId>dft-runtime</artifactId>
      <version>${project.version}</version>
    </dependency>
  <dependency>
      <groupId>com.pi4j</groupId>
      <artifactId>pi4j-plugin-linuxfs</artifactId>
      <version>2.8.0</version>
      <exclusions>
        <exclusion><groupId>com.jcraft</groupId><artifactId>jsch</artifactId></exclusion>
        <exclusion><groupId>net.java.dev.jna</groupId><artifactId>jna</artifactId></exclusion>
        <exclusion><groupId>org.slf4j</groupId><artifactId>slf4j-simple</artifactId></exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>com.fazecast</groupId>
      <artifactId>jSerialComm</artifactId>
      <version>2.11.4</version>
    </dependency>
  <dependency>
      <groupId>io.dronefleet.mavlink</groupId>
      <artifactId>mavlink</artifactId>
      <version>1.1.11</version>
    </dependency>
  </dependencies>
</project>
