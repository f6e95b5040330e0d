"""The state of the fire: perimeters, flights, the edge, containment, divisions and measures.

`reconcile` is the way in for anything that changes the fire, and `situation` for anything that reads it. The rules are
in docs/perimeters.md.
"""
