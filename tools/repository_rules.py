"""What the QGIS plugin repository demands of a zip. Whether its URLs answer is checked only at the upload."""

import configparser
import json
import re
import subprocess
import sys
import tempfile
import zipfile
from collections.abc import Iterator
from pathlib import Path, PurePosixPath

MAX_BYTES = 25_000_000
REQUIRED_FILES = ("__init__.py", "metadata.txt", "LICENSE")
REQUIRED_METADATA = ("name", "description", "version", "author", "about", "qgisMinimumVersion")
FORBIDDEN_FOLDERS = {"__pycache__", ".git", "__MACOSX"}
FORBIDDEN_SUFFIXES = {".pyc", ".pyo", ".so", ".pyd", ".dll", ".dylib", ".exe", ".whl", ".sh", ".bat"}
ADDRESS_PATTERNS = {
    "email": r"[^@\s]+@[^@\s]+\.\w+",
    **dict.fromkeys(("repository", "tracker", "homepage"), r"https?://\S+"),
}


def rule_faults(path: Path) -> Iterator[str]:
    if path.stat().st_size > MAX_BYTES:
        yield f"it is larger than {MAX_BYTES:,} bytes"
    with zipfile.ZipFile(path) as archive:
        names = archive.namelist()
        top = names[0].partition("/")[0]
        if not top.isidentifier() or not all(name.startswith(f"{top}/") for name in names):
            yield "all files must lie in one folder whose name is a Python identifier"
        for name in map(PurePosixPath, names):
            if FORBIDDEN_FOLDERS & set(name.parts) or name.suffix.lower() in FORBIDDEN_SUFFIXES:
                yield f"{name} is not allowed"
        yield from (f"{name} is missing" for name in REQUIRED_FILES if f"{top}/{name}" not in names)
        if f"{top}/metadata.txt" in names:
            files = {name.partition("/")[2] for name in names}
            yield from _metadata_faults(archive.read(f"{top}/metadata.txt"), files)


def _metadata_faults(content: bytes, files: set[str]) -> Iterator[str]:
    parser = configparser.ConfigParser()
    try:
        parser.read_string(content.decode("utf-8"))
        general = dict(parser.items("general"))
    except (configparser.Error, UnicodeDecodeError) as error:
        yield f"metadata.txt cannot be read: {error}"
        return
    yield from (f"metadata.txt lacks {key}" for key in REQUIRED_METADATA if not general.get(key.lower()))
    for key, pattern in ADDRESS_PATTERNS.items():
        if key in general and not re.fullmatch(pattern, general[key]):
            yield f"the {key} {general[key]!r} is not an address"
    if "icon" in general and general["icon"] not in files:
        yield f"the icon {general['icon']} is missing"


def scan_faults(path: Path) -> Iterator[str]:
    """Findings of Bandit, with every rule and at any severity, and of detect-secrets."""
    with tempfile.TemporaryDirectory() as folder, zipfile.ZipFile(path) as archive:
        archive.extractall(folder)
        bandit = _report(folder, "bandit", "--recursive", ".", "--format", "json", "--quiet")
        yield from (f"{error['filename']}: Bandit: {error['reason']}" for error in bandit["errors"])
        for found in bandit["results"]:
            yield f"{found['filename']}:{found['line_number']}: Bandit {found['test_id']}: {found['issue_text']}"
        for file, secrets in _report(folder, "detect_secrets", "scan", "--all-files", "--no-verify")["results"].items():
            yield from (f"{file}:{found['line_number']}: detect-secrets: {found['type']}" for found in secrets)


def _report(folder: str, *command: str) -> dict:
    finished = subprocess.run([sys.executable, "-m", *command], cwd=folder, capture_output=True, text=True)
    try:
        return json.loads(finished.stdout)
    except ValueError:
        sys.exit(f"{command[0]} gave no report:\n{finished.stderr}")
