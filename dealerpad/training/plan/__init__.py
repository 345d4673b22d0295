"""A trainee's plan: what to do on each day until the audition, and the one piece that comes next."""
