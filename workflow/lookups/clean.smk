def raw_files(group):
    return lambda wildcards: stock_of(wildcards).settings.data.of_group(group).files(STUDY.folder)


def data_settings(group):
    return lambda wildcards: stock_of(wildcards).settings.data.of_group(group).model_dump_json()


def contents(group):
    return lambda wildcards: checksum(raw_files(group)(wildcards))
