<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE module PUBLIC "-//Checkstyle//DTD Checkstyle Configuration 1.3//EN"
		"https://checkstyle.org/dtds/configuration_1_3.dtd">
<!-- What neither the formatter nor the compiler checks. -->
<module name="Checker">
	<property name="charset" value="UTF-8"/>
	<property name="tabWidth" value="4"/>
	<property name="fileExtensions" value="java"/>
	<module name="LineLength">
		<property name="max" value="120"/>
	</module>
	<module name="FileLength">
		<property name="max" value="400"/>
	</module>
	<module name="JavadocPackage">
		<property name="id" value="packageInfo"/>
	</module>
	<module name="RegexpMultiline">
		<property name="id" value="nullDefault"/>
		<property name="format" value="\A(?![\s\S]*@NonNullByDefault)[\s\S]*?^package "/>
		<property name="message" value="A package declares @NonNullByDefault."/>
	</module>
	<module name="SuppressionSingleFilter">
		<property name="id" value="nullDefault"/>
		<property name="files" value="(?&lt;!package-info)\.java$"/>
	</module>
	<module name="SuppressionSingleFilter">
		<property name="id" value="packageInfo"/>
		<property name="files" value="org\.retour\.([a-z.]+[/\\]test|ui\.tests|ui\.swtbot)[/\\]"/>
	</module>
	<module name="TreeWalker">
		<module name="AvoidStarImport"/>
		<module name="RedundantImport"/>
		<module name="UnusedImports"/>
		<module name="OneTopLevelClass"/>
		<module name="OuterTypeFilename"/>
		<module name="NeedBraces"/>
		<module name="OneStatementPerLine"/>
		<module name="ModifierOrder"/>
		<module name="ArrayTypeStyle"/>
		<module name="UpperEll"/>
		<module name="EqualsHashCode"/>
		<module name="StringLiteralEquality"/>
		<module name="SimplifyBooleanExpression"/>
		<module name="SimplifyBooleanReturn"/>
		<module name="EmptyCatchBlock"/>
		<module name="NoFinalizer"/>
		<module name="PackageName"/>
		<module name="MethodName"/>
		<module name="TypeName">
			<property name="format" value="^[A-Z][A-Za-z0-9]*(?&lt;!Util|Utils|Helper|Manager)$"/>
		</module>
		<module name="MethodLength">
			<property name="max" value="80"/>
		</module>
		<module name="TodoComment">
			<property name="format" value="\b(TODO|FIXME|XXX)\b"/>
		</module>
	</module>
</module>
