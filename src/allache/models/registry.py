"""The methods that a config may name."""

from importlib import import_module
from importlib.util import find_spec
from types import ModuleType
from typing import Any

from allache.models.biodyn import Biodyn
from allache.models.cmsy import Cmsy
from allache.models.cohort import Cohort
from allache.models.depletion import GeneralizedDepletion
from allache.models.jabba import Jabba
from allache.models.lbb import Lbb
from allache.models.method import Method

METHODS: dict[str, Method[Any]] = {
    "biodyn": Biodyn(),
    "cmsy": Cmsy(),
    "cohort": Cohort(),
    "depletion": GeneralizedDepletion(),
    "jabba": Jabba(),
    "lbb": Lbb(),
}


def own_module(package: str, method: str) -> ModuleType | None:
    """A method's own figures or tables: the module of its name in that package, if there is one."""
    name = f"allache.{package}.{method}"
    return import_module(name) if find_spec(name) else None
