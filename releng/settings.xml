<?xml version="1.0" encoding="UTF-8"?>
<!-- Global Maven settings for the launcher. Your own ~/.m2/settings.xml still applies, and its mirrors come first. -->
<settings xmlns="http://maven.apache.org/SETTINGS/1.2.0">
	<mirrors>
		<!-- Some POMs of the target platform name snapshot repositories, which the build never needs. -->
		<mirror>
			<id>releases-only</id>
			<mirrorOf>external:*,!central,!swtbot</mirrorOf>
			<url>file:///none</url>
			<blocked>true</blocked>
		</mirror>
	</mirrors>
</settings>
