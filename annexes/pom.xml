<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.eurojoint</groupId>
    <artifactId>eurojoint-parent</artifactId>
    <version>0.2.0-SNAPSHOT</version>
  </parent>
  <artifactId>eurojoint-annexes</artifactId>
  <name>Eurojoint national annexes</name>

  <properties>
    <module.name>org.eurojoint.annexes</module.name>
    <maven.javadoc.skip>true</maven.javadoc.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.eurojoint</groupId>
      <artifactId>eurojoint-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.eurojoint</groupId>
      <artifactId>eurojoint-testkit</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.eurojoint</groupId>
      <artifactId>eurojoint-components-welded</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
