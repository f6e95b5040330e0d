<?xml version="1.0" encoding="UTF-8"?>
<qgis version="3.22.0" styleCategories="Symbology|Labeling" labelsEnabled="1">
<renderer-v2 type="RuleRenderer">
<rules key="root">
<rule key="rule0" label="Proposed (not approved)" filter="attribute('FeatureStatus') = 'Proposed' AND left(lower(trim(coalesce(attribute('DeleteThis'), ''))), 3) &lt;&gt; 'yes' AND lower(trim(coalesce(attribute('IsVisible'), ''))) &lt;&gt; 'no' AND lower(trim(coalesce(attribute('FeatureStatus'), ''))) &lt;&gt; 'archive'" symbol="0"/>
<rule key="rule1" label="In Review (not approved)" filter="attribute('FeatureStatus') = 'In Review' AND left(lower(trim(coalesce(attribute('DeleteThis'), ''))), 3) &lt;&gt; 'yes' AND lower(trim(coalesce(attribute('IsVisible'), ''))) &lt;&gt; 'no' AND lower(trim(coalesce(attribute('FeatureStatus'), ''))) &lt;&gt; 'archive'" symbol="1"/>
<rule key="rule2" label="Division Label" filter="coalesce(attribute('FeatureCategory'), '') IN ('Division Label') AND left(lower(trim(coalesce(attribute('DeleteThis'), ''))), 3) &lt;&gt; 'yes' AND lower(trim(coalesce(attribute('IsVisible'), ''))) &lt;&gt; 'no' AND lower(trim(coalesce(attribute('FeatureStatus'), ''))) &lt;&gt; 'archive'" symbol="2"/>
<rule key="rule3" label="Branch Label" filter="coalesce(attribute('FeatureCategory'), '') IN ('Branch Label') AND left(lower(trim(coalesce(attribute('DeleteThis'), ''))), 3) &lt;&gt; 'yes' AND lower(trim(coalesce(attribute('IsVisible'), ''))) &lt;&gt; 'no' AND lower(trim(coalesce(attribute('FeatureStatus'), ''))) &lt;&gt; 'archive'" symbol="3"/>
<rule key="rule4" label="UNLISTED CATEGORY: check it" filter="NOT coalesce(attribute('FeatureCategory'), '') IN ('Division Label', 'Branch Label') AND left(lower(trim(coalesce(attribute('DeleteThis'), ''))), 3) &lt;&gt; 'yes' AND lower(trim(coalesce(attribute('IsVisible'), ''))) &lt;&gt; 'no' AND lower(trim(coalesce(attribute('FeatureStatus'), ''))) &lt;&gt; 'archive'" symbol="4"/>
<rule key="rule5" label="Hidden or deleted" filter="NOT (left(lower(trim(coalesce(attribute('DeleteThis'), ''))), 3) &lt;&gt; 'yes' AND lower(trim(coalesce(attribute('IsVisible'), ''))) &lt;&gt; 'no' AND lower(trim(coalesce(attribute('FeatureStatus'), ''))) &lt;&gt; 'archive')" symbol="5" checkstate="0"/>
</rules>
<symbols>
<symbol name="0" type="marker" alpha="1" clip_to_extent="1" force_rhr="0">
<layer class="SvgMarker" enabled="1" locked="0" pass="0">
<Option type="Map"><Option name="name" type="QString" value="base64:PHN2ZyB4bWxucz0iaHR0cDovL3d3dy53My5vcmcvMjAwMC9zdmciIHZpZXdCb3g9Ii01MCAtNTAgMTAwIDEwMCIgd2lkdGg9IjEwMCIgaGVpZ2h0PSIxMDAiPjxwYXRoIGQ9Ik0tMTktNDBBNDQgNDQgMCAwIDEgMTktNDBNNDAtMTlBNDQgNDQgMCAwIDEgNDAgMTlNMTkgNDBBNDQgNDQgMCAwIDEgLTE5IDQwTS00MCAxOUE0NCA0NCAwIDAgMSAtNDAtMTkiIGZpbGw9Im5vbmUiIHN0cm9rZT0iI2ZmNGZkOCIgc3Ryb2tlLXdpZHRoPSI5IiBzdHJva2UtbGluZWNhcD0icm91bmQiIHN0cm9rZS1saW5lam9pbj0icm91bmQiLz48L3N2Zz4="/><Option name="size" type="QString" value="15.2"/><Option name="size_unit" type="QString" value="MM"/><Option name="scale_method" type="QString" value="diameter"/><Option name="offset" type="QString" value="0,0.0"/><Option name="offset_unit" type="QString" value="MM"/></Option>
</layer>
</symbol>
<symbol name="1" type="marker" alpha="1" clip_to_extent="1" force_rhr="0">
<layer class="SvgMarker" enabled="1" locked="0" pass="0">
<Option type="Map"><Option name="name" type="QString" value="base64:PHN2ZyB4bWxucz0iaHR0cDovL3d3dy53My5vcmcvMjAwMC9zdmciIHZpZXdCb3g9Ii01MCAtNTAgMTAwIDEwMCIgd2lkdGg9IjEwMCIgaGVpZ2h0PSIxMDAiPjxwYXRoIGQ9Ik0tNDQtMjJWLTQ0SC0yMk0yMi00NEg0NFYtMjJNNDQgMjJWNDRIMjJNLTIyIDQ0SC00NFYyMiIgZmlsbD0ibm9uZSIgc3Ryb2tlPSIjZmY5ZDAwIiBzdHJva2Utd2lkdGg9IjkiIHN0cm9rZS1saW5lY2FwPSJyb3VuZCIgc3Ryb2tlLWxpbmVqb2luPSJyb3VuZCIvPjwvc3ZnPg=="/><Option name="size" type="QString" value="15.2"/><Option name="size_unit" type="QString" value="MM"/><Option name="scale_method" type="QString" value="diameter"/><Option name="offset" type="QString" value="0,0.0"/><Option name="offset_unit" type="QString" value="MM"/></Option>
</layer>
</symbol>
<symbol name="2" type="marker" alpha="1" clip_to_extent="1" force_rhr="0">
<layer class="SvgMarker" enabled="1" locked="0" pass="2">
<Option type="Map"><Option name="name" type="QString" value="base64:PHN2ZyB4bWxucz0iaHR0cDovL3d3dy53My5vcmcvMjAwMC9zdmciIHZpZXdCb3g9Ii01MCAtNTAgMTAwIDEwMCIgd2lkdGg9IjEwMCIgaGVpZ2h0PSIxMDAiPjxwYXRoIGQ9Ik0tNDAgMEg0ME0wLTQwVjQwIiBmaWxsPSJub25lIiBzdHJva2U9IiM3MDcwNzAiIHN0cm9rZS13aWR0aD0iMTIiIHN0cm9rZS1saW5lY2FwPSJyb3VuZCIgc3Ryb2tlLWxpbmVqb2luPSJyb3VuZCIvPjwvc3ZnPg=="/><Option name="size" type="QString" value="1.92"/><Option name="size_unit" type="QString" value="MM"/><Option name="scale_method" type="QString" value="diameter"/><Option name="offset" type="QString" value="0,0.0"/><Option name="offset_unit" type="QString" value="MM"/></Option>
</layer>
</symbol>
<symbol name="3" type="marker" alpha="1" clip_to_extent="1" force_rhr="0">
<layer class="SvgMarker" enabled="1" locked="0" pass="2">
<Option type="Map"><Option name="name" type="QString" value="base64:PHN2ZyB4bWxucz0iaHR0cDovL3d3dy53My5vcmcvMjAwMC9zdmciIHZpZXdCb3g9Ii01MCAtNTAgMTAwIDEwMCIgd2lkdGg9IjEwMCIgaGVpZ2h0PSIxMDAiPjxwYXRoIGQ9Ik0tNDItNDJINDJWNDJILTQyWiIgZmlsbD0ibm9uZSIgc3Ryb2tlPSIjNzA3MDcwIiBzdHJva2Utd2lkdGg9IjEyIiBzdHJva2UtbGluZWNhcD0icm91bmQiIHN0cm9rZS1saW5lam9pbj0icm91bmQiLz48L3N2Zz4="/><Option name="size" type="QString" value="2.56"/><Option name="size_unit" type="QString" value="MM"/><Option name="scale_method" type="QString" value="diameter"/><Option name="offset" type="QString" value="0,0.0"/><Option name="offset_unit" type="QString" value="MM"/></Option>
</layer>
</symbol>
<symbol name="4" type="marker" alpha="1" clip_to_extent="1" force_rhr="0">
<layer class="SvgMarker" enabled="1" locked="0" pass="3">
<Option type="Map"><Option name="name" type="QString" value="base64:PHN2ZyB4bWxucz0iaHR0cDovL3d3dy53My5vcmcvMjAwMC9zdmciIHZpZXdCb3g9Ii01MCAtNTAgMTAwIDEwMCIgd2lkdGg9IjEwMCIgaGVpZ2h0PSIxMDAiPjxwYXRoIGQ9Ik0wLTQ4TDExLTI3IDM0LTM0IDI3LTExIDQ4IDAgMjcgMTEgMzQgMzQgMTEgMjcgMCA0OC0xMSAyNy0zNCAzNC0yNyAxMS00OCAwLTI3LTExLTM0LTM0LTExLTI3WiIgZmlsbD0iI2ZmMDBjNSIgc3Ryb2tlPSIjMDAwMDAwIiBzdHJva2Utd2lkdGg9IjMiIHN0cm9rZS1saW5lY2FwPSJyb3VuZCIgc3Ryb2tlLWxpbmVqb2luPSJyb3VuZCIvPjxnIHRyYW5zZm9ybT0idHJhbnNsYXRlKDAgMCkgcm90YXRlKDApIHNjYWxlKDAuODUpIj48cGF0aCBkPSJNLTEzLTExQy0xMy0yOCAxNC0yOCAxNC0xMiAxNC0yIDAtMiAwIDlNMCAyMVYyMiIgZmlsbD0ibm9uZSIgc3Ryb2tlPSIjZmZmZmZmIiBzdHJva2Utd2lkdGg9IjExIiBzdHJva2UtbGluZWNhcD0icm91bmQiIHN0cm9rZS1saW5lam9pbj0icm91bmQiLz48L2c+PC9zdmc+"/><Option name="size" type="QString" value="12.8"/><Option name="size_unit" type="QString" value="MM"/><Option name="scale_method" type="QString" value="diameter"/><Option name="offset" type="QString" value="0,0.0"/><Option name="offset_unit" type="QString" value="MM"/></Option>
</layer>
</symbol>
<symbol name="5" type="marker" alpha="1" clip_to_extent="1" force_rhr="0">
<layer class="SimpleMarker" enabled="1" locked="0" pass="1">
<Option type="Map"><Option name="name" type="QString" value="cross2"/><Option name="size" type="QString" value="4.8"/><Option name="size_unit" type="QString" value="MM"/><Option name="color" type="QString" value="144,144,144,255"/><Option name="joinstyle" type="QString" value="miter"/><Option name="outline_color" type="QString" value="144,144,144,255"/><Option name="outline_style" type="QString" value="solid"/><Option name="cap_style" type="QString" value="flat"/><Option name="outline_width" type="QString" value="0.64"/><Option name="offset" type="QString" value="0,0.0"/><Option name="scale_method" type="QString" value="diameter"/></Option>
</layer>
</symbol>
</symbols>
</renderer-v2>
<labeling type="rule-based">
<rules key="labels">
<rule key="label0" filter="left(lower(trim(coalesce(attribute('DeleteThis'), ''))), 3) &lt;&gt; 'yes' AND lower(trim(coalesce(attribute('IsVisible'), ''))) &lt;&gt; 'no' AND lower(trim(coalesce(attribute('FeatureStatus'), ''))) &lt;&gt; 'archive'">
<settings calloutType="simple">
<text-style fieldName="trim(concat(CASE WHEN coalesce(attribute('FeatureCategory'), '') IN ('Drop Point', 'Proposed Drop Point') THEN CASE WHEN nullif(trim(attribute('Label')), '') IS NULL THEN 'DP-?' WHEN regexp_match(nullif(trim(attribute('Label')), ''), '(?i)^(DP[-. ]*[0-9]|DP-|Drop Point)') THEN nullif(trim(attribute('Label')), '') WHEN regexp_match(nullif(trim(attribute('Label')), ''), '^[0-9]') THEN 'DP-' || nullif(trim(attribute('Label')), '') ELSE 'DP ' || nullif(trim(attribute('Label')), '') END WHEN coalesce(attribute('FeatureCategory'), '') IN ('Helispot', 'Proposed Helispot') THEN CASE WHEN nullif(trim(attribute('Label')), '') IS NULL THEN 'H-?' WHEN regexp_match(nullif(trim(attribute('Label')), ''), '(?i)^(H[-. ]*[0-9]|H-|Helispot)') THEN nullif(trim(attribute('Label')), '') WHEN regexp_match(nullif(trim(attribute('Label')), ''), '^[0-9]') THEN 'H-' || nullif(trim(attribute('Label')), '') ELSE 'H ' || nullif(trim(attribute('Label')), '') END WHEN coalesce(attribute('FeatureCategory'), '') IN ('Division Label') AND regexp_match(nullif(trim(attribute('Label')), ''), '^([A-Za-z0-9]{1,2}|[IVXL]+)$') THEN 'Div ' || nullif(trim(attribute('Label')), '') WHEN coalesce(attribute('FeatureCategory'), '') IN ('Branch Label') AND regexp_match(nullif(trim(attribute('Label')), ''), '^([A-Za-z0-9]{1,2}|[IVXL]+)$') THEN 'Branch ' || nullif(trim(attribute('Label')), '') WHEN coalesce(attribute('FeatureCategory'), '') IN ('Fire Origin', 'Fire Spread Prediction', 'Wind Speed &amp; Direction') THEN concat(nullif(trim(attribute('Label')), '') || ' ', try(format_date(to_datetime(attribute('PointDateTime')) + make_interval(minutes := coalesce(to_int(@fireline_utc_offset), 0)), 'yyyy-MM-dd HHmm') || ' ' || coalesce(@fireline_zone, 'UTC'))) WHEN coalesce(attribute('FeatureCategory'), '') IN ('Water Source') THEN coalesce(nullif(trim(attribute('Label')), ''), attribute('PointName'), 'Water (kind?)') WHEN coalesce(attribute('FeatureCategory'), '') IN ('Hot Spot', 'Satellite Heat', 'Wildfire Daily Fire Perimeter', 'Wildfire Final Fire Perimeter', 'Prescribed Fire', 'IR Heat Perimeter', 'IR Intense Heat', 'IR Scattered Heat', 'Cloud Cover', 'Area Covered by IR Flight', 'IR Isolated Heat Source', 'Possible IR Heat Source') THEN NULL WHEN coalesce(attribute('FeatureCategory'), '') IN ('Division Break', 'Branch Break') AND @fireline_assignments THEN NULL WHEN NOT coalesce(attribute('FeatureCategory'), '') IN ('Division Label', 'Branch Label') THEN concat(attribute('FeatureCategory'), ': ' || nullif(trim(attribute('Label')), '')) ELSE nullif(trim(attribute('Label')), '') END, if(attribute('FeatureStatus') IN ('Proposed', 'In Review'), ' (' || lower(attribute('FeatureStatus')) || ')', '')))" isExpression="1" fontFamily="Arial" fontSize="25.6" fontSizeUnit="Point" fontWeight="75" fontItalic="0" namedStyle="Bold" textColor="0,0,0,255" textOpacity="1" multilineHeight="1" allowHtml="0">
<text-buffer bufferDraw="1" bufferSize="1.6" bufferSizeUnits="MM" bufferColor="255,255,255,255" bufferOpacity="1" bufferJoinStyle="128"/>
</text-style>
<text-format multilineAlign="1"/>
<placement placement="1" dist="1.6" distUnits="MM" offsetType="0" quadOffset="4" offsetUnits="MM" priority="10" predefinedPositionOrder="R,TR,BR,L,TL,BL,T,B" placementFlags="14" repeatDistance="0" repeatDistanceUnits="MM" centroidInside="1" preserveRotation="1"/>
<rendering drawLabels="1" displayAll="1" zIndex="10" upsidedownLabels="0" obstacle="1" obstacleFactor="1.6" obstacleType="1" mergeLines="0" minFeatureSize="0"/>
</settings>
</rule>
</rules>
</labeling>
<layerGeometryType>0</layerGeometryType>
</qgis>
