"""Find what would fail under Qt6 and QGIS 4, by reading the plugin's source. It does not run it there.

Enums are judged by the installed QGIS. Given the folder of PyQt6, every Qt name is also looked up in its stubs.
"""

import argparse
import ast
import enum
import importlib
import sys
from collections.abc import Iterator
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
REMOVED = {"exec_", "print_", "QRegExp", "QDesktopWidget", "toTime_t", "fromTime_t", "setMargin", "setCodec"}
# Qt6 moved these, and qgis.PyQt offers them in both places.
MOVED_TO_QTGUI = {"QAction", "QActionGroup", "QShortcut", "QUndoCommand", "QUndoStack", "QFileSystemModel"}

Stubs = dict[str, dict[str, ast.AST]]


def read_stubs(folder: Path) -> Stubs:
    return {path.stem: _members(ast.parse(path.read_text(encoding="utf-8"))) for path in folder.glob("*.pyi")}


def source_faults(source: str, stubs: Stubs | None = None) -> Iterator[tuple[int, str]]:
    nodes = list(ast.walk(ast.parse(source)))
    imported = {}
    for node in nodes:
        if isinstance(node, (ast.Import, ast.ImportFrom)):
            for alias in node.names:
                module = getattr(node, "module", None) or alias.name
                if module.startswith(("PyQt5", "PyQt6", "sip")) and not getattr(node, "level", 0):
                    yield node.lineno, f"import {module} through qgis.PyQt"
                elif module.startswith("qgis.") and isinstance(node, ast.ImportFrom):
                    imported[alias.asname or alias.name] = (module, alias.name)
    for node in nodes:
        root, *attributes = _dotted(node) or [""]
        if (name := attributes[-1] if attributes else root) in REMOVED or getattr(node, "attr", "") in REMOVED:
            yield node.lineno, f"Qt6 has no {name or node.attr}"
        elif root in imported:
            module, name = imported[root]
            if scope := _missing_scope(module, [name, *attributes]):
                yield node.lineno, f"write {'.'.join([root, *attributes[:-1], scope, attributes[-1]])}"
            elif stubs and module.startswith("qgis.PyQt.Qt") and not _in_stubs(stubs, module, [name, *attributes]):
                yield node.lineno, f"PyQt6 has no {'.'.join([name, *attributes])}"


def _dotted(node: ast.AST) -> list[str] | None:
    if isinstance(node, ast.Name):
        return [node.id]
    before = _dotted(node.value) if isinstance(node, ast.Attribute) else None
    return before and [*before, node.attr]


def _missing_scope(module: str, names: list[str]) -> str | None:
    """The enum's name, where the last of `names` is one of its members taken straight from a class."""
    owner, value = None, importlib.import_module(module)
    for name in names:
        owner, value = value, getattr(value, name, None)
    kind = type(value)
    # QGIS keeps the old spellings of the enums that it has made Python enums. PyQt6 does not keep those of sip's.
    is_sip_enum = type(kind).__name__ == "enumtype" and not isinstance(value, enum.Enum)
    return kind.__name__ if len(names) > 1 and is_sip_enum and owner is not kind else None


def _members(scope: ast.Module | ast.ClassDef) -> dict[str, ast.AST]:
    members = {}
    for node in scope.body:
        for target in getattr(node, "targets", None) or [getattr(node, "target", node)]:
            members[getattr(target, "id", None) or getattr(target, "name", "")] = node
    return members


def _in_stubs(stubs: Stubs, module: str, names: list[str]) -> bool:
    node = stubs.get("QtGui" if names[0] in MOVED_TO_QTGUI else module.rpartition(".")[2], {}).get(names[0])
    for name in names[1:]:
        if isinstance(node, ast.ClassDef):
            node = _inherited(stubs, node, name)
    return node is not None


def _inherited(stubs: Stubs, owner: ast.ClassDef, name: str) -> ast.AST | None:
    if name in _members(owner):
        return _members(owner)[name]
    bases = [module.get((_dotted(base) or [""])[-1]) for base in owner.bases for module in stubs.values()]
    found = (_inherited(stubs, base, name) for base in bases if isinstance(base, ast.ClassDef))
    return next(filter(None, found), None)


def plugin_faults(stubs: Stubs | None = None) -> list[str]:
    return [
        f"{path.relative_to(ROOT)}:{line}: {fault}"
        for path in sorted((ROOT / "wildfire_uav_planner" / "plugin").rglob("*.py"))
        for line, fault in sorted(set(source_faults(path.read_text(encoding="utf-8"), stubs)))
    ]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("pyqt6", nargs="?", type=Path, help="the folder PyQt6 of an installed wheel")
    folder = parser.parse_args().pyqt6
    if faults := plugin_faults(folder and read_stubs(folder)):
        sys.exit("\n".join(faults))


if __name__ == "__main__":
    main()
