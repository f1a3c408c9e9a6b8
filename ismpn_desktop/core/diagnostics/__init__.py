"""Every error, warning and note that the application gives, with its code and its wording.

`diagnostic` has the type. Each other module declares the diagnostics of one subject, as constants.
Code that finds a problem calls such a constant with the values for its placeholders, and never
words a diagnostic itself.

| Subject                  | Modules                                                              |
|--------------------------|----------------------------------------------------------------------|
| The model and its edits  | `value_checks`, `model_checks`, `maintenance_checks`,                |
|                          | `editing_checks`                                                     |
| Results                  | `engine_limits`, `exact_limits`, `result_cautions`                   |
| Studies                  | `study_checks`, `fitting`, `optimiser_checks`, `optimiser_cautions`, |
|                          | `withheld_options`                                                   |
| Tables and other imports | `table_reading`, `structure_tables`, `life_data_tables`,             |
|                          | `fault_tree_files`, `parts_library`, `import_outcomes`               |
| The program              | `project_files`, `window_messages`, `api_calls`                      |
"""
