"""Life-history analyses: growth, reproduction, ageing and mortality."""
