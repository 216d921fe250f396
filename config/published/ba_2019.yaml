# The keys are explained in docs/audit.md. Numbers are restated with their printed digits.
title: Ba et al. (2019)
citation: "The potential impact of marine protected areas on the Senegalese sardinella fishery. Ocean and Coastal Management 169: 239–246. doi:10.1016/j.ocecoaman.2018.12.020."
note:
  en: Sums of money are discounted over 40 years. Changes of capacity that the paper gives in words or percentages are restated as multipliers.
  fr: Les montants sont actualisés sur 40 ans. Les variations de capacité données en mots ou en pourcentages sont exprimées en multiplicateurs.
needs:
  en: The model's parameter file, with Linf, natural mortality, recruitment, the price of a fishing unit, the crew's share, the activity function, depreciation and the flat sardinella's migration.
  fr: Le fichier de paramètres du modèle, avec Linf, la mortalité naturelle, le recrutement, le prix d’une unité de pêche, la part de l’équipage, la fonction d’activité, l’amortissement et la migration de la sardinelle plate.
labels:
  closed_10: {en: "10 % closed", fr: "10 % fermés"}
  closed_20: {en: "20 % closed", fr: "20 % fermés"}
  closed_30: {en: "30 % closed", fr: "30 % fermés"}
  petite_cote_30: {en: "30 % of the Petite Côte closed", fr: "30 % de la Petite Côte fermés"}
  threefold_closed_10: {en: "10 % closed, threefold capacity", fr: "10 % fermés, capacité triplée"}
  threefold_closed_20: {en: "20 % closed, threefold capacity", fr: "20 % fermés, capacité triplée"}
  threefold_closed_30: {en: "30 % closed, threefold capacity", fr: "30 % fermés, capacité triplée"}
  threefold_petite_cote_30: {en: "30 % of the Petite Côte closed, threefold capacity", fr: "30 % de la Petite Côte fermés, capacité triplée"}
  january: {en: January, fr: janvier}
  february: {en: February, fr: février}
  march: {en: March, fr: mars}
  april: {en: April, fr: avril}
  may: {en: May, fr: mai}
  june: {en: June, fr: juin}
  july: {en: July, fr: juillet}
  august: {en: August, fr: août}
  september: {en: September, fr: septembre}
  october: {en: October, fr: octobre}
  november: {en: November, fr: novembre}
  december: {en: December, fr: décembre}
  purse_seine: {en: purse seine, fr: senne tournante}
  gillnet: {en: encircling gillnet, fr: filet maillant encerclant}

runs:
  model:
    model: bioeconomics
    assumed:
      en: What the paper leaves out is assumed, or calibrated to some of its results. The chapter on fleets and closures says which, and what was chosen after seeing those results.
      fr: Ce que l’article omet est supposé, ou calé sur certains de ses résultats. Le chapitre sur la capacité de pêche et les fermetures le précise, ainsi que les choix faits au vu de ces résultats.

