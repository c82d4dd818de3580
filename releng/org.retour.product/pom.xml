<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
	<modelVersion>4.0.0</modelVersion>
	<parent>
		<groupId>org.retour</groupId>
		<artifactId>org.retour.tycho</artifactId>
		<version>0.1.0-SNAPSHOT</version>
		<relativePath>../org.retour.tycho</relativePath>
	</parent>
	<artifactId>org.retour.product</artifactId>
	<packaging>eclipse-repository</packaging>

	<properties>
		<!-- `plain` is the platform without Retour, into which the delivery check installs the update site. -->
		<product>retour</product>
	</properties>

	<build>
		<plugins>
			<plugin>
				<groupId>org.eclipse.tycho</groupId>
				<artifactId>tycho-p2-repository-plugin</artifactId>
				<configuration>
					<skipArchive>true</skipArchive>
				</configuration>
			</plugin>
			<plugin>
				<groupId>org.eclipse.tycho</groupId>
				<artifactId>tycho-p2-director-plugin</artifactId>
				<version>${tycho.version}</version>
				<executions>
					<execution>
						<goals>
							<goal>materialize-products</goal>
						</goals>
						<configuration>
							<products>
								<product>
									<id>${product}</id>
								</product>
							</products>
						</configuration>
					</execution>
				</executions>
			</plugin>
		</plugins>
	</build>
</project>
