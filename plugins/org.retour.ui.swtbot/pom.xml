<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
	<modelVersion>4.0.0</modelVersion>
	<parent>
		<groupId>org.retour</groupId>
		<artifactId>org.retour.tycho</artifactId>
		<version>0.1.0-SNAPSHOT</version>
		<relativePath>../../releng/org.retour.tycho</relativePath>
	</parent>
	<artifactId>org.retour.ui.swtbot</artifactId>
	<packaging>eclipse-test-plugin</packaging>

	<properties>
		<swtbot.p2.url>https://download.eclipse.org/technology/swtbot/releases/latest/</swtbot.p2.url>
	</properties>

	<repositories>
		<repository>
			<id>swtbot</id>
			<layout>p2</layout>
			<url>${swtbot.p2.url}</url>
		</repository>
	</repositories>

	<build>
		<plugins>
			<plugin>
				<groupId>org.eclipse.tycho</groupId>
				<artifactId>target-platform-configuration</artifactId>
				<configuration>
					<dependency-resolution>
						<extraRequirements>
							<!-- It brings the window system's fragments and the rest of the workbench. -->
							<requirement>
								<type>eclipse-feature</type>
								<id>org.retour.platform</id>
								<versionRange>0.0.0</versionRange>
							</requirement>
							<requirement>
								<type>eclipse-plugin</type>
								<id>org.retour.branding</id>
								<versionRange>0.0.0</versionRange>
							</requirement>
						</extraRequirements>
					</dependency-resolution>
				</configuration>
			</plugin>
			<plugin>
				<groupId>org.eclipse.tycho</groupId>
				<artifactId>tycho-surefire-plugin</artifactId>
				<configuration>
					<product>org.retour.branding.product</product>
					<useUIHarness>true</useUIHarness>
					<useUIThread>false</useUIThread>
					<argLine>${workbench.arguments} "-Dorg.eclipse.swtbot.screenshots.dir=${project.build.directory}/screenshots"</argLine>
					<forkedProcessTimeoutInSeconds>600</forkedProcessTimeoutInSeconds>
				</configuration>
			</plugin>
		</plugins>
	</build>
</project>
