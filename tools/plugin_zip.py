"""Builds the zip that QGIS installs. Tests and tools stay out of it."""

from __future__ import annotations

import argparse
import configparser
import zipfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
FOLDER = "hypercube_ems"
SHIPPED = (
    "__init__.py",
    "metadata.txt",
    "LICENSE",
    "README.md",
    "core",
    "plugin",
    "ui",
    "resources",
    "docs",
)
_LEFT_OUT = (".pyc", "-wal", "-shm", "-journal")


def shipped_files() -> list[Path]:
    found = [
        path.relative_to(ROOT)
        for name in SHIPPED
        for path in (ROOT / name, *(ROOT / name).rglob("*"))
        if path.is_file() and not path.name.endswith(_LEFT_OUT)
    ]
    return sorted(path for path in found if not any(part[0] == "." for part in path.parts))


def build_zip(folder: Path) -> Path:
    metadata = configparser.ConfigParser()
    metadata.read(ROOT / "metadata.txt", encoding="utf-8")
    folder.mkdir(parents=True, exist_ok=True)
    target = folder / f"{FOLDER}-{metadata['general']['version']}.zip"
    with zipfile.ZipFile(target, "w") as archive:
        for path in shipped_files():
            # A fixed date and mode make the zip the same wherever it is built.
            entry = zipfile.ZipInfo(f"{FOLDER}/{path.as_posix()}")
            entry.external_attr = 0o100644 << 16
            archive.writestr(entry, (ROOT / path).read_bytes(), zipfile.ZIP_DEFLATED)
    return target


if __name__ == "__main__":
    parser = argparse.ArgumentParser(prog="tools/package", description=__doc__)
    parser.add_argument("folder", type=Path, metavar="DIR")
    print(build_zip(parser.parse_args().folder))
