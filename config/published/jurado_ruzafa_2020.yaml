# The keys are explained in docs/audit.md. Numbers are restated with their printed digits.
title: Jurado-Ruzafa et al. (2020)
citation: "Life history parameters of the round sardinella Sardinella aurita in the Central East Atlantic off north-west Africa. J. Mar. Biol. Assoc. UK 100: 997–1009. doi:10.1017/S002531542000079X. CC BY 4.0."
needs:
  en: The single fish, with date, length, weight, sex and maturity stage (a file of the kind fish).
  fr: Les poissons individuels, avec date, taille, poids, sexe et stade de maturité (fichier de type fish).
labels:
  males: {en: males, fr: mâles}
  females: {en: females, fr: femelles}
  pooled: {en: all years, fr: toutes années}
  total: {en: all fish, fr: tous poissons}
  modes: {en: length modes, fr: modes de taille}

runs:
  # Table 3 is this stock's age-length key.
  key: {stock: sardinella_mauritania, model: life_history}

formulas:
  ages: "[0, 1, 2, 3, 4, 5, 6, 7]"
  numbers_at_age: "[sum(key.a0), sum(key.a1), sum(key.a2), sum(key.a3), sum(key.a4), sum(key.a5), sum(key.a6), sum(key.a7)]"
  mean_lower_edges: >-
    [sum(key.a0 * key.length), sum(key.a1 * key.length), sum(key.a2 * key.length), sum(key.a3 * key.length),
    sum(key.a4 * key.length), sum(key.a5 * key.length), sum(key.a6 * key.length), sum(key.a7 * key.length)]
    / numbers_at_age

