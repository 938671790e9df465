In 0.7 core-hours the campaign has found 66 new base codes, which improve 555 cells of the tables, derived codes included.
