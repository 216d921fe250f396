# The keys are explained in docs/audit.md. Numbers are restated with their printed digits.
title: Braham et al. (2024)
citation: "Overexploitation of round sardinella may lead to the collapse of flat sardinella: what lessons can be drawn for shared stocks. Fisheries Research 269: 106873. doi:10.1016/j.fishres.2023.106873."
note:
  en: Equations 2, 7 and 11 are garbled in the copy that was read, so no check rests on them. Allache follows JABBA's and LBB's own definitions.
  fr: Les équations 2, 7 et 11 sont altérées dans l’exemplaire consulté ; aucun contrôle ne s’y appuie. Allache suit les définitions propres à JABBA et à LBB.
needs:
  en: The catch by species and the Nansen acoustic index, 1995 to 2021. With them, the stock's own chapter gives the errors of fit and the quadrants' probabilities.
  fr: Les captures par espèce et l’indice acoustique du Nansen, de 1995 à 2021. Le chapitre du stock donne alors les erreurs d’ajustement et les probabilités des quadrants.
labels:
  round: {en: round sardinella, fr: sardinelle ronde}
  flat: {en: flat sardinella, fr: sardinelle plate}

# These stocks are in stocks/ beside this file, and run as soon as their raw files are there.
runs:
  round_jabba:
    stock: braham_2024_round_jabba
    model: schaefer
    assumed: &priors
      en: The paper's text gives no priors on r, K or the errors, so JABBA's defaults are used. The prior on the initial B/K is Table 2's, although Table 3 suggests a narrower one around 0.9.
      fr: Le texte de l’article ne donne pas les lois a priori de r, de K ni des erreurs ; celles de JABBA par défaut sont utilisées. Celle du B/K initial vient du tableau 2, bien que le tableau 3 en suggère une plus étroite, autour de 0,9.
  flat_jabba: {stock: braham_2024_flat_jabba, model: schaefer, assumed: *priors}
  round_lbb: {stock: braham_2024_round_lbb, model: lbb}
  flat_lbb: {stock: braham_2024_flat_lbb, model: lbb}

values:
  flat_f_ratio_floor:
    printed: 11
    exact: true
    where: Abstract
    what: {en: "JABBA, F/Fmsy of flat sardinella is above", fr: "JABBA, F/Fmsy de la sardinelle plate supérieur à"}
    checks: {between: [0, "f_ratio.median[flat]"]}
  round_f_ratio:
    printed: 2.5
    where: Abstract
    what: {en: "JABBA, F/Fmsy, round sardinella", fr: "JABBA, F/Fmsy, sardinelle ronde"}
    checks: {equals: "f_ratio.median[round]"}
  lbb_depletion:
    printed: 60
    where: Discussion
    what: {en: "LBB, biomass lost, round sardinella", fr: "LBB, biomasse perdue, sardinelle ronde"}
    unit: "%"
    checks: {equals: "100 * (1 - lbb_text.depletion[round])"}

