"""A folder for each page, all of one shape. docs/code-map.md says how to add one."""
