default: {mem_mb: 1000, runtime: 10}
