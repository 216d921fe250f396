biology:
  month_letters: JFMAMJJASOND
  all_years: Ensemble
  quarter: "{year}, trimestre {n}"
  axis:
    year: Année
    month: Mois
    length: Longueur totale (cm)
    weight: Poids (g)
    frequency: Fréquence (%)
    cumulative: Fréquence cumulée (%)
    environment: Environnement
    fish: Effectif
    share: Part des poissons (%)
    mature: Matures (%)
    gsi: RGS (‰)
    condition: Condition, Kn
    opaque: Bords opaques (%)
    age: Âge (années)
    relative_age: Âge relatif (années)
    modal_age: Âge modal (années)
    bias: Écart moyen (années)
    log_number: ln(effectif)
    log_rate: ln(effectif / durée de la classe)
  title:
    sample: "{name} (N = {n})"
    readers: "{reader} par rapport à {against}"
    age_catch_curve: "Par âge : Z = {z}"
    length_catch_curve: "Par taille : Z = {z}"
  legend:
    stage: Stade {stage}
    logistic: Logistique
    gompertz: Gompertz
    aged: Lectures d’âge
    modes: Modes
    modal: Courbe ajustée aux modes
    peak: Pic
    trough: Creux
    used: Retenu
    left_out: Écarté
