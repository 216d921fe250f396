"""The four kinds of table that describe a fishery."""

import math
from dataclasses import replace

from allache.tables.kinds import FLEET, MONTH, SPECIES, ZONE, Column, Kind
from allache.tables.units import SHARES

_ORIGIN = Column("origin", "origin origine origen", "text", required=True)
_SOURCE = Column("source", "source fuente reference note", "text")
_ONE_SPECIES = replace(SPECIES, required=True)
_AGE = Column("", "", limits=(0, 480), refusal=("is not an age in months", "Write 0 to 480."))

KINDS = {
    "names": Kind(
        "names",
        (
            Column("kind", "kind type tipo", "text", required=True),
            Column("name", "name nom nombre", "text", required=True),
            Column("en", "english anglais ingles en", "text"),
            Column("fr", "french francais frances fr", "text"),
        ),
    ),
    "parameters": Kind(
        "parameters",
        (
            Column("parameter", "parameter parametre parametro", "text", required=True),
            *(SPECIES, FLEET, ZONE, MONTH),
            Column("value", "value valeur valor", required=True),
            Column("lower", "lower min minimum minimo"),
            Column("upper", "upper max maximum maximo"),
            Column("unit", "unit unite unidad", "text"),
            *(_ORIGIN, _SOURCE),
        ),
    ),
    "catchability": Kind(
        "catchability",
        (
            *(_ONE_SPECIES, FLEET),
            replace(
                _AGE, name="first_age", headers="first_age_months premier_age_mois", required=True
            ),
            replace(_AGE, name="last_age", headers="last_age_months dernier_age_mois"),
            Column(
                "catchability",
                "catchability capturabilite capturabilidad q",
                required=True,
                limits=(0, math.inf),
                refusal=("is negative", "Write 0 or more."),
            ),
            *(_ORIGIN, _SOURCE),
        ),
        "catchability",
        ("species", "fleet", "first_age"),
    ),
    "migration": Kind(
        "migration",
        (
            *(_ONE_SPECIES, replace(MONTH, required=True)),
            Column("from", "from de depart desde", "text", required=True),
            Column("to", "to vers destination destino hacia", "text", required=True),
            Column(
                "share",
                "share part proportion rate taux tasa",
                required=True,
                units=SHARES,
                limits=(0, 1),
                refusal=("is not a share of the zone's fish", "Write 0 to 1."),
            ),
            *(_ORIGIN, _SOURCE),
        ),
        "share",
        ("species", "month", "from", "to"),
    ),
}
