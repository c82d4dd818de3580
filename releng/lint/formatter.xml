<?xml version="1.0" encoding="UTF-8"?>
<!-- Where Retour departs from the defaults of the Eclipse formatter. Authors' line breaks and comments are kept. -->
<profiles version="23">
	<profile kind="CodeFormatterProfile" name="Retour" version="23">
		<setting id="org.eclipse.jdt.core.formatter.alignment_for_arguments_in_annotation" value="16"/>
		<setting id="org.eclipse.jdt.core.formatter.alignment_for_assignment" value="16"/>
		<setting id="org.eclipse.jdt.core.formatter.alignment_for_conditional_expression" value="16"/>
		<setting id="org.eclipse.jdt.core.formatter.alignment_for_enum_constants" value="16"/>
		<setting id="org.eclipse.jdt.core.formatter.alignment_for_relational_operator" value="0"/>
		<setting id="org.eclipse.jdt.core.formatter.alignment_for_selector_in_method_invocation" value="16"/>
		<setting id="org.eclipse.jdt.core.formatter.blank_lines_after_imports" value="1"/>
		<setting id="org.eclipse.jdt.core.formatter.blank_lines_after_package" value="1"/>
		<setting id="org.eclipse.jdt.core.formatter.blank_lines_before_imports" value="1"/>
		<setting id="org.eclipse.jdt.core.formatter.blank_lines_before_member_type" value="1"/>
		<setting id="org.eclipse.jdt.core.formatter.blank_lines_before_method" value="1"/>
		<setting id="org.eclipse.jdt.core.formatter.blank_lines_between_type_declarations" value="1"/>
		<setting id="org.eclipse.jdt.core.formatter.comment.format_block_comments" value="false"/>
		<setting id="org.eclipse.jdt.core.formatter.comment.format_javadoc_comments" value="false"/>
		<setting id="org.eclipse.jdt.core.formatter.comment.format_line_comments" value="false"/>
		<setting id="org.eclipse.jdt.core.formatter.indent_switchstatements_compare_to_switch" value="true"/>
		<setting id="org.eclipse.jdt.core.formatter.insert_new_line_at_end_of_file_if_missing" value="insert"/>
		<setting id="org.eclipse.jdt.core.formatter.insert_space_after_opening_brace_in_array_initializer" value="insert"/>
		<setting id="org.eclipse.jdt.core.formatter.insert_space_before_closing_brace_in_array_initializer" value="insert"/>
		<setting id="org.eclipse.jdt.core.formatter.insert_space_before_colon_in_case" value="do not insert"/>
		<setting id="org.eclipse.jdt.core.formatter.insert_space_before_colon_in_default" value="do not insert"/>
		<setting id="org.eclipse.jdt.core.formatter.insert_space_before_colon_in_labeled_statement" value="do not insert"/>
		<setting id="org.eclipse.jdt.core.formatter.insert_space_before_opening_brace_in_array_initializer" value="insert"/>
		<setting id="org.eclipse.jdt.core.formatter.join_wrapped_lines" value="false"/>
		<setting id="org.eclipse.jdt.core.formatter.lineSplit" value="120"/>
		<setting id="org.eclipse.jdt.core.formatter.number_of_empty_lines_to_preserve" value="1"/>
		<setting id="org.eclipse.jdt.core.formatter.tabulation.char" value="tab"/>
		<setting id="org.eclipse.jdt.core.formatter.tabulation.size" value="4"/>
	</profile>
</profiles>
