"""Stock status, projections and advice."""
