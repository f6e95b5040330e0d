"""A scanned topographic sheet, as it comes and as it reaches the paper."""

import subprocess

import numpy as np
import pytest
from osgeo import gdal
from qgis.PyQt.QtGui import QImage
from support import pdf_text, reference

WEST, NORTH, CELLS = 60760, 4040460, 2000  # round the square fire


def scan(path, has_palette):
    """White, with a line one cell wide in every fiftieth row. It lies askew, since it is in another UTM zone."""
    made = gdal.GetDriverByName("GTiff").Create(str(path), CELLS, CELLS)
    made.SetSpatialRef(reference(26911))
    made.SetGeoTransform((WEST, 2, 0, NORTH, 0, -2))
    cells = np.full((CELLS, CELLS), 1 if has_palette else 255, np.uint8)
    cells[25::50] = 0
    if has_palette:
        palette = gdal.ColorTable()
        palette.SetColorEntry(0, (0, 0, 0))
        palette.SetColorEntry(1, (255, 255, 255))
        made.GetRasterBand(1).SetColorTable(palette)
    made.GetRasterBand(1).WriteRaster(0, 0, CELLS, CELLS, cells.tobytes())
    return path


@pytest.mark.parametrize("has_palette", [True, False])
def test_a_scan_has_whole_lines_clear_corners_and_a_note_where_it_ends(square, tmp_path, has_palette):
    square.run("addbasedata", INPUT=scan(tmp_path / "quad.tif", has_palette), DATASET="topo")
    (made,) = square.run("makemaps", PRODUCTS="iap", PAGE="letter", SCALE=40000)["FILES"]
    subprocess.run(["pdfimages", "-png", made, tmp_path / "base"], check=True)
    image = QImage(str(tmp_path / "base-000.png")).convertToFormat(QImage.Format.Format_Grayscale8)
    grey = np.frombuffer(image.constBits().asstring(image.sizeInBytes()), np.uint8).reshape(image.height(), -1)
    x, y = image.width() // 2, image.height() // 2
    is_inked = grey[y - 100 : y + 100, x - 100 : x + 100] < 235
    crossings = (is_inked[1:] & ~is_inked[:-1]).sum(axis=0)
    assert crossings.min() >= 9  # of the ten that each column meets
    assert (grey < 40).mean() < 0.001
    assert "The base covers only part of this map" in pdf_text(made)
