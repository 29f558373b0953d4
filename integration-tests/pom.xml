<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
    <modelVersion>4.0.0</modelVersion>

    <parent>
        <groupId>dev.pbars</groupId>
        <artifactId>pbars-parent</artifactId>
        <version>0.1.0-SNAPSHOT</version>
    </parent>

    <artifactId>pbars-integration-tests</artifactId>
    <name>PBars integration tests</name>
    <description>Builds the applications in src/it on the installed artifacts, as a user would, and then runs them.</description>

    <properties>
        <maven.install.skip>true</maven.install.skip>
        <maven.deploy.skip>true</maven.deploy.skip>

        <applications.directory>${project.build.directory}/it</applications.directory>
        <repository.directory>${project.build.directory}/repository</repository.directory>
        <docs.directory>${project.basedir}/../docs</docs.directory>
    </properties>

    <dependencies>
        <!-- What the invoker installs. The tests use none of its classes. -->
        <dependency>
            <groupId>dev.pbars</groupId>
            <artifactId>pbars-spring-boot-starter</artifactId>
            <version>${project.version}</version>
            <scope>runtime</scope>
        </dependency>

        <dependency>
            <groupId>org.junit.jupiter</groupId>
            <artifactId>junit-jupiter</artifactId>
            <scope>test</scope>
        </dependency>
        <dependency>
            <groupId>org.assertj</groupId>
            <artifactId>assertj-core</artifactId>
            <scope>test</scope>
        </dependency>
        <dependency>
            <groupId>org.awaitility</groupId>
            <artifactId>awaitility</artifactId>
            <scope>test</scope>
        </dependency>
        <dependency>
            <groupId>org.jsoup</groupId>
            <artifactId>jsoup</artifactId>
            <scope>test</scope>
        </dependency>
    </dependencies>

    <build>
        <plugins>
            <!-- Nothing of an earlier build may stand in for what this one fails to make. -->
            <plugin>
                <artifactId>maven-clean-plugin</artifactId>
                <executions>
                    <execution>
                        <phase>initialize</phase>
                        <goals>
                            <goal>clean</goal>
                        </goals>
                        <configuration>
                            <excludeDefaultDirectories>true</excludeDefaultDirectories>
                            <filesets>
                                <fileset>
                                    <directory>${repository.directory}/dev/pbars</directory>
                                </fileset>
                                <fileset>
                                    <directory>${applications.directory}</directory>
                                </fileset>
                            </filesets>
                        </configuration>
                    </execution>
                </executions>
            </plugin>
            <plugin>
                <artifactId>maven-invoker-plugin</artifactId>
                <version>3.10.1</version>
                <configuration>
                    <localRepositoryPath>${repository.directory}</localRepositoryPath>
                    <settingsFile>src/it/settings.xml</settingsFile>
                    <!-- The invoker installs a dependency's POM and main jar by itself. -->
                    <extraArtifacts>
                        <extraArtifact>dev.pbars:pbars-core:${project.version}:jar:sources</extraArtifact>
                        <extraArtifact>dev.pbars:pbars-core:${project.version}:jar:javadoc</extraArtifact>
                        <extraArtifact>dev.pbars:pbars-spring-boot-autoconfigure:${project.version}:jar:sources</extraArtifact>
                        <extraArtifact>dev.pbars:pbars-spring-boot-autoconfigure:${project.version}:jar:javadoc</extraArtifact>
                        <extraArtifact>dev.pbars:pbars-spring-boot-starter:${project.version}:jar:sources</extraArtifact>
                        <extraArtifact>dev.pbars:pbars-spring-boot-starter:${project.version}:jar:javadoc</extraArtifact>
                    </extraArtifacts>
                    <mergeUserSettings>true</mergeUserSettings>
                    <cloneProjectsTo>${applications.directory}</cloneProjectsTo>
                    <goals>
                        <goal>package</goal>
                    </goals>
                    <preBuildHookScript>prebuild</preBuildHookScript>
                    <scriptVariables>
                        <docs>${docs.directory}</docs>
                    </scriptVariables>
                    <streamLogsOnFailures>true</streamLogsOnFailures>
                </configuration>
                <executions>
                    <execution>
                        <phase>pre-integration-test</phase>
                        <goals>
                            <goal>install</goal>
                            <goal>run</goal>
                        </goals>
                    </execution>
                </executions>
            </plugin>
            <plugin>
                <artifactId>maven-failsafe-plugin</artifactId>
                <configuration>
                    <systemPropertyVariables>
                        <applications>${applications.directory}</applications>
                        <docs>${docs.directory}</docs>
                        <repository>${repository.directory}</repository>
                        <version>${project.version}</version>
                    </systemPropertyVariables>
                </configuration>
                <executions>
                    <execution>
                        <goals>
                            <goal>integration-test</goal>
                            <goal>verify</goal>
                        </goals>
                    </execution>
                </executions>
            </plugin>
            <plugin>
                <groupId>com.diffplug.spotless</groupId>
                <artifactId>spotless-maven-plugin</artifactId>
                <configuration>
                    <java>
                        <includes>
                            <include>src/**/*.java</include>
                        </includes>
                    </java>
                </configuration>
            </plugin>
        </plugins>
    </build>
</project>
