"""Simulated fisheries whose truth is known, and the raw files that they would give."""
