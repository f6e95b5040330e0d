"""The Processing provider. Algorithms import their work only when run, so that QGIS starts quickly."""
