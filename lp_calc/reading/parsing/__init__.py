"""Text, numbers, YAML and tables to records with their places. It knows nothing of railways."""
