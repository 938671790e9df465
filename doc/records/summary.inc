In 0.6 core-hours the campaign has found 61 new base codes, which improve 505 cells of the tables, derived codes included.