tables:
  abstract:
    where: Abstract
    columns:
      jabba_depletion: {what: "JABBA, B/B0", unit: "%", checks: {equals: "100 * last.median[row]", what: {en: "B2021/K, as a percentage", fr: "B2021/K, en pourcentage"}}}
      jabba_b_ratio:
        what: JABBA, B/Bmsy
        unit: "%"
        checks:
          - {equals: "100 * b_ratio.median[row]", rows: flat}
          - equals: 100 * b_ratio.median[row]
            rows: round
            assumed: &approximate
              en: The paper gives this figure as approximate, so its last digit sets no tolerance.
              fr: L’article donne ce chiffre comme approximatif ; son dernier chiffre ne fixe donc pas de tolérance.
      lbb_depletion: {what: "LBB, B/B0", unit: "%", checks: {equals: "100 * lbb_text.depletion[row]"}}
      lbb_b_ratio: {what: "LBB, B/Bmsy", unit: "%", checks: {equals: "100 * summary.lbb_b_ratio[row]"}}
      lbb_f_ratio: {what: "LBB, F/Fmsy", checks: {equals: "summary.lbb_f_ratio[row]"}}
    rows:
      round: [5, 10, 40, 120, 1.4]
      flat: [18, 25, 28, 80, 2.2]

  K:
    where: Table 3
    what: K
    columns:
      median:
        what: &median {en: median, fr: médiane}
        unit: t
        interval: [lower, upper]
        checks: {run: "{row}_jabba", quantity: K}
      lower: {what: &lower {en: lower limit, fr: limite inférieure}, unit: t, checks: {run: "{row}_jabba", quantity: K, statistic: lower}}
      upper: {what: &upper {en: upper limit, fr: limite supérieure}, unit: t, checks: {run: "{row}_jabba", quantity: K, statistic: upper}}
    rows:
      round: [7794705, 4499958, 14517479]
      flat: [2508556, 972033, 4884116]
  r:
    where: Table 3
    what: r
    columns:
      median:
        what: *median
        interval: [lower, upper]
        checks: {run: "{row}_jabba", quantity: r}
      lower: {what: *lower, checks: {run: "{row}_jabba", quantity: r, statistic: lower}}
      upper: {what: *upper, checks: {run: "{row}_jabba", quantity: r, statistic: upper}}
    rows:
      round: [0.117, 0.028, 0.352]
      flat: [0.180, 0.033, 0.751]
  psi:
    where: Table 3
    what: {en: Initial B/K, fr: B/K initial}
    columns:
      median:
        what: *median
        interval: [lower, upper]
        checks: {run: "{row}_jabba", quantity: psi}
      lower: {what: *lower, checks: {run: "{row}_jabba", quantity: psi, statistic: lower}}
      upper: {what: *upper, checks: {run: "{row}_jabba", quantity: psi, statistic: upper}}
    rows:
      round: [0.90, 0.75, 1.09]
      flat: [0.90, 0.75, 1.0921195]
  sigma:
    where: Table 3
    what: {en: Process error, fr: Erreur de processus}
    columns:
      median:
        what: *median
        interval: [lower, upper]
        checks: {run: "{row}_jabba", quantity: sigma_proc}
      lower: {what: *lower, checks: {run: "{row}_jabba", quantity: sigma_proc, statistic: lower}}
      upper: {what: *upper, checks: {run: "{row}_jabba", quantity: sigma_proc, statistic: upper}}
    rows:
      round: [0.105, 0.028, 0.199]
      flat: [0.097, 0.03, 0.198]
  fmsy:
    where: Table 3
    what: Fmsy
    columns:
      median:
        what: *median
        interval: [lower, upper]
        checks:
          - {run: "{row}_jabba", quantity: fmsy}
          - {equals: "r.median[row] / 2"}
      lower:
        what: *lower
        checks:
          - {run: "{row}_jabba", quantity: fmsy, statistic: lower}
          - {equals: "r.lower[row] / 2"}
      upper:
        what: *upper
        checks:
          - {run: "{row}_jabba", quantity: fmsy, statistic: upper}
          - {equals: "r.upper[row] / 2"}
    rows:
      round: [0.058, 0.014, 0.176]
      flat: [0.09, 0.017, 0.375]
  bmsy:
    where: Table 3
    what: Bmsy
    columns:
      median:
        what: *median
        unit: t
        interval: [lower, upper]
        checks:
          - {run: "{row}_jabba", quantity: bmsy}
          - {equals: "K.median[row] / 2"}
      lower:
        what: *lower
        unit: t
        checks:
          - {run: "{row}_jabba", quantity: bmsy, statistic: lower}
          - {equals: "K.lower[row] / 2"}
      upper:
        what: *upper
        unit: t
        checks:
          - {run: "{row}_jabba", quantity: bmsy, statistic: upper}
          - {equals: "K.upper[row] / 2"}
    rows:
      round: [3897352, 2249979, 7258739]
      flat: [1254278, 486016, 2442057.82]
  msy:
    where: Table 3
    what: MSY
    columns:
      median:
        what: *median
        unit: t
        interval: [lower, upper]
        checks:
          - {run: "{row}_jabba", quantity: msy}
          - equals: r.median[row] * K.median[row] / 4
            assumed:
              en: The median of a product is taken for the product of the medians, which it need not be.
              fr: La médiane d’un produit est assimilée au produit des médianes, ce qu’elle n’est pas nécessairement.
      lower: {what: *lower, unit: t, checks: {run: "{row}_jabba", quantity: msy, statistic: lower}}
      upper: {what: *upper, unit: t, checks: {run: "{row}_jabba", quantity: msy, statistic: upper}}
    rows:
      round: [233850, 72110, 470400]
      flat: [114392, 31282, 263036.125]
  first:
    where: Table 3
    what: B1995/K
    columns:
      median:
        what: *median
        interval: [lower, upper]
        checks: {run: "{row}_jabba", quantity: b_over_b0, year: 1995}
      lower: {what: *lower, checks: {run: "{row}_jabba", quantity: b_over_b0, year: 1995, statistic: lower}}
      upper: {what: *upper, checks: {run: "{row}_jabba", quantity: b_over_b0, year: 1995, statistic: upper}}
    rows:
      round: [0.902, 0.68, 1.152]
      flat: [0.908, 0.682, 1.182]
  last:
    where: Table 3
    what: B2021/K
    columns:
      median:
        what: *median
        interval: [lower, upper]
        checks: {run: "{row}_jabba", quantity: b_over_b0, year: 2021}
      lower: {what: *lower, checks: {run: "{row}_jabba", quantity: b_over_b0, year: 2021, statistic: lower}}
      upper: {what: *upper, checks: {run: "{row}_jabba", quantity: b_over_b0, year: 2021, statistic: upper}}
    rows:
      round: [0.045, 0.021, 0.116]
      flat: [0.127, 0.024, 0.602]
  b_ratio:
    where: Table 3
    what: B2021/Bmsy
    columns:
      median:
        what: *median
        interval: [lower, upper]
        checks:
          - {run: "{row}_jabba", quantity: b_over_bmsy, year: 2021}
          - {equals: "2 * last.median[row]"}
      lower:
        what: *lower
        checks:
          - {run: "{row}_jabba", quantity: b_over_bmsy, year: 2021, statistic: lower}
          - {equals: "2 * last.lower[row]"}
      upper:
        what: *upper
        checks:
          - {run: "{row}_jabba", quantity: b_over_bmsy, year: 2021, statistic: upper}
          - {equals: "2 * last.upper[row]"}
    rows:
      round: [0.09, 0.041, 0.232]
      flat: [0.254, 0.047, 1.205]
  f_ratio:
    where: Table 3
    what: F2021/Fmsy
    columns:
      median:
        what: *median
        interval: [lower, upper]
        checks: {run: "{row}_jabba", quantity: f_over_fmsy, year: 2021}
      lower: {what: *lower, checks: {run: "{row}_jabba", quantity: f_over_fmsy, year: 2021, statistic: lower}}
      upper: {what: *upper, checks: {run: "{row}_jabba", quantity: f_over_fmsy, year: 2021, statistic: upper}}
    rows:
      round: [2.465, 0.634, 9.98]
      flat: [11.76, 1.005, 79.87]
  shape:
    where: Table 3
    columns:
      m: {exact: true, checks: {run: "{row}_jabba", quantity: m}}
      bmsy_over_k: {what: Bmsy/K, checks: {equals: m^(-1 / (m - 1))}}
    rows:
      round: [2, 0.5]
      flat: [2, 0.5]

  jabba_text:
    where: Section 4
    what: JABBA
    columns:
      least_rmse: {what: {en: least RMSE, fr: RMSE minimale}, unit: "%"}
      greatest_rmse: {what: {en: greatest RMSE, fr: RMSE maximale}, unit: "%"}
      red: {what: {en: probability of the red quadrant, fr: probabilité du quadrant rouge}, unit: "%"}
    rows:
      round: [18.3, 19.2, 90]
      flat: [58.7, 63.1, 95]

  # LBB's program reports the mean of the last three years as the last year's value.
  lbb_text:
    where: Section 4
    what: LBB
    columns:
      f_over_m:
        what: F/M
        checks:
          - {run: "{row}_lbb", quantity: f_over_m_smoothed, year: 2021}
          - equals: summary.lbb_f_ratio[row]
            query:
              en: "F/M is LBB's proxy for F/Fmsy. Table 4 and the abstract give that as approximate, so the two may both be right."
              fr: "Dans LBB, F/M tient lieu de F/Fmsy. Le tableau 4 et le résumé donnent ce dernier comme approximatif ; les deux chiffres peuvent donc être justes."
      depletion: {what: B/B0, checks: {run: "{row}_lbb", quantity: b_over_b0_smoothed, year: 2021}}
    rows:
      round: [1.5, 0.40]
      flat: [2.2, 0.28]

  summary:
    where: Table 4
    columns:
      jabba_depletion: {what: "JABBA, B/B0", checks: [{equals: "last.median[row]"}, {equals: jabba_b_ratio / 2, what: {en: "Half of B/Bmsy, as in Schaefer's model", fr: "La moitié de B/Bmsy, comme dans le modèle de Schaefer"}}]}
      jabba_b_ratio: {what: "JABBA, B/Bmsy", checks: {equals: "b_ratio.median[row]"}}
      jabba_f_ratio: {what: "JABBA, F/Fmsy", checks: {equals: "f_ratio.median[row]"}}
      lbb_depletion: {what: "LBB, B/B0", checks: {equals: "lbb_text.depletion[row]"}}
      lbb_b_ratio: {what: "LBB, B/Bmsy", checks: {run: "{row}_lbb", quantity: b_over_bmsy_smoothed, year: 2021, assumed: *approximate}}
      lbb_f_ratio:
        what: LBB, F/Fmsy
        checks:
          - {run: round_lbb, quantity: f_over_m_smoothed, year: 2021, rows: round, assumed: *approximate}
          - {run: flat_lbb, quantity: f_over_m_smoothed, year: 2021, rows: flat}
    rows:
      round: [0.05, 0.09, 2.46, 0.4, 1.2, 1.4]
      flat: [0.18, 0.25, 11.76, 0.28, 0.8, 2.2]
