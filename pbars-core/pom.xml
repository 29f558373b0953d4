<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
    <modelVersion>4.0.0</modelVersion>

    <parent>
        <groupId>dev.pbars</groupId>
        <artifactId>pbars-parent</artifactId>
        <version>0.1.0-SNAPSHOT</version>
    </parent>

    <artifactId>pbars-core</artifactId>
    <name>PBars core</name>
    <description>The PBars template engine, with no dependency on Spring.</description>

    <dependencies>
        <dependency>
            <groupId>org.jspecify</groupId>
            <artifactId>jspecify</artifactId>
        </dependency>
        <dependency>
            <groupId>org.commonmark</groupId>
            <artifactId>commonmark</artifactId>
            <optional>true</optional>
        </dependency>
        <dependency>
            <groupId>org.commonmark</groupId>
            <artifactId>commonmark-ext-gfm-tables</artifactId>
            <optional>true</optional>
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
            <groupId>com.tngtech.archunit</groupId>
            <artifactId>archunit</artifactId>
            <scope>test</scope>
        </dependency>
        <dependency>
            <groupId>org.jsoup</groupId>
            <artifactId>jsoup</artifactId>
            <scope>test</scope>
        </dependency>
        <dependency>
            <groupId>org.apache.commons</groupId>
            <artifactId>commons-csv</artifactId>
            <scope>test</scope>
        </dependency>
        <dependency>
            <groupId>com.google.code.gson</groupId>
            <artifactId>gson</artifactId>
            <scope>test</scope>
        </dependency>
    </dependencies>

    <build>
        <plugins>
            <plugin>
                <artifactId>maven-source-plugin</artifactId>
            </plugin>
            <plugin>
                <artifactId>maven-javadoc-plugin</artifactId>
            </plugin>
            <plugin>
                <groupId>org.codehaus.mojo</groupId>
                <artifactId>flatten-maven-plugin</artifactId>
            </plugin>
        </plugins>
    </build>

    <profiles>
        <!-- mvn -pl pbars-core -Pfuzz test-compile exec:exec -Dfuzz.target=Markup -Dfuzz.seconds=600 -->
        <profile>
            <id>fuzz</id>
            <properties>
                <fuzz.target>Parser</fuzz.target>
                <fuzz.seconds>600</fuzz.seconds>
            </properties>
            <dependencies>
                <dependency>
                    <groupId>com.code-intelligence</groupId>
                    <artifactId>jazzer</artifactId>
                    <version>0.30.0</version>
                    <scope>test</scope>
                </dependency>
            </dependencies>
            <build>
                <plugins>
                    <plugin>
                        <groupId>org.codehaus.mojo</groupId>
                        <artifactId>exec-maven-plugin</artifactId>
                        <version>3.6.4</version>
                        <configuration>
                            <executable>${java.home}/bin/java</executable>
                            <workingDirectory>${project.build.directory}</workingDirectory>
                            <classpathScope>test</classpathScope>
                            <arguments>
                                <argument>-Xmx512m</argument>
                                <argument>-XX:-OmitStackTraceInFastThrow</argument>
                                <argument>-classpath</argument>
                                <classpath/>
                                <argument>com.code_intelligence.jazzer.Jazzer</argument>
                                <argument>--target_class=dev.pbars.FuzzTargets$${fuzz.target}</argument>
                                <argument>--instrumentation_includes=dev.pbars.**</argument>
                                <argument>-dict=${project.basedir}/src/test/fuzz/templates.dict</argument>
                                <argument>-max_total_time=${fuzz.seconds}</argument>
                                <argument>-max_len=200</argument>
                                <argument>-len_control=0</argument>
                                <argument>-timeout=60</argument>
                            </arguments>
                        </configuration>
                    </plugin>
                </plugins>
            </build>
        </profile>
    </profiles>
</project>
