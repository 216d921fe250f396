biology:
  series: {all: All fish, F: Females, M: Males}
