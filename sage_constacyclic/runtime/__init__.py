"""Running work, with no Sage: options, jobs, threads, progress, checkpoints, clusters and child processes."""
