"""From results to text, drawings and files."""