values:
  loss:
    printed: 11.6
    where: Abstract
    what: {en: "Loss to society in 40 years", fr: "Perte pour la société en 40 ans"}
    unit: 10⁹ FCFA
    checks:
      - equals: maximum_rent - reference_rent
        what: {en: The greatest rent less the rent at 2013 capacity, fr: La rente maximale moins la rente à la capacité de 2013}
        query:
          en: The paper does not say how the loss is measured. It judges economic overexploitation by the rent, but the figure matches the profit forgone (162 − 150).
          fr: L’article ne dit pas comment la perte est mesurée. Il juge la surexploitation économique d’après la rente, mais le chiffre correspond au profit perdu (162 − 150).
      - run: model
        quantity: rent_forgone
        note: {en: The loss is read as rent forgone., fr: La perte est lue comme une perte de rente.}
  yearly_loss:
    printed: 290
    where: Abstract
    what: {en: "Loss to society a year", fr: "Perte annuelle pour la société"}
    unit: 10⁶ FCFA
    checks:
      equals: 1000 * loss / 40
      what: {en: A fortieth of the loss in 40 years, fr: Le quarantième de la perte en 40 ans}
  abstract_biomass_gain:
    printed: 1
    where: Abstract
    what: {en: "Gain in biomass with closures", fr: "Gain de biomasse avec fermetures"}
    unit: "%"
    checks:
      equals: closures.biomass[closed_30]
      what: &widest {en: "The gain with 30 % of all zones closed", fr: "Le gain avec 30 % de chaque zone fermés"}
  abstract_least_rent_gain:
    printed: 5
    where: Abstract
    what: {en: "Least gain in rent with closures", fr: "Plus faible gain de rente avec fermetures"}
    unit: "%"
    checks:
      equals: closures.rent[closed_10]
      what: {en: "The gain with 10 % of all zones closed", fr: "Le gain avec 10 % de chaque zone fermés"}
      note: &abstract
        en: For closures of 10 to 30 %, the abstract gives 5 to 11 %. The results give 10 to 35 %, or 6 to 21 % at threefold capacity.
        fr: Pour des fermetures de 10 à 30 %, le résumé donne 5 à 11 %. Les résultats donnent 10 à 35 %, ou 6 à 21 % à capacité triplée.
  abstract_greatest_rent_gain:
    printed: 11
    where: Abstract
    what: {en: "Greatest gain in rent with closures", fr: "Plus fort gain de rente avec fermetures"}
    unit: "%"
    checks:
      equals: closures.rent[closed_30]
      what: *widest
      note: *abstract
  biomass_lost:
    printed: 68
    where: Section 3.1.1
    what: {en: "Biomass lost in 40 years", fr: "Biomasse perdue en 40 ans"}
    unit: "%"
    checks: {run: model, quantity: biomass_lost, times: 100}
  biomass_lost_halfway:
    printed: 60
    where: Section 3.1.1
    what: {en: "Biomass lost in 20 years", fr: "Biomasse perdue en 20 ans"}
    unit: "%"
    checks: {run: model, quantity: biomass_lost_halfway, times: 100}
  purse_seines:
    printed: 2
    where: Section 3.1.1
    what: {en: "Purse seines, last year over first", fr: "Sennes tournantes, dernière année sur première"}
    checks: {run: model, quantity: units_ratio_purse_seine}
  gillnets:
    printed: "< 1/6"
    category: true
    where: Section 3.1.1
    what: {en: "Encircling gillnets, last year over first", fr: "Filets maillants encerclants, dernière année sur première"}
    checks: {run: model, quantity: units_ratio_encircling_gillnet}
  reference_catch:
    printed: 313200
    where: Section 3.1.2
    what: {en: "Yearly catch", fr: "Capture annuelle"}
    unit: t
    rounded_to: 100
    checks: {run: model, quantity: reference_catch_t}
  reference_income:
    printed: 722
    where: Section 3.1.2
    what: {en: "Income at 2013 capacity", fr: "Revenu à la capacité de 2013"}
    unit: 10⁹ FCFA
    checks:
      - {run: model, quantity: reference_income}
      - between: [0, maximum_income]
        what: &at_most {en: At most its maximum over all capacities, fr: Au plus son maximum sur l’ensemble des capacités}
  reference_profit:
    printed: 150
    where: Section 3.1.2
    what: {en: "Profit at 2013 capacity", fr: "Profit à la capacité de 2013"}
    unit: 10⁹ FCFA
    checks:
      - {run: model, quantity: reference_profit}
      - {between: [0, maximum_profit], what: *at_most}
  reference_rent:
    printed: 100.5
    where: Section 3.1.2
    what: {en: "Rent at 2013 capacity", fr: "Rente à la capacité de 2013"}
    unit: 10⁹ FCFA
    checks:
      - {run: model, quantity: reference_rent}
      - {between: [0, maximum_rent], what: *at_most}
  maximum_income:
    printed: 758
    where: Section 3.1.2
    what: {en: "Greatest income", fr: "Revenu maximal"}
    unit: 10⁹ FCFA
    checks: {run: model, quantity: maximum_income}
  maximum_profit:
    printed: 162
    where: Section 3.1.2
    what: {en: "Greatest profit", fr: "Profit maximal"}
    unit: 10⁹ FCFA
    checks: {run: model, quantity: maximum_profit}
  maximum_rent:
    printed: 131.4
    where: Section 3.1.2
    what: {en: "Greatest rent", fr: "Rente maximale"}
    unit: 10⁹ FCFA
    checks: {run: model, quantity: maximum_rent}
  maximum_value_added:
    printed: 381.7
    where: Section 3.1.2
    what: {en: "Greatest net value added", fr: "Valeur ajoutée nette maximale"}
    unit: 10⁹ FCFA
    checks: {run: model, quantity: maximum_value_added}
  optimum_income:
    printed: 1.4
    where: Section 3.1.2
    what: {en: "Capacity multiplier of greatest income", fr: "Multiplicateur de capacité maximisant le revenu"}
    checks: {run: model, quantity: optimum_income}
  optimum_profit:
    printed: 0.7
    where: Section 3.1.2
    what: {en: "Capacity multiplier of greatest profit", fr: "Multiplicateur de capacité maximisant le profit"}
    checks: {run: model, quantity: optimum_profit}
  optimum_rent:
    printed: 0.5
    where: Section 3.1.2
    what: {en: "Capacity multiplier of greatest rent", fr: "Multiplicateur de capacité maximisant la rente"}
    checks: {run: model, quantity: optimum_rent}
  optimum_value_added:
    printed: 0.7
    where: Section 3.1.2
    what: {en: "Capacity multiplier of greatest net value added", fr: "Multiplicateur de capacité maximisant la valeur ajoutée nette"}
    checks: {run: model, quantity: optimum_value_added}
  optimum_labour:
    printed: 0.9
    where: Section 3.1.2
    what: {en: "Capacity multiplier of greatest labour income", fr: "Multiplicateur de capacité maximisant le revenu du travail"}
    checks: {run: model, quantity: optimum_labour}
  zero_profit:
    printed: 1.85
    where: Section 3.1.2
    what: {en: "Capacity multiplier of zero profit", fr: "Multiplicateur de capacité annulant le profit"}
    checks: {run: model, quantity: zero_profit}
  zero_value_added:
    printed: 1.9
    where: Section 3.1.2
    what: {en: "Capacity multiplier of zero net value added", fr: "Multiplicateur de capacité annulant la valeur ajoutée nette"}
    checks: {run: model, quantity: zero_value_added}
  revenue_loss:
    printed: 50
    where: Section 3.1.2
    what: {en: "The state's loss of revenue", fr: "Perte de recettes de l’État"}
    unit: 10⁹ FCFA

