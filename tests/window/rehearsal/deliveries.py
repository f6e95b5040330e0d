"""Files as they reach the GIS desk."""

import zipfile
from datetime import timedelta

from osgeo import ogr
from support import reference

PACIFIC_DAYLIGHT = timedelta(hours=-7)


def utc(local):
    return f"{local - PACIFIC_DAYLIGHT:%Y-%m-%dT%H:%M:%SZ}"


def gps_file(path, local, waypoints, tracks=()):
    """Waypoints are places by name, and tracks are lists of places by name."""
    time = f"<time>{utc(local)}</time>"
    parts = [f'<wpt lon="{x}" lat="{y}">{time}<name>{name}</name></wpt>' for name, (x, y) in waypoints.items()]
    for name, places in dict(tracks).items():
        fixes = "".join(f'<trkpt lon="{x}" lat="{y}">{time}</trkpt>' for x, y in places)
        parts.append(f"<trk><name>{name}</name><trkseg>{fixes}</trkseg></trk>")
    head = '<gpx version="1.1" creator="GPSMAP 66i" xmlns="http://www.topografix.com/GPX/1/1">'
    path.write_text(f"{head}{''.join(parts)}</gpx>")
    return path


def infrared_delivery(folder, fire, flown, **classes):
    """A zip of shapefiles, one for each class of heat, named as the national programme names them."""
    stem = f"{flown:%Y%m%d_%H%M}_{fire}"
    loose = folder / stem
    loose.mkdir()
    for name, shape in classes.items():
        source = ogr.GetDriverByName("ESRI Shapefile").CreateDataSource(str(loose / f"{stem}_{name}.shp"))
        layer = source.CreateLayer(name, reference(4326), shape.GetGeometryType())
        feature = ogr.Feature(layer.GetLayerDefn())
        feature.SetGeometry(shape)
        layer.CreateFeature(feature)
        del feature, layer, source
    path = folder / f"{stem}_IR_shapefiles.zip"
    with zipfile.ZipFile(path, "w") as made:
        for part in loose.iterdir():
            made.write(part, part.name)
    return path
