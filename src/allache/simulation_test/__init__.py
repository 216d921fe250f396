"""Refit a model to data whose truth is known, and count how it errs."""
