"""The life-history stage: every analysis that a stock's samples allow, into one record."""
