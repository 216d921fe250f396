method:
  jabba: >-
    **JABBA** est un modèle de production bayésien à espace d'états (Winker et al. 2018). Il
    admet une erreur sur la croissance du stock comme sur les indices. Les estimations sont des médianes
    a posteriori, avec leurs intervalles de crédibilité à 95 %.

jabba:
  shape:
    schaefer: Courbe de production de Schaefer.
    fox: Courbe de production de Fox.
    pella: Courbe de Pella-Tomlinson, Bmsy valant {share} de K.
    estimated: Courbe de Pella-Tomlinson de forme estimée, Bmsy valant a priori {share} de K.
  priors: "Lois a priori : {priors}."
  lognormal: "{name} de médiane {median} et d'écart type log {sd}"
  beta: "{name} de loi bêta, de moyenne {mean} et de CV {cv}"
  default_k: K d'environ 8 fois la plus forte capture, de CV 1
  process: La variance de processus est estimée, avec une loi a priori gamma inverse ({shape} ; {scale}).
  fixed_process: L'erreur de processus est fixée à un écart type log de {sd}.
  added_error: L'erreur d'observation est estimée, en plus d'un écart type log de {sd} et des éventuelles erreurs types des données.
  fixed_error: L'erreur d'observation est fixée à un écart type log de {sd}, en plus des éventuelles erreurs types des données.
  timed: Chaque indice est ajusté à sa période de l'année.
  untimed: Chaque indice est rapporté au 1er janvier.
  catch_error: Les captures ont un écart type log de {sd}.
  exact_catch: Les captures sont supposées exactes.

suitability:
  method:
    jabba: JABBA
  caveat:
    no_index: Sans indice, l'état reprend les hypothèses a priori.
