# One machine. Snakemake finds this profile by itself.
cores: all
scheduler: greedy
# One broken job does not keep the other stocks from finishing.
keep-going: true
# After a killed run, redo what was cut short. Snakemake's own lock would outlive the kill, so the
# workflow takes one that the system frees.
rerun-incomplete: true
nolock: true
# A rule only hands its script to a worker process, which needs no second Snakemake.
force-use-threads: true
