<?xml version="1.0" encoding="UTF-8"?>
<!-- A plain Maven module, not a bundle. releng/benchmark runs its programs. -->
<project>
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.glcdstudio</groupId>
    <artifactId>org.glcdstudio.parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.glcdstudio.benchmarks</artifactId>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.glcdstudio</groupId>
      <artifactId>org.glcdstudio.core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.glcdstudio</groupId>
      <artifactId>org.glcdstudio.formats</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.glcdstudio</groupId>
      <artifactId>org.glcdstudio.panels</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.glcdstudio</groupId>
      <artifactId>org.glcdstudio.composer</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.glcdstudio</groupId>
      <artifactId>org.glcdstudio.device</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.eclipse.jdt</groupId>
      <artifactId>org.eclipse.jdt.annotation</artifactId>
      <version>2.4.100</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-checkstyle-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
