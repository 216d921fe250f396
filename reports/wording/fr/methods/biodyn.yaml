method:
  biodyn: >-
    **BioDyn** est le modèle de Schaefer du Groupe de travail (de Barros 2005), ajusté par les
    moindres carrés. Ses intervalles à 95 % sont obtenus par bootstrap. Ne tenant compte que de l'erreur
    sur les indices, ils sont trop étroits lorsque les résidus se suivent avec le même signe.

biodyn:
  psi: La biomasse de la première année est estimée.
  fixed_psi: La biomasse de la première année est fixée à {psi} de K.
  fixed_q: La capturabilité est fixée lorsque les réglages la donnent.
  environment:
    none: L'environnement est sans effet.
    additive: L'environnement a un effet additif sur r et K.
    exponential: L'environnement a un effet exponentiel sur r et K.
  poor_catch: Les captures étant jugées peu fiables, la dernière biomasse est tirée du dernier indice.
  bootstrap: Le bootstrap compte {count} répliques.
  no_bootstrap: Faute de bootstrap, il n'y a pas d'intervalle.

figure:
  biodyn_fit: >-
    Ajustement de {model} : indice prédit et indice observé, résidus en fonction des prédictions, et
    indice en regard des captures (figures 10 à 12 du manuel de BioDyn).
  biodyn_status: >-
    État du stock selon {model} : l'année {year} par rapport au rendement durable, et indicateurs annuels
    (figures 14 et 15 du manuel de BioDyn). F/FSY n'est pas défini à partir de K, et est tronqué à 4.

remedy:
  bound: >-
    C'est une borne de r ou de K, et non les données, qui fixe la production du stock. Élargissez
    `bounds` si la valeur est possible. Sinon, indiquez ce que l'on en sait, par exemple
    `initial: {{r: 0.8, tolerance: {{r: 0.25}}}}`, ou utilisez JABBA avec des lois a priori.

check:
  survives: Le stock ajusté survit à ses captures
  sum_of_squares: Somme des carrés des résidus logarithmiques
  pearson_r: r de Pearson entre prédictions et observations ({subject})
  bound: Estimation ({subject}), qui ne devrait pas être sur une borne
  ridge: Facteur de variation possible à ajustement égal ({subject})
  initial_k: Valeur initiale de K (t)

suitability:
  method:
    biodyn: BioDyn
  missing:
    index: Il faut un indice d'abondance.
    index_values: Il faut {least} valeurs d'indice ; il y en a {count}.
  caveat:
    index_jumps: Un indice varie d'un facteur {factor} en un an, et le modèle n'a pas d'erreur de processus.

title:
  pearson: "{series} : r de Pearson = {r}"

legend:
  sustainable_yield: Rendement durable
  now: Biomasse et captures en {year}
