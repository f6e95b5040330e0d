<?xml version="1.0" encoding="UTF-8"?>
<qgis version="3.22.0" styleCategories="Fields|Forms">
<fieldConfiguration>
<field name="UnitID">
<editWidget type="TextEdit">
<config>
<Option type="Map"><Option name="IsMultiline" type="bool" value="false"/><Option name="UseHtml" type="bool" value="false"/></Option>
</config>
</editWidget>
</field>
<field name="MapMethod">
<editWidget type="ValueMap">
<config>
<Option type="Map"><Option name="map" type="List"><Option type="Map"><Option name="" type="QString" value="{2839923C-8B7D-419E-B84B-CA2FE9B80EC7}"/></Option><Option type="Map"><Option name="GPS-Driven" type="QString" value="GPS-Driven"/></Option><Option type="Map"><Option name="GPS-Flight" type="QString" value="GPS-Flight"/></Option><Option type="Map"><Option name="GPS-Walked" type="QString" value="GPS-Walked"/></Option><Option type="Map"><Option name="GPS-Walked/Driven" type="QString" value="GPS-Walked/Driven"/></Option><Option type="Map"><Option name="GPS-Unknown Travel Method" type="QString" value="GPS-Unknown Travel Method"/></Option><Option type="Map"><Option name="Hand Sketch" type="QString" value="Hand Sketch"/></Option><Option type="Map"><Option name="Digitized-Image" type="QString" value="Digitized-Image"/></Option><Option type="Map"><Option name="Digitized-Topo" type="QString" value="Digitized-Topo"/></Option><Option type="Map"><Option name="Digitized-Other" type="QString" value="Digitized-Other"/></Option><Option type="Map"><Option name="Image Interpretation" type="QString" value="Image Interpretation"/></Option><Option type="Map"><Option name="Infrared Image" type="QString" value="Infrared Image"/></Option><Option type="Map"><Option name="Modeled" type="QString" value="Modeled"/></Option><Option type="Map"><Option name="Mixed Methods" type="QString" value="Mixed Methods"/></Option><Option type="Map"><Option name="Remote Sensing Derived" type="QString" value="Remote Sensing Derived"/></Option><Option type="Map"><Option name="Survey/GCDB/Cadastral" type="QString" value="Survey/GCDB/Cadastral"/></Option><Option type="Map"><Option name="Vector" type="QString" value="Vector"/></Option><Option type="Map"><Option name="Phone/Tablet" type="QString" value="Phone/Tablet"/></Option><Option type="Map"><Option name="Other" type="QString" value="Other"/></Option><Option type="Map"><Option name="IR Image Interpretation" type="QString" value="IR Image Interpretation"/></Option><Option type="Map"><Option name="Auto-generated" type="QString" value="Auto-generated"/></Option><Option type="Map"><Option name="Auto-generated for InFORM" type="QString" value="Auto-generated for InFORM"/></Option></Option></Option>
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
<field name="IRWINID">
<editWidget type="TextEdit">
<config>
<Option type="Map"><Option name="IsMultiline" type="bool" value="false"/><Option name="UseHtml" type="bool" value="false"/></Option>
</config>
</editWidget>
</field>
<field name="LocalIncidentID">
<editWidget type="TextEdit">
<config>
<Option type="Map"><Option name="IsMultiline" type="bool" value="false"/><Option name="UseHtml" type="bool" value="false"/></Option>
</config>
</editWidget>
</field>
<field name="IncidentName">
<editWidget type="TextEdit">
<config>
<Option type="Map"><Option name="IsMultiline" type="bool" value="false"/><Option name="UseHtml" type="bool" value="false"/></Option>
</config>
</editWidget>
</field>
<field name="FeatureCategory">
<editWidget type="ValueMap">
<config>
<Option type="Map"><Option name="map" type="List"><Option type="Map"><Option name="" type="QString" value="{2839923C-8B7D-419E-B84B-CA2FE9B80EC7}"/></Option><Option type="Map"><Option name="Area Covered by IR Flight" type="QString" value="Area Covered by IR Flight"/></Option><Option type="Map"><Option name="Cloud Cover" type="QString" value="Cloud Cover"/></Option><Option type="Map"><Option name="IR Heat Perimeter" type="QString" value="IR Heat Perimeter"/></Option><Option type="Map"><Option name="IR Intense Heat" type="QString" value="IR Intense Heat"/></Option><Option type="Map"><Option name="IR Scattered Heat" type="QString" value="IR Scattered Heat"/></Option></Option></Option>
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
<field name="PolygonDateTime">
<editWidget type="DateTime">
<config>
<Option type="Map"><Option name="allow_null" type="bool" value="true"/><Option name="calendar_popup" type="bool" value="true"/><Option name="field_iso_format" type="bool" value="false"/><Option name="display_format" type="QString" value="yyyy-MM-dd HH:mm"/><Option name="field_format" type="QString" value="yyyy-MM-dd HH:mm:ss"/></Option>
</config>
</editWidget>
</field>
<field name="GISAcres">
<editWidget type="TextEdit">
<config>
<Option type="Map"><Option name="IsMultiline" type="bool" value="false"/><Option name="UseHtml" type="bool" value="false"/></Option>
</config>
</editWidget>
</field>
<field name="CreateName">
<editWidget type="TextEdit">
<config>
<Option type="Map"><Option name="IsMultiline" type="bool" value="false"/><Option name="UseHtml" type="bool" value="false"/></Option>
</config>
</editWidget>
</field>
<field name="CreateDate">
<editWidget type="DateTime">
<config>
<Option type="Map"><Option name="allow_null" type="bool" value="true"/><Option name="calendar_popup" type="bool" value="true"/><Option name="field_iso_format" type="bool" value="false"/><Option name="display_format" type="QString" value="yyyy-MM-dd HH:mm"/><Option name="field_format" type="QString" value="yyyy-MM-dd HH:mm:ss"/></Option>
</config>
</editWidget>
</field>
<field name="EditName">
<editWidget type="TextEdit">
<config>
<Option type="Map"><Option name="IsMultiline" type="bool" value="false"/><Option name="UseHtml" type="bool" value="false"/></Option>
</config>
</editWidget>
</field>
<field name="ContactName">
<editWidget type="TextEdit">
<config>
<Option type="Map"><Option name="IsMultiline" type="bool" value="false"/><Option name="UseHtml" type="bool" value="false"/></Option>
</config>
</editWidget>
</field>
<field name="ContactEmail">
<editWidget type="TextEdit">
<config>
<Option type="Map"><Option name="IsMultiline" type="bool" value="false"/><Option name="UseHtml" type="bool" value="false"/></Option>
</config>
</editWidget>
</field>
<field name="ContactPhone">
<editWidget type="TextEdit">
<config>
<Option type="Map"><Option name="IsMultiline" type="bool" value="false"/><Option name="UseHtml" type="bool" value="false"/></Option>
</config>
</editWidget>
</field>
<field name="DeleteThis">
<editWidget type="ValueMap">
<config>
<Option type="Map"><Option name="map" type="List"><Option type="Map"><Option name="No" type="QString" value="No"/></Option><Option type="Map"><Option name="Yes" type="QString" value="Yes"/></Option><Option type="Map"><Option name="Yes - No Longer Needed" type="QString" value="Yes - No Longer Needed"/></Option><Option type="Map"><Option name="Yes - Editing Mistake" type="QString" value="Yes - Editing Mistake"/></Option></Option></Option>
</config>
</editWidget>
</field>
<field name="ComplexName">
<editWidget type="TextEdit">
<config>
<Option type="Map"><Option name="IsMultiline" type="bool" value="false"/><Option name="UseHtml" type="bool" value="false"/></Option>
</config>
</editWidget>
</field>
<field name="ComplexID">
<editWidget type="TextEdit">
<config>
<Option type="Map"><Option name="IsMultiline" type="bool" value="false"/><Option name="UseHtml" type="bool" value="false"/></Option>
</config>
</editWidget>
</field>
<field name="GACC">
<editWidget type="ValueMap">
<config>
<Option type="Map"><Option name="map" type="List"><Option type="Map"><Option name="" type="QString" value="{2839923C-8B7D-419E-B84B-CA2FE9B80EC7}"/></Option><Option type="Map"><Option name="AICC" type="QString" value="AICC"/></Option><Option type="Map"><Option name="EACC" type="QString" value="EACC"/></Option><Option type="Map"><Option name="GBCC" type="QString" value="GBCC"/></Option><Option type="Map"><Option name="ONCC" type="QString" value="ONCC"/></Option><Option type="Map"><Option name="NRCC" type="QString" value="NRCC"/></Option><Option type="Map"><Option name="NWCC" type="QString" value="NWCC"/></Option><Option type="Map"><Option name="RMCC" type="QString" value="RMCC"/></Option><Option type="Map"><Option name="SACC" type="QString" value="SACC"/></Option><Option type="Map"><Option name="OSCC" type="QString" value="OSCC"/></Option><Option type="Map"><Option name="SWCC" type="QString" value="SWCC"/></Option></Option></Option>
</config>
</editWidget>
</field>
<field name="IMTName">
<editWidget type="TextEdit">
<config>
<Option type="Map"><Option name="IsMultiline" type="bool" value="false"/><Option name="UseHtml" type="bool" value="false"/></Option>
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
<field name="FeatureStatus">
<editWidget type="ValueMap">
<config>
<Option type="Map"><Option name="map" type="List"><Option type="Map"><Option name="" type="QString" value="{2839923C-8B7D-419E-B84B-CA2FE9B80EC7}"/></Option><Option type="Map"><Option name="Proposed" type="QString" value="Proposed"/></Option><Option type="Map"><Option name="In Review" type="QString" value="In Review"/></Option><Option type="Map"><Option name="Approved" type="QString" value="Approved"/></Option><Option type="Map"><Option name="Archive" type="QString" value="Archive"/></Option></Option></Option>
</config>
</editWidget>
</field>
<field name="GISS_Misc">
<editWidget type="TextEdit">
<config>
<Option type="Map"><Option name="IsMultiline" type="bool" value="false"/><Option name="UseHtml" type="bool" value="false"/></Option>
</config>
</editWidget>
</field>
<field name="GISS_Misc2">
<editWidget type="TextEdit">
<config>
<Option type="Map"><Option name="IsMultiline" type="bool" value="false"/><Option name="UseHtml" type="bool" value="false"/></Option>
</config>
</editWidget>
</field>
</fieldConfiguration>
<aliases>
<alias field="UnitID" index="1" name=""/>
<alias field="MapMethod" index="2" name=""/>
<alias field="DateCurrent" index="3" name="DateCurrent (UTC)"/>
<alias field="Comments" index="4" name=""/>
<alias field="GeometryID" index="5" name=""/>
<alias field="IRWINID" index="6" name=""/>
<alias field="LocalIncidentID" index="7" name=""/>
<alias field="IncidentName" index="8" name=""/>
<alias field="FeatureCategory" index="9" name=""/>
<alias field="Label" index="10" name=""/>
<alias field="PolygonDateTime" index="11" name="PolygonDateTime (UTC)"/>
<alias field="GISAcres" index="12" name=""/>
<alias field="CreateName" index="13" name=""/>
<alias field="CreateDate" index="14" name="CreateDate (UTC)"/>
<alias field="EditName" index="15" name=""/>
<alias field="ContactName" index="16" name=""/>
<alias field="ContactEmail" index="17" name=""/>
<alias field="ContactPhone" index="18" name=""/>
<alias field="DeleteThis" index="19" name=""/>
<alias field="ComplexName" index="20" name=""/>
<alias field="ComplexID" index="21" name=""/>
<alias field="GACC" index="22" name=""/>
<alias field="IMTName" index="23" name=""/>
<alias field="IsVisible" index="24" name=""/>
<alias field="FeatureAccess" index="25" name=""/>
<alias field="FeatureStatus" index="26" name=""/>
<alias field="GISS_Misc" index="27" name=""/>
<alias field="GISS_Misc2" index="28" name=""/>
</aliases>
<defaults>
<default field="UnitID" expression="try(attribute(get_feature_by_id('Incident', 1), 'UnitID'))" applyOnUpdate="0"/>
<default field="MapMethod" expression="'Digitized-Other'" applyOnUpdate="0"/>
<default field="DateCurrent" expression="to_datetime('2020-01-01T00:00:00Z') + make_interval(seconds := floor(epoch(now()) / 1000) - 1577836800)" applyOnUpdate="1"/>
<default field="Comments" expression="''" applyOnUpdate="0"/>
<default field="GeometryID" expression="upper(uuid())" applyOnUpdate="0"/>
<default field="IRWINID" expression="try(attribute(get_feature_by_id('Incident', 1), 'IRWINID'))" applyOnUpdate="0"/>
<default field="LocalIncidentID" expression="try(attribute(get_feature_by_id('Incident', 1), 'LocalIncidentID'))" applyOnUpdate="0"/>
<default field="IncidentName" expression="try(attribute(get_feature_by_id('Incident', 1), 'IncidentName'))" applyOnUpdate="0"/>
<default field="FeatureCategory" expression="" applyOnUpdate="0"/>
<default field="Label" expression="" applyOnUpdate="0"/>
<default field="PolygonDateTime" expression="to_datetime('2020-01-01T00:00:00Z') + make_interval(seconds := floor(epoch(now()) / 1000) - 1577836800)" applyOnUpdate="0"/>
<default field="GISAcres" expression="round(area(transform($geometry, @layer_crs, 'EPSG:6933')) / 4046.8564224, 1)" applyOnUpdate="1"/>
<default field="CreateName" expression="try(attribute(get_feature_by_id('Incident', 1), 'Author'))" applyOnUpdate="0"/>
<default field="CreateDate" expression="to_datetime('2020-01-01T00:00:00Z') + make_interval(seconds := floor(epoch(now()) / 1000) - 1577836800)" applyOnUpdate="0"/>
<default field="EditName" expression="try(attribute(get_feature_by_id('Incident', 1), 'Author'))" applyOnUpdate="1"/>
<default field="ContactName" expression="try(attribute(get_feature_by_id('Incident', 1), 'Author'))" applyOnUpdate="0"/>
<default field="ContactEmail" expression="try(attribute(get_feature_by_id('Incident', 1), 'ContactEmail'))" applyOnUpdate="0"/>
<default field="ContactPhone" expression="try(attribute(get_feature_by_id('Incident', 1), 'ContactPhone'))" applyOnUpdate="0"/>
<default field="DeleteThis" expression="'No'" applyOnUpdate="0"/>
<default field="ComplexName" expression="" applyOnUpdate="0"/>
<default field="ComplexID" expression="" applyOnUpdate="0"/>
<default field="GACC" expression="try(attribute(get_feature_by_id('Incident', 1), 'GACC'))" applyOnUpdate="0"/>
<default field="IMTName" expression="try(attribute(get_feature_by_id('Incident', 1), 'IMTName'))" applyOnUpdate="0"/>
<default field="IsVisible" expression="'Yes'" applyOnUpdate="0"/>
<default field="FeatureAccess" expression="'Cooperators'" applyOnUpdate="0"/>
<default field="FeatureStatus" expression="'Approved'" applyOnUpdate="0"/>
<default field="GISS_Misc" expression="" applyOnUpdate="0"/>
<default field="GISS_Misc2" expression="" applyOnUpdate="0"/>
</defaults>
<constraints>
<constraint field="UnitID" constraints="4" unique_strength="0" exp_strength="2" notnull_strength="0"/>
<constraint field="MapMethod" constraints="4" unique_strength="0" exp_strength="2" notnull_strength="0"/>
<constraint field="DateCurrent" constraints="4" unique_strength="0" exp_strength="2" notnull_strength="0"/>
<constraint field="Comments" constraints="4" unique_strength="0" exp_strength="2" notnull_strength="0"/>
<constraint field="GeometryID" constraints="6" unique_strength="2" exp_strength="2" notnull_strength="0"/>
<constraint field="IRWINID" constraints="4" unique_strength="0" exp_strength="2" notnull_strength="0"/>
<constraint field="LocalIncidentID" constraints="4" unique_strength="0" exp_strength="2" notnull_strength="0"/>
<constraint field="IncidentName" constraints="4" unique_strength="0" exp_strength="2" notnull_strength="0"/>
<constraint field="FeatureCategory" constraints="4" unique_strength="0" exp_strength="2" notnull_strength="0"/>
<constraint field="Label" constraints="4" unique_strength="0" exp_strength="2" notnull_strength="0"/>
<constraint field="PolygonDateTime" constraints="4" unique_strength="0" exp_strength="2" notnull_strength="0"/>
<constraint field="GISAcres" constraints="4" unique_strength="0" exp_strength="2" notnull_strength="0"/>
<constraint field="CreateName" constraints="4" unique_strength="0" exp_strength="2" notnull_strength="0"/>
<constraint field="CreateDate" constraints="4" unique_strength="0" exp_strength="2" notnull_strength="0"/>
<constraint field="EditName" constraints="4" unique_strength="0" exp_strength="2" notnull_strength="0"/>
<constraint field="ContactName" constraints="4" unique_strength="0" exp_strength="2" notnull_strength="0"/>
<constraint field="ContactEmail" constraints="4" unique_strength="0" exp_strength="2" notnull_strength="0"/>
<constraint field="ContactPhone" constraints="4" unique_strength="0" exp_strength="2" notnull_strength="0"/>
<constraint field="DeleteThis" constraints="4" unique_strength="0" exp_strength="2" notnull_strength="0"/>
<constraint field="ComplexName" constraints="4" unique_strength="0" exp_strength="2" notnull_strength="0"/>
<constraint field="ComplexID" constraints="4" unique_strength="0" exp_strength="2" notnull_strength="0"/>
<constraint field="GACC" constraints="4" unique_strength="0" exp_strength="2" notnull_strength="0"/>
<constraint field="IMTName" constraints="4" unique_strength="0" exp_strength="2" notnull_strength="0"/>
<constraint field="IsVisible" constraints="4" unique_strength="0" exp_strength="2" notnull_strength="0"/>
<constraint field="FeatureAccess" constraints="4" unique_strength="0" exp_strength="2" notnull_strength="0"/>
<constraint field="FeatureStatus" constraints="4" unique_strength="0" exp_strength="2" notnull_strength="0"/>
<constraint field="GISS_Misc" constraints="4" unique_strength="0" exp_strength="2" notnull_strength="0"/>
<constraint field="GISS_Misc2" constraints="4" unique_strength="0" exp_strength="2" notnull_strength="0"/>
</constraints>
<constraintExpressions>
<constraint field="UnitID" exp="(true) AND (length(coalesce(&quot;UnitID&quot;, '')) &lt;= 10)" desc="The NWCG Unit ID of the unit with jurisdiction, such as CORMP, or else an NFIRS id. At most 10 characters."/>
<constraint field="MapMethod" exp="(true) AND (trim(coalesce(to_string(&quot;MapMethod&quot;), '')) &lt;&gt; '')" desc="How the shape was obtained, which hints at its quality. The standard requires it; you can save now and fill it in later."/>
<constraint field="DateCurrent" exp="(true) AND (trim(coalesce(to_string(&quot;DateCurrent&quot;), '')) &lt;&gt; '')" desc="When this row was last edited, in UTC. The standard requires it; you can save now and fill it in later."/>
<constraint field="Comments" exp="(true) AND (length(coalesce(&quot;Comments&quot;, '')) &lt;= 255)" desc="Anything more that describes the feature. At most 255 characters."/>
<constraint field="GeometryID" exp="(true) AND (&quot;GeometryID&quot; IS NULL OR regexp_match(&quot;GeometryID&quot;, '^[{]?[0-9A-Fa-f]{8}(-[0-9A-Fa-f]{4}){3}-[0-9A-Fa-f]{12}[}]?$')) AND (trim(coalesce(to_string(&quot;GeometryID&quot;), '')) &lt;&gt; '') AND (length(coalesce(&quot;GeometryID&quot;, '')) &lt;= 50)" desc="A GUID that identifies this feature for its whole life. It must be a GUID. The standard requires it; you can save now and fill it in later. At most 50 characters."/>
<constraint field="IRWINID" exp="(true) AND (&quot;IRWINID&quot; IS NULL OR regexp_match(&quot;IRWINID&quot;, '^[{]?[0-9A-Fa-f]{8}(-[0-9A-Fa-f]{4}){3}-[0-9A-Fa-f]{12}[}]?$')) AND (trim(coalesce(to_string(&quot;IRWINID&quot;), '')) &lt;&gt; '') AND (length(coalesce(&quot;IRWINID&quot;, '')) &lt;= 50)" desc="The GUID that IRWIN gave the incident. It must be a GUID. The standard requires it; you can save now and fill it in later. At most 50 characters."/>
<constraint field="LocalIncidentID" exp="(true) AND (length(coalesce(&quot;LocalIncidentID&quot;, '')) &lt;= 10)" desc="The dispatch number, with its leading zeros. At most 10 characters."/>
<constraint field="IncidentName" exp="(true) AND (trim(coalesce(to_string(&quot;IncidentName&quot;), '')) &lt;&gt; '') AND (length(coalesce(&quot;IncidentName&quot;, '')) &lt;= 50)" desc="The incident's official name. The standard requires it; you can save now and fill it in later. At most 50 characters."/>
<constraint field="FeatureCategory" exp="(true) AND (trim(coalesce(to_string(&quot;FeatureCategory&quot;), '')) &lt;&gt; '')" desc="What the feature is. This chooses its symbol. The standard requires it; you can save now and fill it in later."/>
<constraint field="Label" exp="(true) AND (length(coalesce(&quot;Label&quot;, '')) &lt;= 100)" desc="The text beside the symbol on the map, such as DP-5. At most 100 characters."/>
<constraint field="PolygonDateTime" exp="(true) AND (trim(coalesce(to_string(&quot;PolygonDateTime&quot;), '')) &lt;&gt; '')" desc="When the feature was collected in the field, in UTC. The standard requires it; you can save now and fill it in later."/>
<constraint field="GISAcres" exp="(true) AND (trim(coalesce(to_string(&quot;GISAcres&quot;), '')) &lt;&gt; '')" desc="The area of the shape in acres, to one decimal. The standard requires it; you can save now and fill it in later."/>
<constraint field="CreateName" exp="(true) AND (length(coalesce(&quot;CreateName&quot;, '')) &lt;= 50)" desc="Who created the feature. At most 50 characters."/>
<constraint field="CreateDate" exp="(true) AND (trim(coalesce(to_string(&quot;CreateDate&quot;), '')) &lt;&gt; '')" desc="When the feature was created, in UTC. The standard requires it; you can save now and fill it in later."/>
<constraint field="EditName" exp="(true) AND (length(coalesce(&quot;EditName&quot;, '')) &lt;= 50)" desc="Who last edited the feature. At most 50 characters."/>
<constraint field="ContactName" exp="(true) AND (length(coalesce(&quot;ContactName&quot;, '')) &lt;= 50)" desc="The person on the incident who answers for the data. At most 50 characters."/>
<constraint field="ContactEmail" exp="(true) AND (length(coalesce(&quot;ContactEmail&quot;, '')) &lt;= 50)" desc="That person's email address. At most 50 characters."/>
<constraint field="ContactPhone" exp="(true) AND (length(coalesce(&quot;ContactPhone&quot;, '')) &lt;= 15)" desc="That person's phone number. At most 15 characters."/>
<constraint field="DeleteThis" exp="(true)" desc="Yes marks a feature added in error. It is then on no map."/>
<constraint field="ComplexName" exp="(true) AND (length(coalesce(&quot;ComplexName&quot;, '')) &lt;= 50)" desc="The complex that the fire belongs to, if any. At most 50 characters."/>
<constraint field="ComplexID" exp="(true) AND (&quot;ComplexID&quot; IS NULL OR regexp_match(&quot;ComplexID&quot;, '^[{]?[0-9A-Fa-f]{8}(-[0-9A-Fa-f]{4}){3}-[0-9A-Fa-f]{12}[}]?$')) AND (length(coalesce(&quot;ComplexID&quot;, '')) &lt;= 50)" desc="The IRWIN id of that complex. It must be a GUID. At most 50 characters."/>
<constraint field="GACC" exp="(true)" desc="The Geographic Area Coordination Center for the fire."/>
<constraint field="IMTName" exp="(true) AND (length(coalesce(&quot;IMTName&quot;, '')) &lt;= 25)" desc="The Incident Management Team in charge. At most 25 characters."/>
<constraint field="IsVisible" exp="(true) AND (trim(coalesce(to_string(&quot;IsVisible&quot;), '')) &lt;&gt; '')" desc="No keeps the feature off every map. The standard requires it; you can save now and fill it in later."/>
<constraint field="FeatureAccess" exp="(true) AND (trim(coalesce(to_string(&quot;FeatureAccess&quot;), '')) &lt;&gt; '')" desc="Who may see the feature: the public, cooperating agencies, incident staff, or a named group. The standard requires it; you can save now and fill it in later."/>
<constraint field="FeatureStatus" exp="(true)" desc="Only Approved features are public. Archive hides a feature."/>
<constraint field="GISS_Misc" exp="(true) AND (length(coalesce(&quot;GISS_Misc&quot;, '')) &lt;= 255)" desc="Free for the GIS Specialist's own use. At most 255 characters."/>
<constraint field="GISS_Misc2" exp="(true) AND (length(coalesce(&quot;GISS_Misc2&quot;, '')) &lt;= 255)" desc="Free for the GIS Specialist's own use. At most 255 characters."/>
</constraintExpressions>
<editable>
<field name="UnitID" editable="1"/>
<field name="MapMethod" editable="1"/>
<field name="DateCurrent" editable="0"/>
<field name="Comments" editable="1"/>
<field name="GeometryID" editable="0"/>
<field name="IRWINID" editable="1"/>
<field name="LocalIncidentID" editable="1"/>
<field name="IncidentName" editable="1"/>
<field name="FeatureCategory" editable="1"/>
<field name="Label" editable="1"/>
<field name="PolygonDateTime" editable="1"/>
<field name="GISAcres" editable="0"/>
<field name="CreateName" editable="1"/>
<field name="CreateDate" editable="1"/>
<field name="EditName" editable="1"/>
<field name="ContactName" editable="1"/>
<field name="ContactEmail" editable="1"/>
<field name="ContactPhone" editable="1"/>
<field name="DeleteThis" editable="1"/>
<field name="ComplexName" editable="1"/>
<field name="ComplexID" editable="1"/>
<field name="GACC" editable="1"/>
<field name="IMTName" editable="1"/>
<field name="IsVisible" editable="1"/>
<field name="FeatureAccess" editable="1"/>
<field name="FeatureStatus" editable="1"/>
<field name="GISS_Misc" editable="1"/>
<field name="GISS_Misc2" editable="1"/>
</editable>
<splitPolicies>
<policy field="UnitID" policy="Duplicate"/>
<policy field="MapMethod" policy="GeometryRatio"/>
<policy field="DateCurrent" policy="DefaultValue"/>
<policy field="Comments" policy="Duplicate"/>
<policy field="GeometryID" policy="DefaultValue"/>
<policy field="IRWINID" policy="Duplicate"/>
<policy field="LocalIncidentID" policy="Duplicate"/>
<policy field="IncidentName" policy="Duplicate"/>
<policy field="FeatureCategory" policy="GeometryRatio"/>
<policy field="Label" policy="Duplicate"/>
<policy field="PolygonDateTime" policy="Duplicate"/>
<policy field="GISAcres" policy="DefaultValue"/>
<policy field="CreateName" policy="Duplicate"/>
<policy field="CreateDate" policy="Duplicate"/>
<policy field="EditName" policy="DefaultValue"/>
<policy field="ContactName" policy="Duplicate"/>
<policy field="ContactEmail" policy="Duplicate"/>
<policy field="ContactPhone" policy="Duplicate"/>
<policy field="DeleteThis" policy="GeometryRatio"/>
<policy field="ComplexName" policy="Duplicate"/>
<policy field="ComplexID" policy="Duplicate"/>
<policy field="GACC" policy="GeometryRatio"/>
<policy field="IMTName" policy="Duplicate"/>
<policy field="IsVisible" policy="GeometryRatio"/>
<policy field="FeatureAccess" policy="GeometryRatio"/>
<policy field="FeatureStatus" policy="GeometryRatio"/>
<policy field="GISS_Misc" policy="Duplicate"/>
<policy field="GISS_Misc2" policy="Duplicate"/>
</splitPolicies>
<duplicatePolicies>
<policy field="UnitID" policy="Duplicate"/>
<policy field="MapMethod" policy="Duplicate"/>
<policy field="DateCurrent" policy="Duplicate"/>
<policy field="Comments" policy="Duplicate"/>
<policy field="GeometryID" policy="DefaultValue"/>
<policy field="IRWINID" policy="Duplicate"/>
<policy field="LocalIncidentID" policy="Duplicate"/>
<policy field="IncidentName" policy="Duplicate"/>
<policy field="FeatureCategory" policy="Duplicate"/>
<policy field="Label" policy="Duplicate"/>
<policy field="PolygonDateTime" policy="Duplicate"/>
<policy field="GISAcres" policy="Duplicate"/>
<policy field="CreateName" policy="Duplicate"/>
<policy field="CreateDate" policy="Duplicate"/>
<policy field="EditName" policy="Duplicate"/>
<policy field="ContactName" policy="Duplicate"/>
<policy field="ContactEmail" policy="Duplicate"/>
<policy field="ContactPhone" policy="Duplicate"/>
<policy field="DeleteThis" policy="Duplicate"/>
<policy field="ComplexName" policy="Duplicate"/>
<policy field="ComplexID" policy="Duplicate"/>
<policy field="GACC" policy="Duplicate"/>
<policy field="IMTName" policy="Duplicate"/>
<policy field="IsVisible" policy="Duplicate"/>
<policy field="FeatureAccess" policy="Duplicate"/>
<policy field="FeatureStatus" policy="Duplicate"/>
<policy field="GISS_Misc" policy="Duplicate"/>
<policy field="GISS_Misc2" policy="Duplicate"/>
</duplicatePolicies>
<editorlayout>tablayout</editorlayout>
<attributeEditorForm>
<attributeEditorContainer name="Feature" groupBox="0" columnCount="1" showLabel="1">
<attributeEditorField name="FeatureCategory" index="9" showLabel="1"/>
<attributeEditorField name="Label" index="10" showLabel="1"/>
<attributeEditorField name="MapMethod" index="2" showLabel="1"/>
<attributeEditorField name="FeatureAccess" index="25" showLabel="1"/>
<attributeEditorField name="FeatureStatus" index="26" showLabel="1"/>
<attributeEditorField name="Comments" index="4" showLabel="1"/>
</attributeEditorContainer>
<attributeEditorContainer name="Details" groupBox="0" columnCount="1" showLabel="1">
<attributeEditorField name="PolygonDateTime" index="11" showLabel="1"/>
<attributeEditorField name="GISAcres" index="12" showLabel="1"/>
<attributeEditorField name="IsVisible" index="24" showLabel="1"/>
<attributeEditorField name="DeleteThis" index="19" showLabel="1"/>
<attributeEditorField name="GISS_Misc" index="27" showLabel="1"/>
<attributeEditorField name="GISS_Misc2" index="28" showLabel="1"/>
</attributeEditorContainer>
<attributeEditorContainer name="Incident" groupBox="0" columnCount="1" showLabel="1">
<attributeEditorField name="IncidentName" index="8" showLabel="1"/>
<attributeEditorField name="UnitID" index="1" showLabel="1"/>
<attributeEditorField name="LocalIncidentID" index="7" showLabel="1"/>
<attributeEditorField name="IRWINID" index="6" showLabel="1"/>
<attributeEditorField name="GACC" index="22" showLabel="1"/>
<attributeEditorField name="IMTName" index="23" showLabel="1"/>
<attributeEditorField name="ComplexName" index="20" showLabel="1"/>
<attributeEditorField name="ComplexID" index="21" showLabel="1"/>
</attributeEditorContainer>
<attributeEditorContainer name="Record" groupBox="0" columnCount="1" showLabel="1">
<attributeEditorField name="ContactName" index="16" showLabel="1"/>
<attributeEditorField name="ContactEmail" index="17" showLabel="1"/>
<attributeEditorField name="ContactPhone" index="18" showLabel="1"/>
<attributeEditorField name="CreateName" index="13" showLabel="1"/>
<attributeEditorField name="CreateDate" index="14" showLabel="1"/>
<attributeEditorField name="EditName" index="15" showLabel="1"/>
<attributeEditorField name="DateCurrent" index="3" showLabel="1"/>
<attributeEditorField name="GeometryID" index="5" showLabel="1"/>
</attributeEditorContainer>
</attributeEditorForm>
<previewExpression>concat("FeatureCategory", ' ' || "Label")</previewExpression>
</qgis>
