"""Small runs that show a line of the preprint beside its correction. Each function returns the recorded script."""
