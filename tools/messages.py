"""Find the texts that users see in the source, and the places where one would escape translation."""

import ast
import re
import string
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

# Qt's and QGIS's calls that put their argument on screen.
SHOWING_CALL = re.compile(
    r"set(Text|Title|WindowTitle|ToolTip|StatusTip|WhatsThis|PlaceholderText|SpecialValueText|AccessibleName|Help"
    r"|ProgressText|HeaderLabels|HorizontalHeaderLabels)|add(Tab|Row|Action|Menu)|reportError"
    r"|push(Message|Info|Warning|Critical|Success)|Q(Label|PushButton|CheckBox|RadioButton|GroupBox|Action)"
    r"|QgsCollapsibleGroupBox(Basic)?"
)
MARKUP = re.compile(r"<[^>]*>?|^[^<]*>|&\w+;")


@dataclass
class Texts:
    """Each template with the first file that uses it, in the order of the source."""

    files: dict[str, str] = field(default_factory=dict)
    faults: list[str] = field(default_factory=list)


def placeholders(template: str) -> set[tuple[str, str]]:
    """The names with their format specs. Raises ValueError for what `Message` cannot fill in."""
    found = set()
    for _, name, spec, conversion in string.Formatter().parse(template):
        if name is not None:
            if not name.isidentifier() or conversion or "{" in (spec or ""):
                raise ValueError(f"{{{name}}} must be a plain name with an optional format")
            found.add((name, spec or ""))
    return found


def collect_texts(package: Path) -> Texts:
    texts = Texts()
    for path in sorted(package.rglob("*.py")):
        name = path.relative_to(package.parent).as_posix()
        nodes = [node for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))) if hasattr(node, "lineno")]
        for node in sorted(nodes, key=lambda node: (node.lineno, node.col_offset)):
            texts.faults += [f"{name}:{node.lineno}: {fault}" for fault in _faults(node)]
            if _called_name(node) == "Message" and (template := _literal_template(node)):
                texts.files.setdefault(template, name)
    return texts


def _called_name(node: ast.AST) -> str:
    function = node.func if isinstance(node, ast.Call) else None
    return getattr(function, "id", None) or getattr(function, "attr", "")


def _literal_template(call: ast.Call) -> str | None:
    first = call.args[0] if call.args else None
    return first.value if isinstance(first, ast.Constant) and isinstance(first.value, str) else None


def _faults(node: ast.AST) -> Iterator[str]:
    if isinstance(node, ast.alias) and node.name == "Message" and node.asname:
        yield "Message is imported under another name, which hides its texts"
    elif _called_name(node) == "Message":
        yield from _message_faults(node)
    elif SHOWING_CALL.fullmatch(_called_name(node)):
        for text in (text for argument in node.args for text in _literal_parts(argument)):
            if re.search(r"[A-Za-z]{3}", MARKUP.sub("", text)):
                yield f"{text!r} is shown without being a Message"


def _message_faults(call: ast.Call) -> Iterator[str]:
    template = _literal_template(call)
    if template is None:
        yield "the template of a Message must be a string literal"
        return
    try:
        names = {name for name, _ in placeholders(template)}
    except ValueError as error:
        yield f"{template!r}: {error}"
        return
    given = {keyword.arg for keyword in call.keywords}
    if None not in given and names - given:
        yield f"{template!r} gets no value for {', '.join(sorted(names - given))}"


def _literal_parts(node: ast.AST) -> Iterator[str]:
    if isinstance(node, ast.Constant) and isinstance(node.value, str):
        yield node.value
    elif isinstance(node, ast.IfExp):
        yield from (*_literal_parts(node.body), *_literal_parts(node.orelse))
    elif isinstance(node, (ast.JoinedStr, ast.BinOp, ast.List)):
        for child in ast.iter_child_nodes(node):
            yield from _literal_parts(child)
