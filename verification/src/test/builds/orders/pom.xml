<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>shop</groupId>
    <artifactId>builds</artifactId>
    <version>1</version>
  </parent>
  <artifactId>orders</artifactId>
  <description>An entity whose superclass and converter are in other modules.</description>
  <dependencies>
    <dependency>
      <groupId>shop</groupId>
      <artifactId>base</artifactId>
      <version>1</version>
    </dependency>
    <dependency>
      <groupId>shop</groupId>
      <artifactId>priorities</artifactId>
      <version>1</version>
    </dependency>
  </dependencies>
</project>
