<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.eurojoint</groupId>
    <artifactId>eurojoint-parent</artifactId>
    <version>0.2.0-SNAPSHOT</version>
  </parent>
  <artifactId>eurojoint-components-bolted</artifactId>
  <name>Eurojoint bolted components</name>

  <properties>
    <module.name>org.eurojoint.bolted</module.name>
    <mutation.skip>false</mutation.skip>
    <mutation.classes>org.eurojoint.springs.*,org.eurojoint.welded.component.*,org.eurojoint.welded.group.*,org.eurojoint.welded.moment.*,org.eurojoint.welded.rules.*,org.eurojoint.welded.weld.*,org.eurojoint.bolted.base.*,org.eurojoint.bolted.bolt.*,org.eurojoint.bolted.component.*,org.eurojoint.bolted.cover.*,org.eurojoint.bolted.group.*,org.eurojoint.bolted.rules.*,org.eurojoint.bolted.tstub.*,org.eurojoint.welded.geometry.*,org.eurojoint.bolted.geometry.*,org.eurojoint.welded.assembly.*,org.eurojoint.bolted.assembly.*</mutation.classes>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.eurojoint</groupId>
      <artifactId>eurojoint-core</artifactId>
    </dependency>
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
          <include>base-plate.yaml</include>
          <include>bolt-group.yaml</include>
          <include>cover-plate-splice.yaml</include>
          <include>end-plate.yaml</include>
          <include>end-plate-splice.yaml</include>
          <include>flange-cleat.yaml</include>
          <include>t-stub.yaml</include>
        </includes>
      </resource>
    </resources>
  </build>
</project>
