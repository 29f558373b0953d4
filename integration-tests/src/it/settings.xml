<?xml version="1.0" encoding="UTF-8"?>
<!-- Copies other people's releases from your local repository, to spare the downloads. PBars itself is never looked for
     there: the invoker has already put this build's artifacts into the applications' own repository. -->
<settings xmlns="http://maven.apache.org/SETTINGS/1.0.0">
    <profiles>
        <profile>
            <id>downloaded</id>
            <repositories>
                <repository>
                    <id>downloaded</id>
                    <url>@localRepositoryUrl@</url>
                    <releases>
                        <checksumPolicy>ignore</checksumPolicy>
                    </releases>
                    <snapshots>
                        <enabled>false</enabled>
                    </snapshots>
                </repository>
            </repositories>
            <pluginRepositories>
                <pluginRepository>
                    <id>downloaded</id>
                    <url>@localRepositoryUrl@</url>
                    <releases>
                        <checksumPolicy>ignore</checksumPolicy>
                    </releases>
                    <snapshots>
                        <enabled>false</enabled>
                    </snapshots>
                </pluginRepository>
            </pluginRepositories>
        </profile>
    </profiles>
    <activeProfiles>
        <activeProfile>downloaded</activeProfile>
    </activeProfiles>
</settings>
