<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>shop</groupId>
    <artifactId>builds</artifactId>
    <version>1</version>
  </parent>
  <artifactId>priorities</artifactId>
  <description>An enum and its auto-applied converter, for another module to use.</description>
  <dependencies>
    <dependency>
      <groupId>jakarta.persistence</groupId>
      <artifactId>jakarta.persistence-api</artifactId>
      <version>3.2.0</version>
    </dependency>
  </dependencies>
</project>