tables:
  closures:
    where: Section 3.2
    columns:
      biomass:
        what: {en: Gain in biomass, fr: Gain de biomasse}
        unit: "%"
        checks:
          run: model
          quantity: "{row}_biomass_change"
          times: 100
          note:
            en: At threefold capacity the gain is taken over the same capacity with no closure. The paper's text names the 2013 capacity.
            fr: À capacité triplée, le gain est calculé par rapport à la même capacité sans fermeture. Le texte de l’article cite la capacité de 2013.
      rent:
        what: {en: Gain in rent, fr: Gain de rente}
        unit: "%"
        checks: {run: model, quantity: "{row}_rent_change", times: 100}
      labour:
        what: {en: Gain in labour income, fr: Gain de revenu du travail}
        unit: "%"
        checks: {run: model, quantity: "{row}_labour_change", times: 100}
    rows:
      closed_10: [1, 10, 10]
      closed_20: [1, 21, 22]
      closed_30: [1, 35, 36]
      petite_cote_30: [0, 18, null]
      threefold_closed_10: [3, 6, 53]
      threefold_closed_20: [7, 13, 119]
      threefold_closed_30: [9, 21, 199]
      threefold_petite_cote_30: [5, 11, 104]

  costs:
    where: Annex 3
    columns:
      variable:
        what: {en: Variable cost, fr: Coût variable}
        unit: 10⁶ FCFA
        checks:
          equals: variable_inputs / 1e6
          what: {en: The variable intermediate consumption, fr: Les consommations intermédiaires variables}
      variable_inputs: {input: true}
      fixed:
        what: {en: Fixed cost a year, fr: Coût fixe annuel}
        unit: FCFA
        checks:
          of: 12 * fixed_inputs
          between: [0, fixed]
          what: {en: "Twelve months of fixed inputs, which should not exceed it", fr: "Douze mois d’intrants fixes, qui ne devraient pas le dépasser"}
          query:
            en: The text counts constant inputs among the fixed costs, but does not say that they are those of Annex 3. If they are, the fixed cost must be monthly, as equations 7 and 10 charge it.
            fr: Le texte range les intrants constants parmi les coûts fixes, sans dire que ce sont ceux de l’annexe 3. Si c’est le cas, le coût fixe doit être mensuel, comme dans les équations 7 et 10.
      fixed_inputs: {input: true}
      fuel_with_tax: {input: true}
      fuel_without_tax:
        what: {en: Fuel excluding tax, fr: Carburant hors taxes}
        unit: FCFA
        checks:
          between: [0, fuel_with_tax]
          what: {en: At most the fuel bill with tax, fr: Au plus la dépense de carburant taxes comprises}
          query:
            en: Fuel costs more without tax than with it. The labels may be exchanged, or the difference may be the fuel subsidy.
            fr: Le carburant coûte plus cher hors taxes que taxes comprises. Les libellés sont peut-être inversés, ou l’écart est la subvention du carburant.
    rows:
      purse_seine: [3.449, 3448629, 372605, 126573, 3150000, 3706000]
      gillnet: [1.171, 1170857, 324690, 153207, 1013000, 1191000]

  # The age classes, in months, of the catchabilities.
  round_classes:
    where: Annex 4
    what: S. aurita
    columns: &classes
      first:
        what: {en: First month of the class, fr: Premier mois de la classe}
        exact: true
        checks:
          equals: previous.last + 1
          what: {en: The month after the previous class ends, fr: Le mois qui suit la fin de la classe précédente}
        input: true
      last: {exact: true, input: true}
    rows:
      "4-6": [4, 6]
      "7-9": [7, 9]
      "10-12": [10, 12]
      "11-15": [11, 15]
      "16-18": [16, 18]
      "19-21": [19, 21]
      "22-24": [22, 24]
      "25-27": [25, 27]
      "28-30": [28, 30]
      "31-33": [31, 33]
      "34-36": [34, 36]
      "37-39": [37, 39]
  flat_classes:
    where: Annex 4
    what: S. maderensis
    columns: *classes
    rows:
      "7-9": [7, 9]
      "10-12": [10, 12]
      "11-15": [11, 15]
      "16-18": [16, 18]
      "19-21": [19, 21]
      "22-24": [22, 24]
      "25-27": [25, 27]
      "28-30": [28, 30]
      "31-33": [31, 33]
      "34-36": [34, 36]
      "37-39": [37, 39]
      "40-42": [40, 42]
      "43-45": [43, 45]
      "46-48": [46, 48]
      "49-51": [49, 51]

  # The share of round sardinella that moves in a month; null where none does.
  migration:
    where: Annex 5
    columns:
      mauritania_to_grande_cote:
        what: {en: Mauritania → Grande Côte, fr: Mauritanie → Grande Côte}
        checks:
          near: median(migration.mauritania_to_grande_cote)
          what: &usual {en: The median of the route's months, fr: La médiane des mois de ce trajet}
          query: &slip
            en: The comparison is ours, and nothing printed contradicts the rate. Ten times above or below the route's usual one, it may be meant, or may have a misplaced decimal point.
            fr: La comparaison est la nôtre, et rien dans l’article ne contredit ce taux. Dix fois supérieur ou inférieur au taux habituel du trajet, il peut être voulu, ou résulter d’une virgule déplacée.
      grande_cote_to_petite_cote:
        what: {en: Grande Côte → Petite Côte, fr: Grande Côte → Petite Côte}
        checks:
          near: median(migration.grande_cote_to_petite_cote)
          what: *usual
          query: *slip
      petite_cote_to_gambia:
        what: {en: Petite Côte → Gambia, fr: Petite Côte → Gambie}
        checks:
          near: median(migration.petite_cote_to_gambia)
          what: *usual
          query: *slip
      gambia_to_casamance:
        what: {en: Gambia → Casamance, fr: Gambie → Casamance}
        checks:
          near: median(migration.gambia_to_casamance)
          what: *usual
          query: *slip
      grande_cote_to_mauritania:
        what: {en: Grande Côte → Mauritania, fr: Grande Côte → Mauritanie}
        checks:
          near: median(migration.grande_cote_to_mauritania)
          what: *usual
          query: *slip
      petite_cote_to_grande_cote:
        what: {en: Petite Côte → Grande Côte, fr: Petite Côte → Grande Côte}
        checks:
          near: median(migration.petite_cote_to_grande_cote)
          what: *usual
          query: *slip
      gambia_to_petite_cote:
        what: {en: Gambia → Petite Côte, fr: Gambie → Petite Côte}
        checks:
          near: median(migration.gambia_to_petite_cote)
          what: *usual
          query: *slip
      casamance_to_gambia:
        what: {en: Casamance → Gambia, fr: Casamance → Gambie}
        checks:
          near: median(migration.casamance_to_gambia)
          what: *usual
          query: *slip
    rows:
      january: [0.7, 0.1, 0.1, 0.07, null, null, null, null]
      february: [0.3, 0.05, 0.1, 0.07, null, null, null, null]
      march: [null, 0.05, 0.005, 0.7, null, null, null, null]
      april: [null, 0.05, 0.05, null, null, null, null, null]
      may: [null, null, null, null, 0.4, 0.2, 0.2, 0.2]
      june: [null, null, null, null, 0.7, 0.2, 0.5, 0.5]
      july: [null, null, null, null, 0.5, 0.3, 0.5, 0.1]
      august: [null, null, null, null, null, 0.1, 0.2, 0.1]
      september: [null, null, null, null, null, 0.1, 0.2, 0.1]
      october: [0.6, null, null, null, null, null, null, null]
      november: [0.6, 0.05, null, null, null, null, null, null]
      december: [0.7, 0.1, 0.005, 0.07, null, null, null, null]
