# The report's text on SPiCT.
method:
  spict: >-
    **SPiCT** est le modèle de production en temps continu de Pedersen et Berg (2017). Il
    place chaque indice à sa date, et admet une erreur sur la croissance du stock, les indices et les
    captures. L'estimation se fait par maximum de vraisemblance, avec des lois a priori. La biomasse
    est celle du 1er janvier, et F le taux instantané moyen de l'année, qui n'est pas le rapport de la
    capture à la biomasse.

check:
  spict_process_error: Erreur de processus, en écart type log
  spict_magnitude: Ordres de grandeur dans l'intervalle du dernier {subject}
  spict_bmsy_over_k: Bmsy/K de la courbe de production
  spict_stochastic_points: Les points de référence stochastiques sont définis
  spict_correction: Plus grand écart relatif entre points de référence stochastiques et déterministes
  spict_mohns_rho: ρ de Mohn de {subject}, sur les moyennes annuelles comme dans SPiCT
  spict_peels_outside: Ajustements rétrospectifs finissant hors de l'intervalle de {subject}
  spict_mase: MASE de la prévision rétrospective à capture connue, comme dans SPiCT ({subject})
  spict_failed_hindcasts: Ajustements de prévision rétrospective en échec, et écartés
  spict_management: Les scénarios de SPiCT ont pu être projetés

remedy:
  spict_magnitude: Les données ne renseignent pas l'état du stock. Fixez la forme, ou donnez des lois a priori à r et psi.

caution:
  spict_process_error: L'ajustement ne trouve presque aucune erreur de processus ; ses intervalles sont donc sans doute trop étroits. Donnez une loi a priori à sigma_proc.
  spict_magnitude: L'état est trop incertain pour être accepté par le CIEM. Une forme fixée ou des lois a priori sur r et psi peuvent le préciser.
  spict_bmsy_over_k: La courbe de production est trop asymétrique pour être plausible. Fixez la forme, ou resserrez la loi a priori de n.
  spict_stochastic_points: Les points de référence déterministes, moins prudents, sont utilisés à leur place.
  spict_correction: L'erreur de processus est trop forte pour les formules stochastiques. Comparez avec les points déterministes.

suitability:
  method:
    spict: SPiCT

spict:
  heading: Résultats de {model}
  estimated_shape: La forme de la courbe de production est estimée.
  fixed_shape: "La forme est fixée à n = {n}."
  step: L'année compte {count} pas.
  seasonal: Les captures données par trimestre sont ajustées ainsi, avec un profil saisonnier de F.
  no_priors: Il n'a d'autres lois a priori que celles, très larges, qui stabilisent l'ajustement.
  sd_factors: "Certaines années ont leur propre erreur : {series}."
  stochastic: Les points de référence tiennent compte de l'erreur de processus.
  deterministic: Les points de référence sont déterministes.
  year_ahead: Un indice de {year} entre dans l'ajustement, le F de cette année étant estimé.
  catch: captures
  observed: Observé
  fitted: Ajusté
  checklist: "Critères du CIEM pour accepter un ajustement de SPiCT : {met} sur {total} sont remplis."
  management: >-
    Voici les scénarios propres à SPiCT pour {year}, à comparer à d'autres évaluations par SPiCT. Ils
    tiennent la variation de F pour connue, et ne sont pas l'avis de ce rapport.
  interim_catch: La capture d'ici là est supposée de {catch} t.
  interim_f: F reste inchangé d'ici là.
  verdict: {met: rempli, unmet: "**non rempli**", untested: non testé}
  point:
    converged: L'ajustement a convergé
    errors: Toutes les erreurs types sont finies
    residuals: Les résidus ne montrent ni biais, ni autocorrélation, ni écart à la normalité
    peels: Les ajustements rétrospectifs ne dérivent pas, et restent dans les intervalles
    curve: Bmsy/K est compris entre 0,1 et 0,9
    intervals: Les intervalles de B/Bmsy et F/Fmsy couvrent au plus un ordre de grandeur
    restarts: D'autres valeurs de départ ne donnent pas de meilleur ajustement
  scenario:
    current_catch: Même capture
    current_f: Même F
    no_f: Pas de pêche
    reduce_f_25: F moins 25 %
    increase_f_25: F plus 25 %
    fmsy: Fmsy
    msy_hockey_stick: Fmsy, réduit sous 0,5 Bmsy
    ices: Règle du CIEM
  column:
    point: Critère
    verdict: Verdict
    scenario: Scénario
    catch: Capture (1 000 t)
    tac: TAC (1 000 t)
    b: B/Bmsy en fin d'année
    f: F/Fmsy

axis:
  spict_residual: Résidu (écarts types)

figure:
  spict_residuals: >-
    Modèle {model} : captures et indices face à leurs valeurs ajustées (à gauche), et résidus de
    prévision à un pas (à droite). Avec un bon modèle, peu de résidus dépassent 2, et ils ne forment pas de suites de même signe.

table:
  spict_checklist: Critères du CIEM pour le modèle {model}.
  spict_management: >-
    Scénarios de SPiCT selon le modèle {model}, avec leurs intervalles à 95 %. La règle du CIEM réduit F
    sous 0,5 Bmsy, arrête la pêche sous 0,3 Bmsy, et prend pour TAC le 35e centile de la capture. Les
    autres colonnes précèdent cette dernière réduction.
