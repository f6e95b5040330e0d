"""Keeps several copies of one incident alike: through a hub, a feature service or a field package.

Each copy is read as records. A record has a key (`keys.py`) and a document, which is a dictionary of its values. The
base is every record as the two sides last agreed on it, and `merge.py` compares both sides with that.
"""
