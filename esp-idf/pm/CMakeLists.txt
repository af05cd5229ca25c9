# The component has no sources; project_include.cmake does its work. Requiring partition_table makes
# that file run after ESP-IDF has chosen a table, so that pm's choice is the one that stands.
idf_component_register(PRIV_REQUIRES partition_table)
