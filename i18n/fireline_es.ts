<?xml version="1.0" encoding="UTF-8"?>
<TS version="2.1" language="es">
<!-- Model-translated; no fluent speaker has reviewed it. -->
<context>
<name>Fireline</name>
<message>
<source>It must be a GUID.</source>
<translation type="unfinished"/>
</message>
<message>
<source>A Drop Point or Helispot needs its number.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Feature</source>
<translation type="unfinished"/>
</message>
<message>
<source>Details</source>
<translation type="unfinished"/>
</message>
<message>
<source>Repair</source>
<translation type="unfinished"/>
</message>
<message>
<source>Incident</source>
<translation type="unfinished"/>
</message>
<message>
<source>Record</source>
<translation type="unfinished"/>
</message>
<message>
<source>The standard requires it; you can save now and fill it in later.</source>
<translation type="unfinished"/>
</message>
<message>
<source>At most {width} characters.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Choose {partner} first.</source>
<translation type="unfinished"/>
</message>
<message>
<source>From 0 to {most}.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Count everything destroyed as threatened too.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Give date and time together, and only for a wildfire.</source>
<translation type="unfinished"/>
</message>
<message>
<source>It needs the origin's coordinates.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Identity</source>
<translation type="unfinished"/>
</message>
<message>
<source>Origin and cause</source>
<translation type="unfinished"/>
</message>
<message>
<source>Management</source>
<translation type="unfinished"/>
</message>
<message>
<source>Structures</source>
<translation type="unfinished"/>
</message>
<message>
<source>Resources</source>
<translation type="unfinished"/>
</message>
<message>
<source>Designations</source>
<translation type="unfinished"/>
</message>
<message>
<source>Field data</source>
<translation type="unfinished"/>
</message>
<message>
<source>All files</source>
<translation type="unfinished"/>
</message>
<message>
<source>The incident is in {path}.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Records: {count}.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Records</source>
<translation type="unfinished"/>
</message>
<message>
<source>Choose the incident's folder</source>
<translation type="unfinished"/>
</message>
<message>
<source>No incident is open.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Choose New, Open or Sample in the Fireline panel.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Open maps</source>
<translation type="unfinished"/>
</message>
<message>
<source>Report</source>
<translation type="unfinished"/>
</message>
<message>
<source>Details changed: {CHANGED}.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Import</source>
<translation type="unfinished"/>
</message>
<message>
<source>{ADDED} added, {UPDATED} updated, {SKIPPED} skipped.</source>
<translation type="unfinished"/>
</message>
<message>
<source>New perimeter</source>
<translation type="unfinished"/>
</message>
<message>
<source>The perimeter has {ACRES:,} acres.</source>
<translation type="unfinished"/>
</message>
<message>
<source>{CONTAINED_PERCENT}% contained.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Errors: {ERRORS}. Warnings: {WARNINGS}.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Values changed: {CHANGED}.</source>
<translation type="unfinished"/>
</message>
<message>
<source>The maps are ready.</source>
<translation type="unfinished"/>
</message>
<message>
<source>The shift is closed.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Event kind</source>
<translation type="unfinished"/>
</message>
<message>
<source>Day</source>
<translation type="unfinished"/>
</message>
<message>
<source>Night</source>
<translation type="unfinished"/>
</message>
<message>
<source>Each product's own</source>
<translation type="unfinished"/>
</message>
<message>
<source>Nothing is wrong.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Find a symbol</source>
<translation type="unfinished"/>
</message>
<message>
<source>Often used</source>
<translation type="unfinished"/>
</message>
<message>
<source>Points</source>
<translation type="unfinished"/>
</message>
<message>
<source>Lines</source>
<translation type="unfinished"/>
</message>
<message>
<source>Areas</source>
<translation type="unfinished"/>
</message>
<message>
<source>Camp, routes, plans and treatments</source>
<translation type="unfinished"/>
</message>
<message>
<source>A position as it comes over the radio: degrees, minutes, seconds or UTM.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Go to</source>
<translation type="unfinished"/>
</message>
<message>
<source>Add here</source>
<translation type="unfinished"/>
</message>
<message>
<source>Draw</source>
<translation type="unfinished"/>
</message>
<message>
<source>Check</source>
<translation type="unfinished"/>
</message>
<message>
<source>Findings</source>
<translation type="unfinished"/>
</message>
<message>
<source>Adopt the newest infrared and rebuild the edge</source>
<translation type="unfinished"/>
</message>
<message>
<source>New perimeter from a file…</source>
<translation type="unfinished"/>
</message>
<message>
<source>Mark a stretch as controlled</source>
<translation type="unfinished"/>
</message>
<message>
<source>Mark a stretch as uncontrolled</source>
<translation type="unfinished"/>
</message>
<message>
<source>Details and handover…</source>
<translation type="unfinished"/>
</message>
<message>
<source>Measure</source>
<translation type="unfinished"/>
</message>
<message>
<source>Fire report…</source>
<translation type="unfinished"/>
</message>
<message>
<source>Files…</source>
<translation type="unfinished"/>
</message>
<message>
<source>A folder…</source>
<translation type="unfinished"/>
</message>
<message>
<source>Perimeter</source>
<translation type="unfinished"/>
</message>
<message>
<source>More</source>
<translation type="unfinished"/>
</message>
<message>
<source>Make maps…</source>
<translation type="unfinished"/>
</message>
<message>
<source>Close shift…</source>
<translation type="unfinished"/>
</message>
<message>
<source>Type its details…</source>
<translation type="unfinished"/>
</message>
<message>
<source>From the WFIGS service…</source>
<translation type="unfinished"/>
</message>
<message>
<source>From a WFIGS file…</source>
<translation type="unfinished"/>
</message>
<message>
<source>New</source>
<translation type="unfinished"/>
</message>
<message>
<source>Open…</source>
<translation type="unfinished"/>
</message>
<message>
<source>Sample…</source>
<translation type="unfinished"/>
</message>
<message>
<source>Click a symbol, then click on the map.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Start with New, or try the Sample.</source>
<translation type="unfinished"/>
</message>
<message>
<source>{acres} acres at {time}</source>
<translation type="unfinished"/>
</message>
<message>
<source>No perimeter yet</source>
<translation type="unfinished"/>
</message>
<message>
<source>Next shift: {day}, day</source>
<translation type="unfinished"/>
</message>
<message>
<source>Drawing needs the incident's editing project. Choose Open in the Fireline panel.</source>
<translation type="unfinished"/>
</message>
<message>
<source>{category}: click on the map.</source>
<translation type="unfinished"/>
</message>
<message>
<source>{category}: click along it, and right-click to finish.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Click the two ends of the stretch.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Click a point symbol first.</source>
<translation type="unfinished"/>
</message>
<message>
<source>There are unsaved edits in {layers}.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Save them first?</source>
<translation type="unfinished"/>
</message>
<message>
<source>Cancel</source>
<translation type="unfinished"/>
</message>
<message>
<source>Warnings: {count}.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Fireline panel</source>
<translation type="unfinished"/>
</message>
<message>
<source>Import…</source>
<translation type="unfinished"/>
</message>
<message>
<source>Archiving</source>
<translation type="unfinished"/>
</message>
<message>
<source>The archive is on the same disk as the incident. Copy it to another drive.</source>
<translation type="unfinished"/>
</message>
<message>
<source>The archive {path} is damaged: {problems}.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Use another copy of it.</source>
<translation type="unfinished"/>
</message>
<message>
<source>{file} is missing</source>
<translation type="unfinished"/>
</message>
<message>
<source>{file} is not in the manifest</source>
<translation type="unfinished"/>
</message>
<message>
<source>its files are whole, but the zip around them has changed</source>
<translation type="unfinished"/>
</message>
<message>
<source>There is no archive at {path}.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Check the path.</source>
<translation type="unfinished"/>
</message>
<message>
<source>{file} has changed</source>
<translation type="unfinished"/>
</message>
<message>
<source>{file} cannot be read</source>
<translation type="unfinished"/>
</message>
<message>
<source>there is no such file or folder</source>
<translation type="unfinished"/>
</message>
<message>
<source>It should be {name}.</source>
<translation type="unfinished"/>
</message>
<message>
<source>There is no folder {name}.</source>
<translation type="unfinished"/>
</message>
<message>
<source>The date '{value}' is not a real date as yyyymmdd.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Its path has more than 128 characters, which some backup media cannot hold.</source>
<translation type="unfinished"/>
</message>
<message>
<source>A file of its kind belongs in {folder}.</source>
<translation type="unfinished"/>
</message>
<message>
<source>it holds no raster</source>
<translation type="unfinished"/>
</message>
<message>
<source>Use one of: {choices}.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Maps now use this in place of {path}, which stays on disk.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Nothing in {file} lies near the fire.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Check that it is the right area and coordinate system, or widen the margin.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Which column of {file} holds the {role}?</source>
<translation type="unfinished"/>
</message>
<message>
<source>name</source>
<translation type="unfinished"/>
</message>
<message>
<source>class</source>
<translation type="unfinished"/>
</message>
<message>
<source>Give it as {parameter}, one of: {choices}.</source>
<translation type="unfinished"/>
</message>
<message>
<source>it names no coordinate system</source>
<translation type="unfinished"/>
</message>
<message>
<source>Give the coordinate system.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Elevations were taken as metres. If they are feet, add the file again and say so.</source>
<translation type="unfinished"/>
</message>
<message>
<source> or </source>
<translation type="unfinished"/>
</message>
<message>
<source>Missing: {names}. Add it with Add base data.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Missing: {names}. Its file {path} is gone.</source>
<translation type="unfinished"/>
</message>
<message>
<source>{path} cannot be opened. Add it again.</source>
<translation type="unfinished"/>
</message>
<message>
<source>it has no coordinate system. Add it again and give one.</source>
<translation type="unfinished"/>
</message>
<message>
<source>no column is known to hold the {role}. Add it again and give {parameter}.</source>
<translation type="unfinished"/>
</message>
<message>
<source>it does not cover the whole fire. Add a larger extract.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Base data</source>
<translation type="unfinished"/>
</message>
<message>
<source>It has all the base data that it requires.</source>
<translation type="unfinished"/>
</message>
<message>
<source>The current perimeter has {now} acres; the one before had {before}.</source>
<translation type="unfinished"/>
</message>
<message>
<source>{metres} m of it is inside the fire.</source>
<translation type="unfinished"/>
</message>
<message>
<source>{metres} m of it is not on the perimeter.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Checking the incident</source>
<translation type="unfinished"/>
</message>
<message>
<source>The file names no coordinate system.</source>
<translation type="unfinished"/>
</message>
<message>
<source>{file} has no shapes or coordinate columns.</source>
<translation type="unfinished"/>
</message>
<message>
<source>To check a table of incident records, use Validate records.</source>
<translation type="unfinished"/>
</message>
<message>
<source>The feature has no position: {cause}.</source>
<translation type="unfinished"/>
</message>
<message>
<source>The shape is empty.</source>
<translation type="unfinished"/>
</message>
<message>
<source>The shape crosses itself or is otherwise invalid.</source>
<translation type="unfinished"/>
</message>
<message>
<source>'{value}' cannot be read as a coordinate.</source>
<translation type="unfinished"/>
</message>
<message>
<source>The {category} says {text} but is at {right}, {distance} m away.</source>
<translation type="unfinished"/>
</message>
<message>
<source>The {category} has no label.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Its Comments say '{value}'.</source>
<translation type="unfinished"/>
</message>
<message>
<source>{count} of the category {category} are numbered like '{value}'.</source>
<translation type="unfinished"/>
</message>
<message>
<source>The incident has {count} bases; there is only ever one.</source>
<translation type="unfinished"/>
</message>
<message>
<source>It says {value} acres, but the shape has {right}.</source>
<translation type="unfinished"/>
</message>
<message>
<source>{field} is '{value}', but the incident's is '{right}'.</source>
<translation type="unfinished"/>
</message>
<message>
<source>The {category} is {distance} km from the fire.</source>
<translation type="unfinished"/>
</message>
<message>
<source>There is no {field} column.</source>
<translation type="unfinished"/>
</message>
<message>
<source>{field} is empty.</source>
<translation type="unfinished"/>
</message>
<message>
<source>'{value}' is not a number.</source>
<translation type="unfinished"/>
</message>
<message>
<source>'{value}' is not a date.</source>
<translation type="unfinished"/>
</message>
<message>
<source>{value} has not come yet.</source>
<translation type="unfinished"/>
</message>
<message>
<source>'{value}' stands for no date.</source>
<translation type="unfinished"/>
</message>
<message>
<source>{field} has {count} characters, and the standard allows {width}.</source>
<translation type="unfinished"/>
</message>
<message>
<source>'{value}' is spelled '{right}'.</source>
<translation type="unfinished"/>
</message>
<message>
<source>'{value}' is not a listed {field}.</source>
<translation type="unfinished"/>
</message>
<message>
<source>'{value}' is not a Unit ID.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Nobody has said what this is.</source>
<translation type="unfinished"/>
</message>
<message>
<source>'{value}' is not a GUID.</source>
<translation type="unfinished"/>
</message>
<message>
<source>{count} features have the GeometryID {value}.</source>
<translation type="unfinished"/>
</message>
<message>
<source>'{value}' is not a time zone.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Give an IANA name, such as America/Los_Angeles.</source>
<translation type="unfinished"/>
</message>
<message>
<source>{what} '{value}' is not a date.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Write it as 2026-08-17.</source>
<translation type="unfinished"/>
</message>
<message>
<source>The two points are not beside one piece of the fire's edge.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Click within 1 km of the edge, both on the main fire or both on one spot.</source>
<translation type="unfinished"/>
</message>
<message>
<source>The incident {name} has no perimeter.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Import one, or draw a Wildfire Daily Fire Perimeter.</source>
<translation type="unfinished"/>
</message>
<message>
<source>'{value}' is too long for {field}.</source>
<translation type="unfinished"/>
</message>
<message>
<source>The standard allows {width} characters.</source>
<translation type="unfinished"/>
</message>
<message>
<source>The IRWIN id '{value}' is not a GUID.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Copy it again from IRWIN.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Maps need a projected coordinate system, and {value} is not one.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Leave it out to get the fire's NAD83 UTM zone.</source>
<translation type="unfinished"/>
</message>
<message>
<source>'{value}' is not a year.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Give all four digits.</source>
<translation type="unfinished"/>
</message>
<message>
<source>The incident needs its {field}.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Fill it in.</source>
<translation type="unfinished"/>
</message>
<message>
<source>{path} already exists, and Fireline never overwrites an incident.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Open that incident, or choose another folder.</source>
<translation type="unfinished"/>
</message>
<message>
<source>New files take the new name. To rename the old ones, run Check names with renaming on.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Cannot use {path}: {cause}.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Check that the disk has room and may be written to. If the file is damaged, restore a backup.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Cannot write to {path}: {cause}.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Free some space, or choose a folder that you may write to.</source>
<translation type="unfinished"/>
</message>
<message>
<source>the PDF was cut short</source>
<translation type="unfinished"/>
</message>
<message>
<source>The rows name another incident, '{name}', but lie near this one, so they were imported.</source>
<translation type="unfinished"/>
</message>
<message>
<source>it belongs to another fire, {name}</source>
<translation type="unfinished"/>
</message>
<message>
<source>it has no shape</source>
<translation type="unfinished"/>
</message>
<message>
<source>Rows that held several features and were split</source>
<translation type="unfinished"/>
</message>
<message>
<source>Invalid shapes that were repaired</source>
<translation type="unfinished"/>
</message>
<message>
<source>'{old}' translated to '{new}'</source>
<translation type="unfinished"/>
</message>
<message>
<source>Category '{value}' has no clear counterpart in this edition and was kept as it is</source>
<translation type="unfinished"/>
</message>
<message>
<source>Category could not be told and is Unknown</source>
<translation type="unfinished"/>
</message>
<message>
<source>Category inferred from a name: {category}</source>
<translation type="unfinished"/>
</message>
<message>
<source>Track closed into a polygon across a gap of {metres} m</source>
<translation type="unfinished"/>
</message>
<message>
<source>it repeats another row of the file</source>
<translation type="unfinished"/>
</message>
<message>
<source>the file has a later edit of it</source>
<translation type="unfinished"/>
</message>
<message>
<source>it is already in the incident</source>
<translation type="unfinished"/>
</message>
<message>
<source>the incident's own copy ({layer}, feature {id}) differs and is not older, so it was kept</source>
<translation type="unfinished"/>
</message>
<message>
<source>No FeatureAccess stated; set to {value}</source>
<translation type="unfinished"/>
</message>
<message>
<source>{field} worked out again from the shape</source>
<translation type="unfinished"/>
</message>
<message>
<source>The category</source>
<translation type="unfinished"/>
</message>
<message>
<source>Import preview</source>
<translation type="unfinished"/>
</message>
<message>
<source>Reading {file}</source>
<translation type="unfinished"/>
</message>
<message>
<source>Correct the coordinates, or import the perimeter first.</source>
<translation type="unfinished"/>
</message>
<message>
<source>{file} has no shapes or coordinate columns; its columns are: {columns}.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Name them Latitude and Longitude, or Easting, Northing and Zone.</source>
<translation type="unfinished"/>
</message>
<message>
<source>{file}: rows that could not be placed and were skipped: {count}.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Kept in the table Source_Record: {columns}.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Added: {added}. Updated: {updated}. Skipped: {skipped}.</source>
<translation type="unfinished"/>
</message>
<message>
<source>This is a preview. Nothing was written.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Rows that conflict with the incident's own edits: {count}.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Nothing was imported; the first row was skipped because {reason}.</source>
<translation type="unfinished"/>
</message>
<message>
<source>File</source>
<translation type="unfinished"/>
</message>
<message>
<source>Rows</source>
<translation type="unfinished"/>
</message>
<message>
<source>Added</source>
<translation type="unfinished"/>
</message>
<message>
<source>Updated</source>
<translation type="unfinished"/>
</message>
<message>
<source>Skipped</source>
<translation type="unfinished"/>
</message>
<message>
<source>Filed as</source>
<translation type="unfinished"/>
</message>
<message>
<source>What came in</source>
<translation type="unfinished"/>
</message>
<message>
<source>Layer</source>
<translation type="unfinished"/>
</message>
<message>
<source>Category</source>
<translation type="unfinished"/>
</message>
<message>
<source>Features</source>
<translation type="unfinished"/>
</message>
<message>
<source>Conflicts</source>
<translation type="unfinished"/>
</message>
<message>
<source>Row</source>
<translation type="unfinished"/>
</message>
<message>
<source>Why</source>
<translation type="unfinished"/>
</message>
<message>
<source>Count</source>
<translation type="unfinished"/>
</message>
<message>
<source>Files that were passed over</source>
<translation type="unfinished"/>
</message>
<message>
<source>Times that name no zone were taken as {zone}.</source>
<translation type="unfinished"/>
</message>
<message>
<source>{column} '{value}' was translated to '{new}' ({count} rows).</source>
<translation type="unfinished"/>
</message>
<message>
<source>{column} '{value}' could not be read and was left empty ({count} rows).</source>
<translation type="unfinished"/>
</message>
<message>
<source>{column} '{value}' is not on the standard's list and was kept as it is ({count} rows).</source>
<translation type="unfinished"/>
</message>
<message>
<source>Dates in {column} were read month first, as in the United States.</source>
<translation type="unfinished"/>
</message>
<message>
<source>The time, {time}, comes from the description.</source>
<translation type="unfinished"/>
</message>
<message>
<source>The time, {time}, comes from the file's name.</source>
<translation type="unfinished"/>
</message>
<message>
<source>The incident {name} has no features yet, so its location is unknown.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Import a perimeter or a point first.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Backed up to {path}</source>
<translation type="unfinished"/>
</message>
<message>
<source>{path} has format version {version}, which is newer than this Fireline reads.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Update the plugin. Nothing was changed.</source>
<translation type="unfinished"/>
</message>
<message>
<source>{path} is not an incident's folder, or its GeoPackage is missing or damaged.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Choose the folder that holds incident_data, or restore a backup or an archive.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Measures</source>
<translation type="unfinished"/>
</message>
<message>
<source>{acres} acres; {percent}% of the edge is controlled.</source>
<translation type="unfinished"/>
</message>
<message>
<source>The time '{value}' is not a real time as hhmm.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Write it as 2120.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Correct that part.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Working out the progression</source>
<translation type="unfinished"/>
</message>
<message>
<source>its text is cut off or damaged</source>
<translation type="unfinished"/>
</message>
<message>
<source>it is empty</source>
<translation type="unfinished"/>
</message>
<message>
<source>The text is not UTF-8 and was read as {encoding}; check accented letters.</source>
<translation type="unfinished"/>
</message>
<message>
<source>its coordinate system is a link to somewhere else</source>
<translation type="unfinished"/>
</message>
<message>
<source>Export it again in WGS 84.</source>
<translation type="unfinished"/>
</message>
<message>
<source>it is nested too deeply</source>
<translation type="unfinished"/>
</message>
<message>
<source>it is neither GeoJSON nor Esri JSON</source>
<translation type="unfinished"/>
</message>
<message>
<source>The service that wrote this file cut it short, so it may lack rows.</source>
<translation type="unfinished"/>
</message>
<message>
<source>it declares XML entities</source>
<translation type="unfinished"/>
</message>
<message>
<source>Export it again from the program that made it.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Its links to other files or addresses were not followed.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Rows whose longitude lacked its minus sign: {count}. They were placed west, at the incident.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Rows with latitude and longitude swapped: {count}. They were placed at the incident.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Rows with UTM coordinates but no zone: {count}. They were placed in the incident's zone.</source>
<translation type="unfinished"/>
</message>
<message>
<source>it names no coordinate system, and none can be told from the incident's location</source>
<translation type="unfinished"/>
</message>
<message>
<source>Ask the sender for the .prj file, or give the coordinate system.</source>
<translation type="unfinished"/>
</message>
<message>
<source>It names no coordinate system and was read as {crs}. If it is NAD27, give that and import it again.</source>
<translation type="unfinished"/>
</message>
<message>
<source>its coordinates lie outside their coordinate system</source>
<translation type="unfinished"/>
</message>
<message>
<source>the position '{value}' seems to lack its west sign or to be swapped, and the incident's location does not settle it</source>
<translation type="unfinished"/>
</message>
<message>
<source>its datum '{value}' is not WGS84, NAD83 or NAD27</source>
<translation type="unfinished"/>
</message>
<message>
<source>it has no coordinates</source>
<translation type="unfinished"/>
</message>
<message>
<source>'{value}' cannot be read as coordinates</source>
<translation type="unfinished"/>
</message>
<message>
<source>'{value}' has no UTM zone, and the incident's location does not settle it</source>
<translation type="unfinished"/>
</message>
<message>
<source>Cannot place the point: {cause}.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Type it as 36 23.389 N 121 52.327 W, as 36.3898, -121.8721 or as 10S 601150 4027780.</source>
<translation type="unfinished"/>
</message>
<message>
<source>it has no header row</source>
<translation type="unfinished"/>
</message>
<message>
<source>Add one, such as: Name, Latitude, Longitude.</source>
<translation type="unfinished"/>
</message>
<message>
<source>a quotation mark on line {line} is never closed</source>
<translation type="unfinished"/>
</message>
<message>
<source>Close or remove it.</source>
<translation type="unfinished"/>
</message>
<message>
<source>{count} files</source>
<translation type="unfinished"/>
</message>
<message>
<source>{size} GB unpacked</source>
<translation type="unfinished"/>
</message>
<message>
<source>{count} times its packed size</source>
<translation type="unfinished"/>
</message>
<message>
<source>{count} zips inside one another</source>
<translation type="unfinished"/>
</message>
<message>
<source>its entry '{name}' points outside its folder</source>
<translation type="unfinished"/>
</message>
<message>
<source>Ask the sender for an ordinary zip.</source>
<translation type="unfinished"/>
</message>
<message>
<source>it holds no data of a kind that Fireline reads</source>
<translation type="unfinished"/>
</message>
<message>
<source>Cannot read {file}: {cause}.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Ask the sender for a fresh copy, or export it again.</source>
<translation type="unfinished"/>
</message>
<message>
<source>it is past the limit of {limit}</source>
<translation type="unfinished"/>
</message>
<message>
<source>Unpack or split it first.</source>
<translation type="unfinished"/>
</message>
<message>
<source>its {ending} file is missing</source>
<translation type="unfinished"/>
</message>
<message>
<source>Ask the sender for all of the shapefile's files.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Fire report</source>
<translation type="unfinished"/>
</message>
<message>
<source>Filled in</source>
<translation type="unfinished"/>
</message>
<message>
<source>Element</source>
<translation type="unfinished"/>
</message>
<message>
<source>Value</source>
<translation type="unfinished"/>
</message>
<message>
<source>Structures on the map</source>
<translation type="unfinished"/>
</message>
<message>
<source>The map cannot tell a residence from another building, or what was threatened. Enter those counts yourself.</source>
<translation type="unfinished"/>
</message>
<message>
<source>none of its columns is a known part of an incident record</source>
<translation type="unfinished"/>
</message>
<message>
<source>Name the columns as WFIGS does, such as: {columns}.</source>
<translation type="unfinished"/>
</message>
<message>
<source>it has no ModifiedOnDateTime_dt column</source>
<translation type="unfinished"/>
</message>
<message>
<source>Export it again with all columns.</source>
<translation type="unfinished"/>
</message>
<message>
<source>row {id} has a date that cannot be read ({value})</source>
<translation type="unfinished"/>
</message>
<message>
<source>Several records are called '{value}': {choices}.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Give the Unique Fire Identifier.</source>
<translation type="unfinished"/>
</message>
<message>
<source>{file} has no record '{value}'.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Give its name, Unique Fire Identifier or IRWIN id.</source>
<translation type="unfinished"/>
</message>
<message>
<source>'{value}' is not a web address.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Give the address of a feature layer.</source>
<translation type="unfinished"/>
</message>
<message>
<source>No earlier download with these filters is kept.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Fetch once while online.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Offline: this is the download of {time}, {hours} hours old.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Records so far: {count}</source>
<translation type="unfinished"/>
</message>
<message>
<source>the answer holds no records</source>
<translation type="unfinished"/>
</message>
<message>
<source>the list changed between pages</source>
<translation type="unfinished"/>
</message>
<message>
<source>the pages do not end</source>
<translation type="unfinished"/>
</message>
<message>
<source>The download from {url} did not finish: {cause}.</source>
<translation type="unfinished"/>
</message>
<message>
<source>No partial list was kept. Try again later.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Cannot reach {url}: {cause}.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Check the network and QGIS's proxy settings.</source>
<translation type="unfinished"/>
</message>
<message>
<source>{url} refused the request: {cause}.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Check the address and the filters.</source>
<translation type="unfinished"/>
</message>
<message>
<source>HTTP {status}, and the answer is not JSON</source>
<translation type="unfinished"/>
</message>
<message>
<source>Waiting {seconds} s after: {cause}</source>
<translation type="unfinished"/>
</message>
<message>
<source>{old} keeps its name, because {new} exists.</source>
<translation type="unfinished"/>
</message>
<message>
<source>{old} keeps its name, because it is open in QGIS.</source>
<translation type="unfinished"/>
</message>
<message>
<source>There is no renaming to undo in {path}.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Choose the folder that was checked.</source>
<translation type="unfinished"/>
</message>
<message>
<source>{file} is an ArcGIS project; mend its links to renamed files there.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Shape</source>
<translation type="unfinished"/>
</message>
<message>
<source>invalid</source>
<translation type="unfinished"/>
</message>
<message>
<source>repaired</source>
<translation type="unfinished"/>
</message>
<message>
<source>Values changed: {count}.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Changes</source>
<translation type="unfinished"/>
</message>
<message>
<source>Field</source>
<translation type="unfinished"/>
</message>
<message>
<source>Was</source>
<translation type="unfinished"/>
</message>
<message>
<source>Is now</source>
<translation type="unfinished"/>
</message>
<message>
<source>…and {count} more.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Errors: {errors}. Warnings: {warnings}.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Error</source>
<translation type="unfinished"/>
</message>
<message>
<source>Warning</source>
<translation type="unfinished"/>
</message>
<message>
<source>Where</source>
<translation type="unfinished"/>
</message>
<message>
<source>What is wrong</source>
<translation type="unfinished"/>
</message>
<message>
<source>{path} does not hold a Fireline incident.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Choose an archive that Fireline made.</source>
<translation type="unfinished"/>
</message>
<message>
<source>{path} is not a sound backup of an incident.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Choose another dated backup.</source>
<translation type="unfinished"/>
</message>
<message>
<source>{path} is a backup of {name}, not of this incident.</source>
<translation type="unfinished"/>
</message>
<message>
<source>This QGIS has a GDAL older than 3.6, which cannot write a File Geodatabase.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Share as gpkg instead; ArcGIS Pro reads GeoPackage.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Perimeter update</source>
<translation type="unfinished"/>
</message>
<message>
<source>There is no newer infrared perimeter, so the edge was rebuilt on the current one.</source>
<translation type="unfinished"/>
</message>
<message>
<source>it has no polygon or track</source>
<translation type="unfinished"/>
</message>
<message>
<source>{file} holds no perimeter of this fire: {cause}.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Choose a perimeter, an infrared delivery or a walked track.</source>
<translation type="unfinished"/>
</message>
<message>
<source>That perimeter is older than the current one. It was kept, but is not current.</source>
<translation type="unfinished"/>
</message>
<message>
<source>The perimeter</source>
<translation type="unfinished"/>
</message>
<message>
<source>{acres} acres at {time}; {percent}% of the edge is controlled.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Control lines that the fire has crossed: {count}. Their Comments now say so.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Label</source>
<translation type="unfinished"/>
</message>
<message>
<source>Metres inside the fire</source>
<translation type="unfinished"/>
</message>
<message>
<source>Part of the stretch still counts as controlled, because built line lies on it.</source>
<translation type="unfinished"/>
</message>
<message>
<source>QGIS could not export the map</source>
<translation type="unfinished"/>
</message>
<message>
<source>its georeferencing is missing or wrong</source>
<translation type="unfinished"/>
</message>
<message>
<source>At 1:{scale} the map would need more than {most} sheets.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Choose a larger page or a smaller scale.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Maps</source>
<translation type="unfinished"/>
</message>
<message>
<source>Product</source>
<translation type="unfinished"/>
</message>
<message>
<source>Page and scale</source>
<translation type="unfinished"/>
</message>
<message>
<source>Files</source>
<translation type="unfinished"/>
</message>
<message>
<source>the perimeter</source>
<translation type="unfinished"/>
</message>
<message>
<source>the Fire Origin</source>
<translation type="unfinished"/>
</message>
<message>
<source>the Incident Command Post</source>
<translation type="unfinished"/>
</message>
<message>
<source>Management Action Points</source>
<translation type="unfinished"/>
</message>
<message>
<source>evacuation routes or areas</source>
<translation type="unfinished"/>
</message>
<message>
<source>treatments (layer Treatment_Area)</source>
<translation type="unfinished"/>
</message>
<message>
<source>camp facilities (layer Facility_Point)</source>
<translation type="unfinished"/>
</message>
<message>
<source>infrared data</source>
<translation type="unfinished"/>
</message>
<message>
<source>contingency lines (layer Planning_Line)</source>
<translation type="unfinished"/>
</message>
<message>
<source>Values at Risk</source>
<translation type="unfinished"/>
</message>
<message>
<source>the Maximum Manageable Area</source>
<translation type="unfinished"/>
</message>
<message>
<source>the fire edge and line</source>
<translation type="unfinished"/>
</message>
<message>
<source>Withheld {element}, which is not marked Public. Set its FeatureAccess if it may be shown.</source>
<translation type="unfinished"/>
</message>
<message>
<source>There is no fire edge, so the map does not show what is controlled. Run Update perimeter.</source>
<translation type="unfinished"/>
</message>
<message>
<source>The incident lacks {element}.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Sensitive data was left off; ask for it to have it drawn: {names}.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Making the {title}</source>
<translation type="unfinished"/>
</message>
<message>
<source>{count} sheets</source>
<translation type="unfinished"/>
</message>
<message>
<source>Cannot open the project {path}: {cause}.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Copy back a dated backup of it, or make the map with RESET.</source>
<translation type="unfinished"/>
</message>
<message>
<source>The layout in {path} has no map with the id 'map'.</source>
<translation type="unfinished"/>
</message>
<message>
<source>The sheets that were drawn by hand no longer cover the whole fire. Redraw them, or use RESET.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Layers added by hand are left off a public map: {names}.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Do not use {file} on a phone: {cause}.</source>
<translation type="unfinished"/>
</message>
<message>
<source>The table is too long for the margin. Print {file} with the map.</source>
<translation type="unfinished"/>
</message>
<message>
<source>The map shows sensitive data, but its label 'banner' has been removed from {path}.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Data</source>
<translation type="unfinished"/>
</message>
<message>
<source>Checks and measures</source>
<translation type="unfinished"/>
</message>
<message>
<source>Share, archive and hand over</source>
<translation type="unfinished"/>
</message>
<message>
<source>Incident records</source>
<translation type="unfinished"/>
</message>
<message>
<source>Unit log</source>
<translation type="unfinished"/>
</message>
<message>
<source>Check the path, the permissions and the free space.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Build a file name</source>
<translation type="unfinished"/>
</message>
<message>
<source>Builds the standard name for a kind of file from the incident and the parts that the kind needs.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Kind of file</source>
<translation type="unfinished"/>
</message>
<message>
<source>Which naming rule applies.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Date</source>
<translation type="unfinished"/>
</message>
<message>
<source>As 2026-08-17, with or without a time. By default now.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Time</source>
<translation type="unfinished"/>
</message>
<message>
<source>As 2120, in the incident's time zone.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Map type</source>
<translation type="unfinished"/>
</message>
<message>
<source>For maps and projects, such as iap.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Page size</source>
<translation type="unfinished"/>
</message>
<message>
<source>For maps and projects.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Orientation</source>
<translation type="unfinished"/>
</message>
<message>
<source>Shift</source>
<translation type="unfinished"/>
</message>
<message>
<source>For maps.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Day of use</source>
<translation type="unfinished"/>
</message>
<message>
<source>For maps. By default the same as the date.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Data type</source>
<translation type="unfinished"/>
</message>
<message>
<source>For data, such as per or dzr.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Source</source>
<translation type="unfinished"/>
</message>
<message>
<source>For data, such as fobs or ir.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Feature type</source>
<translation type="unfinished"/>
</message>
<message>
<source>For data.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Coordinate system</source>
<translation type="unfinished"/>
</message>
<message>
<source>For data, as EPSG:26915 or u15n83. By default the incident's.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Contents</source>
<translation type="unfinished"/>
</message>
<message>
<source>For documents, such as ownership.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Software</source>
<translation type="unfinished"/>
</message>
<message>
<source>For databases, such as fimt91.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Incident number</source>
<translation type="unfinished"/>
</message>
<message>
<source>Only to write it differently, as without leading zeros.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Extension</source>
<translation type="unfinished"/>
</message>
<message>
<source>By default the one that Fireline uses for the kind.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Name</source>
<translation type="unfinished"/>
</message>
<message>
<source>Check base data</source>
<translation type="unfinished"/>
</message>
<message>
<source>Reports, for each product, the base data that is missing, lacks a coordinate system or a needed column, or does not cover the fire.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Required datasets missing</source>
<translation type="unfinished"/>
</message>
<message>
<source>Check names</source>
<translation type="unfinished"/>
</message>
<message>
<source>Audits a folder, ours or another team's: missing folders, misplaced files and each part of each name. It proposes the right names, and renames only when asked.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Folder</source>
<translation type="unfinished"/>
</message>
<message>
<source>An incident's folder or any other. A text file with one name a line also works.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Rename</source>
<translation type="unfinished"/>
</message>
<message>
<source>Gives files the proposed names, with their companions, and mends QGIS projects.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Undo the last renaming</source>
<translation type="unfinished"/>
</message>
<message>
<source>Gives the files their old names back.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Files renamed</source>
<translation type="unfinished"/>
</message>
<message>
<source>File names</source>
<translation type="unfinished"/>
</message>
<message>
<source>Names checked: {count}.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Renamed</source>
<translation type="unfinished"/>
</message>
<message>
<source>Works out acres, growth, containment, line built, divisions, ownership, structures, repair progress and coordinates, as a report and as CSV tables.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Distance for structures, in miles</source>
<translation type="unfinished"/>
</message>
<message>
<source>Structures this near the perimeter are counted too.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Acres</source>
<translation type="unfinished"/>
</message>
<message>
<source>Perimeters kept</source>
<translation type="unfinished"/>
</message>
<message>
<source>Percent contained</source>
<translation type="unfinished"/>
</message>
<message>
<source>Tables</source>
<translation type="unfinished"/>
</message>
<message>
<source>Progression</source>
<translation type="unfinished"/>
</message>
<message>
<source>Gives the ground that first burned in each period, with its acres and the running total. Perimeters may shrink, repeat or arrive out of order.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Period</source>
<translation type="unfinished"/>
</message>
<message>
<source>One for each perimeter, or for each day in the incident's time zone.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Polygons with PeriodEnd, GrowthAcres and TotalAcres.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Periods</source>
<translation type="unfinished"/>
</message>
<message>
<source>Backs up, then fixes what has exactly one right answer: invalid shapes, coordinate text, acres, GUIDs, the spelling of listed values and missing incident details. It lists each change.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Values changed</source>
<translation type="unfinished"/>
</message>
<message>
<source>Validate</source>
<translation type="unfinished"/>
</message>
<message>
<source>Checks an incident, or any Event-like file, against the Event standards and for the mistakes that endanger people.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Outside file</source>
<translation type="unfinished"/>
</message>
<message>
<source>Checks this file instead of the incident. If INCIDENT is given too, the rows are compared with it.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Fail on errors</source>
<translation type="unfinished"/>
</message>
<message>
<source>Stops a model or script when there is an error.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Validation</source>
<translation type="unfinished"/>
</message>
<message>
<source>Validation found errors: {count}. The worst is in {finding}</source>
<translation type="unfinished"/>
</message>
<message>
<source>All are listed in {path}.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Add base data</source>
<translation type="unfinished"/>
</message>
<message>
<source>Clips a dataset to the fire's surroundings, files it with its metadata and styles it. An elevation model becomes shaded relief and contours in feet.</source>
<translation type="unfinished"/>
</message>
<message>
<source>File, zip or folder</source>
<translation type="unfinished"/>
</message>
<message>
<source>Vector data in any format that Import data reads, or a raster or a folder of raster tiles.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Dataset</source>
<translation type="unfinished"/>
</message>
<message>
<source>Which of GSTOP's base datasets this is.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Column of names</source>
<translation type="unfinished"/>
</message>
<message>
<source>Needed only where Fireline cannot tell.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Column of classes</source>
<translation type="unfinished"/>
</message>
<message>
<source>Road class, owner, damage, fuel model, year of fire and so on. Needed only where Fireline cannot tell.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Who made the data, for citations. By default the file's name.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Unit of elevation</source>
<translation type="unfinished"/>
</message>
<message>
<source>By default what the file says, or else metres.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Margin in miles</source>
<translation type="unfinished"/>
</message>
<message>
<source>How far beyond the fire to keep. By default 10 miles, and more for a large fire.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Keep earlier data of this kind</source>
<translation type="unfinished"/>
</message>
<message>
<source>By default the new data takes its place on maps.</source>
<translation type="unfinished"/>
</message>
<message>
<source>It was edited for this incident</source>
<translation type="unfinished"/>
</message>
<message>
<source>Files it with the incident's data, so that every archive holds it.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Filed data</source>
<translation type="unfinished"/>
</message>
<message>
<source>Import data</source>
<translation type="unfinished"/>
</message>
<message>
<source>Reads GIS files, GPS files, infrared deliveries and coordinate lists into the Event layers, and files the original. Importing a file twice adds nothing, and an older copy never overwrites a newer edit.</source>
<translation type="unfinished"/>
</message>
<message>
<source>GeoPackage, File Geodatabase, shapefile, GeoJSON, Esri JSON, KML, KMZ, GPX, CSV or XLSX.</source>
<translation type="unfinished"/>
</message>
<message>
<source>For rows that state none. A polygon's category closes a walked track into that polygon.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Preview only</source>
<translation type="unfinished"/>
</message>
<message>
<source>Reports what would happen, and writes nothing.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Collected by</source>
<translation type="unfinished"/>
</message>
<message>
<source>A name or position, for the filed copy's name.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Take other fires' rows too</source>
<translation type="unfinished"/>
</message>
<message>
<source>By default, rows that name another incident are skipped.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Mark edge as controlled</source>
<translation type="unfinished"/>
</message>
<message>
<source>Marks the stretch of fire edge between two points as controlled, or as uncontrolled again.</source>
<translation type="unfinished"/>
</message>
<message>
<source>One end</source>
<translation type="unfinished"/>
</message>
<message>
<source>A point beside the edge.</source>
<translation type="unfinished"/>
</message>
<message>
<source>The other end</source>
<translation type="unfinished"/>
</message>
<message>
<source>Mark as</source>
<translation type="unfinished"/>
</message>
<message>
<source>uncontrolled undoes an earlier marking.</source>
<translation type="unfinished"/>
</message>
<message>
<source>The long way round</source>
<translation type="unfinished"/>
</message>
<message>
<source>By default the shorter way between the points is taken.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Update perimeter</source>
<translation type="unfinished"/>
</message>
<message>
<source>Adopts a new perimeter, keeps the old one and rebuilds the fire edge. Controlled stretches carry over where the edge has not moved, and line that the fire has crossed is flagged.</source>
<translation type="unfinished"/>
</message>
<message>
<source>A perimeter, an infrared delivery or a walked track. By default the newest infrared in the incident.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Tolerance in metres</source>
<translation type="unfinished"/>
</message>
<message>
<source>How far the edge may move and still count as held.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Archive</source>
<translation type="unfinished"/>
</message>
<message>
<source>Zips the incident's data, products, projects and documents, with shapefile copies and a SHA-256 manifest, and verifies the zip. It is safe while QGIS has the incident open.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Include base data</source>
<translation type="unfinished"/>
</message>
<message>
<source>Makes the archive larger, but complete.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Check transition</source>
<translation type="unfinished"/>
</message>
<message>
<source>For the incoming team: proves that every project opens, every layer is found and can be edited, and each type of map can be made again.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Errors</source>
<translation type="unfinished"/>
</message>
<message>
<source>Restore archive</source>
<translation type="unfinished"/>
</message>
<message>
<source>Verifies an archive and unpacks it as a working incident. It never overwrites one.</source>
<translation type="unfinished"/>
</message>
<message>
<source>A zip that Fireline made.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Restore backup</source>
<translation type="unfinished"/>
</message>
<message>
<source>Backs up the present state, then puts the incident's data back as a dated backup has it. The unit log is kept.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Backup</source>
<translation type="unfinished"/>
</message>
<message>
<source>A dated GeoPackage from under incident_data.</source>
<translation type="unfinished"/>
</message>
<message>
<source>GeoPackage</source>
<translation type="unfinished"/>
</message>
<message>
<source>Backup of the state before</source>
<translation type="unfinished"/>
</message>
<message>
<source>Share</source>
<translation type="unfinished"/>
</message>
<message>
<source>Writes the current perimeter, lines and points for an audience, under the standard name. Hidden and Restricted rows never go out. Nothing is uploaded.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Audience</source>
<translation type="unfinished"/>
</message>
<message>
<source>public gets only Public rows, without names, contacts or comments. cooperators and incident each add their own rows.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Format</source>
<translation type="unfinished"/>
</message>
<message>
<source>Shapefiles and File Geodatabases are zipped.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Export</source>
<translation type="unfinished"/>
</message>
<message>
<source>Prepare transition</source>
<translation type="unfinished"/>
</message>
<message>
<source>Makes the package for the incoming team: everything, with base data, the final products, and a report of maps, software, symbols and sensitive data.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Narrative</source>
<translation type="unfinished"/>
</message>
<message>
<source>Equipment, workload, schedule and resources. Without it the report leaves room to write.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Package</source>
<translation type="unfinished"/>
</message>
<message>
<source>Verify archive</source>
<translation type="unfinished"/>
</message>
<message>
<source>Checks every file of an archive against its manifest, and fails naming each one that is damaged or missing.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Files verified</source>
<translation type="unfinished"/>
</message>
<message>
<source>Close shift</source>
<translation type="unfinished"/>
</message>
<message>
<source>Backs up, refreshes coordinates and acres, validates, makes the maps, writes the daily export and archives, with one report. Findings never block a map.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Audience of the export</source>
<translation type="unfinished"/>
</message>
<message>
<source>Who the daily export is for.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Folder of the maps</source>
<translation type="unfinished"/>
</message>
<message>
<source>Daily export</source>
<translation type="unfinished"/>
</message>
<message>
<source>Convert to the other edition</source>
<translation type="unfinished"/>
</message>
<message>
<source>Copies the incident's features, base data and records into a new incident of the other edition, and reports what had no counterpart.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Create incident</source>
<translation type="unfinished"/>
</message>
<message>
<source>Makes the standard folders, the master GeoPackage and a QGIS project for editing. It never overwrites an incident.</source>
<translation type="unfinished"/>
</message>
<message>
<source>First data</source>
<translation type="unfinished"/>
</message>
<message>
<source>A perimeter or other data, which gives the location. In a folder, a raster called dem is added as terrain.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Create sample incident</source>
<translation type="unfinished"/>
</message>
<message>
<source>Makes a fictional incident with terrain, five days of perimeters, lines, divisions and points, for trying everything out.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Edit incident details</source>
<translation type="unfinished"/>
</message>
<message>
<source>Changes the details that are given, or hands over to a new author. A change of event category must follow the NWCG rules.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Details changed</source>
<translation type="unfinished"/>
</message>
<message>
<source>Create incident from its record</source>
<translation type="unfinished"/>
</message>
<message>
<source>Takes the name, unit, local id, IRWIN id, GACC and origin from a WFIGS record, so that none is typed.</source>
<translation type="unfinished"/>
</message>
<message>
<source>The fire's name, Unique Fire Identifier or IRWIN id.</source>
<translation type="unfinished"/>
</message>
<message>
<source>A WFIGS export. Without one, the service is asked.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Add to the unit log</source>
<translation type="unfinished"/>
</message>
<message>
<source>Adds an entry to the unit log, a person to its roster, or both.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Entry</source>
<translation type="unfinished"/>
</message>
<message>
<source>What happened.</source>
<translation type="unfinished"/>
</message>
<message>
<source>As 2026-08-17 1430, in the incident's time zone. By default now.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Person for the roster</source>
<translation type="unfinished"/>
</message>
<message>
<source>Their name.</source>
<translation type="unfinished"/>
</message>
<message>
<source>ICS position</source>
<translation type="unfinished"/>
</message>
<message>
<source>Such as GISS.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Home base</source>
<translation type="unfinished"/>
</message>
<message>
<source>Their home unit.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Entries in the log</source>
<translation type="unfinished"/>
</message>
<message>
<source>There is nothing to add.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Give an entry or a person.</source>
<translation type="unfinished"/>
</message>
<message>
<source>General message (ICS 213)</source>
<translation type="unfinished"/>
</message>
<message>
<source>Fills a general message from the incident's author as a PDF, and notes it in the unit log.</source>
<translation type="unfinished"/>
</message>
<message>
<source>To</source>
<translation type="unfinished"/>
</message>
<message>
<source>Who it is for.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Their position</source>
<translation type="unfinished"/>
</message>
<message>
<source>Such as SITL.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Subject</source>
<translation type="unfinished"/>
</message>
<message>
<source>A few words.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Message</source>
<translation type="unfinished"/>
</message>
<message>
<source>The text of the message.</source>
<translation type="unfinished"/>
</message>
<message>
<source>PDF</source>
<translation type="unfinished"/>
</message>
<message>
<source>Print the unit log (ICS 214)</source>
<translation type="unfinished"/>
</message>
<message>
<source>Prints the roster and the log's entries for one operational period as a PDF.</source>
<translation type="unfinished"/>
</message>
<message>
<source>The day on which the period starts. By default the period now running.</source>
<translation type="unfinished"/>
</message>
<message>
<source>day is 0600 to 1800, night is 1800 to 0600, and both is 24 hours from 0600.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Unit leader</source>
<translation type="unfinished"/>
</message>
<message>
<source>Name and position.</source>
<translation type="unfinished"/>
</message>
<message>
<source>The day the maps are for, as 2026-08-17. By default today until noon, then tomorrow.</source>
<translation type="unfinished"/>
</message>
<message>
<source>day or night. By default day.</source>
<translation type="unfinished"/>
</message>
<message>
<source>By default each product's own.</source>
<translation type="unfinished"/>
</message>
<message>
<source>By default whichever fits the fire.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Scale</source>
<translation type="unfinished"/>
</message>
<message>
<source>The denominator, such as 24000. Ground that does not fit goes on several sheets.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Mark as DRAFT</source>
<translation type="unfinished"/>
</message>
<message>
<source>For maps that are only for review.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Show acres</source>
<translation type="unfinished"/>
</message>
<message>
<source>The current perimeter's acres, in the heading.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Vicinity map</source>
<translation type="unfinished"/>
</message>
<message>
<source>A small map of the surroundings, in the margin.</source>
<translation type="unfinished"/>
</message>
<message>
<source>UTM grid</source>
<translation type="unfinished"/>
</message>
<message>
<source>Grid lines, with their numbers in metres.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Magnetic declination</source>
<translation type="unfinished"/>
</message>
<message>
<source>As it should be printed, such as 13.2° E (2026).</source>
<translation type="unfinished"/>
</message>
<message>
<source>Sensitivity label</source>
<translation type="unfinished"/>
</message>
<message>
<source>Such as For Official Use Only.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Disclaimer</source>
<translation type="unfinished"/>
</message>
<message>
<source>Printed at the foot of the map.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Source citation</source>
<translation type="unfinished"/>
</message>
<message>
<source>Logos</source>
<translation type="unfinished"/>
</message>
<message>
<source>Prints the first four pictures in base_data/logos.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Also as an image</source>
<translation type="unfinished"/>
</message>
<message>
<source>Writes a PNG or JPEG beside each PDF.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Draw sensitive data</source>
<translation type="unfinished"/>
</message>
<message>
<source>Archaeological, cultural and species data, on areasc, wfsa and wfip. Those maps are then marked not for the public.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Reset the layouts</source>
<translation type="unfinished"/>
</message>
<message>
<source>Backs up these products' master projects and starts them afresh.</source>
<translation type="unfinished"/>
</message>
<message>
<source>There is no PNG, JPEG or SVG picture in {path}.</source>
<translation type="unfinished"/>
</message>
<message>
<source>{value} is not a usable scale.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Give the denominator, such as 24000.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Make maps</source>
<translation type="unfinished"/>
</message>
<message>
<source>Makes map products as georeferenced PDFs under their standard names. Each product has a master project, and what you change there is kept.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Style an Event layer</source>
<translation type="unfinished"/>
</message>
<message>
<source>Gives any layer with a FeatureCategory column the standard symbols and labels. Its data is not changed.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Points, lines or polygons. Alternate and cut column names are understood.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Variant</source>
<translation type="unfinished"/>
</message>
<message>
<source>Colour, black and white, large for briefings, or with repair status.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Perimeter layer</source>
<translation type="unfinished"/>
</message>
<message>
<source>Lets fire-edge ticks point into the fire whichever way a line was drawn.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Styled layer</source>
<translation type="unfinished"/>
</message>
<message>
<source>Categories without a symbol</source>
<translation type="unfinished"/>
</message>
<message>
<source>Cannot open the layer {name}.</source>
<translation type="unfinished"/>
</message>
<message>
<source>These get the fallback symbol: {names}.</source>
<translation type="unfinished"/>
</message>
<message>
<source>The incident's folder. By default, that of the open project.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Folder for incidents</source>
<translation type="unfinished"/>
</message>
<message>
<source>The incident's own folder is made inside this one.</source>
<translation type="unfinished"/>
</message>
<message>
<source>A folder, best on another drive.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Destination</source>
<translation type="unfinished"/>
</message>
<message>
<source>By default, 'archives' beside the incident.</source>
<translation type="unfinished"/>
</message>
<message>
<source>gstop is GSTOP 2006 with the Event standards; geoops is today's PMS 936.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Edition</source>
<translation type="unfinished"/>
</message>
<message>
<source>Used only for a file that names no coordinate system, such as EPSG:26710 for NAD27 UTM zone 10.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Coordinate system of the file</source>
<translation type="unfinished"/>
</message>
<message>
<source>Who may see it</source>
<translation type="unfinished"/>
</message>
<message>
<source>FeatureAccess for rows that state none. Otherwise they are Restricted.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Products</source>
<translation type="unfinished"/>
</message>
<message>
<source>Product codes with commas, such as iap,brief; or standard; or all.</source>
<translation type="unfinished"/>
</message>
<message>
<source>A layer with a row for each finding, located where it can be.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Warnings</source>
<translation type="unfinished"/>
</message>
<message>
<source>Project for editing</source>
<translation type="unfinished"/>
</message>
<message>
<source>Incident name</source>
<translation type="unfinished"/>
</message>
<message>
<source>The official name. Titles keep it whole; file names get a plain form.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Unit ID</source>
<translation type="unfinished"/>
</message>
<message>
<source>The NWCG Unit ID, such as CABEU or CA-BEU.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Local incident id</source>
<translation type="unfinished"/>
</message>
<message>
<source>The dispatch number. It is padded to six characters.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Time zone</source>
<translation type="unfinished"/>
</message>
<message>
<source>The fire's IANA time zone, such as America/Los_Angeles.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Year</source>
<translation type="unfinished"/>
</message>
<message>
<source>The year the incident began. By default that of the first data, or else this year.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Coordinate system for maps</source>
<translation type="unfinished"/>
</message>
<message>
<source>A projected system. By default the fire's NAD83 UTM zone.</source>
<translation type="unfinished"/>
</message>
<message>
<source>IRWIN id</source>
<translation type="unfinished"/>
</message>
<message>
<source>The incident's GUID in IRWIN. By default it is taken from imported data.</source>
<translation type="unfinished"/>
</message>
<message>
<source>GACC</source>
<translation type="unfinished"/>
</message>
<message>
<source>The Geographic Area Coordination Center.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Author</source>
<translation type="unfinished"/>
</message>
<message>
<source>The GIS Specialist, as named on maps and new features.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Contact email</source>
<translation type="unfinished"/>
</message>
<message>
<source>Goes on new features, and never into a public product.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Contact phone</source>
<translation type="unfinished"/>
</message>
<message>
<source>Team</source>
<translation type="unfinished"/>
</message>
<message>
<source>The Incident Management Team in charge.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Event category</source>
<translation type="unfinished"/>
</message>
<message>
<source>A code such as WF or RX. The event kind follows from it.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Current incidents</source>
<translation type="unfinished"/>
</message>
<message>
<source>Applies the WFIGS service's criteria and fall-off rules to an export, in the old schema or the new.</source>
<translation type="unfinished"/>
</message>
<message>
<source>A WFIGS export in any format that Import data reads.</source>
<translation type="unfinished"/>
</message>
<message>
<source>As of</source>
<translation type="unfinished"/>
</message>
<message>
<source>A time such as 2026-03-26T23:20Z; without a zone it is UTC. By default now.</source>
<translation type="unfinished"/>
</message>
<message>
<source>The current records, with their size class.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Dropped records</source>
<translation type="unfinished"/>
</message>
<message>
<source>The others, each with its Reason.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Export the fire report</source>
<translation type="unfinished"/>
</message>
<message>
<source>Checks the incident's fire report, and writes it in the exchange formats as CSV and as a printable page.</source>
<translation type="unfinished"/>
</message>
<message>
<source>CSV file</source>
<translation type="unfinished"/>
</message>
<message>
<source>Feature layer</source>
<translation type="unfinished"/>
</message>
<message>
<source>The address of an ArcGIS feature layer. By default WFIGS's current incident locations.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Fetch incidents</source>
<translation type="unfinished"/>
</message>
<message>
<source>Downloads incident records from an ArcGIS feature layer, whole or not at all. When the service cannot be reached, it gives the last download with the same filters, and its age.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Name contains</source>
<translation type="unfinished"/>
</message>
<message>
<source>Part of the incident's name, in any letter case.</source>
<translation type="unfinished"/>
</message>
<message>
<source>State</source>
<translation type="unfinished"/>
</message>
<message>
<source>Two letters, such as CA.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Extent</source>
<translation type="unfinished"/>
</message>
<message>
<source>Only incidents in this area.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Use the last download</source>
<translation type="unfinished"/>
</message>
<message>
<source>Does not ask the service at all.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Incidents</source>
<translation type="unfinished"/>
</message>
<message>
<source>The records, with their size class.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Age of the download in hours</source>
<translation type="unfinished"/>
</message>
<message>
<source>The download, as Esri JSON</source>
<translation type="unfinished"/>
</message>
<message>
<source>Fill the fire report from the map</source>
<translation type="unfinished"/>
</message>
<message>
<source>Puts what the incident knows into the empty elements of its fire report: identifiers, the origin and its owner, and wilderness inside the perimeter. It also counts the structures.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Elements filled</source>
<translation type="unfinished"/>
</message>
<message>
<source>Validate records</source>
<translation type="unfinished"/>
</message>
<message>
<source>Checks a table of incident records or fire reports against the Event Kind and Category rules and the fire report elements. The report names the rules that the table lacks columns for.</source>
<translation type="unfinished"/>
</message>
<message>
<source>A table in any format that Import data reads.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Earlier records</source>
<translation type="unfinished"/>
</message>
<message>
<source>The same table as it was, to check changes of category.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Rules that were not checked</source>
<translation type="unfinished"/>
</message>
<message>
<source>Rule</source>
<translation type="unfinished"/>
</message>
<message>
<source>The table lacks</source>
<translation type="unfinished"/>
</message>
<message>
<source>{parameter} is empty.</source>
<translation type="unfinished"/>
</message>
<message>
<source>'{value}' is not a coordinate system.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Give a code such as EPSG:26910.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Open its project, or give its folder as INCIDENT.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Save or discard them, then run this again.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Choose another file.</source>
<translation type="unfinished"/>
</message>
<message>
<source>The dataset</source>
<translation type="unfinished"/>
</message>
<message>
<source>The edition</source>
<translation type="unfinished"/>
</message>
<message>
<source>Only Approved features are public. Archive hides a feature.</source>
<translation type="unfinished"/>
</message>
<message>
<source>The line's place in the strategy, drawn as a wide band.</source>
<translation type="unfinished"/>
</message>
<message>
<source>The repair work that is wanted.</source>
<translation type="unfinished"/>
</message>
<message>
<source>0 unknown, 1 low, 2 medium, 3 high.</source>
<translation type="unfinished"/>
</message>
<message>
<source>The work that the archaeologist has cleared here.</source>
<translation type="unfinished"/>
</message>
<message>
<source>The length of the line in feet.</source>
<translation type="unfinished"/>
</message>
<message>
<source>The width of the line in feet.</source>
<translation type="unfinished"/>
</message>
<message>
<source>The height of the point in feet.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Who owns the ground.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Free for the GIS Specialist's own use.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Cancelled.</source>
<translation type="unfinished"/>
</message>
<message>
<source>The step that was running left nothing behind.</source>
<translation type="unfinished"/>
</message>
<message>
<source>{what} cannot be '{value}'.</source>
<translation type="unfinished"/>
</message>
<message>
<source>When the feature was collected in the field, in UTC.</source>
<translation type="unfinished"/>
</message>
<message>
<source>The NWCG Unit ID of the unit with jurisdiction, such as CORMP, or else an NFIRS id.</source>
<translation type="unfinished"/>
</message>
<message>
<source>How the shape was obtained, which hints at its quality.</source>
<translation type="unfinished"/>
</message>
<message>
<source>When this row was last edited, in UTC.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Anything more that describes the feature.</source>
<translation type="unfinished"/>
</message>
<message>
<source>A GUID that identifies this feature for its whole life.</source>
<translation type="unfinished"/>
</message>
<message>
<source>The GUID that IRWIN gave the incident.</source>
<translation type="unfinished"/>
</message>
<message>
<source>The dispatch number, with its leading zeros.</source>
<translation type="unfinished"/>
</message>
<message>
<source>The incident's official name.</source>
<translation type="unfinished"/>
</message>
<message>
<source>What the feature is. This chooses its symbol.</source>
<translation type="unfinished"/>
</message>
<message>
<source>The text beside the symbol on the map, such as DP-5.</source>
<translation type="unfinished"/>
</message>
<message>
<source>A further name that helps to identify the point.</source>
<translation type="unfinished"/>
</message>
<message>
<source>How far the symbol is turned, in degrees clockwise from north.</source>
<translation type="unfinished"/>
</message>
<message>
<source>The area of the shape in acres, to one decimal.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Who created the feature.</source>
<translation type="unfinished"/>
</message>
<message>
<source>When the feature was created, in UTC.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Who last edited the feature.</source>
<translation type="unfinished"/>
</message>
<message>
<source>The person on the incident who answers for the data.</source>
<translation type="unfinished"/>
</message>
<message>
<source>That person's email address.</source>
<translation type="unfinished"/>
</message>
<message>
<source>That person's phone number.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Latitude in degrees and decimal minutes, as pilots use it.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Longitude in degrees and decimal minutes; west is negative.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Yes marks a feature added in error. It is then on no map.</source>
<translation type="unfinished"/>
</message>
<message>
<source>The complex that the fire belongs to, if any.</source>
<translation type="unfinished"/>
</message>
<message>
<source>The IRWIN id of that complex.</source>
<translation type="unfinished"/>
</message>
<message>
<source>How far suppression repair has come here.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Notes on the suppression repair.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Serial numbers and owners of accountable property.</source>
<translation type="unfinished"/>
</message>
<message>
<source>The Geographic Area Coordination Center for the fire.</source>
<translation type="unfinished"/>
</message>
<message>
<source>No keeps the feature off every map.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Who may see the feature: the public, cooperating agencies, incident staff, or a named group.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Give the state and the unit, such as CABEU or CA-BEU.</source>
<translation type="unfinished"/>
</message>
<message>
<source>'{value}' is not a local incident id.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Give the dispatch number: up to ten letters and digits, such as 000419.</source>
<translation type="unfinished"/>
</message>
<message>
<source>'{value}' is no part of the standard name.</source>
<translation type="unfinished"/>
</message>
<message>
<source>The {part} is missing.</source>
<translation type="unfinished"/>
</message>
<message>
<source>The name contains a space.</source>
<translation type="unfinished"/>
</message>
<message>
<source>The name contains a period.</source>
<translation type="unfinished"/>
</message>
<message>
<source>The name contains a special character.</source>
<translation type="unfinished"/>
</message>
<message>
<source>The name is longer than 255 characters.</source>
<translation type="unfinished"/>
</message>
<message>
<source>The {part} '{value}' is written '{right}'.</source>
<translation type="unfinished"/>
</message>
<message>
<source>The date '{value}' is before this incident of {year}.</source>
<translation type="unfinished"/>
</message>
<message>
<source>The date '{value}' has not come yet.</source>
<translation type="unfinished"/>
</message>
<message>
<source>date</source>
<translation type="unfinished"/>
</message>
<message>
<source>time</source>
<translation type="unfinished"/>
</message>
<message>
<source>year</source>
<translation type="unfinished"/>
</message>
<message>
<source>The {part} '{value}' is not this incident's, which is '{right}'.</source>
<translation type="unfinished"/>
</message>
<message>
<source>incident number</source>
<translation type="unfinished"/>
</message>
<message>
<source>incident name</source>
<translation type="unfinished"/>
</message>
<message>
<source>map type</source>
<translation type="unfinished"/>
</message>
<message>
<source>The map type '{value}' is not a standard abbreviation.</source>
<translation type="unfinished"/>
</message>
<message>
<source>page size</source>
<translation type="unfinished"/>
</message>
<message>
<source>orientation</source>
<translation type="unfinished"/>
</message>
<message>
<source>The shift '{value}' lacks its date.</source>
<translation type="unfinished"/>
</message>
<message>
<source>The shift '{value}' does not begin with a real date.</source>
<translation type="unfinished"/>
</message>
<message>
<source>The shift '{value}' does not say day or night.</source>
<translation type="unfinished"/>
</message>
<message>
<source>shift</source>
<translation type="unfinished"/>
</message>
<message>
<source>feature type</source>
<translation type="unfinished"/>
</message>
<message>
<source>The coordinate system '{value}' names no UTM zone.</source>
<translation type="unfinished"/>
</message>
<message>
<source>coordinate system</source>
<translation type="unfinished"/>
</message>
<message>
<source>sheet</source>
<translation type="unfinished"/>
</message>
<message>
<source>data type</source>
<translation type="unfinished"/>
</message>
<message>
<source>source</source>
<translation type="unfinished"/>
</message>
<message>
<source>software</source>
<translation type="unfinished"/>
</message>
<message>
<source>contents</source>
<translation type="unfinished"/>
</message>
<message>
<source>suffix</source>
<translation type="unfinished"/>
</message>
<message>
<source>A name of the kind {kind} needs its {part}.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Give that part too.</source>
<translation type="unfinished"/>
</message>
<message>
<source>The name would be longer than 255 characters.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Shorten its parts.</source>
<translation type="unfinished"/>
</message>
<message>
<source>There is no page size '{value}'.</source>
<translation type="unfinished"/>
</message>
<message>
<source>There is no orientation '{value}'.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Use landscape or portrait.</source>
<translation type="unfinished"/>
</message>
<message>
<source>The product</source>
<translation type="unfinished"/>
</message>
<message>
<source>No product was named.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Give codes with commas, standard or all.</source>
<translation type="unfinished"/>
</message>
<message>
<source>'{value}' is not an event category.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Category {category} belongs to kind {right}, not '{value}'.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Its parent is not in this table.</source>
<translation type="unfinished"/>
</message>
<message>
<source>The {category} record has no wildfire as its parent.</source>
<translation type="unfinished"/>
</message>
<message>
<source>A {parent} record is not the parent of a {child} record.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Wildfires of this complex in the table: {count}.</source>
<translation type="unfinished"/>
</message>
<message>
<source>It and its wildfire are both in {value}.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Its discovery is not the time when the burn was declared a wildfire.</source>
<translation type="unfinished"/>
</message>
<message>
<source>It was discovered before its prescribed fire began.</source>
<translation type="unfinished"/>
</message>
<message>
<source>It was declared a wildfire, but no wildfire record has it as parent.</source>
<translation type="unfinished"/>
</message>
<message>
<source>'{name}' (row {id}) was discovered {metres} m away, within six hours.</source>
<translation type="unfinished"/>
</message>
<message>
<source>The record is new, but an Out of Area Response is only ever made by updating a wildfire.</source>
<translation type="unfinished"/>
</message>
<message>
<source>The event category</source>
<translation type="unfinished"/>
</message>
<message>
<source>The {category} record '{name}' has no {word} in its name.</source>
<translation type="unfinished"/>
</message>
<message>
<source>A {old} record is never updated to {new}.</source>
<translation type="unfinished"/>
</message>
<message>
<source>The standard does not provide for updating {old} to {new}.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Create a separate incident for it.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Change the name along with the category.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Year, responsible unit and local id, such as 2007-NMMEA-000087.</source>
<translation type="unfinished"/>
</message>
<message>
<source>The fire's identifier, the reporting unit and its report id.</source>
<translation type="unfinished"/>
</message>
<message>
<source>The fire's number in its unit and year.</source>
<translation type="unfinished"/>
</message>
<message>
<source>The report's number in the reporting unit and year.</source>
<translation type="unfinished"/>
</message>
<message>
<source>How the fire started, broadly.</source>
<translation type="unfinished"/>
</message>
<message>
<source>The source of ignition, within that kind.</source>
<translation type="unfinished"/>
</message>
<message>
<source>When the wildfire was declared controlled: yyyy-mm-dd or mm/dd/yyyy.</source>
<translation type="unfinished"/>
</message>
<message>
<source>The time of control, hh:mm in UTC. For local time add the zone: 4:30 pm PDT.</source>
<translation type="unfinished"/>
</message>
<message>
<source>The strategy first used: IA, WFU or RX.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Whether that strategy met its objectives.</source>
<translation type="unfinished"/>
</message>
<message>
<source>The highest level of management used for this fire.</source>
<translation type="unfinished"/>
</message>
<message>
<source>How the origin was found, in two parts: General - Corrected GPS.</source>
<translation type="unfinished"/>
</message>
<message>
<source>The broad class of the one owner at the origin.</source>
<translation type="unfinished"/>
</message>
<message>
<source>The agency or owner that manages the land at the origin.</source>
<translation type="unfinished"/>
</message>
<message>
<source>The broad class of land ownership.</source>
<translation type="unfinished"/>
</message>
<message>
<source>The owner within that class.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Homes at risk so far, the destroyed included. Count each apartment.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Homes lost, or damaged so that they must be rebuilt.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Other buildings at risk so far, the destroyed included. No poles, fences or bridges.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Buildings other than homes that were lost.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Y only if the urban interface influenced cost, strategy or management.</source>
<translation type="unfinished"/>
</message>
<message>
<source>The broadest class of the resource.</source>
<translation type="unfinished"/>
</message>
<message>
<source>The class within that kind.</source>
<translation type="unfinished"/>
</message>
<message>
<source>The type within that category, if it has one.</source>
<translation type="unfinished"/>
</message>
<message>
<source>How many took part in the initial response.</source>
<translation type="unfinished"/>
</message>
<message>
<source>An official designation inside the perimeter, such as Wilderness.</source>
<translation type="unfinished"/>
</message>
<message>
<source>The event category, such as WF.</source>
<translation type="unfinished"/>
</message>
<message>
<source>When the fire was discovered, in UTC.</source>
<translation type="unfinished"/>
</message>
<message>
<source>The unit responsible at the point of origin.</source>
<translation type="unfinished"/>
</message>
<message>
<source>The unit that makes this report.</source>
<translation type="unfinished"/>
</message>
<message>
<source>In decimal degrees.</source>
<translation type="unfinished"/>
</message>
<message>
<source>In decimal degrees; west is negative.</source>
<translation type="unfinished"/>
</message>
<message>
<source>'{value}' is not a whole number from 0 to {most}.</source>
<translation type="unfinished"/>
</message>
<message>
<source>'{value}' names more than one owner.</source>
<translation type="unfinished"/>
</message>
<message>
<source>'{value}' must have {least} to {most} characters.</source>
<translation type="unfinished"/>
</message>
<message>
<source>'{value}' does not have the form that {field} takes.</source>
<translation type="unfinished"/>
</message>
<message>
<source>'{value}' is not among the known values: {choices}.</source>
<translation type="unfinished"/>
</message>
<message>
<source>{field} is given without {partner}.</source>
<translation type="unfinished"/>
</message>
<message>
<source>'{value}' belongs under {right}, not {given}.</source>
<translation type="unfinished"/>
</message>
<message>
<source>'{value}' is on none of the lists that could be found.</source>
<translation type="unfinished"/>
</message>
<message>
<source>The origin has an accuracy but no latitude and longitude.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Only a wildfire is declared controlled.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Control date and time go together.</source>
<translation type="unfinished"/>
</message>
<message>
<source>'{value}' is not a date and time.</source>
<translation type="unfinished"/>
</message>
<message>
<source>The fire was controlled before it was discovered.</source>
<translation type="unfinished"/>
</message>
<message>
<source>{lost} destroyed, but only {threatened} threatened.</source>
<translation type="unfinished"/>
</message>
<message>
<source>'{value}' does not agree with {field}.</source>
<translation type="unfinished"/>
</message>
<message>
<source>'{value}' is not year-unit-local id.</source>
<translation type="unfinished"/>
</message>
<message>
<source>'{value}' is not fire id-unit-report id.</source>
<translation type="unfinished"/>
</message>
<message>
<source>{value} is used in the rows {rows}.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Category {value} is not listed</source>
<translation type="unfinished"/>
</message>
<message>
<source>Declared out</source>
<translation type="unfinished"/>
</message>
<message>
<source>Declared controlled</source>
<translation type="unfinished"/>
</message>
<message>
<source>Declared contained</source>
<translation type="unfinished"/>
</message>
<message>
<source>Fire report certified</source>
<translation type="unfinished"/>
</message>
<message>
<source>Invalid or quarantined</source>
<translation type="unfinished"/>
</message>
<message>
<source>Started before December of the previous year</source>
<translation type="unfinished"/>
</message>
<message>
<source>Not yet discovered</source>
<translation type="unfinished"/>
</message>
<message>
<source>Not updated for more than {days} days</source>
<translation type="unfinished"/>
</message>
<message>
<source>{layer}, feature {id}</source>
<translation type="unfinished"/>
</message>
<message>
<source>Coordinate text that does not match the point</source>
<translation type="unfinished"/>
</message>
<message>
<source>Check which is right. If the point is, run Repair.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Drop Point or Helispot without a label</source>
<translation type="unfinished"/>
</message>
<message>
<source>Type its number in Label: on a photocopy the two look alike.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Drop Point or Helispot number used twice</source>
<translation type="unfinished"/>
</message>
<message>
<source>Renumber one of them.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Invalid or empty shape</source>
<translation type="unfinished"/>
</message>
<message>
<source>Run Repair, or redraw or delete the feature.</source>
<translation type="unfinished"/>
</message>
<message>
<source>More than one Incident Base</source>
<translation type="unfinished"/>
</message>
<message>
<source>Make all but one of them a Camp.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Another incident's name or id</source>
<translation type="unfinished"/>
</message>
<message>
<source>Correct the value, or delete the feature if it belongs to another fire.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Date in the future</source>
<translation type="unfinished"/>
</message>
<message>
<source>Correct the date; times are stored in UTC.</source>
<translation type="unfinished"/>
</message>
<message>
<source>GeometryID used twice</source>
<translation type="unfinished"/>
</message>
<message>
<source>Run Repair, which gives the later row a new one.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Value that is not on the list</source>
<translation type="unfinished"/>
</message>
<message>
<source>Choose a listed value.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Required value missing</source>
<translation type="unfinished"/>
</message>
<message>
<source>Value of the wrong type</source>
<translation type="unfinished"/>
</message>
<message>
<source>Retype it.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Value of the wrong length</source>
<translation type="unfinished"/>
</message>
<message>
<source>Shorten or complete it.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Malformed GUID</source>
<translation type="unfinished"/>
</message>
<message>
<source>Copy it again from its source, or run Repair.</source>
<translation type="unfinished"/>
</message>
<message>
<source>No coordinate system</source>
<translation type="unfinished"/>
</message>
<message>
<source>Ask the sender for the .prj file.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Control line that the fire has crossed</source>
<translation type="unfinished"/>
</message>
<message>
<source>Tell the Situation Unit Leader, then trim or hide the line.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Current perimeter far smaller than the one before</source>
<translation type="unfinished"/>
</message>
<message>
<source>If it is a spot fire, give it the main perimeter's PolygonDateTime.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Fire edge that is off the current perimeter</source>
<translation type="unfinished"/>
</message>
<message>
<source>Run Update perimeter to rebuild the edge.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Feature far from the fire</source>
<translation type="unfinished"/>
</message>
<message>
<source>Check its coordinates and datum.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Acres that disagree with the shape</source>
<translation type="unfinished"/>
</message>
<message>
<source>Run Repair to work them out again.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Feature of unknown category</source>
<translation type="unfinished"/>
</message>
<message>
<source>Choose what it is.</source>
<translation type="unfinished"/>
</message>
<message>
<source>File name that departs from the standard</source>
<translation type="unfinished"/>
</message>
<message>
<source>Rename it.</source>
<translation type="unfinished"/>
</message>
<message>
<source>File in the wrong folder</source>
<translation type="unfinished"/>
</message>
<message>
<source>Move it.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Standard folder missing</source>
<translation type="unfinished"/>
</message>
<message>
<source>Create it.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Long path</source>
<translation type="unfinished"/>
</message>
<message>
<source>Keep the incident nearer the root of the drive.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Event Kind and Category that do not pair</source>
<translation type="unfinished"/>
</message>
<message>
<source>Correct one of the two.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Unique Fire Identifier used twice</source>
<translation type="unfinished"/>
</message>
<message>
<source>Give one fire a new local id.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Prescribed fire without RX in its name</source>
<translation type="unfinished"/>
</message>
<message>
<source>Add RX to the name.</source>
<translation type="unfinished"/>
</message>
<message>
<source>BAER record without BAER in its name</source>
<translation type="unfinished"/>
</message>
<message>
<source>Add BAER to the name.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Rehabilitation record without FR in its name</source>
<translation type="unfinished"/>
</message>
<message>
<source>Add FR to the name.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Complex without Complex in its name</source>
<translation type="unfinished"/>
</message>
<message>
<source>Add Complex to the name.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Record without its parent wildfire</source>
<translation type="unfinished"/>
</message>
<message>
<source>Link it to the wildfire.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Relationship that is not allowed</source>
<translation type="unfinished"/>
</message>
<message>
<source>Remove the link or correct a category.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Complex with fewer than two wildfires</source>
<translation type="unfinished"/>
</message>
<message>
<source>Link its wildfires to it.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Out of Area Response in its parent's dispatch center</source>
<translation type="unfinished"/>
</message>
<message>
<source>Relate the two records in dispatch instead.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Wildfire that does not fit its escaped prescribed fire</source>
<translation type="unfinished"/>
</message>
<message>
<source>Date the wildfire from its declaration, and give it a record of its own.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Change of category that is not allowed</source>
<translation type="unfinished"/>
</message>
<message>
<source>Restore the category and create a separate record.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Likely duplicate of one ignition</source>
<translation type="unfinished"/>
</message>
<message>
<source>Keep one record for one ignition.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Value in the wrong format</source>
<translation type="unfinished"/>
</message>
<message>
<source>Value without, or at odds with, its partner</source>
<translation type="unfinished"/>
</message>
<message>
<source>Give a matching pair.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Control date or time out of place</source>
<translation type="unfinished"/>
</message>
<message>
<source>Give both, after discovery, and only for a wildfire.</source>
<translation type="unfinished"/>
</message>
<message>
<source>More destroyed than threatened</source>
<translation type="unfinished"/>
</message>
<message>
<source>Several owners at the point of origin</source>
<translation type="unfinished"/>
</message>
<message>
<source>Give one.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Unique Fire Identifier that does not match its parts</source>
<translation type="unfinished"/>
</message>
<message>
<source>Build it again.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Unique Fire Report Identifier that does not match its parts</source>
<translation type="unfinished"/>
</message>
<message>
<source>Report identifier used twice</source>
<translation type="unfinished"/>
</message>
<message>
<source>Give one report a new local id.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Cannot style {name}: {cause}.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Check the layer's kind of shape.</source>
<translation type="unfinished"/>
</message>
<message>
<source>The layer {name} has no shapes or no FeatureCategory column.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Import it into an incident instead, which can infer categories.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Making the sample incident</source>
<translation type="unfinished"/>
</message>
<message>
<source>Writing the export</source>
<translation type="unfinished"/>
</message>
<message>
<source>No feature of {name} may go to the audience '{audience}'. Withheld: {withheld}.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Set FeatureAccess on the features that may be shared; a missing value counts as Restricted.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Withheld from this audience: {withheld}.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Backing up</source>
<translation type="unfinished"/>
</message>
<message>
<source>Shift close</source>
<translation type="unfinished"/>
</message>
<message>
<source>For {day}, {shift} shift: {acres} acres, {percent}% contained.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Values worked out again from the shapes</source>
<translation type="unfinished"/>
</message>
<message>
<source>Backup, export and archive</source>
<translation type="unfinished"/>
</message>
<message>
<source>Exported for {audience}: {path}</source>
<translation type="unfinished"/>
</message>
<message>
<source>The maps are in {folder}, but the archive failed.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Archived and verified: {path}</source>
<translation type="unfinished"/>
</message>
<message>
<source>Adding {file} as the elevation model</source>
<translation type="unfinished"/>
</message>
<message>
<source>The incident already follows {edition}.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Choose the other edition.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Team transition</source>
<translation type="unfinished"/>
</message>
<message>
<source>To be written: the state of equipment, workload and schedule; resources used for mapping and data collection; who stays on.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Checklist</source>
<translation type="unfinished"/>
</message>
<message>
<source>Is the staffing enough for the workload?</source>
<translation type="unfinished"/>
</message>
<message>
<source>Can the incoming GIS Specialists make the same products? Run Check transition.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Are the needs of the local unit and others being met?</source>
<translation type="unfinished"/>
</message>
<message>
<source>Are the incoming GIS Specialists in touch with the local unit about sharing data?</source>
<translation type="unfinished"/>
</message>
<message>
<source>System</source>
<translation type="unfinished"/>
</message>
<message>
<source>Non-standard symbols</source>
<translation type="unfinished"/>
</message>
<message>
<source>None.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Sensitive data</source>
<translation type="unfinished"/>
</message>
<message>
<source>Restricted features</source>
<translation type="unfinished"/>
</message>
<message>
<source>This package holds everything, these included. Hand it only to the incoming team.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Map products</source>
<translation type="unfinished"/>
</message>
<message>
<source>{file} does not open: {cause}</source>
<translation type="unfinished"/>
</message>
<message>
<source>{file}: the layer {layer} is not found.</source>
<translation type="unfinished"/>
</message>
<message>
<source>{file}: the layer {layer} lies outside the incident's folder.</source>
<translation type="unfinished"/>
</message>
<message>
<source>{file}: the layer {layer} cannot be edited.</source>
<translation type="unfinished"/>
</message>
<message>
<source>Transition check</source>
<translation type="unfinished"/>
</message>
<message>
<source>Maps made again</source>
<translation type="unfinished"/>
</message>
<message>
<source>Projects opened: {projects}. Problems: {problems}.</source>
<translation type="unfinished"/>
</message>
</context>
</TS>
