biology:
  series: {all: Tous les poissons, F: Femelles, M: Mâles}
