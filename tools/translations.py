"""Keep the Qt catalogues in i18n/ complete. Qt Linguist edits them; `todo` and `fill` do so in bulk."""

import argparse
import configparser
import hashlib
import re
import shutil
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path
from xml.etree import ElementTree

from .messages import Texts, collect_texts, placeholders

ROOT = Path(__file__).resolve().parents[1]
LANGUAGES = ("es", "fr", "zh_CN")
CONTEXT = "WildfireUavPlanner"
TRANSLATED_METADATA = ("description", "about")
MODEL_NOTE = "model-translated"


@dataclass(frozen=True)
class Translation:
    text: str = ""
    is_finished: bool = False
    note: str = ""


Catalogue = dict[str, Translation]


def read_metadata(root: Path) -> configparser.ConfigParser:
    metadata = configparser.ConfigParser()
    metadata.optionxform = str
    metadata.read(root / "metadata.txt", encoding="utf-8")
    return metadata


def source_texts(root: Path) -> Texts:
    texts = collect_texts(root / "wildfire_uav_planner")
    general = read_metadata(root)["general"]
    for key in TRANSLATED_METADATA:
        texts.files.setdefault(general[key], "metadata.txt")
    return texts


def read_catalogue(root: Path, language: str) -> Catalogue:
    """The finished and unfinished translations of one language, by template."""
    path = root / "i18n" / f"{language}.ts"
    catalogue = {}
    for message in ElementTree.parse(path).iter("message") if path.exists() else ():
        text = message.findtext("translation", "")
        is_finished = bool(text.strip()) and message.find("translation[@type]") is None
        catalogue[message.findtext("source")] = Translation(
            text, is_finished, message.findtext("translatorcomment", "")
        )
    return catalogue


def write_catalogue(root: Path, language: str, texts: Texts, catalogue: Catalogue) -> None:
    """Write exactly the source's texts. No line numbers, so that editing code does not change the catalogue."""
    document = ElementTree.Element("TS", version="2.1", language=language, sourcelanguage="en")
    context = ElementTree.SubElement(document, "context")
    ElementTree.SubElement(context, "name").text = CONTEXT
    for template, file in texts.files.items():
        translation = catalogue.get(template, Translation())
        message = ElementTree.SubElement(context, "message")
        ElementTree.SubElement(message, "location", filename=f"../{file}")
        ElementTree.SubElement(message, "source").text = template
        if translation.note:
            ElementTree.SubElement(message, "translatorcomment").text = translation.note
        state = {} if translation.is_finished else {"type": "unfinished"}
        ElementTree.SubElement(message, "translation", state).text = translation.text
    ElementTree.indent(document)
    header = '<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n'
    (root / "i18n").mkdir(exist_ok=True)
    (root / "i18n" / f"{language}.ts").write_text(f"{header}{ElementTree.tostring(document, 'unicode')}\n", "utf-8")


def translation_fault(template: str, text: str) -> str | None:
    try:
        if placeholders(text) != placeholders(template):
            return "its placeholders differ from the template's"
    except ValueError as error:
        return f"a placeholder is broken: {error}"
    if re.findall(r"\*\.\w+|;;", text) != re.findall(r"\*\.\w+|;;", template):
        return "its file patterns differ from the template's"
    return None


def update(root: Path) -> list[str]:
    texts = source_texts(root)
    for language in LANGUAGES:
        write_catalogue(root, language, texts, read_catalogue(root, language))
    return texts.faults


def check(root: Path) -> list[str]:
    texts = source_texts(root)
    faults = texts.faults
    for language in LANGUAGES:
        catalogue = read_catalogue(root, language)
        for template in texts.files:
            translation = catalogue.pop(template, Translation())
            fault = translation_fault(template, translation.text) if translation.is_finished else "not translated"
            if fault:
                faults.append(f"{language}: {template!r}: {fault}")
        faults += [
            f"{language}: {template!r}: no longer in the source; run `make translations`" for template in catalogue
        ]
    return faults


def compile_catalogues(root: Path, folder: Path) -> None:
    lrelease = shutil.which("lrelease") or shutil.which("lrelease-qt5")
    if lrelease is None:
        sys.exit("Qt's lrelease is missing. On Debian it is in qttools5-dev-tools.")
    for language in LANGUAGES:
        source = root / "i18n" / f"{language}.ts"
        subprocess.run([lrelease, "-silent", "-nounfinished", source, "-qm", folder / f"{language}.qm"], check=True)


def text_key(template: str) -> str:
    return hashlib.sha256(template.encode()).hexdigest()[:6]


def todo(root: Path, language: str) -> str:
    """A line `KEY text` for each text that lacks a translation, under the name of its file."""
    catalogue = read_catalogue(root, language)
    lines, last_file = [], None
    for template, file in source_texts(root).files.items():
        if not catalogue.get(template, Translation()).is_finished:
            lines += [f"# {file}"] if file != last_file else []
            lines.append(f"{text_key(template)} " + template.replace("\n", r"\n"))
            last_file = file
    return "".join(f"{line}\n" for line in lines)


def fill(root: Path, language: str, lines: str, note: str = MODEL_NOTE) -> list[str]:
    """Store the sound ones of the lines `KEY translation`, and return what is wrong with the others."""
    texts, catalogue, faults = source_texts(root), read_catalogue(root, language), []
    for line in lines.split("\n"):
        if not line.strip() or line.startswith("#"):
            continue
        key, text = line[:6], line[6:].strip().replace(r"\n", "\n")
        templates = [template for template in texts.files if text_key(template) == key]
        if len(templates) != 1 or not text:
            faults.append(f"{line}: not the key of one text followed by its translation")
        elif fault := translation_fault(templates[0], text):
            faults.append(f"{line}: {fault}: {templates[0]!r}")
        else:
            catalogue[templates[0]] = Translation(text, True, note)
    write_catalogue(root, language, texts, catalogue)
    return faults


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    commands = parser.add_subparsers(dest="command", required=True)
    commands.add_parser("update", help="add new texts to the catalogues and drop the ones that are gone")
    commands.add_parser("check", help="fail on a missing text or a broken placeholder")
    commands.add_parser("compile", help="write i18n/*.qm with lrelease")
    commands.add_parser("todo", help="print `KEY text` for each missing text").add_argument(
        "language", choices=LANGUAGES
    )
    filling = commands.add_parser("fill", help="store the lines `KEY translation` of a file")
    filling.add_argument("language", choices=LANGUAGES)
    filling.add_argument("file", type=Path)
    filling.add_argument("--note", default=MODEL_NOTE, help="who translated them (default: %(default)s)")
    arguments = parser.parse_args()

    faults = []
    if arguments.command == "compile":
        compile_catalogues(ROOT, ROOT / "i18n")
    elif arguments.command == "todo":
        print(todo(ROOT, arguments.language), end="")
    elif arguments.command == "fill":
        faults = fill(ROOT, arguments.language, arguments.file.read_text(encoding="utf-8-sig"), arguments.note)
    else:
        faults = update(ROOT) if arguments.command == "update" else check(ROOT)
    if faults:
        sys.exit("\n".join([*faults, f"{len(faults)} faults"]))


if __name__ == "__main__":
    main()
