<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.eurojoint</groupId>
    <artifactId>eurojoint-parent</artifactId>
    <version>0.2.0-SNAPSHOT</version>
  </parent>
  <artifactId>eurojoint-composite</artifactId>
  <name>Eurojoint composite beams and joints</name>

  <properties>
    <module.name>org.eurojoint.composite</module.name>
    <mutation.skip>false</mutation.skip>
    <mutation.classes>org.eurojoint.composite.beam.*,org.eurojoint.composite.joint.*,org.eurojoint.composite.stud.*</mutation.classes>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.eurojoint</groupId>
      <artifactId>eurojoint-components-welded</artifactId>
    </dependency>
    <dependency>
      <groupId>org.eurojoint</groupId>
      <artifactId>eurojoint-testkit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <!-- What 'eurojoint new' starts from. -->
      <resource>
        <directory>../examples</directory>
        <targetPath>META-INF/eurojoint</targetPath>
        <includes>
          <include>composite-beam.yaml</include>
        </includes>
      </resource>
    </resources>
  </build>
</project>
