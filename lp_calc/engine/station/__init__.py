"""Route finding: from the layout of a station to the paths that lead to its crossings."""
