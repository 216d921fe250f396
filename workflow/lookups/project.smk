ADVICE = {
    name: f"results/{{stock}}/advice/{name}.csv"
    for name in ("advice", "options", "strategy", "allocation")
}


def advice_files(stocks):
    return expand(ADVICE.values(), stock=stocks)


def reference_method(wildcards):
    stock = stock_of(wildcards)
    return stock.models[stock.reference_model].method if stock.models else None


def reference_files(stock, *names):
    model = STUDY.stocks[stock].reference_model
    return [f"results/{stock}/{model}/{name}" for name in names if model]


def overridden(wildcards):
    # Not its words, an edit of which only renders the report again.
    override = stock_of(wildcards).settings.advice.override
    if not override:
        return {}
    return {
        "group_status": override.status,
        "group_catch_t": override.catch,
        "group_words": bool(override.advice),
    }
