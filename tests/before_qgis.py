"""A pytest plugin, because pytest-qgis may start QGIS before conftest.py is read."""

import os
import time

import headless

os.environ["QT_QPA_PLATFORM"] = "offscreen"
# A zone far from the incidents' shows up any use of the computer's own.
os.environ["TZ"] = "Asia/Kolkata"
time.tzset()
headless.load_package()
