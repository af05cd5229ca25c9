description: Solves the project's pm.yml into its partition table.
dependencies:
  idf: ">=5.0"
