# Sentences that the command translates as it shows them. Each is as the source words it.
# {phrase} and {term} are translated in their turn. Other placeholders are left as they are.
message:
  # Help
  stock_assessment_small: Stock assessment of small pelagic fish, from raw files to a report.
  exit_status_done: "Exit status: 0 done, 2 the config or files are at fault, 1 anything else."
  set_allache_language: Set ALLACHE_LANGUAGE to en or fr to choose the language.
  show_version: Show the version.
  study_folder: The study's folder.
  study_folder_archive: The study's folder, or an archive.
  all_them_not: All of them if not given.
  new_folder: A new folder.
  commented_templates_no: Commented templates, with no data.
  make_study_copy: "Make a study: a copy of the embedded one, or templates."
  read_every_config: Read every config and raw file, fit nothing, and list all problems.
  stock_name_file: "{targets}, a stock's name or a file."
  none_all_but: With none, all but the last two tests.
  slurm_cluster_folder: slurm for a cluster, or the folder of your own Snakemake profile.
  check_study_then: Check the study, then run what is out of date.
  arguments_after_go: Arguments after -- go to Snakemake.
  units_file_lacks: "The units that the file lacks: {one}, or {two}."
  workbook_sheet: The workbook's sheet.
  index_name: The index's name.
  other_keys_file: "Other keys of a file's mapping: 'decimal: comma'."
  print_one_raw: Print one raw file as the clean CSV that Allache takes it for.
  check_values_config: Check the values in config/published/, fitting only what that needs.
  also_recompute_all: Also recompute all in a scratch folder, and compare.
  check_files_against: Check the files against the manifest.
  exit_status_any: The exit status is 1 if any differs.
  last_three_not: The last three if not given.
  show_settings_clean: Show the settings, clean tables, corrections and raw files behind a number.
  zip_not_given: "{file}.zip if not given."
  keep_only_checksums: Keep only the checksums of raw and clean data.
  write_inputs_config: Write the inputs, config and results as one RO-Crate zip.
  never_overwrites_file: It never overwrites a file.
  a_study_s_folder_or_archive: A study's folder or archive.
  another_study_d: Another; the study of -d if not given.
  show_what_changed: Show what changed in the data, the settings, the status and the advice.
  job_log_under: The job's log, under results/logs/.
  run_one_job: Run one job again in the foreground, with the settings that it last had.
  show_message_exit: Show this message and exit.
  commands: Commands
  typer_error: Error
  required: "[required]"
  default: "[default: {{}}]"
  import_tool: "jabba, cmsy, lbb, spict or lowestoft."
  import_files: "The tool's input files, or their folder."
  import_stock: "The stocks to take from an ID file; for other files, the stock's name."
  import_unit: "That of the catch: kt or kg; for lowestoft, also millions."
  import_command: "Add stocks from another tool's files, making the study if there is none."
  try_blue_help: Try [blue]'{{command_path}} {{help_option}}'[/] for help.
  # A run
  assessing: Assessing
  steps_done: "{done} of {total} steps done"
  study_ready_run: The study is ready to run.
  notes_on_data: "There are notes on data quality: see `allache check`, or the report."
  put_your_files: Put your files in {raw}, and edit those in {config}.
  next_allache: "Next: allache {command}"
  not_empty: "{folder} is not empty."
  name_new_folder: Name a new folder, so that nothing is lost.
  stopped: Stopped.
  next_run_carries: The next run carries on from here.
  run_did_not: The run did not finish.
  log: Its log is {log}.
  no_target: There is no target '{name}'.
  disk_full: The disk is full.
  free_some_space: Free some space in {folder}; the next run carries on from here.
  another_run_using: Another run is using the study in {folder}.
  wait_stop: Wait for it, or stop it.
  open_another_program: It is open in another program.
  file_is_open_in_another_program: "{file} is open in another program."
  open_word_excel: It is open in Word, Excel or LibreOffice.
  close_file_run: Close this file, and run again.
  not_open_delete: If it is not open, delete {file} beside it.
  paths_study_files: The paths of this study's files would be {n} characters too long for Windows.
  move_study_folder: Move the study to a folder with a shorter path, or turn on long paths in Windows.
  pandoc_which_writes: Pandoc, which writes the reports, needs Rosetta on this Mac.
  run_softwareupdate_install: Run 'softwareupdate --install-rosetta'; the next run carries on from here.
  # Where a problem lies
  error: error
  warning: warning
  note: note
  row: row {n}
  sheet: sheet {name}
  line: line {n}
  row_n_of_file: row {n} of {file}
  column: column {name}
  key: key {name}
  problem_mend: 1 problem to mend.
  problems_mend: "{n} problems to mend."
  like_rows: There are {n} like this, in rows {phrase}.
  like_columns: There are {n} like this, in columns {phrase}.
  more: "{listed} and {n} more"
  did_you_mean: Did you mean '{name}'?
  use_one: "Use one of: {names}."
  remove: Remove it.
  # Words within sentences
  catch: catch
  index: index
  year: year
  length: length
  weight: weight
  after_last_year: after last_year
  no_value: no value
  write_file_mapping: write {line} in the file's mapping
  write_line_in_the_file_s_mapping_example: write {line} in the file's mapping ({example})
  # Files
  no_file_matches: No file matches {name}.
  add_file_correct: Add the file, or correct the path, which starts at the study's folder.
  file_cannot_opened: The file cannot be opened ({cause}).
  check_path_close: Check its path, and close it in any program that has locked it.
  no_stock_uses: No stock uses this file.
  should_name_stock: If it should be, name it in a stock's data, or rename it to match a glob there.
  file_no_data: The file has no data.
  add_header_rows: Add a header and rows below it.
  add_rows_below: Add rows below the header.
  no_header_table: No header of a {kind} table, with rows below, was found.
  name_columns_file: "Name its columns in the file's mapping: {line}."
  workbook_several_sheets: "The workbook has several sheets: {names}."
  name_one_file: "Name one in the file's mapping: {line}."
  name_one_file_mapping: Name one in the file's mapping, such as {line}.
  no_sheet: There is no sheet '{name}'.
  only_sheet_read: Only this sheet is read, and not {names}.
  right: If that is right, {phrase}.
  workbook_damaged_incomplete: The workbook is damaged or incomplete.
  get_new_copy: Get a new copy, or save it again.
  workbook_locked_password: The workbook is locked with a password.
  save_copy_without: Save a copy without one.
  # Columns and units
  no_column: There is no column '{name}'.
  column_holds: If a column holds it, {phrase}.
  whole_file_one: If the whole file has one, write {line}.
  file_one_series: If the file has one series, {phrase}.
  columns_series_their: If its columns are series, or their CVs or times, {phrase}.
  each_column: If each column is a {term}, {phrase}.
  column_not_used: This column is not used.
  should_map: If it should be, map it.
  not_clear_what: It is not clear what this column holds.
  leave_out: To leave it out, {phrase}.
  holds_nothing_use: If it holds nothing of use, {phrase}.
  holds_nothing_use_write: If it holds nothing of use, write {line}.
  one_among_others: If it is one {term} among others, {phrase}.
  no_unit: The {term} has no unit.
  give: To give it, {phrase}.
  not_unit: "'{unit}' is not a unit of {name}."
  say_which_unit: "Say which unit it is: {phrase}."
  header_says_but: The header says {unit}, but the config says {given}.
  remove_unit_from: Remove this unit from the mapping.
  header_wrong_also: If the header is wrong, also declare a correction with 'times'.
  these_fork_lengths: These are fork lengths.
  give_conversion_under: "Give the conversion under 'data': {line}."
  # Cells
  not_number: "'{cell}' is not a number."
  not_whole_number: "'{cell}' is not a whole number."
  not_date_such: "'{cell}' is not a date, such as 2021-03-25."
  could: "'{cell}' could be {one} or {other}."
  write_decimal_comma: "Write 'decimal: comma' or 'decimal: point' in the file's mapping."
  nothing_shows_whether: Nothing shows whether '{cell}' has its day or month first.
  write_dates_day: "Write 'dates: day_first' or 'dates: month_first' in the file's mapping."
  negative_catch: "{cell} is a negative catch."
  negative: "{cell} is negative."
  not_above_zero: "{cell} is not above zero."
  cannot_index_since: "{cell} cannot be an index, since the models take its logarithm."
  write_file_mapping_figure: Write {line} in the file's mapping if the figure is unknown, or put the right one in place of NA.
  write_what_means: "Write what it means in the file's mapping: {line}, or ignore to leave its rows out."
  missing: The {term} is missing.
  give_under_stock: "Give it under the stock's data: {line}."
  nothing_assumed_empty: Nothing is assumed for an empty cell, not even zero.
  leave_out_rows: To leave out the rows that lack it, {phrase}.
  leave_out_rows_lack: To leave out the rows that lack it, {phrase}, or put its value in place of ignore.
  row_more_cells: The row has more cells than the header.
  they_notes: If they are notes, {phrase}.
  comma_split_number: If a comma has split a number in two, also declare a correction for it.
  total_differs_from: The total {total} differs from the sum of its parts, {parts}.
  parts_right_write: "If the parts are right, write 'totals: ignore' in the file's mapping."
  one_wrong_also: If one is wrong, also declare a correction.
  # Series
  duplicate_also: "Duplicate {term}: {label} is also in {phrase}."
  file_such_rows: The file has {n} such rows.
  write_supersedes_true: "Write 'supersedes: true' in the mapping of the file that is right."
  leave_one_out: "Leave one out under 'data': '{line}', or choose with 'select:' in the mapping."
  catch_missing: The catch of {years} is missing.
  the_catch_of_first_to_last_is_missing: The catch of {first} to {last} is missing.
  add_new_file: Add it in a new file, with 0 if nothing was caught, {phrase}.
  lower_last_year: or lower last_year
  raise_first_year: or raise first_year
  fill_under_data: "or fill it under 'data': '{line}'"
  against: The {term} of {years} is {value}, against {usual} in {other}.
  between_years_near: The {term} of {years} is {value}, between years near {usual}.
  repeats: The {term} of {years} repeats that of {other}.
  catch_rises_from: The catch rises from {before} to {after} in {years}.
  catch_falls_from: The catch falls from {before} to {after} in {years}.
  index_comes_before: The index of {series} of {years} comes before the first catch, and is set aside.
  index_but_no: "{years} has an index but no catch."
  index_fitted_assessment: The index is fitted, and the assessment ends with the catch of {year}.
  add_catch_come: Add the catch if it has come.
  index_comes_after: The index of {years} comes after last_year, and is set aside.
  fit_raise_last: "To fit it, raise last_year to {year}: that year needs no catch."
  check_unit: Check its unit.
  check_was_not: Check that it was not copied.
  check_nothing_counted: Check that nothing is counted twice.
  check_year_complete: Check that the year is complete.
  check_whoever_sent: Check it with whoever sent it.
  check_unit_digits: Check its unit and its digits, and declare a correction.
  right_say_so: "If it is right, say so under 'data': '{line}'."
  # Config
  no_such_file: There is no such file in {folder}.
  run_allache_study: Run Allache in a study's folder, or name one with -d.
  not_valid_yaml: This is not valid YAML ({cause}).
  indent_spaces_close: Indent with spaces, close brackets, and quote text that has a colon.
  key_unknown: This key is unknown.
  required_but_not: This is required but not given.
  add: Add it.
  not_possible_here: "{phrase} is not possible here."
  value: The value {value}
  empty_value: An empty value
  write_number_decimal: Write a number, with a decimal point and no unit or separator.
  no_method: There is no method '{name}'.
  no_index_called: No index is called '{name}'.
