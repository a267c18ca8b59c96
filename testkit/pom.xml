<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.eurojoint</groupId>
    <artifactId>eurojoint-parent</artifactId>
    <version>0.2.0-SNAPSHOT</version>
  </parent>
  <artifactId>eurojoint-testkit</artifactId>
  <name>Eurojoint test kit</name>

  <properties>
    <module.name>org.eurojoint.testkit</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.eurojoint</groupId>
      <artifactId>eurojoint-core</artifactId>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
      <version>${jqwik.version}</version>
      <scope>compile</scope>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik-api</artifactId>
      <version>${jqwik.version}</version>
    </dependency>
  </dependencies>
</project>
