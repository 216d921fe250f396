method:
  cmsy: >-
    **CMSY** n'utilise que les captures (Froese et al. 2017). Il retient les couples r-K
    avec lesquels un stock de Schaefer fournit ces captures tout en restant dans des plages
    supposées de B/K. L'état qu'il donne reprend surtout la dernière de ces plages. Les limites de
    sa biomasse et de F ne tiennent compte d'aucune erreur sur r ou K.

cmsy:
  heading: Évaluation fondée sur les seules captures ({model})
  callout: Cet état reprend surtout l'hypothèse a priori
  repeats: >-
    B/K en {year} a été supposé dans la plage de {prior} et est estimé à {estimate} ({interval}).
    L'estimation ne peut pas sortir de la plage supposée.
  decided_below: Cette plage place à elle seule la biomasse au-dessous de Bmsy.
  decided_above: Cette plage place à elle seule la biomasse au-dessus de Bmsy.
  default_prior: La plage provient d'une règle empirique sur les captures, et non d'une observation du stock.
  column: {prior: Plage supposée, origin: Source, estimate: Estimation, r_range: Plage de r}
  origin:
    given: paramétrage
    link: estimation de {source}
    resilience: classe de résilience
    catches: règle par défaut sur les captures
    dropped: "**abandonnée** : aucun couple ne la respecte"
    at_fault: "**en cause**"

figure:
  cmsy_priors: >-
    Modèle {model}. À gauche : couples viables, plages a priori (tirets) et estimation avec ses
    limites. À droite : B/K et ses trois plages supposées ; la ligne en tirets marque Bmsy.
  cmsy_management: >-
    Captures, biomasse et exploitation selon {model}, avec intervalles à 95 %, tronqués s'ils sont
    très larges. Sous la moitié de Bmsy, Fmsy diminue avec le recrutement.

table:
  cmsy_priors: Plages a priori de {model} et estimations, avec intervalles à 95 %.
  cmsy_r_ranges: CMSY selon plusieurs plages supposées de r, avec intervalles à 95 %. Les captures ne permettent pas de les départager.

check:
  pairs_tried: Couples r-K essayés
  viable_pairs: Couples viables
  trajectories: Trajectoires viables dans les limites de r et de K
  raised_errors: Erreur de production (écart type log), doublée avec celle des captures pour trouver assez de couples viables
  final_prior_filled: Part de la plage finale de B/K couverte par l'intervalle à 95 %
  final_prior_gap: Années entre les dernières captures et la source de la plage finale de B/K
  no_pair_fits_intermediate_depletion: >-
    La plage intermediate_depletion, incompatible avec les captures, a été abandonnée. Trajectoires
    qui la respectent
  no_pair_fits_final_depletion: >-
    La plage final_depletion est incompatible avec les captures et les autres plages : il faut
    l'élargir ou la déplacer. Trajectoires viables
  no_pair_fits_start_depletion: >-
    La plage start_depletion est incompatible avec les captures et les autres plages : il faut
    l'élargir ou la déplacer. Trajectoires viables
  no_pair_fits_r: >-
    La plage de r (r ou resilience) est incompatible avec les captures et les autres plages : il
    faut l'élargir ou la déplacer. Trajectoires viables
  no_pair_fits_priors: >-
    Élargir une seule plage ne suffit pas : il faut revoir ensemble r, start_depletion et
    final_depletion, et vérifier les captures. Trajectoires viables

title:
  cmsy_cloud: Couples r-K viables
  cmsy_status: Biomasse et valeurs a priori
  cmsy_catch: Captures (en noir) et MSY
  cmsy_b_over_bmsy: Biomasse
  cmsy_f_over_fmsy: Exploitation
  cmsy_path: Trajectoire du stock

legend:
  cmsy_pairs: Couple viable
  cmsy_estimate: Estimation
  cmsy_prior: Plage a priori
  cmsy_recruitment: Seuil de baisse du recrutement

suitability:
  method:
    cmsy: CMSY
  caveat:
    status_is_prior: L'état reprend surtout la biomasse relative finale supposée.
    flat_catch: Les captures varient trop peu pour révéler les limites du stock.
    recent_peak: "Les plus fortes captures sont récentes : rien ne montre qu'elles peuvent durer."

setting:
  name:
    resilience: résilience
    r: plage de r
    start_depletion: B/K initial
    intermediate_depletion_range: B/K intermédiaire
    intermediate_depletion_year: année du B/K intermédiaire
    final_depletion: B/K final
    final_depletion_range: B/K final
    final_depletion_year: année du B/K final
