"""Makes the plugin's words and numbers follow QGIS's locale."""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path

from qgis.core import QgsApplication, QgsSettings
from qgis.PyQt.QtCore import QLocale, QTranslator

from ..core.text import Language, use_language
from .resources import RESOURCES

CATALOGUES = RESOURCES / "i18n"
CONTEXT = "HypercubeEMS"


def follow_qgis_locale() -> None:
    name = _language_name()
    translators = {path.stem: load_translator(path) for path in sorted(CATALOGUES.glob("*.qm"))}
    related = [code for code in translators if code.split("_")[0] == name.split("_")[0]]
    chosen = name if name in related else next(iter(related), "")
    marks = _number_marks(QLocale(chosen) if chosen else QLocale())
    use_language(Language(translators.get(chosen, str), *marks, tuple(translators.values())))


def forget_locale() -> None:
    use_language(Language())


def load_translator(path: Path) -> Callable[[str], str]:
    translator = QTranslator()
    translator.load(str(path))
    # As bytes, because PyQt takes only ASCII in a str here.
    return lambda text: translator.translate(CONTEXT, text.encode("utf-8", "replace")) or text


def _language_name() -> str:
    """The desktop's, which its --lang may have set; qgis_process has only the settings."""
    application = QgsApplication.instance()
    return str((application and application.translation()) or QgsApplication.locale())


def _number_marks(usual: QLocale) -> tuple[str, str]:
    """The decimal and the group mark. QGIS's options can set a format apart from the language."""
    settings = QgsSettings()
    own = settings.value("locale/globalLocale", "", type=str)
    is_overridden = settings.value("locale/overrideFlag", False, type=bool)
    locale = QLocale(own) if own and is_overridden else usual
    # Other marks belong with digits that number() does not write.
    if locale.decimalPoint() not in (".", ","):
        return ".", ","
    return locale.decimalPoint(), locale.groupSeparator()
