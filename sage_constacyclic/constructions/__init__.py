r"""New codes from old: Constructions X and XX, derived codes, quantum codes, recipes and export."""
