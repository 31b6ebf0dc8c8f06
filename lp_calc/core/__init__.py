"""What every layer shares: exact numbers, notices and recorded arithmetic."""
