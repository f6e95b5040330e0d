"""A stand-in for a file manager: a strip along the foot of the screen, from which files are dragged.

The files are those that the file named on the command line lists when the drag begins.
"""

import json
import sys
from pathlib import Path

from qgis.PyQt.QtCore import QMimeData, Qt, QUrl
from qgis.PyQt.QtGui import QDrag
from qgis.PyQt.QtWidgets import QApplication, QLabel


class Files(QLabel):
    def mousePressEvent(self, _):
        files = QMimeData()
        files.setUrls([QUrl.fromLocalFile(path) for path in json.loads(Path(sys.argv[1]).read_text())])
        drag = QDrag(self)
        drag.setMimeData(files)
        drag.exec(Qt.DropAction.CopyAction)


application = QApplication([])
strip = Files("Files")
strip.setWindowFlags(Qt.WindowType.X11BypassWindowManagerHint)
screen = application.primaryScreen().geometry()
strip.setGeometry(0, screen.height() - 20, screen.width(), 20)
strip.show()
application.processEvents()
print("ready", flush=True)
application.exec()
