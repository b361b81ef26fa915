"""Updates a language's .ts file from the code, compiles it, and prints what is untranslated.

What it prints is JSON, {"English": ""}. Fill that in and pass it back as BATCH.
"""

from __future__ import annotations

import argparse
import ast
import json
import shutil
import subprocess
import sys
import xml.etree.ElementTree as ET
from dataclasses import dataclass, replace
from pathlib import Path
from string import Formatter

ROOT = Path(__file__).resolve().parents[1]
CATALOGUES = ROOT / "resources" / "i18n"
CONTEXT = "HypercubeEMS"


@dataclass(frozen=True)
class Entry:
    text: str = ""
    is_finished: bool = False
    comment: str = ""  # a translator's, from Qt Linguist


def source_trees() -> dict[str, ast.Module]:
    return {
        path.relative_to(ROOT).as_posix(): ast.parse(path.read_text("utf-8"))
        for layer in ("core", "plugin", "ui")
        for path in sorted((ROOT / layer).rglob("*.py"))
    }


def is_tr_call(node: ast.AST) -> bool:
    return isinstance(node, ast.Call) and getattr(node.func, "id", "") in ("tr", "trn")


def text_arguments(call: ast.Call) -> list[ast.expr]:
    return call.args[: 2 if call.func.id == "trn" else 1]


def source_texts(trees: dict[str, ast.Module]) -> dict[str, list[str]]:
    """Each literal that the code gives to tr, with the files that do."""
    files: dict[str, set[str]] = {}
    for file, tree in trees.items():
        for call in filter(is_tr_call, ast.walk(tree)):
            for text in text_arguments(call):
                if isinstance(text, ast.Constant):
                    files.setdefault(text.value, set()).add(file)
    return {text: sorted(files[text]) for text in sorted(files)}


def places(text: str) -> set[str]:
    """The names in braces. A stray brace gives a set that no sound text has."""
    try:
        return {name for _, name, _, _ in Formatter().parse(text) if name is not None}
    except ValueError:
        return {"{"}


def read_catalogue(path: Path) -> dict[str, Entry]:
    entries = {}
    for message in ET.parse(path).iter("message") if path.exists() else ():
        text = message.findtext("translation", "")
        is_finished = bool(text) and message.find("translation[@type]") is None
        comment = message.findtext("translatorcomment", "")
        entries[message.findtext("source", "")] = Entry(text, is_finished, comment)
    return entries


def write_catalogue(path: Path, texts: dict[str, list[str]], entries: dict[str, Entry]) -> None:
    """In alphabetical order and with no line numbers, so that it changes only with the texts."""
    root = ET.Element("TS", version="2.1", language=path.stem, sourcelanguage="en")
    context = ET.SubElement(root, "context")
    ET.SubElement(context, "name").text = CONTEXT
    for text, files in texts.items():
        entry, message = entries.get(text, Entry()), ET.SubElement(context, "message")
        ET.SubElement(message, "location", filename=f"../../{files[0]}")
        ET.SubElement(message, "source").text = text
        if entry.comment:
            ET.SubElement(message, "translatorcomment").text = entry.comment
        state = {} if entry.is_finished else {"type": "unfinished"}
        ET.SubElement(message, "translation", state).text = entry.text
    ET.indent(root, " ")
    head = '<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n'
    path.write_text(f"{head}{ET.tostring(root, 'unicode')}\n", "utf-8")


def merged(
    entries: dict[str, Entry], batch: dict[str, str], texts: dict[str, list[str]]
) -> dict[str, Entry]:
    """With the translations of the batch. Exits if any is unsound."""
    given = {source: text for source, text in batch.items() if text}
    problems = [f"The code has no such text: {source}" for source in given if source not in texts]
    problems += [
        f"The names in braces differ: {source} → {text}"
        for source, text in given.items()
        if places(source) != places(text)
    ]
    if problems:
        sys.exit("\n".join([*problems, "Nothing was changed."]))
    return entries | {
        source: replace(entries.get(source, Entry()), text=text, is_finished=True)
        for source, text in given.items()
    }


def untranslated(texts: dict[str, list[str]], entries: dict[str, Entry]) -> list[str]:
    """Those of one file stand together."""
    missing = [text for text in texts if not entries.get(text, Entry()).is_finished]
    return sorted(missing, key=lambda text: texts[text][0])


def compile_catalogue(path: Path) -> None:
    lrelease = shutil.which("lrelease", path="/usr/lib/qt5/bin") or "lrelease"
    subprocess.run([lrelease, "-silent", "-nounfinished", path], check=True)


def main() -> None:
    parser = argparse.ArgumentParser(prog="tools/translations", description=__doc__)
    parser.add_argument("batch", nargs="?", type=Path, metavar="BATCH")
    parser.add_argument("--language", default="pt_BR", help="default: %(default)s")
    arguments = parser.parse_args()
    path = CATALOGUES / f"{arguments.language}.ts"
    batch = json.loads(arguments.batch.read_text("utf-8")) if arguments.batch else {}
    texts = source_texts(source_trees())
    entries = merged(read_catalogue(path), batch, texts)
    write_catalogue(path, texts, entries)
    compile_catalogue(path)
    missing = untranslated(texts, entries)
    if missing:
        print(json.dumps(dict.fromkeys(missing, ""), ensure_ascii=False, indent=1))
    print(f"{path.name}: {len(missing)} of {len(texts)} texts are untranslated.", file=sys.stderr)


if __name__ == "__main__":
    main()
