# The keys are explained in docs/audit.md.
title: FAO (2005)
citation: "Report of the FAO Working Group on the Assessment of Small Pelagic Fish off Northwest Africa, Nouadhibou, 26 April to 5 May 2005: Appendices II and III."
note:
  en: Appendix II describes BioDyn, and its text holds no numeric result. These values are those of Appendix III, on Nouadhibou's artisanal fishery.
  fr: L’annexe II décrit BioDyn, et son texte ne contient aucun résultat chiffré. Ces valeurs sont celles de l’annexe III, sur la pêche artisanale de Nouadhibou.
needs:
  en: The landing surveys of Nouadhibou (a file of the kind landings).
  fr: Les enquêtes au débarquement de Nouadhibou (fichier de type landings).
labels:
  summer: {en: June to August, fr: juin à août}
  other: {en: other months, fr: autres mois}

values:
  weekly_trips: {printed: 3, where: Annex III, input: true}
  monthly_trips:
    printed: 12
    where: Annex III
    what: {en: Trips a month, fr: Sorties par mois}
    checks: {equals: weekly_trips * 365.25 / 12 / 7}
  net_crew: {printed: 14, where: Annex III, input: true}
  carrier_crew: {printed: 5, where: Annex III, input: true}
  crew:
    printed: 19
    where: Annex III
    what: {en: Crew of a purse seine, fr: Équipage d’une senne tournante}
    checks: {equals: net_crew + carrier_crew}
  national_seiners: {printed: 8, exact: true, where: Annex III, input: true}
  foreign_seiners: {printed: 6, exact: true, where: Annex III, input: true}
  seiners:
    printed: 14
    exact: true
    where: Annex III
    what: {en: Seiners, fr: Senneurs}
    checks: {equals: national_seiners + foreign_seiners}
  days: {printed: 30, exact: true, where: Annex III, input: true}
  fishing_days:
    printed: 26
    where: Annex III
    what: {en: "Fishing days a month, without Fridays", fr: "Jours de pêche par mois, sans les vendredis"}
    checks: {equals: days * 6 / 7}

tables:
  daily_catch:
    where: Annex III
    columns:
      least: {what: {en: Least daily catch, fr: Capture journalière minimale}, unit: kg}
      most: {what: {en: Greatest daily catch, fr: Capture journalière maximale}, unit: kg}
    rows:
      summer: [12000, 18000]
      other: [2500, 7500]
