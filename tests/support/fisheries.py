"""The embedded fishery, and a one-zone fishery simple enough to solve by hand."""

import shutil
from pathlib import Path

import yaml
from support.studies import write

from allache.bioeconomics.settings import CONFIG, BioeconomicSettings
from allache.results.bioeconomics import raw_inputs

ROOT = Path(__file__).parents[2]
TABLES = "data/raw/bioeconomics"
RELEASED = ROOT / "tests/bioeconomics/released"

POND = """\
# Simulated
parameter,value,unit,origin
linf,30,cm,assumed
growth_k,0.6,per year,assumed
t0,0,years,assumed
lw_a,0.01,,assumed
lw_b,3,,assumed
natural_mortality,0.6,per year,assumed
recruits,100,millions per month,assumed
nursery,1,,assumed
recruitment_threshold,0,,assumed
units,50,,assumed
access,1,,assumed
power_growth,0,,assumed
full_activity_margin,0.01,,assumed
price,100,FCFA per kg,assumed
bycatch,25,%,assumed
variable_cost,1000000,FCFA per month,assumed
landing_cost,1000,FCFA per t,assumed
fixed_cost,6000000,FCFA per year,assumed
fixed_inputs,200000,FCFA per month,assumed
licence,24000,FCFA per year,assumed
fuel_subsidy,150000,FCFA per month,assumed
engine_exemption,120000,FCFA per year,assumed
gear_exemption,60000,FCFA per year,assumed
crew_share,0.5,,assumed
crew,10,,assumed
unit_price,20000000,FCFA,assumed
investment_rate,0.3,,assumed
exit_rate,0.1,,assumed
discount_rate,5,%,assumed
"""


def settings_of(folder=ROOT, **changes):
    config = yaml.safe_load((folder / CONFIG).read_text(encoding="utf-8"))
    return BioeconomicSettings.model_validate(config | changes)


def add_fishery(folder):
    shutil.copytree(ROOT / TABLES, folder / TABLES)
    write(folder / CONFIG, (ROOT / CONFIG).read_text(encoding="utf-8"))
    return folder


def add_released_fishery(folder):
    """The config and parameters that studies were given before closures had two readings."""
    add_fishery(folder)
    shutil.copy(RELEASED / "bioeconomics.yaml", folder / CONFIG)
    shutil.copy(RELEASED / "parameters.csv", folder / TABLES)
    return folder


def pond(folder, **changes):
    """Fish are caught from 12 months on, at F = 0.6 a year with the 50 units."""
    tables = {
        "names": "kind,name\nspecies,Fish\nfleet,Canoes\nzone,Pond\n",
        "parameters": POND,
        "catchability": "species,first_age_months,catchability,origin\nFish,12,0.001,assumed\n",
    }
    for name, text in tables.items():
        write(folder / f"{name}.csv", text)
    settings = BioeconomicSettings(tables={name: f"{name}.csv" for name in tables}, **changes)
    return raw_inputs(settings, folder), settings


def values_with(inputs, changes):
    values, names = inputs.values, inputs.row_names()
    for name, value in changes.items():
        values[names.index(name)] = value
    return values
