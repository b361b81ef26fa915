"""The `hypercube` provider. Each module of `algorithms` contributes the algorithms it defines."""

from __future__ import annotations

import pkgutil
from importlib import import_module

from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from ..resources import ICON, PRODUCT_NAME
from . import algorithms
from .algorithm import Algorithm


def algorithm_classes() -> list[type[Algorithm]]:
    modules = [
        import_module(f"{algorithms.__name__}.{found.name}")
        for found in pkgutil.iter_modules(algorithms.__path__)
    ]
    return [
        member
        for module in modules
        for member in vars(module).values()
        if isinstance(member, type)
        and issubclass(member, Algorithm)
        and member.key
        and member.__module__ == module.__name__
    ]


class Provider(QgsProcessingProvider):
    def id(self) -> str:
        return "hypercube"

    def name(self) -> str:
        return PRODUCT_NAME

    def icon(self) -> QIcon:
        return QIcon(str(ICON))

    def loadAlgorithms(self) -> None:
        for algorithm_class in algorithm_classes():
            self.addAlgorithm(algorithm_class())
