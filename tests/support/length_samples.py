"""Simulated length samples from a stock whose growth is known."""

import numpy as np
import pandas as pd


def frequency(length_cm, number, width_cm=1.0):
    return pd.DataFrame({"length_cm": length_cm, "width_cm": width_cm, "number": number})


def length_samples(rng, times, linf=36.0, k=0.5, z=0.9, cv=0.05, fish=400, width=1.0):
    """Cohorts born each 1 April, of uneven strength, half caught at a quarter of Linf."""
    born = np.arange(np.floor(min(times)) - 15, max(times)) + 0.25
    strength = rng.lognormal(0, 0.3, len(born))
    samples = []
    for time in times:
        age = time - born[born < time]
        alive = strength[born < time] * np.exp(-z * age)
        drawn = rng.choice(age + 0.0, 20 * fish, p=alive / alive.sum())
        drawn = drawn + rng.normal(0, 0.04, len(drawn))
        length = linf * rng.normal(1, cv, len(drawn)) * (1 - np.exp(-k * drawn))
        caught = rng.random(len(length)) < 1 / (1 + np.exp(-50 * (length / linf - 0.25)))
        edge, number = np.unique(np.floor(length[caught][:fish] / width), return_counts=True)
        samples.append(frequency(edge * width, number, width).assign(time=time))
    return pd.concat(samples, ignore_index=True)
