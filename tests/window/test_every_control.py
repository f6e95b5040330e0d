"""Every button and menu entry must be named by a test of the window, so that a new one cannot go untried."""

import ast
from pathlib import Path

HERE = Path(__file__).parent
GUI = HERE.parents[1] / "gui"


def literal(node):
    """The text of a string, or of a call of tr()."""
    if isinstance(node, ast.Call) and getattr(node.func, "id", "") == "tr":
        node = node.args[0]
    return node.value if isinstance(node, ast.Constant) and isinstance(node.value, str) else None


def controls(source):
    """Each is the set of words by which a test could name it. Menus and rows of buttons are keyed by their titles."""
    for node in ast.walk(ast.parse(source)):
        if isinstance(node, ast.Call) and getattr(node.func, "id", "") == "button":
            yield {literal(argument) for argument in node.args[:2]} - {None}
        elif isinstance(node, ast.Dict):
            yield from ({literal(key)} for key in node.keys if isinstance(key, ast.Call) and literal(key))


def test_every_button_and_menu_entry_is_named_by_a_test():
    tests = [ast.parse(path.read_text("utf-8")) for path in HERE.rglob("*.py")]
    named = {literal(node) for tree in tests for node in ast.walk(tree)}
    found = [(path.name, words) for path in GUI.rglob("*.py") for words in controls(path.read_text("utf-8")) if words]
    assert len(found) > 60
    assert [(name, words) for name, words in found if not words & named] == []