values:
  abstract_n:
    {printed: 40725, where: Abstract, what: N, exact: true, checks: {equals: "sizes.n[total]"}}
  abstract_l50_males:
    printed: 27.7
    where: Abstract
    what: &l50_males {en: "Length at maturity, males", fr: "Taille à maturité, mâles"}
    unit: cm
    checks: {equals: text_l50_males}
  abstract_l50_females:
    printed: 28.1
    where: Abstract
    what: &l50_females {en: "Length at maturity, females", fr: "Taille à maturité, femelles"}
    unit: cm
    checks: {equals: text_l50_females}
  abstract_age50_males:
    printed: 2.1
    where: Abstract
    what: {en: "Age at maturity, males", fr: "Âge à maturité, mâles"}
    checks: {equals: "growth.age50[males]"}
  abstract_age50_females:
    printed: 2.2
    where: Abstract
    what: {en: "Age at maturity, females", fr: "Âge à maturité, femelles"}
    checks: {equals: "growth.age50[females]"}
  abstract_oldest:
    printed: 8
    exact: true
    where: Abstract
    what: &oldest {en: Oldest age, fr: Âge maximal}
    checks:
      equals: text_oldest
      query:
        en: The abstract speaks of years of age, and the Results of age classes. A fish of class 7 may be nearly 8 years old.
        fr: Le résumé parle d’années d’âge, et les résultats de classes d’âge. Un poisson de la classe 7 peut avoir près de 8 ans.
  abstract_chen_p:
    printed: 0.28
    where: Abstract
    what: {en: "Chen's test between sexes, P", fr: "Test de Chen entre sexes, P"}
    checks: {equals: chen_sexes_p}
  mean_m:
    printed: 0.63
    where: Abstract
    what: {en: Mean M, fr: M moyenne}
    checks: {equals: "mean(m_a, m_b, m_c)"}

  text_l50_males:
    {printed: 24.2, where: Results, what: *l50_males, unit: cm, checks: {equals: "ogive_males.l50[pooled]"}}
  text_l50_females:
    {printed: 24.4, where: Results, what: *l50_females, unit: cm, checks: {equals: "ogive_females.l50[pooled]"}}
  text_l50:
    printed: 24.3
    where: Results
    what: &l50 {en: Length at maturity, fr: Taille à maturité}
    unit: cm
    checks: {equals: "ogive_all.l50[pooled]"}
  text_oldest:
    {printed: 7, exact: true, where: Results, what: *oldest, checks: {equals: max(by_age.age)}}
  text_longest_female:
    printed: 39.5
    where: Results
    what: {en: Longest female, fr: Plus grande femelle}
    unit: cm
    checks: {equals: "sizes.longest[females]"}
  text_longest_male:
    printed: 37.3
    where: Results
    what: {en: Longest male, fr: Plus grand mâle}
    unit: cm
    checks: {equals: "sizes.longest[males]"}
  methods_sexed:
    printed: 9489
    exact: true
    where: Methods
    what: &examined {en: Fish examined, fr: Poissons examinés}
    checks:
      equals: sexed
      query:
        en: "The Methods count the fish examined from 2005, as does Table 2. The Results may count a few more."
        fr: "Les méthodes comptent les poissons examinés depuis 2005, comme le tableau 2. Les résultats peuvent en compter quelques autres."
  sexed:
    printed: 9495
    exact: true
    where: Results
    what: *examined
    checks: {equals: males + females + undetermined}
  males:
    {printed: 4725, exact: true, where: Results, what: {en: Males, fr: Mâles}, checks: {equals: "sizes.n[males]"}}
  females:
    {printed: 4741, exact: true, where: Results, what: {en: Females, fr: Femelles}, checks: {equals: "sizes.n[females]"}}
  undetermined: {printed: 29, exact: true, where: Results, input: true}
  female_share:
    printed: 50.1
    where: Results
    what: {en: Share of females, fr: Part des femelles}
    unit: "%"
    checks: {equals: 100 * females / (males + females)}
  chi_square:
    printed: 0.027
    where: Results
    what: {en: "Sex ratio, χ²", fr: "Sex-ratio, χ²"}
    checks: {equals: (females - males)^2 / (females + males)}
  chi_square_probability:
    printed: 0.869
    where: Results
    what: {en: "Sex ratio, P", fr: "Sex-ratio, P"}
    checks: {equals: chi_square_p(chi_square)}
  autumn_chi_square:
    {printed: 2.868, where: Results, what: {en: "Autumn sex ratio, χ²", fr: "Sex-ratio d’automne, χ²"}}
  autumn_p:
    printed: 0.09
    where: Results
    what: {en: "Autumn sex ratio, P", fr: "Sex-ratio d’automne, P"}
    checks: {equals: chi_square_p(autumn_chi_square)}
  intercepts_f:
    {printed: 16.89, where: Results, what: {en: "Length-weight intercepts by sex, F", fr: "Ordonnées taille-poids par sexe, F"}}
  slopes_f:
    {printed: 2.08, where: Results, what: {en: "Length-weight slopes by sex, F", fr: "Pentes taille-poids par sexe, F"}}
  slopes_p:
    printed: 0.149
    where: Results
    what: {en: "Length-weight slopes by sex, P", fr: "Pentes taille-poids par sexe, P"}
    checks: {equals: "f_p(slopes_f, 1, males + females - 4)"}

  otoliths: {printed: 2856, exact: true, where: Results, input: true}
  rejected: {printed: 1127, exact: true, where: Results, input: true}
  accepted:
    printed: 1732
    exact: true
    where: Results
    what: {en: Otoliths accepted, fr: Otolithes retenus}
    checks:
      - {equals: otoliths - rejected, what: {en: Otoliths read less those rejected, fr: Otolithes lus moins otolithes rejetés}}
      - {equals: sum(key.total)}
      - {equals: sum(by_age.n)}
  accepted_share:
    printed: 61
    where: Results
    what: {en: Otoliths accepted, fr: Otolithes retenus}
    unit: "%"
    checks: {equals: 100 * accepted / otoliths}

  chen_sexes_f:
    printed: 7.20
    where: Table 5
    what: {en: "Chen's test between sexes, F", fr: "Test de Chen entre sexes, F"}
    needs: &readings
      en: The single otolith readings, with length and sex (a file of the kind otoliths).
      fr: Les lectures d’otolithes, avec taille et sexe (fichier de type otoliths).
  chen_sexes_p:
    printed: 0.28
    where: Table 5
    what: {en: "Chen's test between sexes, P", fr: "Test de Chen entre sexes, P"}
    checks:
      equals: f_p(chen_sexes_f, 3, growth.n[males] + growth.n[females] - 6)
      assumed:
        en: Chen's usual degrees of freedom, 3 and N − 6. The paper does not print them.
        fr: Les degrés de liberté usuels du test de Chen, 3 et N − 6. L’article ne les donne pas.
  chen_methods_f:
    printed: 556.5
    where: Table 5
    what: {en: "Chen's test between methods, F", fr: "Test de Chen entre méthodes, F"}
    needs: &lengths
      en: The quarterly length frequencies (a file of the kind lengths).
      fr: Les fréquences de tailles trimestrielles (fichier de type lengths).
  chen_methods_p:
    printed: 0.33
    where: Table 5
    what: {en: "Chen's test between methods, P", fr: "Test de Chen entre méthodes, P"}
    needs: *lengths

  maturation_age:
    printed: 1.3
    where: Table 6
    what: tmas
    checks: {equals: "growth.age50[total]"}
  longevity:
    printed: 5.9
    where: Table 6
    what: tmax
    checks: {equals: "growth.t0[total] + 3 / growth.k[total]"}
  m_a:
    printed: 1.10
    where: Table 6
    what: M (a)
    checks:
      equals: 1.52 / maturation_age^0.72 - 0.155
      note:
        en: The 0.72 is read as an exponent, as in Rikhter and Efanov's formula.
        fr: Le 0,72 est lu comme un exposant, comme dans la formule de Rikhter et Efanov.
  m_b:
    printed: 0.17
    where: Table 6
    what: M (b)
    checks:
      - equals: 1 / longevity
      - equals: 4.22 / longevity
        what: {en: Hewitt and Hoenig's estimator, fr: L’estimateur de Hewitt et Hoenig}
        query:
          en: The table divides 1 by the longevity, and does so correctly. The work that it cites divides 4.22 by it.
          fr: Le tableau divise 1 par la longévité, sans erreur de calcul. La référence citée divise 4,22 par celle-ci.
  m_c: {printed: 0.62, where: Table 6, what: M (c), checks: {equals: "1.5 * growth.k[total]"}}

tables:
  sizes:
    where: Table 1
    columns:
      n: {what: N, exact: true, checks: {equals: "sum(sizes.n[2004:2012])", rows: total}}
      shortest:
        what: {en: Least length, fr: Taille minimale}
        unit: cm
        checks: {equals: "min(sizes.shortest[2004:2012])", rows: total}
      longest:
        what: {en: Greatest length, fr: Taille maximale}
        unit: cm
        checks: {equals: "max(sizes.longest[2004:2012])", rows: total}
      length:
        what: &mean_length {en: Mean length, fr: Taille moyenne}
        unit: cm
        checks:
          - between: [shortest, longest]
          - {equals: "sum(sizes.n[2004:2012] * sizes.length[2004:2012]) / n", rows: total}
      length_sd:
        what: &length_sd {en: SD of length, fr: Écart-type de la taille}
        unit: cm
        checks:
          equals: sqrt(sum(sizes.n[2004:2012] * (sizes.length_sd[2004:2012]^2 + (sizes.length[2004:2012] - length)^2)) / n)
          rows: total
      lightest:
        what: {en: Least weight, fr: Poids minimal}
        unit: g
        checks: {equals: "min(sizes.lightest[2004:2012])", rows: total}
      heaviest:
        what: {en: Greatest weight, fr: Poids maximal}
        unit: g
        checks: {equals: "max(sizes.heaviest[2004:2012])", rows: total}
      weight:
        what: {en: Mean weight, fr: Poids moyen}
        unit: g
        checks:
          - between: [lightest, heaviest]
            what: {en: The least and greatest weight of the same row, fr: Les poids minimal et maximal de la même ligne}
          - equals: sum(sizes.n[2004:2012] * sizes.weight[2004:2012]) / n
            rows: total
            what: {en: The mean of the years, fr: La moyenne des années}
            query:
              en: The gap comes from the mean weight printed for 2008, and is no second error.
              fr: L’écart vient du poids moyen imprimé pour 2008 ; ce n’est pas une seconde erreur.
          - equals: a * length^b * (1 + b * (b - 1) / 2 * (length_sd / length)^2)
            assumed:
              en: The row's length-weight curve, averaged over its lengths to second order, with no scatter about it.
              fr: La courbe taille-poids de la ligne, moyennée sur ses tailles au second ordre, sans dispersion autour d’elle.
      weight_sd: {what: {en: SD of weight, fr: Écart-type du poids}, unit: g}
      a: {}
      b: {}
      r2: {what: R²}
    rows:
      2004: [4108, 14.9, 39.8, 28.1, 5.3, 25.6, 611.6, 242.8, 116.2, 0.0141, 2.896, 0.98]
      2005: [5730, 21.5, 39.5, 29.6, 3.2, 95.4, 582.6, 262.3, 87.2, 0.0046, 3.219, 0.95]
      2006: [6550, 18.3, 38.2, 27.6, 4.5, 62.1, 577.9, 229.8, 104.6, 0.0134, 2.916, 0.97]
      2007: [2725, 23.6, 37.5, 29.8, 2.3, 134.3, 508.5, 273.9, 68.8, 0.0066, 3.126, 0.92]
      2008: [4412, 16.2, 37.3, 29.8, 4.0, 40.2, 511.8, 8277.6, 89.7, 0.0071, 3.101, 0.98]
      2009: [5889, 12.8, 37.3, 26.3, 4.5, 15.9, 592.6, 192.7, 105.0, 0.0042, 3.250, 0.98]
      2010: [1987, 23.3, 36.5, 30.4, 2.2, 103.5, 496.9, 275.7, 70.1, 0.0014, 3.566, 0.90]
      2011: [5859, 18.2, 36.5, 27.7, 4.5, 47.2, 547.5, 219.8, 113.2, 0.0027, 3.369, 0.98]
      2012: [3465, 19.0, 37.0, 25.7, 3.0, 56.0, 472.0, 158.2, 69.5, 0.0035, 3.283, 0.97]
      total: [40725, 12.8, 39.8, 28.1, 4.3, 15.9, 611.6, 233.2, 103.7, 0.0059, 3.148, 0.97]
      males: [4725, 16.4, 37.3, 29.1, 3.6, 41.9, 577.9, 270.8, 93.1, 0.0045, 3.229, 0.96]
      females: [4741, 16.2, 39.8, 29.6, 4.1, 40.2, 611.6, 270.8, 109.6, 0.0048, 3.209, 0.96]

  ogive_males:
    where: Table 2
    what: {en: Males, fr: Mâles}
    columns:
      n:
        what: N
        exact: true
        checks:
          - &years
            equals: sum(ogive_males.n[2005:2012])
            rows: pooled
            what: {en: The sum of the years, fr: La somme des années}
            query:
              en: The paper does not say that every fish of the pooled ogive is in a yearly one.
              fr: L’article ne dit pas que chaque poisson de l’ogive globale figure dans une ogive annuelle.
          - &staged
            equals: males
            rows: pooled
            query:
              en: A fish may have been sexed, yet have no maturity stage.
              fr: Un poisson a pu être sexé sans qu’un stade de maturité lui soit attribué.
      c: {}
      d: {}
      r2: {what: R²}
      l50: &ogive_l50
        what: *l50
        unit: cm
        checks:
          equals: ln(ln(2) / c) / d
          what: {en: The length at which the row's ogive reaches 50 %, fr: La taille à laquelle l’ogive de la ligne atteint 50 %}
    rows:
      pooled: [4725, 49423.9, -0.458, 0.94, 24.2]
      2005: [923, 4.82e5, -0.526, 0.99, 25.6]
      2006: [651, 2.72e5, -0.492, 0.89, 26.2]
      2007: [366, 1.12e10, -0.869, 0.97, 27.0]
      2008: [413, 483.4, -0.287, 0.82, 22.8]
      2009: [382, 1.43e8, -0.725, 0.84, 26.4]
      2010: [549, 1.06e14, -1.190, 0.98, 27.4]
      2011: [927, 5.61e5, -0.575, 0.8, 23.7]
      2012: [510, 7277.0, -0.391, 0.93, 23.7]
  ogive_females:
    where: Table 2
    what: {en: Females, fr: Femelles}
    columns:
      n:
        what: N
        exact: true
        checks: [{<<: *years, equals: "sum(ogive_females.n[2005:2012])"}, {<<: *staged, equals: females}]
      c: {}
      d: {}
      r2: {what: R²}
      l50: *ogive_l50
    rows:
      pooled: [4739, 16149.6, -0.412, 0.91, 24.4]
      2005: [996, 4.77e7, -0.688, 0.94, 26.2]
      2006: [744, 4.73e6, -0.601, 0.89, 26.2]
      2007: [364, 4.32e8, -0.720, 0.99, 28.1]
      2008: [476, 18892.3, -0.412, 0.72, 24.8]
      2009: [405, 7.80e6, -0.616, 0.86, 26.3]
      2010: [491, 2.09e9, -0.803, 0.86, 27.2]
      2011: [907, 67.4, -0.184, 0.82, 24.9]
      2012: [340, 293.8, -0.228, 0.91, 26.5]
  ogive_all:
    where: Table 2
    what: {en: All fish, fr: Tous poissons}
    columns:
      n: {what: N, exact: true, checks: {<<: *years, equals: "sum(ogive_all.n[2005:2012])"}}
      c: {}
      d: {}
      r2: {what: R²}
      l50: *ogive_l50
    rows:
      pooled: [9489, 15949.0, -0.413, 0.93, 24.3]
      2005: [1919, 1.28e7, -0.651, 0.92, 25.7]
      2006: [1395, 5.94e6, -0.615, 0.93, 26.0]
      2007: [730, 6.20e8, -0.749, 0.99, 27.5]
      2008: [894, 2170.0, -0.337, 0.91, 23.9]
      2009: [805, 96943.2, -0.431, 0.98, 27.5]
      2010: [1040, 7.62e7, -0.663, 0.98, 27.9]
      2011: [1836, 1475.3, -0.320, 0.94, 23.9]
      2012: [850, 2686.2, -0.328, 0.96, 25.2]
  ogive_tests:
    where: Table 2
    what: {en: Ogives by sex, fr: Ogives par sexe}
    columns: {t: {}, p: {what: P}}
    rows:
      pooled: [0.019, 0.98]
      2005: [0.116, 0.91]
      2006: [0.567, 0.58]
      2007: [0.186, 0.85]
      2008: [0.484, 0.63]
      2009: [0.246, 0.81]
      2010: [0.709, 0.49]
      2011: [1.16, 0.26]
      2012: [2.78, 0.01]

  key:
    where: Table 3
    columns:
      length: &count {exact: true, input: true}
      a0: *count
      a1: *count
      a2: *count
      a3: *count
      a4: *count
      a5: *count
      a6: *count
      a7: *count
      total:
        what: {en: Fish in the class, fr: Poissons de la classe}
        exact: true
        checks: {equals: a0 + a1 + a2 + a3 + a4 + a5 + a6 + a7}
    rows:
      8: [8, 4, 0, 0, 0, 0, 0, 0, 0, 4]
      9: [9, 0, 0, 0, 0, 0, 0, 0, 0, 0]
      10: [10, 1, 0, 0, 0, 0, 0, 0, 0, 1]
      11: [11, 1, 0, 0, 0, 0, 0, 0, 0, 1]
      12: [12, 2, 0, 0, 0, 0, 0, 0, 0, 2]
      13: [13, 2, 0, 0, 0, 0, 0, 0, 0, 2]
      14: [14, 2, 0, 0, 0, 0, 0, 0, 0, 2]
      15: [15, 0, 0, 0, 0, 0, 0, 0, 0, 0]
      16: [16, 2, 5, 0, 0, 0, 0, 0, 0, 7]
      17: [17, 2, 14, 0, 0, 0, 0, 0, 0, 16]
      18: [18, 4, 9, 6, 0, 0, 0, 0, 0, 19]
      19: [19, 2, 10, 5, 1, 0, 0, 0, 0, 18]
      20: [20, 0, 8, 7, 0, 0, 0, 0, 0, 15]
      21: [21, 0, 3, 10, 0, 0, 0, 0, 0, 13]
      22: [22, 0, 10, 25, 8, 0, 0, 0, 0, 43]
      23: [23, 0, 13, 31, 6, 0, 0, 0, 0, 50]
      24: [24, 0, 13, 45, 3, 0, 0, 0, 0, 61]
      25: [25, 0, 20, 53, 5, 0, 0, 0, 0, 78]
      26: [26, 0, 12, 54, 17, 0, 0, 0, 0, 83]
      27: [27, 0, 6, 61, 36, 4, 0, 0, 0, 107]
      28: [28, 0, 9, 94, 38, 9, 0, 0, 0, 150]
      29: [29, 0, 5, 74, 89, 17, 1, 1, 0, 187]
      30: [30, 0, 1, 48, 122, 34, 3, 0, 0, 208]
      31: [31, 0, 0, 29, 125, 47, 4, 0, 0, 205]
      32: [32, 0, 0, 12, 87, 61, 9, 1, 0, 170]
      33: [33, 0, 0, 7, 45, 56, 22, 1, 0, 131]
      34: [34, 0, 0, 4, 18, 35, 19, 5, 1, 82]
      35: [35, 0, 0, 2, 5, 21, 19, 5, 0, 52]
      36: [36, 0, 0, 0, 0, 2, 11, 6, 1, 20]
      37: [37, 0, 0, 0, 0, 0, 1, 0, 0, 1]
      38: [38, 0, 0, 0, 0, 0, 0, 2, 0, 2]
      39: [39, 0, 0, 0, 0, 0, 1, 1, 0, 2]
  by_age:
    where: Table 3
    columns:
      age: *count
      n:
        what: {en: Fish of age, fr: Poissons d’âge}
        exact: true
        checks:
          - {equals: sum(key.a0), rows: 0}
          - {equals: sum(key.a1), rows: 1}
          - {equals: sum(key.a2), rows: 2}
          - {equals: sum(key.a3), rows: 3}
          - {equals: sum(key.a4), rows: 4}
          - {equals: sum(key.a5), rows: 5}
          - {equals: sum(key.a6), rows: 6}
          - {equals: sum(key.a7), rows: 7}
      length:
        what: {en: Mean length at age, fr: Taille moyenne à l’âge}
        unit: cm
        checks: # of the classes' lower edges
          - {equals: sum(key.a0 * key.length) / n, rows: 0}
          - {equals: sum(key.a1 * key.length) / n, rows: 1}
          - {equals: sum(key.a2 * key.length) / n, rows: 2}
          - {equals: sum(key.a3 * key.length) / n, rows: 3}
          - {equals: sum(key.a4 * key.length) / n, rows: 4}
          - {equals: sum(key.a5 * key.length) / n, rows: 5}
          - {equals: sum(key.a6 * key.length) / n, rows: 6}
          - {equals: sum(key.a7 * key.length) / n, rows: 7}
      increment: &increment
        what: {en: Increment at age, fr: Accroissement à l’âge}
        unit: cm
        checks: {equals: length - previous.length}
    rows:
      0: [0, 22, 14.0, null]
      1: [1, 138, 22.6, 8.7]
      2: [2, 567, 26.8, 4.2]
      3: [3, 605, 30.0, 3.2]
      4: [4, 286, 31.9, 1.9]
      5: [5, 90, 33.8, 1.9]
      6: [6, 22, 35.0, 1.2]
      7: [7, 2, 35.0, 0.0]

  modal:
    where: Table 4
    needs: *lengths
    columns:
      age: *count
      length: {what: *mean_length, unit: cm}
      sd: {what: *length_sd, unit: cm}
      increment: *increment
    rows:
      0: [0, 18.8, null, null]
      1: [1, 23.7, 2.4, 4.9]
      2: [2, 28.7, 2.1, 5.0]
      3: [3, 31.3, 0.8, 2.6]
      4: [4, 32.6, 0.9, 1.3]
      5: [5, 34.2, null, 1.6]

  growth:
    where: Table 5
    needs: *readings
    columns:
      n:
        what: N
        exact: true
        checks:
          - {equals: accepted, rows: total}
          - of: growth.n[males] + growth.n[females]
            between: [0, n]
            rows: total
            what: {en: Males plus females, fr: Mâles plus femelles}
            note:
              en: The total is said to include unsexed juveniles as well, so it cannot be below the sum of the sexes.
              fr: Le total comprend aussi les juvéniles non sexés ; il ne peut donc être inférieur à la somme des sexes.
          - {equals: "sizes.n[total]", rows: modes}
      linf:
        what: Linf
        interval: [linf_lower, linf_upper]
        checks:
          - {run: key, quantity: linf, rows: total}
          - equals: growth_linf(ages, mean_lower_edges, numbers_at_age)
            rows: total
            assumed: &edges
              en: Table 3 with each fish at the lower edge of its class, and not at the middle.
              fr: Le tableau 3, chaque poisson étant placé à la borne inférieure de sa classe et non au centre.
          - equals: growth_linf(modal.age, modal.length)
            rows: modes
            assumed: &means
              en: A fit to the six means of Table 4. The paper may have fitted the single modes, which it does not print.
              fr: Un ajustement aux six moyennes du tableau 4. L’article a pu ajuster les modes individuels, qu’il ne donne pas.
      linf_se:
        what: {en: SE of Linf, fr: Erreur type de Linf}
        checks:
          {run: key, analysis: growth, quantity: linf, statistic: se, rows: total, assumed: &middles
            {en: "Class middles stand for the single lengths, which adds to the scatter.",
             fr: "Les centres de classe remplacent les tailles individuelles, ce qui accroît la dispersion."}}
      linf_lower:
        what: {en: Lower limit of Linf, fr: Limite inférieure de Linf}
        checks: {equals: linf - 1.96 * linf_se, rows: [males, females, total]}
        needs: *lengths
      linf_upper:
        what: {en: Upper limit of Linf, fr: Limite supérieure de Linf}
        checks: {equals: linf + 1.96 * linf_se, rows: [males, females, total]}
        needs: *lengths
      k:
        what: k
        interval: [k_lower, k_upper]
        checks:
          - {run: key, quantity: growth_k, rows: total}
          - equals: growth_k(ages, mean_lower_edges, numbers_at_age)
            rows: total
            assumed: *edges
          - equals: growth_k(modal.age, modal.length)
            rows: modes
            assumed: *means
      k_se:
        what: {en: SE of k, fr: Erreur type de k}
        checks:
          {run: key, analysis: growth, quantity: growth_k, statistic: se, rows: total, assumed: *middles}
      k_lower:
        what: {en: Lower limit of k, fr: Limite inférieure de k}
        checks: {equals: k - 1.96 * k_se, rows: [males, females, total]}
        needs: *lengths
      k_upper:
        what: {en: Upper limit of k, fr: Limite supérieure de k}
        checks: {equals: k + 1.96 * k_se, rows: [males, females, total]}
        needs: *lengths
      t0:
        what: t0
        interval: [t0_lower, t0_upper]
        checks:
          - {run: key, quantity: t0, rows: total}
          - equals: growth_t0(ages, mean_lower_edges, numbers_at_age)
            rows: total
            assumed: *edges
          - equals: growth_t0(modal.age, modal.length)
            rows: modes
            assumed: *means
      t0_se:
        what: {en: SE of t0, fr: Erreur type de t0}
        checks:
          {run: key, analysis: growth, quantity: t0, statistic: se, rows: total, assumed: *middles}
      t0_lower:
        what: {en: Lower limit of t0, fr: Limite inférieure de t0}
        checks: {equals: t0 - 1.96 * t0_se, rows: [males, females, total]}
        needs: *lengths
      t0_upper:
        what: {en: Upper limit of t0, fr: Limite supérieure de t0}
        checks:
          equals: t0 + 1.96 * t0_se
          rows: [males, females, total]
          what: {en: The estimate plus 1.96 standard errors, fr: "L’estimation plus 1,96 erreur type"}
          note:
            en: A minus sign seems to be missing.
            fr: Un signe moins semble manquer.
        needs: *lengths
      r2:
        what: R²
        checks: {run: key, analysis: growth, quantity: r_squared, rows: total, assumed: *middles}
      age50:
        what: {en: Age at maturity, fr: Âge à maturité}
        checks:
          - {equals: t0 - ln(1 - text_l50_males / linf) / k, rows: males}
          - {equals: t0 - ln(1 - text_l50_females / linf) / k, rows: females}
          - {equals: t0 - ln(1 - text_l50 / linf) / k, rows: [total, modes]}
    rows:
      males: [855, 34.3, 0.485, 33.4, 35.3, 0.513, 0.036, 0.442, 0.584, -1.15, 0.108, -1.36, -0.94, 0.61, 1.2]
      females: [882, 37.4, 0.655, 36.1, 38.7, 0.402, 0.029, 0.345, 0.460, -1.26, 0.119, -1.49, 1.02, 0.66, 1.4]
      total: [1732, 36.5, 0.482, 35.5, 37.4, 0.416, 0.025, 0.367, 0.465, -1.32, 0.104, -1.52, -1.12, 0.61, 1.3]
      modes: [40725, 36.2, 2.069, 32.1, 40.4, 0.445, 0.118, 0.209, 0.681, -1.44, 0.422, -2.29, -0.60, 0.80, 1.0]
