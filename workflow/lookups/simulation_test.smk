def simulation_batches(wildcards):
    return [
        f"results/simulation_test/{name}/{model}/{source}/{first}-{last}.csv"
        for name, stock in STUDY.stocks.items()
        if (asked := stock.settings.simulation_test)
        for model, source in asked.tests(stock.reference_model)
        for first, last in asked.batches()
    ]
