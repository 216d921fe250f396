# Phrases que la commande traduit à l'affichage. Les clés sont celles du fichier anglais.
message:
  # Aide
  stock_assessment_small: Évaluation des stocks de petits pélagiques, des fichiers bruts au rapport.
  exit_status_done: "Code de sortie : 0 terminé, 2 erreur dans la configuration ou les fichiers, 1 autre cause."
  set_allache_language: Donnez à ALLACHE_LANGUAGE la valeur en ou fr pour choisir la langue.
  show_version: Afficher la version.
  study_folder: Le dossier de l'étude.
  study_folder_archive: Le dossier de l'étude, ou une archive.
  all_them_not: Tous les cœurs par défaut.
  new_folder: Un nouveau dossier.
  commented_templates_no: Des modèles de fichiers commentés, sans données.
  make_study_copy: "Créer une étude : une copie de celle qui est fournie, ou des modèles de fichiers."
  read_every_config: Lire la configuration et les fichiers bruts, sans rien ajuster, et lister tous les problèmes.
  stock_name_file: "{targets}, le nom d'un stock ou un fichier."
  none_all_but: Par défaut, tout sauf les deux derniers tests.
  slurm_cluster_folder: slurm pour une grappe de calcul, ou le dossier de votre profil Snakemake.
  check_study_then: Vérifier l'étude, puis refaire ce qui n'est plus à jour.
  arguments_after_go: Les arguments après -- vont à Snakemake.
  units_file_lacks: "Les unités qui manquent au fichier : {one}, ou {two}."
  workbook_sheet: La feuille du classeur.
  index_name: Le nom de l'indice.
  other_keys_file: "D'autres clés de la description du fichier : 'decimal: comma'."
  print_one_raw: Afficher un fichier brut tel qu'Allache le comprend, en CSV.
  check_values_config: Vérifier les valeurs de config/published/, en n'ajustant que le nécessaire.
  also_recompute_all: Tout recalculer aussi dans un dossier temporaire, et comparer.
  check_files_against: Comparer les fichiers au manifeste.
  exit_status_any: Le code de sortie est 1 si l'un d'eux diffère.
  last_three_not: Les trois dernières par défaut.
  show_settings_clean: Montrer les réglages, tableaux nettoyés, corrections et fichiers bruts dont vient un nombre.
  zip_not_given: "{file}.zip par défaut."
  keep_only_checksums: Ne garder que les sommes de contrôle des données brutes et nettoyées.
  write_inputs_config: Écrire les données, la configuration et les résultats dans un zip RO-Crate.
  never_overwrites_file: Aucun fichier n'est jamais écrasé.
  a_study_s_folder_or_archive: Le dossier ou l'archive d'une étude.
  another_study_d: Une autre ; par défaut, l'étude de -d.
  show_what_changed: Montrer ce qui a changé dans les données, les réglages, l'état et l'avis.
  job_log_under: Le journal de la tâche, sous results/logs/.
  run_one_job: Relancer une tâche au premier plan, avec ses derniers réglages.
  show_message_exit: Afficher cette aide et quitter.
  commands: Commandes
  typer_error: Erreur
  required: "[obligatoire]"
  default: "[par défaut : {{}}]"
  import_tool: "jabba, cmsy, lbb, spict ou lowestoft."
  import_files: "Les fichiers d'entrée de l'outil, ou leur dossier."
  import_stock: "Les stocks à prendre dans un fichier ID ; pour les autres fichiers, le nom du stock."
  import_unit: "Celle des captures : kt ou kg ; pour lowestoft, aussi millions."
  import_command: "Ajouter des stocks à partir des fichiers d'un autre outil, en créant l'étude au besoin."
  try_blue_help: Pour de l'aide, essayez [blue]'{{command_path}} {{help_option}}'[/].
  # Une exécution
  assessing: Évaluation
  steps_done: "{done} étapes sur {total}"
  study_ready_run: L'étude est prête.
  notes_on_data: "Il y a des notes sur la qualité des données : voir `allache check`, ou le rapport."
  put_your_files: Placez vos fichiers dans {raw}, et modifiez ceux de {config}.
  next_allache: "Ensuite : allache {command}"
  not_empty: "{folder} n'est pas vide."
  name_new_folder: Indiquez un nouveau dossier, pour ne rien perdre.
  stopped: Arrêté.
  next_run_carries: La prochaine exécution reprendra ici.
  run_did_not: L'exécution n'a pas abouti.
  log: Son journal est {log}.
  no_target: Il n'y a pas de cible '{name}'.
  disk_full: Le disque est plein.
  free_some_space: Libérez de la place dans {folder} ; la prochaine exécution reprendra ici.
  another_run_using: Une autre exécution utilise l'étude de {folder}.
  wait_stop: Attendez sa fin, ou arrêtez-la.
  open_another_program: Il est ouvert dans un autre programme.
  file_is_open_in_another_program: "{file} est ouvert dans un autre programme."
  open_word_excel: Il est ouvert dans Word, Excel ou LibreOffice.
  close_file_run: Fermez ce fichier, et relancez.
  not_open_delete: S'il n'est pas ouvert, supprimez {file} dans le même dossier.
  paths_study_files: Les chemins des fichiers de cette étude auraient {n} caractères de trop pour Windows.
  move_study_folder: Déplacez l'étude dans un dossier au chemin plus court, ou activez les chemins longs de Windows.
  pandoc_which_writes: Pandoc, qui écrit les rapports, a besoin de Rosetta sur ce Mac.
  run_softwareupdate_install: Lancez 'softwareupdate --install-rosetta' ; la prochaine exécution reprendra ici.
  # Où se trouve un problème
  error: erreur
  warning: avertissement
  note: note
  row: ligne {n}
  sheet: feuille {name}
  line: ligne {n}
  row_n_of_file: ligne {n} de {file}
  column: colonne {name}
  key: clé {name}
  problem_mend: 1 problème à corriger.
  problems_mend: "{n} problèmes à corriger."
  like_rows: Il y a {n} cas semblables, aux lignes {phrase}.
  like_columns: Il y a {n} cas semblables, dans les colonnes {phrase}.
  more: "{listed} et {n} autres"
  did_you_mean: Vouliez-vous dire '{name}' ?
  use_one: "Valeurs possibles : {names}."
  remove: Supprimez cette entrée.
  # Mots pris dans les phrases
  catch: capture
  index: indice
  year: année
  length: longueur
  weight: poids
  after_last_year: après last_year
  no_value: sans valeur
  write_file_mapping: écrivez {line} dans la description du fichier
  write_line_in_the_file_s_mapping_example: écrivez {line} dans la description du fichier ({example})
  # Fichiers
  no_file_matches: Aucun fichier ne correspond à {name}.
  add_file_correct: Ajoutez le fichier, ou corrigez le chemin, qui part du dossier de l'étude.
  file_cannot_opened: Le fichier ne peut pas être ouvert ({cause}).
  check_path_close: Vérifiez son chemin, et fermez-le dans tout programme qui le verrouille.
  no_stock_uses: Aucun stock n'utilise ce fichier.
  should_name_stock: S'il doit servir, citez-le dans les données d'un stock, ou renommez-le selon un motif qui s'y trouve.
  file_no_data: Le fichier ne contient pas de données.
  add_header_rows: Ajoutez un en-tête, et des lignes en dessous.
  add_rows_below: Ajoutez des lignes sous l'en-tête.
  no_header_table: Aucun en-tête de tableau '{kind}' suivi de lignes n'a été trouvé.
  name_columns_file: "Nommez ses colonnes dans la description du fichier : {line}."
  workbook_several_sheets: "Le classeur a plusieurs feuilles : {names}."
  name_one_file: "Indiquez-en une dans la description du fichier : {line}."
  name_one_file_mapping: Indiquez-en une dans la description du fichier, par exemple {line}.
  no_sheet: Il n'y a pas de feuille '{name}'.
  only_sheet_read: Seule cette feuille est lue, et non {names}.
  right: Si c'est voulu, {phrase}.
  workbook_damaged_incomplete: Le classeur est endommagé ou incomplet.
  get_new_copy: Demandez-en une nouvelle copie, ou réenregistrez-le.
  workbook_locked_password: Le classeur est protégé par un mot de passe.
  save_copy_without: Enregistrez-en une copie sans mot de passe.
  # Colonnes et unités
  no_column: Il n'y a pas de colonne '{name}'.
  column_holds: Si une colonne contient cette information, {phrase}.
  whole_file_one: Si elle vaut pour tout le fichier, écrivez {line}.
  file_one_series: Si le fichier n'a qu'une série, {phrase}.
  columns_series_their: Si ses colonnes sont des séries, ou leurs CV ou leurs dates, {phrase}.
  each_column: S'il y a une colonne par {term}, {phrase}.
  column_not_used: Cette colonne n'est pas utilisée.
  should_map: Si elle doit servir, déclarez-la dans la description du fichier.
  not_clear_what: Le contenu de cette colonne n'est pas clair.
  leave_out: Pour l'écarter, {phrase}.
  holds_nothing_use: Si elle ne contient rien d'utile, {phrase}.
  holds_nothing_use_write: Si elle ne contient rien d'utile, écrivez {line}.
  one_among_others: S'il y a une colonne par {term}, {phrase}.
  no_unit: Il manque l'unité ({term}).
  give: Pour l'indiquer, {phrase}.
  not_unit: "'{unit}' n'est pas une unité de {name}."
  say_which_unit: "Précisez l'unité : {phrase}."
  header_says_but: L'en-tête indique {unit}, mais la configuration indique {given}.
  remove_unit_from: Retirez cette unité de la description du fichier.
  header_wrong_also: Si l'en-tête est faux, déclarez aussi une correction avec 'times'.
  these_fork_lengths: Ce sont des longueurs à la fourche.
  give_conversion_under: "Donnez la conversion sous 'data' : {line}."
  # Cellules
  not_number: "'{cell}' n'est pas un nombre."
  not_whole_number: "'{cell}' n'est pas un nombre entier."
  not_date_such: "'{cell}' n'est pas une date, comme 2021-03-25."
  could: "'{cell}' peut valoir {one} ou {other}."
  write_decimal_comma: "Écrivez 'decimal: comma' (virgule décimale) ou 'decimal: point' dans la description du fichier."
  nothing_shows_whether: Rien n'indique si '{cell}' commence par le jour ou par le mois.
  write_dates_day: "Écrivez 'dates: day_first' (jour d'abord) ou 'dates: month_first' dans la description du fichier."
  negative_catch: "{cell} est une capture négative."
  negative: "{cell} est négatif."
  not_above_zero: "{cell} n'est pas supérieur à zéro."
  cannot_index_since: "{cell} ne peut pas être un indice, car les modèles en prennent le logarithme."
  write_file_mapping_figure: Écrivez {line} dans la description du fichier si le chiffre est inconnu, ou mettez le bon à la place de NA.
  write_what_means: "Écrivez ce que cela signifie dans la description du fichier : {line}, ou ignore pour écarter ces lignes."
  missing: Il manque une valeur ({term}).
  give_under_stock: "Donnez-la dans les données du stock : {line}."
  nothing_assumed_empty: Rien n'est supposé pour une cellule vide, pas même zéro.
  leave_out_rows: Pour écarter les lignes où elle manque, {phrase}.
  leave_out_rows_lack: Pour écarter les lignes où elle manque, {phrase}, ou mettez sa valeur à la place de ignore.
  row_more_cells: La ligne a plus de cellules que l'en-tête.
  they_notes: Si ce sont des notes, {phrase}.
  comma_split_number: Si une virgule a coupé un nombre en deux, déclarez aussi une correction.
  total_differs_from: Le total {total} diffère de la somme de ses parties, {parts}.
  parts_right_write: "Si les parties sont justes, écrivez 'totals: ignore' dans la description du fichier."
  one_wrong_also: Si l'une est fausse, déclarez aussi une correction.
  # Séries
  duplicate_also: "Doublon ({term}) : {label} figure aussi ailleurs ({phrase})."
  file_such_rows: Le fichier a {n} lignes de ce genre.
  write_supersedes_true: "Écrivez 'supersedes: true' dans la description du fichier qui fait foi."
  leave_one_out: "Écartez-en un sous 'data' : '{line}', ou choisissez avec 'select:' dans la description du fichier."
  catch_missing: La capture de {years} manque.
  the_catch_of_first_to_last_is_missing: Les captures de {first} à {last} manquent.
  add_new_file: Complétez dans un nouveau fichier, avec 0 si rien n'a été pêché, {phrase}.
  lower_last_year: ou abaissez last_year
  raise_first_year: ou relevez first_year
  fill_under_data: "ou comblez la lacune sous 'data' : '{line}'"
  against: En {years}, la valeur ({term}) est de {value}, contre {usual} en {other}.
  between_years_near: En {years}, la valeur ({term}) est de {value}, entre des années proches de {usual}.
  repeats: En {years}, la valeur ({term}) répète celle de {other}.
  catch_rises_from: La capture monte de {before} à {after} en {years}.
  catch_falls_from: La capture chute de {before} à {after} en {years}.
  index_comes_before: L'indice {series} de {years} précède la première capture, et est écarté.
  index_but_no: "{years} a un indice mais pas de capture."
  index_fitted_assessment: L'indice est ajusté, et l'évaluation s'arrête à la capture de {year}.
  add_catch_come: Ajoutez la capture si elle est arrivée.
  index_comes_after: L'indice de {years} est postérieur à last_year, et est écarté.
  fit_raise_last: "Pour l'ajuster, portez last_year à {year} : cette année n'a pas besoin de capture."
  check_unit: Vérifiez son unité.
  check_was_not: Vérifiez qu'il ne s'agit pas d'une copie.
  check_nothing_counted: Vérifiez que rien n'est compté deux fois.
  check_year_complete: Vérifiez que l'année est complète.
  check_whoever_sent: Vérifiez auprès de la personne qui l'a envoyé.
  check_unit_digits: Vérifiez son unité et ses chiffres, et déclarez une correction.
  right_say_so: "Si c'est juste, indiquez-le sous 'data' : '{line}'."
  # Configuration
  no_such_file: Ce fichier n'existe pas dans {folder}.
  run_allache_study: Lancez Allache dans le dossier d'une étude, ou indiquez-en un avec -d.
  not_valid_yaml: Ce n'est pas du YAML valide ({cause}).
  indent_spaces_close: Indentez avec des espaces, fermez les crochets et accolades, et mettez entre guillemets tout texte qui contient un deux-points.
  key_unknown: Cette clé est inconnue.
  required_but_not: Cette clé est obligatoire, mais absente.
  add: Ajoutez-la.
  not_possible_here: "{phrase} n'est pas possible ici."
  value: La valeur {value}
  empty_value: Une valeur vide
  write_number_decimal: Écrivez un nombre, avec un point décimal, sans unité ni séparateur.
  no_method: Il n'y a pas de méthode '{name}'.
  no_index_called: Aucun indice ne s'appelle '{name}'.
