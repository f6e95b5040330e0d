"""A run of maps, from the request to the finished files.

Begin with `make.make_maps`. It gives a `job.MapJob` to the `scheduler`, which shares the products and their sheets out
among processes. In each process a `worker.MapWorker` plans products (`prepare`), names their files (`output`), and
either takes each sheet from the `sheet_cache` or draws it (`sheet_pdf`).
"""
