<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
    <modelVersion>4.0.0</modelVersion>

    <groupId>com.example</groupId>
    <artifactId>shops</artifactId>
    <version>1</version>
    <packaging>pom</packaging>
    <description>One application, in src/main, built on each line of Spring Boot.</description>

    <modules>
        <module>boot-4</module>
        <module>boot-3.5</module>
    </modules>
</project>
