# Ce qu'un avertissement signifie pour l'avis.
meaning:
  survey_q: 'Le modèle et la campagne divergent sur la taille du stock : les tonnages de ce modèle sont douteux.'
  unseen_yield: 'Rien dans les données ne fixe la taille du stock : la capture que permet ce modèle peut être bien trop forte.'
  data_informed: 'Les données disent peu de chose de cette valeur : ce modèle repose ici sur ce qui a été supposé.'
  rmse_percent: 'Le modèle suit mal l''indice : il peut tarder à voir un changement du stock.'
  pearson_r: 'Le modèle ne suit guère l''indice : l''état qu''il donne est un faible argument.'
  runs_test: 'Le modèle reste des années au-dessus ou au-dessous de l''indice : une tendance peut lui échapper.'
  process_runs_test: 'Les bonnes et les mauvaises années viennent par séries : les risques projetés peuvent être trop faibles.'
  predictive_p: 'Le modèle ne reproduit pas la dispersion de l''indice : ses intervalles peuvent tromper.'
  loo_unreliable: Quelques valeurs de l'indice pèsent lourd sur l'ajustement, et donc sur l'avis.
  mase: 'Le modèle ne prévoit pas mieux l''indice que sa dernière valeur : ses projections méritent peu de confiance.'
  mohns_rho: Chaque nouvelle année a déplacé les estimations dans le même sens, et celles d'aujourd'hui peuvent suivre. Un ρ positif du stock signifie qu'il a été surestimé.
  failed_peels: 'Des réajustements sur moins d''années ont échoué : un biais des estimations pourrait passer inaperçu.'
  osa_bias: 'Le modèle se trompe plus dans un sens que dans l''autre : ses estimations peuvent être biaisées.'
  osa_autocorrelation: 'Ses erreurs viennent par séries : ses intervalles et ses risques sont sans doute trop faibles.'
  osa_normality: Quelques observations sont loin de l'ajustement et peuvent entraîner les estimations.
  restarts_agreeing: 'D''autres valeurs de départ donnent d''autres ajustements : celui-ci n''est peut-être pas le meilleur.'
  restart_gain: 'Un meilleur ajustement existe : celui-ci ne peut fonder un avis.'
  sound_link: Il reprend une valeur douteuse d'une étape antérieure, et en partage le doute.
  bound: Cette estimation est fixée par une borne des réglages, et non par les données.
  ridge: 'Des stocks très différents s''ajustent aussi bien aux données : les tonnages de ce modèle sont arbitraires.'
  sam_left_out: La taille du stock dépend d'un seul indice.
  identified: Les données ne fixent pas cette valeur, ni les tonnages qui en dépendent.
  production_fit: 'Le modèle de production s''ajuste mal à la biomasse : son MSY est douteux.'
  catch_before_estimate: La biomasse annuelle est mesurée après une bonne part de la pêche, ce qui peut biaiser le MSY.
  modes: 'Les tailles montrent des classes d''âge distinctes, ce que la méthode ne prévoit pas : son résultat peut refléter le recrutement plus que la pêche.'
  length_misfit: 'Le modèle s''ajuste mal aux tailles : l''état qu''il donne est un faible argument.'
  m_over_k_pulled: 'Les tailles ne conviennent pas à la mortalité naturelle supposée : la pression de pêche peut être mal jugée.'
  lc_over_largest: 'Peu de tailles sont pleinement pêchées : la pression de pêche est mal connue.'
  years_implausible: Certaines années donnent des résultats impossibles, ce qui jette un doute sur les autres.
  cohort_terminal: Le résultat dépend beaucoup d'une mortalité par pêche supposée.
  cohort_catch_change: 'La méthode suppose une pêcherie stable, ce qu''elle n''a pas été : son résultat peut être biaisé.'
  other: 'Ce contrôle n''est pas satisfait : les résultats de ce modèle sont un moins bon argument.'
