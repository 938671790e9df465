In 5.4 core-hours the campaign has found 101 new base codes, which improve 1310 cells of the tables, derived codes included.
