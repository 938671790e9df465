In 1.6 core-hours the campaign has found 85 new base codes, which improve 794 cells of the tables, derived codes included.
