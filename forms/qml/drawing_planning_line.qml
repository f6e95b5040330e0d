<?xml version="1.0" encoding="UTF-8"?>
<qgis version="3.22.0" styleCategories="Fields|Forms">
<fieldConfiguration>
<field name="FeatureCategory">
<editWidget type="ValueMap">
<config>
<Option type="Map"><Option name="map" type="List"><Option type="Map"><Option name="" type="QString" value="{2839923C-8B7D-419E-B84B-CA2FE9B80EC7}"/></Option><Option type="Map"><Option name="Contingency Line" type="QString" value="Contingency Line"/></Option><Option type="Map"><Option name="Evacuation Route" type="QString" value="Evacuation Route"/></Option><Option type="Map"><Option name="WFSA Alternative" type="QString" value="WFSA Alternative"/></Option></Option></Option>
</config>
</editWidget>
</field>
<field name="Label">
<editWidget type="TextEdit">
<config>
<Option type="Map"><Option name="IsMultiline" type="bool" value="false"/><Option name="UseHtml" type="bool" value="false"/></Option>
</config>
</editWidget>
</field>
<field name="Comments">
<editWidget type="TextEdit">
<config>
<Option type="Map"><Option name="IsMultiline" type="bool" value="false"/><Option name="UseHtml" type="bool" value="false"/></Option>
</config>
</editWidget>
</field>
<field name="GeometryID">
<editWidget type="TextEdit">
<config>
<Option type="Map"><Option name="IsMultiline" type="bool" value="false"/><Option name="UseHtml" type="bool" value="false"/></Option>
</config>
</editWidget>
</field>
<field name="DateCurrent">
<editWidget type="DateTime">
<config>
<Option type="Map"><Option name="allow_null" type="bool" value="true"/><Option name="calendar_popup" type="bool" value="true"/><Option name="field_iso_format" type="bool" value="false"/><Option name="display_format" type="QString" value="yyyy-MM-dd HH:mm"/><Option name="field_format" type="QString" value="yyyy-MM-dd HH:mm:ss"/></Option>
</config>
</editWidget>
</field>
<field name="DeleteThis">
<editWidget type="ValueMap">
<config>
<Option type="Map"><Option name="map" type="List"><Option type="Map"><Option name="Yes" type="QString" value="Yes"/></Option><Option type="Map"><Option name="No" type="QString" value="No"/></Option></Option></Option>
</config>
</editWidget>
</field>
<field name="IsVisible">
<editWidget type="ValueMap">
<config>
<Option type="Map"><Option name="map" type="List"><Option type="Map"><Option name="Yes" type="QString" value="Yes"/></Option><Option type="Map"><Option name="No" type="QString" value="No"/></Option></Option></Option>
</config>
</editWidget>
</field>
<field name="FeatureAccess">
<editWidget type="ValueMap">
<config>
<Option type="Map"><Option name="map" type="List"><Option type="Map"><Option name="" type="QString" value="{2839923C-8B7D-419E-B84B-CA2FE9B80EC7}"/></Option><Option type="Map"><Option name="Public" type="QString" value="Public"/></Option><Option type="Map"><Option name="Cooperators" type="QString" value="Cooperators"/></Option><Option type="Map"><Option name="Incident" type="QString" value="Incident"/></Option><Option type="Map"><Option name="Restricted" type="QString" value="Restricted"/></Option></Option></Option>
</config>
</editWidget>
</field>
</fieldConfiguration>
<aliases>
<alias field="FeatureCategory" index="1" name=""/>
<alias field="Label" index="2" name=""/>
<alias field="Comments" index="3" name=""/>
<alias field="GeometryID" index="4" name=""/>
<alias field="DateCurrent" index="5" name="DateCurrent (UTC)"/>
<alias field="DeleteThis" index="6" name=""/>
<alias field="IsVisible" index="7" name=""/>
<alias field="FeatureAccess" index="8" name=""/>
</aliases>
<defaults>
<default field="FeatureCategory" expression="" applyOnUpdate="0"/>
<default field="Label" expression="" applyOnUpdate="0"/>
<default field="Comments" expression="''" applyOnUpdate="0"/>
<default field="GeometryID" expression="upper(uuid())" applyOnUpdate="0"/>
<default field="DateCurrent" expression="to_datetime('2020-01-01T00:00:00Z') + make_interval(seconds := floor(epoch(now()) / 1000) - 1577836800)" applyOnUpdate="1"/>
<default field="DeleteThis" expression="'No'" applyOnUpdate="0"/>
<default field="IsVisible" expression="'Yes'" applyOnUpdate="0"/>
<default field="FeatureAccess" expression="'Cooperators'" applyOnUpdate="0"/>
</defaults>
<constraints>
<constraint field="FeatureCategory" constraints="4" unique_strength="0" exp_strength="2" notnull_strength="0"/>
<constraint field="Label" constraints="4" unique_strength="0" exp_strength="2" notnull_strength="0"/>
<constraint field="Comments" constraints="4" unique_strength="0" exp_strength="2" notnull_strength="0"/>
<constraint field="GeometryID" constraints="6" unique_strength="2" exp_strength="2" notnull_strength="0"/>
<constraint field="DateCurrent" constraints="4" unique_strength="0" exp_strength="2" notnull_strength="0"/>
<constraint field="DeleteThis" constraints="4" unique_strength="0" exp_strength="2" notnull_strength="0"/>
<constraint field="IsVisible" constraints="4" unique_strength="0" exp_strength="2" notnull_strength="0"/>
<constraint field="FeatureAccess" constraints="4" unique_strength="0" exp_strength="2" notnull_strength="0"/>
</constraints>
<constraintExpressions>
<constraint field="FeatureCategory" exp="(true) AND (trim(coalesce(to_string(&quot;FeatureCategory&quot;), '')) &lt;&gt; '')" desc="What the feature is. This chooses its symbol. The standard requires it; you can save now and fill it in later."/>
<constraint field="Label" exp="(true) AND (length(coalesce(&quot;Label&quot;, '')) &lt;= 100)" desc="The text beside the symbol on the map, such as DP-5. At most 100 characters."/>
<constraint field="Comments" exp="(true) AND (length(coalesce(&quot;Comments&quot;, '')) &lt;= 255)" desc="Anything more that describes the feature. At most 255 characters."/>
<constraint field="GeometryID" exp="(true) AND (&quot;GeometryID&quot; IS NULL OR regexp_match(&quot;GeometryID&quot;, '^[{]?[0-9A-Fa-f]{8}(-[0-9A-Fa-f]{4}){3}-[0-9A-Fa-f]{12}[}]?$')) AND (trim(coalesce(to_string(&quot;GeometryID&quot;), '')) &lt;&gt; '') AND (length(coalesce(&quot;GeometryID&quot;, '')) &lt;= 50)" desc="A GUID that identifies this feature for its whole life. It must be a GUID. The standard requires it; you can save now and fill it in later. At most 50 characters."/>
<constraint field="DateCurrent" exp="(true) AND (trim(coalesce(to_string(&quot;DateCurrent&quot;), '')) &lt;&gt; '')" desc="When this row was last edited, in UTC. The standard requires it; you can save now and fill it in later."/>
<constraint field="DeleteThis" exp="(true)" desc="Yes marks a feature added in error. It is then on no map."/>
<constraint field="IsVisible" exp="(true) AND (trim(coalesce(to_string(&quot;IsVisible&quot;), '')) &lt;&gt; '')" desc="No keeps the feature off every map. The standard requires it; you can save now and fill it in later."/>
<constraint field="FeatureAccess" exp="(true) AND (trim(coalesce(to_string(&quot;FeatureAccess&quot;), '')) &lt;&gt; '')" desc="Who may see the feature: the public, cooperating agencies, incident staff, or a named group. The standard requires it; you can save now and fill it in later."/>
</constraintExpressions>
<editable>
<field name="FeatureCategory" editable="1"/>
<field name="Label" editable="1"/>
<field name="Comments" editable="1"/>
<field name="GeometryID" editable="0"/>
<field name="DateCurrent" editable="0"/>
<field name="DeleteThis" editable="1"/>
<field name="IsVisible" editable="1"/>
<field name="FeatureAccess" editable="1"/>
</editable>
<splitPolicies>
<policy field="FeatureCategory" policy="GeometryRatio"/>
<policy field="Label" policy="Duplicate"/>
<policy field="Comments" policy="Duplicate"/>
<policy field="GeometryID" policy="DefaultValue"/>
<policy field="DateCurrent" policy="DefaultValue"/>
<policy field="DeleteThis" policy="GeometryRatio"/>
<policy field="IsVisible" policy="GeometryRatio"/>
<policy field="FeatureAccess" policy="GeometryRatio"/>
</splitPolicies>
<duplicatePolicies>
<policy field="FeatureCategory" policy="Duplicate"/>
<policy field="Label" policy="Duplicate"/>
<policy field="Comments" policy="Duplicate"/>
<policy field="GeometryID" policy="DefaultValue"/>
<policy field="DateCurrent" policy="Duplicate"/>
<policy field="DeleteThis" policy="Duplicate"/>
<policy field="IsVisible" policy="Duplicate"/>
<policy field="FeatureAccess" policy="Duplicate"/>
</duplicatePolicies>
<editorlayout>tablayout</editorlayout>
<attributeEditorForm>
<attributeEditorContainer name="Feature" groupBox="0" columnCount="1" showLabel="1">
<attributeEditorField name="FeatureCategory" index="1" showLabel="1"/>
<attributeEditorField name="Label" index="2" showLabel="1"/>
<attributeEditorField name="FeatureAccess" index="8" showLabel="1"/>
<attributeEditorField name="Comments" index="3" showLabel="1"/>
</attributeEditorContainer>
<attributeEditorContainer name="Details" groupBox="0" columnCount="1" showLabel="1">
<attributeEditorField name="IsVisible" index="7" showLabel="1"/>
<attributeEditorField name="DeleteThis" index="6" showLabel="1"/>
</attributeEditorContainer>
<attributeEditorContainer name="Record" groupBox="0" columnCount="1" showLabel="1">
<attributeEditorField name="DateCurrent" index="5" showLabel="1"/>
<attributeEditorField name="GeometryID" index="4" showLabel="1"/>
</attributeEditorContainer>
</attributeEditorForm>
<previewExpression>concat("FeatureCategory", ' ' || "Label")</previewExpression>
</qgis>
