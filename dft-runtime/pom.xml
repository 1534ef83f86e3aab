<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.midge</groupId>
    <artifactId>midge</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>dft-runtime</artifactId>
  <description>Neural fields, their kernels, and the schedule that steps them</description>

  <dependencies>
    <dependency>
      <groupId>org.snakeyaml</groupId>
      <artifactId>snakeyaml-engine</artifactId>
      <version>2.10</version>
    </dependency>
  <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
      <version>2.21.4</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- An incubator module always draws a warning, so the one class that uses it is compiled without -Werror. -->
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>default-compile</id>
            <configuration>
              <excludes><exclude>**/VectorKernels.java</exclude></excludes>
            </configuration>
          </execution>
          <execution>
            <id>vector-kernels</id>
            <goals><goal>compile</goal></goals>
            <configuration>
              <includes><include>**/VectorKernels.java</include></includes>
              <compilerArgs combine.self="override">
                <arg>--add-modules=jdk.incubator.vector</arg>
                <arg>-implicit:none</arg>
                <arg>-Xlint:all,-processing</arg>
                <arg>-XDcompilePolicy=simple</arg>
                <arg>--should-stop=ifError=FLOW</arg>
                <arg>${errorprone}</arg>
              </compilerArgs>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <executions>
          <execution>
            <id>128-bit-vectors</id>
            <goals><goal>test</goal></goals>
            <configuration>
              <argLine>${test.jvm} -XX:MaxVectorSize=16</argLine>
              <includes><include>**/kernel/*Test.java</include></includes>
              <reportNameSuffix>128-bit</reportNameSuffix>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
