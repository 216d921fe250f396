def environment(wildcards):
    given = stock_of(wildcards).settings.data.environment
    return [f"results/{wildcards.stock}/clean/environment.csv"] if given else []
