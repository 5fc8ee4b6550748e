<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>binnacle</groupId>
    <artifactId>binnacle-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../pom.xml</relativePath>
  </parent>
  <artifactId>sc-core</artifactId>
  <description>OpenGL SC 1.0.1 in software.</description>

  <properties>
    <!-- JaCoCo puts its agent here. -->
    <argLine/>
    <mutation.classes>binnacle.sc.geometry.*,binnacle.sc.coverage.*,binnacle.sc.*.Scalar*</mutation.classes>
    <mutation.threads>2</mutation.threads>
  </properties>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <argLine>${test.jvm.options} @{argLine}</argLine>
          <systemPropertyVariables>
            <!-- Under JaCoCo's probes the vector kernels never stop allocating. -->
            <binnacle.warmUpSeconds>1</binnacle.warmUpSeconds>
          </systemPropertyVariables>
        </configuration>
      </plugin>
    </plugins>
    <pluginManagement>
      <plugins>
        <!-- No phase runs it: tests/evidence does, and judges the score. -->
        <plugin>
          <groupId>org.pitest</groupId>
          <artifactId>pitest-maven</artifactId>
          <version>1.30.2</version>
          <dependencies>
            <dependency>
              <groupId>org.pitest</groupId>
              <artifactId>pitest-junit5-plugin</artifactId>
              <version>1.2.3</version>
            </dependency>
          </dependencies>
          <configuration>
            <targetClasses>${mutation.classes}</targetClasses>
            <excludedClasses>binnacle.sc.*.Vector*</excludedClasses>
            <targetTests>binnacle.sc.*</targetTests>
            <!-- A mutant that lives is put through every test that reaches it. -->
            <excludedGroups>slow</excludedGroups>
            <excludedTestClasses>*SameBitsTest,*.AntiAliasingTest,*.SampleBudgetTest,*.CheckerboardTest,binnacle.sc.stages.*</excludedTestClasses>
            <parseSurefireArgLine>false</parseSurefireArgLine>
            <jvmArgs>
              <arg>--add-modules=jdk.incubator.vector</arg>
              <arg>-XX:+UseSerialGC</arg>
              <arg>-XX:TieredStopAtLevel=1</arg>
              <arg>-Xmx512m</arg>
            </jvmArgs>
            <threads>${mutation.threads}</threads>
            <timeoutConstant>2000</timeoutConstant>
            <outputFormats>XML,HTML</outputFormats>
          </configuration>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>

  <profiles>
    <profile>
      <id>checked</id>
      <activation>
        <property>
          <name>!quick</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <groupId>org.jacoco</groupId>
            <artifactId>jacoco-maven-plugin</artifactId>
            <version>0.8.16</version>
            <executions>
              <execution>
                <goals>
                  <goal>prepare-agent</goal>
                  <goal>report</goal>
                  <goal>check</goal>
                </goals>
                <configuration>
                  <append>false</append>
                  <rules>
                    <rule>
                      <limits>
                        <limit>
                          <counter>BRANCH</counter>
                          <minimum>0.950</minimum>
                        </limit>
                      </limits>
                    </rule>
                  </rules>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
    <!-- Coverage means something only when all the tests run. -->
    <profile>
      <id>some-tests</id>
      <activation>
        <property>
          <name>test</name>
        </property>
      </activation>
      <properties>
        <jacoco.skip>true</jacoco.skip>
      </properties>
    </profile>
  </profiles>
</project>
