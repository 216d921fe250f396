def peels_of(wildcards):
    names = ["retrospective", "hindcast"] if METHODS[model_of(wildcards).method].steps else []
    return [f"results/{wildcards.stock}/{wildcards.model}/{name}.csv" for name in names]
