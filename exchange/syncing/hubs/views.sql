-- Read-only layers for other tools: shown features, with only the current perimeter and the current flight.
CREATE VIEW fireline.document AS
    SELECT key, replace(replace(body, '\\', '\u005c'), '\u0000', '')::jsonb AS doc
    FROM fireline.entry WHERE body IS NOT NULL AND key NOT LIKE 'photo:%';

CREATE VIEW fireline.feature AS
    WITH state AS (SELECT doc FROM fireline.document WHERE key = 'state'),
    listed AS (
        SELECT part.doc ->> 'GeometryID' AS key, part.key IN (
            SELECT 'part:' || unnest(string_to_array(version.doc ->> 'Parts', ' '))
            FROM state JOIN fireline.document version ON version.key = 'version:' || (state.doc ->> 'Perimeter')
        ) AS is_current
        FROM fireline.document part WHERE part.key LIKE 'part:%'
        UNION ALL
        SELECT unnest(string_to_array(flight.doc ->> 'Members', ' ')),
            (state.doc ->> 'Flight') IN (flight.doc ->> 'FlightID', flight.doc ->> 'Beside')
        FROM state, fireline.document flight WHERE flight.key LIKE 'flight:%' AND state.doc ? 'Flight'
    )
    SELECT key AS guid, doc ->> '@layer' AS layer, doc ->> 'FeatureCategory' AS category, doc ->> 'Label' AS label,
        doc ->> 'FeatureAccess' AS access, doc ->> 'FeatureStatus' AS status, doc ->> 'Comments' AS comments,
        doc ->> 'DateCurrent' AS edited, ST_GeomFromWKB(decode(doc ->> 'geom', 'base64'), 4326) AS geom
    FROM fireline.document
    WHERE key LIKE '{%' AND key NOT IN (SELECT key FROM listed WHERE is_current IS NOT TRUE AND key IS NOT NULL)
        AND lower(coalesce(doc ->> 'DeleteThis', '')) NOT LIKE 'yes%' AND lower(coalesce(doc ->> 'IsVisible', '')) <> 'no'
        AND lower(coalesce(doc ->> 'FeatureStatus', '')) <> 'archive';

CREATE VIEW fireline.points AS
    SELECT guid, layer, category, label, access, status, comments, edited, geom::geometry(Point, 4326)
    FROM fireline.feature WHERE GeometryType(geom) = 'POINT';
CREATE VIEW fireline.lines AS
    SELECT guid, layer, category, label, access, status, comments, edited, ST_Multi(geom)::geometry(MultiLineString, 4326) AS geom
    FROM fireline.feature WHERE GeometryType(geom) LIKE '%LINESTRING';
CREATE VIEW fireline.polygons AS
    SELECT guid, layer, category, label, access, status, comments, edited, ST_Multi(geom)::geometry(MultiPolygon, 4326) AS geom
    FROM fireline.feature WHERE GeometryType(geom) LIKE '%POLYGON';
