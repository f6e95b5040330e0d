<?xml version="1.0" encoding="UTF-8"?>
<TS version="2.1" language="es">
<!-- Model-translated; no fluent speaker has reviewed it. -->
<context>
<name>Fireline</name>
<message>
<source>Base data</source>
<translation>Datos base</translation>
</message>
<message>
<source>Added</source>
<translation>Agregadas</translation>
</message>
<message>
<source>Layer</source>
<translation>Capa</translation>
</message>
<message>
<source>Taken for</source>
<translation>Tomada como</translation>
</message>
<message>
<source>Known by</source>
<translation>Reconocida por</translation>
</message>
<message>
<source>Features</source>
<translation>Entidades</translation>
</message>
<message>
<source>Passed over</source>
<translation>Omitido</translation>
</message>
<message>
<source>Use one of: {choices}.</source>
<translation>Use una de estas opciones: {choices}.</translation>
</message>
<message>
<source>it holds no raster</source>
<translation>no contiene ningún ráster</translation>
</message>
<message>
<source>It is a fire's own data. Use Import data.</source>
<translation>Son datos propios de un incendio. Use Importar datos.</translation>
</message>
<message>
<source>Nothing in it lies near the fire.</source>
<translation>No contiene nada cerca del incendio.</translation>
</message>
<message>
<source>It holds nothing that a base map shows.</source>
<translation>No contiene nada que muestre un mapa base.</translation>
</message>
<message>
<source>{file}: rows without a usable position were left out: {count}.</source>
<translation>{file}: se omitieron filas sin una posición utilizable: {count}.</translation>
</message>
<message>
<source>its name</source>
<translation>su nombre</translation>
</message>
<message>
<source>your choice</source>
<translation>su elección</translation>
</message>
<message>
<source>It is a picture without a position.</source>
<translation>Es una imagen sin posición.</translation>
</message>
<message>
<source>it names no coordinate system</source>
<translation>no indica ningún sistema de coordenadas</translation>
</message>
<message>
<source>Give the coordinate system.</source>
<translation>Indique el sistema de coordenadas.</translation>
</message>
<message>
<source>Elevations were taken as metres. If they are feet, add the file again and say so.</source>
<translation>Las elevaciones se tomaron como metros. Si son pies, vuelva a agregar el archivo e indíquelo.</translation>
</message>
<message>
<source>Fireline cannot tell what these are: {layers}.</source>
<translation>Fireline no puede saber qué son: {layers}.</translation>
</message>
<message>
<source>Add each with its DATASET, and with its name as LAYER if the input holds others.</source>
<translation>Agregue cada una con su DATASET, y con su nombre como LAYER si la entrada contiene otras.</translation>
</message>
<message>
<source>These were known by their names alone: {layers}.</source>
<translation>Estas se reconocieron solo por su nombre: {layers}.</translation>
</message>
<message>
<source>it holds no data of a kind that Fireline reads</source>
<translation>no contiene datos de ningún tipo que Fireline lea</translation>
</message>
<message>
<source>it has no layer '{name}'</source>
<translation>no tiene la capa '{name}'</translation>
</message>
<message>
<source>Nothing was added from {file}.</source>
<translation>No se agregó nada de {file}.</translation>
</message>
<message>
<source>Check that it is the right area and coordinate system, or widen the margin.</source>
<translation>Compruebe que el área y el sistema de coordenadas sean los correctos, o amplíe el margen.</translation>
</message>
<message>
<source> or </source>
<translation> o </translation>
</message>
<message>
<source>Missing: {names}. Its file {path} is gone.</source>
<translation>Falta: {names}. Su archivo {path} ya no está.</translation>
</message>
<message>
<source>Missing: {names}. Use Get base data or Add base data.</source>
<translation>Falta: {names}. Use Obtener datos base o Agregar datos base.</translation>
</message>
<message>
<source>{path} cannot be opened. Add it again.</source>
<translation>No se puede abrir {path}. Vuelva a agregarlo.</translation>
</message>
<message>
<source>it has no coordinate system. Add it again and give one.</source>
<translation>no tiene sistema de coordenadas. Vuelva a agregar los datos e indique uno.</translation>
</message>
<message>
<source>no column is known to hold the {role}. Add it again and give {parameter}.</source>
<translation>no se sabe qué columna contiene el dato de {role}. Vuelva a agregar los datos e indique {parameter}.</translation>
</message>
<message>
<source>name</source>
<translation>nombre</translation>
</message>
<message>
<source>class</source>
<translation>clase</translation>
</message>
<message>
<source>it does not cover the whole fire. Get or add it again, for more ground.</source>
<translation>no cubre todo el incendio. Obténgalo o agréguelo de nuevo, con más terreno.</translation>
</message>
<message>
<source>It has all the base data that it requires.</source>
<translation>Tiene todos los datos base que requiere.</translation>
</message>
<message>
<source>Dataset</source>
<translation>Conjunto de datos</translation>
</message>
<message>
<source>Source</source>
<translation>Fuente</translation>
</message>
<message>
<source>Credit</source>
<translation>Crédito</translation>
</message>
<message>
<source>Preparing {name} for maps</source>
<translation>Preparando {name} para los mapas</translation>
</message>
<message>
<source>Your edits in {path} are no longer on maps. Edit the filed source beside it instead.</source>
<translation>Sus cambios en {path} ya no aparecen en los mapas. Edite la fuente archivada que está a su lado.</translation>
</message>
<message>
<source>Add it again.</source>
<translation>Agréguelo de nuevo.</translation>
</message>
<message>
<source>Run this again to download it afresh.</source>
<translation>Ejecute esto de nuevo para volver a descargarlo.</translation>
</message>
<message>
<source>the answer holds no records</source>
<translation>la respuesta no contiene registros</translation>
</message>
<message>
<source>its list of files is empty or cut short</source>
<translation>su lista de archivos está vacía o incompleta</translation>
</message>
<message>
<source>the file was cut short</source>
<translation>el archivo quedó cortado</translation>
</message>
<message>
<source>the answer is no whole picture</source>
<translation>la respuesta no es una imagen completa</translation>
</message>
<message>
<source>its picture is blank here</source>
<translation>su imagen está en blanco aquí</translation>
</message>
<message>
<source>it has no tiles here</source>
<translation>no tiene teselas aquí</translation>
</message>
<message>
<source>The key</source>
<translation>La clave</translation>
</message>
<message>
<source>its dataset, piece, origin or within is missing or wrong</source>
<translation>su dataset, piece, origin o within falta o es incorrecto</translation>
</message>
<message>
<source>it has no cell size</source>
<translation>no tiene tamaño de celda</translation>
</message>
<message>
<source>Cannot use the list of sources, {file}: {cause}.</source>
<translation>No se puede usar la lista de fuentes, {file}: {cause}.</translation>
</message>
<message>
<source>Compare it with {path}.</source>
<translation>Compárela con {path}.</translation>
</message>
<message>
<source>The dataset</source>
<translation>El conjunto de datos</translation>
</message>
<message>
<source>Run this again with REFRESH.</source>
<translation>Ejecute esto de nuevo con REFRESH.</translation>
</message>
<message>
<source>it holds nothing near the fire</source>
<translation>no contiene nada cerca del incendio</translation>
</message>
<message>
<source>Check its address.</source>
<translation>Revise su dirección.</translation>
</message>
<message>
<source>Maps now use this in place of {path}, which stays on disk.</source>
<translation>Los mapas ahora usan esto en lugar de {path}, que permanece en el disco.</translation>
</message>
<message>
<source>{file}: rows that are marked as protected sites were filed as sensitive: {count}.</source>
<translation>{file}: las filas marcadas como sitios protegidos se archivaron como confidenciales: {count}.</translation>
</message>
<message>
<source>Which column of {file} holds the {role}?</source>
<translation>¿Qué columna de {file} contiene el dato de {role}?</translation>
</message>
<message>
<source>Give it as {parameter}, one of: {choices}.</source>
<translation>Indíquela como {parameter}, con una de estas opciones: {choices}.</translation>
</message>
<message>
<source>The {category} is {distance} miles from the fire.</source>
<translation>La entidad {category} está a {distance} millas del incendio.</translation>
</message>
<message>
<source>The infrared heat perimeter of {time} has {acres} acres. It is newer, and has not been adopted.</source>
<translation>El perímetro de calor infrarrojo de {time} tiene {acres} acres. Es más reciente y no se ha adoptado.</translation>
</message>
<message>
<source>The perimeter of {time} has {acres} acres. It may be newer than the current one.</source>
<translation>El perímetro de {time} tiene {acres} acres. Puede ser más reciente que el actual.</translation>
</message>
<message>
<source>The time of the current perimeter, {time}, is assumed.</source>
<translation>La hora del perímetro actual, {time}, es supuesta.</translation>
</message>
<message>
<source>The time of the infrared flight, {time}, is assumed.</source>
<translation>La hora del vuelo infrarrojo, {time}, es supuesta.</translation>
</message>
<message>
<source>The current perimeter has {now} acres; the one before had {before}.</source>
<translation>El perímetro actual tiene {now} acres; el anterior tenía {before}.</translation>
</message>
<message>
<source>{metres} m of it is inside the fire.</source>
<translation>Tiene {metres} m dentro del incendio.</translation>
</message>
<message>
<source>{metres} m of it is not on the perimeter.</source>
<translation>Tiene {metres} m que no están sobre el perímetro.</translation>
</message>
<message>
<source>It is {metres} m inside the fire.</source>
<translation>Está {metres} m dentro del incendio.</translation>
</message>
<message>
<source>Repair</source>
<translation>Reparar</translation>
</message>
<message>
<source>the repair</source>
<translation>la reparación</translation>
</message>
<message>
<source>Values changed: {count}.</source>
<translation>Valores modificados: {count}.</translation>
</message>
<message>
<source>Changes</source>
<translation>Cambios</translation>
</message>
<message>
<source>Feature</source>
<translation>Entidad</translation>
</message>
<message>
<source>Field</source>
<translation>Campo</translation>
</message>
<message>
<source>Was</source>
<translation>Antes</translation>
</message>
<message>
<source>Is now</source>
<translation>Ahora</translation>
</message>
<message>
<source>Backed up to {path}</source>
<translation>Copia de seguridad guardada en {path}</translation>
</message>
<message>
<source>missing</source>
<translation>faltaba</translation>
</message>
<message>
<source>empty</source>
<translation>vacío</translation>
</message>
<message>
<source>damaged</source>
<translation>dañado</translation>
</message>
<message>
<source>Shape</source>
<translation>Geometría</translation>
</message>
<message>
<source>invalid</source>
<translation>no válida</translation>
</message>
<message>
<source>repaired</source>
<translation>reparada</translation>
</message>
<message>
<source>IRWIN id</source>
<translation>ID de IRWIN</translation>
</message>
<message>
<source>contact email</source>
<translation>correo de contacto</translation>
</message>
<message>
<source>contact phone</source>
<translation>teléfono de contacto</translation>
</message>
<message>
<source>author</source>
<translation>autor</translation>
</message>
<message>
<source>Checking the incident</source>
<translation>Revisando el incidente</translation>
</message>
<message>
<source>It has no {detail}, so {count} features lack it.</source>
<translation>No tiene {detail}, así que falta en {count} objetos.</translation>
</message>
<message>
<source>Run Edit incident details, which gives it to them all.</source>
<translation>Ejecute Editar los datos del incidente, que lo pone en todos.</translation>
</message>
<message>
<source>The project is damaged.</source>
<translation>El proyecto está dañado.</translation>
</message>
<message>
<source>The file names no coordinate system.</source>
<translation>El archivo no indica ningún sistema de coordenadas.</translation>
</message>
<message>
<source>{file} has no shapes or coordinate columns.</source>
<translation>{file} no tiene geometrías ni columnas de coordenadas.</translation>
</message>
<message>
<source>To check a table of incident records, use Validate records.</source>
<translation>Para revisar una tabla de registros de incidentes, use Validar registros.</translation>
</message>
<message>
<source>The feature has no position: {cause}.</source>
<translation>La entidad no tiene posición: {cause}.</translation>
</message>
<message>
<source>The shape is empty.</source>
<translation>La geometría está vacía.</translation>
</message>
<message>
<source>The shape crosses itself or is otherwise invalid.</source>
<translation>La geometría se cruza a sí misma o no es válida por otro motivo.</translation>
</message>
<message>
<source>'{value}' cannot be read as a coordinate.</source>
<translation>'{value}' no se puede leer como coordenada.</translation>
</message>
<message>
<source>The {category} says {text} but is at {right}, {distance} m away.</source>
<translation>La entidad {category} dice {text}, pero está en {right}, a {distance} m.</translation>
</message>
<message>
<source>The {category} has no label.</source>
<translation>La entidad {category} no tiene etiqueta.</translation>
</message>
<message>
<source>Its Comments say '{value}'.</source>
<translation>Su campo Comments dice '{value}'.</translation>
</message>
<message>
<source>{count} {category} features have the number of '{value}'.</source>
<translation>{count} objetos {category} tienen el número de '{value}'.</translation>
</message>
<message>
<source>Added last.</source>
<translation>Añadido en último lugar.</translation>
</message>
<message>
<source>The incident has {count} bases; there is only ever one.</source>
<translation>El incidente tiene {count} bases; solo puede haber una.</translation>
</message>
<message>
<source>It says {value} acres, but the shape has {right}.</source>
<translation>Dice {value} acres, pero la geometría tiene {right}.</translation>
</message>
<message>
<source>{field} is '{value}', but the incident's is '{right}'.</source>
<translation>{field} es '{value}', pero el valor del incidente es '{right}'.</translation>
</message>
<message>
<source>It lies on {names}.</source>
<translation>Está encima de {names}.</translation>
</message>
<message>
<source>There is no {field} column.</source>
<translation>No existe la columna {field}.</translation>
</message>
<message>
<source>{field} is empty.</source>
<translation>El campo {field} está vacío.</translation>
</message>
<message>
<source>'{value}' is not a number.</source>
<translation>'{value}' no es un número.</translation>
</message>
<message>
<source>'{value}' is not a date.</source>
<translation>'{value}' no es una fecha.</translation>
</message>
<message>
<source>{value} has not come yet.</source>
<translation>La fecha {value} aún no ha llegado.</translation>
</message>
<message>
<source>'{value}' stands for no date.</source>
<translation>'{value}' representa la ausencia de fecha.</translation>
</message>
<message>
<source>{field} has {count} characters, and the standard allows {width}.</source>
<translation>{field} tiene {count} caracteres y el estándar permite {width}.</translation>
</message>
<message>
<source>'{value}' is spelled '{right}'.</source>
<translation>'{value}' se escribe '{right}'.</translation>
</message>
<message>
<source>'{value}' is not a listed {field}.</source>
<translation>'{value}' no está en la lista de {field}.</translation>
</message>
<message>
<source>'{value}' is not a Unit ID.</source>
<translation>'{value}' no es un ID de unidad.</translation>
</message>
<message>
<source>Nobody has said what this is.</source>
<translation>Nadie ha indicado qué es esto.</translation>
</message>
<message>
<source>'{value}' is not a GUID.</source>
<translation>'{value}' no es un GUID.</translation>
</message>
<message>
<source>{count} features have the GeometryID {value}.</source>
<translation>{count} entidades tienen el GeometryID {value}.</translation>
</message>
<message>
<source>Its {field} is {kept} on the map, and {other} in another copy.</source>
<translation>Su {field} es {kept} en el mapa y {other} en otra copia.</translation>
</message>
<message>
<source>It came from a phone.</source>
<translation>Vino de un teléfono.</translation>
</message>
<message>
<source>Cancelled.</source>
<translation>Cancelado.</translation>
</message>
<message>
<source>The step that was running left nothing behind.</source>
<translation>El paso que estaba en curso no dejó nada a medias.</translation>
</message>
<message>
<source>{what} cannot be '{value}'.</source>
<translation>{what} no puede ser '{value}'.</translation>
</message>
<message>
<source>Archiving</source>
<translation>Creando el archivo de respaldo</translation>
</message>
<message>
<source>The archive is not in the unit log.</source>
<translation>El archivo no consta en el registro de la unidad.</translation>
</message>
<message>
<source>There is no archive at {path}.</source>
<translation>No hay ningún archivo de respaldo en {path}.</translation>
</message>
<message>
<source>Check the path.</source>
<translation>Revise la ruta.</translation>
</message>
<message>
<source>The archive is on the same disk as the incident. Copy it to another drive.</source>
<translation>El archivo de respaldo está en el mismo disco que el incidente. Cópielo a otro disco.</translation>
</message>
<message>
<source>there is no such file or folder</source>
<translation>no existe ese archivo o carpeta</translation>
</message>
<message>
<source>It should be {name}.</source>
<translation>Debería ser {name}.</translation>
</message>
<message>
<source>There is no folder {name}.</source>
<translation>No existe la carpeta {name}.</translation>
</message>
<message>
<source>The date '{value}' is not a real date as yyyymmdd.</source>
<translation>La fecha '{value}' no es una fecha real con el formato aaaammdd.</translation>
</message>
<message>
<source>Its path has more than 128 characters, which some backup media cannot hold.</source>
<translation>Su ruta tiene más de 128 caracteres, lo que algunos medios para copias de seguridad no admiten.</translation>
</message>
<message>
<source>A file of its kind belongs in {folder}.</source>
<translation>Un archivo de su tipo va en {folder}.</translation>
</message>
<message>
<source>Correct that part.</source>
<translation>Corrija esa parte.</translation>
</message>
<message>
<source>The time '{value}' is not a real time as hhmm.</source>
<translation>La hora '{value}' no es una hora real con el formato hhmm.</translation>
</message>
<message>
<source>Write it as 2120.</source>
<translation>Escríbala como 2120.</translation>
</message>
<message>
<source>There is no renaming to undo in {path}.</source>
<translation>No hay ningún cambio de nombres que deshacer en {path}.</translation>
</message>
<message>
<source>Choose the folder that was checked.</source>
<translation>Elija la carpeta que se revisó.</translation>
</message>
<message>
<source>A renaming of files had been cut off, and has now been finished.</source>
<translation>Un cambio de nombres de archivos se había interrumpido y ya se ha terminado.</translation>
</message>
<message>
<source>{old} keeps its name, because {new} exists.</source>
<translation>{old} conserva su nombre porque {new} ya existe.</translation>
</message>
<message>
<source>{old} keeps its name, because it is open in QGIS.</source>
<translation>{old} conserva su nombre porque está abierto en QGIS.</translation>
</message>
<message>
<source>Delete it; earlier renamings then cannot be undone.</source>
<translation>Bórrelo; entonces no se podrán deshacer los cambios de nombre anteriores.</translation>
</message>
<message>
<source>{file} is an ArcGIS project; mend its links to renamed files there.</source>
<translation>{file} es un proyecto de ArcGIS; corrija allí sus enlaces a los archivos renombrados.</translation>
</message>
<message>
<source>{path} does not hold a Fireline incident.</source>
<translation>{path} no contiene un incidente de Fireline.</translation>
</message>
<message>
<source>Choose an archive that Fireline made.</source>
<translation>Elija un archivo de respaldo creado por Fireline.</translation>
</message>
<message>
<source>Windows does not allow the name {old}, so it is now {new}.</source>
<translation>Windows no permite el nombre {old}, así que ahora es {new}.</translation>
</message>
<message>
<source>{path} is not a sound backup of an incident.</source>
<translation>{path} no es una copia de seguridad válida de un incidente.</translation>
</message>
<message>
<source>Choose another dated backup.</source>
<translation>Elija otra copia de seguridad fechada.</translation>
</message>
<message>
<source>This backup lacks it too; try an older one.</source>
<translation>A esta copia también le falta; pruebe con una anterior.</translation>
</message>
<message>
<source>{path} is a backup of {name}, not of this incident.</source>
<translation>{path} es una copia de seguridad de {name}, no de este incidente.</translation>
</message>
<message>
<source>The GeoPackage was missing or damaged, so all is as the backup has it. Import again what came after.</source>
<translation>El GeoPackage faltaba o estaba dañado, así que todo está como en la copia de seguridad. Importe de nuevo lo que llegó después.</translation>
</message>
<message>
<source>The archive {path} is damaged: {problems}.</source>
<translation>El archivo de respaldo {path} está dañado: {problems}.</translation>
</message>
<message>
<source>Use another copy of it.</source>
<translation>Use otra copia.</translation>
</message>
<message>
<source>{file} is not in the manifest</source>
<translation>{file} no está en el manifiesto</translation>
</message>
<message>
<source>its files are whole, but the zip around them has changed</source>
<translation>sus archivos están íntegros, pero el zip que los contiene cambió</translation>
</message>
<message>
<source>{file} is missing</source>
<translation>falta {file}</translation>
</message>
<message>
<source>{file} has changed</source>
<translation>{file} cambió</translation>
</message>
<message>
<source>{file} cannot be read</source>
<translation>no se puede leer {file}</translation>
</message>
<message>
<source>Rows that held several features and were split</source>
<translation>Filas que contenían varias entidades y se dividieron</translation>
</message>
<message>
<source>Invalid shapes that were repaired</source>
<translation>Geometrías no válidas que se repararon</translation>
</message>
<message>
<source>it has no shape</source>
<translation>no tiene geometría</translation>
</message>
<message>
<source>it is a folder or a setting, not a feature</source>
<translation>es una carpeta o un ajuste, no un elemento</translation>
</message>
<message>
<source>Category inferred from a name: {category}</source>
<translation>Categoría deducida de un nombre: {category}</translation>
</message>
<message>
<source>Track closed into a polygon across a gap of {metres} m</source>
<translation>Recorrido cerrado como polígono uniendo una abertura de {metres} m</translation>
</message>
<message>
<source>Rows whose Status is '{value}', and are marked so</source>
<translation>Filas cuyo Status es '{value}', y quedan marcadas así</translation>
</message>
<message>
<source>Rows whose Status, '{value}', was not understood, and are shown</source>
<translation>Filas cuyo Status, '{value}', no se entendió, y se muestran</translation>
</message>
<message>
<source>Evacuation zones that do not say whether they are under an order or a warning</source>
<translation>Zonas de evacuación que no dicen si están bajo orden o bajo aviso</translation>
</message>
<message>
<source>Evacuation zones with more than one level, '{value}', which are drawn as the strictest</source>
<translation>Zonas de evacuación con más de un nivel, '{value}', que se dibujan con el más estricto</translation>
</message>
<message>
<source>Rows whose Status is '{value}', and so are hidden</source>
<translation>Filas cuyo Status es '{value}', y por eso quedan ocultas</translation>
</message>
<message>
<source>'{old}' translated to '{new}'</source>
<translation>'{old}' se convirtió en '{new}'</translation>
</message>
<message>
<source>Category could not be told and is Unknown</source>
<translation>No se pudo determinar la categoría y quedó como Unknown</translation>
</message>
<message>
<source>Category '{value}' has no clear counterpart in this edition and was kept as it is</source>
<translation>La categoría '{value}' no tiene un equivalente claro en esta edición y se conservó tal cual</translation>
</message>
<message>
<source>A track was closed across a gap of {metres} m. Check that part of the edge.</source>
<translation>Se cerró un recorrido sobre un hueco de {metres} m. Revise esa parte del borde.</translation>
</message>
<message>
<source>A track ends {metres} m from its start, so it is no loop and stays a line.</source>
<translation>Un recorrido termina a {metres} m de su inicio; no es un circuito y queda como línea.</translation>
</message>
<message>
<source>Kept in the table Source_Record: {columns}.</source>
<translation>Se conservó en la tabla Source_Record: {columns}.</translation>
</message>
<message>
<source>{file} does not say what its areas are. They were taken as the fire's perimeter.</source>
<translation>{file} no dice qué son sus áreas. Se tomaron como el perímetro del incendio.</translation>
</message>
<message>
<source>the incident has the same flight or perimeter from another file</source>
<translation>el incidente tiene el mismo vuelo o perímetro de otro archivo</translation>
</message>
<message>
<source>it has no coordinate columns</source>
<translation>no tiene columnas de coordenadas</translation>
</message>
<message>
<source>Its {count} rows were skipped, because {reason}.</source>
<translation>Se omitieron sus {count} filas, porque {reason}.</translation>
</message>
<message>
<source>rows that could not be placed and were skipped: {count}.</source>
<translation>filas que no se pudieron ubicar y se omitieron: {count}.</translation>
</message>
<message>
<source>it lies more than {distance} miles from this fire</source>
<translation>está a más de {distance} millas de este incendio</translation>
</message>
<message>
<source>Evacuation zones on the map that this input does not have so: {count} ({names}). Hide any that have ended.</source>
<translation>Zonas de evacuación del mapa que esta entrada no trae igual: {count} ({names}). Oculte las que hayan terminado.</translation>
</message>
<message>
<source>it belongs to another fire, {name}</source>
<translation>pertenece a otro incendio, {name}</translation>
</message>
<message>
<source>nothing shows that it is this fire's</source>
<translation>nada indica que sea de este incendio</translation>
</message>
<message>
<source>it lies {distance} miles from this fire, and nothing shows that it is ours</source>
<translation>está a {distance} millas de este incendio y nada indica que sea nuestra</translation>
</message>
<message>
<source>it is the perimeter of '{name}'; if that is this fire, give the file to Update perimeter</source>
<translation>es el perímetro de '{name}'; si es este incendio, dé el archivo a Actualizar perímetro</translation>
</message>
<message>
<source>A row was skipped because {reason}.</source>
<translation>Se omitió una fila porque {reason}.</translation>
</message>
<message>
<source>A shape {distance} miles from the rest of the fire was taken as ours. Check that it is.</source>
<translation>Una forma a {distance} millas del resto del incendio se tomó como nuestra. Compruebe que lo es.</translation>
</message>
<message>
<source>Perimeter or infrared rows that do not lie at this fire, and are taken for another's: {count}. If one is ours, give it alone to Update perimeter with the mode add or replace.</source>
<translation>Filas de perímetro o infrarrojo que no están en este incendio y se consideran de otro: {count}. Si una es nuestra, désela sola a Actualizar perímetro con el modo add o replace.</translation>
</message>
<message>
<source>The rows name another incident, '{name}', but lie near this one, so they were imported.</source>
<translation>Las filas nombran otro incidente, '{name}', pero están cerca de este, así que se importaron.</translation>
</message>
<message>
<source>none</source>
<translation>ninguno</translation>
</message>
<message>
<source>it is part of a field package, which must be imported on its own</source>
<translation>forma parte de un paquete de campo, que debe importarse por separado</translation>
</message>
<message>
<source>{label} is closed or hidden in this input, but the incident still shows one.</source>
<translation>{label} figura como cerrado u oculto en esta entrada, pero el incidente todavía muestra uno.</translation>
</message>
<message>
<source>These numbers would be in two places: {labels}. If a place has moved, delete the old point afterwards.</source>
<translation>Estos números quedarían en dos lugares: {labels}. Si un lugar se ha trasladado, elimine después el punto antiguo.</translation>
</message>
<message>
<source>Evacuation zones that this input changed: {count} ({changes}).</source>
<translation>Zonas de evacuación que esta entrada cambió: {count} ({changes}).</translation>
</message>
<message>
<source>No FeatureAccess stated; set to {value}</source>
<translation>No se indicó FeatureAccess; se asignó {value}</translation>
</message>
<message>
<source>{field} worked out again from the shape</source>
<translation>{field} se recalculó a partir de la geometría</translation>
</message>
<message>
<source>the incident's own copy ({name}) differs and is not older, so it was kept</source>
<translation>la copia del incidente ({name}) difiere y no es más antigua, así que se conservó</translation>
</message>
<message>
<source>it is already in the incident, as {category}</source>
<translation>ya está en el incidente, como {category}</translation>
</message>
<message>
<source>it is already in the incident</source>
<translation>ya está en el incidente</translation>
</message>
<message>
<source>it repeats another row of the file</source>
<translation>repite otra fila del archivo</translation>
</message>
<message>
<source>the file has a later edit of it</source>
<translation>el archivo tiene una edición posterior de ella</translation>
</message>
<message>
<source>Added: {added}. Updated: {updated}. Skipped: {skipped}.</source>
<translation>Agregadas: {added}. Actualizadas: {updated}. Omitidas: {skipped}.</translation>
</message>
<message>
<source>Photos: {count}.</source>
<translation>Fotos: {count}.</translation>
</message>
<message>
<source>This is a preview. Nothing was written.</source>
<translation>Esta es una vista previa. No se escribió nada.</translation>
</message>
<message>
<source>Rows that conflict with the incident's own, which are not older: {count}.</source>
<translation>Filas en conflicto con las del incidente, que no son más antiguas: {count}.</translation>
</message>
<message>
<source>Nothing was imported; the first row was skipped because {reason}.</source>
<translation>No se importó nada; la primera fila se omitió porque {reason}.</translation>
</message>
<message>
<source>Rows</source>
<translation>Filas</translation>
</message>
<message>
<source>Updated</source>
<translation>Actualizadas</translation>
</message>
<message>
<source>Skipped</source>
<translation>Omitidas</translation>
</message>
<message>
<source>File</source>
<translation>Archivo</translation>
</message>
<message>
<source>Recognised as</source>
<translation>Reconocido como</translation>
</message>
<message>
<source>Filed as</source>
<translation>Guardado como</translation>
</message>
<message>
<source>What came in</source>
<translation>Lo que se incorporó</translation>
</message>
<message>
<source>Category</source>
<translation>Categoría</translation>
</message>
<message>
<source>Group</source>
<translation>Grupo</translation>
</message>
<message>
<source>Count</source>
<translation>Cantidad</translation>
</message>
<message>
<source>Time</source>
<translation>Hora</translation>
</message>
<message>
<source>Doubts</source>
<translation>Dudas</translation>
</message>
<message>
<source>Groups</source>
<translation>Grupos</translation>
</message>
<message>
<source>Conflicts</source>
<translation>Conflictos</translation>
</message>
<message>
<source>Row</source>
<translation>Fila</translation>
</message>
<message>
<source>Why</source>
<translation>Motivo</translation>
</message>
<message>
<source>Files that were passed over</source>
<translation>Archivos que se omitieron</translation>
</message>
<message>
<source>The corrections cannot be read: {cause}.</source>
<translation>No se pueden leer las correcciones: {cause}.</translation>
</message>
<message>
<source>Write them as {example}.</source>
<translation>Escríbalas como {example}.</translation>
</message>
<message>
<source>{source} cannot be made {category}, and is {actual}.</source>
<translation>{source} no puede convertirse en {category}, y es {actual}.</translation>
</message>
<message>
<source>left out</source>
<translation>excluido</translation>
</message>
<message>
<source>As corrected in an earlier review, {source} ({count}): {what}.</source>
<translation>Según lo corregido en una revisión anterior, {source} ({count}): {what}.</translation>
</message>
<message>
<source>No group has the id {keys}.</source>
<translation>Ningún grupo tiene el identificador {keys}.</translation>
</message>
<message>
<source>it was left out in a review</source>
<translation>se excluyó en una revisión</translation>
</message>
<message>
<source>What these are could not be told. Choose a category.</source>
<translation>No se pudo saber qué son. Elija una categoría.</translation>
</message>
<message>
<source>It has no time, so one will be assumed.</source>
<translation>No tiene hora, así que se supondrá una.</translation>
</message>
<message>
<source>Nothing says that this is a perimeter.</source>
<translation>Nada indica que esto sea un perímetro.</translation>
</message>
<message>
<source>Import preview</source>
<translation>Vista previa de la importación</translation>
</message>
<message>
<source>Import</source>
<translation>Importar</translation>
</message>
<message>
<source>the import of {file}</source>
<translation>la importación de {file}</translation>
</message>
<message>
<source>Reading {file}</source>
<translation>Leyendo {file}</translation>
</message>
<message>
<source>The category</source>
<translation>La categoría</translation>
</message>
<message>
<source>Correct the coordinates, or import the perimeter first.</source>
<translation>Corrija las coordenadas o importe primero el perímetro.</translation>
</message>
<message>
<source>it is empty</source>
<translation>no tiene contenido</translation>
</message>
<message>
<source>{file} has no shapes or coordinate columns; its columns are: {columns}.</source>
<translation>{file} no tiene geometrías ni columnas de coordenadas; sus columnas son: {columns}.</translation>
</message>
<message>
<source>Name them Latitude and Longitude, or Easting, Northing and Zone.</source>
<translation>Nómbrelas Latitude y Longitude, o Easting, Northing y Zone.</translation>
</message>
<message>
<source>The current perimeter: {perimeter}.</source>
<translation>El perímetro actual: {perimeter}.</translation>
</message>
<message>
<source>Times that name no zone were taken as {zone}.</source>
<translation>Las horas sin zona horaria se interpretaron en {zone}.</translation>
</message>
<message>
<source>{column} '{value}' could not be read and was left empty ({count} rows).</source>
<translation>{column} '{value}' no se pudo leer y se dejó en blanco (filas: {count}).</translation>
</message>
<message>
<source>{column} '{value}' was translated to '{new}' ({count} rows).</source>
<translation>{column} '{value}' se convirtió en '{new}' (filas: {count}).</translation>
</message>
<message>
<source>{column} '{value}' is not on the standard's list and was kept as it is ({count} rows).</source>
<translation>{column} '{value}' no está en la lista del estándar y se conservó tal cual (filas: {count}).</translation>
</message>
<message>
<source>Dates in {column} were read month first, as in the United States.</source>
<translation>Las fechas de {column} se leyeron con el mes primero, como en Estados Unidos.</translation>
</message>
<message>
<source>Dates without a year were taken to be in {year}.</source>
<translation>Las fechas sin año se tomaron como de {year}.</translation>
</message>
<message>
<source>Times that were read from the features' names: {count}.</source>
<translation>Horas leídas de los nombres de las entidades: {count}.</translation>
</message>
<message>
<source>The time, {time}, comes from the description.</source>
<translation>La hora, {time}, proviene de la descripción.</translation>
</message>
<message>
<source>The time, {time}, comes from the file's name.</source>
<translation>La hora, {time}, proviene del nombre del archivo.</translation>
</message>
<message>
<source>Fire report</source>
<translation>Informe del incendio</translation>
</message>
<message>
<source>Filled in</source>
<translation>Datos completados</translation>
</message>
<message>
<source>Element</source>
<translation>Elemento</translation>
</message>
<message>
<source>Value</source>
<translation>Valor</translation>
</message>
<message>
<source>Structures on the map</source>
<translation>Estructuras en el mapa</translation>
</message>
<message>
<source>The map cannot tell a residence from another building, or what was threatened. Enter those counts yourself.</source>
<translation>El mapa no distingue una vivienda de otro edificio, ni indica qué estuvo amenazado. Ingrese usted esas cantidades.</translation>
</message>
<message>
<source>none of its columns is a known part of an incident record</source>
<translation>ninguna de sus columnas es una parte conocida de un registro de incidente</translation>
</message>
<message>
<source>Name the columns as WFIGS does, such as: {columns}.</source>
<translation>Nombre las columnas como lo hace WFIGS, por ejemplo: {columns}.</translation>
</message>
<message>
<source>it has no ModifiedOnDateTime_dt column</source>
<translation>no tiene la columna ModifiedOnDateTime_dt</translation>
</message>
<message>
<source>Export it again with all columns.</source>
<translation>Vuelva a exportarlo con todas las columnas.</translation>
</message>
<message>
<source>The table has no ModifiedOnDateTime_dt column, so a record's age counts from its start.</source>
<translation>La tabla no tiene la columna ModifiedOnDateTime_dt, así que la antigüedad de un registro se cuenta desde su inicio.</translation>
</message>
<message>
<source>row {id} has a date that cannot be read ({value})</source>
<translation>la fila {id} tiene una fecha que no se puede leer ({value})</translation>
</message>
<message>
<source>Write it as 2026-08-17.</source>
<translation>Escríbala como 2026-08-17.</translation>
</message>
<message>
<source>{file} has no record '{value}'.</source>
<translation>{file} no tiene ningún registro '{value}'.</translation>
</message>
<message>
<source>Give its name, Unique Fire Identifier or IRWIN id.</source>
<translation>Indique su nombre, Unique Fire Identifier o ID de IRWIN.</translation>
</message>
<message>
<source>Several records are called '{value}': {choices}.</source>
<translation>Varios registros se llaman '{value}': {choices}.</translation>
</message>
<message>
<source>Give the Unique Fire Identifier.</source>
<translation>Indique el Unique Fire Identifier.</translation>
</message>
<message>
<source>No earlier download with these filters is kept.</source>
<translation>No se conserva ninguna descarga anterior con estos filtros.</translation>
</message>
<message>
<source>Fetch once while online.</source>
<translation>Descargue una vez mientras tenga conexión.</translation>
</message>
<message>
<source>Offline: this is the download of {time}, {hours} hours old.</source>
<translation>Sin conexión: esta es la descarga del {time}, de hace {hours} horas.</translation>
</message>
<message>
<source>Records so far: {count}</source>
<translation>Registros hasta ahora: {count}</translation>
</message>
<message>
<source>the list changed between pages</source>
<translation>la lista cambió entre una página y otra</translation>
</message>
<message>
<source>the pages do not end</source>
<translation>las páginas no terminan</translation>
</message>
<message>
<source>This QGIS has a GDAL older than 3.6, which cannot write a File Geodatabase.</source>
<translation>Este QGIS tiene un GDAL anterior a 3.6, que no puede escribir una File Geodatabase.</translation>
</message>
<message>
<source>Share as gpkg instead; ArcGIS Pro reads GeoPackage.</source>
<translation>Comparta en formato gpkg; ArcGIS Pro lee GeoPackage.</translation>
</message>
<message>
<source>That is not the address of a feature service.</source>
<translation>Esa no es la dirección de un servicio de entidades.</translation>
</message>
<message>
<source>It ends in /FeatureServer, and has no token or password. Keep those in QGIS's authentication manager.</source>
<translation>Termina en /FeatureServer y no lleva token ni contraseña. Guárdelos en el administrador de autenticación de QGIS.</translation>
</message>
<message>
<source>the answer has no {name}</source>
<translation>la respuesta no tiene {name}</translation>
</message>
<message>
<source>Give a login that is still good, and that may use this service.</source>
<translation>Indique credenciales vigentes y con permiso para usar este servicio.</translation>
</message>
<message>
<source>{url} has no Event layers with GlobalIDs.</source>
<translation>{url} no tiene capas Event con GlobalID.</translation>
</message>
<message>
<source>Give the address of an incident service.</source>
<translation>Indique la dirección de un servicio de incidentes.</translation>
</message>
<message>
<source>it cuts its answers short</source>
<translation>recorta sus respuestas</translation>
</message>
<message>
<source>the service has no such category</source>
<translation>el servicio no tiene esa categoría</translation>
</message>
<message>
<source>its {field} is longer than {width} characters</source>
<translation>su {field} tiene más de {width} caracteres</translation>
</message>
<message>
<source>Asking the hub</source>
<translation>Consultando el repositorio</translation>
</message>
<message>
<source>{name} is no longer on the service. It is kept here; set its DeleteThis if it should go.</source>
<translation>{name} ya no está en el servicio. Aquí se conserva; active su DeleteThis si debe quitarse.</translation>
</message>
<message>
<source>{name} has gone back to an earlier {fields} on the service. A phone may have overwritten it.</source>
<translation>{name} ha vuelto a un {fields} anterior en el servicio. Puede que un teléfono lo haya sobrescrito.</translation>
</message>
<message>
<source>On the service, the perimeter's {field} is now {value}. It is changed here too.</source>
<translation>En el servicio, el campo {field} del perímetro es ahora {value}. Aquí también se cambia.</translation>
</message>
<message>
<source>On the service, the perimeter's {field} is now {value}. It is not changed here.</source>
<translation>En el servicio, el campo {field} del perímetro es ahora {value}. Aquí no se cambia.</translation>
</message>
<message>
<source>(blank)</source>
<translation>(vacío)</translation>
</message>
<message>
<source>the feature service</source>
<translation>el servicio de entidades</translation>
</message>
<message>
<source>it was deleted on the service</source>
<translation>se eliminó en el servicio</translation>
</message>
<message>
<source>{name} is not sent: {cause}.</source>
<translation>{name} no se envía: {cause}.</translation>
</message>
<message>
<source>Restricted features that stay here: {count}.</source>
<translation>Objetos Restricted que se quedan aquí: {count}.</translation>
</message>
<message>
<source>{name} is now Restricted here, but the service still has it as it was. Change it there by hand.</source>
<translation>{name} es ahora Restricted aquí, pero el servicio lo conserva como estaba. Cámbielo allí a mano.</translation>
</message>
<message>
<source>Sending needs the incident's IRWIN id, and a service that takes edits by GlobalID.</source>
<translation>Para enviar hacen falta el id de IRWIN del incidente y un servicio que acepte cambios por GlobalID.</translation>
</message>
<message>
<source>Give the id in the incident's details, and use the service's view for editing.</source>
<translation>Indique el id en los datos del incidente y use la vista de edición del servicio.</translation>
</message>
<message>
<source>Sending</source>
<translation>Enviando</translation>
</message>
<message>
<source>it has just been changed there</source>
<translation>acaba de cambiarse allí</translation>
</message>
<message>
<source>{name} was deleted in one copy and edited in another, so it stays.</source>
<translation>{name} se eliminó en una copia y se editó en otra, así que se conserva.</translation>
</message>
<message>
<source>Two copies changed the {field} of a perimeter or a flight. It is {kept}, not {other}.</source>
<translation>Dos copias cambiaron el {field} de un perímetro o un vuelo. Queda {kept}, no {other}.</translation>
</message>
<message>
<source>(deleted)</source>
<translation>(eliminado)</translation>
</message>
<message>
<source>the choice in a conflict</source>
<translation>la elección en un conflicto</translation>
</message>
<message>
<source>There is no such conflict.</source>
<translation>Ese conflicto no existe.</translation>
</message>
<message>
<source>Someone else may have settled it.</source>
<translation>Puede que otra persona lo haya resuelto.</translation>
</message>
<message>
<source>A feature has been deleted since, so its {field} was not changed to {value}.</source>
<translation>Un objeto se eliminó después, así que su {field} no se cambió a {value}.</translation>
</message>
<message>
<source>The other perimeter has been taken back or hidden since, so the current one stays.</source>
<translation>El otro perímetro se deshizo o se ocultó después, así que el vigente se mantiene.</translation>
</message>
<message>
<source>The photo {file} did not come with the package.</source>
<translation>La foto {file} no vino con el paquete.</translation>
</message>
<message>
<source>There is no hub at {path}.</source>
<translation>No hay ningún repositorio en {path}.</translation>
</message>
<message>
<source>Put in the stick or connect the drive, and check the file's name.</source>
<translation>Inserte la memoria USB o conecte la unidad, y revise el nombre del archivo.</translation>
</message>
<message>
<source>Cannot use {path} as a hub: {cause}.</source>
<translation>No se puede usar {path} como repositorio: {cause}.</translation>
</message>
<message>
<source>Check the drive and the file. If the hub is damaged, move it away and sync everyone with a new one.</source>
<translation>Revise la unidad y el archivo. Si el repositorio está dañado, apártelo y sincronice a todos con uno nuevo.</translation>
</message>
<message>
<source>{path} has format version {version}, which is newer than this Fireline reads.</source>
<translation>{path} tiene la versión de formato {version}, más reciente que las que lee este Fireline.</translation>
</message>
<message>
<source>Update the plugin. Nothing was changed.</source>
<translation>Actualice el complemento. No se modificó nada.</translation>
</message>
<message>
<source>'{value}' is not the address of a database.</source>
<translation>'{value}' no es la dirección de una base de datos.</translation>
</message>
<message>
<source>Write it as postgresql://server/database or as service=NAME.</source>
<translation>Escríbala como postgresql://servidor/base o como service=NOMBRE.</translation>
</message>
<message>
<source>This QGIS came without psycopg2, which a PostgreSQL hub needs.</source>
<translation>Este QGIS no trae psycopg2, que un repositorio PostgreSQL necesita.</translation>
</message>
<message>
<source>Use a file as the hub.</source>
<translation>Use un archivo como repositorio.</translation>
</message>
<message>
<source>Check the login, and that the server's administrator has given it its role.</source>
<translation>Revise las credenciales, y que el administrador del servidor les haya dado su rol.</translation>
</message>
<message>
<source>Check the address and the network. It is safe to sync again.</source>
<translation>Revise la dirección y la red. Puede volver a sincronizar sin riesgo.</translation>
</message>
<message>
<source>The team's current perimeter is Restricted, so this login's maps lack all or part of it.</source>
<translation>El perímetro vigente del equipo es Restricted, así que a los mapas de este usuario les falta todo o parte de él.</translation>
</message>
<message>
<source>Other workstations kept the hub busy.</source>
<translation>Otros puestos mantuvieron ocupado el repositorio.</translation>
</message>
<message>
<source>Sync again in a moment.</source>
<translation>Sincronice de nuevo en un momento.</translation>
</message>
<message>
<source>There was no hub at {path}, so a new one was started.</source>
<translation>No había repositorio en {path}, así que se creó uno.</translation>
</message>
<message>
<source>{path} is the hub of another incident: {name}.</source>
<translation>{path} es el repositorio de otro incidente: {name}.</translation>
</message>
<message>
<source>Choose this incident's hub, or join that one. Nothing was changed.</source>
<translation>Elija el repositorio de este incidente, o únase a aquel. No se cambió nada.</translation>
</message>
<message>
<source>Merging</source>
<translation>Combinando</translation>
</message>
<message>
<source>The hub has gone back to an earlier state. All is compared afresh; deleted features may return.</source>
<translation>El repositorio ha vuelto a un estado anterior. Todo se compara de nuevo; pueden reaparecer objetos eliminados.</translation>
</message>
<message>
<source>This would delete {count} features for the whole team. Nothing was synced.</source>
<translation>Esto eliminaría {count} objetos para todo el equipo. No se sincronizó nada.</translation>
</message>
<message>
<source>Sync again with DELETES as send to delete them, or as restore to get them back.</source>
<translation>Sincronice de nuevo con DELETES en send para eliminarlos, o en restore para recuperarlos.</translation>
</message>
<message>
<source>current perimeter</source>
<translation>perímetro vigente</translation>
</message>
<message>
<source>current flight</source>
<translation>vuelo vigente</translation>
</message>
<message>
<source>added</source>
<translation>añadido</translation>
</message>
<message>
<source>deleted</source>
<translation>eliminado</translation>
</message>
<message>
<source>it is too large</source>
<translation>es demasiado grande</translation>
</message>
<message>
<source>{path} is not a field package of this incident, or is from a newer Fireline.</source>
<translation>{path} no es un paquete de campo de este incidente, o es de un Fireline más reciente.</translation>
</message>
<message>
<source>Open the incident that it was made from. Nothing was changed.</source>
<translation>Abra el incidente del que se hizo. No se cambió nada.</translation>
</message>
<message>
<source>{name} was deleted on the phone. It is kept here; set its DeleteThis if it should go.</source>
<translation>{name} se eliminó en el teléfono. Aquí se conserva; active su DeleteThis si debe quitarse.</translation>
</message>
<message>
<source>{name}: this package has now brought a second {field}. The first was {value}.</source>
<translation>{name}: este paquete ha traído ahora un segundo {field}. El primero era {value}.</translation>
</message>
<message>
<source>a phone</source>
<translation>un teléfono</translation>
</message>
<message>
<source>The incident's details</source>
<translation>Los datos del incidente</translation>
</message>
<message>
<source>A photo</source>
<translation>Una foto</translation>
</message>
<message>
<source>Unit log</source>
<translation>Registro de la unidad</translation>
</message>
<message>
<source>A conflict</source>
<translation>Un conflicto</translation>
</message>
<message>
<source>The state of the fire</source>
<translation>El estado del incendio</translation>
</message>
<message>
<source>The heat perimeter states its own FeatureAccess, {value}, which the new perimeter keeps.</source>
<translation>El perímetro de calor indica su propio FeatureAccess, {value}, que el nuevo perímetro conserva.</translation>
</message>
<message>
<source>No maps of an earlier shift are on record, so changes go by dates, and nothing shows as removed.</source>
<translation>No consta ningún mapa de un turno anterior, así que los cambios se deducen de las fechas y nada figura como eliminado.</translation>
</message>
<message>
<source>It was kept. To make it current, run Choose perimeter (setperimeter) with TIME={time}.</source>
<translation>Se conservó. Para hacerlo actual, ejecute Elegir perímetro (setperimeter) con TIME={time}.</translation>
</message>
<message>
<source>A perimeter from {source} is not current, because it is not an approved wildfire perimeter.</source>
<translation>Un perímetro de {source} no es el actual, porque no es un perímetro de incendio forestal aprobado.</translation>
</message>
<message>
<source>The perimeter of {other} from {source} may be newer than the current one, of {current}.</source>
<translation>El perímetro de {other} de {source} puede ser más reciente que el actual, de {current}.</translation>
</message>
<message>
<source>The perimeter of {other} from {source} is older than the current one, of {current}.</source>
<translation>El perímetro de {other} de {source} es anterior al actual, de {current}.</translation>
</message>
<message>
<source>The perimeter of {other} from {source} cannot be shown to be newer than {current}.</source>
<translation>No consta que el perímetro de {other} de {source} sea más reciente que {current}.</translation>
</message>
<message>
<source>The new perimeter leaves out separate pieces of the one before: {count}, with {acres} acres.</source>
<translation>El nuevo perímetro deja fuera partes separadas del anterior: {count}, con {acres} acres.</translation>
</message>
<message>
<source>The two points are not beside one piece of the fire's edge.</source>
<translation>Los dos puntos no están junto a una misma parte del borde del incendio.</translation>
</message>
<message>
<source>Click within half a mile of the edge, both on the main fire or both on one spot.</source>
<translation>Haga clic a media milla o menos del borde, con ambos puntos en el incendio principal o ambos en un mismo foco secundario.</translation>
</message>
<message>
<source>A shape of {acres} acres from {source} leaves out most of the fire, so it was added to the perimeter as a spot or slop-over. If it is the whole fire, run Update perimeter with the mode replace.</source>
<translation>Una forma de {acres} acres de {source} deja fuera la mayor parte del incendio, así que se añadió al perímetro como foco secundario o desborde. Si es todo el incendio, ejecute Actualizar perímetro con el modo replace.</translation>
</message>
<message>
<source>Spots or slop-overs that are newer than the new perimeter were kept with it.</source>
<translation>Los focos secundarios o desbordes más recientes que el nuevo perímetro se conservaron con él.</translation>
</message>
<message>
<source>{name} is on more than one stretch of the edge.</source>
<translation>{name} está en más de un tramo del borde.</translation>
</message>
<message>
<source>The stretch clockwise of this break has more than one label: {names}.</source>
<translation>El tramo que sigue a este límite en sentido horario tiene más de una etiqueta: {names}.</translation>
</message>
<message>
<source>{name} is named on a break, but is on no stretch of the edge.</source>
<translation>{name} figura en un límite, pero no está en ningún tramo del borde.</translation>
</message>
<message>
<source>The {kind} clockwise of it has no name. Open its form and type one in Label.</source>
<translation>El tramo ({kind}) que le sigue en sentido horario no tiene nombre. Abra su formulario y escriba uno en Label.</translation>
</message>
<message>
<source>It also begins a {kind}, which has no name. Add a {kind} Break here or, in GeoOps, a {kind} Label beside that stretch.</source>
<translation>Aquí empieza también un tramo ({kind}) sin nombre. Añada aquí un {kind} Break o, en GeoOps, un {kind} Label junto a ese tramo.</translation>
</message>
<message>
<source>Rows of older perimeters were deleted, and have been put back. To drop one, set its DeleteThis.</source>
<translation>Se borraron filas de perímetros anteriores y se han repuesto. Para descartar uno, marque su DeleteThis.</translation>
</message>
<message>
<source>PolygonDateTime was edited on the perimeter of {time}, which keeps its recorded time. To change the current perimeter's, run Update perimeter with a time.</source>
<translation>Se editó PolygonDateTime en el perímetro de {time}, que conserva su hora registrada. Para cambiar la del perímetro actual, ejecute Actualizar perímetro con una hora.</translation>
</message>
<message>
<source>The older perimeter of {time} was reshaped. Both shapes are kept; neither is current.</source>
<translation>Se cambió la forma del perímetro anterior de {time}. Se conservan ambas formas; ninguna es la actual.</translation>
</message>
<message>
<source>The perimeter was edited, and is now {now}. The shape before is kept: {acres} acres at {time}.</source>
<translation>Se editó el perímetro y ahora es de {now}. Se conserva la forma anterior: {acres} acres a {time}.</translation>
</message>
<message>
<source>The current perimeter was deleted. It is kept, and Choose perimeter brings it back with TIME={time}.</source>
<translation>Se borró el perímetro actual. Se conserva, y Elegir perímetro lo recupera con TIME={time}.</translation>
</message>
<message>
<source>Infrared from {source} was given the assumed time {time}. {cause}</source>
<translation>Al infrarrojo de {source} se le dio la hora supuesta {time}. {cause}</translation>
</message>
<message>
<source>It states no time.</source>
<translation>No indica ninguna hora.</translation>
</message>
<message>
<source>A piece that was split off the perimeter of {time} had no category. It was given the perimeter's category and access.</source>
<translation>Una pieza separada del perímetro de {time} no tenía categoría. Recibió la categoría y el acceso del perímetro.</translation>
</message>
<message>
<source>Perimeters from {source} that belong to another fire are drawn, but are no part of this one.</source>
<translation>Los perímetros de {source} que son de otro incendio se dibujan, pero no forman parte de este.</translation>
</message>
<message>
<source>Measures</source>
<translation>Mediciones</translation>
</message>
<message>
<source>{acres} acres; {percent}% of the edge is controlled.</source>
<translation>{acres} acres; el {percent}% del borde está controlado.</translation>
</message>
<message>
<source>The incident {name} has no perimeter.</source>
<translation>El incidente {name} no tiene perímetro.</translation>
</message>
<message>
<source>The incident now has format version {version}.</source>
<translation>El incidente tiene ahora la versión de formato {version}.</translation>
</message>
<message>
<source>{acres} acres at {time}</source>
<translation>{acres} acres al {time}</translation>
</message>
<message>
<source>A perimeter from {source} was given the assumed time {time}. {cause}</source>
<translation>A un perímetro de {source} se le dio la hora supuesta {time}. {cause}</translation>
</message>
<message>
<source>The perimeter with the assumed time {time} is now taken to be older than the new one.</source>
<translation>El perímetro con la hora supuesta {time} se considera ahora anterior al nuevo.</translation>
</message>
<message>
<source>Working out the progression</source>
<translation>Calculando la progresión</translation>
</message>
<message>
<source>The current perimeter is not approved, so the public no longer sees it.</source>
<translation>El perímetro vigente no está aprobado, así que el público ya no lo ve.</translation>
</message>
<message>
<source>If it may go out, set its FeatureStatus to Approved.</source>
<translation>Si puede difundirse, ponga su FeatureStatus en Approved.</translation>
</message>
<message>
<source>The current perimeter is {now}, but the last was {before}, so fewer shares and maps hold it.</source>
<translation>El perímetro vigente es {now}, pero el anterior era {before}, así que figura en menos exportaciones y mapas.</translation>
</message>
<message>
<source>If it may go out, change who may see it: its FeatureAccess.</source>
<translation>Si puede salir, cambie quién puede verlo: su FeatureAccess.</translation>
</message>
<message>
<source>The perimeter of {time} is hidden or no longer approved. The current one is: {now}.</source>
<translation>El perímetro de {time} está oculto o ya no está aprobado. El actual es: {now}.</translation>
</message>
<message>
<source>The fire went from {before} to {now} acres.</source>
<translation>El incendio pasó de {before} a {now} acres.</translation>
</message>
<message>
<source>If that is a mistake, run Choose perimeter with TIME={time}.</source>
<translation>Si es un error, ejecute Elegir perímetro con TIME={time}.</translation>
</message>
<message>
<source>Lines of open edge that do not match the perimeter were hidden and drawn again: {count}. To move the edge, change the perimeter.</source>
<translation>Líneas de borde abierto que no coinciden con el perímetro, ocultadas y dibujadas de nuevo: {count}. Para mover el borde, cambie el perímetro.</translation>
</message>
<message>
<source>The line does not cross the fire's edge twice.</source>
<translation>La línea no cruza dos veces el borde del incendio.</translation>
</message>
<message>
<source>To add ground, start and end inside the fire. To take some away, start and end outside it.</source>
<translation>Para añadir terreno, empiece y termine dentro del incendio. Para quitarlo, empiece y termine fuera.</translation>
</message>
<message>
<source>The two points are at one place on the line.</source>
<translation>Los dos puntos están en el mismo lugar de la línea.</translation>
</message>
<message>
<source>Click the two ends of the stretch.</source>
<translation>Haga clic en los dos extremos del tramo.</translation>
</message>
<message>
<source>Give the time at which it was mapped, in the incident's zone.</source>
<translation>Indique la hora en que se cartografió, en la zona horaria del incidente.</translation>
</message>
<message>
<source>It must be a GUID.</source>
<translation>Debe ser un GUID.</translation>
</message>
<message>
<source>A Drop Point or Helispot needs its number.</source>
<translation>Un Drop Point o Helispot necesita su número.</translation>
</message>
<message>
<source>Details</source>
<translation>Detalles</translation>
</message>
<message>
<source>Incident</source>
<translation>Incidente</translation>
</message>
<message>
<source>Record</source>
<translation>Registro</translation>
</message>
<message>
<source>The standard requires it; you can save now and fill it in later.</source>
<translation>El estándar lo exige; puede guardar ahora y completarlo después.</translation>
</message>
<message>
<source>At most {width} characters.</source>
<translation>Como máximo {width} caracteres.</translation>
</message>
<message>
<source>Photo</source>
<translation>Foto</translation>
</message>
<message>
<source>Photos</source>
<translation>Fotos</translation>
</message>
<message>
<source>Choose {partner} first.</source>
<translation>Elija primero {partner}.</translation>
</message>
<message>
<source>From 0 to {most}.</source>
<translation>De 0 a {most}.</translation>
</message>
<message>
<source>Count everything destroyed as threatened too.</source>
<translation>Cuente todo lo destruido también como amenazado.</translation>
</message>
<message>
<source>Give date and time together, and only for a wildfire.</source>
<translation>Indique la fecha y la hora juntas, y solo para un incendio forestal.</translation>
</message>
<message>
<source>It needs the origin's coordinates.</source>
<translation>Requiere las coordenadas del origen.</translation>
</message>
<message>
<source>Identity</source>
<translation>Identidad</translation>
</message>
<message>
<source>Origin and cause</source>
<translation>Origen y causa</translation>
</message>
<message>
<source>Management</source>
<translation>Manejo</translation>
</message>
<message>
<source>Structures</source>
<translation>Estructuras</translation>
</message>
<message>
<source>Resources</source>
<translation>Recursos</translation>
</message>
<message>
<source>Designations</source>
<translation>Designaciones</translation>
</message>
<message>
<source>up to date</source>
<translation>al día</translation>
</message>
<message>
<source>About {size} to download.</source>
<translation>Se descargarán unos {size}.</translation>
</message>
<message>
<source>The usual</source>
<translation>Lo habitual</translation>
</message>
<message>
<source>Add to the base map</source>
<translation>Añadir al mapa base</translation>
</message>
<message>
<source>Import as features</source>
<translation>Importar como objetos</translation>
</message>
<message>
<source>…and {count} more.</source>
<translation>…y {count} más.</translation>
</message>
<message>
<source>These look like base data, which lies under the incident's features:</source>
<translation>Estos parecen datos base, que van debajo de los objetos del incidente:</translation>
</message>
<message>
<source>Other files, which will be reviewed as usual: {count}.</source>
<translation>Otros archivos, que se revisarán como de costumbre: {count}.</translation>
</message>
<message>
<source>What are these layers?</source>
<translation>¿Qué son estas capas?</translation>
</message>
<message>
<source>Leave it out</source>
<translation>Omitirla</translation>
</message>
<message>
<source>Settle conflicts</source>
<translation>Resolver conflictos</translation>
</message>
<message>
<source>Keep this</source>
<translation>Conservar este</translation>
</message>
<message>
<source>Decide later</source>
<translation>Decidir después</translation>
</message>
<message>
<source>left: {count}</source>
<translation>quedan: {count}</translation>
</message>
<message>
<source>On the map</source>
<translation>En el mapa</translation>
</message>
<message>
<source>The other</source>
<translation>El otro</translation>
</message>
<message>
<source>A file on a stick or a shared drive…</source>
<translation>Un archivo en una memoria USB o una unidad compartida…</translation>
</message>
<message>
<source>Hub</source>
<translation>Repositorio</translation>
</message>
<message>
<source>All files</source>
<translation>Todos los archivos</translation>
</message>
<message>
<source>Review the import</source>
<translation>Revisar la importación</translation>
</message>
<message>
<source>Take</source>
<translation>Tomar</translation>
</message>
<message>
<source>Who may see it</source>
<translation>Quién puede verlo</translation>
</message>
<message>
<source>Perimeter</source>
<translation>Perímetro</translation>
</message>
<message>
<source>By its time and shape</source>
<translation>Según su hora y su forma</translation>
</message>
<message>
<source>Add it to the fire</source>
<translation>Añadirlo al incendio</translation>
</message>
<message>
<source>Replace the fire</source>
<translation>Reemplazar el incendio</translation>
</message>
<message>
<source>For: {who}</source>
<translation>Para: {who}</translation>
</message>
<message>
<source>Who may see a new perimeter</source>
<translation>Quién puede ver un perímetro nuevo</translation>
</message>
<message>
<source>Corrections are remembered for this kind of file.</source>
<translation>Las correcciones se recuerdan para este tipo de archivo.</translation>
</message>
<message>
<source>{before} acres now, {after} acres after this import.</source>
<translation>{before} acres ahora, {after} acres tras esta importación.</translation>
</message>
<message>
<source>Infrared waits until you adopt it on the Fire tab.</source>
<translation>El infrarrojo espera hasta que lo adopte en la pestaña Fuego.</translation>
</message>
<message>
<source>The heat perimeter has {acres} acres.</source>
<translation>El perímetro de calor tiene {acres} acres.</translation>
</message>
<message>
<source>Event kind</source>
<translation>Clase de evento</translation>
</message>
<message>
<source>Without a file, it adopts newer infrared or corrects the current perimeter's time.</source>
<translation>Sin archivo, adopta el infrarrojo más reciente o corrige la hora del perímetro vigente.</translation>
</message>
<message>
<source>Drag its frames on the map</source>
<translation>Arrastrar sus marcos en el mapa</translation>
</message>
<message>
<source>Let Fireline choose</source>
<translation>Que elija Fireline</translation>
</message>
<message>
<source>Make this map</source>
<translation>Hacer este mapa</translation>
</message>
<message>
<source>Its usual page</source>
<translation>Su página habitual</translation>
</message>
<message>
<source>Best orientation</source>
<translation>La mejor orientación</translation>
</message>
<message>
<source>Landscape</source>
<translation>Horizontal</translation>
</message>
<message>
<source>Portrait</source>
<translation>Vertical</translation>
</message>
<message>
<source>Best scale</source>
<translation>La mejor escala</translation>
</message>
<message>
<source>Drawing the preview…</source>
<translation>Dibujando la vista previa…</translation>
</message>
<message>
<source>1:{scale}. What you choose here holds for this product from now on.</source>
<translation>1:{scale}. Lo que elija aquí vale para este producto de ahora en adelante.</translation>
</message>
<message>
<source>Make these every night</source>
<translation>Hacer estos cada noche</translation>
</message>
<message>
<source>The next Close shift starts from these products and what is printed on them.</source>
<translation>El próximo Cerrar turno parte de estos productos y de lo que se imprime en ellos.</translation>
</message>
<message>
<source>Each product's own</source>
<translation>El de cada producto</translation>
</message>
<message>
<source>Day</source>
<translation>Día</translation>
</message>
<message>
<source>Night</source>
<translation>Noche</translation>
</message>
<message>
<source>From dispatch, such as CABEU</source>
<translation>De despacho, como CABEU</translation>
</message>
<message>
<source>From dispatch, such as 000419</source>
<translation>De despacho, como 000419</translation>
</message>
<message>
<source>Then download the base map</source>
<translation>Después, descargar el mapa base</translation>
</message>
<message>
<source>Which fire</source>
<translation>Qué incendio</translation>
</message>
<message>
<source>First data</source>
<translation>Primeros datos</translation>
</message>
<message>
<source>Choose: there are two here</source>
<translation>Elija: aquí hay dos</translation>
</message>
<message>
<source>It follows from the Unit ID</source>
<translation>Se deduce del Unit ID</translation>
</message>
<message>
<source>Still needed: {names}</source>
<translation>Falta todavía: {names}</translation>
</message>
<message>
<source>{field} for all {count} of them:</source>
<translation>{field} para los {count}:</translation>
</message>
<message>
<source>The right position of {name}:</source>
<translation>La posición correcta de {name}:</translation>
</message>
<message>
<source>Mark controlled</source>
<translation>Marcar controlado</translation>
</message>
<message>
<source>Mark uncontrolled</source>
<translation>Marcar sin control</translation>
</message>
<message>
<source>Reshape</source>
<translation>Remodelar</translation>
</message>
<message>
<source>Click along the new edge, crossing the old one at both ends. Right-click to finish.</source>
<translation>Haga clic a lo largo del nuevo borde, cruzando el anterior en ambos extremos. Termine con el botón derecho.</translation>
</message>
<message>
<source>Add spot/slop-over</source>
<translation>Añadir foco o escape</translation>
</message>
<message>
<source>Click round it. Right-click to finish.</source>
<translation>Haga clic a su alrededor. Termine con el botón derecho.</translation>
</message>
<message>
<source>Complete a line</source>
<translation>Completar línea</translation>
</message>
<message>
<source>Click the two ends of what has been built.</source>
<translation>Haga clic en los dos extremos de lo construido.</translation>
</message>
<message>
<source>The long way round</source>
<translation>Por el lado más largo</translation>
</message>
<message>
<source>Time it was mapped</source>
<translation>Hora en que se cartografió</translation>
</message>
<message>
<source>Apply</source>
<translation>Aplicar</translation>
</message>
<message>
<source>Cancel</source>
<translation>Cancelar</translation>
</message>
<message>
<source>Contained: {before}% to {after}%.</source>
<translation>Contenido: de {before}% a {after}%.</translation>
</message>
<message>
<source>Acres: {before} to {after}.</source>
<translation>Acres: de {before} a {after}.</translation>
</message>
<message>
<source>{miles} mi, in blue.</source>
<translation>{miles} mi, en azul.</translation>
</message>
<message>
<source>The perimeter has {ACRES:,} acres.</source>
<translation>El perímetro tiene {ACRES:,} acres.</translation>
</message>
<message>
<source>The stretch is now {CATEGORY}.</source>
<translation>El tramo es ahora {CATEGORY}.</translation>
</message>
<message>
<source>{CONTAINED_PERCENT}% contained.</source>
<translation>{CONTAINED_PERCENT}% contenido.</translation>
</message>
<message>
<source>No incident is open.</source>
<translation>No hay ningún incidente abierto.</translation>
</message>
<message>
<source>Choose New, Open or Sample in the Fireline panel.</source>
<translation>Elija Nuevo, Abrir o Ejemplo en el panel de Fireline.</translation>
</message>
<message>
<source>Report</source>
<translation>Informe</translation>
</message>
<message>
<source>Details changed: {CHANGED}.</source>
<translation>Detalles modificados: {CHANGED}.</translation>
</message>
<message>
<source>the last import, repair or edit of the fire</source>
<translation>la última importación, reparación o edición del incendio</translation>
</message>
<message>
<source>Take back {step}? Features that you drew and saved stay.</source>
<translation>¿Deshacer {step}? Los objetos que dibujó y guardó se conservan.</translation>
</message>
<message>
<source>Took back {UNDONE}.</source>
<translation>Se deshizo {UNDONE}.</translation>
</message>
<message>
<source>Values changed: {CHANGED}.</source>
<translation>Valores modificados: {CHANGED}.</translation>
</message>
<message>
<source>Zoom to the fire</source>
<translation>Acercar al incendio</translation>
</message>
<message>
<source>Restore backup…</source>
<translation>Restaurar copia de seguridad…</translation>
</message>
<message>
<source>A position as it comes over the radio: degrees, minutes, seconds or UTM.</source>
<translation>Una posición tal como llega por radio: grados, minutos, segundos o UTM.</translation>
</message>
<message>
<source>Go to</source>
<translation>Ir</translation>
</message>
<message>
<source>Add here</source>
<translation>Agregar aquí</translation>
</message>
<message>
<source>Drawing needs the incident's editing project. Choose Open in the Fireline panel.</source>
<translation>Para dibujar se necesita el proyecto de edición del incidente. Elija Abrir en el panel de Fireline.</translation>
</message>
<message>
<source>A layer or a column has been removed. Run Repair.</source>
<translation>Se ha quitado una capa o una columna. Ejecute Reparar.</translation>
</message>
<message>
<source>{category}: click on the map.</source>
<translation>{category}: haga clic en el mapa.</translation>
</message>
<message>
<source>{category}: click along it, and right-click to finish.</source>
<translation>{category}: haga clic a lo largo del trazado y clic derecho para terminar.</translation>
</message>
<message>
<source>Click a symbol, then click on the map.</source>
<translation>Haga clic en un símbolo y después en el mapa.</translation>
</message>
<message>
<source>{position} is {miles} miles from the fire. Is that right?</source>
<translation>{position} está a {miles} millas del incendio. ¿Es correcto?</translation>
</message>
<message>
<source>Click a point symbol first.</source>
<translation>Primero haga clic en un símbolo de punto.</translation>
</message>
<message>
<source>Open its form</source>
<translation>Abrir su formulario</translation>
</message>
<message>
<source>Nothing is wrong.</source>
<translation>No hay ningún problema.</translation>
</message>
<message>
<source>Approve all</source>
<translation>Aprobar todos</translation>
</message>
<message>
<source>Approve</source>
<translation>Aprobar</translation>
</message>
<message>
<source>Type its position…</source>
<translation>Escribir su posición…</translation>
</message>
<message>
<source>Fill in for all…</source>
<translation>Rellenar en todos…</translation>
</message>
<message>
<source>Approved: {CHANGED}.</source>
<translation>Aprobados: {CHANGED}.</translation>
</message>
<message>
<source>time assumed</source>
<translation>hora supuesta</translation>
</message>
<message>
<source>infrared, not adopted</source>
<translation>infrarrojo, sin adoptar</translation>
</message>
<message>
<source>not approved</source>
<translation>sin aprobar</translation>
</message>
<message>
<source>Choose perimeter</source>
<translation>Elegir perímetro</translation>
</message>
<message>
<source>Acres</source>
<translation>Acres</translation>
</message>
<message>
<source>Who may see the current perimeter</source>
<translation>Quién puede ver el perímetro vigente</translation>
</message>
<message>
<source>Update perimeter…</source>
<translation>Actualizar perímetro…</translation>
</message>
<message>
<source>Adopt the newer infrared, as {who}</source>
<translation>Adoptar el infrarrojo más reciente, como {who}</translation>
</message>
<message>
<source>Widen who may see the current perimeter to {who}?</source>
<translation>¿Ampliar a {who} quién puede ver el perímetro vigente?</translation>
</message>
<message>
<source>That also approves it.</source>
<translation>Con ello también queda aprobado.</translation>
</message>
<message>
<source>{count} min</source>
<translation>{count} min</translation>
</message>
<message>
<source>{count} h</source>
<translation>{count} h</translation>
</message>
<message>
<source>{count} days</source>
<translation>{count} días</translation>
</message>
<message>
<source>No perimeter yet</source>
<translation>Aún no hay perímetro</translation>
</message>
<message>
<source>{acres} acres{growth}, {percent}% contained</source>
<translation>{acres} acres{growth}, {percent}% contenido</translation>
</message>
<message>
<source>Growth since {time}</source>
<translation>Crecimiento desde {time}</translation>
</message>
<message>
<source>Perimeter {age} old</source>
<translation>Perímetro de hace {age}</translation>
</message>
<message>
<source>infrared {age} old</source>
<translation>infrarrojo de hace {age}</translation>
</message>
<message>
<source>Save</source>
<translation>Guardar</translation>
</message>
<message>
<source>Not saved, and so not yet counted or checked: {layers}</source>
<translation>Sin guardar, y por tanto sin contar ni revisar: {layers}</translation>
</message>
<message>
<source>Field data</source>
<translation>Datos de campo</translation>
</message>
<message>
<source>Looking at the files</source>
<translation>Examinando los archivos</translation>
</message>
<message>
<source>{ADDED} added, {UPDATED} updated, {SKIPPED} skipped.</source>
<translation>Agregadas: {ADDED}; actualizadas: {UPDATED}; omitidas: {SKIPPED}.</translation>
</message>
<message>
<source>Take back the field package {name}? New features will wait for review among the findings.</source>
<translation>¿Recibir el paquete de campo {name}? Los objetos nuevos esperarán revisión entre los hallazgos.</translation>
</message>
<message>
<source>Base map</source>
<translation>Mapa base</translation>
</message>
<message>
<source>Datasets added: {ADDED}. Failed: {FAILED}.</source>
<translation>Conjuntos agregados: {ADDED}. Fallidos: {FAILED}.</translation>
</message>
<message>
<source>Sources that answer: {ANSWERED}.</source>
<translation>Fuentes que responden: {ANSWERED}.</translation>
</message>
<message>
<source>The base data is on the map.</source>
<translation>Los datos base están en el mapa.</translation>
</message>
<message>
<source>Nightly maps</source>
<translation>Mapas de cada noche</translation>
</message>
<message>
<source>The shift is closed.</source>
<translation>El turno está cerrado.</translation>
</message>
<message>
<source>The maps are ready.</source>
<translation>Los mapas están listos.</translation>
</message>
<message>
<source>The fire has changed since</source>
<translation>El incendio ha cambiado desde entonces</translation>
</message>
<message>
<source>The copy for phones is not this map</source>
<translation>La copia para teléfonos no es este mapa</translation>
</message>
<message>
<source>Preview…</source>
<translation>Vista previa…</translation>
</message>
<message>
<source>The newest map of each product will be listed here.</source>
<translation>Aquí aparecerá el mapa más reciente de cada producto.</translation>
</message>
<message>
<source>for {day} {shift}, made {time}</source>
<translation>para {day} {shift}, hecho el {time}</translation>
</message>
<message>
<source>Edit incident details</source>
<translation>Editar detalles del incidente</translation>
</message>
<message>
<source>Import a folder…</source>
<translation>Importar una carpeta…</translation>
</message>
<message>
<source>Download…</source>
<translation>Descargar…</translation>
</message>
<message>
<source>Add a file…</source>
<translation>Agregar un archivo…</translation>
</message>
<message>
<source>Add a folder…</source>
<translation>Agregar una carpeta…</translation>
</message>
<message>
<source>See which sources answer</source>
<translation>Ver qué fuentes responden</translation>
</message>
<message>
<source>Measure</source>
<translation>Medir</translation>
</message>
<message>
<source>Fire report…</source>
<translation>Informe del incendio…</translation>
</message>
<message>
<source>Handover</source>
<translation>Relevo</translation>
</message>
<message>
<source>Check this computer…</source>
<translation>Comprobar este equipo…</translation>
</message>
<message>
<source>Save a bug report…</source>
<translation>Guardar un informe de error…</translation>
</message>
<message>
<source>Often used</source>
<translation>De uso frecuente</translation>
</message>
<message>
<source>Points</source>
<translation>Puntos</translation>
</message>
<message>
<source>Lines</source>
<translation>Líneas</translation>
</message>
<message>
<source>Areas</source>
<translation>Áreas</translation>
</message>
<message>
<source>Camp, routes, plans and treatments</source>
<translation>Campamento, rutas, planes y tratamientos</translation>
</message>
<message>
<source>Find a symbol</source>
<translation>Buscar un símbolo</translation>
</message>
<message>
<source>The editing project was damaged and has been made afresh. The old one is {path}.</source>
<translation>El proyecto de edición estaba dañado y se ha creado de nuevo. El anterior es {path}.</translation>
</message>
<message>
<source>From a perimeter or infrared file…</source>
<translation>Desde un archivo de perímetro o de infrarrojo…</translation>
</message>
<message>
<source>Type its details…</source>
<translation>Escribir sus detalles…</translation>
</message>
<message>
<source>Join a team's incident…</source>
<translation>Unirse al incidente de un equipo…</translation>
</message>
<message>
<source>From the WFIGS service…</source>
<translation>Desde el servicio WFIGS…</translation>
</message>
<message>
<source>From a list of WFIGS records…</source>
<translation>Desde una lista de registros de WFIGS…</translation>
</message>
<message>
<source>New</source>
<translation>Nuevo</translation>
</message>
<message>
<source>Open…</source>
<translation>Abrir…</translation>
</message>
<message>
<source>Recent</source>
<translation>Recientes</translation>
</message>
<message>
<source>Sample…</source>
<translation>Ejemplo…</translation>
</message>
<message>
<source>The incident is in {path}.</source>
<translation>El incidente está en {path}.</translation>
</message>
<message>
<source>Base data belongs to an incident. Start or open one, and drop the files again.</source>
<translation>Los datos base pertenecen a un incidente. Cree o abra uno, y suelte los archivos de nuevo.</translation>
</message>
<message>
<source>Records: {count}.</source>
<translation>Registros: {count}.</translation>
</message>
<message>
<source>Records</source>
<translation>Registros</translation>
</message>
<message>
<source>Choose the incident's folder</source>
<translation>Elegir la carpeta del incidente</translation>
</message>
<message>
<source>Opening the incident</source>
<translation>Abriendo el incidente</translation>
</message>
<message>
<source>{hub}: last synced {time}. Waiting to be sent: {count}.</source>
<translation>{hub}: última sincronización {time}. Pendientes de envío: {count}.</translation>
</message>
<message>
<source>Also send to the feature service</source>
<translation>Enviar también al servicio de entidades</translation>
</message>
<message>
<source>Sync</source>
<translation>Sincronizar</translation>
</message>
<message>
<source>Hub…</source>
<translation>Repositorio…</translation>
</message>
<message>
<source>Phones…</source>
<translation>Teléfonos…</translation>
</message>
<message>
<source>This workstation works alone. To share the incident, choose a hub.</source>
<translation>Este puesto trabaja solo. Para compartir el incidente, elija un repositorio.</translation>
</message>
<message>
<source>Get them back</source>
<translation>Recuperarlos</translation>
</message>
<message>
<source>Delete them</source>
<translation>Eliminarlos</translation>
</message>
<message>
<source>Send {count} features to {url}? What is sent cannot be taken back.</source>
<translation>¿Enviar {count} objetos a {url}? Lo enviado no se puede retirar.</translation>
</message>
<message>
<source>Public once they are sent</source>
<translation>Públicos una vez enviados</translation>
</message>
<message>
<source>Sent: {sent}. Received: {received}.</source>
<translation>Enviados: {sent}. Recibidos: {received}.</translation>
</message>
<message>
<source>Make a field package</source>
<translation>Hacer un paquete de campo</translation>
</message>
<message>
<source>Copy the folder {name} to one phone.</source>
<translation>Copie la carpeta {name} a un solo teléfono.</translation>
</message>
<message>
<source>Folder</source>
<translation>Carpeta</translation>
</message>
<message>
<source>To start one, drop a perimeter or an infrared delivery here.</source>
<translation>Para empezar uno, suelte aquí un perímetro o una entrega de infrarrojo.</translation>
</message>
<message>
<source>Newest maps</source>
<translation>Últimos mapas</translation>
</message>
<message>
<source>Last report</source>
<translation>Último informe</translation>
</message>
<message>
<source>Import…</source>
<translation>Importar…</translation>
</message>
<message>
<source>Undo…</source>
<translation>Deshacer…</translation>
</message>
<message>
<source>More</source>
<translation>Más</translation>
</message>
<message>
<source>Make maps…</source>
<translation>Hacer mapas…</translation>
</message>
<message>
<source>Close shift…</source>
<translation>Cerrar turno…</translation>
</message>
<message>
<source>Shift</source>
<translation>Turno</translation>
</message>
<message>
<source>Fire</source>
<translation>Fuego</translation>
</message>
<message>
<source>Draw</source>
<translation>Dibujar</translation>
</message>
<message>
<source>Findings</source>
<translation>Hallazgos</translation>
</message>
<message>
<source>Maps</source>
<translation>Mapas</translation>
</message>
<message>
<source>Team</source>
<translation>Equipo</translation>
</message>
<message>
<source>Maps are being made. Wait for them, or choose Cancel in the Fireline panel.</source>
<translation>Se están haciendo mapas. Espérelos o elija Cancelar en el panel de Fireline.</translation>
</message>
<message>
<source>Edits that were saved meanwhile may be missing from these maps.</source>
<translation>Puede que en estos mapas falten los cambios guardados mientras tanto.</translation>
</message>
<message>
<source>Cancelling</source>
<translation>Cancelando</translation>
</message>
<message>
<source>Save a bug report</source>
<translation>Guardar un informe de error</translation>
</message>
<message>
<source>Text</source>
<translation>Texto</translation>
</message>
<message>
<source>Saved as {path}. Attach it to your report, and say what you were doing. Nothing has been sent.</source>
<translation>Guardado como {path}. Adjúntelo a su informe y explique qué estaba haciendo. No se ha enviado nada.</translation>
</message>
<message>
<source>Fireline met an unexpected fault.</source>
<translation>Fireline encontró un fallo inesperado.</translation>
</message>
<message>
<source>What it was doing may not have finished, so check the result. You can go on working.</source>
<translation>Puede que la tarea no haya terminado, así que revise el resultado. Puede seguir trabajando.</translation>
</message>
<message>
<source>To help get it mended, save a bug report and send it to Fireline's maintainers. The file holds versions and Fireline's log, and no features, names or passwords.</source>
<translation>Para ayudar a corregirlo, guarde un informe de error y envíelo a quienes mantienen Fireline. El archivo contiene versiones y el registro de Fireline, sin objetos, nombres ni contraseñas.</translation>
</message>
<message>
<source>The same unexpected fault came again.</source>
<translation>Se repitió el mismo fallo inesperado.</translation>
</message>
<message>
<source>Fireline met an unexpected fault while it read this incident.</source>
<translation>Fireline encontró un fallo inesperado al leer este incidente.</translation>
</message>
<message>
<source>Warnings: {count}.</source>
<translation>Advertencias: {count}.</translation>
</message>
<message>
<source>Read</source>
<translation>Leer</translation>
</message>
<message>
<source>There are unsaved edits in {layers}.</source>
<translation>Hay ediciones sin guardar en {layers}.</translation>
</message>
<message>
<source>Save them first?</source>
<translation>¿Desea guardarlas primero?</translation>
</message>
<message>
<source>Checks that failed on this computer: {count}. The report says what that means for you.</source>
<translation>Comprobaciones que fallaron en este equipo: {count}. El informe explica qué significa para usted.</translation>
</message>
<message>
<source>Everything that was checked works on this computer.</source>
<translation>Todo lo que se comprobó funciona en este equipo.</translation>
</message>
<message>
<source>Fireline panel</source>
<translation>Panel de Fireline</translation>
</message>
<message>
<source>'{value}' is too long for {field}.</source>
<translation>El valor '{value}' es demasiado largo para {field}.</translation>
</message>
<message>
<source>The standard allows {width} characters.</source>
<translation>El estándar permite {width} caracteres.</translation>
</message>
<message>
<source>The name '{value}' has no letter or digit.</source>
<translation>El nombre '{value}' no tiene letras ni cifras.</translation>
</message>
<message>
<source>Give the incident's official name.</source>
<translation>Indique el nombre oficial del incidente.</translation>
</message>
<message>
<source>The IRWIN id '{value}' is not a GUID.</source>
<translation>El ID de IRWIN '{value}' no es un GUID.</translation>
</message>
<message>
<source>Copy it again from IRWIN.</source>
<translation>Vuelva a copiarlo de IRWIN.</translation>
</message>
<message>
<source>Maps need a projected coordinate system, and {value} is not one.</source>
<translation>Los mapas necesitan un sistema de coordenadas proyectado, y {value} no lo es.</translation>
</message>
<message>
<source>Leave it out to get the fire's NAD83 UTM zone.</source>
<translation>Omítalo para usar la zona UTM NAD83 del incendio.</translation>
</message>
<message>
<source>'{value}' is not a year.</source>
<translation>'{value}' no es un año.</translation>
</message>
<message>
<source>Give all four digits.</source>
<translation>Indique los cuatro dígitos.</translation>
</message>
<message>
<source>The incident needs its {field}.</source>
<translation>El incidente necesita su {field}.</translation>
</message>
<message>
<source>Fill it in.</source>
<translation>Complete ese dato.</translation>
</message>
<message>
<source>{path} already exists, and Fireline never overwrites an incident.</source>
<translation>{path} ya existe, y Fireline nunca sobrescribe un incidente.</translation>
</message>
<message>
<source>Choose another folder, or move that one away first.</source>
<translation>Elija otra carpeta, o mueva primero esa a otro lugar.</translation>
</message>
<message>
<source>New files take the new name. To rename the old ones, run Check names with renaming on.</source>
<translation>Los archivos nuevos llevan el nombre nuevo. Para renombrar los anteriores, ejecute Revisar nombres con la opción Renombrar activada.</translation>
</message>
<message>
<source>{path} has lost the incident's name, number or time zone.</source>
<translation>{path} ha perdido el nombre, el número o la zona horaria del incidente.</translation>
</message>
<message>
<source>Run Restore backup.</source>
<translation>Ejecute Restaurar copia de seguridad.</translation>
</message>
<message>
<source>The incident's time zone, '{value}', is unknown, so all times are UTC. Set it in its details.</source>
<translation>La zona horaria del incidente, '{value}', es desconocida, así que todas las horas son UTC. Corríjala en sus detalles.</translation>
</message>
<message>
<source>The incident {name} has no features yet, so its location is unknown.</source>
<translation>El incidente {name} aún no tiene entidades, así que se desconoce su ubicación.</translation>
</message>
<message>
<source>Import a perimeter or a point first.</source>
<translation>Importe primero un perímetro o un punto.</translation>
</message>
<message>
<source>The incident's GeoPackage {path} is missing or damaged.</source>
<translation>El GeoPackage del incidente, {path}, falta o está dañado.</translation>
</message>
<message>
<source>Run Restore backup with a dated backup. The latest is {path}.</source>
<translation>Ejecute Restaurar copia de seguridad con una copia fechada. La última es {path}.</translation>
</message>
<message>
<source>Run Restore archive, or Restore backup with a copy of the file.</source>
<translation>Ejecute Restaurar archivo, o Restaurar copia de seguridad con una copia del fichero.</translation>
</message>
<message>
<source>{used} is taken for the master, {name}. If that is right, give it that name and move other copies away.</source>
<translation>{used} se toma como el maestro, {name}. Si es correcto, póngale ese nombre y aparte las demás copias.</translation>
</message>
<message>
<source>{path} is not an incident's folder, or its GeoPackage is missing or damaged.</source>
<translation>{path} no es la carpeta de un incidente, o su GeoPackage falta o está dañado.</translation>
</message>
<message>
<source>Choose the folder that holds incident_data, or restore a backup or an archive.</source>
<translation>Elija la carpeta que contiene incident_data, o restaure una copia de seguridad o un archivo de respaldo.</translation>
</message>
<message>
<source>Danger</source>
<translation>Peligro</translation>
</message>
<message>
<source>Error</source>
<translation>Error</translation>
</message>
<message>
<source>Warning</source>
<translation>Advertencia</translation>
</message>
<message>
<source>Errors: {errors}. Warnings: {warnings}.</source>
<translation>Errores: {errors}. Advertencias: {warnings}.</translation>
</message>
<message>
<source>Where</source>
<translation>Dónde</translation>
</message>
<message>
<source>What is wrong</source>
<translation>Problema</translation>
</message>
<message>
<source>What needs a look</source>
<translation>Lo que hay que mirar</translation>
</message>
<message>
<source>The column {column} has been removed from {table}.</source>
<translation>Se ha quitado la columna {column} de {table}.</translation>
</message>
<message>
<source>The layer {table} has been removed.</source>
<translation>Se ha quitado la capa {table}.</translation>
</message>
<message>
<source>It was put back empty. A backup from before its removal has its values.</source>
<translation>Se repuso sin datos. Una copia anterior a su eliminación tiene sus valores.</translation>
</message>
<message>
<source>Run Repair to put it back empty, or Restore backup to get its values back too.</source>
<translation>Ejecute Reparar para reponerla vacía, o Restaurar copia de seguridad para recuperar también sus valores.</translation>
</message>
<message>
<source>The incident lacks {element}.</source>
<translation>Al incidente le falta lo siguiente: {element}.</translation>
</message>
<message>
<source>the perimeter</source>
<translation>el perímetro</translation>
</message>
<message>
<source>the Fire Origin</source>
<translation>el Fire Origin</translation>
</message>
<message>
<source>the Incident Command Post</source>
<translation>el Incident Command Post</translation>
</message>
<message>
<source>Management Action Points</source>
<translation>los Management Action Points</translation>
</message>
<message>
<source>evacuation routes or areas</source>
<translation>las rutas o áreas de evacuación</translation>
</message>
<message>
<source>treatments (layer Treatment_Area)</source>
<translation>los tratamientos (capa Treatment_Area)</translation>
</message>
<message>
<source>camp facilities (layer Facility_Point)</source>
<translation>las instalaciones del campamento (capa Facility_Point)</translation>
</message>
<message>
<source>infrared data</source>
<translation>los datos infrarrojos</translation>
</message>
<message>
<source>contingency lines (layer Planning_Line)</source>
<translation>las líneas de contingencia (capa Planning_Line)</translation>
</message>
<message>
<source>Values at Risk</source>
<translation>los Values at Risk</translation>
</message>
<message>
<source>the Maximum Manageable Area</source>
<translation>la Maximum Manageable Area</translation>
</message>
<message>
<source>the fire edge and line</source>
<translation>el borde del incendio y la línea</translation>
</message>
<message>
<source>Withheld {element}, which is Public but not approved. Set its FeatureStatus to Approved.</source>
<translation>Se retuvo {element}, que es Public pero no está aprobado. Ponga su FeatureStatus en Approved.</translation>
</message>
<message>
<source>Withheld {element}, which is not marked Public. Set its FeatureAccess if it may be shown.</source>
<translation>Se excluyó lo siguiente por no estar marcado como Public: {element}. Ajuste su FeatureAccess si se puede mostrar.</translation>
</message>
<message>
<source>No symbol for {names}: drawn with a question mark.</source>
<translation>No hay símbolo para {names}: se dibuja con un signo de interrogación.</translation>
</message>
<message>
<source>Restricted features on this map: {count}. Check them before it goes to the public.</source>
<translation>Elementos restringidos en este mapa: {count}. Revíselos antes de mostrarlo al público.</translation>
</message>
<message>
<source>Sensitive data was left off: {names}. The full Make maps dialog, under More, can add it.</source>
<translation>Se omitieron datos sensibles: {names}. El diálogo completo Hacer mapas, en Más, puede añadirlos.</translation>
</message>
<message>
<source>At 1:{scale} the map would need more than {most} sheets.</source>
<translation>A 1:{scale}, el mapa necesitaría más de {most} hojas.</translation>
</message>
<message>
<source>Choose a larger page or a smaller scale.</source>
<translation>Elija una página más grande o una escala más pequeña.</translation>
</message>
<message>
<source>There are no divisions to make sheets of. Draw the Division Breaks.</source>
<translation>No hay divisiones de las que hacer hojas. Dibuje los límites de división (Division Break).</translation>
</message>
<message>
<source>Some divisions have no name. Begin each with a Division Break that has its name as Label.</source>
<translation>Algunas divisiones no tienen nombre. Empiece cada una con un Division Break que lleve su nombre en Label.</translation>
</message>
<message>
<source>Something that was moved or added in its layout may hide the fire or a feature.</source>
<translation>Algo que se movió o añadió en su composición puede tapar el incendio o un elemento.</translation>
</message>
<message>
<source>The table lacks the elevations that the terrain does not give. Get or add a DEM.</source>
<translation>A la tabla le faltan las elevaciones que el terreno no da. Descargue o añada un DEM.</translation>
</message>
<message>
<source>The base data stops short of the map's edge. Get or add it with a wider MARGIN.</source>
<translation>Los datos base no llegan al borde del mapa. Descárguelos o añádalos con un MARGIN mayor.</translation>
</message>
<message>
<source>There is no room for these labels: {names}. Choose a larger page or scale.</source>
<translation>No hay sitio para estas etiquetas: {names}. Elija una página o una escala mayor.</translation>
</message>
<message>
<source>it is damaged</source>
<translation>está dañado</translation>
</message>
<message>
<source>Cannot open the project {path}: {cause}.</source>
<translation>No se puede abrir el proyecto {path}: {cause}.</translation>
</message>
<message>
<source>Copy back a dated backup of it, or run Repair. For a map's project, RESET does the same.</source>
<translation>Reponga una copia de seguridad fechada, o ejecute Reparar. Para el proyecto de un mapa, RESET hace lo mismo.</translation>
</message>
<message>
<source>The layout in {path} has no map with the id 'map'.</source>
<translation>La composición de {path} no tiene ningún mapa con el ID 'map'.</translation>
</message>
<message>
<source>Copy back a dated backup of it, or make the map with RESET.</source>
<translation>Reemplácelo por una de sus copias de seguridad fechadas, o haga el mapa con RESET.</translation>
</message>
<message>
<source>Your own style of {layer} is kept, though Fireline's has changed. RESET gives the new one.</source>
<translation>Se conserva su propio estilo de {layer}, aunque el de Fireline ha cambiado. RESET aplica el nuevo.</translation>
</message>
<message>
<source>Your own style of {layer} no longer fits its data and was replaced. A dated backup has it.</source>
<translation>Su propio estilo de {layer} ya no se ajusta a sus datos y se reemplazó. Queda en una copia fechada.</translation>
</message>
<message>
<source>QGIS could not export the map</source>
<translation>QGIS no pudo exportar el mapa</translation>
</message>
<message>
<source>its georeferencing is missing or wrong</source>
<translation>su georreferenciación falta o es incorrecta</translation>
</message>
<message>
<source>The copies for phones are not up to date.</source>
<translation>Las copias para teléfonos no están al día.</translation>
</message>
<message>
<source>These copies for phones have another name, and are not kept up to date: {files}. Delete them.</source>
<translation>Estas copias para teléfonos tienen otro nombre y no se mantienen al día: {files}. Elimínelas.</translation>
</message>
<message>
<source>The page of QR codes is not up to date.</source>
<translation>La página de códigos QR no está al día.</translation>
</message>
<message>
<source>It is a draft, so the copy for phones is an older map.</source>
<translation>Es un borrador, así que la copia para teléfonos es un mapa anterior.</translation>
</message>
<message>
<source>It is marked as sensitive, so the copy for phones is an older map.</source>
<translation>Está marcado como sensible, así que la copia para teléfonos es un mapa anterior.</translation>
</message>
<message>
<source>The copy for phones was not replaced, because it is for a later shift, {day} {shift}. If that date was a mistake, delete {files} in {folder} and make the map again.</source>
<translation>La copia para teléfonos no se reemplazó, porque es de un turno posterior, {day} {shift}. Si esa fecha fue un error, elimine {files} en {folder} y vuelva a hacer el mapa.</translation>
</message>
<message>
<source>Drawing the sheets</source>
<translation>Dibujando las hojas</translation>
</message>
<message>
<source>The layer {name} is switched off in its master, so its features are not on the map.</source>
<translation>La capa {name} está desactivada en su proyecto maestro, así que sus elementos no están en el mapa.</translation>
</message>
<message>
<source>These are switched off in its master, so they have no symbol on the map: {names}.</source>
<translation>Están desactivadas en su proyecto maestro, así que no tienen símbolo en el mapa: {names}.</translation>
</message>
<message>
<source>The frames that were placed by hand no longer cover the whole fire. Move them in the preview, let Fireline choose there, or use RESET.</source>
<translation>Los marcos colocados a mano ya no cubren todo el incendio. Muévalos en la vista previa, deje allí que elija Fireline, o use RESET.</translation>
</message>
<message>
<source>The map is rotated in its master, so what falls off it or under a box is not listed.</source>
<translation>El mapa está girado en su proyecto maestro, así que no se lista lo que queda fuera o bajo un recuadro.</translation>
</message>
<message>
<source>Layers added by hand are left off a public map: {names}.</source>
<translation>Las capas agregadas a mano se omiten en un mapa público: {names}.</translation>
</message>
<message>
<source>These layers that were added by hand cannot be opened, and are not on the map: {names}.</source>
<translation>Estas capas añadidas a mano no se pueden abrir y no están en el mapa: {names}.</translation>
</message>
<message>
<source>The master project {unused} is not used, because {used} is. Move the one that you do not want out of the folder.</source>
<translation>El proyecto maestro {unused} no se usa, porque se usa {used}. Saque de la carpeta el que no quiera.</translation>
</message>
<message>
<source>Do not use {file} on a phone: {cause}.</source>
<translation>No use {file} en un teléfono: {cause}.</translation>
</message>
<message>
<source>{count} sheets</source>
<translation>{count} hojas</translation>
</message>
<message>
<source>the same as last time but for its small print</source>
<translation>igual que la vez anterior, salvo la letra pequeña</translation>
</message>
<message>
<source>drawn afresh</source>
<translation>dibujado de nuevo</translation>
</message>
<message>
<source>changed since last time: {sheets}</source>
<translation>cambiaron desde la vez anterior: {sheets}</translation>
</message>
<message>
<source>A table or a list is too long for the map. Print {file} with it.</source>
<translation>Una tabla o una lista es demasiado larga para el mapa. Imprima {file} junto con él.</translation>
</message>
<message>
<source>The copies for phones keep their file names, so that printed QR codes still work. Each shows the old name and number until its map is made again.</source>
<translation>Las copias para teléfonos conservan su nombre de archivo, para que los códigos QR impresos sigan funcionando. Cada una muestra el nombre y el número antiguos hasta que se rehaga su mapa.</translation>
</message>
<message>
<source>The copy for phones {file} is out of date.</source>
<translation>La copia para teléfonos {file} está desactualizada.</translation>
</message>
<message>
<source>Another program has {path} open, or it is read-only.</source>
<translation>Otro programa tiene abierto {path}, o es de solo lectura.</translation>
</message>
<message>
<source>Close it there, and make the map again.</source>
<translation>Ciérrelo allí y vuelva a hacer el mapa.</translation>
</message>
<message>
<source>The map shows sensitive data, but its label 'banner' has been removed from {path}.</source>
<translation>El mapa muestra datos sensibles, pero su etiqueta 'banner' se quitó de {path}.</translation>
</message>
<message>
<source>The address '{value}' cannot go into a QR code.</source>
<translation>La dirección '{value}' no cabe en un código QR.</translation>
</message>
<message>
<source>Give a short address of a folder, without spaces, a login or a question mark.</source>
<translation>Indique la dirección corta de una carpeta, sin espacios, credenciales ni signo de interrogación.</translation>
</message>
<message>
<source>QR codes for phones: {path}</source>
<translation>Códigos QR para teléfonos: {path}</translation>
</message>
<message>
<source>Product</source>
<translation>Producto</translation>
</message>
<message>
<source>Page and scale</source>
<translation>Página y escala</translation>
</message>
<message>
<source>Files</source>
<translation>Archivos</translation>
</message>
<message>
<source>These maps are for {day}, but today is {today} and the fire was last mapped on {mapped}. Check the date. If it is wrong, make the maps again with the right one.</source>
<translation>Estos mapas son para el {day}, pero hoy es {today} y el incendio se cartografió por última vez el {mapped}. Revise la fecha. Si es incorrecta, rehaga los mapas con la correcta.</translation>
</message>
<message>
<source>The declination comes from a model for {first} to {last}, so it may be off by a degree or more.</source>
<translation>La declinación procede de un modelo para {first} a {last}, por lo que puede errar en un grado o más.</translation>
</message>
<message>
<source>A background process failed ({cause}), so QGIS did its share of the work. The maps are complete.</source>
<translation>Falló un proceso en segundo plano ({cause}), así que QGIS hizo su parte del trabajo. Los mapas están completos.</translation>
</message>
<message>
<source>Making the {title}</source>
<translation>Haciendo el mapa: {title}</translation>
</message>
<message>
<source>Data</source>
<translation>Datos</translation>
</message>
<message>
<source>Checks and measures</source>
<translation>Revisiones y mediciones</translation>
</message>
<message>
<source>Share, archive and hand over</source>
<translation>Compartir, respaldar y entregar</translation>
</message>
<message>
<source>Incident records</source>
<translation>Registros de incidentes</translation>
</message>
<message>
<source>Build a file name</source>
<translation>Generar un nombre de archivo</translation>
</message>
<message>
<source>Builds the standard name for a kind of file from the incident and the parts that the kind needs.</source>
<translation>Genera el nombre estándar de un tipo de archivo a partir del incidente y de las partes que ese tipo requiere.</translation>
</message>
<message>
<source>Kind of file</source>
<translation>Tipo de archivo</translation>
</message>
<message>
<source>Which naming rule applies.</source>
<translation>Qué regla de nombres se aplica.</translation>
</message>
<message>
<source>Date</source>
<translation>Fecha</translation>
</message>
<message>
<source>As 2026-08-17, with or without a time. By default now.</source>
<translation>Como 2026-08-17, con o sin hora. Por defecto, ahora.</translation>
</message>
<message>
<source>As 2120, in the incident's time zone.</source>
<translation>Como 2120, en la zona horaria del incidente.</translation>
</message>
<message>
<source>Map type</source>
<translation>Tipo de mapa</translation>
</message>
<message>
<source>For maps and projects, such as iap.</source>
<translation>Para mapas y proyectos, como iap.</translation>
</message>
<message>
<source>Page size</source>
<translation>Tamaño de página</translation>
</message>
<message>
<source>For maps and projects.</source>
<translation>Para mapas y proyectos.</translation>
</message>
<message>
<source>Orientation</source>
<translation>Orientación</translation>
</message>
<message>
<source>For maps.</source>
<translation>Para mapas.</translation>
</message>
<message>
<source>Day of use</source>
<translation>Día de uso</translation>
</message>
<message>
<source>For maps. By default the same as the date.</source>
<translation>Para mapas. Por defecto, igual a la fecha.</translation>
</message>
<message>
<source>Data type</source>
<translation>Tipo de datos</translation>
</message>
<message>
<source>For data, such as per or dzr.</source>
<translation>Para datos, como per o dzr.</translation>
</message>
<message>
<source>For data, such as fobs or ir.</source>
<translation>Para datos, como fobs o ir.</translation>
</message>
<message>
<source>Feature type</source>
<translation>Tipo de entidad</translation>
</message>
<message>
<source>For data.</source>
<translation>Para datos.</translation>
</message>
<message>
<source>Coordinate system</source>
<translation>Sistema de coordenadas</translation>
</message>
<message>
<source>For data, as EPSG:26915 or u15n83. By default the incident's.</source>
<translation>Para datos, como EPSG:26915 o u15n83. Por defecto, el del incidente.</translation>
</message>
<message>
<source>Contents</source>
<translation>Contenido</translation>
</message>
<message>
<source>For documents, such as ownership.</source>
<translation>Para documentos, como ownership.</translation>
</message>
<message>
<source>Software</source>
<translation>Software</translation>
</message>
<message>
<source>For databases, such as fimt91.</source>
<translation>Para bases de datos, como fimt91.</translation>
</message>
<message>
<source>Incident number</source>
<translation>Número del incidente</translation>
</message>
<message>
<source>Only to write it differently, as without leading zeros.</source>
<translation>Solo para escribirlo de otra forma, por ejemplo sin ceros a la izquierda.</translation>
</message>
<message>
<source>Extension</source>
<translation>Extensión</translation>
</message>
<message>
<source>By default the one that Fireline uses for the kind.</source>
<translation>Por defecto, la que Fireline usa para ese tipo.</translation>
</message>
<message>
<source>Name</source>
<translation>Nombre</translation>
</message>
<message>
<source>Check base data</source>
<translation>Revisar datos base</translation>
</message>
<message>
<source>Reports, for each product, the base data that is missing, lacks a coordinate system or a needed column, or does not cover the fire.</source>
<translation>Informa, para cada producto, qué datos base faltan, carecen de sistema de coordenadas o de una columna necesaria, o no cubren el incendio.</translation>
</message>
<message>
<source>Required datasets missing</source>
<translation>Conjuntos de datos obligatorios que faltan</translation>
</message>
<message>
<source>Check names</source>
<translation>Revisar nombres</translation>
</message>
<message>
<source>Audits a folder, ours or another team's: missing folders, misplaced files and each part of each name. It proposes the right names, and renames only when asked.</source>
<translation>Audita una carpeta, propia o de otro equipo: carpetas faltantes, archivos mal ubicados y cada parte de cada nombre. Propone los nombres correctos y solo renombra si se le pide.</translation>
</message>
<message>
<source>An incident's folder or any other. A text file with one name a line also works.</source>
<translation>La carpeta de un incidente o cualquier otra. También sirve un archivo de texto con un nombre por línea.</translation>
</message>
<message>
<source>Rename</source>
<translation>Renombrar</translation>
</message>
<message>
<source>Gives files the proposed names, with their companions, and mends QGIS projects.</source>
<translation>Da los nombres propuestos a los archivos y a sus archivos asociados, y corrige los proyectos de QGIS.</translation>
</message>
<message>
<source>Undo the last renaming</source>
<translation>Deshacer el último cambio de nombres</translation>
</message>
<message>
<source>Gives the files their old names back.</source>
<translation>Devuelve a los archivos sus nombres anteriores.</translation>
</message>
<message>
<source>Files renamed</source>
<translation>Archivos renombrados</translation>
</message>
<message>
<source>File names</source>
<translation>Nombres de archivo</translation>
</message>
<message>
<source>Names checked: {count}.</source>
<translation>Nombres revisados: {count}.</translation>
</message>
<message>
<source>Renamed</source>
<translation>Renombrados</translation>
</message>
<message>
<source>Check sources of base data</source>
<translation>Comprobar las fuentes de datos base</translation>
</message>
<message>
<source>Asks each source a small question about the fire's ground, and lists which of them answer.</source>
<translation>Hace a cada fuente una pequeña consulta sobre el terreno del incendio y enumera las que responden.</translation>
</message>
<message>
<source>Sources that answer</source>
<translation>Fuentes que responden</translation>
</message>
<message>
<source>Sources that do not</source>
<translation>Fuentes que no responden</translation>
</message>
<message>
<source>Works out acres, growth, containment, line built, divisions, ownership, structures, repair progress and coordinates, as a report and as CSV tables.</source>
<translation>Calcula acres, crecimiento, contención, línea construida, divisiones, propiedad de la tierra, estructuras, avance de la reparación y coordenadas, como informe y como tablas CSV.</translation>
</message>
<message>
<source>Distance for structures, in miles</source>
<translation>Distancia para estructuras, en millas</translation>
</message>
<message>
<source>Structures this near the perimeter are counted too.</source>
<translation>También se cuentan las estructuras que estén hasta esta distancia del perímetro.</translation>
</message>
<message>
<source>Perimeters kept</source>
<translation>Perímetros conservados</translation>
</message>
<message>
<source>Percent contained</source>
<translation>Porcentaje de contención</translation>
</message>
<message>
<source>Tables</source>
<translation>Tablas</translation>
</message>
<message>
<source>Progression</source>
<translation>Progresión</translation>
</message>
<message>
<source>Gives the ground that first burned in each period, with its acres and the running total. Perimeters may shrink, repeat or arrive out of order.</source>
<translation>Da el terreno que se quemó por primera vez en cada período, con sus acres y el total acumulado. Los perímetros pueden reducirse, repetirse o llegar en desorden.</translation>
</message>
<message>
<source>Period</source>
<translation>Período</translation>
</message>
<message>
<source>One for each perimeter, or for each day in the incident's time zone.</source>
<translation>Uno por cada perímetro, o por cada día en la zona horaria del incidente.</translation>
</message>
<message>
<source>Polygons with PeriodEnd, GrowthAcres and TotalAcres.</source>
<translation>Polígonos con PeriodEnd, GrowthAcres y TotalAcres.</translation>
</message>
<message>
<source>Periods</source>
<translation>Períodos</translation>
</message>
<message>
<source>Backs up, then fixes what has exactly one right answer: invalid shapes, coordinate text, acres, GUIDs, the spelling of listed values, missing incident details, removed layers and columns, and damaged projects.</source>
<translation>Hace una copia de seguridad y corrige lo que tiene una única respuesta correcta: formas no válidas, texto de coordenadas, acres, GUID, la ortografía de los valores de lista, datos del incidente que faltan, capas y columnas quitadas y proyectos dañados.</translation>
</message>
<message>
<source>Values changed</source>
<translation>Valores modificados</translation>
</message>
<message>
<source>Check this computer</source>
<translation>Comprobar este equipo</translation>
</message>
<message>
<source>Takes the sample incident through import, maps, share, sync and archive, checks each result, and says what works here. It uses no network and none of your incidents.</source>
<translation>Lleva el incidente de ejemplo por la importación, los mapas, la exportación, la sincronización y el archivo, comprueba cada resultado y dice qué funciona aquí. No usa la red ni ninguno de sus incidentes.</translation>
</message>
<message>
<source>Where to work and to leave the report, best on your incidents' drive. By default a temporary one.</source>
<translation>Dónde trabajar y dejar el informe; mejor en la unidad de sus incidentes. Por defecto, una carpeta temporal.</translation>
</message>
<message>
<source>Checks that failed</source>
<translation>Comprobaciones fallidas</translation>
</message>
<message>
<source>Validate</source>
<translation>Validar</translation>
</message>
<message>
<source>Checks an incident, or any Event-like file, against the Event standards and for the mistakes that endanger people.</source>
<translation>Revisa un incidente, o cualquier archivo de tipo Event, según los estándares Event y en busca de los errores que ponen en peligro a las personas.</translation>
</message>
<message>
<source>Outside file</source>
<translation>Archivo externo</translation>
</message>
<message>
<source>Checks this file instead of the incident. If INCIDENT is given too, the rows are compared with it.</source>
<translation>Revisa este archivo en lugar del incidente. Si también se indica INCIDENT, las filas se comparan con él.</translation>
</message>
<message>
<source>Fail on errors</source>
<translation>Fallar si hay errores</translation>
</message>
<message>
<source>Stops a model or script when there is an error.</source>
<translation>Detiene un modelo o script cuando hay un error.</translation>
</message>
<message>
<source>Validation</source>
<translation>Validación</translation>
</message>
<message>
<source>Validation found errors: {count}. The worst is in {finding}</source>
<translation>La validación encontró errores: {count}. El más grave está en {finding}</translation>
</message>
<message>
<source>All are listed in {path}.</source>
<translation>Todos se enumeran en {path}.</translation>
</message>
<message>
<source>Add base data</source>
<translation>Agregar datos base</translation>
</message>
<message>
<source>Recognises each layer, clips it to the fire's surroundings, files it with its metadata and styles it. An elevation model becomes shaded relief and contours in feet.</source>
<translation>Reconoce cada capa, la recorta a los alrededores del incendio, la archiva con sus metadatos y le da estilo. Un modelo de elevación se convierte en relieve sombreado y curvas de nivel en pies.</translation>
</message>
<message>
<source>File, zip or folder</source>
<translation>Archivo, zip o carpeta</translation>
</message>
<message>
<source>Vector data in any format that Import data reads, an OpenStreetMap file, or rasters.</source>
<translation>Datos vectoriales en cualquier formato que lea Importar datos, un archivo de OpenStreetMap o rásteres.</translation>
</message>
<message>
<source>Needed only where Fireline cannot tell.</source>
<translation>Solo hace falta cuando Fireline no puede determinarla.</translation>
</message>
<message>
<source>Column of names</source>
<translation>Columna de nombres</translation>
</message>
<message>
<source>Column of classes</source>
<translation>Columna de clases</translation>
</message>
<message>
<source>Road class, owner, damage, fuel model, year of fire and so on. Needed only where Fireline cannot tell.</source>
<translation>Clase de camino, propietario, daño, modelo de combustible, año del incendio, etc. Solo hace falta cuando Fireline no puede determinarla.</translation>
</message>
<message>
<source>Who made the data, for citations. By default the file's name.</source>
<translation>Quién produjo los datos, para las citas. Por defecto, el nombre del archivo.</translation>
</message>
<message>
<source>Only this layer</source>
<translation>Solo esta capa</translation>
</message>
<message>
<source>As the report names it. It joins earlier data of its kind.</source>
<translation>Como la nombra el informe. Se suma a los datos anteriores de su tipo.</translation>
</message>
<message>
<source>Only list what is unknown</source>
<translation>Solo enumerar lo desconocido</translation>
</message>
<message>
<source>Succeeds even if no layer is recognised.</source>
<translation>No falla aunque no se reconozca ninguna capa.</translation>
</message>
<message>
<source>Unit of elevation</source>
<translation>Unidad de elevación</translation>
</message>
<message>
<source>By default what the file says, or else metres.</source>
<translation>Por defecto, la que indique el archivo o, si no, metros.</translation>
</message>
<message>
<source>Keep earlier data of this kind</source>
<translation>Conservar los datos anteriores de este tipo</translation>
</message>
<message>
<source>By default, data added with a DATASET takes its place on maps.</source>
<translation>De forma predeterminada, los datos agregados con un DATASET los sustituyen en los mapas.</translation>
</message>
<message>
<source>It was edited for this incident</source>
<translation>Se editó para este incidente</translation>
</message>
<message>
<source>Files it with the incident's data, so that every archive holds it.</source>
<translation>Lo guarda con los datos del incidente, para que todos los archivos de respaldo lo incluyan.</translation>
</message>
<message>
<source>More files</source>
<translation>Más archivos</translation>
</message>
<message>
<source>To be added in the same step.</source>
<translation>Para añadir en el mismo paso.</translation>
</message>
<message>
<source>Filed data</source>
<translation>Datos guardados</translation>
</message>
<message>
<source>Layers not recognised, one a line</source>
<translation>Capas no reconocidas, una por línea</translation>
</message>
<message>
<source>Mark planned line as completed</source>
<translation>Marcar línea planificada como completada</translation>
</message>
<message>
<source>Turns the stretch of a planned or proposed line between two points into completed line.</source>
<translation>Convierte en línea completada el tramo entre dos puntos de una línea planificada o propuesta.</translation>
</message>
<message>
<source>A point beside the line.</source>
<translation>Un punto junto a la línea.</translation>
</message>
<message>
<source>By default the completed form of the planned line.</source>
<translation>Por defecto, la forma completada de la línea planificada.</translation>
</message>
<message>
<source>Reshape or add to the perimeter</source>
<translation>Remodelar o ampliar el perímetro</translation>
</message>
<message>
<source>Makes a new version of the perimeter. A line that crosses the edge twice becomes the edge there, and an area is added as a spot fire or slop-over.</source>
<translation>Crea una nueva versión del perímetro. Una línea que cruza dos veces el borde pasa a ser el borde en ese tramo, y un área se añade como foco secundario o escape.</translation>
</message>
<message>
<source>A line or an area as WKT, in longitude and latitude.</source>
<translation>Una línea o un área en WKT, en longitud y latitud.</translation>
</message>
<message>
<source>As 2026-08-17 1430, in the incident's time zone. By default now, which for a reshaping counts as assumed.</source>
<translation>Como 2026-08-17 1430, en la zona horaria del incidente. Por defecto, ahora; en una remodelación cuenta como supuesta.</translation>
</message>
<message>
<source>'{value}' is no line or area in longitude and latitude.</source>
<translation>'{value}' no es una línea ni un área en longitud y latitud.</translation>
</message>
<message>
<source>Write it as LINESTRING(-121.87 36.39, -121.86 36.40).</source>
<translation>Escríbala como LINESTRING(-121.87 36.39, -121.86 36.40).</translation>
</message>
<message>
<source>Get base data</source>
<translation>Obtener datos base</translation>
</message>
<message>
<source>Downloads terrain, roads, trails, water, names, owners and the rest for the fire's surroundings, most needed first. Run it again to resume, or to fetch the new ground when the fire has grown.</source>
<translation>Descarga terreno, caminos, senderos, agua, nombres, propietarios y lo demás para los alrededores del incendio, primero lo más necesario. Ejecútelo de nuevo para continuar, o para obtener el terreno nuevo cuando el incendio haya crecido.</translation>
</message>
<message>
<source>Only say how much</source>
<translation>Solo indicar cuánto</translation>
</message>
<message>
<source>Nothing is downloaded.</source>
<translation>No se descarga nada.</translation>
</message>
<message>
<source>Download it all afresh</source>
<translation>Descargar todo de nuevo</translation>
</message>
<message>
<source>By default only what is lacking.</source>
<translation>De forma predeterminada, solo lo que falta.</translation>
</message>
<message>
<source>Datasets added</source>
<translation>Conjuntos agregados</translation>
</message>
<message>
<source>Datasets that failed, wholly or in part</source>
<translation>Conjuntos que fallaron, total o parcialmente</translation>
</message>
<message>
<source>Estimated size</source>
<translation>Tamaño estimado</translation>
</message>
<message>
<source>Import data</source>
<translation>Importar datos</translation>
</message>
<message>
<source>Reads GIS files, GPS files, infrared deliveries and coordinate lists into the Event layers, and files the original. Importing a file twice adds nothing, and an older copy never overwrites a newer edit.</source>
<translation>Incorpora a las capas Event archivos SIG, archivos GPS, entregas de infrarrojo y listas de coordenadas, y guarda el original. Importar un archivo dos veces no agrega nada, y una copia más antigua nunca sobrescribe una edición más reciente.</translation>
</message>
<message>
<source>GeoPackage, File Geodatabase, shapefile, GeoJSON, Esri JSON, KML, GPX, ATAK, CSV or a workbook.</source>
<translation>GeoPackage, File Geodatabase, shapefile, GeoJSON, Esri JSON, KML, GPX, ATAK, CSV o un libro de cálculo.</translation>
</message>
<message>
<source>For rows that state none. A polygon's category closes a walked track into that polygon.</source>
<translation>Para las filas que no indican ninguna. Una categoría de polígono cierra un recorrido a pie para formar ese polígono.</translation>
</message>
<message>
<source>Preview only</source>
<translation>Solo vista previa</translation>
</message>
<message>
<source>Reports what would happen, and writes nothing.</source>
<translation>Informa lo que ocurriría y no escribe nada.</translation>
</message>
<message>
<source>Collected by</source>
<translation>Recopilado por</translation>
</message>
<message>
<source>A name or position, for the filed copy's name.</source>
<translation>Un nombre o cargo, para el nombre de la copia guardada.</translation>
</message>
<message>
<source>Take other fires' rows too</source>
<translation>Incluir también filas de otros incendios</translation>
</message>
<message>
<source>By default, rows that name another incident are skipped.</source>
<translation>Por defecto, se omiten las filas que nombran otro incidente.</translation>
</message>
<message>
<source>To be imported in the same step.</source>
<translation>Para importarlos en el mismo paso.</translation>
</message>
<message>
<source>Add or replace</source>
<translation>Añadir o reemplazar</translation>
</message>
<message>
<source>Makes a perimeter or heat perimeter in the input part of the fire, or the whole of it.</source>
<translation>Hace que un perímetro o perímetro de calor de la entrada sea parte del incendio, o todo él.</translation>
</message>
<message>
<source>Corrections</source>
<translation>Correcciones</translation>
</message>
<message>
<source>JSON: for each group of a preview, its category, access or leave_out. They are remembered.</source>
<translation>JSON: para cada grupo de una vista previa, su category, access o leave_out. Se recuerdan.</translation>
</message>
<message>
<source>Mark edge as controlled</source>
<translation>Marcar borde como controlado</translation>
</message>
<message>
<source>Marks the stretch of fire edge between two points as controlled, or as uncontrolled again.</source>
<translation>Marca el tramo del borde del incendio entre dos puntos como controlado, o de nuevo como no controlado.</translation>
</message>
<message>
<source>A point beside the edge.</source>
<translation>Un punto junto al borde.</translation>
</message>
<message>
<source>Mark as</source>
<translation>Marcar como</translation>
</message>
<message>
<source>uncontrolled undoes an earlier marking.</source>
<translation>uncontrolled deshace una marca anterior.</translation>
</message>
<message>
<source>By default the shorter way between the points is taken.</source>
<translation>Por defecto, se toma el trayecto más corto entre los puntos.</translation>
</message>
<message>
<source>Makes one of the kept perimeter versions the current one, and redraws the edge on it. The time of an infrared flight adopts its heat perimeter.</source>
<translation>Hace actual una de las versiones conservadas del perímetro y redibuja el borde sobre ella. La hora de un vuelo infrarrojo adopta su perímetro de calor.</translation>
</message>
<message>
<source>As Measure lists it, such as 2026-08-17 2130, in the incident's zone.</source>
<translation>Como la muestra Medir, por ejemplo 2026-08-17 2130, en la zona horaria del incidente.</translation>
</message>
<message>
<source>Time of the version</source>
<translation>Hora de la versión</translation>
</message>
<message>
<source>Undo</source>
<translation>Deshacer</translation>
</message>
<message>
<source>Backs up, then takes back the last import, repair, marking of line, or change or choice of perimeter. Edits made since are kept. Run it again to go further back.</source>
<translation>Hace una copia de seguridad y deshace la última importación, reparación, marca de línea, o cambio o elección de perímetro. Los cambios posteriores se conservan. Ejecútelo de nuevo para retroceder más.</translation>
</message>
<message>
<source>What was taken back</source>
<translation>Lo que se deshizo</translation>
</message>
<message>
<source>Update perimeter</source>
<translation>Actualizar perímetro</translation>
</message>
<message>
<source>Adopts a new perimeter, keeps the old one and rebuilds the fire edge. Controlled stretches carry over where the edge has not moved, and line that the fire has crossed is flagged.</source>
<translation>Adopta un nuevo perímetro, conserva el anterior y reconstruye el borde del incendio. Los tramos controlados se mantienen donde el borde no se movió, y se señala la línea que el fuego cruzó.</translation>
</message>
<message>
<source>New perimeter</source>
<translation>Nuevo perímetro</translation>
</message>
<message>
<source>A perimeter, an infrared delivery or a walked track. By default the newest infrared in the incident.</source>
<translation>Un perímetro, una entrega de infrarrojo o un recorrido a pie. Por defecto, el infrarrojo más reciente del incidente.</translation>
</message>
<message>
<source>By default a shape that leaves out most of the fire is added to it, and any other replaces it.</source>
<translation>Por defecto, una forma que deja fuera la mayor parte del incendio se le añade, y cualquier otra lo reemplaza.</translation>
</message>
<message>
<source>Such as 2026-08-17 2130, in the incident's zone. With nothing to adopt, it corrects the current perimeter's time.</source>
<translation>Por ejemplo 2026-08-17 2130, en la zona horaria del incidente. Si no hay nada que adoptar, corrige la hora del perímetro actual.</translation>
</message>
<message>
<source>Tolerance in metres</source>
<translation>Tolerancia en metros</translation>
</message>
<message>
<source>How far off the edge a line may lie and hold it. At first 20; the incident keeps it.</source>
<translation>A qué distancia del borde puede estar una línea y contenerlo. Al principio 20; el incidente la conserva.</translation>
</message>
<message>
<source>Keys with commas, such as roads,dem; or standard; or all, with orthoimagery, topo, tfr and heat.</source>
<translation>Claves con comas, como roads,dem; o standard; o all, con orthoimagery, topo, tfr y heat.</translation>
</message>
<message>
<source>Datasets</source>
<translation>Conjuntos de datos</translation>
</message>
<message>
<source>Mirror</source>
<translation>Espejo</translation>
</message>
<message>
<source>A server of your own. https://host/path is asked for at MIRROR/host/path.</source>
<translation>Un servidor propio. https://host/path se solicita en MIRROR/host/path.</translation>
</message>
<message>
<source>List of sources</source>
<translation>Lista de fuentes</translation>
</message>
<message>
<source>A file with changes to the shipped list.</source>
<translation>Un archivo con cambios a la lista incluida.</translation>
</message>
<message>
<source>Archive</source>
<translation>Archivo de respaldo</translation>
</message>
<message>
<source>Zips the incident's data, products, projects and documents, with shapefile copies and a SHA-256 manifest, and verifies the zip. It is safe while QGIS has the incident open.</source>
<translation>Comprime en un zip los datos, productos, proyectos y documentos del incidente, con copias en shapefile y un manifiesto SHA-256, y verifica el zip. Es seguro aunque QGIS tenga abierto el incidente.</translation>
</message>
<message>
<source>Include base data</source>
<translation>Incluir datos base</translation>
</message>
<message>
<source>Makes the archive larger, but complete.</source>
<translation>Hace que el archivo de respaldo sea más grande, pero completo.</translation>
</message>
<message>
<source>Check transition</source>
<translation>Revisar transición</translation>
</message>
<message>
<source>For the incoming team: proves that every project opens, every layer is found and can be edited, and each type of map can be made again.</source>
<translation>Para el equipo entrante: comprueba que todos los proyectos se abren, que todas las capas se encuentran y se pueden editar, y que cada tipo de mapa se puede volver a hacer.</translation>
</message>
<message>
<source>Errors</source>
<translation>Errores</translation>
</message>
<message>
<source>Restore archive</source>
<translation>Restaurar archivo de respaldo</translation>
</message>
<message>
<source>Verifies an archive and unpacks it as a working incident. It never overwrites one.</source>
<translation>Verifica un archivo de respaldo y lo descomprime como un incidente listo para trabajar. Nunca sobrescribe uno existente.</translation>
</message>
<message>
<source>A zip that Fireline made.</source>
<translation>Un zip creado por Fireline.</translation>
</message>
<message>
<source>Restore backup</source>
<translation>Restaurar copia de seguridad</translation>
</message>
<message>
<source>Backs up the present state, then puts the incident's data back as a dated backup has it. The unit log is kept.</source>
<translation>Hace una copia de seguridad del estado actual y luego deja los datos del incidente como están en una copia de seguridad fechada. El registro de la unidad se conserva.</translation>
</message>
<message>
<source>Backup</source>
<translation>Copia de seguridad</translation>
</message>
<message>
<source>A dated GeoPackage from under incident_data.</source>
<translation>Un GeoPackage fechado que esté dentro de incident_data.</translation>
</message>
<message>
<source>GeoPackage</source>
<translation>GeoPackage</translation>
</message>
<message>
<source>Backup of the state before</source>
<translation>Copia de seguridad del estado anterior</translation>
</message>
<message>
<source>Share</source>
<translation>Compartir</translation>
</message>
<message>
<source>Writes the current perimeter, lines and points for an audience, under the standard name. Hidden and Restricted rows never go out. Nothing is uploaded.</source>
<translation>Escribe el perímetro actual, las líneas y los puntos para una audiencia, con el nombre estándar. Las filas ocultas y las Restricted nunca salen. No se sube nada a la red.</translation>
</message>
<message>
<source>Audience</source>
<translation>Audiencia</translation>
</message>
<message>
<source>public gets only Public rows, without names, contacts or comments. cooperators and incident each add their own rows.</source>
<translation>public recibe solo las filas Public, sin nombres, contactos ni comentarios. cooperators e incident agregan cada uno sus propias filas.</translation>
</message>
<message>
<source>Format</source>
<translation>Formato</translation>
</message>
<message>
<source>Shapefiles and File Geodatabases are zipped. tak is for ATAK.</source>
<translation>Los shapefiles y las File Geodatabases van en zip. tak es para ATAK.</translation>
</message>
<message>
<source>Export</source>
<translation>Exportación</translation>
</message>
<message>
<source>Prepare transition</source>
<translation>Preparar transición</translation>
</message>
<message>
<source>Makes the package for the incoming team: everything, with base data, the final products, and a report of maps, software, symbols and sensitive data.</source>
<translation>Crea el paquete para el equipo entrante: todo, con los datos base, los productos finales y un informe de mapas, software, símbolos y datos sensibles.</translation>
</message>
<message>
<source>Narrative</source>
<translation>Descripción</translation>
</message>
<message>
<source>Equipment, workload, schedule and resources. Without it the report leaves room to write.</source>
<translation>Equipamiento, carga de trabajo, horario y recursos. Si se omite, el informe deja espacio para escribir.</translation>
</message>
<message>
<source>Package</source>
<translation>Paquete</translation>
</message>
<message>
<source>Verify archive</source>
<translation>Verificar archivo de respaldo</translation>
</message>
<message>
<source>Checks every file of an archive against its manifest, and fails naming each one that is damaged or missing.</source>
<translation>Compara cada archivo de un archivo de respaldo con su manifiesto, y falla indicando cada uno que esté dañado o falte.</translation>
</message>
<message>
<source>Files verified</source>
<translation>Archivos verificados</translation>
</message>
<message>
<source>Close shift</source>
<translation>Cerrar turno</translation>
</message>
<message>
<source>Syncs, backs up, refreshes coordinates and acres, validates, makes the maps, writes the daily export and archives, with one report. Findings never block a map.</source>
<translation>Sincroniza, hace una copia de seguridad, actualiza coordenadas y acres, valida, hace los mapas, escribe la exportación diaria y archiva, con un solo informe. Los hallazgos nunca impiden un mapa.</translation>
</message>
<message>
<source>Audience of the export</source>
<translation>Audiencia de la exportación</translation>
</message>
<message>
<source>Who the daily export is for.</source>
<translation>Para quién es la exportación diaria.</translation>
</message>
<message>
<source>Folder of the maps</source>
<translation>Carpeta de los mapas</translation>
</message>
<message>
<source>Daily export</source>
<translation>Exportación diaria</translation>
</message>
<message>
<source>Convert to the other edition</source>
<translation>Convertir a la otra edición</translation>
</message>
<message>
<source>Copies the incident's features, base data and records into a new incident of the other edition, and reports what had no counterpart.</source>
<translation>Copia las entidades, los datos base y los registros del incidente a un incidente nuevo de la otra edición, e informa lo que no tuvo equivalente.</translation>
</message>
<message>
<source>Create incident</source>
<translation>Crear incidente</translation>
</message>
<message>
<source>Makes the standard folders, the master GeoPackage and a QGIS project for editing. It never overwrites an incident.</source>
<translation>Crea las carpetas estándar, el GeoPackage maestro y un proyecto de QGIS para editar. Nunca sobrescribe un incidente.</translation>
</message>
<message>
<source>A perimeter or other data, which gives the location. In a folder, a raster called dem is added as terrain.</source>
<translation>Un perímetro u otros datos, que dan la ubicación. En una carpeta, un ráster llamado dem se agrega como terreno.</translation>
</message>
<message>
<source>Draw the Fire Origin</source>
<translation>Dibujar el origen del incendio</translation>
</message>
<message>
<source>Where the first data is from WFIGS, and says where it is.</source>
<translation>Cuando los primeros datos vienen de WFIGS y dicen dónde está.</translation>
</message>
<message>
<source>Create sample incident</source>
<translation>Crear incidente de ejemplo</translation>
</message>
<message>
<source>Makes a fictional incident with terrain, five days of perimeters, lines, divisions and points, for trying everything out.</source>
<translation>Crea un incidente ficticio con terreno, cinco días de perímetros, líneas, divisiones y puntos, para probarlo todo.</translation>
</message>
<message>
<source>Changes the details that are given, or hands over to a new author. A change of event category must follow the NWCG rules.</source>
<translation>Cambia los detalles que se indiquen o hace el relevo a un nuevo autor. Un cambio de categoría de evento debe seguir las reglas del NWCG.</translation>
</message>
<message>
<source>Details changed</source>
<translation>Detalles modificados</translation>
</message>
<message>
<source>Create incident from its record</source>
<translation>Crear incidente a partir de su registro</translation>
</message>
<message>
<source>Takes the name, unit, local id, IRWIN id, GACC and origin from a WFIGS record, so that none is typed.</source>
<translation>Toma el nombre, la unidad, el ID local, el ID de IRWIN, el GACC y el origen de un registro de WFIGS, para no tener que escribirlos.</translation>
</message>
<message>
<source>The fire's name, Unique Fire Identifier or IRWIN id.</source>
<translation>El nombre del incendio, su Unique Fire Identifier o su ID de IRWIN.</translation>
</message>
<message>
<source>A WFIGS export. Without one, the service is asked.</source>
<translation>Una exportación de WFIGS. Sin ella, se consulta el servicio.</translation>
</message>
<message>
<source>Add to the unit log</source>
<translation>Agregar al registro de la unidad</translation>
</message>
<message>
<source>Adds an entry to the unit log, a person to its roster, or both.</source>
<translation>Agrega una entrada al registro de la unidad, una persona a su lista de personal, o ambas.</translation>
</message>
<message>
<source>Entry</source>
<translation>Entrada</translation>
</message>
<message>
<source>What happened.</source>
<translation>Lo que ocurrió.</translation>
</message>
<message>
<source>As 2026-08-17 1430, in the incident's time zone. By default now.</source>
<translation>Como 2026-08-17 1430, en la zona horaria del incidente. Por defecto, ahora.</translation>
</message>
<message>
<source>Person for the roster</source>
<translation>Persona para la lista de personal</translation>
</message>
<message>
<source>Their name.</source>
<translation>Su nombre.</translation>
</message>
<message>
<source>ICS position</source>
<translation>Cargo en el ICS</translation>
</message>
<message>
<source>Such as GISS.</source>
<translation>Por ejemplo, GISS.</translation>
</message>
<message>
<source>Home base</source>
<translation>Base de origen</translation>
</message>
<message>
<source>Their home unit.</source>
<translation>Su unidad de origen.</translation>
</message>
<message>
<source>Entries in the log</source>
<translation>Entradas en el registro</translation>
</message>
<message>
<source>There is nothing to add.</source>
<translation>No hay nada que agregar.</translation>
</message>
<message>
<source>Give an entry or a person.</source>
<translation>Indique una entrada o una persona.</translation>
</message>
<message>
<source>General message (ICS 213)</source>
<translation>Mensaje general (ICS 213)</translation>
</message>
<message>
<source>Fills a general message from the incident's author as a PDF, and notes it in the unit log.</source>
<translation>Completa en PDF un mensaje general de parte del autor del incidente y lo anota en el registro de la unidad.</translation>
</message>
<message>
<source>To</source>
<translation>Para</translation>
</message>
<message>
<source>Who it is for.</source>
<translation>A quién va dirigido.</translation>
</message>
<message>
<source>Their position</source>
<translation>Su cargo</translation>
</message>
<message>
<source>Such as SITL.</source>
<translation>Por ejemplo, SITL.</translation>
</message>
<message>
<source>Subject</source>
<translation>Asunto</translation>
</message>
<message>
<source>A few words.</source>
<translation>Unas pocas palabras.</translation>
</message>
<message>
<source>Message</source>
<translation>Mensaje</translation>
</message>
<message>
<source>The text of the message.</source>
<translation>El texto del mensaje.</translation>
</message>
<message>
<source>PDF</source>
<translation>PDF</translation>
</message>
<message>
<source>Print the unit log (ICS 214)</source>
<translation>Imprimir el registro de la unidad (ICS 214)</translation>
</message>
<message>
<source>Prints the roster and the log's entries for one operational period as a PDF.</source>
<translation>Imprime en PDF la lista de personal y las entradas del registro de un período operacional.</translation>
</message>
<message>
<source>The day on which the period starts. By default the period now running.</source>
<translation>El día en que comienza el período. Por defecto, el período en curso.</translation>
</message>
<message>
<source>day is 0600 to 1800, night is 1800 to 0600, and both is 24 hours from 0600.</source>
<translation>day es de 0600 a 1800, night es de 1800 a 0600 y both son 24 horas desde las 0600.</translation>
</message>
<message>
<source>Unit leader</source>
<translation>Líder de la unidad</translation>
</message>
<message>
<source>Name and position.</source>
<translation>Nombre y cargo.</translation>
</message>
<message>
<source>The day the maps are for, as 2026-08-17. By default today until noon, then tomorrow.</source>
<translation>El día para el que son los mapas, como 2026-08-17. Por defecto, hoy hasta el mediodía y, después, mañana.</translation>
</message>
<message>
<source>day or night. By default day.</source>
<translation>day o night. Por defecto, day.</translation>
</message>
<message>
<source>By default each product's own.</source>
<translation>Por defecto, el de cada producto.</translation>
</message>
<message>
<source>By default whichever fits the fire.</source>
<translation>Por defecto, la que mejor se ajuste al incendio.</translation>
</message>
<message>
<source>Scale</source>
<translation>Escala</translation>
</message>
<message>
<source>The denominator, such as 24000. Ground that does not fit goes on several sheets.</source>
<translation>El denominador, como 24000. El terreno que no cabe se reparte en varias hojas.</translation>
</message>
<message>
<source>Mark as DRAFT</source>
<translation>Marcar como borrador (DRAFT)</translation>
</message>
<message>
<source>For maps that are only for review.</source>
<translation>Para mapas que son solo para revisión.</translation>
</message>
<message>
<source>Show acres</source>
<translation>Mostrar acres</translation>
</message>
<message>
<source>The current perimeter's acres, in the heading.</source>
<translation>Los acres del perímetro actual, en el encabezado.</translation>
</message>
<message>
<source>Show percent contained</source>
<translation>Mostrar el porcentaje contenido</translation>
</message>
<message>
<source>The share of the edge that is controlled.</source>
<translation>La parte del borde que está controlada.</translation>
</message>
<message>
<source>A sheet for each division</source>
<translation>Una hoja por división</translation>
</message>
<message>
<source>With the IAP map, each with its points' coordinates.</source>
<translation>Con el mapa del IAP, cada una con las coordenadas de sus puntos.</translation>
</message>
<message>
<source>Vicinity map</source>
<translation>Mapa de ubicación</translation>
</message>
<message>
<source>A small map of the surroundings.</source>
<translation>Un mapa pequeño de los alrededores.</translation>
</message>
<message>
<source>UTM grid</source>
<translation>Cuadrícula UTM</translation>
</message>
<message>
<source>Grid lines, with their numbers in metres.</source>
<translation>Líneas de cuadrícula, con sus números en metros.</translation>
</message>
<message>
<source>USNG grid</source>
<translation>Cuadrícula USNG</translation>
</message>
<message>
<source>The U.S. National Grid, in place of the UTM grid.</source>
<translation>La cuadrícula nacional de EE. UU., en lugar de la UTM.</translation>
</message>
<message>
<source>Magnetic declination</source>
<translation>Declinación magnética</translation>
</message>
<message>
<source>auto works it out. Other text is printed as it is.</source>
<translation>auto la calcula. Cualquier otro texto se imprime tal cual.</translation>
</message>
<message>
<source>Address for QR codes</source>
<translation>Dirección para los códigos QR</translation>
</message>
<message>
<source>The web folder that you will copy products/latest to. It is remembered. Nothing is uploaded.</source>
<translation>La carpeta web a la que copiará products/latest. Se recuerda. No se sube nada.</translation>
</message>
<message>
<source>Sensitivity label</source>
<translation>Etiqueta de confidencialidad</translation>
</message>
<message>
<source>Such as For Official Use Only.</source>
<translation>Por ejemplo, For Official Use Only.</translation>
</message>
<message>
<source>Disclaimer</source>
<translation>Descargo de responsabilidad</translation>
</message>
<message>
<source>Printed on the map.</source>
<translation>Se imprime en el mapa.</translation>
</message>
<message>
<source>Source citation</source>
<translation>Cita de las fuentes</translation>
</message>
<message>
<source>Logos</source>
<translation>Logotipos</translation>
</message>
<message>
<source>Prints the first four pictures in base_data/logos.</source>
<translation>Imprime las primeras cuatro imágenes de base_data/logos.</translation>
</message>
<message>
<source>Also as an image</source>
<translation>También como imagen</translation>
</message>
<message>
<source>Writes a PNG or JPEG beside each PDF.</source>
<translation>Escribe un PNG o JPEG junto a cada PDF.</translation>
</message>
<message>
<source>Draw sensitive data</source>
<translation>Dibujar datos sensibles</translation>
</message>
<message>
<source>Archaeological, cultural and species data, on areasc, wfsa and wfip. Those maps are then marked not for the public.</source>
<translation>Datos arqueológicos, culturales y de especies, en areasc, wfsa y wfip. Esos mapas se marcan entonces como no aptos para el público.</translation>
</message>
<message>
<source>Reset the layouts</source>
<translation>Restablecer las composiciones</translation>
</message>
<message>
<source>Backs up these products' master projects and starts them afresh.</source>
<translation>Hace una copia de seguridad de los proyectos maestros de estos productos y los crea de nuevo.</translation>
</message>
<message>
<source>Processes that draw</source>
<translation>Procesos que dibujan</translation>
</message>
<message>
<source>By default one for each core, up to six. With 0, QGIS does all the work itself.</source>
<translation>Por defecto, uno por núcleo, hasta seis. Con 0, QGIS hace todo el trabajo.</translation>
</message>
<message>
<source>{value} is not a usable scale.</source>
<translation>{value} no es una escala utilizable.</translation>
</message>
<message>
<source>Give the denominator, such as 24000.</source>
<translation>Indique el denominador, como 24000.</translation>
</message>
<message>
<source>There is no PNG, JPEG or SVG picture in {path}.</source>
<translation>No hay ninguna imagen PNG, JPEG ni SVG en {path}.</translation>
</message>
<message>
<source>Arrange a map</source>
<translation>Disponer un mapa</translation>
</message>
<message>
<source>Keeps a page, orientation, scale and frames for some products, for every later run. What is left out is chosen by Fireline again.</source>
<translation>Guarda la página, la orientación, la escala y los marcos de algunos productos para todas las ejecuciones siguientes. Lo que se omite lo vuelve a elegir Fireline.</translation>
</message>
<message>
<source>The middle of each sheet, as [[longitude, latitude], …]. It needs the orientation and the scale.</source>
<translation>El centro de cada hoja, como [[longitud, latitud], …]. Requiere la orientación y la escala.</translation>
</message>
<message>
<source>Frames</source>
<translation>Marcos</translation>
</message>
<message>
<source>Products</source>
<translation>Productos</translation>
</message>
<message>
<source>Frames need an orientation and a scale.</source>
<translation>Los marcos requieren una orientación y una escala.</translation>
</message>
<message>
<source>{parameter} is no place on earth: {value}.</source>
<translation>{parameter} no es un lugar de la Tierra: {value}.</translation>
</message>
<message>
<source>Give the longitude first, then the latitude.</source>
<translation>Indique primero la longitud y luego la latitud.</translation>
</message>
<message>
<source>Make maps</source>
<translation>Hacer mapas</translation>
</message>
<message>
<source>Makes map products as georeferenced PDFs under their standard names. Each product has a master project, and what you change there is kept.</source>
<translation>Hace los productos cartográficos como PDF georreferenciados con sus nombres estándar. Cada producto tiene un proyecto maestro, y lo que usted cambie allí se conserva.</translation>
</message>
<message>
<source>Preview a map</source>
<translation>Vista previa de un mapa</translation>
</message>
<message>
<source>Draws one sheet of the first product as a picture. It lies in a hidden folder of the incident, and a later run deletes it after a day. Nothing else is changed.</source>
<translation>Dibuja una hoja del primer producto como imagen. Queda en una carpeta oculta del incidente, y una ejecución posterior la elimina pasado un día. No se cambia nada más.</translation>
</message>
<message>
<source>Sheet</source>
<translation>Hoja</translation>
</message>
<message>
<source>Its number. By default the only one, or the index.</source>
<translation>Su número. Por defecto, la única o el índice.</translation>
</message>
<message>
<source>Picture</source>
<translation>Imagen</translation>
</message>
<message>
<source>Sheets, with any index</source>
<translation>Hojas, con el índice si lo hay</translation>
</message>
<message>
<source>Their names, as JSON</source>
<translation>Sus nombres, como JSON</translation>
</message>
<message>
<source>West, south, east and north of each frame, as JSON</source>
<translation>Oeste, sur, este y norte de cada marco, en JSON</translation>
</message>
<message>
<source>Style an Event layer</source>
<translation>Aplicar estilo a una capa Event</translation>
</message>
<message>
<source>Gives any layer with a FeatureCategory column the standard symbols and labels. Its data is not changed.</source>
<translation>Da los símbolos y las etiquetas estándar a cualquier capa con una columna FeatureCategory. Sus datos no se modifican.</translation>
</message>
<message>
<source>Points, lines or polygons. Alternate and cut column names are understood.</source>
<translation>Puntos, líneas o polígonos. Se reconocen los nombres de columna alternativos y truncados.</translation>
</message>
<message>
<source>Variant</source>
<translation>Variante</translation>
</message>
<message>
<source>Colour, black and white, large for briefings, or with repair status.</source>
<translation>En color, en blanco y negro, grande para reuniones informativas o con el estado de reparación.</translation>
</message>
<message>
<source>Perimeter layer</source>
<translation>Capa del perímetro</translation>
</message>
<message>
<source>Turns fire-edge ticks into the fire; by default the project's Event_Polygon. Rerun after edits.</source>
<translation>Orienta las marcas del borde hacia el fuego; por defecto, el Event_Polygon del proyecto. Repítalo tras editar.</translation>
</message>
<message>
<source>Styled layer</source>
<translation>Capa con estilo</translation>
</message>
<message>
<source>Categories without a symbol</source>
<translation>Categorías sin símbolo</translation>
</message>
<message>
<source>Cannot open the layer {name}.</source>
<translation>No se puede abrir la capa {name}.</translation>
</message>
<message>
<source>{parameter} is empty.</source>
<translation>El parámetro {parameter} está vacío.</translation>
</message>
<message>
<source>'{value}' is not a coordinate system.</source>
<translation>'{value}' no es un sistema de coordenadas.</translation>
</message>
<message>
<source>Give a code such as EPSG:26910.</source>
<translation>Indique un código como EPSG:26910.</translation>
</message>
<message>
<source>The incident's folder. By default, that of the open project.</source>
<translation>La carpeta del incidente. Por defecto, la del proyecto abierto.</translation>
</message>
<message>
<source>Folder for incidents</source>
<translation>Carpeta para incidentes</translation>
</message>
<message>
<source>The incident's own folder is made inside this one.</source>
<translation>La carpeta propia del incidente se crea dentro de esta.</translation>
</message>
<message>
<source>A folder, best on another drive.</source>
<translation>Una carpeta, de preferencia en otro disco.</translation>
</message>
<message>
<source>By default, 'archives' beside the incident.</source>
<translation>Por defecto, 'archives' junto al incidente.</translation>
</message>
<message>
<source>Destination</source>
<translation>Destino</translation>
</message>
<message>
<source>gstop is GSTOP 2006 with the Event standards; geoops is today's PMS 936.</source>
<translation>gstop es GSTOP 2006 con los estándares Event; geoops es el PMS 936 actual.</translation>
</message>
<message>
<source>Edition</source>
<translation>Edición</translation>
</message>
<message>
<source>Used only for a file that names no coordinate system, such as EPSG:26710 for NAD27 UTM zone 10.</source>
<translation>Solo se usa para un archivo que no indica ningún sistema de coordenadas; por ejemplo, EPSG:26710 para NAD27 UTM zona 10.</translation>
</message>
<message>
<source>Coordinate system of the file</source>
<translation>Sistema de coordenadas del archivo</translation>
</message>
<message>
<source>How far beyond the fire to keep. By default 10 miles, and more for a large fire.</source>
<translation>Hasta qué distancia del incendio conservar datos. Por defecto, 10 millas, y más para un incendio grande.</translation>
</message>
<message>
<source>Margin in miles</source>
<translation>Margen en millas</translation>
</message>
<message>
<source>FeatureAccess for rows that state none. Otherwise they are Restricted.</source>
<translation>FeatureAccess para las filas que no indican ninguno. De lo contrario, quedan como Restricted.</translation>
</message>
<message>
<source>FeatureAccess for a new perimeter that states none, and for nothing else. The panel gives the last one's.</source>
<translation>FeatureAccess para un perímetro nuevo que no indica ninguno, y para nada más. El panel propone el del anterior.</translation>
</message>
<message>
<source>Product codes with commas, such as iap,brief; or standard; or all.</source>
<translation>Códigos de producto separados por comas, como iap,brief; o standard; o all.</translation>
</message>
<message>
<source>One end</source>
<translation>Un extremo</translation>
</message>
<message>
<source>The other end</source>
<translation>El otro extremo</translation>
</message>
<message>
<source>A file's path, postgresql://server/database, service=NAME, or a feature service's address. It is remembered.</source>
<translation>La ruta de un archivo, postgresql://servidor/base, service=NOMBRE o la dirección de un servicio de entidades. Se recuerda.</translation>
</message>
<message>
<source>Login</source>
<translation>Credenciales</translation>
</message>
<message>
<source>For a server: its id in QGIS's authentication manager.</source>
<translation>Para un servidor: su id en el administrador de autenticación de QGIS.</translation>
</message>
<message>
<source>A layer with a row for each finding, located where it can be.</source>
<translation>Una capa con una fila por hallazgo, con su ubicación cuando es posible.</translation>
</message>
<message>
<source>Warnings</source>
<translation>Advertencias</translation>
</message>
<message>
<source>Project for editing</source>
<translation>Proyecto de edición</translation>
</message>
<message>
<source>Incident name</source>
<translation>Nombre del incidente</translation>
</message>
<message>
<source>The official name. Titles keep it whole; file names get a plain form.</source>
<translation>El nombre oficial. Los títulos lo conservan completo; los nombres de archivo llevan una forma simplificada.</translation>
</message>
<message>
<source>Unit ID</source>
<translation>ID de unidad</translation>
</message>
<message>
<source>The NWCG Unit ID, such as CABEU or CA-BEU.</source>
<translation>El ID de unidad del NWCG, como CABEU o CA-BEU.</translation>
</message>
<message>
<source>Local incident id</source>
<translation>ID local del incidente</translation>
</message>
<message>
<source>The dispatch number. It is padded to six characters.</source>
<translation>El número de despacho. Se rellena hasta seis caracteres.</translation>
</message>
<message>
<source>Time zone</source>
<translation>Zona horaria</translation>
</message>
<message>
<source>Such as America/Los_Angeles or Pacific. A new incident takes it from the place or the Unit ID.</source>
<translation>Por ejemplo, America/Los_Angeles o Pacific. Un incidente nuevo la toma del lugar o del Unit ID.</translation>
</message>
<message>
<source>Year</source>
<translation>Año</translation>
</message>
<message>
<source>The year the incident began. By default that of the first data, or else this year.</source>
<translation>El año en que comenzó el incidente. Por defecto, el de los primeros datos o, si no, el año actual.</translation>
</message>
<message>
<source>Coordinate system for maps</source>
<translation>Sistema de coordenadas para mapas</translation>
</message>
<message>
<source>A projected system. By default the fire's NAD83 UTM zone.</source>
<translation>Un sistema proyectado. Por defecto, la zona UTM NAD83 del incendio.</translation>
</message>
<message>
<source>The incident's GUID in IRWIN. By default it is taken from imported data.</source>
<translation>El GUID del incidente en IRWIN. Por defecto, se toma de los datos importados.</translation>
</message>
<message>
<source>GACC</source>
<translation>GACC</translation>
</message>
<message>
<source>The Geographic Area Coordination Center.</source>
<translation>El Centro de Coordinación del Área Geográfica.</translation>
</message>
<message>
<source>Author</source>
<translation>Autor</translation>
</message>
<message>
<source>The GIS Specialist, as named on maps and new features.</source>
<translation>El especialista en SIG, tal como figura en los mapas y en las entidades nuevas.</translation>
</message>
<message>
<source>Contact email</source>
<translation>Correo electrónico de contacto</translation>
</message>
<message>
<source>Goes on new features, and never into a public product.</source>
<translation>Se incluye en las entidades nuevas, y nunca en un producto público.</translation>
</message>
<message>
<source>Contact phone</source>
<translation>Teléfono de contacto</translation>
</message>
<message>
<source>The Incident Management Team in charge.</source>
<translation>El Equipo de Manejo de Incidentes a cargo.</translation>
</message>
<message>
<source>Event category</source>
<translation>Categoría de evento</translation>
</message>
<message>
<source>A code such as WF or RX. The event kind follows from it.</source>
<translation>Un código como WF o RX. La clase de evento se deduce de él.</translation>
</message>
<message>
<source>Current incidents</source>
<translation>Incidentes actuales</translation>
</message>
<message>
<source>Applies the WFIGS service's criteria and fall-off rules to an export, in the old schema or the new.</source>
<translation>Aplica los criterios y las reglas de caducidad del servicio WFIGS a una exportación, con el esquema anterior o el nuevo.</translation>
</message>
<message>
<source>A WFIGS export in any format that Import data reads.</source>
<translation>Una exportación de WFIGS en cualquier formato que lea Importar datos.</translation>
</message>
<message>
<source>As of</source>
<translation>Fecha de referencia</translation>
</message>
<message>
<source>A time such as 2026-03-26T23:20Z; without a zone it is UTC. By default now.</source>
<translation>Un momento como 2026-03-26T23:20Z; sin zona horaria, es UTC. Por defecto, ahora.</translation>
</message>
<message>
<source>The current records, with their size class.</source>
<translation>Los registros actuales, con su clase de tamaño.</translation>
</message>
<message>
<source>Dropped records</source>
<translation>Registros descartados</translation>
</message>
<message>
<source>The others, each with its Reason.</source>
<translation>Los demás, cada uno con su motivo en Reason.</translation>
</message>
<message>
<source>Export the fire report</source>
<translation>Exportar el informe del incendio</translation>
</message>
<message>
<source>Checks the incident's fire report, and writes it in the exchange formats as CSV and as a printable page.</source>
<translation>Revisa el informe del incendio de este incidente y lo escribe en los formatos de intercambio, como CSV y como página para imprimir.</translation>
</message>
<message>
<source>CSV file</source>
<translation>Archivo CSV</translation>
</message>
<message>
<source>Feature layer</source>
<translation>Capa de entidades</translation>
</message>
<message>
<source>The address of an ArcGIS feature layer. By default WFIGS's current incident locations.</source>
<translation>La dirección de una capa de entidades de ArcGIS. Por defecto, las ubicaciones de incidentes actuales de WFIGS.</translation>
</message>
<message>
<source>Fetch incidents</source>
<translation>Descargar incidentes</translation>
</message>
<message>
<source>Downloads incident records from an ArcGIS feature layer, whole or not at all. When the service cannot be reached, it gives the last download with the same filters, and its age.</source>
<translation>Descarga registros de incidentes de una capa de entidades de ArcGIS: todos o ninguno. Si no se puede conectar con el servicio, entrega la última descarga con los mismos filtros y su antigüedad.</translation>
</message>
<message>
<source>Name contains</source>
<translation>El nombre contiene</translation>
</message>
<message>
<source>Part of the incident's name, in any letter case.</source>
<translation>Parte del nombre del incidente, en mayúsculas o minúsculas.</translation>
</message>
<message>
<source>State</source>
<translation>Estado</translation>
</message>
<message>
<source>Two letters, such as CA.</source>
<translation>Dos letras, como CA.</translation>
</message>
<message>
<source>Extent</source>
<translation>Extensión</translation>
</message>
<message>
<source>Only incidents in this area.</source>
<translation>Solo los incidentes de esta área.</translation>
</message>
<message>
<source>Use the last download</source>
<translation>Usar la última descarga</translation>
</message>
<message>
<source>Does not ask the service at all.</source>
<translation>No consulta el servicio en absoluto.</translation>
</message>
<message>
<source>Incidents</source>
<translation>Incidentes</translation>
</message>
<message>
<source>The records, with their size class.</source>
<translation>Los registros, con su clase de tamaño.</translation>
</message>
<message>
<source>Age of the download in hours</source>
<translation>Antigüedad de la descarga en horas</translation>
</message>
<message>
<source>The download, as Esri JSON</source>
<translation>La descarga, como Esri JSON</translation>
</message>
<message>
<source>Fill the fire report from the map</source>
<translation>Completar el informe del incendio a partir del mapa</translation>
</message>
<message>
<source>Puts what the incident knows into the empty elements of its fire report: identifiers, the origin and its owner, and wilderness inside the perimeter. It also counts the structures.</source>
<translation>Completa los elementos vacíos del informe del incendio con los datos del incidente: los identificadores, el origen y su propietario, y las áreas silvestres dentro del perímetro. También cuenta las estructuras.</translation>
</message>
<message>
<source>Elements filled</source>
<translation>Elementos completados</translation>
</message>
<message>
<source>Validate records</source>
<translation>Validar registros</translation>
</message>
<message>
<source>Checks a table of incident records or fire reports against the Event Kind and Category rules and the fire report elements. The report names the rules that the table lacks columns for.</source>
<translation>Revisa una tabla de registros de incidentes o de informes de incendios según las reglas de clase y categoría de evento y los elementos del informe del incendio. El informe indica las reglas para las que a la tabla le faltan columnas.</translation>
</message>
<message>
<source>A table in any format that Import data reads.</source>
<translation>Una tabla en cualquier formato que lea Importar datos.</translation>
</message>
<message>
<source>Earlier records</source>
<translation>Registros anteriores</translation>
</message>
<message>
<source>The same table as it was, to check changes of category.</source>
<translation>La misma tabla tal como estaba antes, para revisar los cambios de categoría.</translation>
</message>
<message>
<source>Rules that were not checked</source>
<translation>Reglas que no se revisaron</translation>
</message>
<message>
<source>Rule</source>
<translation>Regla</translation>
</message>
<message>
<source>The table lacks</source>
<translation>Falta en la tabla</translation>
</message>
<message>
<source>Open its project, or give its folder as INCIDENT.</source>
<translation>Abra su proyecto o indique su carpeta como INCIDENT.</translation>
</message>
<message>
<source>Save or discard them, then run this again.</source>
<translation>Guárdelas o descártelas y vuelva a ejecutar esto.</translation>
</message>
<message>
<source>The output would overwrite {path}, which is the input or an incident's data.</source>
<translation>La salida sobrescribiría {path}, que es la entrada o son datos de un incidente.</translation>
</message>
<message>
<source>Choose another file.</source>
<translation>Elija otro archivo.</translation>
</message>
<message>
<source>Cannot write to {path}: {cause}.</source>
<translation>No se puede escribir en {path}: {cause}.</translation>
</message>
<message>
<source>Approve features</source>
<translation>Aprobar objetos</translation>
</message>
<message>
<source>Approves features that came back from phones. Until then they are drawn as proposed.</source>
<translation>Aprueba los objetos que volvieron de los teléfonos. Hasta entonces se dibujan como propuestos.</translation>
</message>
<message>
<source>Its GeometryID. By default all that wait.</source>
<translation>Su GeometryID. Por defecto, todos los que esperan.</translation>
</message>
<message>
<source>Writes a folder for QField or Mergin Maps, without Restricted rows or sensitive base data. Import takes the folder or its zip back.</source>
<translation>Escribe una carpeta para QField o Mergin Maps, sin filas Restricted ni datos base sensibles. Importar recibe de vuelta la carpeta o su zip.</translation>
</message>
<message>
<source>The package's own folder is made inside this one.</source>
<translation>La carpeta del paquete se crea dentro de esta.</translation>
</message>
<message>
<source>Project</source>
<translation>Proyecto</translation>
</message>
<message>
<source>Join an incident</source>
<translation>Unirse a un incidente</translation>
</message>
<message>
<source>Makes this workstation's own copy of the incident at a hub. Base data does not come with it.</source>
<translation>Crea en este puesto su propia copia del incidente de un repositorio. Los datos base no vienen con ella.</translation>
</message>
<message>
<source>Keeps one of the two values of a conflict. The next sync tells the team.</source>
<translation>Conserva uno de los dos valores de un conflicto. La siguiente sincronización lo comunica al equipo.</translation>
</message>
<message>
<source>Keep</source>
<translation>Conservar</translation>
</message>
<message>
<source>current is the value that is on the map.</source>
<translation>current es el valor que está en el mapa.</translation>
</message>
<message>
<source>Conflict</source>
<translation>Conflicto</translation>
</message>
<message>
<source>The Value of its finding, or its feature's GeometryID. By default all.</source>
<translation>El Value de su hallazgo, o el GeometryID de su objeto. Por defecto, todos.</translation>
</message>
<message>
<source>Merges this workstation's edits with the team's at a hub, field by field. A file that does not exist yet becomes a hub. It is safe to repeat after any failure.</source>
<translation>Combina los cambios de este puesto con los del equipo en un repositorio, campo por campo. Un archivo que aún no existe se convierte en repositorio. Puede repetirse sin riesgo tras cualquier fallo.</translation>
</message>
<message>
<source>Send</source>
<translation>Enviar</translation>
</message>
<message>
<source>By default a file or a database is sent to, and a feature service is not.</source>
<translation>Por defecto se envía a un archivo o una base de datos, y no a un servicio de entidades.</translation>
</message>
<message>
<source>A mass delete stops the sync, until you send it or restore the features.</source>
<translation>Una eliminación masiva detiene la sincronización hasta que la envíe o recupere los objetos.</translation>
</message>
<message>
<source>Preview</source>
<translation>Vista previa</translation>
</message>
<message>
<source>Reports what would come and go, and changes nothing.</source>
<translation>Informa de lo que llegaría y saldría, y no cambia nada.</translation>
</message>
<message>
<source>Deleted features</source>
<translation>Objetos eliminados</translation>
</message>
<message>
<source>Sent</source>
<translation>Enviados</translation>
</message>
<message>
<source>Received</source>
<translation>Recibidos</translation>
</message>
<message>
<source>Yes</source>
<translation>Sí</translation>
</message>
<message>
<source>No</source>
<translation>No</translation>
</message>
<message>
<source>The standard ones</source>
<translation>Los habituales</translation>
</message>
<message>
<source>All</source>
<translation>Todos</translation>
</message>
<message>
<source>Empty positions, or parts too small to draw, were left out of these rows: {rows}.</source>
<translation>Se excluyeron posiciones vacías, o partes demasiado pequeñas para dibujarse, de estas filas: {rows}.</translation>
</message>
<message>
<source>its shape is of a kind that Fireline does not read</source>
<translation>su forma es de un tipo que Fireline no lee</translation>
</message>
<message>
<source>its line has fewer than two usable positions</source>
<translation>su línea tiene menos de dos posiciones utilizables</translation>
</message>
<message>
<source>its area has fewer than three usable positions</source>
<translation>su área tiene menos de tres posiciones utilizables</translation>
</message>
<message>
<source>its position is empty, or 0, 0</source>
<translation>su posición está vacía, o es 0, 0</translation>
</message>
<message>
<source>it is a message, not a feature</source>
<translation>es un mensaje, no un elemento</translation>
</message>
<message>
<source>its text is cut off or damaged</source>
<translation>su texto está truncado o dañado</translation>
</message>
<message>
<source>The text is not UTF-8 and was read as {encoding}; check accented letters.</source>
<translation>El texto no está en UTF-8 y se leyó como {encoding}; revise las letras acentuadas.</translation>
</message>
<message>
<source>it is neither GeoJSON nor Esri JSON</source>
<translation>no es GeoJSON ni Esri JSON</translation>
</message>
<message>
<source>The service that wrote this file cut it short, so it may lack rows.</source>
<translation>El servicio que generó este archivo lo truncó, así que pueden faltarle filas.</translation>
</message>
<message>
<source>it is nested too deeply</source>
<translation>tiene demasiados niveles de anidamiento</translation>
</message>
<message>
<source>its coordinate system is a link to somewhere else</source>
<translation>su sistema de coordenadas es un enlace a otro lugar</translation>
</message>
<message>
<source>Export it again in WGS 84.</source>
<translation>Vuelva a exportarlo en WGS 84.</translation>
</message>
<message>
<source>Its links to other files or addresses were not followed.</source>
<translation>No se siguieron sus enlaces a otros archivos o direcciones.</translation>
</message>
<message>
<source>Its pictures to lay over the map were not imported.</source>
<translation>No se importaron sus imágenes para superponer al mapa.</translation>
</message>
<message>
<source>Placemarks that could not be read: {count}.</source>
<translation>Marcas de posición que no se pudieron leer: {count}.</translation>
</message>
<message>
<source>it holds only links ({links}), which Fireline does not follow</source>
<translation>solo contiene enlaces ({links}), que Fireline no sigue</translation>
</message>
<message>
<source>it holds only a picture to lay over the map</source>
<translation>solo contiene una imagen para superponer al mapa</translation>
</message>
<message>
<source>it declares XML entities</source>
<translation>declara entidades XML</translation>
</message>
<message>
<source>Export it again from the program that made it.</source>
<translation>Vuelva a exportarlo desde el programa que lo creó.</translation>
</message>
<message>
<source>Photos that it names but does not hold: {count}. Import the KMZ, zip or folder that has them.</source>
<translation>Fotos que nombra pero no contiene: {count}. Importe el KMZ, el zip o la carpeta que las tenga.</translation>
</message>
<message>
<source>Attachments that are no photos of its features, and stay in the original: {count}.</source>
<translation>Adjuntos que no son fotos de sus elementos, y quedan en el original: {count}.</translation>
</message>
<message>
<source>Rows whose longitude lacked its minus sign: {count}. They were placed west, at the incident.</source>
<translation>Filas cuya longitud no tenía el signo menos: {count}. Se ubicaron al oeste, en el incidente.</translation>
</message>
<message>
<source>Rows with latitude and longitude swapped: {count}. They were placed at the incident.</source>
<translation>Filas con la latitud y la longitud intercambiadas: {count}. Se ubicaron en el incidente.</translation>
</message>
<message>
<source>Rows with UTM coordinates but no zone: {count}. They were placed in the incident's zone.</source>
<translation>Filas con coordenadas UTM pero sin zona: {count}. Se ubicaron en la zona del incidente.</translation>
</message>
<message>
<source>Rows with empty positions, or parts too small to draw, that were left out: {count}.</source>
<translation>Filas de las que se excluyeron posiciones vacías, o partes demasiado pequeñas para dibujarse: {count}.</translation>
</message>
<message>
<source>Rows with a grid reference of 100 m or coarser: {count}. They are at the middle of its square.</source>
<translation>Filas con una referencia de cuadrícula de 100 m o más gruesa: {count}. Están en el centro de su cuadrado.</translation>
</message>
<message>
<source>the position '{value}' seems to lack its west sign or to be swapped, and the incident's location does not settle it</source>
<translation>la posición '{value}' parece no tener el signo del oeste o tener las coordenadas intercambiadas, y la ubicación del incidente no lo aclara</translation>
</message>
<message>
<source>its coordinates lie outside their coordinate system</source>
<translation>sus coordenadas quedan fuera de su sistema de coordenadas</translation>
</message>
<message>
<source>'{value}' cannot be read as coordinates</source>
<translation>'{value}' no se puede leer como coordenadas</translation>
</message>
<message>
<source>'{value}' has no UTM zone, and the incident's location does not settle it</source>
<translation>'{value}' no tiene zona UTM, y la ubicación del incidente no lo aclara</translation>
</message>
<message>
<source>Cannot place the point: {cause}.</source>
<translation>No se puede ubicar el punto: {cause}.</translation>
</message>
<message>
<source>Type it as 36 23.389 N 121 52.327 W, as 36.3898, -121.8721 or as 10S 601150 4027780.</source>
<translation>Escríbalo como 36 23.389 N 121 52.327 W, como 36.3898, -121.8721 o como 10S 601150 4027780.</translation>
</message>
<message>
<source>it names no coordinate system, and none can be told from the incident's location</source>
<translation>no indica ningún sistema de coordenadas, y no se puede deducir de la ubicación del incidente</translation>
</message>
<message>
<source>Ask the sender for the .prj file, or give the coordinate system.</source>
<translation>Pida el archivo .prj al remitente o indique el sistema de coordenadas.</translation>
</message>
<message>
<source>It names no coordinate system and was read as {crs}. If it is NAD27, give that and import it again.</source>
<translation>No indica ningún sistema de coordenadas y se leyó como {crs}. Si es NAD27, indíquelo y vuelva a importarlo.</translation>
</message>
<message>
<source>its datum '{value}' is not WGS84, NAD83 or NAD27</source>
<translation>su datum '{value}' no es WGS84, NAD83 ni NAD27</translation>
</message>
<message>
<source>it has no coordinates</source>
<translation>no tiene coordenadas</translation>
</message>
<message>
<source>it has no header row</source>
<translation>no tiene fila de encabezado</translation>
</message>
<message>
<source>Add one, such as: Name, Latitude, Longitude.</source>
<translation>Agregue una, por ejemplo: Name, Latitude, Longitude.</translation>
</message>
<message>
<source>a quotation mark on line {line} is never closed</source>
<translation>unas comillas de la línea {line} nunca se cierran</translation>
</message>
<message>
<source>Close or remove it.</source>
<translation>Ciérrelas o quítelas.</translation>
</message>
<message>
<source>the sheet is hidden</source>
<translation>la hoja está oculta</translation>
</message>
<message>
<source>it has no rows under its header</source>
<translation>no tiene filas bajo su encabezado</translation>
</message>
<message>
<source>{count} files</source>
<translation>{count} archivos</translation>
</message>
<message>
<source>{size} GB unpacked</source>
<translation>{size} GB sin comprimir</translation>
</message>
<message>
<source>{count} times its packed size</source>
<translation>{count} veces su tamaño comprimido</translation>
</message>
<message>
<source>{count} zips inside one another</source>
<translation>{count} zips uno dentro de otro</translation>
</message>
<message>
<source>its entry '{name}' points outside its folder</source>
<translation>su entrada '{name}' apunta fuera de su carpeta</translation>
</message>
<message>
<source>Ask the sender for an ordinary zip.</source>
<translation>Pida al remitente un zip común.</translation>
</message>
<message>
<source>Ask the sender for the features themselves.</source>
<translation>Pida al remitente los elementos mismos.</translation>
</message>
<message>
<source>Cannot read {file}: {cause}.</source>
<translation>No se puede leer {file}: {cause}.</translation>
</message>
<message>
<source>Ask the sender for a fresh copy, or export it again.</source>
<translation>Pida una copia nueva al remitente o vuelva a exportarlo.</translation>
</message>
<message>
<source>it is past the limit of {limit}</source>
<translation>supera el límite de {limit}</translation>
</message>
<message>
<source>Unpack or split it first.</source>
<translation>Descomprímalo o divídalo primero.</translation>
</message>
<message>
<source>its {ending} file is missing</source>
<translation>falta su archivo {ending}</translation>
</message>
<message>
<source>Ask the sender for all of the shapefile's files.</source>
<translation>Pida al remitente todos los archivos del shapefile.</translation>
</message>
<message>
<source>No product was named.</source>
<translation>No se indicó ningún producto.</translation>
</message>
<message>
<source>Give codes with commas, standard or all.</source>
<translation>Indique códigos separados por comas, standard o all.</translation>
</message>
<message>
<source>Only an incident in the geoops edition has the product {code}.</source>
<translation>Solo un incidente de la edición geoops tiene el producto {code}.</translation>
</message>
<message>
<source>The product</source>
<translation>El producto</translation>
</message>
<message>
<source>The edition</source>
<translation>La edición</translation>
</message>
<message>
<source>Only Approved features are public. Archive hides a feature.</source>
<translation>Solo las entidades Approved son públicas. Archive oculta una entidad.</translation>
</message>
<message>
<source>The line's place in the strategy, drawn as a wide band.</source>
<translation>La función de la línea en la estrategia, dibujada como una banda ancha.</translation>
</message>
<message>
<source>The repair work that is wanted.</source>
<translation>El trabajo de reparación que se necesita.</translation>
</message>
<message>
<source>0 unknown, 1 low, 2 medium, 3 high.</source>
<translation>0 desconocida, 1 baja, 2 media, 3 alta.</translation>
</message>
<message>
<source>The work that the archaeologist has cleared here.</source>
<translation>El trabajo que el arqueólogo autorizó aquí.</translation>
</message>
<message>
<source>The length of the line in feet.</source>
<translation>La longitud de la línea en pies.</translation>
</message>
<message>
<source>The width of the line in feet.</source>
<translation>El ancho de la línea en pies.</translation>
</message>
<message>
<source>The height of the point in feet.</source>
<translation>La elevación del punto en pies.</translation>
</message>
<message>
<source>Who owns the ground.</source>
<translation>Quién es el propietario del terreno.</translation>
</message>
<message>
<source>Free for the GIS Specialist's own use.</source>
<translation>De uso libre para el especialista en SIG.</translation>
</message>
<message>
<source>When the feature was collected in the field, in UTC.</source>
<translation>Cuándo se registró la entidad en el campo, en UTC.</translation>
</message>
<message>
<source>The NWCG Unit ID of the unit with jurisdiction, such as CORMP, or else an NFIRS id.</source>
<translation>El ID de unidad del NWCG de la unidad con jurisdicción, como CORMP, o bien un ID de NFIRS.</translation>
</message>
<message>
<source>How the shape was obtained, which hints at its quality.</source>
<translation>Cómo se obtuvo la geometría, lo que da una idea de su calidad.</translation>
</message>
<message>
<source>When this row was last edited, in UTC.</source>
<translation>Cuándo se editó esta fila por última vez, en UTC.</translation>
</message>
<message>
<source>Anything more that describes the feature.</source>
<translation>Cualquier otro dato que describa la entidad.</translation>
</message>
<message>
<source>A GUID that identifies this feature for its whole life.</source>
<translation>Un GUID que identifica esta entidad durante toda su existencia.</translation>
</message>
<message>
<source>The GUID that IRWIN gave the incident.</source>
<translation>El GUID que IRWIN asignó al incidente.</translation>
</message>
<message>
<source>The dispatch number, with its leading zeros.</source>
<translation>El número de despacho, con sus ceros a la izquierda.</translation>
</message>
<message>
<source>The incident's official name.</source>
<translation>El nombre oficial del incidente.</translation>
</message>
<message>
<source>What the feature is. This chooses its symbol.</source>
<translation>Qué es la entidad. Esto determina su símbolo.</translation>
</message>
<message>
<source>The text beside the symbol on the map, such as DP-5.</source>
<translation>El texto junto al símbolo en el mapa, como DP-5.</translation>
</message>
<message>
<source>A further name that helps to identify the point.</source>
<translation>Un nombre adicional que ayuda a identificar el punto.</translation>
</message>
<message>
<source>How far the symbol is turned, in degrees clockwise from north.</source>
<translation>Cuánto se gira el símbolo, en grados en sentido horario desde el norte.</translation>
</message>
<message>
<source>The area of the shape in acres, to one decimal.</source>
<translation>El área de la geometría en acres, con un decimal.</translation>
</message>
<message>
<source>Who created the feature.</source>
<translation>Quién creó la entidad.</translation>
</message>
<message>
<source>When the feature was created, in UTC.</source>
<translation>Cuándo se creó la entidad, en UTC.</translation>
</message>
<message>
<source>Who last edited the feature.</source>
<translation>Quién editó la entidad por última vez.</translation>
</message>
<message>
<source>The person on the incident who answers for the data.</source>
<translation>La persona del incidente responsable de los datos.</translation>
</message>
<message>
<source>That person's email address.</source>
<translation>El correo electrónico de esa persona.</translation>
</message>
<message>
<source>That person's phone number.</source>
<translation>El número de teléfono de esa persona.</translation>
</message>
<message>
<source>Latitude in degrees and decimal minutes, as pilots use it.</source>
<translation>Latitud en grados y minutos decimales, como la usan los pilotos.</translation>
</message>
<message>
<source>Longitude in degrees and decimal minutes; west is negative.</source>
<translation>Longitud en grados y minutos decimales; el oeste es negativo.</translation>
</message>
<message>
<source>Yes marks a feature added in error. It is then on no map.</source>
<translation>Yes marca una entidad agregada por error. Así no aparece en ningún mapa.</translation>
</message>
<message>
<source>The complex that the fire belongs to, if any.</source>
<translation>El complejo al que pertenece el incendio, si lo hay.</translation>
</message>
<message>
<source>The IRWIN id of that complex.</source>
<translation>El ID de IRWIN de ese complejo.</translation>
</message>
<message>
<source>How far suppression repair has come here.</source>
<translation>Cuánto ha avanzado aquí la reparación de los daños de la supresión.</translation>
</message>
<message>
<source>Notes on the suppression repair.</source>
<translation>Notas sobre la reparación de los daños de la supresión.</translation>
</message>
<message>
<source>Serial numbers and owners of accountable property.</source>
<translation>Números de serie y propietarios de los bienes inventariados.</translation>
</message>
<message>
<source>The Geographic Area Coordination Center for the fire.</source>
<translation>El Centro de Coordinación del Área Geográfica del incendio.</translation>
</message>
<message>
<source>No keeps the feature off every map.</source>
<translation>El valor No excluye la entidad de todos los mapas.</translation>
</message>
<message>
<source>Who may see the feature: the public, cooperating agencies, incident staff, or a named group.</source>
<translation>Quién puede ver la entidad: el público, las agencias cooperantes, el personal del incidente o un grupo determinado.</translation>
</message>
<message>
<source>Give the state and the unit, such as CABEU or CA-BEU.</source>
<translation>Indique el estado y la unidad, como CABEU o CA-BEU.</translation>
</message>
<message>
<source>'{value}' is not a local incident id.</source>
<translation>'{value}' no es un ID local de incidente.</translation>
</message>
<message>
<source>Give the dispatch number: up to ten letters and digits, such as 000419.</source>
<translation>Indique el número de despacho: hasta diez letras y dígitos, como 000419.</translation>
</message>
<message>
<source>'{value}' is no part of the standard name.</source>
<translation>'{value}' no forma parte del nombre estándar.</translation>
</message>
<message>
<source>The {part} is missing.</source>
<translation>Falta la parte «{part}».</translation>
</message>
<message>
<source>The name contains a space.</source>
<translation>El nombre contiene un espacio.</translation>
</message>
<message>
<source>The name contains a period.</source>
<translation>El nombre contiene un punto.</translation>
</message>
<message>
<source>The name contains a special character.</source>
<translation>El nombre contiene un carácter especial.</translation>
</message>
<message>
<source>The name is longer than 255 characters.</source>
<translation>El nombre tiene más de 255 caracteres.</translation>
</message>
<message>
<source>The {part} '{value}' is written '{right}'.</source>
<translation>En la parte «{part}», '{value}' se escribe '{right}'.</translation>
</message>
<message>
<source>The date '{value}' is before this incident of {year}.</source>
<translation>La fecha '{value}' es anterior a este incidente de {year}.</translation>
</message>
<message>
<source>The date '{value}' has not come yet.</source>
<translation>La fecha '{value}' aún no ha llegado.</translation>
</message>
<message>
<source>date</source>
<translation>fecha</translation>
</message>
<message>
<source>time</source>
<translation>hora</translation>
</message>
<message>
<source>year</source>
<translation>año</translation>
</message>
<message>
<source>The {part} '{value}' is not this incident's, which is '{right}'.</source>
<translation>En la parte «{part}», '{value}' no es el valor de este incidente, que es '{right}'.</translation>
</message>
<message>
<source>incident number</source>
<translation>número del incidente</translation>
</message>
<message>
<source>incident name</source>
<translation>nombre del incidente</translation>
</message>
<message>
<source>map type</source>
<translation>tipo de mapa</translation>
</message>
<message>
<source>The map type '{value}' is not a standard abbreviation.</source>
<translation>El tipo de mapa '{value}' no es una abreviatura estándar.</translation>
</message>
<message>
<source>page size</source>
<translation>tamaño de página</translation>
</message>
<message>
<source>orientation</source>
<translation>orientación</translation>
</message>
<message>
<source>The shift '{value}' lacks its date.</source>
<translation>Al turno '{value}' le falta la fecha.</translation>
</message>
<message>
<source>The shift '{value}' does not begin with a real date.</source>
<translation>El turno '{value}' no comienza con una fecha real.</translation>
</message>
<message>
<source>The shift '{value}' does not say day or night.</source>
<translation>El turno '{value}' no dice day ni night.</translation>
</message>
<message>
<source>shift</source>
<translation>turno</translation>
</message>
<message>
<source>feature type</source>
<translation>tipo de entidad</translation>
</message>
<message>
<source>The coordinate system '{value}' names no UTM zone.</source>
<translation>El sistema de coordenadas '{value}' no indica ninguna zona UTM.</translation>
</message>
<message>
<source>coordinate system</source>
<translation>sistema de coordenadas</translation>
</message>
<message>
<source>data type</source>
<translation>tipo de datos</translation>
</message>
<message>
<source>source</source>
<translation>fuente</translation>
</message>
<message>
<source>sheet</source>
<translation>hoja</translation>
</message>
<message>
<source>software</source>
<translation>software</translation>
</message>
<message>
<source>contents</source>
<translation>contenido</translation>
</message>
<message>
<source>suffix</source>
<translation>sufijo</translation>
</message>
<message>
<source>A name of the kind {kind} needs its {part}.</source>
<translation>Un nombre del tipo {kind} necesita la parte «{part}».</translation>
</message>
<message>
<source>Give that part too.</source>
<translation>Indique también esa parte.</translation>
</message>
<message>
<source>The name would be longer than 255 characters.</source>
<translation>El nombre tendría más de 255 caracteres.</translation>
</message>
<message>
<source>Shorten its parts.</source>
<translation>Acorte sus partes.</translation>
</message>
<message>
<source>There is no page size '{value}'.</source>
<translation>No existe el tamaño de página '{value}'.</translation>
</message>
<message>
<source>There is no orientation '{value}'.</source>
<translation>No existe la orientación '{value}'.</translation>
</message>
<message>
<source>Use landscape or portrait.</source>
<translation>Use landscape o portrait.</translation>
</message>
<message>
<source>'{value}' is not an event category.</source>
<translation>'{value}' no es una categoría de evento.</translation>
</message>
<message>
<source>Category {category} belongs to kind {right}, not '{value}'.</source>
<translation>La categoría {category} pertenece a la clase {right}, no a '{value}'.</translation>
</message>
<message>
<source>Its parent is not in this table.</source>
<translation>Su registro principal no está en esta tabla.</translation>
</message>
<message>
<source>The {category} record has no wildfire as its parent.</source>
<translation>El registro {category} no tiene un incendio forestal como registro principal.</translation>
</message>
<message>
<source>A {parent} record is not the parent of a {child} record.</source>
<translation>Un registro {parent} no puede ser el principal de un registro {child}.</translation>
</message>
<message>
<source>Wildfires of this complex in the table: {count}.</source>
<translation>Incendios forestales de este complejo en la tabla: {count}.</translation>
</message>
<message>
<source>It and its wildfire are both in {value}.</source>
<translation>Este registro y su incendio forestal están ambos en {value}.</translation>
</message>
<message>
<source>Its discovery is not the time when the burn was declared a wildfire.</source>
<translation>Su detección no coincide con el momento en que la quema se declaró incendio forestal.</translation>
</message>
<message>
<source>It was discovered before its prescribed fire began.</source>
<translation>Se detectó antes de que comenzara su quema prescrita.</translation>
</message>
<message>
<source>It was declared a wildfire, but no wildfire record has it as parent.</source>
<translation>Se declaró incendio forestal, pero ningún registro de incendio forestal lo tiene como registro principal.</translation>
</message>
<message>
<source>'{name}' (row {id}) was discovered {metres} m away, within six hours.</source>
<translation>'{name}' (fila {id}) se detectó a {metres} m, con no más de seis horas de diferencia.</translation>
</message>
<message>
<source>The record is new, but an Out of Area Response is only ever made by updating a wildfire.</source>
<translation>El registro es nuevo, pero un Out of Area Response solo se crea actualizando un incendio forestal.</translation>
</message>
<message>
<source>The event category</source>
<translation>La categoría de evento</translation>
</message>
<message>
<source>The {category} record '{name}' has no {word} in its name.</source>
<translation>El registro {category} '{name}' no tiene {word} en su nombre.</translation>
</message>
<message>
<source>A {old} record is never updated to {new}.</source>
<translation>Un registro {old} nunca se actualiza a {new}.</translation>
</message>
<message>
<source>The standard does not provide for updating {old} to {new}.</source>
<translation>El estándar no prevé actualizar {old} a {new}.</translation>
</message>
<message>
<source>Create a separate incident for it.</source>
<translation>Cree un incidente aparte para ello.</translation>
</message>
<message>
<source>Change the name along with the category.</source>
<translation>Cambie el nombre junto con la categoría.</translation>
</message>
<message>
<source>'{value}' is not year-unit-local id.</source>
<translation>'{value}' no tiene la forma año-unidad-ID local.</translation>
</message>
<message>
<source>'{value}' is not fire id-unit-report id.</source>
<translation>'{value}' no tiene la forma ID del incendio-unidad-ID del informe.</translation>
</message>
<message>
<source>'{value}' does not agree with {field}.</source>
<translation>'{value}' no concuerda con {field}.</translation>
</message>
<message>
<source>{value} is used in the rows {rows}.</source>
<translation>{value} se usa en las filas {rows}.</translation>
</message>
<message>
<source>Year, responsible unit and local id, such as 2007-NMMEA-000087.</source>
<translation>Año, unidad responsable e ID local, como 2007-NMMEA-000087.</translation>
</message>
<message>
<source>The fire's identifier, the reporting unit and its report id.</source>
<translation>El identificador del incendio, la unidad que informa y el ID de su informe.</translation>
</message>
<message>
<source>The fire's number in its unit and year.</source>
<translation>El número del incendio en su unidad y año.</translation>
</message>
<message>
<source>The report's number in the reporting unit and year.</source>
<translation>El número del informe en la unidad que informa y en el año.</translation>
</message>
<message>
<source>How the fire started, broadly.</source>
<translation>Cómo comenzó el incendio, en términos generales.</translation>
</message>
<message>
<source>The source of ignition, within that kind.</source>
<translation>La fuente de ignición, dentro de esa clase.</translation>
</message>
<message>
<source>When the wildfire was declared controlled: yyyy-mm-dd or mm/dd/yyyy.</source>
<translation>Cuándo se declaró controlado el incendio forestal: aaaa-mm-dd o mm/dd/aaaa.</translation>
</message>
<message>
<source>The time of control, hh:mm in UTC. For local time add the zone: 4:30 pm PDT.</source>
<translation>La hora de control, hh:mm en UTC. Para la hora local, agregue la zona: 4:30 pm PDT.</translation>
</message>
<message>
<source>The strategy first used: IA, WFU or RX.</source>
<translation>La estrategia usada inicialmente: IA, WFU o RX.</translation>
</message>
<message>
<source>Whether that strategy met its objectives.</source>
<translation>Si esa estrategia cumplió sus objetivos.</translation>
</message>
<message>
<source>The highest level of management used for this fire.</source>
<translation>El nivel de manejo más alto usado en este incendio.</translation>
</message>
<message>
<source>How the origin was found, in two parts: General - Corrected GPS.</source>
<translation>Cómo se determinó el origen, en dos partes: General - Corrected GPS.</translation>
</message>
<message>
<source>The broad class of the one owner at the origin.</source>
<translation>La clase general del único propietario en el origen.</translation>
</message>
<message>
<source>The agency or owner that manages the land at the origin.</source>
<translation>La agencia o el propietario que administra la tierra en el origen.</translation>
</message>
<message>
<source>The broad class of land ownership.</source>
<translation>La clase general de propiedad de la tierra.</translation>
</message>
<message>
<source>The owner within that class.</source>
<translation>El propietario dentro de esa clase.</translation>
</message>
<message>
<source>Homes at risk so far, the destroyed included. Count each apartment.</source>
<translation>Viviendas en riesgo hasta ahora, incluidas las destruidas. Cuente cada apartamento.</translation>
</message>
<message>
<source>Homes lost, or damaged so that they must be rebuilt.</source>
<translation>Viviendas perdidas, o tan dañadas que deben reconstruirse.</translation>
</message>
<message>
<source>Other buildings at risk so far, the destroyed included. No poles, fences or bridges.</source>
<translation>Otros edificios en riesgo hasta ahora, incluidos los destruidos. No cuente postes, cercas ni puentes.</translation>
</message>
<message>
<source>Buildings other than homes that were lost.</source>
<translation>Edificios perdidos que no son viviendas.</translation>
</message>
<message>
<source>Y only if the urban interface influenced cost, strategy or management.</source>
<translation>Indique Y solo si la interfaz urbana influyó en el costo, la estrategia o el manejo.</translation>
</message>
<message>
<source>The broadest class of the resource.</source>
<translation>La clase más general del recurso.</translation>
</message>
<message>
<source>The class within that kind.</source>
<translation>La categoría dentro de esa clase.</translation>
</message>
<message>
<source>The type within that category, if it has one.</source>
<translation>El tipo dentro de esa categoría, si lo tiene.</translation>
</message>
<message>
<source>How many took part in the initial response.</source>
<translation>Cuántos participaron en la respuesta inicial.</translation>
</message>
<message>
<source>An official designation inside the perimeter, such as Wilderness.</source>
<translation>Una designación oficial dentro del perímetro, como Wilderness.</translation>
</message>
<message>
<source>The event category, such as WF.</source>
<translation>La categoría de evento, como WF.</translation>
</message>
<message>
<source>When the fire was discovered, in UTC.</source>
<translation>Cuándo se detectó el incendio, en UTC.</translation>
</message>
<message>
<source>The unit responsible at the point of origin.</source>
<translation>La unidad responsable en el punto de origen.</translation>
</message>
<message>
<source>The unit that makes this report.</source>
<translation>La unidad que elabora este informe.</translation>
</message>
<message>
<source>In decimal degrees.</source>
<translation>En grados decimales.</translation>
</message>
<message>
<source>In decimal degrees; west is negative.</source>
<translation>En grados decimales; el oeste es negativo.</translation>
</message>
<message>
<source>'{value}' does not have the form that {field} takes.</source>
<translation>'{value}' no tiene el formato que requiere {field}.</translation>
</message>
<message>
<source>'{value}' is not a whole number from 0 to {most}.</source>
<translation>'{value}' no es un número entero de 0 a {most}.</translation>
</message>
<message>
<source>'{value}' names more than one owner.</source>
<translation>'{value}' nombra a más de un propietario.</translation>
</message>
<message>
<source>'{value}' must have {least} to {most} characters.</source>
<translation>'{value}' debe tener de {least} a {most} caracteres.</translation>
</message>
<message>
<source>'{value}' is not among the known values: {choices}.</source>
<translation>'{value}' no está entre los valores conocidos: {choices}.</translation>
</message>
<message>
<source>{field} is given without {partner}.</source>
<translation>Se indicó {field} sin {partner}.</translation>
</message>
<message>
<source>'{value}' belongs under {right}, not {given}.</source>
<translation>'{value}' corresponde a {right}, no a {given}.</translation>
</message>
<message>
<source>'{value}' is on none of the lists that could be found.</source>
<translation>'{value}' no está en ninguna de las listas que se pudieron encontrar.</translation>
</message>
<message>
<source>The origin has an accuracy but no latitude and longitude.</source>
<translation>El origen tiene una exactitud, pero no latitud ni longitud.</translation>
</message>
<message>
<source>Only a wildfire is declared controlled.</source>
<translation>Solo un incendio forestal se declara controlado.</translation>
</message>
<message>
<source>Control date and time go together.</source>
<translation>La fecha y la hora de control van juntas.</translation>
</message>
<message>
<source>'{value}' is not a date and time.</source>
<translation>'{value}' no es una fecha y hora.</translation>
</message>
<message>
<source>The fire was controlled before it was discovered.</source>
<translation>El incendio se controló antes de ser detectado.</translation>
</message>
<message>
<source>{lost} destroyed, but only {threatened} threatened.</source>
<translation>Estructuras destruidas: {lost}; pero amenazadas, solo {threatened}.</translation>
</message>
<message>
<source>Category {value} is not listed</source>
<translation>La categoría {value} no está en la lista</translation>
</message>
<message>
<source>Declared out</source>
<translation>Declarado extinguido</translation>
</message>
<message>
<source>Declared controlled</source>
<translation>Declarado controlado</translation>
</message>
<message>
<source>Declared contained</source>
<translation>Declarado contenido</translation>
</message>
<message>
<source>Fire report certified</source>
<translation>Informe del incendio certificado</translation>
</message>
<message>
<source>Invalid or quarantined</source>
<translation>No válido o en cuarentena</translation>
</message>
<message>
<source>Started before December of the previous year</source>
<translation>Comenzó antes de diciembre del año anterior</translation>
</message>
<message>
<source>Not yet discovered</source>
<translation>Aún no detectado</translation>
</message>
<message>
<source>Not updated for more than {days} days</source>
<translation>Sin actualizar por más de {days} días</translation>
</message>
<message>
<source>{layer}, row {id}</source>
<translation>{layer}, fila {id}</translation>
</message>
<message>
<source>Layer, column or project that is missing or damaged</source>
<translation>Capa, columna o proyecto que falta o está dañado</translation>
</message>
<message>
<source>Run Repair to make it afresh, or Restore backup to get its values back.</source>
<translation>Ejecute Reparar para crearlo de nuevo, o Restaurar copia de seguridad para recuperar sus valores.</translation>
</message>
<message>
<source>Coordinate text that does not match the point</source>
<translation>Texto de coordenadas que no coincide con el punto</translation>
</message>
<message>
<source>Check which is right. If the point is, run Repair.</source>
<translation>Compruebe cuál es el correcto. Si es el punto, ejecute Reparar.</translation>
</message>
<message>
<source>Drop Point or Helispot without a label</source>
<translation>Drop Point o Helispot sin etiqueta</translation>
</message>
<message>
<source>Type its number in Label: on a photocopy the two look alike.</source>
<translation>Escriba su número en Label: en una fotocopia los dos se parecen.</translation>
</message>
<message>
<source>Drop Point or Helispot number used twice</source>
<translation>Número de Drop Point o Helispot usado dos veces</translation>
</message>
<message>
<source>If the place has moved, delete the old point. Otherwise renumber one.</source>
<translation>Si el lugar se ha trasladado, elimine el punto antiguo. Si no, cambie el número de uno.</translation>
</message>
<message>
<source>Invalid or empty shape</source>
<translation>Geometría no válida o vacía</translation>
</message>
<message>
<source>Run Repair, or redraw or delete the feature.</source>
<translation>Ejecute Reparar, o vuelva a dibujar la entidad o elimínela.</translation>
</message>
<message>
<source>More than one Incident Base</source>
<translation>Más de una Incident Base</translation>
</message>
<message>
<source>Make all but one of them a Camp.</source>
<translation>Cambie todas menos una a Camp.</translation>
</message>
<message>
<source>Another incident's name or id</source>
<translation>Nombre o ID de otro incidente</translation>
</message>
<message>
<source>Correct the value, or delete the feature if it belongs to another fire.</source>
<translation>Corrija el valor, o elimine la entidad si pertenece a otro incendio.</translation>
</message>
<message>
<source>Date in the future</source>
<translation>Fecha en el futuro</translation>
</message>
<message>
<source>Correct the date; times are stored in UTC.</source>
<translation>Corrija la fecha; las horas se guardan en UTC.</translation>
</message>
<message>
<source>GeometryID used twice</source>
<translation>GeometryID usado dos veces</translation>
</message>
<message>
<source>Run Repair, which gives the later row a new one.</source>
<translation>Ejecute Reparar, que asigna uno nuevo a la fila posterior.</translation>
</message>
<message>
<source>Value that is not on the list</source>
<translation>Valor que no está en la lista</translation>
</message>
<message>
<source>Choose a listed value.</source>
<translation>Elija un valor de la lista.</translation>
</message>
<message>
<source>Required value missing</source>
<translation>Falta un valor obligatorio</translation>
</message>
<message>
<source>Value of the wrong type</source>
<translation>Valor de tipo incorrecto</translation>
</message>
<message>
<source>Retype it.</source>
<translation>Vuelva a escribirlo.</translation>
</message>
<message>
<source>Value of the wrong length</source>
<translation>Valor de longitud incorrecta</translation>
</message>
<message>
<source>Shorten or complete it.</source>
<translation>Acórtelo o complételo.</translation>
</message>
<message>
<source>Malformed GUID</source>
<translation>GUID mal formado</translation>
</message>
<message>
<source>Copy it again from its source, or run Repair.</source>
<translation>Vuelva a copiarlo de su fuente o ejecute Reparar.</translation>
</message>
<message>
<source>No coordinate system</source>
<translation>Sin sistema de coordenadas</translation>
</message>
<message>
<source>Ask the sender for the .prj file.</source>
<translation>Pida el archivo .prj al remitente.</translation>
</message>
<message>
<source>Two copies changed one value</source>
<translation>Dos copias cambiaron un mismo valor</translation>
</message>
<message>
<source>Run Settle conflicts to choose.</source>
<translation>Ejecute Resolver conflictos para elegir.</translation>
</message>
<message>
<source>Feature from the field that waits for review</source>
<translation>Objeto de campo que espera revisión</translation>
</message>
<message>
<source>Run Approve features, or set DeleteThis on it.</source>
<translation>Ejecute Aprobar objetos, o active su DeleteThis.</translation>
</message>
<message>
<source>Newer perimeter or flight that is not current</source>
<translation>Perímetro o vuelo más reciente que no es el actual</translation>
</message>
<message>
<source>Run Choose perimeter to make it current, or set DeleteThis on it if it is wrong.</source>
<translation>Ejecute Elegir perímetro para hacerlo vigente, o active su DeleteThis si es erróneo.</translation>
</message>
<message>
<source>Control line that the fire has crossed</source>
<translation>Línea de control que el fuego cruzó</translation>
</message>
<message>
<source>Tell the Situation Unit Leader. Maps, the public's too, show it as held until you trim or hide it.</source>
<translation>Avise al jefe de la Unidad de Situación. Los mapas, también el público, la muestran como controlada hasta que la recorte o la oculte.</translation>
</message>
<message>
<source>Current perimeter far smaller than the one before</source>
<translation>Perímetro actual mucho menor que el anterior</translation>
</message>
<message>
<source>If that is a mistake, run Choose perimeter.</source>
<translation>Si es un error, ejecute Elegir perímetro.</translation>
</message>
<message>
<source>Perimeter or flight whose time is assumed</source>
<translation>Perímetro o vuelo con hora supuesta</translation>
</message>
<message>
<source>Run Update perimeter with the time at which it was mapped.</source>
<translation>Ejecute Actualizar perímetro con la hora en que se cartografió.</translation>
</message>
<message>
<source>Division or branch name that repeats or vanishes</source>
<translation>Nombre de división o rama que se repite o desaparece</translation>
</message>
<message>
<source>A break's Label is the name on its clockwise side, or both names as A/B.</source>
<translation>El Label de un límite es el nombre de su lado horario, o ambos nombres como A/B.</translation>
</message>
<message>
<source>Break that the fire has left behind</source>
<translation>Límite que el incendio ha dejado atrás</translation>
</message>
<message>
<source>Ask Operations where it is now, and move it to the edge.</source>
<translation>Pregunte a Operaciones dónde está ahora, y llévelo al borde.</translation>
</message>
<message>
<source>Fire edge that is off the current perimeter</source>
<translation>Borde del incendio que no está sobre el perímetro actual</translation>
</message>
<message>
<source>If the fire has moved, change the perimeter. Update perimeter hides the line.</source>
<translation>Si el incendio avanzó, cambie el perímetro. Actualizar perímetro oculta la línea.</translation>
</message>
<message>
<source>Points on top of one another</source>
<translation>Puntos uno encima de otro</translation>
</message>
<message>
<source>One hides the other on the map. Move one, or set DeleteThis on a double.</source>
<translation>Uno tapa al otro en el mapa. Mueva uno, o active DeleteThis en el duplicado.</translation>
</message>
<message>
<source>Feature far from the fire</source>
<translation>Entidad lejos del incendio</translation>
</message>
<message>
<source>Check its coordinates and datum.</source>
<translation>Revise sus coordenadas y su datum.</translation>
</message>
<message>
<source>Acres that disagree with the shape</source>
<translation>Acres que no concuerdan con la geometría</translation>
</message>
<message>
<source>Run Repair to work them out again.</source>
<translation>Ejecute Reparar para recalcularlos.</translation>
</message>
<message>
<source>Feature of unknown category</source>
<translation>Entidad de categoría desconocida</translation>
</message>
<message>
<source>Choose what it is.</source>
<translation>Elija qué es.</translation>
</message>
<message>
<source>File name that departs from the standard</source>
<translation>Nombre de archivo que se aparta del estándar</translation>
</message>
<message>
<source>Rename it.</source>
<translation>Renómbrelo.</translation>
</message>
<message>
<source>File in the wrong folder</source>
<translation>Archivo en la carpeta incorrecta</translation>
</message>
<message>
<source>Move it.</source>
<translation>Muévalo.</translation>
</message>
<message>
<source>Standard folder missing</source>
<translation>Falta una carpeta estándar</translation>
</message>
<message>
<source>Create it.</source>
<translation>Créela.</translation>
</message>
<message>
<source>Long path</source>
<translation>Ruta larga</translation>
</message>
<message>
<source>Keep the incident nearer the root of the drive.</source>
<translation>Guarde el incidente más cerca de la raíz del disco.</translation>
</message>
<message>
<source>Event Kind and Category that do not pair</source>
<translation>Clase y categoría de evento que no se corresponden</translation>
</message>
<message>
<source>Correct one of the two.</source>
<translation>Corrija una de las dos.</translation>
</message>
<message>
<source>Unique Fire Identifier used twice</source>
<translation>Unique Fire Identifier usado dos veces</translation>
</message>
<message>
<source>Give one fire a new local id.</source>
<translation>Asigne un nuevo ID local a uno de los incendios.</translation>
</message>
<message>
<source>Prescribed fire without RX in its name</source>
<translation>Quema prescrita sin RX en su nombre</translation>
</message>
<message>
<source>Add RX to the name.</source>
<translation>Agregue RX al nombre.</translation>
</message>
<message>
<source>BAER record without BAER in its name</source>
<translation>Registro BAER sin BAER en su nombre</translation>
</message>
<message>
<source>Add BAER to the name.</source>
<translation>Agregue BAER al nombre.</translation>
</message>
<message>
<source>Rehabilitation record without FR in its name</source>
<translation>Registro de rehabilitación sin FR en su nombre</translation>
</message>
<message>
<source>Add FR to the name.</source>
<translation>Agregue FR al nombre.</translation>
</message>
<message>
<source>Complex without Complex in its name</source>
<translation>Complejo sin Complex en su nombre</translation>
</message>
<message>
<source>Add Complex to the name.</source>
<translation>Agregue Complex al nombre.</translation>
</message>
<message>
<source>Record without its parent wildfire</source>
<translation>Registro sin su incendio forestal principal</translation>
</message>
<message>
<source>Link it to the wildfire.</source>
<translation>Vincúlelo al incendio forestal.</translation>
</message>
<message>
<source>Relationship that is not allowed</source>
<translation>Relación no permitida</translation>
</message>
<message>
<source>Remove the link or correct a category.</source>
<translation>Quite el vínculo o corrija una categoría.</translation>
</message>
<message>
<source>Complex with fewer than two wildfires</source>
<translation>Complejo con menos de dos incendios forestales</translation>
</message>
<message>
<source>Link its wildfires to it.</source>
<translation>Vincule sus incendios forestales al complejo.</translation>
</message>
<message>
<source>Out of Area Response in its parent's dispatch center</source>
<translation>Out of Area Response en el centro de despacho de su registro principal</translation>
</message>
<message>
<source>Relate the two records in dispatch instead.</source>
<translation>En su lugar, relacione los dos registros en el despacho.</translation>
</message>
<message>
<source>Wildfire that does not fit its escaped prescribed fire</source>
<translation>Incendio forestal que no concuerda con su quema prescrita escapada</translation>
</message>
<message>
<source>Date the wildfire from its declaration, and give it a record of its own.</source>
<translation>Feche el incendio forestal a partir de su declaración y asígnele un registro propio.</translation>
</message>
<message>
<source>Change of category that is not allowed</source>
<translation>Cambio de categoría no permitido</translation>
</message>
<message>
<source>Restore the category and create a separate record.</source>
<translation>Restaure la categoría y cree un registro aparte.</translation>
</message>
<message>
<source>Likely duplicate of one ignition</source>
<translation>Probable duplicado de una misma ignición</translation>
</message>
<message>
<source>Keep one record for one ignition.</source>
<translation>Conserve un solo registro por ignición.</translation>
</message>
<message>
<source>Value in the wrong format</source>
<translation>Valor con formato incorrecto</translation>
</message>
<message>
<source>Value without, or at odds with, its partner</source>
<translation>Valor sin su valor asociado o en conflicto con él</translation>
</message>
<message>
<source>Give a matching pair.</source>
<translation>Indique un par que concuerde.</translation>
</message>
<message>
<source>Control date or time out of place</source>
<translation>Fecha u hora de control fuera de lugar</translation>
</message>
<message>
<source>Give both, after discovery, and only for a wildfire.</source>
<translation>Indique ambas, posteriores a la detección, y solo para un incendio forestal.</translation>
</message>
<message>
<source>More destroyed than threatened</source>
<translation>Más estructuras destruidas que amenazadas</translation>
</message>
<message>
<source>Several owners at the point of origin</source>
<translation>Varios propietarios en el punto de origen</translation>
</message>
<message>
<source>Give one.</source>
<translation>Indique uno solo.</translation>
</message>
<message>
<source>Unique Fire Identifier that does not match its parts</source>
<translation>Unique Fire Identifier que no coincide con sus partes</translation>
</message>
<message>
<source>Build it again.</source>
<translation>Vuelva a generarlo.</translation>
</message>
<message>
<source>Unique Fire Report Identifier that does not match its parts</source>
<translation>Unique Fire Report Identifier que no coincide con sus partes</translation>
</message>
<message>
<source>Report identifier used twice</source>
<translation>Identificador de informe usado dos veces</translation>
</message>
<message>
<source>Give one report a new local id.</source>
<translation>Asigne un nuevo ID local a uno de los informes.</translation>
</message>
<message>
<source>Pacific</source>
<translation>Pacífico</translation>
</message>
<message>
<source>Mountain</source>
<translation>Montaña</translation>
</message>
<message>
<source>Mountain, in Idaho and Oregon</source>
<translation>Montaña, en Idaho y Oregón</translation>
</message>
<message>
<source>Arizona, without daylight time</source>
<translation>Arizona, sin horario de verano</translation>
</message>
<message>
<source>Central</source>
<translation>Centro</translation>
</message>
<message>
<source>Eastern</source>
<translation>Este</translation>
</message>
<message>
<source>Alaska</source>
<translation>Alaska</translation>
</message>
<message>
<source>Aleutian</source>
<translation>Aleutianas</translation>
</message>
<message>
<source>Hawaii</source>
<translation>Hawái</translation>
</message>
<message>
<source>Atlantic</source>
<translation>Atlántico</translation>
</message>
<message>
<source>Chamorro</source>
<translation>Chamorro</translation>
</message>
<message>
<source>Samoa</source>
<translation>Samoa</translation>
</message>
<message>
<source>Cannot style {name}: {cause}.</source>
<translation>No se puede aplicar estilo a {name}: {cause}.</translation>
</message>
<message>
<source>Check the layer's kind of shape.</source>
<translation>Revise el tipo de geometría de la capa.</translation>
</message>
<message>
<source>The layer {name} has no shapes or no FeatureCategory column.</source>
<translation>La capa {name} no tiene geometrías o no tiene la columna FeatureCategory.</translation>
</message>
<message>
<source>Import it into an incident instead, which can infer categories.</source>
<translation>En su lugar, impórtela a un incidente; así se pueden deducir las categorías.</translation>
</message>
<message>
<source>the answer holds no GeoJSON features</source>
<translation>la respuesta no contiene entidades GeoJSON</translation>
</message>
<message>
<source>'{value}' is not a time zone.</source>
<translation>'{value}' no es una zona horaria.</translation>
</message>
<message>
<source>Give an IANA name, such as America/Los_Angeles.</source>
<translation>Indique un nombre IANA, como America/Los_Angeles.</translation>
</message>
<message>
<source>{what} '{value}' is not a date.</source>
<translation>{what} '{value}' no es una fecha.</translation>
</message>
<message>
<source>A disk is full: the incident's, the destination's or that of the temporary folder.</source>
<translation>Un disco está lleno: el del incidente, el del destino o el de la carpeta temporal.</translation>
</message>
<message>
<source>Cannot write to {path}: the disk is full.</source>
<translation>No se puede escribir en {path}: el disco está lleno.</translation>
</message>
<message>
<source>Free some space, and run this again.</source>
<translation>Libere espacio y ejecútelo de nuevo.</translation>
</message>
<message>
<source>The path is too long. Move the incident nearer the root of the drive.</source>
<translation>La ruta es demasiado larga. Acerque el incidente a la raíz de la unidad.</translation>
</message>
<message>
<source>Copy the incident to a folder that you may write to.</source>
<translation>Copie el incidente a una carpeta en la que pueda escribir.</translation>
</message>
<message>
<source>Close any program that has the file open, or choose a folder that you may write to.</source>
<translation>Cierre cualquier programa que tenga abierto el archivo, o elija una carpeta en la que pueda escribir.</translation>
</message>
<message>
<source>Free some space, or choose a folder that you may write to.</source>
<translation>Libere espacio o elija una carpeta en la que pueda escribir.</translation>
</message>
<message>
<source>The computer ran out of memory. Close other programs, or split the input, and run this again.</source>
<translation>El equipo se quedó sin memoria. Cierre otros programas o divida la entrada, y ejecútelo de nuevo.</translation>
</message>
<message>
<source>Cannot use {path}: {cause}.</source>
<translation>No se puede usar {path}: {cause}.</translation>
</message>
<message>
<source>Check the path, the permissions and the free space.</source>
<translation>Revise la ruta, los permisos y el espacio libre.</translation>
</message>
<message>
<source>A shape lies outside the coordinate system in use. The findings list features far from the fire.</source>
<translation>Una forma queda fuera del sistema de coordenadas en uso. Los hallazgos indican los objetos lejos del incendio.</translation>
</message>
<message>
<source>Unexpected fault in Fireline ({cause}). Please report it, with the log: {path}</source>
<translation>Fallo inesperado en Fireline ({cause}). Por favor, notifíquelo junto con el registro: {path}</translation>
</message>
<message>
<source>Cannot use {path}: another program is writing to it, or keeps it locked.</source>
<translation>No se puede usar {path}: otro programa está escribiendo en él o lo mantiene bloqueado.</translation>
</message>
<message>
<source>Let it finish, or close it, and run this again. Nothing was changed.</source>
<translation>Deje que termine, o ciérrelo, y ejecútelo de nuevo. No se cambió nada.</translation>
</message>
<message>
<source>Check that the disk is there and may be written to. If the file is damaged, run Restore backup.</source>
<translation>Compruebe que el disco está conectado y admite escritura. Si el archivo está dañado, ejecute Restaurar copia de seguridad.</translation>
</message>
<message>
<source>The download from {url} did not finish: {cause}.</source>
<translation>La descarga desde {url} no terminó: {cause}.</translation>
</message>
<message>
<source>No part of it was kept. Try again later.</source>
<translation>No se conservó ninguna parte. Inténtelo más tarde.</translation>
</message>
<message>
<source>{url} refused the request: {cause}.</source>
<translation>{url} rechazó la solicitud: {cause}.</translation>
</message>
<message>
<source>Check the address and the filters.</source>
<translation>Revise la dirección y los filtros.</translation>
</message>
<message>
<source>'{value}' is not a web address.</source>
<translation>'{value}' no es una dirección web.</translation>
</message>
<message>
<source>It starts with https://.</source>
<translation>Empieza por https://.</translation>
</message>
<message>
<source>HTTP {status}, and the answer is not JSON</source>
<translation>HTTP {status}, y la respuesta no es JSON</translation>
</message>
<message>
<source>the answer is larger than {size} MB</source>
<translation>la respuesta supera los {size} MB</translation>
</message>
<message>
<source>Waiting {seconds} s after: {cause}</source>
<translation>Esperando {seconds} s después de: {cause}</translation>
</message>
<message>
<source>Cannot reach {url}: {cause}.</source>
<translation>No se puede conectar con {url}: {cause}.</translation>
</message>
<message>
<source>Check the network and QGIS's proxy settings.</source>
<translation>Revise la red y la configuración del proxy de QGIS.</translation>
</message>
<message>
<source>the service did not answer</source>
<translation>el servicio no respondió</translation>
</message>
<message>
<source>the connection was cut</source>
<translation>se cortó la conexión</translation>
</message>
<message>
<source>Waiting for another program to finish with the file</source>
<translation>Esperando a que otro programa termine con el archivo</translation>
</message>
<message>
<source>no answer</source>
<translation>sin respuesta</translation>
</message>
<message>
<source>Outcome</source>
<translation>Resultado</translation>
</message>
<message>
<source>Your own is kept. Name it in DATASETS to replace it.</source>
<translation>Se conserva el suyo. Nómbrelo en DATASETS para sustituirlo.</translation>
</message>
<message>
<source>Up to date.</source>
<translation>Al día.</translation>
</message>
<message>
<source>No source serves this place.</source>
<translation>Ninguna fuente cubre este lugar.</translation>
</message>
<message>
<source>{dataset}: {source} stands in for a source that failed.</source>
<translation>{dataset}: {source} sustituye a una fuente que falló.</translation>
</message>
<message>
<source>{dataset} ({source}) could not be fetched.</source>
<translation>No se pudo obtener {dataset} ({source}).</translation>
</message>
<message>
<source>Run this again to go on from there, or add a file with Add base data.</source>
<translation>Ejecute esto de nuevo para continuar desde ahí, o agregue un archivo con Agregar datos base.</translation>
</message>
<message>
<source>Features: {count}.</source>
<translation>Entidades: {count}.</translation>
</message>
<message>
<source>It has none here.</source>
<translation>No tiene ninguna aquí.</translation>
</message>
<message>
<source>Filed.</source>
<translation>Archivado.</translation>
</message>
<message>
<source>It answers.</source>
<translation>Responde.</translation>
</message>
<message>
<source>Sources of base data</source>
<translation>Fuentes de datos base</translation>
</message>
<message>
<source>Sources that do not answer: {count}.</source>
<translation>Fuentes que no responden: {count}.</translation>
</message>
<message>
<source>To change an address, copy its section from {shipped} into {own}.</source>
<translation>Para cambiar una dirección, copie su sección de {shipped} a {own}.</translation>
</message>
<message>
<source>The incident already follows {edition}.</source>
<translation>El incidente ya sigue la edición {edition}.</translation>
</message>
<message>
<source>Choose the other edition.</source>
<translation>Elija la otra edición.</translation>
</message>
<message>
<source>In this edition other line holds the edge: {before}% contained is now {now}%.</source>
<translation>En esta edición contienen el borde otras líneas: el {before}% contenido es ahora el {now}%.</translation>
</message>
<message>
<source>Public features that were not Approved are now for Cooperators: {count}.</source>
<translation>Entidades Public que no estaban Approved y ahora son para Cooperators: {count}.</translation>
</message>
<message>
<source>The fire's place and Unit ID do not settle its time zone.</source>
<translation>El lugar y el Unit ID del incendio no determinan su zona horaria.</translation>
</message>
<message>
<source>Give TIME_ZONE as {zones}.</source>
<translation>Indique TIME_ZONE como {zones}.</translation>
</message>
<message>
<source>The export for {audience} holds no current perimeter.</source>
<translation>La exportación para {audience} no contiene el perímetro actual.</translation>
</message>
<message>
<source>Import one, or draw a Wildfire Daily Fire Perimeter.</source>
<translation>Importe uno o dibuje un Wildfire Daily Fire Perimeter.</translation>
</message>
<message>
<source>Part of the stretch still counts as controlled, because built line lies on it.</source>
<translation>Parte del tramo sigue contando como controlada porque tiene línea construida.</translation>
</message>
<message>
<source>the marking of {metres} m of edge</source>
<translation>el marcado de {metres} m de borde</translation>
</message>
<message>
<source>The infrared of {time} has not been adopted. This reshapes the perimeter from before it.</source>
<translation>El infrarrojo de {time} no se ha adoptado. Esto remodela el perímetro anterior a él.</translation>
</message>
<message>
<source>the added spot fire or slop-over</source>
<translation>el foco secundario o escape añadido</translation>
</message>
<message>
<source>the reshaping of the perimeter</source>
<translation>la remodelación del perímetro</translation>
</message>
<message>
<source>That time is before the current perimeter's, {time}.</source>
<translation>Esa hora es anterior a la del perímetro vigente, {time}.</translation>
</message>
<message>
<source>The area adds no ground to the fire.</source>
<translation>El área no añade terreno al incendio.</translation>
</message>
<message>
<source>Draw it outside the fire, or across its edge.</source>
<translation>Dibújela fuera del incendio o cruzando su borde.</translation>
</message>
<message>
<source>The area is {distance} miles from the fire.</source>
<translation>El área está a {distance} millas del incendio.</translation>
</message>
<message>
<source>The two points are not beside one planned or proposed line.</source>
<translation>Los dos puntos no están junto a una misma línea planificada o propuesta.</translation>
</message>
<message>
<source>Click within 300 m of the line, at both ends of what has been built.</source>
<translation>Haga clic a menos de 300 m de la línea, en ambos extremos de lo construido.</translation>
</message>
<message>
<source>the completion of {metres} m of {name}</source>
<translation>la finalización de {metres} m de {name}</translation>
</message>
<message>
<source>{name} does not say how it is built, so it is taken for hand line. Choose the category if it is not.</source>
<translation>{name} no dice cómo se construye, así que se toma como línea manual. Elija la categoría si no lo es.</translation>
</message>
<message>
<source>it has no polygon or track of a fire</source>
<translation>no tiene ningún polígono ni recorrido de un incendio</translation>
</message>
<message>
<source>{file} holds no perimeter of this fire: {cause}.</source>
<translation>{file} no contiene ningún perímetro de este incendio: {cause}.</translation>
</message>
<message>
<source>Choose a perimeter, an infrared delivery or a walked track. If it is ours, give a mode too.</source>
<translation>Elija un perímetro, una entrega de infrarrojo o un recorrido a pie. Si es nuestro, indique también un modo.</translation>
</message>
<message>
<source>Perimeter update</source>
<translation>Actualización del perímetro</translation>
</message>
<message>
<source>the perimeter update</source>
<translation>la actualización del perímetro</translation>
</message>
<message>
<source>There is no newer infrared perimeter, so the edge was rebuilt on the current one.</source>
<translation>No hay un perímetro infrarrojo más reciente, así que el borde se reconstruyó sobre el actual.</translation>
</message>
<message>
<source>{acres} acres at {time}; {percent}% of the edge is controlled.</source>
<translation>{acres} acres al {time}; el {percent}% del borde está controlado.</translation>
</message>
<message>
<source>Control lines that the fire has crossed: {count}. Their Comments now say so.</source>
<translation>Líneas de control que el fuego cruzó: {count}. Su campo Comments ahora lo indica.</translation>
</message>
<message>
<source>Metres inside the fire</source>
<translation>Metros dentro del incendio</translation>
</message>
<message>
<source>The perimeter of {time} is hidden, or not approved.</source>
<translation>El perímetro de {time} está oculto o no está aprobado.</translation>
</message>
<message>
<source>Change its DeleteThis, IsVisible or FeatureStatus first, or choose another.</source>
<translation>Cambie antes su DeleteThis, IsVisible o FeatureStatus, o elija otro.</translation>
</message>
<message>
<source>the choice of the perimeter of {perimeter}</source>
<translation>la elección del perímetro de {perimeter}</translation>
</message>
<message>
<source>The perimeter of {time} is now Approved.</source>
<translation>El perímetro de {time} está ahora Approved.</translation>
</message>
<message>
<source>No one perimeter has the time {time}.</source>
<translation>No hay un único perímetro con la hora {time}.</translation>
</message>
<message>
<source>Measure lists them all. The latest are: {times}.</source>
<translation>Medir los muestra todos. Los últimos son: {times}.</translation>
</message>
<message>
<source>Making the sample incident</source>
<translation>Creando el incidente de ejemplo</translation>
</message>
<message>
<source>the sample</source>
<translation>el ejemplo</translation>
</message>
<message>
<source>Perimeters</source>
<translation>Perímetros</translation>
</message>
<message>
<source>The sample was made. It measures {acres} acres, {percent}% contained, as it should.</source>
<translation>Se creó el ejemplo. Mide {acres} acres, con un {percent}% contenido, como debe ser.</translation>
</message>
<message>
<source>Points imported from {format}</source>
<translation>Puntos importados de {format}</translation>
</message>
<message>
<source>Metres between the point from {format} and its true place</source>
<translation>Metros entre el punto de {format} y su lugar verdadero</translation>
</message>
<message>
<source>A point from each of these landed in its true place: {formats}.</source>
<translation>Un punto de cada uno de estos cayó en su lugar verdadero: {formats}.</translation>
</message>
<message>
<source>GDAL cannot read {file}.</source>
<translation>GDAL no puede leer {file}.</translation>
</message>
<message>
<source>Private features or names in {format}</source>
<translation>Objetos o nombres privados en {format}</translation>
</message>
<message>
<source>Each export has the perimeter's true acres, and no drop point or author's name: {formats}.</source>
<translation>Cada exportación tiene los acres verdaderos del perímetro, y ningún punto de entrega ni nombre de autor: {formats}.</translation>
</message>
<message>
<source>the second workstation</source>
<translation>el segundo puesto</translation>
</message>
<message>
<source>Edits after the sync</source>
<translation>Cambios tras la sincronización</translation>
</message>
<message>
<source>A second workstation joined through a file hub, and each received the other's edit.</source>
<translation>Un segundo puesto se unió mediante un repositorio en archivo, y cada uno recibió el cambio del otro.</translation>
</message>
<message>
<source>the restored archive</source>
<translation>el archivo restaurado</translation>
</message>
<message>
<source>Layers that differ in the restored archive</source>
<translation>Capas que difieren en el archivo restaurado</translation>
</message>
<message>
<source>Editing projects in the restored archive</source>
<translation>Proyectos de edición en el archivo restaurado</translation>
</message>
<message>
<source>The archive was verified and restored, with every feature as it was.</source>
<translation>El archivo se verificó y se restauró, con todos los objetos como estaban.</translation>
</message>
<message>
<source>The background process failed ({cause}).</source>
<translation>El proceso en segundo plano falló ({cause}).</translation>
</message>
<message>
<source>QGIS in the background process</source>
<translation>QGIS en el proceso en segundo plano</translation>
</message>
<message>
<source>A background process started, loaded this QGIS and answered.</source>
<translation>Un proceso en segundo plano se inició, cargó este QGIS y respondió.</translation>
</message>
<message>
<source>This text is missing from the map: {words}.</source>
<translation>Este texto falta en el mapa: {words}.</translation>
</message>
<message>
<source>The perimeter is missing from the map, or is not in its true place.</source>
<translation>El perímetro falta en el mapa, o no está en su lugar verdadero.</translation>
</message>
<message>
<source>The base map is missing from the map, or is not in its true place.</source>
<translation>El mapa base falta en el mapa, o no está en su lugar verdadero.</translation>
</message>
<message>
<source>The PDF has its title and labels, and its georeferencing puts the perimeter and a road in place.</source>
<translation>El PDF tiene su título y sus etiquetas, y su georreferenciación sitúa bien el perímetro y una carretera.</translation>
</message>
<message>
<source>The map's georeferencing is missing, or GDAL cannot read it here.</source>
<translation>Falta la georreferenciación del mapa, o GDAL no puede leerla aquí.</translation>
</message>
<message>
<source>The map's UTM zone</source>
<translation>La zona UTM del mapa</translation>
</message>
<message>
<source>Metres across the page</source>
<translation>Metros a lo ancho de la página</translation>
</message>
<message>
<source>Metres up the page</source>
<translation>Metros a lo alto de la página</translation>
</message>
<message>
<source>Works</source>
<translation>Funciona</translation>
</message>
<message>
<source>Does not work</source>
<translation>No funciona</translation>
</message>
<message>
<source>Could not be checked</source>
<translation>No se pudo comprobar</translation>
</message>
<message>
<source>The working folder {path} could not be removed. You may delete it.</source>
<translation>No se pudo quitar la carpeta de trabajo {path}. Puede eliminarla.</translation>
</message>
<message>
<source>Checking: {step}</source>
<translation>Comprobando: {step}</translation>
</message>
<message>
<source>It needs “{step}”, which does not work.</source>
<translation>Necesita «{step}», que no funciona.</translation>
</message>
<message>
<source>Check of this computer</source>
<translation>Comprobación de este equipo</translation>
</message>
<message>
<source>Not everything works on this computer. Working: {works}. Failed: {failed}. Not checked: {rest}.</source>
<translation>No todo funciona en este equipo. Funcionan: {works}. Fallaron: {failed}. Sin comprobar: {rest}.</translation>
</message>
<message>
<source>What was checked</source>
<translation>Qué se comprobó</translation>
</message>
<message>
<source>Step</source>
<translation>Paso</translation>
</message>
<message>
<source>Result</source>
<translation>Resultado</translation>
</message>
<message>
<source>What was seen</source>
<translation>Qué se observó</translation>
</message>
<message>
<source>The check ran in {path}. Another drive may behave differently.</source>
<translation>La comprobación se hizo en {path}. Otra unidad puede comportarse de otro modo.</translation>
</message>
<message>
<source>It does not cover the panel, the network, a PostgreSQL hub, printers, phones or ArcGIS.</source>
<translation>No abarca el panel, la red, un repositorio PostgreSQL, impresoras, teléfonos ni ArcGIS.</translation>
</message>
<message>
<source>To report a failure, choose Plugins &gt; Fireline &gt; Save a bug report, and attach that file.</source>
<translation>Para notificar un fallo, elija Complementos &gt; Fireline &gt; Guardar un informe de error, y adjunte ese archivo.</translation>
</message>
<message>
<source>Versions</source>
<translation>Versiones</translation>
</message>
<message>
<source>Background processes</source>
<translation>Procesos en segundo plano</translation>
</message>
<message>
<source>QGIS has to draw the maps itself, which is slower and holds up its window. A virus scanner may be stopping QGIS's Python; if Fireline cannot find that program, set FIRELINE_PYTHON to its path.</source>
<translation>QGIS tiene que dibujar los mapas por sí mismo, lo que es más lento y detiene su ventana. Puede que un antivirus bloquee el Python de QGIS; si Fireline no encuentra ese programa, ponga su ruta en FIRELINE_PYTHON.</translation>
</message>
<message>
<source>Making and measuring an incident</source>
<translation>Crear y medir un incidente</translation>
</message>
<message>
<source>Do not rely on Fireline here until this works. If the folder or its drive is the cause, check another.</source>
<translation>No confíe en Fireline aquí hasta que esto funcione. Si la causa es la carpeta o su unidad, pruebe con otra.</translation>
</message>
<message>
<source>Importing</source>
<translation>Importar</translation>
</message>
<message>
<source>Files from the field may not come in, or may land in the wrong place. Check each on the map.</source>
<translation>Los archivos del terreno pueden no entrar, o caer en un lugar equivocado. Revise cada uno en el mapa.</translation>
</message>
<message>
<source>Maps drawn by QGIS itself</source>
<translation>Mapas dibujados por el propio QGIS</translation>
</message>
<message>
<source>Maps drawn this way may fail, lack text, or show a wrong position on a phone. Unless those drawn in the background work, make maps on another computer.</source>
<translation>Los mapas dibujados así pueden fallar, carecer de texto o mostrar una posición errónea en un teléfono. Salvo que funcionen los dibujados en segundo plano, haga los mapas en otro equipo.</translation>
</message>
<message>
<source>Maps drawn in the background</source>
<translation>Mapas dibujados en segundo plano</translation>
</message>
<message>
<source>Maps are usually drawn this way, so do not trust them here. If QGIS itself draws them well, set the environment variable FIRELINE_WORKERS to 0 and restart QGIS.</source>
<translation>Los mapas suelen dibujarse así, de modo que no confíe en ellos aquí. Si el propio QGIS los dibuja bien, ponga la variable de entorno FIRELINE_WORKERS en 0 y reinicie QGIS.</translation>
</message>
<message>
<source>Sharing</source>
<translation>Compartir</translation>
</message>
<message>
<source>An export may fail, be wrong, or hold what is private. Open each one before you send it.</source>
<translation>Una exportación puede fallar, ser incorrecta o contener datos privados. Abra cada una antes de enviarla.</translation>
</message>
<message>
<source>Syncing two workstations</source>
<translation>Sincronizar dos puestos</translation>
</message>
<message>
<source>Edits may not reach the team, nor theirs reach you. Do not sync this computer with a hub.</source>
<translation>Puede que sus cambios no lleguen al grupo, ni los del grupo a usted. No sincronice este equipo con un repositorio.</translation>
</message>
<message>
<source>Archiving and restoring</source>
<translation>Archivar y restaurar</translation>
</message>
<message>
<source>Closing a shift may fail at its archive, or the archive may not restore. Close QGIS and copy the incident's folder to another drive instead.</source>
<translation>Cerrar un turno puede fallar al archivar, o puede que el archivo no se restaure. En su lugar, cierre QGIS y copie la carpeta del incidente a otra unidad.</translation>
</message>
<message>
<source>{what}: found {found}, expected {known}.</source>
<translation>{what}: se encontró {found}, se esperaba {known}.</translation>
</message>
<message>
<source>Acres of {what}</source>
<translation>Acres de {what}</translation>
</message>
<message>
<source>Not for this audience</source>
<translation>No es para este público</translation>
</message>
<message>
<source>Public, but its FeatureStatus is not Approved</source>
<translation>Public, pero su FeatureStatus no es Approved</translation>
</message>
<message>
<source>It would show the shape of a withheld perimeter</source>
<translation>Mostraría la forma de un perímetro retenido</translation>
</message>
<message>
<source>Hidden or deleted</source>
<translation>Oculta o borrada</translation>
</message>
<message>
<source>Of an older perimeter or flight</source>
<translation>De un perímetro o vuelo anterior</translation>
</message>
<message>
<source>Without a shape</source>
<translation>Sin forma</translation>
</message>
<message>
<source>Not an Event layer</source>
<translation>No es una capa Event</translation>
</message>
<message>
<source>Left out of the export</source>
<translation>Excluido de la exportación</translation>
</message>
<message>
<source>Fields that were left out: {names}.</source>
<translation>Campos excluidos: {names}.</translation>
</message>
<message>
<source>Withheld from this audience: {withheld}.</source>
<translation>Se excluyó para esta audiencia: {withheld}.</translation>
</message>
<message>
<source>Writing the export</source>
<translation>Escribiendo la exportación</translation>
</message>
<message>
<source>The public sees only features whose FeatureAccess is Public and FeatureStatus is Approved.</source>
<translation>El público solo ve los objetos cuyo FeatureAccess es Public y cuyo FeatureStatus es Approved.</translation>
</message>
<message>
<source>Set FeatureAccess on the features that may be shared; a missing value counts as Restricted.</source>
<translation>Defina FeatureAccess en las entidades que se puedan compartir; un valor faltante cuenta como Restricted.</translation>
</message>
<message>
<source>No feature of {name} may go to the audience '{audience}'. Withheld: {withheld}.</source>
<translation>Ninguna entidad de {name} puede entregarse a la audiencia '{audience}'. Se excluyó: {withheld}.</translation>
</message>
<message>
<source>Exported for {audience}: {path}</source>
<translation>Exportado para {audience}: {path}</translation>
</message>
<message>
<source>Backing up</source>
<translation>Haciendo la copia de seguridad</translation>
</message>
<message>
<source>Shift close</source>
<translation>Cierre de turno</translation>
</message>
<message>
<source>Values worked out again from the shapes</source>
<translation>Valores recalculados a partir de las geometrías</translation>
</message>
<message>
<source>Backup, export and archive</source>
<translation>Copia de seguridad, exportación y archivo de respaldo</translation>
</message>
<message>
<source>For {day}, {shift} shift: {acres} acres, {percent}% contained.</source>
<translation>Para el {day}, turno {shift}: {acres} acres, {percent}% contenido.</translation>
</message>
<message>
<source>Growth and containment</source>
<translation>Crecimiento y contención</translation>
</message>
<message>
<source>Percent contained, by shift</source>
<translation>Porcentaje contenido, por turno</translation>
</message>
<message>
<source>The maps are in {folder}, but the archive failed.</source>
<translation>Los mapas están en {folder}, pero no se pudo crear el archivo de respaldo.</translation>
</message>
<message>
<source>Archived and verified: {path}</source>
<translation>Archivo de respaldo creado y verificado: {path}</translation>
</message>
<message>
<source>Adding {file} as the elevation model</source>
<translation>Agregando {file} como modelo de elevación</translation>
</message>
<message>
<source>The time zone is {zone}.</source>
<translation>La zona horaria es {zone}.</translation>
</message>
<message>
<source>Some programs cannot open files this deep. Move the incident nearer the root of the drive.</source>
<translation>Algunos programas no pueden abrir archivos a esta profundidad. Acerque el incidente a la raíz de la unidad.</translation>
</message>
<message>
<source>The record gives no point of origin. Draw the Fire Origin.</source>
<translation>El registro no da un punto de origen. Dibuje el Fire Origin.</translation>
</message>
<message>
<source>Datasets: {count}</source>
<translation>Conjuntos de datos: {count}</translation>
</message>
<message>
<source>Roads, terrain and names</source>
<translation>Caminos, relieve y nombres</translation>
</message>
<message>
<source>Waiting to be sent: {count}</source>
<translation>Pendientes de envío: {count}</translation>
</message>
<message>
<source>Sync with the team</source>
<translation>Sincronizar con el equipo</translation>
</message>
<message>
<source>Files since noon: {count}</source>
<translation>Archivos desde el mediodía: {count}</translation>
</message>
<message>
<source>Drop them on this panel</source>
<translation>Suéltelos en este panel</translation>
</message>
<message>
<source>Import the night's files</source>
<translation>Importar los archivos de la noche</translation>
</message>
<message>
<source>There is none yet</source>
<translation>Todavía no hay ninguno</translation>
</message>
<message>
<source>Newer infrared is waiting to be adopted</source>
<translation>Hay infrarrojo más reciente por adoptar</translation>
</message>
<message>
<source>Another may be newer</source>
<translation>Otro podría ser más reciente</translation>
</message>
<message>
<source>Its time is assumed</source>
<translation>Su hora es supuesta</translation>
</message>
<message>
<source>It is Restricted, and in no export</source>
<translation>Es Restricted y no va en ninguna exportación</translation>
</message>
<message>
<source>The newest is current</source>
<translation>El más reciente es el vigente</translation>
</message>
<message>
<source>Update the perimeter and its edge</source>
<translation>Actualizar el perímetro y su borde</translation>
</message>
<message>
<source>No errors</source>
<translation>Sin errores</translation>
</message>
<message>
<source>Dangers: {dangers}. Other errors: {errors}</source>
<translation>Peligros: {dangers}. Otros errores: {errors}</translation>
</message>
<message>
<source>Mend the findings</source>
<translation>Corregir los hallazgos</translation>
</message>
<message>
<source>Out of date: {codes}</source>
<translation>Desactualizados: {codes}</translation>
</message>
<message>
<source>None since noon</source>
<translation>Ninguno desde el mediodía</translation>
</message>
<message>
<source>Look at the maps</source>
<translation>Mirar los mapas</translation>
</message>
<message>
<source>Maps, export and archive</source>
<translation>Mapas, exportación y archivo</translation>
</message>
<message>
<source>Close the shift</source>
<translation>Cerrar el turno</translation>
</message>
<message>
<source>The incident has no hub yet.</source>
<translation>El incidente aún no tiene repositorio.</translation>
</message>
<message>
<source>Give a file on a stick or a shared drive, a PostgreSQL database, or a feature service.</source>
<translation>Indique un archivo en una memoria USB o una unidad compartida, una base de datos PostgreSQL o un servicio de entidades.</translation>
</message>
<message>
<source>The password is not remembered. Keep it in QGIS's authentication manager or in a service file.</source>
<translation>La contraseña no se recuerda. Guárdela en el administrador de autenticación de QGIS o en un archivo de servicios.</translation>
</message>
<message>
<source>This incident's hub is {path}. To move it, or to give it up, move that file first.</source>
<translation>El repositorio de este incidente es {path}. Para trasladarlo o abandonarlo, mueva antes ese archivo.</translation>
</message>
<message>
<source>The shift was closed without syncing, so the maps may lack the team's edits.</source>
<translation>El turno se cerró sin sincronizar, así que en los mapas pueden faltar cambios del equipo.</translation>
</message>
<message>
<source>Conflicts that wait for a choice: {count}. They are among the findings.</source>
<translation>Conflictos que esperan una elección: {count}. Están entre los hallazgos.</translation>
</message>
<message>
<source>Waiting to be sent</source>
<translation>Pendientes de envío</translation>
</message>
<message>
<source>A feature service holds many fires, so it cannot be joined.</source>
<translation>Un servicio de entidades contiene muchos incendios, así que no es posible unirse a él.</translation>
</message>
<message>
<source>Create the incident with its IRWIN id, and then sync it with the service.</source>
<translation>Cree el incidente con su id de IRWIN y sincronícelo después con el servicio.</translation>
</message>
<message>
<source>There is no incident at {path} yet.</source>
<translation>Todavía no hay ningún incidente en {path}.</translation>
</message>
<message>
<source>Sync one workstation with it first.</source>
<translation>Sincronice antes un puesto con él.</translation>
</message>
<message>
<source>the approval</source>
<translation>la aprobación</translation>
</message>
<message>
<source>Team transition</source>
<translation>Transición de equipos</translation>
</message>
<message>
<source>To be written: the state of equipment, workload and schedule; resources used for mapping and data collection; who stays on.</source>
<translation>Por redactar: el estado del equipamiento, la carga de trabajo y el horario; los recursos usados para la cartografía y la recopilación de datos; quién se queda.</translation>
</message>
<message>
<source>Is the staffing enough for the workload?</source>
<translation>¿El personal es suficiente para la carga de trabajo?</translation>
</message>
<message>
<source>Can the incoming GIS Specialists make the same products? Run Check transition.</source>
<translation>¿Pueden los especialistas en SIG entrantes hacer los mismos productos? Ejecute Revisar transición.</translation>
</message>
<message>
<source>Are the needs of the local unit and others being met?</source>
<translation>¿Se están atendiendo las necesidades de la unidad local y de otras partes?</translation>
</message>
<message>
<source>Are the incoming GIS Specialists in touch with the local unit about sharing data?</source>
<translation>¿Están los especialistas en SIG entrantes en contacto con la unidad local para compartir datos?</translation>
</message>
<message>
<source>Checklist</source>
<translation>Lista de verificación</translation>
</message>
<message>
<source>System</source>
<translation>Sistema</translation>
</message>
<message>
<source>Non-standard symbols</source>
<translation>Símbolos no estándar</translation>
</message>
<message>
<source>None.</source>
<translation>Ninguno.</translation>
</message>
<message>
<source>A map that may show them</source>
<translation>Un mapa que puede mostrarlos</translation>
</message>
<message>
<source>Sensitive data</source>
<translation>Datos sensibles</translation>
</message>
<message>
<source>Restricted features</source>
<translation>Entidades Restricted</translation>
</message>
<message>
<source>This package holds everything, these included. Hand it only to the incoming team.</source>
<translation>Este paquete lo contiene todo, incluidos estos datos. Entréguelo solo al equipo entrante.</translation>
</message>
<message>
<source>Map products</source>
<translation>Productos cartográficos</translation>
</message>
<message>
<source>{file} does not open: {cause}</source>
<translation>{file} no se abre: {cause}</translation>
</message>
<message>
<source>{file}: the layer {layer} is not found.</source>
<translation>{file}: no se encuentra la capa {layer}.</translation>
</message>
<message>
<source>{file}: the layer {layer} lies outside the incident's folder.</source>
<translation>{file}: la capa {layer} está fuera de la carpeta del incidente.</translation>
</message>
<message>
<source>{file}: the layer {layer} cannot be edited.</source>
<translation>{file}: la capa {layer} no se puede editar.</translation>
</message>
<message>
<source>Transition check</source>
<translation>Revisión de la transición</translation>
</message>
<message>
<source>Maps made again</source>
<translation>Mapas hechos de nuevo</translation>
</message>
<message>
<source>Projects opened: {projects}. Problems: {problems}.</source>
<translation>Proyectos abiertos: {projects}. Problemas: {problems}.</translation>
</message>
<message>
<source>There is nothing to undo in {name}.</source>
<translation>No hay nada que deshacer en {name}.</translation>
</message>
<message>
<source>For an earlier state, use Restore backup.</source>
<translation>Para un estado anterior, use Restaurar copia de seguridad.</translation>
</message>
<message>
<source>Features that have been edited since were kept: {count} ({names}).</source>
<translation>Se conservaron las entidades editadas desde entonces: {count} ({names}).</translation>
</message>
<message>
<source>Perimeter or infrared rows whose attributes had been edited went too: {count}. They are in {path}.</source>
<translation>También se quitaron filas de perímetro o infrarrojo con atributos editados: {count}. Están en {path}.</translation>
</message>
</context>
</TS>
