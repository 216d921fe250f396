"""Fleets, money and closures: the management scenarios of Ba et al. (2019)."""
