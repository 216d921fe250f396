"""Checks of published values, the record of a run, and what changed between two runs."""
