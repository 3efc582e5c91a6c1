<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.jpalint</groupId>
    <artifactId>jpalint-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>jpalint-sample-app</artifactId>
  <name>jpalint sample shop</name>
  <description>One shop mapped twice: with five mistakes, and repaired. Never shipped.</description>

  <properties>
    <jpalint.version>${project.version}</jpalint.version>
    <maven.install.skip>true</maven.install.skip>
    <maven.deploy.skip>true</maven.deploy.skip>
    <!-- The five warnings are the point of this module, so they must not fail it. -->
    <checks.warnings>-Xlint:-processing</checks.warnings>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.hibernate.orm</groupId>
      <artifactId>hibernate-core</artifactId>
      <version>${hibernate.version}</version>
    </dependency>
    <dependency>
      <groupId>com.h2database</groupId>
      <artifactId>h2</artifactId>
      <version>${h2.version}</version>
      <scope>test</scope>
    </dependency>

        <dependency>
      <groupId>org.flywaydb</groupId>
      <artifactId>flyway-core</artifactId>
      <version>${flyway.version}</version>
      <scope>test</scope>
    </dependency>

    <!-- Only makes Maven build the processor first. Your own project does not need this. -->
    <dependency>
      <groupId>dev.jpalint</groupId>
      <artifactId>jpalint-processor</artifactId>
      <version>${jpalint.version}</version>
      <type>pom</type>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <!-- This is all that it takes to add jpalint to a build. -->
          <annotationProcessorPaths combine.children="append">
            <path>
              <groupId>dev.jpalint</groupId>
              <artifactId>jpalint-processor</artifactId>
              <version>${jpalint.version}</version>
            </path>
          </annotationProcessorPaths>
        </configuration>
        <!-- Each model has a compile of its own, because they are held to different options. -->
        <executions>
          <execution>
            <id>default-compile</id>
            <configuration>
              <includes>
                <include>**/flawed/*.java</include>
              </includes>
              <compilerArgs combine.children="append">
                <!-- persistence.xml also names the other model, which is not to be compiled here. -->
                <arg>-implicit:none</arg>
              </compilerArgs>
            </configuration>
          </execution>
          <execution>
            <id>repaired</id>
            <goals>
              <goal>compile</goal>
            </goals>
            <configuration>
              <includes>
                <include>**/repaired/*.java</include>
              </includes>
              <compilerArgs combine.children="append">
                <arg>-Ajpalint.preset=strict</arg>
                <arg>-Ajpalint.error=all</arg>
                <arg>-Ajpalint.enumLock=repaired-enums.lock</arg>
                <!-- With no Spring Boot or Quarkus, nothing else says where these are and what they run on. -->
                <arg>-Ajpalint.migrations=src/main/resources/db/repaired</arg>
                <arg>-Ajpalint.database=h2</arg>

              </compilerArgs>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- The parent's profile of this name knows only the default compile. -->
    <profile>
      <id>checks</id>
      <activation>
        <property>
          <name>!skipTests</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <executions>
              <execution>
                <id>repaired</id>
                <configuration>
                  <compilerArgs combine.children="append">
                    <arg>-Werror</arg>
                    <arg>${checks.linter} -Xep:NullAway:ERROR -Xep:RequireExplicitNullMarking:ERROR</arg>
                  </compilerArgs>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
