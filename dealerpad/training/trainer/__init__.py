"""A trainee at the table: what their clicks and keys mean, and what they are told."""
